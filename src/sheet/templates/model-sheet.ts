import { formatAddress } from "../grid/address";
import type { Area, Grid } from "../grid/cells";
import { STYLES, widthFor, type SheetContent } from "./sheet-content";
import { ROWS_ABOVE_PLAN } from "../jobs/result-shape";

/** A model in the standard layout: headers, the variables, then Fixed, Relation and Limit. */
export type StandardTable = readonly (readonly (number | string | null)[])[];

const ROWS_BELOW_VARIABLES = 3;
const MOST_VARIABLES_ABOVE_RESULT = 15;

function dropDownsFor(table: StandardTable): SheetContent["dropDowns"] {
  const variables = table.length - 1 - ROWS_BELOW_VARIABLES;
  const relationRow = table.length - 2;
  const firstConstraint = table[relationRow].findIndex((cell, column) => column > 0 && cell);
  const constraints = table[relationRow].filter(Boolean).length - 1;
  return [
    { area: { row: 0, column: 0, rows: 1, columns: 1 }, choices: ["Maximize", "Minimize"] },
    {
      area: { row: relationRow, column: firstConstraint, rows: 1, columns: constraints },
      choices: ["<=", ">=", "="],
    },
    {
      area: { row: 1, column: table[0].indexOf("Type"), rows: variables, columns: 1 },
      choices: ["continuous", "integer", "binary"],
    },
  ].filter(({ area }) => area.column >= 0);
}

function stylesFor(whole: Area, result: Area, notes: Area): SheetContent["styles"] {
  return [
    { area: { ...whole, columns: 1 }, style: STYLES.label },
    { area: { ...whole, column: 1, columns: whole.columns - 1 }, style: { align: "right" } },
    { area: { ...whole, rows: 1 }, style: STYLES.header },
    { area: { ...whole, row: whole.rows - 2, rows: 2 }, style: STYLES.shaded },
    { area: whole, style: STYLES.lastRow },
    { area: { ...result, rows: ROWS_ABOVE_PLAN }, style: STYLES.result },
    { area: { ...result, rows: ROWS_ABOVE_PLAN, columns: 1 }, style: STYLES.label },
    { area: { ...result, column: result.column + 1, columns: 1 }, style: { align: "right" } },
    { area: notes, style: STYLES.note },
  ];
}

/** The table from A1, with its SOLVE formula and, beside that, a line of notes in each row. */
export function modelSheet(
  name: string,
  table: StandardTable,
  notes: readonly string[],
): SheetContent {
  const whole = { row: 0, column: 0, rows: table.length, columns: table[0].length };
  const variables = whole.rows - 1 - ROWS_BELOW_VARIABLES;
  const anchor =
    variables <= MOST_VARIABLES_ABOVE_RESULT
      ? { row: whole.rows + 1, column: 0 }
      : { row: 0, column: whole.columns + 1 };
  const spill = { ...anchor, rows: ROWS_ABOVE_PLAN + variables, columns: 2 };
  const noteArea = { row: anchor.row, column: anchor.column + 3, rows: notes.length, columns: 1 };

  const values = Array.from({ length: Math.max(whole.rows, anchor.row + notes.length) }, (_, row) =>
    Array.from(
      { length: Math.max(whole.columns, noteArea.column + 1) },
      (_, column) => table[row]?.[column] ?? null,
    ),
  );
  notes.forEach((note, line) => (values[noteArea.row + line][noteArea.column] = note));

  const columnWidths = values[0].map((_, column) => {
    const texts = table.map((row) => row[column] ?? null);
    return widthFor(texts, column === anchor.column ? 200 : column === anchor.column + 1 ? 96 : 64);
  });

  return {
    name,
    values,
    formulas: [{ ...anchor, spill, formula: `=IVLFP.SOLVE(${formatAddress(whole)})` }],
    styles: stylesFor(whole, spill, noteArea),
    columnWidths,
    dropDowns: dropDownsFor(table),
    charts: [],
    activeCell: anchor,
  };
}

/** An empty model. It has no sample figures, since one left in by mistake would change the answer. */
export function newModelSheet(variables: number, constraints: number): SheetContent {
  const each = <Value>(count: number, value: (number: number) => Value): Value[] =>
    Array.from({ length: count }, (_, index) => value(index + 1));
  const ratio = each(4, () => null);
  const uses = each(constraints, () => null);
  const bounds = each(3, () => null);
  const table = [
    [
      ...["Maximize", "Profit low", "Profit high", "Cost low", "Cost high"],
      ...each(constraints, (number) => `Resource ${number}`),
      ...["Min", "Max", "Type"],
    ],
    ...each(variables, (number) => [`Item ${number}`, ...ratio, ...uses, 0, "none", "continuous"]),
    ["Fixed", ...ratio, ...uses, ...bounds],
    ["Relation", ...ratio, ...each(constraints, () => "<="), ...bounds],
    ["Limit", ...ratio, ...uses, ...bounds],
  ];
  const notes = [
    "Rename the items, the resources, Profit and Cost as you like.",
    "For one unit of each item, type a low and a high estimate and what it uses.",
    "Fixed holds the amounts that no plan changes. An empty cell counts as 0.",
  ];
  return { ...modelSheet("Model", table, notes), activeCell: { row: 1, column: 1 } };
}

/** How far a new model's items have their estimates. Any other table counts as full. */
export function fillingOf(grid: Grid): "empty" | "begun" | "full" {
  const labels = grid.slice(-ROWS_BELOW_VARIABLES).map(([label]) => label);
  const frame = [...(grid[0] ?? []).slice(-3), ...labels].join();
  if (frame !== "Min,Max,Type,Fixed,Relation,Limit") return "full";
  const isBlank = (row: Grid[number]): boolean =>
    row.slice(1, 5).every((cell) => (cell ?? "") === "");
  if (grid.slice(1).every(isBlank)) return "empty";
  return grid.slice(1, -ROWS_BELOW_VARIABLES).some(isBlank) ? "begun" : "full";
}
