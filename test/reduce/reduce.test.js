const { moveEstimate } = require("../../src/statement/estimates");
const { effectOf } = require("../../src/reduce/effects");
const { restoreLimit } = require("../../src/reduce/limit-usage");
const { restoreScore } = require("../../src/reduce/shift");
const { reduce } = require("../../src/reduce/reduce");
const { limits } = require("../../src/solver/analyses/limits");
const { linearsOf, scoreOf } = require("../../src/solver/model/valuation");
const { solve } = require("../../src/solver/solve");
const { expectNear, forAll, resourcesOf } = require("../solver/harness");
const { cornersOf, expressionOf, limitCorners, pick, statements } = require("./random-statements");

const CAUTIONS = pick(0, 0.3, 0.5, 1);

function solved(statement, caution) {
  const reduced = reduce(statement);
  return reduced.solution(solve(reduced.model, caution, resourcesOf("highs")), caution);
}

function intervalAt({ objective, quantities }, plan) {
  const corners = cornersOf(objective.expression.text, quantities, plan);
  return { low: Math.min(...corners), high: Math.max(...corners) };
}

/** How far the worst corner is inside the limit's strictest end. */
function roomAt(statement, limit, plan) {
  const corners = limitCorners(limit, statement.quantities, plan);
  return limit.relation === "<="
    ? limit.limit.low - Math.max(...corners)
    : Math.min(...corners) - limit.limit.high;
}

function wholePlans([first, ...rest]) {
  if (!first) return [[]];
  const amounts = Array.from({ length: first.max - first.min + 1 }, (_, k) => first.min + k);
  return wholePlans(rest).flatMap((plan) => amounts.map((amount) => [amount, ...plan]));
}

test("the interval spans every corner of the quantities, and each limit holds at all of them", () => {
  forAll(
    60,
    [statements(["continuous", "continuous", "integer"]), CAUTIONS],
    (statement, caution) => {
      const { plan, ratio, score } = solved(statement, caution);
      const expected = intervalAt(statement, plan);
      expectNear(ratio.low, expected.low);
      expectNear(ratio.high, expected.high);
      expectNear(score, scoreOf(expected, statement.goal, caution));
      for (const limit of statement.limits)
        expect(roomAt(statement, limit, plan)).toBeGreaterThan(-1e-7);
    },
  );
});

test("no whole plan that holds at every corner scores better", () => {
  forAll(25, [statements(["integer"]), CAUTIONS], (statement, caution) => {
    const scores = wholePlans(statement.variables)
      .filter((plan) => statement.limits.every((limit) => roomAt(statement, limit, plan) > -1e-12))
      .map((plan) => scoreOf(intervalAt(statement, plan), statement.goal, caution));
    expectNear(solved(statement, caution).score, Math[statement.goal](...scores), 1e-6);
  });
});

test("a limit's slack is that of its worst corner, and its price is the score's slope", () => {
  const pricedKinds = new Set();
  forAll(50, [statements(["continuous"]), CAUTIONS], (statement, caution) => {
    const { plan, score } = solved(statement, caution);
    const rows = limits(reduce(statement).model, plan, caution, resourcesOf("highs"));
    statement.limits.forEach((limit, index) => {
      const { used, slack, price } = restoreLimit(statement, limit, plan, rows[index]);
      const corners = limitCorners(limit, statement.quantities, plan);
      expectNear(used, Math[limit.relation === "<=" ? "max" : "min"](...corners), 1e-6);
      expectNear(slack, roomAt(statement, limit, plan), 1e-5);

      const { low, high } = limit.limit;
      const step = 1e-6 * (Math.abs(low) + 0.1);
      const raised = { ...limit, limit: { low: low + step, high: high + step } };
      const moved = solved({ ...statement, limits: statement.limits.with(index, raised) }, caution);
      const noise = (2e-10 * (Math.abs(score) + 1)) / step;
      expect(Math.abs((moved.score - score) / step - price)).toBeLessThan(
        2e-3 * Math.abs(price) + noise,
      );
      if (price !== 0)
        pricedKinds.add(limit.average ? "average" : limit.subject.denominator ? "ratio" : "total");
    });
  });
  expect([...pricedKinds].sort()).toEqual(["average", "ratio", "total"]);
});

test("moving an estimate moves the model as its effect says", () => {
  const estimate = [pick("Revenue", "Labour", "Parts", "Km"), pick(0, 1, null)];
  forAll(40, [statements(["continuous"]), ...estimate], (statement, quantity, variable) => {
    const before = reduce(statement);
    const after = reduce(moveEstimate(statement, { name: quantity, place: variable }, 2));
    const { numerator, denominator, rows } = effectOf(before, quantity);
    const entriesOf = ({ model }) => [
      ...linearsOf(model.objective).map(
        ({ coefficients, constant }) => coefficients[variable] ?? constant,
      ),
      ...model.constraints.map(({ indices, values, limit }) =>
        variable === null ? -limit : (values[indices.indexOf(variable)] ?? 0),
      ),
    ];
    const rowFactors = statement.limits.map(
      (_, i) => rows.find(({ index }) => index === i)?.factor ?? 0,
    );
    expect(after.shift).toBe(before.shift);
    [numerator, numerator, denominator, denominator, ...rowFactors].forEach((factor, k) =>
      expect(entriesOf(after)[k] - entriesOf(before)[k]).toBeCloseTo(2 * factor, 9),
    );
  });
});

describe("one variable", () => {
  const quantity = (name, low, high) => ({
    name,
    low: { coefficients: [low], constant: 0 },
    high: { coefficients: [high], constant: 0 },
  });
  const statementOf = (text, limits = []) => ({
    goal: "max",
    variables: [{ name: "x", min: 1, max: 1, type: "continuous" }],
    quantities: [
      quantity("Revenue", 20, 30),
      quantity("Labour", 5, 7),
      quantity("Parts", 1, 2),
      quantity("Km", 4, 4),
    ],
    objective: { form: "expression", name: null, expression: expressionOf(text) },
    limits,
  });

  test.each([
    ["Revenue / Labour", 0, "Revenue"],
    ["(Revenue - Labour) / Labour", -1, "Revenue"],
    ["(Revenue - Labour) / Revenue", 1, "(−Labour)"],
    ["(Revenue - Km) / Km", -1, "Revenue"],
    ["(Revenue - Km) / (Km + Labour)", 0, "(Revenue − Km)"],
    ["(Revenue - Labour) / (Labour + Km + 2)", -1, "(Revenue + Km + 2)"],
  ])("%s is %d plus %s over its denominator", (text, shift, rest) => {
    const reduced = reduce(statementOf(text));
    expect([reduced.shift, reduced.model.objective.numerator.name]).toEqual([shift, rest]);
  });

  test.each([
    ["Labour / (Labour + Parts)", "Labour is uncertain and on both sides"],
    ["(Revenue - Labour - 2 * Parts) / (Labour + Parts)", "Labour and Parts are uncertain"],
  ])("%s has no exact reduction", (text, words) => {
    expect(() => reduce(statementOf(text))).toThrow(words);
  });

  test("a plain constraint reaches the model uncopied", () => {
    const values = [3];
    const subject = { indices: [0], low: values, high: values, fixed: { low: 1, high: 1 } };
    const limit = {
      name: "Hours",
      subject,
      average: false,
      relation: "=",
      limit: { low: 4, high: 4 },
    };
    const [row] = reduce(statementOf("Revenue", [limit])).model.constraints;
    expect(row.values).toBe(values);
    expect(row.indices).toBe(subject.indices);
    expect(row.limit).toBe(3);
  });

  test("a gap is a share of the user's score", () => {
    const solution = { ratio: { low: 1, high: 1.5 }, score: 1.25, gap: 0.01 };
    expect(restoreScore(-1, solution).gap).toBeCloseTo(0.05, 12);
    expect(restoreScore(-1.25, solution).gap).toBe(Infinity);
    expect(restoreScore(-1, { ...solution, gap: null }).gap).toBeNull();
  });
});
