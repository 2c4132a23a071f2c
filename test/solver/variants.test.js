const { narrowed, withObjective } = require("../../src/solver/analyses/variants");
const { outcomeOf } = require("../../src/solver/model/diagnosis");
const { withProblem } = require("../../src/solver/problem");
const { scalarizationOf } = require("../../src/solver/outcome/objective-pieces");
const { findFirstPlan } = require("../../src/solver/search/start");
const { solve, solveProblem } = require("../../src/solver/solve");
const { ENGINE_NAMES, expectNear, forAll, resourcesOf } = require("./harness");
const { cautions, models } = require("./random-models");

describe.each(ENGINE_NAMES)("on the %s engine", (engine) => {
  test("a variant of a solved problem has the optimum of the same model solved afresh", () => {
    const fresh = (model, caution) => outcomeOf(() => solve(model, caution, resourcesOf(engine)));
    forAll(30, [models({ types: ["continuous", "integer"] }), cautions], (model, caution) => {
      if (fresh(model, caution).diagnosis) return;
      withProblem(model, resourcesOf(engine), (problem) => {
        const { plan } = solveProblem(problem, caution);
        const { numerator } = model.objective;
        const raise = (end) => ({
          ...end,
          coefficients: end.coefficients.with(0, end.coefficients[0] + 7),
        });
        const objective = {
          ...model.objective,
          numerator: { ...numerator, low: raise(numerator.low), high: raise(numerator.high) },
        };
        expectNear(
          solveProblem(withObjective(problem, objective, plan, caution), caution).score,
          fresh({ ...model, objective }, caution).score,
          1e-6,
        );

        const variables = model.variables.with(0, { ...model.variables[0], max: plan[0] - 1 });
        const row = { name: "Few", indices: [0, 1], values: [1, 1], relation: "<=", limit: 5 };
        const part = narrowed(problem, { variables, constraints: [row] });
        const constraints = [...model.constraints, row];
        const expected = fresh({ ...model, variables, constraints }, caution);
        if (findFirstPlan(part.outcomes, scalarizationOf(caution)))
          expectNear(solveProblem(part, caution).score, expected.score, 1e-6);
        else expect(expected.diagnosis.kind).toBe("infeasible");
      });
    });
  });
});
