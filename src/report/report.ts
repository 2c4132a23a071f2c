/** The Report: a sheet of values alone, from which a reader without the add-in can decide. */
import { Failure } from "../grid/failure";
import type { Cell, Grid } from "../grid/cells";
import type { Solved } from "../sentences/description";
import type { Job, JobArguments, JobName, JobResult, Runner, RunOptions } from "../analyses/job";
import { explanation } from "../sentences/explanation";
import { readingSentences } from "../sentences/reading";
import { parseAddress } from "../grid/address";
import { MOST_PRINTED_COLUMNS, ReportPage, type Value } from "./page";
import { sizeSentences } from "../sentences/size";
import {
  biggerSection,
  comparisonSection,
  planSection,
  resultSection,
  tradeOffSection,
} from "./plans";
import {
  driversSection,
  limitsSection,
  rangesSection,
  simulationSection,
  type Section,
} from "./sections";
import { STYLES, type CellStyle, type SheetContent } from "../grid/sheet-content";

export interface ReportInput {
  readonly grid: Grid;
  readonly goal?: Cell;
  readonly caution?: Cell;
  readonly address?: string | null;
  /** The model's name, where it is not that of its sheet. */
  readonly name?: string;
  /** What only the workbook shows to be in doubt, such as figures outside the range. */
  readonly doubts?: readonly string[];
}

/** EXPLAIN starts with the plan and its interval, and goes on with the warnings. */
const HEADLINE_SENTENCES = 2;
const TRADE_OFF_PLANS = 5;
const WARNING: CellStyle = { bold: true, fill: "#FFF4CE", color: "#242424" };

function asValue(cell: Cell): Value {
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return typeof cell === "object" ? (cell?.code ?? null) : cell === "" ? null : (cell ?? null);
}

function withoutSpareLines(values: Value[][]): Value[][] {
  const widths = values.map((row) =>
    row.reduce<number>((end, cell, k) => (cell === null ? end : k + 1), 0),
  );
  const width = widths.reduce((a, b) => Math.max(a, b));
  const rows = widths.reduce((end, own, k) => (own === 0 ? end : k + 1), 0);
  return values.slice(0, rows).map((row) => row.slice(0, width));
}

/** Gives the sentences that are left for the explanation. */
function writeHead(
  page: ReportPage,
  solved: Solved,
  name: string,
  doubts: readonly string[],
  locale: string,
): string[] {
  const { table, solution } = solved;
  const sentences = explanation(solved, locale);
  const plan = solution.gap === null ? "best plan" : "best plan found";
  const date = new Date().toLocaleDateString(locale, {
    year: "numeric",
    month: "long",
    day: "numeric",
  });
  page.text(`${name}: the ${plan}`, STYLES.title);
  page.text(`${date}. Values from IVLFP, which do not follow edits to the model.`, STYLES.note);
  page.gap();
  for (const line of sentences.splice(0, HEADLINE_SENTENCES)) page.text(line, STYLES.label);
  for (const doubt of doubts) page.text(`Check: ${doubt}`, WARNING);
  for (const line of sentences.splice(0, table.layout.warnings.length)) page.text(line, WARNING);
  page.text(sentences.splice(0, sizeSentences(solved, locale).length).join(" "), WARNING);
  page.gap();
  resultSection(page, solved);
  return sentences;
}

/** Rejects with the model's `Failure` where it has no plan. An analysis that fails says why. */
export async function buildReport(
  runner: Runner,
  { grid, goal = null, caution = null, address = null, name, doubts = [] }: ReportInput,
  locale: string,
  { signal, onProgress }: RunOptions = {},
): Promise<SheetContent> {
  const job = <Name extends JobName>(name: Name, args: JobArguments<Name>): Job<Name> => ({
    name,
    args,
    address,
  });
  const solved = await runner.run(job("explain:data", [grid, goal, caution]), {
    signal,
    onProgress,
  });
  if (solved.failure) throw Failure.fromData(solved.failure);

  const page = new ReportPage();
  const prepare = async <Name extends JobName>(
    heading: string,
    section: Section<JobResult<Name>>,
    request: Job<Name>,
    options: RunOptions = { signal },
  ): Promise<() => void> => {
    const data = await runner.run(request, options).catch((error: unknown) => {
      if (error instanceof Failure) return error;
      throw error;
    });
    return () => {
      page.heading(heading);
      if (data instanceof Failure) page.text(`This could not be worked out. ${data.problem}`);
      else section(page, data, solved, locale);
    };
  };
  const isSmall = solved.biggest !== null && solved.biggest !== "unlimited";
  const analyses = await Promise.all([
    isSmall &&
      prepare("Bigger plans", biggerSection, job("scale:data", [grid, null, goal, caution])),
    prepare("Likely outcome", simulationSection, job("simulate:data", [grid, null, goal, caution])),
    solved.objective.form !== "ends" &&
      prepare("Drivers", driversSection, job("drivers:data", [grid, goal, caution])),
    prepare("Limits", limitsSection, job("limits:data", [grid, goal, caution])),
    prepare("Trade-off", tradeOffSection, job("frontier:data", [grid, TRADE_OFF_PLANS, goal])),
    // The ranges take longest, so theirs is the progress to show.
    prepare("How firm is this plan", rangesSection, job("ranges:data", [grid, goal, caution]), {
      signal,
      onProgress,
    }),
  ]);

  const sentences = writeHead(
    page,
    solved,
    name ?? parseAddress(address ?? "")?.sheet ?? "Model",
    doubts,
    locale,
  );
  if (solved.table.statement.plans?.length) {
    page.heading("Beside your own plans");
    comparisonSection(page, solved, locale);
  }
  page.heading("Plan");
  planSection(page, solved, locale);
  for (const write of analyses) if (write) write();
  page.heading("Explanation");
  const reading = sentences.splice(
    sentences.length - readingSentences(solved.table, locale).length,
  );
  for (const paragraph of [sentences, reading]) page.text(paragraph.join(" "));
  page.heading("Model");
  if (address) page.text(`Copied from ${address}`, STYLES.note);
  const copy = withoutSpareLines(grid.map((row) => row.map(asValue)));
  if (copy[0].length > MOST_PRINTED_COLUMNS)
    page.text("The table is too wide to print. It follows on the sheet.", STYLES.note);
  page.table(copy);
  return page.content("Report");
}
