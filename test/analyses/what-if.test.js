const fc = require("fast-check");
const { cautions, models } = require("../solver/random-models");
const {
  CHAIRS,
  ENGINE_NAMES,
  engines,
  expectNear,
  forAll,
  outcomeOn,
  run,
  tableOf,
  withCell,
} = require("../solver/harness");

const KINDS = [["continuous"], ["continuous"], ["continuous", "integer", "binary"]];
const tables = (wild) => fc.oneof(...KINDS.map((types) => models({ types, wild }))).map(tableOf);

function scoreOf(table, caution, low, high) {
  const [worst, best] = table[0][0] === "maximize" ? [low, high] : [high, low];
  return caution * worst + (1 - caution) * best;
}

function cellsToVary(table) {
  const cells = table
    .slice(1)
    .flatMap((row) => table[0].map((header, k) => [row[0], header, row[k]]));
  return cells.filter(([, , value]) => typeof value === "number");
}

describe.each(ENGINE_NAMES)("on the %s engine", (engine) => {
  const job = (name, ...args) => outcomeOn(engines[engine], name, args);

  test("SWEEP equals separate solves, whichever cell varies", () => {
    const offsets = fc.array(fc.constantFrom(-9, -3, -2, -1, -0.5, 0, 0.25, 1, 2, 3, 7), {
      minLength: 1,
      maxLength: 7,
    });
    forAll(
      40,
      [tables(false), fc.noBias(fc.nat()), offsets, cautions],
      (table, choice, steps, caution) => {
        const cells = cellsToVary(table);
        const [row, column, typed] = cells[choice % cells.length];
        const values = steps.map((step) => typed + step);
        const swept = job("sweep", table, row, column, [values], null, caution);
        if (swept.kind) return expect(job("solve", table, null, caution).kind).toBe("input");
        values.forEach((value, k) => {
          const [shown, low, high, , status] = swept[k + 1];
          const alone = job("solve", withCell(table, row, column, value), null, caution);
          expect([shown, status]).toEqual([value, alone.kind ?? "Optimal"]);
          if (!alone.kind)
            expectNear(
              scoreOf(table, caution, low, high),
              scoreOf(table, caution, alone[0][1], alone[1][1]),
              1e-6,
            );
        });
      },
    );
  });

  test.each([false, true])("SOLVE(CONVERT(m)) scores as SOLVE(m) does (wild: %s)", (wild) => {
    forAll(40, [tables(wild), cautions], (table, caution) => {
      const [direct, converted] = ["solve", "convert"].map((name) =>
        job(name, table, null, caution),
      );
      expect(converted.kind).toBe(direct.kind);
      if (direct.kind) return;
      const again = job("solve", converted, null, caution);
      expect(again.message).toBeUndefined();
      expect(again.slice(2, 4).flat()).toEqual(["Case", "Form 1", "Status", "Optimal"]);
      expectNear(
        ...[again, direct].map(([[, low], [, high]]) => scoreOf(table, caution, low, high)),
        1e-6,
      );
    });
  });
});

test("CONVERT keeps an item whose name could be taken for the constants", () => {
  const table = [
    ["Maximize", "Profit", "Cost", "Hours", "Max"],
    ["Overhead", "3..4", "1..2", 1, "none"],
    ["Desks", "1..2", "2..3", 2, "none"],
    ["Fixed", 0, 5, null, null],
    ["Limit", null, null, "<= 30", null],
  ];
  const valuesOf = (model) =>
    run("solve", model, null, null)
      .filter((_, k) => k !== 2)
      .map(([, value]) => value);
  expect(valuesOf(run("convert", table, null, null))).toEqual(valuesOf(table));
});

describe("LIMITS", () => {
  const pricesOf = (table) =>
    run("limits", table, null, null)
      .slice(1)
      .map((row) => row[5]);
  const midpointOf = (table) =>
    run("solve", table, null, null)
      .slice(0, 2)
      .reduce((sum, [, end]) => sum + end / 2, 0);

  test("prices an optimum inside an edge", () => {
    const inside = require("../cases/small.json").filter(({ name }) => /edge/.test(name));
    expect(inside.length).toBeGreaterThan(0);
    for (const { table } of inside) {
      for (const [name, , , limit, , price] of run("limits", table, null, null).slice(1)) {
        const [below, above] = [-1e-4, 1e-4].map((step) =>
          midpointOf(withCell(table, "Limit", name, limit + step)),
        );
        expectNear(price, (above - below) / 2e-4, 1e-5);
      }
    }
  });

  const withRule = (name, chairs, relation, limit) =>
    CHAIRS.map((row, i) => [...row, [name, chairs, 0, null, relation, limit][i]]);

  test("gives the price of a rise at a degenerate corner", () => {
    // Either limit alone would hold Chairs at 30, so raising one of them gains nothing.
    expect(pricesOf(withRule("Demand", 1, "<=", 30))).toEqual([0, 0, 0]);
  });

  test("says so where no plan meets a higher limit", () => {
    expect(pricesOf(withRule("Orders", 1, ">=", 30))).toEqual([
      expect.closeTo(0.0205422, 6),
      0,
      "infeasible",
    ]);
  });

  test("holds whole numbers fixed", () => {
    const table = [
      ["Maximize", "Profit", "Hours", "Type"],
      ["Desks", 30, 4, "integer"],
      ["Repairs", 2, 1, "continuous"],
      ["Relation", null, "<=", null],
      ["Limit", null, 10, null],
    ];
    expect(run("limits", table, null, null)[1]).toEqual(["Hours", 10, "<=", 10, 0, 2]);
  });

  test("shows the limit as typed where Fixed uses some of it", () => {
    const [, material] = run("limits", withCell(CHAIRS, "Fixed", "Material", 4), null, null);
    expect(material.slice(0, 5)).toEqual(["Material", 30, "<=", 30, 0]);
  });
});

test("a driver's narrowing is split between the two ends", () => {
  expect(run("drivers:data", CHAIRS, null, null)[0]).toMatchObject({
    row: "Chairs",
    quantity: "Cost",
    lowRises: expect.closeTo(97 / 43.5 - 97 / 66, 12),
    highFalls: expect.closeTo(161 / 19 - 161 / 41.5, 12),
  });
});

test("DRIVERS narrows by what EVALUATE shows with that coefficient at its midpoint", () => {
  forAll(40, [models().map(tableOf)], (table) => {
    const solved = run("solve", table, null, null);
    if (solved.kind) return;
    const plan = [solved.slice(4).map(([, amount]) => amount)];
    for (const [row, quantity, low, high, narrowsBy] of run("drivers", table, null, null).slice(
      1,
    )) {
      const pinned = ["low", "high"].reduce(
        (sum, end) => withCell(sum, row, `${quantity} ${end}`, (low + high) / 2),
        table,
      );
      const [[, newLow], [, newHigh]] = run("evaluate", pinned, plan, null);
      expectNear(narrowsBy, solved[1][1] - solved[0][1] - (newHigh - newLow));
    }
  });
});
