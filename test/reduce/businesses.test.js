const { ENGINE_NAMES, engines, expectNear, forAll, outcomeOn } = require("../solver/harness");
const { businesses, intervalOf, pick, plansOf, scoreOf, tableOf } = require("./random-businesses");

const CAUTIONS = pick(0, 0.3, 0.5, 0.8, 1);
const WHOLE = ["integer", "integer", "binary"];
const MIXED = ["continuous", "continuous", "integer"];
const KINDS = {
  "rules on whole numbers": { rules: true, formulas: [0, 1, 2, 3], types: WHOLE },
  "rules on any amounts": { rules: true, formulas: [0, 0, 1, 2], types: MIXED },
  "inputs on any amounts": { rules: false, formulas: [1, 2, 2, 3], types: ["continuous"] },
};

const isWhole = ({ items }) => items.every(({ type }) => type !== "continuous");

/** The result's interval is its plan's, and that plan keeps every rule and limit. */
function expectTrue(business, [low, high], plan) {
  const interval = intervalOf(business, plan);
  expect(interval).not.toBeNull();
  [low, high].forEach((end, k) => expectNear(end, interval[k], 1e-8));
}

function solved(job, business, caution, max) {
  const result = job("solve", tableOf(business, max), null, caution);
  if (result.kind) return result;
  const [low, high, , status, ...plan] = result.map(([, value]) => value);
  expect(status).toBe("Optimal");
  expectTrue(business, [low, high], plan);
  return { plan, score: scoreOf(business, [low, high], caution) };
}

describe.each(ENGINE_NAMES)("on the %s engine", (engine) => {
  const job = (name, ...args) => outcomeOn(engines[engine], name, args);

  test.each(Object.keys(KINDS))("%s: no listed plan beats SOLVE's", (kind) => {
    forAll(30, [businesses(KINDS[kind]), CAUTIONS], (business, caution) => {
      const scores = plansOf(business).map(({ interval }) => scoreOf(business, interval, caution));
      const { score, kind: failure, message } = solved(job, business, caution);
      if (failure) return expect([failure, scores, message]).toEqual(["infeasible", [], message]);
      const best = Math.max(...scores);
      expectNear(score, isWhole(business) ? best : Math.max(best, score), 1e-6);
    });
  });

  test("the answer stays as a slack Max grows to 1e9, or goes", () => {
    forAll(10, [businesses(KINDS["rules on any amounts"]), CAUTIONS], (business, caution) => {
      // The hours allow no item more than 30.
      const [first, ...others] = [40, 1e5, 1e9, "none"].map((max) =>
        solved(job, business, caution, () => max),
      );
      for (const other of others) {
        expect(other.kind).toBe(first.kind);
        if (!first.kind) expectNear(other.score, first.score, 1e-6);
      }
    });
  });
});

describe("the other functions", () => {
  const job = (name, ...args) => outcomeOn(engines.highs, name, args);
  const beats = (business, a, b) =>
    [0, 1].every(
      (caution) => scoreOf(business, a, caution) >= scoreOf(business, b, caution) - 1e-9,
    ) && scoreOf(business, a, 0.5) > scoreOf(business, b, 0.5) + 1e-5;

  test("ALTERNATIVES, FRONTIER, EVALUATE and CONVERT agree with the list of all plans", () => {
    forAll(15, [businesses(KINDS["rules on whole numbers"]), CAUTIONS], (business, caution) => {
      const [table, plans] = [tableOf(business), plansOf(business)];
      if (plans.length === 0) return;
      const scores = plans
        .map(({ interval }) => scoreOf(business, interval, caution))
        .sort((a, b) => b - a);
      const ranked = job("alternatives", table, 4, null, caution).slice(1);
      expect(ranked.length).toBe(Math.min(4, plans.length));
      ranked.forEach((row, k) => {
        expectTrue(business, row, row.slice(4));
        expectNear(scoreOf(business, row, caution), scores[k], 1e-6);
      });

      const isBeaten = (ends) => plans.some(({ interval }) => beats(business, interval, ends));
      for (const row of job("frontier", table, 3, null).slice(1)) {
        expectTrue(business, row, row.slice(3));
        expect(isBeaten(row)).toBe(false);
      }
      for (const { plan, interval } of [plans[0], plans.at(-1)])
        expect(job("evaluate", table, [plan], null)[3][1]).toBe(
          isBeaten(interval) ? "Dominated" : "Nondominated",
        );

      const converted = job("convert", table, null, caution);
      if (converted.kind) return expect(converted.message).toMatch(/pulls its result both ways/);
      const [[, low], [, high]] = job("solve", converted, null, caution);
      expectNear(scoreOf(business, [low, high], caution), scores[0], 1e-6);
    });
  });
});
