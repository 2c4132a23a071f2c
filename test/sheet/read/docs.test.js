const fs = require("node:fs");
const path = require("node:path");
const { Lexer } = require("marked");
const { readTable } = require("../../../src/sheet/read/read-table");
const { parseInterval } = require("../../../src/sheet/read/parse/parse-cell");
const { CHAIRS, figuresOf, grid } = require("./tables");

const page = fs.readFileSync(path.join(__dirname, "../../../docs/table.md"), "utf8");
const tables = Lexer.lex(page)
  .filter(({ type }) => type === "table")
  .map(({ header, rows }) => [header, ...rows].map((row) => row.map(({ text }) => text)));
const headed = (corner) => tables.filter((rows) => rows[0][0].startsWith(corner));
const quoted = (text) => [...text.matchAll(/`(.*?)`/g)].map((match) => match[1]);
const examplesIn = (rows) =>
  rows.slice(1).flatMap(([typed, meaning]) => quoted(typed).map((text) => [text, meaning]));

const [down, across, untidy, firstForm] = headed("Maximize");
const [numbers, relations] = headed("Typed");
const clean = readTable(grid(CHAIRS)).model;

test.each(Object.entries({ down, across, untidy }))("the table %s is the example", (_, rows) => {
  expect(readTable(rows).model).toEqual(clean);
});

test("the first form is the example in case 1(i)", () => {
  const { numerator, denominator } = clean.objective;
  expect(readTable(firstForm).model.objective).toEqual({
    form: "ends",
    low: { numerator: numerator.low, denominator: denominator.high },
    high: { numerator: numerator.high, denominator: denominator.low },
  });
});

test.each(
  headed("Low end")[0]
    .slice(1)
    .map((row) => row.flatMap(quoted)),
)("%s and %s are known, also with the high end first", (low, high) => {
  const range = grid(CHAIRS.replace("Profit low|Profit high", `${low}|${high}`));
  const swapped = range.map(([name, first, second, ...rest]) => [name, second, first, ...rest]);
  expect(figuresOf(swapped)).toEqual(figuresOf(grid(CHAIRS)));
});

test.each(examplesIn(numbers))("%s is read as: %s", (text, meaning) => {
  const [low, high = low] = meaning.split(" to ").map(Number);
  expect(parseInterval(text)).toEqual(meaning === "Refused" ? null : { low, high });
});

test.each(examplesIn(relations))("the relation %s is %s", (text, meaning) => {
  const { constraints } = readTable(grid(CHAIRS.replaceAll("<=", text))).model;
  expect(constraints.map(({ relation }) => relation)).toEqual([meaning, meaning]);
});
