const { formatAddress } = require("../../src/sheet/grid/address.ts");
const { indexIn } = require("./style-sheet");
const { MAIN, counted, element, escape } = require("./xml");

const PIXELS_PER_CHARACTER = 7;
const ROW_POINTS = 18;
const cellAddress = ({ row, column }) => formatAddress({ row, column, rows: 1, columns: 1 });

/** The sheet as sparse rows of { value, style, formula, isSpilled }. */
function layOut({ values, styles, formulas }) {
  const rows = [];
  const cellAt = (row, column) => ((rows[row] ??= [])[column] ??= { style: {} });
  const eachOf = (grid, { row, column }, change) =>
    grid.forEach((cells, i) =>
      cells.forEach((value, j) => value !== null && change(cellAt(row + i, column + j), value)),
    );

  eachOf(values, { row: 0, column: 0 }, (cell, value) => (cell.value = value));
  for (const { area, style } of styles) {
    const { lineBelow, ...rest } = style;
    const grid = Array.from({ length: area.rows }, (_, row) =>
      Array(area.columns).fill(lineBelow && row === area.rows - 1 ? style : rest),
    );
    eachOf(grid, area, (cell, own) => Object.assign(cell.style, own));
  }
  for (const { row, column, formula, saved } of formulas) {
    eachOf(saved, { row, column }, (cell, value) =>
      Object.assign(cell, { value, isSpilled: true }),
    );
    const ref = formatAddress({ row, column, rows: saved.length, columns: saved[0].length });
    // Excel stores an add-in's function under this name. Under its own, it would stay #NAME?.
    const stored = formula.slice(1).replaceAll("IVLFP.", "_xldudf_IVLFP_");
    cellAt(row, column).formula = element("f", { t: "array", ref }, escape(stored));
  }
  return rows;
}

function cellXml(position, { value, style, formula, isSpilled }, { styleSheet, strings }) {
  const type = typeof value !== "string" ? undefined : isSpilled ? "str" : "s";
  const stored = type === "s" ? indexIn(strings, value) : value;
  return element(
    "c",
    // cm points at the metadata that marks a dynamic array.
    { r: cellAddress(position), s: styleSheet.indexOf(style), t: type, cm: formula && 1 },
    formula,
    value !== undefined && element("v", {}, escape(stored)),
  );
}

/** Takes a SheetContent whose formulas each have their `saved` cells. */
function worksheetXml(sheet, isFirst, shared) {
  const active = cellAddress(sheet.activeCell);
  const view = element(
    "sheetView",
    { tabSelected: isFirst ? 1 : undefined, workbookViewId: 0 },
    element("selection", { activeCell: active, sqref: active }),
  );
  const column = (pixels, i) =>
    element("col", {
      min: i + 1,
      max: i + 1,
      width: (pixels / PIXELS_PER_CHARACTER).toFixed(2),
      customWidth: 1,
    });
  const rowXml = (cells, row) =>
    element(
      "row",
      { r: row + 1, ht: ROW_POINTS, customHeight: 1 },
      cells.map((cell, column) => cellXml({ row, column }, cell, shared)),
    );
  const dropDown = ({ area, choices }) =>
    element(
      "dataValidation",
      { type: "list", allowBlank: 1, sqref: formatAddress(area) },
      element("formula1", {}, escape(`"${choices.join(",")}"`)),
    );
  return element(
    "worksheet",
    { xmlns: MAIN },
    '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
    element("sheetViews", {}, view),
    element("cols", {}, sheet.columnWidths.map(column)),
    element("sheetData", {}, layOut(sheet).map(rowXml)),
    counted("dataValidations", sheet.dropDowns.map(dropDown)),
    '<pageSetup orientation="landscape" fitToHeight="0"/>',
  );
}

module.exports = { worksheetXml };
