import { quoteText } from "../formula/syntax";
import { formatAddress } from "../grid/address";
import { cellsOf, cover, overlap, usedArea } from "../grid/areas";
import type { Area, Cell, Grid } from "../grid/cells";
import { type SheetContent, spreadAreas, STYLES, widthFor } from "../grid/sheet-content";
import {
  RESULT_WIDTHS,
  resultAnchor,
  resultBlock,
  spareLines,
  withSpareLines,
  withTexts,
} from "../templates/result-block";
import type { FileDropDown, SheetLayout } from "./file-book";
import type { StyledArea } from "./file-style";

/** A sheet to add or to save. It may hold all that files and links have. */
export interface NewSheet extends Omit<SheetContent, "values" | "styles" | "dropDowns"> {
  readonly values: Grid;
  readonly styles: readonly StyledArea[];
  readonly dropDowns: readonly FileDropDown[];
  readonly merges?: readonly Area[];
  readonly hidden?: boolean;
  readonly layout?: SheetLayout;
  /** Formulas that cannot be calculated here. `values` has their saved results. */
  readonly frozen?: readonly (Area & { readonly formula: string })[];
}

const ROWS_THAT_SET_WIDTHS = 200;
const LEAST_WIDTH = 72;

const isFilled = (cell: Cell): boolean => (cell ?? "") !== "";

/** A sheet's `layout`, with what its other fields ask for. */
export function layoutOf({ layout, print, rowHeights, freeze }: NewSheet): SheetLayout {
  const setUp = print && { breaks: print.breaksBefore, area: print.area };
  return {
    ...layout,
    ...(rowHeights && { rowHeights }),
    ...(freeze && { frozenAt: { row: freeze.rows, column: freeze.columns } }),
    ...(setUp && {
      hidesGridlines: true,
      print: { isLandscape: false, fitsWidth: true, ...setUp },
    }),
  };
}

/** The cells from A1, in columns wide enough for their text. */
export function plainSheet(name: string, values: Grid): NewSheet {
  const top = values.slice(0, ROWS_THAT_SET_WIDTHS);
  const columnWidths = Array.from({ length: usedArea(values).columns }, (_, column) => {
    // Text with nothing to its right runs on, as a title or a note does.
    const texts = top.map((row) =>
      typeof row[column] === "string" && isFilled(row[column + 1] ?? row[column - 1])
        ? row[column]
        : null,
    );
    return widthFor(texts, LEAST_WIDTH);
  });
  const activeCell = { row: 0, column: 0 };
  const nothing = { formulas: [], styles: [], dropDowns: [], charts: [] };
  return { name, values, columnWidths, activeCell, ...nothing };
}

function literal(cell: Cell): string {
  if (cell === null || cell === undefined) return "";
  if (typeof cell === "object") return "NA()";
  return typeof cell === "string" ? quoteText(cell) : `${cell}`.toUpperCase();
}

/** Marks the headers, where the table plainly begins with them. */
function tableStyles(values: Grid, model: Area): NewSheet["styles"] {
  const headers = values[model.row].slice(model.column, model.column + model.columns);
  if (!headers.every((cell) => typeof cell === "string" && cell !== "")) return [];
  const firstRow = { ...model, rows: 1 };
  const figureHeaders = { ...firstRow, column: model.column + 1, columns: model.columns - 1 };
  return [
    { area: { ...model, columns: 1 }, style: STYLES.label },
    { area: firstRow, style: STYLES.header },
    { area: figureHeaders, style: { align: "right" } },
    { area: model, style: STYLES.lastRow },
    ...spreadAreas(values, model).map((area) => ({ area, style: STYLES.spread })),
  ];
}

/** A link's cells may end in spare lines, which must not be added twice. */
function filledPart(values: Grid, area: Area): Area {
  const lengths = cellsOf(values, area).map((row) => row.map(isFilled).lastIndexOf(true) + 1);
  const columns = lengths.reduce((most, length) => Math.max(most, length), 1);
  return { ...area, rows: lengths.map(Boolean).lastIndexOf(true) + 1 || 1, columns };
}

/** Adds SOLVE and CHECK for the model, clear of all the sheet's cells, and selects the first. */
export function withSolve(sheet: NewSheet, model: Area, goal: Cell, caution: Cell): NewSheet {
  const table = filledPart(sheet.values, model);
  const isFree = spareLines(table).every(
    (line) =>
      !cellsOf(sheet.values, line).flat().some(isFilled) &&
      !sheet.formulas.some(({ spill }) => overlap(spill, line)),
  );
  const range = isFree ? withSpareLines(table) : model;
  const anchor = resultAnchor(range, cover(range, usedArea(sheet.values)));
  const result = resultBlock(anchor, [formatAddress(range), literal(goal), literal(caution)], 0);
  const columnWidths = Array.from(
    { length: Math.max(sheet.columnWidths.length, anchor.column + RESULT_WIDTHS.length) },
    (_, column) =>
      Math.max(
        sheet.columnWidths[column] ?? LEAST_WIDTH,
        RESULT_WIDTHS[column - anchor.column] ?? 0,
      ),
  );
  return {
    ...sheet,
    values: withTexts(sheet.values, result),
    columnWidths,
    formulas: [...sheet.formulas, ...result.formulas],
    styles: [
      ...(sheet.styles.length === 0 ? tableStyles(sheet.values, table) : sheet.styles),
      ...result.styles,
    ],
    activeCell: anchor,
  };
}
