const { arithmeticCells } = require("../../src/analyses/arithmetic");
const { failureOf } = require("../table/tables");

test.each([
  ["add", [[1, 2]], [[3, 5]], [[4, 7]]],
  ["sub", [[1, 2]], [["3..5"]], [[-4, -1]]],
  [
    "mul",
    [["[-3, 5]"], [0]],
    [[-1]],
    [
      [-5, 3],
      [0, 0],
    ],
  ],
  ["div", [[-6, -2]], [[-4, -1]], [[0.5, 6]]],
  ["add", [[null, 2]], [["", ""]], [[0, 2]]],
  [
    "compare",
    [
      [1, 2],
      [2, 4],
      [3, 4],
      [1, 5],
    ],
    [[2, 4]],
    [["<"], ["="], [">"], ["incomparable"]],
  ],
])("%s of %j and %j", (name, a, b, cells) => {
  expect(arithmeticCells(name, a, b)).toEqual(cells);
});

test.each([
  [
    "div",
    [[1]],
    [
      [1, 2],
      [0, 2],
    ],
    "denominator-zero",
    /row 2 is \[0, 2\]/,
  ],
  ["add", [[5, 3]], [[1]], "input", /above its high end/],
  ["add", [[1]], [[1], ["tbd"]], "input", /row 2 of the second operand is "tbd"/],
  ["add", [[{ code: "#N/A" }]], [[1]], "input", /#N\/A/],
  ["add", [[1, 2, 3]], [[1]], "input", /3 columns/],
  ["add", [[1], [2]], [[1], [2], [3]], "input", /2 rows and the second has 3/],
  ["add", null, [[1]], "input", /first operand is missing/],
  ["mul", [[1e200]], [[1e200]], "numerical", /too large/],
])("%s of %j and %j fails as %s", (name, a, b, kind, message) => {
  expect(failureOf(() => arithmeticCells(name, a, b))).toMatchObject({
    kind,
    message: expect.stringMatching(message),
  });
});

test("a result of more than 100,000 cells is refused", () => {
  expect(failureOf(() => arithmeticCells("add", Array(50_001).fill([1]), [[1]])).kind).toBe(
    "too-large",
  );
});
