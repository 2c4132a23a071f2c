const { parseAddress } = require("../../src/sheet/grid/address");
const { EXAMPLES, exampleSheet } = require("../../src/sheet/templates/examples");
const { fillingOf, newModelSheet } = require("../../src/sheet/templates/model-sheet");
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
  expect(run("cases", tableOf("Launch"), null)).toEqual(["1(i)", "1(ii)", "1(iii)"]);
  expect([best("Launch").case, best("Launch", 1).case]).toEqual(["1(ii)", "1(i)"]);
});

test("the projects are a yes or no each, and caution changes the choice", () => {
  expect(best("Projects").plan).toEqual([1, 0, 1, 0, 1, 1]);
  expect(best("Projects", 0).plan).toEqual([1, 0, 0, 1, 0, 0]);
});

test.each(EXAMPLES)("the sheet of $name has its table, and room for the result", (example) => {
  const sheet = exampleSheet(example);
  const [{ spill }] = sheet.formulas;
  expect(modelOn(sheet)).toEqual(example.table);
  expect(spill.rows).toBe(run("solve", example.table, null, null).length);
  expect(cut(sheet.values, spill).flat().filter(Boolean)).toEqual([]);
});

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
  grid.at(-1).fill(10, 5, 5 + constraints);
  expect(described(grid).solution.ratio).toEqual({ low: count / 2, high: count + 1 });
});
