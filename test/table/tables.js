const { reduce } = require("../../src/reduce/reduce");
const { readTable } = require("../../src/table/read/read-table");

/** A range from lines of cells between bars. Short lines are filled up with empty cells. */
function grid(text) {
  const cellOf = (cell) =>
    cell === "" ? null : /^-?\d+(\.\d+)?$/.test(cell) ? Number(cell) : cell;
  const rows = text.split("\n").map((line) => line.split("|").map((cell) => cellOf(cell.trim())));
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => [...row, ...Array(width - row.length).fill(null)]);
}

const CHAIRS = `Maximize|Profit low|Profit high|Cost low|Cost high|Material|Mix
Chairs|3|5|0.5|2|1|-1
Tables|1|4|1|2|3|2
Fixed|7|11|4|6||
Relation|||||<=|<=
Limit|||||30|5`;

/** The example with more columns, each given as its cells between bars. */
function withColumns(...columns) {
  const cellsAt = (row) => columns.map((cells) => cells.split("|")[row] ?? "");
  return CHAIRS.split("\n")
    .map((line, row) => [line, ...cellsAt(row)].join("|"))
    .join("\n");
}

const transpose = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
const withEmptyAs = (empty, rows) => rows.map((row) => row.map((cell) => cell ?? empty));

const readModel = (range, options) => reduce(readTable(range, options).statement).model;

/** A model without its names. */
function figuresOf(range, options) {
  const model = readModel(range, options);
  return JSON.parse(JSON.stringify(model, (key, value) => (key === "name" ? undefined : value)));
}

function failureOf(attempt) {
  try {
    attempt();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was refused.");
}

module.exports = {
  CHAIRS,
  failureOf,
  figuresOf,
  grid,
  readModel,
  transpose,
  withColumns,
  withEmptyAs,
};
