const fc = require("fast-check");
const { TIMES } = require("../../src/worker/pool");
const { runsOf } = require("../runs");
const { fakePool, job } = require("./fake-workers");

const pass = (ms) => jest.advanceTimersByTimeAsync(ms);
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

async function settled(pool, request, ms = 500) {
  const call = pool.call(request);
  await pass(ms);
  return call;
}

describe("sharing", () => {
  test("consecutive jobs use one worker, and leave no timer behind", async () => {
    const pool = fakePool();
    for (const label of ["a", "b"]) {
      expect((await settled(pool, job(label))).result).toEqual([[label]]);
    }
    expect(pool.workers).toHaveLength(1);
    expect(jest.getTimerCount()).toBe(0);
  });

  test("identical calls share a run and its progress, and later ones its result", async () => {
    const pool = fakePool();
    const [early, late] = [jest.fn(), jest.fn()];
    const calls = [pool.call(job("a", 400), early)];
    await pass(400);
    calls.push(pool.call(job("a", 400), late));
    await pass(200);
    calls.push(await settled(pool, job("a", 400), 0));
    expect(calls.map((call) => call.result)).toEqual(times(3, () => [["a"]]));
    expect(pool.started).toEqual(["a"]);
    for (const listener of [early, late]) expect(listener).toHaveBeenCalledTimes(1);
  });

  test("jobs that need the same solve go to the worker that has it", async () => {
    const pool = fakePool();
    const calls = ["solve", "explain"].map((name) => pool.call(job("a", 3_000, { name })));
    await pass(7_000);
    expect(calls.map((call) => call.result)).toEqual([[["a"]], [["a"]]]);
    expect(pool.workers).toHaveLength(1);
  });

  test("a job that waits for another's solve hears of its progress", async () => {
    const pool = fakePool();
    const listener = jest.fn();
    pool.call(job("a", 3_000));
    pool.call(job("a", 3_000, { name: "explain:data" }), listener);
    await pass(2_000);
    expect(listener.mock.calls).toEqual([[{ share: 0.5, gap: null }]]);
  });

  test("a model goes back to the worker that solved it, also after other work", async () => {
    const pool = fakePool({ cores: 1 });
    pool.call(job("slow", 900));
    for (const label of ["a", "b"]) await settled(pool, job(label));
    await pass(500);
    await settled(pool, job("a", 1, { name: "limits" }));
    expect(pool.workers.map((worker) => worker.started)).toEqual([["slow"], ["a", "b", "a"]]);
  });

  test("a caller cannot change what another gets", async () => {
    const pool = fakePool();
    const failing = job("b", 1, { ending: "infeasible" });
    (await settled(pool, job("a"))).result[0][0] = "changed";
    (await settled(pool, failing)).error.areas[0].row = 9;
    expect((await settled(pool, job("a"))).result).toEqual([["a"]]);
    expect((await settled(pool, failing)).error.areas).toEqual([{ row: 1 }]);
    expect(pool.started).toEqual(["a", "b"]);
  });

  test("a range that changes after the call is another input", async () => {
    const pool = fakePool();
    const request = job("a");
    const first = pool.call(request);
    request.args[0][0][0] = "b";
    const second = await settled(pool, request);
    expect([first.result, second.result]).toEqual([[["a"]], [["b"]]]);
  });

  test("a full cache forgets what was used longest ago", async () => {
    const pool = fakePool({ cacheBytes: 5_000 });
    for (const label of "abacab") await settled(pool, job(label));
    expect(pool.started.join("")).toBe("abcb");
  });

  test("it holds the last 2,000 results, however small", async () => {
    const pool = fakePool({ cores: 1 });
    for (const label of [...times(2_001, (i) => i), 1, 0]) await settled(pool, job(label), 200);
    expect(pool.started.slice(-2)).toEqual([2_000, 0]);
  });

  test.each(["time-limit", "late", "crash"])("a %s outcome is not remembered", async (ending) => {
    const pool = fakePool();
    for (let i = 0; i < 2; i++) await settled(pool, job("a", 1, { ending }));
    expect(pool.started).toEqual(["a", "a"]);
  });
});

describe("cancelling", () => {
  test("a call that is cancelled before its turn never runs", async () => {
    const pool = fakePool();
    const call = pool.call(job("a"));
    call.cancel();
    await pass(500);
    expect(call.error.name).toBe("AbortError");
    await expect(pool.runner.run(job("b"), { signal: AbortSignal.abort("no") })).rejects.toBe("no");
    expect(pool.started).toEqual([]);
  });

  test("a job that is about to end keeps its worker, and a long one does not", async () => {
    const pool = fakePool();
    for (const [ms, alive] of [
      [900, 1],
      [20_000, 0],
    ]) {
      const call = await settled(pool, job("a", ms));
      call.cancel();
      await pass(0);
      expect(call.error.name).toBe("AbortError");
      await pass(2 * TIMES.grace);
      expect(pool.aliveCount()).toBe(alive);
    }
    expect((await settled(pool, job("b"))).result).toEqual([["b"]]);
  });

  test.each(["before", "after"])("a repeat %s the cancellation takes over", async (order) => {
    const pool = fakePool();
    const stale = await settled(pool, job("a", 5_000));
    if (order === "after") stale.cancel();
    const repeat = pool.call(job("a", 5_000));
    stale.cancel();
    await pass(5_000);
    expect(repeat.result).toEqual([["a"]]);
    expect(pool.started).toEqual(["a"]);
  });

  test("fifty rapid edits of a slow model end soon, on the last one's answer", async () => {
    const pool = fakePool();
    const calls = [];
    for (let edit = 1; edit <= 50; edit++) {
      calls.at(-1)?.cancel();
      calls.push(await settled(pool, job(edit, 5_000), 40));
      expect(pool.aliveCount()).toBeLessThanOrEqual(3);
    }
    await pass(5_500);
    expect(calls.pop().result).toEqual([[50]]);
    expect(calls.map((call) => call.error.name)).toEqual(times(49, () => "AbortError"));
  });
});

describe("load", () => {
  test("a thousand calls all finish, and spare workers then retire", async () => {
    const pool = fakePool();
    const calls = times(1_000, (i) => pool.call(job(i, 5)));
    await pass(3_000);
    expect(calls.map((call) => call.result)).toEqual(times(1_000, (i) => [[i]]));
    expect(pool.workers).toHaveLength(3);
    await pass(TIMES.idle);
    expect(pool.workers.map((worker) => worker.alive)).toEqual([true, false, false]);
  });

  test.each([1, 2, 3, 6])("%i slow jobs do not hold up a quick one", async (count) => {
    const pool = fakePool();
    const slow = times(count, (i) => pool.call(job(i, 25_000)));
    expect((await settled(pool, job("quick"), 8_000)).result).toEqual([["quick"]]);
    expect(slow.filter((call) => call.result)).toEqual([]);
    await pass(100_000);
    expect(slow.map((call) => call.result)).toEqual(times(count, (i) => [[i]]));
  });

  test("a range past the size limit is refused without a worker", async () => {
    const pool = fakePool();
    const args = [new Array(5_001).fill(new Array(1_000)), null, null];
    const [solved, described, explained] = await Promise.all(
      ["solve", "explain:data", "explain"].map((name) => settled(pool, { name, args }, 0)),
    );
    expect(solved.error.kind).toBe("too-large");
    expect(described.result).toMatchObject({ table: null, failure: { kind: "too-large" } });
    expect(explained.result.join(" ")).toBe(solved.error.message);
    expect(pool.workers).toEqual([]);
  });

  test("whatever the mix of jobs, crashes and cancellations, every call settles", async () => {
    const step = fc.record({
      label: fc.nat(3),
      ms: fc.constantFrom(1, 400, 3_000, Infinity),
      ending: fc.constantFrom("result", "result", "infeasible", "crash"),
      name: fc.constantFrom("solve", "limits", "sweep"),
      pause: fc.constantFrom(0, 60, 1_500),
      cancel: fc.option(fc.nat(11), { freq: 2 }),
    });
    const property = fc.asyncProperty(fc.array(step, { maxLength: 12 }), async (steps) => {
      const pool = fakePool({ cores: 1 });
      const calls = [];
      for (const { label, ms, pause, cancel, ...options } of steps) {
        calls.push(await settled(pool, job(label, ms, options), pause));
        calls[cancel]?.cancel();
        expect(pool.aliveCount()).toBeLessThanOrEqual(2);
      }
      jest.runAllTimers();
      await pass(0);
      calls.forEach(({ result, error }, i) => {
        if (result) expect(result).toEqual([[steps[i].label]]);
        else expect(error.kind ?? error.name).toMatch(/infeasible|numerical|time-limit|Abort/);
      });
    });
    await fc.assert(property, { seed: 2, numRuns: runsOf(60) });
  });
});

describe("workers that fail", () => {
  test("one that dies fails its own call and is replaced", async () => {
    const pool = fakePool();
    const crashing = pool.call(job("a", 1, { ending: "crash" }));
    expect((await settled(pool, job("b"))).result).toEqual([["b"]]);
    expect(crashing.error.kind).toBe("numerical");
    expect(crashing.error.message).toContain("out of memory");
    expect(pool.workers.map((worker) => worker.alive)).toEqual([false, true]);
  });

  test("a fallback engine that cycles is stopped, and the error says why", async () => {
    const pool = fakePool({ fallback: "blocked" });
    const call = await settled(pool, job("a", Infinity), TIMES.overrun);
    expect(call.error).toBeUndefined();
    await pass(500);
    expect(call.error.kind).toBe("time-limit");
    expect(call.error.message).toMatch(/30 seconds.*WebAssembly/);
    expect(pool.aliveCount()).toBe(0);
    expect((await settled(pool, job("b"))).result).toEqual([["b"]]);
  });

  test.each([
    ["cannot be created", new Error("blocked"), "blocked"],
    ["cannot load", { type: "broken", reason: "404" }, "404"],
    ["never answers", null, "too long"],
  ])("if the first %s, calls fail and a later one tries again", async (_, startsWith, reason) => {
    const pool = fakePool();
    const healthy = pool.startsWith;
    pool.startsWith = startsWith;
    const calls = ["a", "b"].map((label) => pool.call(job(label)));
    await pass(TIMES.start + 500);
    for (const { error } of calls)
      expect(error.message).toMatch(RegExp(`not be loaded.*${reason}`));
    pool.startsWith = healthy;
    expect((await settled(pool, job("a"))).result).toEqual([["a"]]);
  });

  test("if a second cannot load, the first does the work", async () => {
    const pool = fakePool();
    const slow = await settled(pool, job("slow", 5_000));
    pool.startsWith = { type: "broken", reason: "offline" };
    const quick = await settled(pool, job("quick"), 5_000);
    expect([slow.result, quick.result]).toEqual([[["slow"]], [["quick"]]]);
    expect(pool.workers).toHaveLength(2);
  });
});
