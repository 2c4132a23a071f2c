const fc = require("fast-check");
const { occurringCases } = require("../../src/solver/analyses/cases");
const { evaluate } = require("../../src/solver/analyses/evaluate");
const { frontier } = require("../../src/solver/analyses/frontier");
const { limits } = require("../../src/solver/analyses/limits");
const { outcomeOf } = require("../../src/solver/model/diagnosis");
const { solve } = require("../../src/solver/solve");
const { valuate } = require("../../src/solver/model/valuation");
const {
  bestMerit,
  cornerGroups,
  isFeasible,
  meritOf,
  ratioAt,
  samplePlans,
} = require("./brute-force");
const { runsOf } = require("../runs");
const { ENGINE_NAMES, expectNear, forAll, resourcesOf } = require("./harness");
const { cautions, models } = require("./random-models");

const KINDS = [["continuous"], ["integer", "binary"], ["continuous", "integer"]];
const feasible = (types) =>
  models({ types }).filter((model) => cornerGroups(model).flat().length > 0);
const anyKind = fc.oneof(...KINDS.map(feasible));

/** The worst and the best case, turned so that higher is better. */
const meritsOf = (model, plan) =>
  [1, 0].map((caution) => meritOf(model, ratioAt(model, plan), caution));

function dominates(a, b) {
  const gains = a.map((merit, k) => (merit - b[k]) / Math.max(Math.abs(merit), 0.01));
  return Math.min(...gains) >= -1e-12 && Math.max(...gains) > 1e-5;
}

function expectNondominated(model, plan) {
  const own = meritsOf(model, plan);
  expect(isFeasible(model, plan)).toBe(true);
  expect(
    samplePlans(model).find((other) => dominates(meritsOf(model, other), own)),
  ).toBeUndefined();
}

describe.each(ENGINE_NAMES)("on the %s engine", (engine) => {
  const resources = () => resourcesOf(engine);

  test("no sampled plan dominates a frontier point, and the points run from end to end", () => {
    forAll(80, [anyKind], (model) => {
      const plans = frontier(model, 6, resources()).map(({ plan }) => plan);
      const merits = plans.map((plan) => meritsOf(model, plan));
      expect(plans.length).toBeLessThanOrEqual(6);
      for (const plan of plans) expectNondominated(model, plan);
      merits
        .slice(1)
        .forEach(([worst, best], k) =>
          expect(worst < merits[k][0] && best > merits[k][1]).toBe(true),
        );
      expectNear(merits[0][0], bestMerit(model, 1), 1e-6);
      expectNear(merits.at(-1)[1], bestMerit(model, 0), 1e-6);
    });
  });

  test("the frontier of whole numbers holds every nondominated result when there is room", () => {
    forAll(60, [feasible(KINDS[1])], (model) => {
      const all = samplePlans(model).map((plan) => meritsOf(model, plan));
      const keyOf = (merits) => merits.map((merit) => (merit + 0).toFixed(9)).join();
      const expected = new Set(
        all.filter((own) => !all.some((other) => dominates(other, own))).map(keyOf),
      );
      const found = frontier(model, 100, resources()).map(({ plan }) =>
        keyOf(meritsOf(model, plan)),
      );
      expect(found.sort()).toEqual([...expected].sort());
    });
  });

  test("a plan is dominated just when a better, nondominated one is shown", () => {
    forAll(100, [anyKind, fc.nat()], (model, choice) => {
      const plans = samplePlans(model);
      const plan = plans[choice % plans.length];
      const { status, better } = evaluate(model, plan, resources());
      if (status === "nondominated") return expectNondominated(model, plan);
      expect(status).toBe("dominated");
      expectNondominated(model, better.plan);
      const gains = meritsOf(model, better.plan).map(
        (merit, k) => merit - meritsOf(model, plan)[k],
      );
      expect(Math.min(...gains)).toBeGreaterThan(-1e-9);
      expect(Math.max(...gains)).toBeGreaterThan(1e-9);
    });
  });

  test("the optimum at any caution is nondominated", () => {
    forAll(60, [anyKind, cautions], (model, caution) => {
      const { plan } = solve(model, caution, resources());
      expectNondominated(model, plan);
      expect(evaluate(model, plan, resources()).status).toBe("nondominated");
    });
  });

  test("a shadow price is the score's change for a small rise", () => {
    const RISE = 1e-5;
    let priced = 0;
    forAll(250, [feasible(KINDS[0]), cautions], (model, caution) => {
      const { plan, score } = solve(model, caution, resources());
      limits(model, plan, caution, resources()).forEach(({ price }, i) => {
        const row = model.constraints[i];
        const raised = {
          ...model,
          constraints: model.constraints.with(i, { ...row, limit: row.limit + RISE }),
        };
        const after = outcomeOf(() => solve(raised, caution, resources()));
        if (after.diagnosis) return expect(price).toBe(after.diagnosis.kind);
        // Where plans tie, the rise may favour another plan than this one.
        if (after.plan.some((amount, j) => Math.abs(amount - plan[j]) > 0.01)) return;
        expectNear(price, (after.score - score) / RISE, 1e-3);
        priced += price !== 0;
      });
    });
    expect(priced).toBeGreaterThan(runsOf(50));
  });

  test("the cases that occur are those of the sampled plans", () => {
    forAll(100, [anyKind], (model) => {
      const sampled = new Set(
        samplePlans(model).map((plan) => valuate(model.objective, plan).case),
      );
      expect(occurringCases(model, resources())).toEqual(
        [...sampled].sort((a, b) => a.length - b.length),
      );
    });
  });
});
