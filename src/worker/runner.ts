export type { Runner, RunOptions } from "../sheet/jobs/runner";
