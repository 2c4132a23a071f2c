import type { Area, Cell, Grid } from "../grid/cells";
import type { Solved } from "../jobs/description";
import { explanation } from "../sentences/explanation";
import { objectiveLabel } from "../sentences/objective";
import { STYLES, widthFor, type CellStyle, type SheetContent } from "./sheet-content";

interface ModelCells {
  readonly grid: Grid;
  readonly address: string | null;
}

type Value = number | string | null;

const LINE_LENGTH = 100;
const MOST_BARS = 15;
const CHART = { column: 3, rows: 9, columns: 5 };
const HEADLINE_SENTENCES = 2;
const PERCENT = { numberFormat: "0.0%" };

function asValue(cell: Cell): Value {
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return typeof cell === "object" ? (cell?.code ?? null) : (cell ?? null);
}

/** Text runs on over empty cells but does not wrap, so a long sentence takes several rows. */
function lines(sentence: string): Value[][] {
  const pieces = sentence.match(new RegExp(`\\S.{0,${LINE_LENGTH}}(?=\\s|$)|\\S+`, "g")) ?? [];
  return pieces.map((piece) => [piece]);
}

/** A sheet of values alone, for a reader who does not have the add-in. */
export function reportSheet(input: ModelCells, solved: Solved, locale: string): SheetContent {
  const { table, solution, caution, status } = solved;
  const rows: Value[][] = [];
  const styles: { area: Area; style: CellStyle }[] = [];

  function add(block: Value[][], style?: CellStyle): Area {
    const columns = block.reduce((widest, row) => Math.max(widest, row.length), 1);
    const area = { row: rows.length, column: 0, rows: block.length, columns };
    for (const row of block) rows.push(row);
    if (style) styles.push({ area, style });
    return area;
  }
  function addTable(block: Value[][]): Area {
    const area = add(block, STYLES.lastRow);
    const figures = { ...area, column: 1, columns: area.columns - 1 };
    styles.push({ area: { ...area, rows: 1 }, style: STYLES.header });
    styles.push({ area: figures, style: { align: "right" } });
    return area;
  }
  function addHeading(text: string, lowestRow = 0): void {
    do add([[]]);
    while (rows.length < lowestRow);
    add([[text]], STYLES.heading);
  }

  const name = objectiveLabel(table);
  const sentences = explanation(solved, locale);
  add([[`${name}: the ${solution.gap === null ? "best plan" : "best plan found"}`]], STYLES.title);
  add([["Values from the IVLFP add-in. They do not follow edits to the model."]], STYLES.note);
  add([[]]);
  add(sentences.slice(0, HEADLINE_SENTENCES).flatMap(lines), STYLES.label);

  addHeading("Result");
  const result = addTable([
    [name, "Value"],
    ["Low", solution.ratio.low],
    ["Score", solution.score],
    ["High", solution.ratio.high],
    ["Caution", caution],
    ["Case", solution.case],
    ["Status", status],
  ]);
  const charts = [
    { title: name, data: { ...result, rows: 4 }, over: { ...CHART, row: result.row } },
  ];

  styles.push({ area: { row: result.row + 4, column: 1, rows: 1, columns: 1 }, style: PERCENT });

  addHeading("Plan", result.row + CHART.rows + 1);
  const { variables } = table.model;
  const amounts = variables.map(({ name }, index) => [name, solution.plan[index]]);
  const isChoice = variables.every(({ type }) => type === "binary");
  const plan = addTable([
    ["Variable", isChoice ? "Chosen" : "Value"],
    ...(isChoice ? amounts.map(([name, value]) => [name, value ? "Yes" : "No"]) : amounts),
  ]);
  const hasPlanChart = !isChoice && amounts.length <= MOST_BARS;
  const chartRows = hasPlanChart ? Math.max(CHART.rows, plan.rows + 2) : 0;
  const over = { ...CHART, row: plan.row, rows: chartRows };
  if (hasPlanChart) charts.push({ title: "Plan", data: plan, over });

  addHeading("Explanation", plan.row + chartRows + 1);
  add(sentences.slice(HEADLINE_SENTENCES).flatMap(lines));

  addHeading("Model");
  if (input.address) add([[`Copied from ${input.address}`]], STYLES.note);
  add([[]]);
  const model = addTable(input.grid.map((row) => row.map(asValue)));

  const width = Math.max(model.columns, 2);
  const values = rows.map((row) => Array.from({ length: width }, (_, at) => row[at] ?? null));
  const tableRows = [result, plan, model].flatMap(({ row, rows }) => values.slice(row, row + rows));
  const columnWidths = values[0].slice(0, 50).map((_, column) => {
    const texts = tableRows.map((row) => row[column]).filter((cell) => typeof cell === "string");
    return widthFor(texts, column === 0 ? 140 : 88);
  });
  return {
    name: "Report",
    values,
    formulas: [],
    styles,
    columnWidths,
    dropDowns: [],
    charts,
    activeCell: { row: 0, column: 0 },
  };
}
