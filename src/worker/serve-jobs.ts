import { loadEngine, type LoadedEngine } from "../lp/load-engine";
import { Failure } from "../grid/failure";
import type { Progress } from "../analyses/analysis";
import { runJob } from "../analyses/run-job";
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

function serve(job: PackedJob, loaded: LoadedEngine, port: Port): WorkerMessage {
  let ranOutOfTime = false;
  const onTimeUp = (): void => void (ranOutOfTime = true);
  try {
    const result = runJob(unpack(job), { ...loaded, onProgress: progressReporter(port), onTimeUp });
    return { type: "done", outcome: { result }, ranOutOfTime };
  } catch (error) {
    if (!(error instanceof Failure)) return brokenBy(error);
    return { type: "done", outcome: { failure: error.toData() }, ranOutOfTime };
  }
}

/** The worker's side of the pool, the same in a browser and in Node. */
export async function serveJobs(port: Port, wasmLocation?: string): Promise<void> {
  try {
    const loaded = await loadEngine({ wasmLocation });
    port.listen((job) => port.post(serve(job, loaded, port)));
    port.post({ type: "ready", fallback: loaded.fallback });
  } catch (error) {
    port.post(brokenBy(error));
  }
}
