export type { Runner, RunOptions } from "../analyses/runner";
