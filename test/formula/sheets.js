const { asBook } = require("../../src/files/as-book");
const { importModel } = require("../../src/formula/import/import-model");
const { emptySetUp } = require("../../src/formula/import/set-up");
const { importedSheet } = require("../../src/formula/view/imported-sheet");
const { cellArea } = require("../../src/grid/areas");
const { calculate } = require("./calculator");

const isFormula = (entry) => typeof entry === "string" && /^=./.test(entry);

/** Rows from lines of cells between bars. */
function rowsOf(text) {
  const cell = (typed) =>
    typed === "" ? null : Number.isNaN(Number(typed)) ? typed : Number(typed);
  return text.split("\n").map((line) => line.trim().split("|").map(cell));
}

/** A workbook as a file gives it, with every formula taken as an array formula of one cell. */
function fileOf(
  sheets,
  { values = calculate(sheets), names = [], tables = [], isArray = true, hiddenRows = [] } = {},
) {
  const sheet = ([name, rows]) => ({
    name,
    hidden: false,
    values: values[name],
    formulas: rows.flatMap((cells, row) =>
      cells.flatMap((formula, column) => {
        const spill = isArray ? cellArea({ row, column }) : null;
        return isFormula(formula) ? { row, column, formula, spill, hasValue: true } : [];
      }),
    ),
    layout: { hiddenRows },
    styles: [],
    merges: [],
    columnWidths: [],
  });
  return { sheets: Object.entries(sheets).map(sheet), names, tables, dayZero: 0 };
}

/** Constraints are given as "E6 <= G6" or "B3:D3 int". */
function setUpOf({ limits = [], ...parts }) {
  const constraints = limits.map((text) => {
    const [, left, relation, right] = /^(.*?) (<=|>=|=|int|bin|dif) ?(.*)$/.exec(text);
    return { left, relation, right };
  });
  return { ...emptySetUp("Plan"), constraints, ...parts };
}

function importOf(sheets, parts, options) {
  const imported = importModel(asBook(fileOf(sheets, options)), setUpOf(parts));
  const notes = [...imported.notes, ...imported.formulas.notes];
  return {
    ...imported,
    notes,
    grid: imported.table.grid,
    content: importedSheet(imported, "Model"),
  };
}

/** What is typed on the imported sheet, but for IVLFP's formulas and the record. */
function typedOn({ values, formulas }) {
  const rows = values.map((row) => [...row]);
  for (const { row, column, formula } of formulas) {
    if (!formula.includes("IVLFP")) rows[row][column] = formula;
  }
  return rows;
}

const MIX = `Product mix
  |Basic|Plus|Deluxe
  Units|4|3|2
  Price|20|31|44
  Unit cost|12|17|30
  Hours|1|3|2|=SUMPRODUCT(B6:D6,B3:D3)|<=|90
  Orders|50|20|25
  Overhead|200
  Revenue|=SUMPRODUCT(B4:D4,B3:D3)
  Cost|=B8+SUMPRODUCT(B5:D5,B3:D3)
  Profit|=B9-B10
  Result|=B11/B10`;
const MIX_SET_UP = {
  objective: "B12",
  changing: "B3:D3",
  limits: ["E6 <= G6", "B3:D3 <= B7:D7", "B3 >= 1"],
};

module.exports = { fileOf, importOf, MIX, MIX_SET_UP, rowsOf, setUpOf, typedOn };
