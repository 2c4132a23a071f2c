// A model as a Solver user would build it, for trying the import without a file.
import { parseAddress } from "../../grid/address";
import { cellArea } from "../../grid/areas";
import type { Area } from "../../grid/cells";
import { type SheetContent, STYLES } from "../../grid/sheet-content";
import { emptySetUp, type SetUp, solverNames } from "./set-up";

const NAME = "Roastery";
const _ = null;

const CELLS = [
  ["Coffee roastery: one week", _, _, _, _, _, _],
  ["Built from formulas, with a Solver set-up. The figures are invented.", _, _, _, _, _, _],
  [_, "House blend", "Espresso", "Single origin", "Used", _, "Available"],
  ["Bags to roast", 200, 150, 50, _, _, _],
  ["Price", 9, 12, 17, _, _, _],
  ["Cost of a bag", 6, 7, 11, _, _, _],
  ["Roaster minutes", 2, 4, 5, "=SUMPRODUCT(B7:D7,B4:D4)", "<=", 1500],
  ["Packing minutes", 1, 1, 2, "=SUMPRODUCT(B8:D8,B4:D4)", "<=", 600],
  ["Most that sells", 400, 220, 120, _, _, _],
  [_, _, _, _, _, _, _],
  ["Rent", 700, _, _, _, _, _],
  ["Revenue", "=SUMPRODUCT(B5:D5,B4:D4)", _, _, _, _, _],
  ["Cost", "=B11+SUMPRODUCT(B6:D6,B4:D4)", _, _, _, _, _],
  ["Profit", "=B12-B13", _, _, _, _, _],
  ["ROI", "=B14/B13", _, _, _, _, _],
];

const SET_UP: SetUp = {
  ...emptySetUp(NAME),
  objective: "B15",
  changing: "B4:D4",
  constraints: [
    { left: "E7:E8", relation: "<=", right: "G7:G8" },
    { left: "B4:D4", relation: "<=", right: "B9:D9" },
  ],
};

const isFormula = (cell: unknown): cell is string =>
  typeof cell === "string" && cell.startsWith("=");
const area = (address: string): Area => parseAddress(address)!;

/** `name` is one that the workbook does not have yet, since Solver's names spell it. */
export function formulaExampleSheet(name: string): SheetContent {
  return {
    name,
    values: CELLS.map((cells) => cells.map((cell) => (isFormula(cell) ? null : cell))),
    formulas: CELLS.flatMap((cells, row) =>
      cells.flatMap((formula, column) =>
        isFormula(formula) ? { row, column, formula, spill: cellArea({ row, column }) } : [],
      ),
    ),
    styles: [
      { area: area("A1"), style: STYLES.title },
      { area: area("A2"), style: STYLES.note },
      { area: area("A4:A15"), style: STYLES.label },
      { area: area("B3:G15"), style: { align: "right" } },
      { area: area("A3:G3"), style: STYLES.header },
      { area: area("B4:D4"), style: STYLES.result },
      { area: area("A9:G9"), style: STYLES.lastRow },
      { area: area("B15"), style: { ...STYLES.result, bold: true, numberFormat: "0.0%" } },
    ],
    columnWidths: [140, 104, 104, 104, 72, 40, 80],
    dropDowns: [],
    charts: [],
    names: solverNames({ ...SET_UP, sheet: name }),
    activeCell: { row: 14, column: 1 },
  };
}

export const FORMULA_EXAMPLE = {
  name: NAME,
  summary: "ROI built from formulas, with a Solver set-up to import",
  content: formulaExampleSheet(NAME),
  setUp: SET_UP,
} as const;
