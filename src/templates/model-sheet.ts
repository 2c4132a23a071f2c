import { formatAddress } from "../grid/address";
import type { Area, Grid } from "../grid/cells";
import { formatList } from "../grid/format";
import { STYLES, widthFor, type SheetContent } from "../grid/sheet-content";
import { boundColumns, writeTable } from "../table/write/write-table";
import { ROWS_ABOVE_PLAN } from "../grid/result-shape";

/** A model in the standard layout: headers, the variables, then Fixed, Relation and Limit. */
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

const ROWS_BELOW_VARIABLES = 3;
const MOST_VARIABLES_ABOVE_RESULT = 15;
const RELATIONS = ["<=", ">=", "=", "between", "average <=", "average >=", "average ="];
const TYPES = ["continuous", "integer", "binary"];
const BOUND_HEADERS = ["Min", "Max", "Type"];
/** In pixels. The playground draws a drop-down's arrow inside its cell. */
const ARROW_WIDTH = 38;
const CHOICE_LETTER_WIDTH = 7.5;
/** In pixels: the least width of the result's labels, of its values, and of any other column. */
const LEAST_WIDTHS = { labels: 200, values: 96, other: 64 };
/** A drop-down's arrow is dark, so the corner cannot have the header's dark fill. */
const CORNER_STYLE = { ...STYLES.result, bold: true };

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
  const variables = table.length - 1 - ROWS_BELOW_VARIABLES;
  // A quantity of the objective can take a relation too, as in a budget on Cost.
  const limitable = header.slice(1).filter((label) => !BOUND_HEADERS.includes(`${label}`)).length;
  const inUse = table[table.length - 2].slice(1).filter(Boolean).map(String);
  const relations = [...new Set([...RELATIONS, ...inUse])];
  return [
    { area: { row: 0, column: 0, rows: 1, columns: 1 }, choices: cornerChoices(`${header[0]}`) },
    { area: { row: table.length - 2, column: 1, rows: 1, columns: limitable }, choices: relations },
    {
      area: { row: 1, column: header.indexOf("Type"), rows: variables, columns: 1 },
      choices: TYPES,
    },
  ].filter(({ area }) => area.column >= 0);
}

/** Room for a column's own texts, and for any choice of a drop-down in use, beside its arrow. */
function columnWidth(
  table: StandardTable,
  dropDowns: SheetContent["dropDowns"],
  column: number,
  least: number,
): number {
  const choices = dropDowns.flatMap(({ area, choices }) =>
    column >= area.column && column < area.column + area.columns && table[area.row][column]
      ? choices
      : [],
  );
  const widest = Math.max(0, ...choices.map((choice) => choice.length * CHOICE_LETTER_WIDTH));
  const texts = table.map((row) => row[column] ?? null);
  return Math.max(widthFor(texts, least), Math.ceil(widest) + ARROW_WIDTH);
}

function stylesFor(whole: Area, result: Area, notes: Area): SheetContent["styles"] {
  return [
    { area: { ...whole, columns: 1 }, style: STYLES.label },
    { area: { ...whole, column: 1, columns: whole.columns - 1 }, style: { align: "right" } },
    { area: { ...whole, rows: 1 }, style: STYLES.header },
    { area: { ...whole, rows: 1, columns: 1 }, style: CORNER_STYLE },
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

  const dropDowns = dropDownsFor(table);
  const columnWidths = values[0].map((_, column) => {
    const least = [LEAST_WIDTHS.labels, LEAST_WIDTHS.values][column - anchor.column];
    return columnWidth(table, dropDowns, column, least ?? LEAST_WIDTHS.other);
  });

  return {
    name,
    values,
    formulas: [{ ...anchor, spill, formula: `=IVLFP.SOLVE(${formatAddress(whole)})` }],
    styles: stylesFor(whole, spill, noteArea),
    columnWidths,
    dropDowns,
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
      ? `Rename ${formatList(["the items", "the resources", ...quantities])} as you like.`
      : `Rename the items and resources as you like. ${formatList(quantities)} must match the corner cell.`,
    "For one unit of each item, type a low and a high estimate and what it uses.",
    "Fixed holds the amounts that no plan changes. An empty cell counts as 0.",
    `To limit ${quantities.at(-1)} itself, choose a relation under it.`,
    "The relation between takes a limit such as 10 to 20.",
  ];
  return { ...modelSheet("Model", table, notes), activeCell: { row: 1, column: 1 } };
}

/** How far a new model's items have their estimates. Any other table counts as full. */
export function fillingOf(grid: Grid): "empty" | "begun" | "full" {
  const labels = grid.slice(-ROWS_BELOW_VARIABLES).map(([label]) => label);
  const frame = [...(grid[0] ?? []).slice(-3), ...labels].join();
  if (frame !== "Min,Max,Type,Fixed,Relation,Limit") return "full";
  const estimates = /\blow$/i.test(`${grid[0][3]}`) ? 4 : 2;
  const isBlank = (row: Grid[number]): boolean =>
    row.slice(1, 1 + estimates).every((cell) => (cell ?? "") === "");
  if (grid.slice(1).every(isBlank)) return "empty";
  return grid.slice(1, -ROWS_BELOW_VARIABLES).some(isBlank) ? "begun" : "full";
}
