/** The Report's sections on the plan, one for each question that a reader brings. */
import type { JobResult } from "../analyses/job";
import type { Simulation } from "../analyses/simulate";
import type { Solved } from "../sentences/description";
import type { Limits } from "../analyses/limits";
import {
  changeSentence,
  closestChanges,
  entryChanges,
  entrySentence,
  isKnown,
  type EstimateRange,
} from "../sentences/ranges";
import { formatColumn, formatCount, formatNumber, type NumberStyle } from "../grid/format";
import { limitLabel, RELATION_WORDS } from "../sentences/limits";
import { formatRatioEnds, isPercent, objectiveLabel, ratioStyle } from "../sentences/objective";
import { bestEnd, statusOf, worstEnd } from "../sentences/result";
import { COLUMNS, type ReportPage, type Value } from "./page";
import { STYLES } from "../grid/sheet-content";

/** Up to so many variables are all listed, and charted. Of more, only those in use are listed. */
const MOST_BARS = 15;
const HISTOGRAM_BARS = 10;
const MOST_RANGES = 16;
const MOST_SENTENCES = 2;

/** Writes one section from a job's result. */
export type Section<Data> = (page: ReportPage, data: Data, solved: Solved, locale: string) => void;

export function resultSection(page: ReportPage, solved: Solved): void {
  const { table, solution, caution } = solved;
  const { ratio, score } = solution;
  const format = ratioStyle(solved.table);
  page.table(
    [
      ["Result", "Low", "Score", "High", "Caution", "Case", "Status"],
      [
        objectiveLabel(table),
        ratio.low,
        score,
        ratio.high,
        caution,
        solution.case,
        statusOf(solution),
      ],
    ],
    ["decimal", format, format, format],
  );
}

export function planSection(page: ReportPage, { table, solution }: Solved, locale: string): void {
  const { variables } = table.statement;
  const isChoice = variables.every(({ type }) => type === "binary");
  const all = variables.map(({ name }, j) => ({ name, amount: solution.plan[j] }));
  const listed = all.length <= MOST_BARS ? all : all.filter(({ amount }) => amount !== 0);
  const area = page.table([
    ["Variable", isChoice ? "Chosen" : "Value"],
    ...listed.map(({ name, amount }) => [name, isChoice ? (amount ? "Yes" : "No") : amount]),
  ]);
  if (!isChoice && listed.length > 0 && listed.length <= MOST_BARS)
    page.chart("Plan", area, "bars");
  if (listed.length < all.length) {
    const rest = formatCount(all.length - listed.length, "other variable", locale);
    page.text(`${isChoice ? "Not chosen" : "Left at 0"}: ${rest}.`, STYLES.note);
  }
}

function histogramRows({ histogram }: Simulation, solved: Solved, locale: string): Value[][] {
  const { low, high, shares } = histogram;
  const [scale, unit] = isPercent(solved.table) ? [100, "%"] : [1, ""];
  const edges = Array.from(
    { length: HISTOGRAM_BARS + 1 },
    (_, k) => scale * (low + ((high - low) * k) / HISTOGRAM_BARS),
  );
  const labels = formatColumn(edges, locale).map((edge) => edge + unit);
  const each = shares.length / HISTOGRAM_BARS;
  return labels.slice(1).map((to, k) => {
    const share = shares.slice(k * each, (k + 1) * each).reduce((sum, part) => sum + part);
    return [`${labels[k]} to ${to}`, Math.round(100 * share)];
  });
}

export const simulationSection: Section<Simulation> = (page, simulation, solved, locale) => {
  const { percentiles, histogram, assumption } = simulation;
  const name = objectiveLabel(solved.table);
  if (histogram.shares.length === 0) return page.text("Nothing in this plan is uncertain.");
  const [low, high] = formatRatioEnds(
    solved.table,
    { low: percentiles[5], high: percentiles[95] },
    locale,
  );
  page.text(`Nine times in ten, the result will be between ${low} and ${high}.`);
  page.text(assumption, STYLES.note);
  const figures = Object.entries(percentiles);
  page.table(
    [
      ["Chance of less", ...figures.map(([percent]) => `${percent} in 100`)],
      [name, ...figures.map(([, value]) => value)],
    ],
    ["decimal", ...figures.map(() => ratioStyle(solved.table))],
  );
  page.gap();
  const bars = [[name, "Chance, %"], ...histogramRows(simulation, solved, locale)];
  page.chart("Likely outcome", page.table(bars), "columns");
};

export const limitsSection: Section<Limits> = (page, { limits, bounds }, solved) => {
  const { statement } = solved.table;
  const rows = [
    ...limits.map(({ used, relation, limit, slack, price }, i) => {
      return [limitLabel(statement.limits[i]), used, RELATION_WORDS[relation], limit, slack, price];
    }),
    ...bounds.map(({ variable, name, bound, limit, price }) => {
      const [word, relation] = bound === "max" ? ["Max", "at most"] : ["Min", "at least"];
      const used = solved.solution.plan[variable];
      return [`${name} ${word}`, used, relation, limit, Math.abs(limit - used), price];
    }),
  ];
  if (rows.length === 0) return page.text("No constraint or Max holds this plan back.");
  const header = ["Constraint", "Used", "Must be", "Limit", "Slack", "Price"];
  const figures = header.slice(1).map((): NumberStyle => "decimal");
  page.table([header, ...rows], [...figures, ratioStyle(solved.table)]);
  const notes = [
    "The price is the change in the score for each unit that the limit rises, for small rises.",
  ];
  if (rows.some((row) => row[5] === "infeasible"))
    notes.push("It is “infeasible” where no plan would meet a higher limit.");
  if (statement.variables.some(({ type }) => type !== "continuous"))
    notes.push(
      "Whole numbers are held as they are, so a looser limit may help even at a price of 0.",
    );
  page.text(notes.join(" "), STYLES.note);
};

export const rangesSection: Section<readonly EstimateRange[]> = (page, lines, solved, locale) => {
  const { plan } = solved.solution;
  const changes = closestChanges(lines, plan);
  const entries = entryChanges(lines, plan);
  const gradual = changes.filter(({ by }) => by > 0).slice(0, MOST_SENTENCES);
  for (const change of gradual) page.text(changeSentence(change, locale));
  for (const entry of entries.slice(0, MOST_SENTENCES)) page.text(entrySentence(entry, locale));

  const nearest = [...changes, ...entries.flatMap((entry) => entry.changes)]
    .sort((a, b) => a.share - b.share || 0)
    .map(({ line }) => line);
  const isCut = lines.length > MOST_RANGES;
  const listed = isCut ? [...new Set([...nearest, ...lines])].slice(0, MOST_RANGES) : lines;
  page.table([
    ["Row", "Quantity", "Low", "High", "Can fall by", "Can rise by"],
    ...listed.map(({ row, quantity, estimate, fall, rise }) => {
      return [row, quantity, estimate.low, estimate.high, fall.by, rise.by];
    }),
  ]);
  const unknown = lines.filter((line) => !isKnown(line)).length;
  const notes = [
    "How far one estimate can move, both ends together, while this plan stays best.",
    listed.some(({ fall, rise }) => fall.by === 0 || rise.by === 0) &&
      "At 0, the least move changes the plan, though perhaps only slightly.",
    isCut &&
      `These are the ${MOST_RANGES} nearest to a change, of ${formatNumber(lines.length, locale)}.`,
    unknown > 0 && `Not known: ${formatCount(unknown, "estimate", locale)}, which may be nearer.`,
  ];
  page.text(notes.filter(Boolean).join(" "), STYLES.note);
};

export const tradeOffSection: Section<JobResult<"frontier:data">> = (
  page,
  { items, plans },
  solved,
  locale,
) => {
  if (plans.length === 1)
    return page.text(
      "There is none: one plan has both the best worst case and the best best case.",
    );
  const { goal } = solved.table.statement;
  const differing = [...items.keys()].filter((j) =>
    plans.some(({ plan }) => plan[j] !== plans[0].plan[j]),
  );
  const shown = differing.slice(0, COLUMNS - 3);
  const label = (k: number): string =>
    k === 0 ? "Most cautious" : k === plans.length - 1 ? "Boldest" : "In between";
  const format = ratioStyle(solved.table);
  page.table(
    [
      ["Plan", "Low", "High", ...shown.map((k) => items[k])],
      ...plans.map(({ ratio, plan }, k) => [
        label(k),
        ratio.low,
        ratio.high,
        ...shown.map((at) => plan[at]),
      ]),
    ],
    ["decimal", format, format],
  );
  const hidden = differing.length - shown.length;
  const rest =
    hidden > 0
      ? ` They also differ in ${formatCount(hidden, "other variable", locale)}.`
      : shown.length < items.length
        ? " They agree on the other variables."
        : "";
  const gist = `Each plan gives up some of the ${worstEnd(goal)} end for a better ${bestEnd(goal)} end.`;
  page.text(gist + rest, STYLES.note);
};
