const { outcomeOf } = require("../../src/solver/model/diagnosis");
const { solve } = require("../../src/solver/solve");
const { runsOf } = require("../runs");
const { grid } = require("../table/tables");
const { bestMerit, isFeasible, ratioAt } = require("./brute-force");
const { hugePenalties, productMix, switchesOnAmounts, wideEquations } = require("./hard-models");
const { engines, expectNear, resourcesOf, run, tableOf } = require("./harness");

const seeds = (count) => Array.from({ length: runsOf(count) }, (_, seed) => seed);
const cautionOf = (seed) => [0.5, 0.5, 1, 0, 0.2][seed % 5];
const solved = (model, caution) => outcomeOf(() => solve(model, caution, resourcesOf("highs")));
const scoreOf = (cells) => cells.kind ?? (cells[0][1] + cells[1][1]) / 2;

test("a first form whose two ends meet has the optimum of the table that it came from", () => {
  for (const seed of seeds(30)) {
    const table = tableOf(productMix(seed));
    const score = scoreOf(run("solve", run("convert", table, null, null), null, null));
    expectNear(score, scoreOf(run("solve", table, null, null)), 1e-6);
  }
});

test("a first form with free variables is solved, and one whose ends cross is refused", () => {
  const table = (fixed) =>
    grid(`Minimize|fL numerator|fL denominator|fU numerator|fU denominator|Rule|Sign|Min|Max
      A|6.31|2.37|7.71|8.353|1|7.71|0|27
      B|4|-0.05|4|-0.05|1|4|none|none
      Fixed|${fixed}|2.47|-8.486|2.966
      Relation|||||=|<=
      Limit|||||-12|8.486`);
  expectNear(
    scoreOf(run("solve", table(-18.97), null, null)),
    (-66.97 / 3.07 - 56.486 / 3.566) / 2,
  );
  expect(run("solve", table(5), null, null).message).toMatch(/fL.*fU/);
});

test.each([
  ["a huge penalty hides no real cost", hugePenalties, 30],
  ["a switch that needs a trace of an amount gets it, or stays off", switchesOnAmounts, 8],
])("%s", (_, family, count) => {
  for (const seed of seeds(count)) {
    const [model, caution] = [family(seed), cautionOf(seed)];
    const [solution, best] = [solved(model, caution), bestMerit(model, caution, 1e9)];
    expect([seed, solution.diagnosis?.kind]).toEqual([
      seed,
      best === null ? "infeasible" : undefined,
    ]);
    if (best === null) continue;
    expect(isFeasible(model, solution.plan)).toBe(true);
    expectNear(model.goal === "max" ? solution.score : -solution.score, best, 1e-6);
  }
});

test("a huge penalty hides no price, and one that cancels a constant is not called optimal", () => {
  const table = (fixed, reward) =>
    grid(`Maximize|Profit|Max|Hours
      Chairs|2|none|6
      Overtime|${reward}|1|-1000
      Fixed|${fixed}
      Relation|||<=
      Limit|||30`);
  expect(run("limits", table(10, "-1e18"), null, null)[1].at(-1)).toBeCloseTo(1 / 3, 9);
  expect(run("solve", table("-1e15", "1e15"), null, null).kind).toBe("numerical");
});

test("a plan is judged where the trade-off between the ends is steep", () => {
  const table = grid(`Minimize|Profit low|Profit high|Cost low|Cost high|Type|First|Second
    A|8|14|-9.89336|-3.89336|integer|3|2
    B|4|12|-10|-3|integer|1|2
    C|8|11|-10|-6|integer|5|-1
    Fixed|16|20|-21|-4
    Relation||||||<=|=
    Limit||||||53|21`);
  expect(run("evaluate", table, [[11, 0, 1]], null)[3][1]).toBe("Nondominated");
});

// HiGHS 1.15 gives a worse cost for seeds 526 and 950, and finds no plan for 537 and 7226.
// Given a cutoff, it errs on 7331 both with and without presolve.
test("equations on wide whole numbers get their optimum, even where presolve errs", () => {
  const { highs } = engines;
  let lost = 0;
  // Stands in for a presolve that loses every plan.
  const minimizeInteger = (program, task, settings) =>
    settings.careful
      ? highs.minimizeInteger(program, task, settings)
      : (lost++, { x: null, finished: true, bound: task.cutoff });
  const engine = { ...highs, minimizeInteger };
  for (const seed of [526, 537, 950, 7226, 7331, ...seeds(2)]) {
    const { model, planted } = wideEquations(seed);
    const { score, plan } = solved(model, 0.5);
    expect(isFeasible(model, plan)).toBe(true);
    expect(score).toBeLessThanOrEqual(ratioAt(model, planted)[0]);
    expectNear(solve(model, 0.5, { ...resourcesOf("highs"), engine }).score, score, 1e-6);
  }
  expect(lost).toBeGreaterThan(0);
});
