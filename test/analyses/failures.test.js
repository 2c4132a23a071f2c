const { EngineTrouble, TimeUp } = require("../../src/lp/engine");
const { runJob } = require("../../src/analyses/run-job");
const { statusOf } = require("../../src/sentences/result");
const { MODELS, tableOf: benchTable } = require("../../bench/models");
const { CHAIRS, engines, outcomeOn, run, withCell } = require("../solver/harness");

const solveAt = (table, engine = engines.highs) =>
  outcomeOn(engine, "solve", [table, null, null], "Plan!B2:Z99");
const withColumn = (table, ...cells) => table.map((row, i) => [...row, cells[i] ?? null]);
const UNLIMITED = withColumn(
  CHAIRS.slice(0, 4).map((row) => row.slice(0, 5)),
  "Max",
  "none",
  4,
);

/** An engine whose LPs pass through `meddle(solve, count)`. */
function meddled(meddle) {
  let count = 0;
  const open = (program, settings) => {
    const lp = engines.javascript.open(program, settings);
    const minimize = lp.minimize.bind(lp);
    return Object.assign(lp, { minimize: (cost) => meddle(() => minimize(cost), ++count) });
  };
  return { ...engines.javascript, open };
}

const failingAfter = (most, Trouble) =>
  meddled((solve, count) => {
    if (count > most) throw new Trouble();
    return solve();
  });

describe("a failure names the cause, the cells and the fix", () => {
  test.each([
    [
      "infeasible",
      withColumn(CHAIRS, "Min", 40),
      "No plan meets these together: Chairs's Min of 40 (Plan!I3) and Material at most 30 (Plan!G7). Loosen or remove one of them.",
    ],
    [
      "infeasible",
      withColumn(withColumn(CHAIRS, "Type", "integer", "integer"), "Pairs", 2, 4, null, "=", 7),
      "No plan in whole numbers meets Pairs exactly 7 (Plan!J7). Loosen or remove it, or allow fractions.",
    ],
    [
      "denominator-zero",
      withCell(withCell(CHAIRS, "Chairs", "Cost low", -1), "Chairs", "Cost high", -0.5),
      /^Cost can be positive or negative, .* with Chairs = 30 it is \[−26, −9\]\. Check the figures for Cost \(Plan!E2:E5, Plan!F2:F5\)/,
    ],
    [
      "unbounded",
      withCell(withCell(UNLIMITED, "Chairs", "Cost low", 0), "Chairs", "Cost high", 0),
      "Profit / Cost improves without end as Chairs grows. Give Chairs (Plan!G3) a Max, or add a constraint that sets a limit.",
    ],
    [
      "unbounded",
      withCell(withCell(CHAIRS, "Fixed", "Cost low", 0), "Fixed", "Cost high", 0),
      /^Profit \/ Cost improves without end as Cost nears 0, which it is with every variable at 0\. Give Cost a fixed part/,
    ],
    [
      "not-attained",
      UNLIMITED,
      "The best result is never reached: Profit / Cost approaches [1.5, 10] as Chairs grows. Give Chairs (Plan!G3) a Max, or add a constraint that sets a limit.",
    ],
    [
      "input",
      [
        ["Minimize", "fL numerator", "fL denominator", "fU numerator", "fU denominator", "Max"],
        ["x", 3, 0, 1, 0, 5],
        ["Fixed", 1, 1, 2, 1, null],
      ],
      /^fL exceeds fU at a feasible plan: with x = 5, fL is 16 and fU is 7\./,
    ],
  ])("%s (%#)", (kind, table, message) => {
    const failure = solveAt(table);
    expect(failure.kind).toBe(kind);
    expect(failure.message).toMatch(message);
    expect(failure.areas.length).toBeGreaterThan(0);
    expect(run("explain", table, null, null)[0][0].slice(0, 20)).toBe(failure.problem.slice(0, 20));
  });
});

describe("a bad argument lists what is accepted", () => {
  test.each([
    [["solve", CHAIRS, null, 2], /caution is 2, .* from 0 to 1/],
    [["limits", CHAIRS, null, "careful"], /caution is "careful", .* from 0 to 1/],
    [["drivers", CHAIRS, null, { code: "#REF!" }], /caution is #REF!/],
    [["frontier", CHAIRS, 2.5, null], /whole number of 1 or more/],
    [
      ["evaluate", CHAIRS, [[1, 2, 3]], null],
      /3 values, but the model has 2 variables\. .* Chairs and Tables/,
    ],
    [["evaluate", CHAIRS, [["many", 2]], null], /"many" for Chairs/],
    [["evaluate", CHAIRS, CHAIRS, null], /one row or one column/],
    [["sweep", CHAIRS, "Limit", "Wood", [[1]], null, null], /Wood.*Material or Mix/],
  ])("%#", (call, message) => {
    expect(run(...call)).toMatchObject({ kind: "input", message: expect.stringMatching(message) });
  });

  test("DRIVERS has no use for the first form", () => {
    expect(run("drivers", run("convert", CHAIRS, null, null), null, null).message).toMatch(
      /first form/,
    );
  });

  test("a result past the size limit is refused", () => {
    const values = Array.from({ length: 20_000 }, (_, k) => [k]);
    for (const failure of [
      run("frontier", CHAIRS, 1e6, null),
      run("sweep", CHAIRS, "Limit", "Mix", values, null, null),
    ]) {
      expect(failure).toMatchObject({
        kind: "too-large",
        message: expect.stringContaining("100,000 cells"),
      });
    }
  });
});

test("an error leads with the empty cell that caused it, and EXPLAIN gives its warning once", () => {
  const table = withCell(CHAIRS, "Fixed", "Cost low", null);
  const [warning] = run("explain:data", table, null, null).table.layout.warnings;
  expect(run("solve", table, null, null)).toMatchObject({
    kind: "denominator-zero",
    problem: expect.stringMatching(
      /^Cost low for Fixed is empty.* Then Cost can be zero.* both ends\.$/,
    ),
    fixes: warning.fixes,
  });
  const lines = run("explain", table, null, null).flat();
  expect(lines.filter((line) => line.includes(warning.text))).toEqual([lines[2]]);
});

describe("EVALUATE", () => {
  test("names every rule that a plan breaks", () => {
    const table = withColumn(withColumn(CHAIRS, "Max", 20, "none"), "Type", null, "integer");
    expect(run("evaluate", table, [[21, 14.5]], null)[3][1]).toBe(
      "Breaks: Material, Mix, Chairs Max, Tables Type",
    );
  });

  test("gives the true interval of a negative amount", () => {
    const cells = run("evaluate", CHAIRS, [[-1, 0]], null).map((row) => row[1]);
    expect(cells.slice(0, 4)).toEqual([2 / 5.5, 8 / 2, "1(i)", "Breaks: Chairs Min"]);
  });
});

describe("when time runs out", () => {
  const projects = benchTable(MODELS["50 binaries"]);
  const midpointOf = ([[, low], [, high]]) => (low + high) / 2;

  test("without a plan, the failure names the limit", () => {
    expect(solveAt(CHAIRS, failingAfter(0, TimeUp))).toMatchObject({
      kind: "time-limit",
      message: expect.stringContaining("30 seconds"),
    });
  });

  test("the best plan so far comes with a gap that is true", () => {
    let looks = 0;
    /** On a clock that moves on by `tick` at each look. */
    const solveWith = (tick) => {
      looks = 0;
      const clock = jest.spyOn(performance, "now").mockImplementation(() => tick * looks++);
      const cells = solveAt(projects, { ...engines.javascript });
      clock.mockRestore();
      return cells;
    };
    const [optimum, needed] = [midpointOf(solveWith(0)), looks];
    for (const share of [0.3, 0.6, 0.9]) {
      const cells = solveWith(30_000 / (share * needed));
      const percent = Number(/^Time limit: within ([\d.]+)%$/.exec(cells[3][1])[1]);
      expect(midpointOf(cells) * (1 + percent / 100)).toBeGreaterThanOrEqual(optimum);
      expect(
        run(
          "evaluate",
          projects,
          cells.slice(4).map(([, amount]) => [amount]),
          null,
        )[3][1],
      ).not.toMatch(/Breaks/);
    }
  });

  test.each([
    [0.004, "within 0.4%"],
    [0.00401, "within 0.41%"],
    [1e-9, "within 0.0001%"],
    [2.5, "within 250%"],
    [Infinity, "gap unknown"],
  ])("a gap of %d reads %s", (gap, words) => {
    expect(statusOf({ gap })).toBe(`Time limit: ${words}`);
  });
});

describe("an engine that cannot be trusted", () => {
  test("gets another try after trouble", () => {
    const once = meddled((solve, count) => {
      if (count === 2) throw new EngineTrouble();
      return solve();
    });
    expect(solveAt(CHAIRS, once)).toEqual(solveAt(CHAIRS));
  });

  test.each([
    ["gives up", () => failingAfter(0, EngineTrouble)],
    [
      "returns plans that break a constraint",
      () => meddled((solve) => ({ status: "optimal", x: solve().x.map((value) => 1.5 * value) })),
    ],
  ])("and %s ends in a failure, never in a number", (_, engine) => {
    expect(solveAt(CHAIRS, engine())).toMatchObject({
      kind: "numerical",
      message: expect.stringContaining("No answer passed substitution"),
    });
  });
});

test.each([
  [EngineTrouble, "blocked", "WebAssembly is not available here"],
  [TimeUp, "not-loaded", "could not be loaded"],
])("a failure on the backup engine says why that engine ran (%#)", (Trouble, fallback, words) => {
  const job = { name: "solve", args: [CHAIRS, null, null] };
  expect(() => runJob(job, { engine: failingAfter(0, Trouble), fallback })).toThrow(words);
});

test("functions of one model share its solve", () => {
  let lps = 0;
  const engine = meddled((solve) => (lps++, solve()));
  solveAt(CHAIRS, engine);
  const forOneSolve = lps;
  for (const name of ["solve", "totals", "drivers", "drivers:data"])
    outcomeOn(engine, name, [CHAIRS, "max", 0.5]);
  expect(lps).toBe(forOneSolve);
  expect(solveAt(withCell(CHAIRS, "Limit", "Material", 31), engine)[4]).toEqual(["Chairs", 31]);
});
