import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { brokenBy, type Spawn } from "./messages";
import { PoolRunner } from "./pool-runner";
import type { Runner } from "../analyses/job";

const spawn: Spawn = (listener) => {
  // The build puts node-worker.ts there. The caller's flags, such as --input-type, are not for it.
  const worker = new Worker(join(__dirname, "worker.js"), { execArgv: [] });
  worker.on("message", listener);
  worker.on("messageerror", (error) => listener(brokenBy(error)));
  worker.on("error", (error) => listener(brokenBy(error)));
  worker.on("exit", (code) => listener(brokenBy(`it exited with status ${code}`)));
  worker.unref();
  return { post: (job) => worker.postMessage(job), terminate: () => void worker.terminate() };
};

let runner: Runner | undefined;

/** The process's one pool. Its threads never keep the process alive while they are idle. */
export function nodeRunner(): Runner {
  return (runner ??= new PoolRunner(spawn, availableParallelism()));
}
