const { PoolRunner } = require("../../src/worker/pool-runner");
const { unpack } = require("../../src/worker/unpack");

const START_MS = 100;

/** A job that a fake worker answers with `[[label]]` after `ms`, or ends as `ending` says. */
function job(label, ms = 1, { ending = "result", name = "solve" } = {}) {
  return { name, args: [[[label, ms, ending]], null, null] };
}

function lastMessage(label, ending) {
  if (ending === "result") return { type: "done", outcome: { result: [[label]] } };
  if (ending === "late") return { ...lastMessage(label, "result"), ranOutOfTime: true };
  if (ending === "crash") return { type: "broken", reason: "out of memory" };
  const failure = { kind: ending, problem: "No plan.", fix: "Try.", areas: [{ row: 1 }] };
  return { type: "done", outcome: { failure }, ranOutOfTime: ending === "time-limit" };
}

/** A runner over workers that live on Jest's fake clock, and a record of what they were given. */
function fakePool({ cores = 2, cacheBytes, fallback = null } = {}) {
  const pool = { workers: [], started: [], startsWith: { type: "ready", fallback } };
  const spawn = (listener) => {
    if (pool.startsWith instanceof Error) throw pool.startsWith;
    const worker = {
      alive: true,
      started: [],
      terminate: () => (worker.alive = false),
      post(packed) {
        const [label, ms, ending] = unpack(packed).args[0][0];
        pool.started.push(label);
        worker.started.push(label);
        const progress = { share: 0.5, gap: null };
        if (ms === Infinity) return;
        // These arrive even after it is terminated, as a real worker's last words may.
        setTimeout(() => listener({ type: "progress", progress }), ms / 2);
        setTimeout(() => listener(lastMessage(label, ending)), ms);
      },
    };
    if (pool.startsWith) setTimeout(listener, START_MS, pool.startsWith);
    pool.workers.push(worker);
    return worker;
  };
  const runner = new PoolRunner(spawn, cores, cacheBytes);

  pool.aliveCount = () => pool.workers.filter((worker) => worker.alive).length;
  /** Gives a record that has `result` or `error` once the call has settled. */
  pool.call = (request, onProgress) => {
    const controller = new AbortController();
    const call = { cancel: () => controller.abort() };
    runner.run(request, { signal: controller.signal, onProgress }).then(
      (result) => (call.result = result),
      (error) => (call.error = error),
    );
    return call;
  };
  pool.runner = runner;
  return pool;
}

module.exports = { fakePool, job };
