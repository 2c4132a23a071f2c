import { formatAddress } from "../grid/address";
import { usedArea } from "../grid/areas";
import type { Area, Grid } from "../grid/cells";
import { formatList } from "../grid/format";
import { STYLES, widthFor, type SheetContent } from "../grid/sheet-content";
import { isItemColumn, roleOfHeader } from "../table/roles/roles";
import { boundColumns, writeTable } from "../table/write/write-table";
import {
  RESULT_WIDTHS,
  resultAnchor,
  resultBlock,
  withSpareLines,
  sheetValues,
} from "./result-block";

/** A model in the standard layout: headers, the variables, Fixed, Relation, Limit, any inputs. */
export type StandardTable = readonly (readonly (number | string | null)[])[];

export type ObjectiveChoice = "ratio" | "roi" | "margin" | "total";

interface ObjectiveTemplate {
  readonly key: ObjectiveChoice;
  readonly label: string;
  readonly formula: string;
  readonly corner: string;
  readonly quantities: readonly string[];
}

/** What a new model can optimise. The first is the default. */
export const OBJECTIVE_CHOICES: readonly ObjectiveTemplate[] = [
  {
    key: "ratio",
    label: "A ratio",
    formula: "Profit / Cost",
    corner: "Maximize",
    quantities: ["Profit", "Cost"],
  },
  {
    key: "roi",
    label: "ROI",
    formula: "(Revenue − Cost) / Cost",
    corner: "Maximize ROI = (Revenue - Cost) / Cost",
    quantities: ["Revenue", "Cost"],
  },
  {
    key: "margin",
    label: "Margin",
    formula: "(Revenue − Cost) / Revenue",
    corner: "Maximize Margin = (Revenue - Cost) / Revenue",
    quantities: ["Revenue", "Cost"],
  },
  {
    key: "total",
    label: "A single total",
    formula: "Profit",
    corner: "Maximize",
    quantities: ["Profit"],
  },
];

const RELATIONS = ["<=", ">=", "=", "between", "average <=", "average >=", "average ="];
const TYPES = ["continuous", "integer", "binary"];
const BOUND_HEADERS = ["Min", "Max", "Type"];
/** In pixels. The playground draws a drop-down's arrow inside its cell. */
const ARROW_WIDTH = 24;
const LEAST_WIDTH = 56;
const NAMES_WIDTH = 150;
/** What a screen of 1280 pixels shows beside the pane. A wider table wraps its headers. */
const SCREEN_WIDTH = 840;
/** A drop-down's arrow is dark, so the corner cannot have the header's dark fill. */
const CORNER_STYLE = { ...STYLES.result, bold: true };

const rowOf = (table: Grid, label: string): number => table.map(([own]) => own).lastIndexOf(label);

/** The other way for a bare goal; for ROI or margin, the other things that their columns can say. */
function cornerChoices(corner: string): string[] {
  const spelled = OBJECTIVE_CHOICES.flatMap((each) =>
    each.corner === "Maximize" ? [] : each.corner,
  );
  if (spelled.includes(corner)) return [...spelled, "Maximize Revenue - Cost"];
  return ["Maximize", "Minimize"].map((goal) => corner.replace(/^\S+/, goal));
}

function dropDownsFor(table: StandardTable): SheetContent["dropDowns"] {
  const [header] = table;
  const [variables, relationRow] = [rowOf(table, "Fixed") - 1, rowOf(table, "Relation")];
  // A quantity of the objective can take a relation too, as in a budget on Cost.
  const bounds = header.findIndex((label, k) => k > 0 && isItemColumn(roleOfHeader(`${label}`)));
  const limitable = (bounds < 0 ? header.length : bounds) - 1;
  const inUse = table[relationRow].slice(1).filter(Boolean).map(String);
  const relations = [...new Set([...RELATIONS, ...inUse])];
  return [
    { area: { row: 0, column: 0, rows: 1, columns: 1 }, choices: cornerChoices(`${header[0]}`) },
    { area: { row: relationRow, column: 1, rows: 1, columns: limitable }, choices: relations },
    {
      area: { row: 1, column: header.indexOf("Type"), rows: variables, columns: 1 },
      choices: TYPES,
    },
  ].filter(({ area }) => area.column >= 0);
}

/** Room for a column's cells and the arrows beside them, and for its header on so many lines. */
function columnWidth(table: StandardTable, column: number, least: number, lines: number): number {
  const [header, ...cells] = table.map((row) => `${row[column] ?? ""}`);
  const line = column === 0 ? "" : header.slice(0, Math.ceil(header.length / lines));
  const listed = cells.filter((cell) => [...RELATIONS, ...TYPES].includes(cell));
  // A word that does not quite fit would be broken in two.
  const texts = [line, ...header.split(" ").map((word) => `${word} `), ...cells];
  return Math.max(widthFor(texts, least), widthFor(listed, 0) + ARROW_WIDTH);
}

function tableStyles(table: StandardTable, whole: Area, range: Area): SheetContent["styles"] {
  return [
    { area: { ...range, columns: 1 }, style: STYLES.label },
    { area: { ...range, column: 1, columns: range.columns - 1 }, style: { align: "right" } },
    { area: { ...whole, rows: 1 }, style: STYLES.header },
    { area: { ...range, rows: 1 }, style: { bold: true, wrap: true, verticalAlign: "center" } },
    { area: { ...whole, rows: 1, columns: 1 }, style: CORNER_STYLE },
    {
      area: { ...whole, row: rowOf(table, "Relation"), rows: 2 },
      style: { ...STYLES.shaded, wrap: true },
    },
    { area: whole, style: STYLES.lastRow },
  ];
}

/** The table from A1, with its SOLVE formula and, beside that, the notes and CHECK. */
export function modelSheet(
  name: string,
  table: StandardTable,
  notes: readonly string[],
): SheetContent {
  const whole = usedArea(table);
  const range = withSpareLines(whole);
  const anchor = resultAnchor(range, range);
  const items = new Set(table.slice(1, rowOf(table, "Fixed")).map(([item]) => item));
  const result = resultBlock(anchor, [formatAddress(range)], items.size, notes);
  const values = sheetValues([...table, Array(range.columns).fill(null)], result);

  // An objective with no name of its own labels the result.
  const objective = /^\S+ ([^=]+)/.exec(`${table[0][0]}`)?.[1] ?? "";
  const least = [widthFor([`${objective} high`], NAMES_WIDTH), RESULT_WIDTHS[1]];
  const [plain, wrapped] = [1, 2].map((lines) =>
    values[0].map((_, column) => {
      const own = least[column - anchor.column] ?? (column === 0 ? NAMES_WIDTH : LEAST_WIDTH);
      return columnWidth(table, column, own, lines);
    }),
  );
  const fits = plain.slice(0, whole.columns).reduce((sum, width) => sum + width) <= SCREEN_WIDTH;

  return {
    name,
    values,
    formulas: result.formulas,
    styles: [...tableStyles(table, whole, range), ...result.styles],
    columnWidths: fits ? plain : wrapped,
    freeze: { rows: 1, columns: 1 },
    dropDowns: dropDownsFor(table),
    charts: [],
    activeCell: anchor,
  };
}

/** An empty model. It has no sample figures, since one left in by mistake would change the answer. */
export function newModelSheet(
  variables: number,
  constraints: number,
  objective: ObjectiveChoice = "ratio",
): SheetContent {
  const { corner, quantities } = OBJECTIVE_CHOICES.find(({ key }) => key === objective)!;
  const each = <Value>(count: number, value: (number: number) => Value): Value[] =>
    Array.from({ length: count }, (_, index) => value(index + 1));
  const columns = [
    ...quantities.flatMap((name) => [{ header: `${name} low` }, { header: `${name} high` }]),
    ...each(constraints, (number) => ({ header: `Resource ${number}`, relation: "<=" })),
    ...Object.values(
      boundColumns(each(variables, () => ({ min: 0, max: Infinity, type: "continuous" }))),
    ),
  ];
  const table = writeTable<number>(
    corner,
    each(variables, (number) => `Item ${number}`),
    columns,
  );
  const notes = [
    corner === "Maximize"
      ? "Rename the items and the columns as you like."
      : `${formatList(quantities)} must match the corner. Rename the rest.`,
    "For one unit of each item, type a low and a high, and what it uses.",
    "Fixed holds the amounts that no plan changes.",
    `To limit ${quantities.at(-1)} itself, choose a relation under it.`,
  ];
  return { ...modelSheet("Model", table, notes), activeCell: { row: 1, column: 1 } };
}

/** The quantities that a new model asks for, such as Revenue and Cost, as they are now named. */
export function estimatedIn([header]: Grid): string[] {
  const names = header.slice(1, 5).map((label) => /^(.+) low$/i.exec(`${label}`)?.[1]);
  return names.filter((name) => name !== undefined);
}

/** How far a new model's items have their estimates. Any other table counts as full. */
export function fillingOf(grid: Grid): "empty" | "begun" | "full" {
  const fixed = rowOf(grid, "Fixed");
  const isFramed =
    fixed > 0 &&
    rowOf(grid, "Relation") === fixed + 1 &&
    BOUND_HEADERS.every((label) => grid[0].includes(label));
  const estimates = isFramed ? 2 * estimatedIn(grid).length : 0;
  if (estimates === 0) return "full";
  const isBlank = (row: Grid[number]): boolean =>
    row.slice(1, 1 + estimates).every((cell) => (cell ?? "") === "");
  if (grid.slice(1).every(isBlank)) return "empty";
  return grid.slice(1, fixed).some((row) => row[0] && isBlank(row)) ? "begun" : "full";
}
