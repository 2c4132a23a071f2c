const fc = require("fast-check");
const { evaluate } = require("../../src/solver/analyses/evaluate");
const { limits } = require("../../src/solver/analyses/limits");
const { outcomeOf } = require("../../src/solver/model/diagnosis");
const { solve } = require("../../src/solver/solve");
const { ENGINE_NAMES, expectNear, forAll, resourcesOf } = require("./harness");
const { cautions } = require("./random-models");
const {
  bestSetting,
  brokenRules,
  cheapestLots,
  draftOf,
  FAMILIES,
  withBigM,
} = require("./structured-models");

const seeds = fc.noBias(fc.nat());
const bigMs = fc.noBias(fc.constantFrom(300, 1e5, 1e6, 1e7, 1e8, 1e9, 1e9));
const solved = (model, caution, engine) =>
  outcomeOf(() => solve(model, caution, resourcesOf(engine)));

/** Unlike 5.9999999997. Where a value is huge, the others have fewer digits to spare. */
const isClean = (value) =>
  Math.abs(value) > 1e5 ||
  value === Number(value.toFixed(4)) ||
  Math.abs(value - Number(value.toFixed(4))) > 1e-9;

function expectOptimum(draft, solution, best) {
  if (best === null) return expect(solution.diagnosis?.kind).toBe("infeasible");
  expect(solution.diagnosis).toBeUndefined();
  expect(solution.gap).toBeNull();
  expectNear(solution.score, best, 3e-7);
  expect(brokenRules(draft, solution.plan)).toEqual([]);
  expect(solution.plan.filter((value) => !isClean(value))).toEqual([]);
}

test.each(Object.keys(FAMILIES))("%s: both engines find the best setting, for any M", (family) => {
  forAll(12, [seeds, bigMs, cautions], (seed, bigM, caution) => {
    const draft = draftOf(family, seed);
    const best = bestSetting(draft, bigM, caution, resourcesOf("highs"));
    for (const engine of ENGINE_NAMES)
      expectOptimum(draft, solved(withBigM(draft, bigM), caution, engine), best);
  });
});

test("40 periods of lot sizing cost what dynamic programming finds, for any M", () => {
  forAll(2, [seeds], (seed) => {
    const draft = Object.assign(draftOf("lot sizing", seed, 40), { isRatio: false });
    for (const bigM of [3200, 1e9])
      expectOptimum(draft, solved(withBigM(draft, bigM), 1, "highs"), cheapestLots(draft));
  });
});

const linear = (coefficients, constant = 0) => ({ coefficients, constant });
const certain = (name, coefficients) => ({
  name,
  low: linear(coefficients),
  high: linear(coefficients),
});
const variable = (name, type, max = type === "binary" ? 1 : Infinity) => ({
  name,
  type,
  min: 0,
  max,
});
const rule = (indices, values, relation, limit) => ({ name: "", indices, values, relation, limit });

const transport = (bigM) => ({
  goal: "min",
  variables: [
    variable("Vans", "integer"),
    variable("Barge", "continuous"),
    variable("Use vans", "binary"),
    variable("Use barge", "binary"),
  ],
  constraints: [
    rule([0, 2], [1, -bigM], "<=", 0),
    rule([1, 3], [1, -bigM], "<=", 0),
    rule([0, 1], [9, 70], ">=", 32),
    rule([0, 1], [9, 800], ">=", 51),
  ],
  objective: {
    form: "intervals",
    numerator: certain("Cost", [15, 300, 60, 310]),
    denominator: null,
  },
});

/** The start is at least 4.3 if Late is 1, and Late must be 1. */
const lateStart = (bigM) => ({
  goal: "min",
  variables: [variable("Start", "continuous"), { ...variable("Late", "binary"), min: 1 }],
  constraints: [
    rule([0, 1], [-1, bigM], "<=", bigM - 4.3),
    rule([0, 1], [-1, bigM], "<=", bigM - 4),
  ],
  objective: { form: "intervals", numerator: certain("Cost", [2, 0]), denominator: null },
});

describe.each(ENGINE_NAMES)("on the %s engine", (engine) => {
  test.each([6, 1e3, 1e6, 1e9])("six vans are cheapest with an M of %d", (bigM) => {
    expect(solved(transport(bigM), 0.5, engine)).toMatchObject({ plan: [6, 0, 1, 0], gap: null });
  });

  test("an M of 1e9 hides no broken constraint", () => {
    const brokenBy = (model, plan) => evaluate(model, plan, resourcesOf(engine)).broken;
    const first = [{ part: "constraint", index: 0 }];
    expect(brokenBy(lateStart(1e9), [4.299, 1])).toEqual(first);
    expect(brokenBy(lateStart(1e9), [4.3, 1])).toBeUndefined();
    expect(brokenBy(transport(1e9), [1, 0.5, 1e-9, 1])).toEqual(first);
  });

  test("an M of 1e9 blurs no plan, slack or price", () => {
    const { plan } = solved(lateStart(1e9), 0.5, engine);
    expect(plan).toEqual([4.3, 1]);
    const [binding, slack] = limits(lateStart(1e9), plan, 0.5, resourcesOf(engine));
    expect([binding.slack, binding.price, slack.price]).toEqual([0, -2, 0]);
    expectNear(slack.slack, 0.3, 1e-6);
  });

  test("millions of whole units come within rounding of the continuous optimum", () => {
    const figures = fc.array(fc.noBias(fc.integer({ min: 10, max: 60 })), {
      minLength: 8,
      maxLength: 8,
    });
    const sizes = fc.constantFrom(1e6, 1e7, 1e8);
    forAll(10, [figures, sizes, cautions], ([a, b, c, d, e, f, g, h], size, caution) => {
      const modelOf = (type) => ({
        goal: "max",
        variables: [variable("Caps", type), variable("Lids", type)],
        constraints: [
          rule([0, 1], [a / 10, b / 10], "<=", g * size),
          rule([0, 1], [c / 10, d / 10], "<=", h * size),
        ],
        objective: {
          form: "intervals",
          numerator: { name: "Profit", low: linear([e, f]), high: linear([e + 6, f + 5]) },
          denominator: {
            name: "Cost",
            low: linear([6, 4], 50 * size),
            high: linear([8, 6], 60 * size),
          },
        },
      });
      const { plan, score, gap } = solved(modelOf("integer"), caution, engine);
      expect([gap, plan.every(Number.isInteger)]).toEqual([null, true]);
      expectNear(score, solved(modelOf("continuous"), caution, engine).score, 2e-7 + 1 / size);
    });
  });
});
