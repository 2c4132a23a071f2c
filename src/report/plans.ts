/** The Report's sections on the recommended plan, and on the plans beside it. */
import { comparisonText, EARNED_DIGITS, earnedBy, plansOf } from "../analyses/comparison";
import type { JobResult } from "../analyses/job";
import { CELL_LOCALE, formatCount, formatSpan } from "../grid/format";
import { STYLES } from "../grid/sheet-content";
import type { Solved } from "../sentences/description";
import { objectiveLabel, typeset } from "../sentences/objective";
import { bestEnd, scoreAsShown, statusOf, worstEnd } from "../sentences/result";
import type { Interval } from "../solver/model/interval";
import type { Plan } from "../solver/model/model";
import { amount, figure, ratioFigures, shownAs } from "./figures";
import { COLUMNS, type Entry, type ReportPage } from "./page";
import type { Section } from "./sections";

/** Up to so many variables are all listed, and charted. Of more, only those in use are listed. */
const MOST_BARS = 15;
/** A chart has no room for a longer name. */
const LONGEST_BAR_NAME = 20;
const ENDS = ["low", "high"] as const;
const RECOMMENDED = "Recommended";

interface Column {
  readonly label: string;
  /** Null where the plan can divide by 0. */
  readonly ratio: Interval | null;
  readonly plan: Plan;
  /** Further figures, to stand above the items. */
  readonly figures?: readonly (readonly [label: string, entry: Entry])[];
}

export function planSection(page: ReportPage, { table, solution }: Solved, locale: string): void {
  const { variables } = table.statement;
  const isChoice = variables.every(({ type }) => type === "binary");
  const all = variables.map((variable, j) => ({ ...variable, value: solution.plan[j] }));
  const listed = all.length <= MOST_BARS ? all : all.filter(({ value }) => value !== 0);
  const area = page.table([
    ["Item", isChoice ? "Chosen" : "Amount"],
    ...listed.map((item) => [item.name, amount(item, item.value)]),
  ]);
  const fitsChart = listed.every(
    ({ name, type }) => type !== "binary" && name.length <= LONGEST_BAR_NAME,
  );
  if (fitsChart && listed.length > 0 && listed.length <= MOST_BARS)
    page.chart("Plan", area, "bars");
  if (listed.length < all.length) {
    const rest = formatCount(all.length - listed.length, "other item", locale);
    page.text(`${isChoice ? "Not chosen" : "Left at 0"}: ${rest}.`, STYLES.note);
  }
}

/** A column for each plan, and a row for every item that any of them uses. */
function sideBySide(page: ReportPage, { table }: Solved, plans: readonly Column[]): void {
  const { goal, variables } = table.statement;
  const name = typeset(objectiveLabel(table));
  const used = [...variables.keys()].filter((j) => plans.some(({ plan }) => plan[j] !== 0));
  for (let first = 0; first < plans.length; first += COLUMNS - 1) {
    const columns = plans.slice(first, first + COLUMNS - 1);
    const ends = columns.map(({ ratio }) => ratio && ratioFigures(table, ratio));
    if (first > 0) page.gap();
    const area = page.table([
      ["Plan", ...columns.map(({ label }) => label)],
      [`${name}, worst case`, ...ends.map((pair) => pair?.[worstEnd(goal)] ?? "None")],
      [`${name}, best case`, ...ends.map((pair) => pair?.[bestEnd(goal)] ?? "None")],
      ...(columns[0].figures ?? []).map(([label], k) => [
        label,
        ...columns.map(({ figures }) => figures![k][1]),
      ]),
      ...used.map((j) => [
        variables[j].name,
        ...columns.map(({ plan }) => amount(variables[j], plan[j])),
      ]),
    ]);
    const results = { ...area, row: area.row + 1, rows: area.rows - 1 - used.length };
    page.style(results, STYLES.lastRow);
    const column = 1 + columns.findIndex(({ label }) => label === RECOMMENDED);
    if (column > 0)
      page.style({ ...results, rows: area.rows - 1, column, columns: 1 }, STYLES.result);
  }
  if (used.length < variables.length) page.text("No plan here uses the other items.", STYLES.note);
}

export const tradeOffSection: Section<JobResult<"frontier:data">> = (page, { plans }, solved) => {
  if (plans.length === 1)
    return page.text(
      "There is none: one plan has both the best worst case and the best best case.",
    );
  const { solution, table } = solved;
  const { goal } = table.statement;
  const worst = ({ ratio }: { ratio: Interval }): number =>
    (goal === "max" ? 1 : -1) * ratio[worstEnd(goal)];
  const shown = ({ ratio }: { ratio: Interval }): string => formatSpan(ratio);
  const all = [...plans.filter((each) => shown(each) !== shown(solution)), solution].sort(
    (a, b) => worst(b) - worst(a),
  );
  const own = all.indexOf(solution);
  const label = (k: number): string =>
    k < own ? (k === 0 ? "Safest" : "Safer") : k === all.length - 1 ? "Boldest" : "Bolder";
  page.text("A safer plan has a better worst case, and gives up some of the best case for it.");
  sideBySide(
    page,
    solved,
    all.map((each, k) => ({ ...each, label: k === own ? RECOMMENDED : label(k) })),
  );
};

export function resultSection(page: ReportPage, solved: Solved): void {
  const { table, solution, caution } = solved;
  const { low, high } = ratioFigures(table, solution.ratio);
  page.table([
    ["Result", "Low", "High", "Score", "Caution", "Case", "Status"],
    [
      typeset(objectiveLabel(table)),
      low,
      high,
      shownAs(solution.score, scoreAsShown(solved, CELL_LOCALE)),
      figure(caution, 4, "percent"),
      solution.case,
      statusOf(solution),
    ],
    ...earnedBy(table.statement, plansOf(solved)[0]).map((total) => [
      total.name,
      ...ENDS.map((end) => figure(total[end], EARNED_DIGITS)),
    ]),
  ]);
}

function totalFigures(name: string, total: Interval): [string, Entry][] {
  return ENDS.map((end) => [`${name} ${end}`, figure(total[end], EARNED_DIGITS)]);
}

export function comparisonSection(page: ReportPage, solved: Solved, locale: string): void {
  const plans = plansOf(solved);
  for (const own of plans.slice(1)) page.text(comparisonText(solved, own, locale));
  const columns = plans.map((each, k) => ({
    ...each,
    label: k === 0 ? RECOMMENDED : each.name,
    figures: earnedBy(solved.table.statement, each).flatMap((total) =>
      totalFigures(total.name, total),
    ),
  }));
  sideBySide(page, solved, columns);
}

export const biggerSection: Section<JobResult<"scale:data">> = (page, { size, plans }, solved) => {
  const columns = plans.map((each, k) => ({
    ...each,
    label: k === 0 ? RECOMMENDED : k === plans.length - 1 ? "Biggest" : "Bigger",
    figures: totalFigures(typeset(size), each.size),
  }));
  page.text(
    `A bigger plan is sure of more ${typeset(size)}, but scores worse. Each here is the best of its size.`,
  );
  sideBySide(page, solved, columns);
};
