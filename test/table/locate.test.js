const { labelsAt, varyCell } = require("../../src/table/read/locate-cell");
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
  expect(varyCell(grid(CHAIRS), {}, first, second)(99)[row][column]).toBe(99);
  expect(varyCell(transpose(grid(CHAIRS)), {}, first, second)(99)[column][row]).toBe(99);
});

test.each([
  ["Stools", "Mix", /no row "Stools".*Chairs, Tables, Fixed or Limit/],
  ["Limit", "Profit low", /no column "Profit low".*Material or Mix/],
])("for %s, %s it lists what is accepted", (row, column, message) => {
  expect(failureOf(() => varyCell(grid(CHAIRS), {}, row, column))).toMatchObject({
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

const RULED =
  grid(`Maximize Revenue - Cost|Revenue|Parts low|Parts high|Setup parts|Tier from|MOQ|Group|Max|Cost = Euro * Parts
Search|5 to 9|1|2|30|0|5|North|60
Search|4|1|3||20
Social|6|2|2||||North|40
At most||||||| <= 1||100..120
Input: Euro|0.9|1|1.3`);

test.each([
  ["Search", "Revenue", 10, [[1, 1, 10]]],
  [
    "Search",
    "Parts",
    0.5,
    [
      [1, 2, "0"],
      [1, 3, 1],
    ],
  ],
  ["Search", "Parts high", 4, [[1, 3, 4]]],
  [
    "Search from 20",
    "Parts",
    "2..6",
    [
      [2, 2, 2],
      [2, 3, 6],
    ],
  ],
  ["Search from 20", "Tier from", 25, [[2, 5, 25]]],
  ["Search", "Setup parts", 10, [[1, 4, 10]]],
  ["Search", "Min if used", 8, [[1, 6, 8]]],
  ["Limit", "Group", 2, [[4, 7, "<= 2e+0"]]],
  ["Limit", "Cost", 50, [[4, 9, 50]]],
  ["Euro", "Input", 1.1, [1, 2, 3].map((column) => [5, column, 1.1])],
])("%s, %s at %s changes only its own cells", (row, column, value, changes) => {
  const expected = RULED.map((cells) => [...cells]);
  for (const [i, j, cell] of changes) expected[i][j] = cell;
  expect(varyCell(RULED, {}, row, column)(value)).toEqual(expected);
  expect(varyCell(transpose(RULED), {}, row, column)(value)).toEqual(transpose(expected));
});

test("a cell is named by its whole estimate, and also alone", () => {
  const at = (row, column) => labelsAt(RULED, {}, { row, column });
  expect(at(2, 3)).toEqual({
    ...{ row: "Search from 20", column: "Parts", value: 2, estimate: { low: 1, high: 3 } },
    alone: { row: "Search from 20", column: "Parts high", value: 3 },
  });
  expect(at(1, 1)).toMatchObject({ column: "Revenue", value: 7, alone: null });
  expect(at(5, 0)).toMatchObject({ row: "Euro", column: "Input", value: 1.1 });
  expect([at(1, 7), at(1, 9), at(2, 4), at(4, 1)]).toEqual([null, null, null, null]);
});
