const fc = require("fast-check");
const { outcomeOf } = require("../../src/solver/model/diagnosis");
const { solve } = require("../../src/solver/solve");
const { bestMerit, cornerGroups, isFeasible, meritOf, ratioAt, totalOf } = require("./brute-force");
const { ENGINE_NAMES, expectNear, forAll, resourcesOf } = require("./harness");
const { cautions, inOtherUnits, models, unitsFor } = require("./random-models");

const KINDS = {
  continuous: ["continuous"],
  whole: ["integer", "binary"],
  mixed: ["continuous", "integer", "binary"],
};

function reversed(model) {
  const last = model.variables.length - 1;
  const flip = (linear) => ({ ...linear, coefficients: linear.coefficients.toReversed() });
  const turn = ({ name, low, high }) => ({ name, low: flip(low), high: flip(high) });
  const { numerator, denominator } = model.objective;
  return {
    ...model,
    variables: model.variables.toReversed(),
    constraints: model.constraints.toReversed().map((row) => ({
      ...row,
      indices: row.indices.map((j) => last - j).reverse(),
      values: row.values.toReversed(),
    })),
    objective: { ...model.objective, numerator: turn(numerator), denominator: turn(denominator) },
  };
}

/** The opposite goal for the negated ratio. */
function negated(model, part) {
  const minus = ({ coefficients, constant }) => ({
    coefficients: coefficients.map((value) => 0 - value),
    constant: 0 - constant,
  });
  const { name, low, high } = model.objective[part];
  const objective = { ...model.objective, [part]: { name, low: minus(high), high: minus(low) } };
  return { ...model, goal: model.goal === "max" ? "min" : "max", objective };
}

function only(model, conflict) {
  const has = (part, index) => conflict.some((item) => item.part === part && item.index === index);
  return {
    ...model,
    constraints: model.constraints.filter((_, i) => has("constraint", i)),
    variables: model.variables.map(({ min, max, ...rest }, j) => ({
      ...rest,
      min: has("min", j) ? min : 0,
      max: has("max", j) ? max : Infinity,
    })),
  };
}

function hasSafeDenominator(model, corners) {
  const { low, high } = model.objective.denominator;
  const totals = corners
    .map((x) => [totalOf(low, x), totalOf(high, x)])
    .filter((ends) => ends.some(Boolean));
  return (
    totals.length > 0 && (totals.every(([end]) => end > 0) || totals.every(([, end]) => end < 0))
  );
}

describe.each(ENGINE_NAMES)("on the %s engine", (engine) => {
  const solved = (model, caution) => outcomeOf(() => solve(model, caution, resourcesOf(engine)));

  function expectOptimum(model, caution, solution, best, tolerance) {
    expect(solution.diagnosis).toBeUndefined();
    expect(solution.gap).toBeNull();
    expect(isFeasible(model, solution.plan)).toBe(true);
    const [low, high] = ratioAt(model, solution.plan);
    expectNear(solution.ratio.low, low);
    expectNear(solution.ratio.high, high);
    expectNear(meritOf(model, [low, high], caution), best, tolerance);
  }

  test.each(Object.keys(KINDS))("a %s model has the brute force's optimum", (kind) => {
    const seen = new Set();
    forAll(150, [models({ types: KINDS[kind] }), cautions], (model, caution) => {
      const [solution, best] = [solved(model, caution), bestMerit(model, caution)];
      if (best === null) return expect(solution.diagnosis?.kind).toBe("infeasible");
      expectOptimum(model, caution, solution, best, kind === "continuous" ? 1e-8 : 1e-6);
      seen.add(solution.case);
    });
    expect(seen.size).toBe(6);
  });

  test("a model full of zeros, ties and open ends gets the right answer or the right failure", () => {
    const seen = new Set();
    forAll(300, [models({ wild: true }), fc.constantFrom(0.5, 0.2)], (model, caution) => {
      const solution = solved(model, caution);
      const kind = solution.diagnosis?.kind ?? "optimal";
      seen.add(kind);
      const corners = cornerGroups(model).flat();
      if (corners.length === 0) return expect(kind).toBe("infeasible");
      if (!hasSafeDenominator(model, corners)) return expect(kind).toBe("denominator-zero");
      const [near, far] = [1e3, 1e6].map((reach) => bestMerit(model, caution, reach));
      if (kind === "unbounded") return expect(Math.max(near, far)).toBeGreaterThan(100);
      if (kind !== "not-attained") return expectOptimum(model, caution, solution, near, 1e-7);
      const { approached, escape } = solution.diagnosis;
      if (escape.towards) return expect(ratioAt(model, escape.towards)).toBeNull();
      const limit = meritOf(model, [approached.low, approached.high], caution);
      expect(limit).toBeGreaterThan(far);
      expect(limit - far).toBeLessThan((limit - near) / 10);
    });
    expect([...seen].sort()).toEqual([
      "denominator-zero",
      "infeasible",
      "not-attained",
      "optimal",
      "unbounded",
    ]);
  });

  test("whole numbers cannot creep up on a denominator of 0", () => {
    const bounded = models({ types: KINDS.whole, wild: true }).map((model) => ({
      ...model,
      variables: model.variables.map((variable) => ({
        ...variable,
        max: Math.min(variable.max, 5),
      })),
    }));
    forAll(200, [bounded, cautions], (model, caution) => {
      const corners = cornerGroups(model).flat();
      const solution = solved(model, caution);
      if (hasSafeDenominator(model, corners))
        expectOptimum(model, caution, solution, bestMerit(model, caution), 1e-6);
      else
        expect(solution.diagnosis.kind).toBe(
          corners.length > 0 ? "denominator-zero" : "infeasible",
        );
    });
  });

  test.each(Object.keys(KINDS))(
    "reordering, negating and units of 1e±6 keep a %s optimum",
    (kind) => {
      const withUnits = models({ types: KINDS[kind], mostVariables: 6 }).chain((model) =>
        fc.tuple(fc.constant(model), unitsFor(model)),
      );
      forAll(50, [withUnits, cautions], ([model, units], caution) => {
        const original = solved(model, caution);
        for (const [changed, sign] of [
          [reversed(model), 1],
          [inOtherUnits(model, units), 1],
          [negated(model, "numerator"), -1],
          [negated(model, "denominator"), -1],
        ]) {
          const other = solved(changed, caution);
          expect(other.diagnosis?.kind).toBe(original.diagnosis?.kind);
          if (!other.diagnosis)
            expectNear(sign * other.score, original.score, kind === "continuous" ? 1e-9 : 1e-6);
        }
      });
    },
  );

  test("a conflict cannot hold, but can once any one member is dropped", () => {
    forAll(200, [models()], (model) => {
      const conflict = solved(model, 0.5).diagnosis?.conflict;
      if (!conflict) return;
      const hasPlan = (kept) => cornerGroups(only(model, kept)).flat().length > 0;
      expect(hasPlan(conflict)).toBe(false);
      for (const dropped of conflict)
        expect(hasPlan(conflict.filter((item) => item !== dropped))).toBe(true);
    });
  });
});
