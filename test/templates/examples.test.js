const { parseAddress } = require("../../src/grid/address");
const { EXAMPLES, exampleSheet } = require("../../src/templates/examples");
const { fillingOf, newModelSheet, OBJECTIVE_CHOICES } = require("../../src/templates/model-sheet");
const { described, run } = require("../taskpane/solving");

const tableOf = (name) => EXAMPLES.find((example) => example.name === name).table;
const best = (name, caution) => described(tableOf(name), { caution }).solution;
const cut = (values, { row, column, rows, columns }) =>
  values.slice(row, row + rows).map((line) => line.slice(column, column + columns));
const modelOn = ({ values, formulas }) =>
  cut(values, parseAddress(/\((.*)\)/.exec(formulas[0].formula)[1]));

test.each([
  ["Example 4.1", 0.75 / 39, 3.75 / 15],
  ["Example 4.2", 0.875, 428 / 135],
  ["Example 4.3", 97 / 66, 161 / 19],
])("%s has the paper's answer", (name, low, high) => {
  expect(best(name).ratio).toEqual({ low: expect.closeTo(low, 9), high: expect.closeTo(high, 9) });
});

test("the bakery trades its best case for its worst: cakes when bold, loaves when cautious", () => {
  const [bold, even, safe] = [0, 0.5, 1].map((caution) => best("Bakery", caution));
  expect([bold.plan, even.plan, safe.plan]).toEqual([
    [0, 0, 100, 100],
    [200, 0, 200, 50],
    [600, 600, 0, 0],
  ]);
  expect(safe.ratio.low).toBeGreaterThan(1.5 * even.ratio.low);
  expect(bold.ratio.high).toBeGreaterThan(1.5 * safe.ratio.high);
});

test("the launch may make a loss, unless one is cautious, and has three cases", () => {
  expect(run("cases:data", tableOf("Launch"), null)).toEqual(["1(i)", "1(ii)", "1(iii)"]);
  expect([best("Launch").case, best("Launch", 1).case]).toEqual(["1(ii)", "1(i)"]);
});

test("the projects are a yes or no each, and caution changes the choice", () => {
  expect(best("Projects").plan).toEqual([1, 0, 1, 0, 1, 1]);
  expect(best("Projects", 0).plan).toEqual([1, 0, 0, 1, 0, 0]);
});

test("the marketing plan spends its budget, and less of it on social ads when cautious", () => {
  const [, budget] = run("limits", tableOf("Marketing"), null, null);
  expect(budget.slice(0, 5)).toEqual(["Cost", 60000, "<=", 60000, 0]);
  expect(best("Marketing", 1).plan[1]).toBeLessThan(best("Marketing", 0).plan[1]);
});

test("the muesli is held back by each of its averages", () => {
  const lines = run("limits", tableOf("Muesli"), null, null).filter((line) => line[4] === 0);
  expect(lines.map((line) => line.slice(0, 2))).toEqual([
    ["Weight", 1000],
    ["Sugar", 12],
    ["Protein", 11.5],
    ["Fruit", 0.2],
  ]);
});

test("the suppliers' plan takes the discount, and orders nothing or a minimum of each", () => {
  const { plan, ratio } = best("Suppliers");
  expect(plan).toEqual([8000, 4000, 0, 0]);
  expect(ratio.high).toBeCloseTo(400 + 5000 * 4.6 + 3000 * 3.8 + 900 + 4000 * 4.6, 6);
});

test("the media plan stops each channel where its returns fall off, short of the budget", () => {
  expect(best("Media plan").plan).toEqual([30, 20, 10]);
});

test("the patisserie's caution turns it from butter to flour", () => {
  expect(best("Patisserie").plan).toEqual([300, 600, 150, 0]);
  expect(best("Patisserie", 1).plan[0]).toBe(500);
});

test("the exporter's most cautious plan is a hedge, which the euro cannot move", () => {
  const [even, { plan, ratio }] = [best("Exporter"), best("Exporter", 1)];
  expect(even.plan).toEqual([200, 0]);
  expect(Math.min(...plan)).toBeGreaterThan(80);
  expect(ratio.high).toBeCloseTo(ratio.low, 5);
  expect(ratio.low).toBeGreaterThan(1.4 * even.ratio.low);
});

test.each(EXAMPLES)("$name has no warning", ({ table }) => {
  expect(described(table).table.layout.warnings).toEqual([]);
});

test.each([
  ["ratio", [30, 40, 10, 20], "Profit / Cost", 1.5, 4],
  ["roi", [30, 40, 10, 20], "ROI", 0.5, 3],
  ["margin", [25, 40, 10, 20], "Margin", 1 - 20 / 25, 0.75],
  ["total", [30, 40], "Profit", 300, 400],
])(
  "a new model for a %s solves once filled, whatever its corner offers",
  (objective, figures, name, low, high) => {
    const sheet = newModelSheet(1, 1, objective);
    const grid = modelOn(sheet);
    grid[1][1 + figures.length] = 1;
    expect(fillingOf(grid)).toBe("empty");
    grid[1].splice(1, figures.length, ...figures);
    grid.at(-2)[1 + figures.length] = 10;
    expect(fillingOf(grid)).toBe("full");
    expect(run("solve", grid, null, null).slice(0, 2)).toEqual([
      [`${name} low`, expect.closeTo(low, 12)],
      [`${name} high`, high],
    ]);
    for (const corner of sheet.dropDowns[0].choices) {
      const { failure, table } = described(grid.with(0, grid[0].with(0, corner)));
      expect([failure, table.layout.warnings]).toEqual([null, []]);
    }
  },
);

test.each(OBJECTIVE_CHOICES)(
  "a new model for $label fits a laptop, with its names in view",
  ({ key }) => {
    const { values, columnWidths, freeze } = newModelSheet(3, 2, key);
    const upTo = (column) => columnWidths.slice(0, column).reduce((sum, width) => sum + width);
    const notes = values.slice(9).map((row) => row[3]);
    // In pixels, as the playground draws them.
    expect(upTo(values[0].indexOf("Type") + 1)).toBeLessThanOrEqual(840);
    expect(upTo(3) + 6.7 * Math.max(...notes.map(({ length }) => length))).toBeLessThanOrEqual(840);
    expect(columnWidths[1]).toBeGreaterThanOrEqual(104);
    expect(freeze).toEqual({ rows: 1, columns: 1 });
  },
);

test("a new model reads every relation of its drop-down", () => {
  const sheet = newModelSheet(1, 1, "total");
  const [header] = modelOn(sheet);
  for (const relation of sheet.dropDowns[1].choices) {
    const { failure, table } = described([
      header,
      ["Item 1", 3, 4, 2, 0, 5, "continuous"],
      ["Relation", null, null, relation, null, null, null],
      ["Limit", null, null, relation === "between" ? "1 to 2" : 2, null, null, null],
    ]);
    expect([failure, table.statement.limits[0].average]).toEqual([
      null,
      relation.startsWith("average"),
    ]);
  }
});

test.each(EXAMPLES)(
  "the sheet of $name has its table, a spare row and column, and room for the result",
  (example) => {
    const sheet = exampleSheet(example);
    const [{ spill }] = sheet.formulas;
    const spare = (row = example.table[0].map(() => null)) => [...row, null];
    expect(modelOn(sheet)).toEqual([...example.table.map((row) => spare(row)), spare()]);
    expect(spill.row).toBe(example.table.length + 2);
    // Some versions of Excel deliver the spare cells as 0.
    const withZeros = modelOn(sheet).map((row) => row.map((cell) => cell ?? 0));
    expect(run("solve", withZeros, null, null)).toEqual(run("solve", example.table, null, null));
    expect(spill.rows).toBe(run("solve", example.table, null, null).length);
    expect(cut(sheet.values, spill).flat().filter(Boolean)).toEqual([]);
  },
);

test.each([
  [1, 0],
  [3, 2],
  [40, 30],
])("a new model of %i by %i has its drop-downs, and solves once filled", (count, constraints) => {
  const sheet = newModelSheet(count, constraints);
  const listed = sheet.dropDowns.flatMap(({ area }) => cut(sheet.values, area).flat());
  expect(listed).toEqual([
    "Maximize",
    ...Array(4).fill(null),
    ...Array(constraints).fill("<="),
    ...Array(count).fill("continuous"),
  ]);

  const grid = modelOn(sheet);
  expect(fillingOf(grid)).toBe("empty");
  for (let row = 1; row <= count; row++) {
    grid[row].splice(1, 4 + constraints, row, row + 1, 1, 2, ...Array(constraints).fill(1));
    expect(fillingOf(grid)).toBe(row < count ? "begun" : "full");
  }
  grid.at(-2).fill(10, 5, 5 + constraints);
  expect(described(grid).solution.ratio).toEqual({ low: count / 2, high: count + 1 });
});
