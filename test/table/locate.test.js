const { locateCell, varyCell } = require("../../src/table/read/locate-cell");
const {
  CHAIRS,
  failureOf,
  grid,
  transpose,
  withColumns,
  withEmptyAs,
  readModel,
} = require("./tables");

test.each([
  ["Limit", "Material", 5, 5],
  [" chairs", "PROFIT HIGH", 1, 2],
  ["Cost low", "Fixed", 3, 3],
])("finds %s, %s either way round", (first, second, row, column) => {
  expect(locateCell(grid(CHAIRS), {}, first, second)).toEqual({ row, column });
  expect(locateCell(transpose(grid(CHAIRS)), {}, first, second)).toEqual({
    row: column,
    column: row,
  });
});

test.each([
  ["Stools", "Mix", /no row "Stools".*Chairs, Tables, Fixed or Limit/],
  ["Limit", "Profit low", /no column "Profit low".*Material or Mix/],
])("for %s, %s it lists what is accepted", (row, column, message) => {
  expect(failureOf(() => locateCell(grid(CHAIRS), {}, row, column))).toMatchObject({
    kind: "input",
    message: expect.stringMatching(message),
  });
});

test("varying a limit keeps the relation that shares its cell", () => {
  const range = grid(CHAIRS.replace(/Relation.*/s, "Limit|||||>= 30|<= 5"));
  const { constraints } = readModel(varyCell(range, {}, "Limit", "Material")(1.125));
  expect(constraints[0]).toMatchObject({ relation: ">=", limit: 1.125 });
});

test("a Max that is varied to 0 is not taken for an empty cell", () => {
  const range = withEmptyAs(0, grid(withColumns("Max|20|none")));
  expect(readModel(varyCell(range, {}, "Chairs", "Max")(0)).variables[0].max).toBe(0);
});
