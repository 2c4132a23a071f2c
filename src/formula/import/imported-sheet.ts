// The sheet that an import adds: a model's sheet whose figures are formulas.
import { formatAddress } from "../../grid/address";
import { cellArea } from "../../grid/areas";
import type { Position, SheetCell } from "../../grid/cells";
import { modelSheet } from "../../templates/model-sheet";
import {
  type SheetContent,
  SHOWS_NOTHING,
  SPREAD_HEADER,
  spreadAreas,
  STYLES,
} from "../../grid/sheet-content";
import type { Formulas } from "./formulas";
import { pointerTo } from "./record";
import type { LiveTable } from "./table";

const WIDEST_CORNER = 460;
/** In pixels, for a letter in bold and for the drop-down's arrow. */
const [LETTER, ARROW] = [7.5, 30];

export function importedSheet(
  name: string,
  { grid }: LiveTable,
  { written, guards, notes }: Formulas,
  origin: { readonly first: SheetCell; readonly record: string },
): SheetContent {
  const shown = [
    `The figures are formulas that follow the sheet ${origin.first.sheet}. Edit them there.`,
    `Type how uncertain each estimate is under ${SPREAD_HEADER}, and the result becomes an interval.`,
    ...notes,
  ];
  const hidden = ["", origin.record, ...guards.map(() => "")];
  const sheet = modelSheet(name, grid, [...shown, ...hidden]);
  const values = sheet.values.map((row) => [...row]);
  const recordRow = values.findIndex((row) => row.includes(origin.record));
  const column = values[recordRow].indexOf(origin.record);

  const texts = new Map(
    written.map(({ row, column, text, places }) => [
      `${row} ${column}`,
      { row, column, text: places === null ? text : `ROUND(${text},${places})` },
    ]),
  );
  if (guards.length > 0) {
    // In the table itself, so that every function on it stops, whether or not the pane is open.
    const row = grid.length - 3;
    const cells = formatAddress({ row: recordRow + 1, column, rows: guards.length, columns: 1 });
    const own = texts.get(`${row} 1`)?.text ?? grid[row][1];
    texts.set(`${row} 1`, { row, column: 1, text: `IF(MIN(${cells})=1,${own},"Import again")` });
  }
  const formulas: (Position & { formula: string })[] = [
    ...[...texts.values()].map(({ row, column, text }) => ({ row, column, formula: `=${text}` })),
    { row: recordRow - 1, column, formula: pointerTo(origin.first) },
    ...guards.map((guard, i) => ({ row: recordRow + 1 + i, column, formula: `=${guard}` })),
  ];
  // The figures keep their values, for whatever reads the sheet before it is first calculated.
  for (const { row, column } of formulas.slice(texts.size)) values[row][column] = null;

  const corner = Math.min(WIDEST_CORNER, Math.ceil(String(grid[0][0]).length * LETTER) + ARROW);
  return {
    ...sheet,
    values,
    formulas: [...formulas.map((each) => ({ ...each, spill: cellArea(each) })), ...sheet.formulas],
    styles: [
      ...sheet.styles,
      ...spreadAreas(grid, {
        row: 0,
        column: 0,
        rows: grid.length - 2,
        columns: grid[0].length,
      }).map((area) => ({
        area,
        style: { ...STYLES.spread, fill: "#FFF9E5", color: "#242424" },
      })),
      {
        area: { row: recordRow - 1, column, rows: hidden.length, columns: 1 },
        style: { numberFormat: SHOWS_NOTHING },
      },
    ],
    columnWidths: sheet.columnWidths.map((width, at) =>
      at === 0 ? Math.max(width, corner) : width,
    ),
    dropDowns: sheet.dropDowns.filter(({ area }) => area.row > 0 || !texts.has("0 0")),
  };
}
