// The sheet that an import adds: a model's sheet whose figures are formulas, and its record.
import { cellArea, usedArea } from "../../grid/areas";
import { type SheetContent, SPREAD_HEADER, spreadAreas, STYLES } from "../../grid/sheet-content";
import { modelSheet } from "../../templates/model-sheet";
import { NOTES_OFFSET, resultAnchor, withSpareLines } from "../../templates/result-block";
import type { Import } from "../import/import-model";
import { recordedLines } from "./lines";
import { type ImportRecord, recordFormulas } from "./record";

const NOTES = [
  "The figures are formulas that follow your own sheet. Edit them there.",
  `Type here what is uncertain, under ${SPREAD_HEADER} or beside an input, and any Min or Max.`,
];
const TO_FILL = { fill: "#FFF9E5", color: "#242424" };

/** The record's formulas. The first also shows where the table is not live. */
export function recordFor(record: ImportRecord, notes: readonly string[]): string[] {
  return recordFormulas(
    record,
    ["This cell remembers the import. Leave it in place.", ...notes].join(" "),
  );
}

export function importedSheet(imported: Import, name: string): SheetContent {
  const { setUp, solver, table, formulas } = imported;
  const { grid, rows } = table;
  const corner = { sheet: name, row: 0, column: 0 };
  const record = recordFor(
    { setUp, solver, corner, ...recordedLines(imported), ownPlan: [] },
    formulas.notes,
  );
  // Never beside the table, where deleting one of its rows would take the record along.
  const range = withSpareLines(usedArea(grid));
  const anchor = resultAnchor(range, range);
  const isBeside = anchor.row === 0;
  const sheet = modelSheet(name, grid, [...NOTES, ...(isBeside ? [] : record.map(() => ""))]);
  const [top, column] = isBeside
    ? [range.rows + 2, 0]
    : [anchor.row + NOTES.length, anchor.column + NOTES_OFFSET];
  const own = [
    ...formulas.texts.flatMap((texts, row) =>
      texts.flatMap((formula, column) => ({ row, column, formula: formula! })),
    ),
    ...record.map((formula, i) => ({ row: top + i, column, formula })),
  ];
  const estimates = {
    ...corner,
    rows: rows.findIndex(({ kind }) => kind === "Relation"),
    columns: grid[0].length,
  };
  return {
    ...sheet,
    // The figures keep their values, for whatever reads the sheet before it is first calculated.
    formulas: [...own.map((each) => ({ ...each, spill: cellArea(each) })), ...sheet.formulas],
    styles: [
      ...sheet.styles,
      ...spreadAreas(grid, estimates).map((area) => ({
        area,
        style: { ...STYLES.spread, ...TO_FILL },
      })),
      ...rows.flatMap(({ kind }, row) =>
        kind === "input" ? { area: { row, column: 1, rows: 1, columns: 2 }, style: TO_FILL } : [],
      ),
      { area: cellArea({ row: top, column }), style: STYLES.note },
    ],
    dropDowns: sheet.dropDowns.filter(({ area }) => area.row > 0 || !formulas.texts[0][0]),
  };
}
