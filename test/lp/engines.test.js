const fc = require("fast-check");
const { presolve } = require("../../src/lp/big-m");
const { TimeUp } = require("../../src/lp/engine");
const { minimizeInteger } = require("../../src/lp/minimize-integer");
const { LpSession } = require("../../src/solver/feasible/lp-session");
const { ENGINE_NAMES, engines, expectNear, forAll, resourcesOf } = require("../solver/harness");

const SETTINGS = { deadline: Infinity, careful: false };
const dot = (a, x) => a.reduce((sum, value, j) => sum + value * x[j], 0);

function programOf(bounds, rows) {
  return {
    lower: Float64Array.from(bounds, ([lower]) => lower),
    upper: Float64Array.from(bounds, ([, upper]) => upper),
    rows: rows.map(([dense, lower, upper]) => {
      const indices = [...dense.keys()].filter((j) => dense[j] !== 0);
      return { indices, values: indices.map((j) => dense[j]), lower, upper };
    }),
  };
}

function withLp(engine, program, task, settings = SETTINGS) {
  const lp = engines[engine].open(program, settings);
  try {
    return task(lp);
  } finally {
    lp.dispose();
  }
}

const minimum = (lp, cost) => {
  const outcome = lp.minimize(Float64Array.from(cost));
  return outcome.status === "optimal" ? dot(cost, outcome.x) : outcome.status;
};

describe.each(ENGINE_NAMES)("the %s engine", (engine) => {
  const OPEN = [0, Infinity];

  test("follows changes to bounds and coefficients", () => {
    withLp(engine, programOf([OPEN, OPEN], [[[1, 2], -Infinity, 8]]), (lp) => {
      expectNear(minimum(lp, [-1, -3]), -12);
      lp.setColumnBounds(1, 0, 1);
      expectNear(minimum(lp, [-1, -3]), -9);
      lp.setRowBounds(0, -Infinity, -1);
      expect(minimum(lp, [-1, -3])).toBe("infeasible");
      lp.setCoefficient(0, 0, -1);
      expect(minimum(lp, [-1, -3])).toBe("unbounded");
    });
  });

  test("ends on Beale's example, on which the textbook simplex method cycles", () => {
    const rows = [
      [[0.25, -60, -0.04, 9], -Infinity, 0],
      [[0.5, -90, -0.02, 3], -Infinity, 0],
      [[0, 0, 1, 0], -Infinity, 1],
    ];
    expectNear(
      withLp(engine, programOf([OPEN, OPEN, OPEN, OPEN], rows), (lp) =>
        minimum(lp, [-0.75, 150, -0.02, 6]),
      ),
      -0.05,
    );
  });

  test("stops at the deadline", () => {
    const late = { ...SETTINGS, deadline: -1 };
    expect(() => withLp(engine, programOf([OPEN], []), (lp) => minimum(lp, [1]), late)).toThrow(
      TimeUp,
    );
  });

  test("solves a knapsack that takes many branches, as dynamic programming does", () => {
    const weights = Array.from({ length: 18 }, (_, j) => 40 + ((j * j * 37) % 61));
    const worths = weights.map((weight) => weight + 10);
    const capacity = 601;
    const best = new Array(capacity + 1).fill(0);
    weights.forEach((weight, j) => {
      for (let room = capacity; room >= weight; room--)
        best[room] = Math.max(best[room], best[room - weight] + worths[j]);
    });
    const program = programOf(
      weights.map(() => [0, 1]),
      [[weights, -Infinity, capacity]],
    );
    const task = {
      cost: Float64Array.from(worths, (worth) => -worth),
      offset: 0,
      cutoff: Infinity,
      relativeGap: 0,
    };
    const { x, finished } = withLp(engine, program, (lp) =>
      minimizeInteger(
        lp,
        presolve({ ...program, integerColumns: [...weights.keys()] }),
        task,
        new LpSession(resourcesOf(engine), false),
      ),
    );
    expect([dot(worths, x), finished]).toEqual([best[capacity], true]);
  });
});

test("the engines and the dense LP agree on degenerate programs with every kind of bound", () => {
  const small = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 5, maxLength: 5 });
  const range = fc.constantFrom(
    [0, Infinity],
    [-Infinity, 0],
    [-Infinity, 4],
    [-2, 3],
    [1, 1],
    [-Infinity, Infinity],
  );
  const programs = fc.tuple(
    fc.array(range, { minLength: 5, maxLength: 5 }),
    fc.array(fc.tuple(small, range), { maxLength: 6 }),
  );
  const outcomesOn = (lp, costs, [lower, upper]) => {
    const before = costs.map((cost) => minimum(lp, cost));
    lp.setColumnBounds(0, lower, upper);
    return [...before, minimum(lp, costs[0])];
  };
  forAll(200, [programs, fc.tuple(small, small), range], ([bounds, rows], costs, moved) => {
    const program = programOf(
      bounds,
      rows.map(([dense, limits]) => [dense, ...limits]),
    );
    const [expected, fallback] = ENGINE_NAMES.map((engine) =>
      withLp(engine, program, (lp) => outcomesOn(lp, costs, moved)),
    );
    const session = new LpSession(resourcesOf("highs"), false);
    const open = jest.spyOn(session, "open");
    const dense = outcomesOn(session.openDense(program, "bounds"), costs, moved);
    session.closeAll();
    // Only a ray is left to the engine.
    expect(open.mock.calls.length > 0).toBe(expected.includes("unbounded"));
    for (const outcomes of [fallback, dense]) {
      outcomes.forEach((outcome, k) =>
        typeof outcome === "string"
          ? expect(outcome).toBe(expected[k])
          : expectNear(outcome, expected[k], 1e-7),
      );
    }
  });
});
