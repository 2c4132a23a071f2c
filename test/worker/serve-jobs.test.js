const path = require("node:path");
const { loadEngine } = require("../../src/lp/load-engine");
const { runJob } = require("../../src/analyses/run-job");
const { pack } = require("../../src/worker/pack");
const { serveJobs } = require("../../src/worker/serve-jobs");
const { overran } = require("../../src/worker/worker-failures");
const { CHAIRS, engines } = require("../solver/harness");
const { grid } = require("../table/tables");

afterEach(() => jest.restoreAllMocks());

describe("running out of time", () => {
  test.each([
    ["explain", [CHAIRS, null, null]],
    ["sweep", [CHAIRS, "Limit", "Material", [[10, 20]], null, null]],
    ["ranges", [CHAIRS, null, null]],
  ])("%s tells the pool, and does better when time is free again", async (name, args) => {
    const said = [];
    let serve;
    await serveJobs({ post: (message) => said.push(message), listen: (each) => (serve = each) });
    let now = 0;
    const clock = jest.spyOn(performance, "now").mockImplementation(() => (now += 60_000));
    serve(pack({ name, args }));
    clock.mockRestore();
    serve(pack({ name, args }));
    const [late, free] = said.filter(({ type }) => type === "done");
    expect([late.ranOutOfTime, free.ranOutOfTime]).toEqual([true, false]);
    expect(JSON.stringify(late.outcome)).toMatch(/time.limit/);
    expect(JSON.stringify(free.outcome)).not.toMatch(/time.limit/);
  });

  test("an unproven plan is shared for a while, and then solved again", () => {
    const table = grid(`Maximize|Profit low|Profit high|Cost low|Cost high|Oven
      Loaves|4|5|2|2|1
      Cakes|1|12|2|3|1
      Fixed|0|0|10|10
      Relation|||||<=
      Limit|||||20`);
    let [now, lpMs] = [0, 40_000];
    jest.spyOn(performance, "now").mockImplementation(() => now);
    const open = (...task) => {
      const lp = engines.highs.open(...task);
      const minimize = lp.minimize.bind(lp);
      lp.minimize = (...args) => [minimize(...args), (now += lpMs)][0];
      return lp;
    };
    const engine = { ...engines.highs, open };
    const onTimeUp = jest.fn();
    const status = () => runJob({ name: "solve", args: [table] }, { engine, onTimeUp })[3][1];
    expect(status()).toMatch(/^Time limit/);
    lpMs = 0;
    expect(status()).toMatch(/^Time limit/);
    now += 61_000;
    expect(status()).toBe("Optimal");
    expect(onTimeUp).toHaveBeenCalledTimes(2);
  });
});

describe("the backup engine", () => {
  test("a file that does not load is not blamed on WebAssembly", async () => {
    for (const stream of ["error", "warn"])
      jest.spyOn(console, stream).mockImplementation(() => {});
    const { engine, fallback } = await loadEngine({
      wasmLocation: path.join(__dirname, "no.wasm"),
    });
    expect(engine.name).toBe("javascript");
    expect(overran(fallback).message).toMatch(/file could not be loaded.*Check your connection/);
    expect(overran(fallback).message).not.toMatch(/WebAssembly/);
  });

  test("a policy that refuses to compile is", async () => {
    jest.spyOn(WebAssembly, "Module").mockImplementation(() => {
      throw new WebAssembly.CompileError("Refused by the content security policy.");
    });
    expect(overran((await loadEngine()).fallback).message).toMatch(/WebAssembly is not available/);
  });
});
