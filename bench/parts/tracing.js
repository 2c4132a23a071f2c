// Importing a model from formulas, in solves of the table that it gives.
const { asBook } = require("../../src/files/as-book");
const { importModel } = require("../../src/formula/import/import-model");
const { outlineOf } = require("../../src/formula/import/outline");
const { emptySetUp } = require("../../src/formula/import/set-up");
const { traceModel } = require("../../src/formula/import/traced-model");
const { columnLetters } = require("../../src/grid/address");
const { figure, printHeader, printRow } = require("../print");
const { leastMs, timeJob } = require("../timing");

/** @import { Engine } from "../../src/lp/engine" */
/** @import { SetUp } from "../../src/formula/import/set-up" */
/** @typedef {string | number | null | { formula: string, value: number }} Entry */
/** @typedef {{ rows: Entry[][], setUp: Partial<SetUp> }} Sheet */

/**
 * @template Item
 * @param {number} length
 * @param {(index: number) => Item} item
 */
const list = (length, item) => Array.from({ length }, (_, index) => item(index));

/**
 * A grid of costs above a grid of shipments, with a total for each row and column.
 * @param {number} plants
 * @param {number} shops
 * @returns {Sheet}
 */
function transport(plants, shops) {
  const [last, sent, stock] = [0, 1, 2].map((step) => columnLetters(shops + step));
  const [top, bottom] = [plants + 3, 2 * plants + 2];
  const header = [null, ...list(shops, (j) => `Shop ${j + 1}`)];
  const shipments = `B${top}:${last}${bottom}`;
  /** @param {string} formula */
  const zero = (formula) => ({ formula, value: 0 });
  const rows = [
    header,
    ...list(plants, (i) => [
      `Plant ${i + 1}`,
      ...list(shops, (j) => 1 + ((i * 37 + j * 91 + i * j * 13) % 97)),
    ]),
    header,
    ...list(plants, (i) => [
      `Plant ${i + 1}`,
      ...list(shops, () => 0),
      zero(`SUM(B${top + i}:${last}${top + i})`),
      Math.ceil((30 * shops) / plants) + (i % 7),
    ]),
    [
      "Received",
      ...list(shops, (j) =>
        zero(`SUM(${columnLetters(j + 1)}${top}:${columnLetters(j + 1)}${bottom})`),
      ),
    ],
    ["Demand", ...list(shops, (j) => 20 + (j % 11))],
    ["Cost", zero(`SUMPRODUCT(B2:${last}${plants + 1},${shipments})`)],
  ];
  /** @type {SetUp["constraints"]} */
  const constraints = [
    {
      left: `${sent}${top}:${sent}${bottom}`,
      relation: "<=",
      right: `${stock}${top}:${stock}${bottom}`,
    },
    {
      left: `B${bottom + 1}:${last}${bottom + 1}`,
      relation: ">=",
      right: `B${bottom + 2}:${last}${bottom + 2}`,
    },
  ];
  return { rows, setUp: { objective: `B${bottom + 3}`, changing: shipments, constraints } };
}

/**
 * Each period's stock is the last one's, plus what is made, less the demand.
 * @param {number} periods
 * @returns {Sheet}
 */
function stockChain(periods) {
  const [holding, end] = [0.5, periods + 2];
  let [stock, cost] = [10, 0];
  const lines = list(periods, (t) => {
    const [row, demand, price] = [t + 3, 20 + ((t * 7) % 23), 4 + (t % 3)];
    stock += 32 - demand;
    const own = 32 * price + holding * stock;
    cost += own;
    return [
      ...[`Week ${t + 1}`, 32, demand, price],
      { formula: `E${row - 1}+B${row}-C${row}`, value: stock },
      { formula: `B${row}*D${row}+$F$2*E${row}`, value: own },
    ];
  });
  const rows = [
    ["Week", "Make", "Demand", "Price", "Stock", "Cost"],
    ["Start", null, null, null, 10, holding],
    ...lines,
    ["Total cost", { formula: `SUM(F3:F${end})`, value: cost }],
  ];
  /** @type {SetUp["constraints"]} */
  const constraints = [
    { left: `E3:E${end}`, relation: ">=", right: "0" },
    { left: `B3:B${end}`, relation: "<=", right: "45" },
  ];
  return { rows, setUp: { objective: `B${end + 1}`, changing: `B3:B${end}`, constraints } };
}

/** @param {Sheet["rows"]} rows */
function bookOf(rows) {
  const values = rows.map((row) =>
    row.map((entry) => (typeof entry === "object" && entry ? entry.value : entry)),
  );
  const formulas = rows.flatMap((entries, row) =>
    entries.flatMap((entry, column) =>
      typeof entry === "object" && entry
        ? { row, column, formula: entry.formula, spill: null, hasValue: true }
        : [],
    ),
  );
  const sheet = {
    name: "Plan",
    hidden: false,
    values,
    formulas,
    styles: [],
    merges: [],
    columnWidths: [],
  };
  return asBook({ sheets: [sheet], names: [], tables: [], dayZero: 0 });
}

/** @param {Engine} engine */
function run(engine) {
  const sheets = {
    "Transport, 500 variables": transport(20, 25),
    "Transport, 2,000 variables": transport(40, 50),
    "Stock chain, 250 periods": stockChain(250),
    "Stock chain, 500 periods": stockChain(500),
  };
  printHeader("From formulas", "Solve ms", "Trace ms", "Solves", "Import ms", "Solves", "Result");
  for (const [name, sheet] of Object.entries(sheets)) {
    const book = bookOf(sheet.rows);
    /** @type {SetUp} */
    const setUp = { ...emptySetUp("Plan"), goal: "min", ...sheet.setUp };
    // The trace ends with every coefficient and name. The import also writes and rereads the table.
    const trace = leastMs(() => outlineOf(traceModel(book, setUp), setUp));
    const whole = leastMs(() => importModel(book, setUp).formulas);
    const { ms, status } = timeJob(engine, "solve", [
      importModel(book, setUp).table.grid,
      null,
      null,
    ]);
    printRow(name, ...[ms, trace, trace / ms, whole, whole / ms].map(figure), status);
  }
}

module.exports = { run };
