import { loadEngine } from "../lp/load-engine";
import { Failure } from "../sheet/failure";
import type { Progress } from "../sheet/jobs/job";
import { runJob } from "../sheet/jobs/run-job";
import { brokenBy, type WorkerMessage } from "./messages";
import type { PackedJob } from "./packed-job";
import { unpack } from "./unpack";

const PROGRESS_INTERVAL_MS = 100;

export interface Port {
  post(message: WorkerMessage): void;
  listen(listener: (job: PackedJob) => void): void;
}

function progressReporter(port: Port): (progress: Progress) => void {
  let last = performance.now();
  return (progress) => {
    const now = performance.now();
    if (now - last < PROGRESS_INTERVAL_MS) return;
    last = now;
    port.post({ type: "progress", progress });
  };
}

/** The worker's side of the pool, the same in a browser and in Node. */
export async function serveJobs(port: Port, wasmLocation?: string): Promise<void> {
  try {
    const engine = await loadEngine({ wasmLocation });
    port.listen((job) => {
      try {
        const result = runJob(unpack(job), { engine, onProgress: progressReporter(port) });
        port.post({ type: "done", outcome: { result } });
      } catch (error) {
        if (!(error instanceof Failure)) port.post(brokenBy(error));
        else port.post({ type: "done", outcome: { failure: error.toData() } });
      }
    });
    port.post({ type: "ready", engine: engine.name });
  } catch (error) {
    port.post(brokenBy(error));
  }
}
