import { brokenBy, type Spawn, type WorkerMessage } from "./messages";
import { PoolRunner } from "./pool-runner";
import type { Runner } from "../analyses/job";

const spawn: Spawn = (listener) => {
  const worker = new Worker(
    /* webpackChunkName: "worker" */ new URL("./browser-worker.ts", import.meta.url),
  );
  worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => listener(data);
  worker.onmessageerror = () => listener(brokenBy("its answer could not be read"));
  worker.onerror = (event) => {
    event.preventDefault();
    listener(brokenBy(event.message || "its script could not be fetched"));
  };
  return { post: (job) => worker.postMessage(job), terminate: () => worker.terminate() };
};

let runner: Runner | undefined;

/** The page's one pool, which the functions and the pane share. No worker starts before a job. */
export function sharedRunner(): Runner {
  return (runner ??= new PoolRunner(spawn, navigator.hardwareConcurrency || 2));
}
