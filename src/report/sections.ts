/** The Report's sections on how far the plan can be relied on. */
import { narrowing, type Driver } from "../analyses/drivers";
import type { Limits } from "../analyses/limits";
import type { Simulation } from "../analyses/simulate";
import { formatColumn, formatCount } from "../grid/format";
import { STYLES } from "../grid/sheet-content";
import type { Solved } from "../sentences/description";
import { limitLabel, RELATION_WORDS } from "../sentences/limits";
import {
  formatRatioEnds,
  isPercent,
  objectiveLabel,
  ratioStyle,
  typeset,
} from "../sentences/objective";
import { bindingRules, boundRemark, limitRemark, priceNotes } from "../sentences/prices";
import {
  changeSentence,
  changesOf,
  closestChanges,
  entryChanges,
  entrySentence,
  estimateName,
  inputsFirst,
  isKnown,
  realismOf,
  type EstimateRange,
} from "../sentences/ranges";
import { figure } from "./figures";
import type { Entry, ReportPage, Value } from "./page";

const HISTOGRAM_BARS = 10;
const MOST_DRIVERS = 5;
const MOST_RANGES = 16;
const MOST_SENTENCES = 2;

/** Writes one section from a job's result. */
export type Section<Data> = (page: ReportPage, data: Data, solved: Solved, locale: string) => void;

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
  const name = typeset(objectiveLabel(solved.table));
  if (histogram.shares.length === 0) return page.text("Nothing in this plan is uncertain.");
  const [low, high] = formatRatioEnds(
    solved.table,
    { low: percentiles[5], high: percentiles[95] },
    locale,
  );
  page.text(`Nine times in ten, the result will be between ${low} and ${high}.`);
  page.text(assumption, STYLES.note);
  const figures = Object.entries(percentiles);
  page.table([
    ["Chance of less", ...figures.map(([percent]) => `${percent} in 100`)],
    [name, ...figures.map(([, value]) => figure(value, 3, ratioStyle(solved.table)))],
  ]);
  page.gap();
  const bars = [[name, "Chance, %"], ...histogramRows(simulation, solved, locale)];
  page.chart("Likely outcome", page.table(bars), "columns");
};

export const driversSection: Section<Driver[]> = (page, drivers, { solution }) => {
  if (drivers.length === 0) return page.text("No estimate widens the interval at this plan.");
  const width = solution.ratio.high - solution.ratio.low;
  const inputs = drivers.filter(({ isInput }) => isInput);
  const others = drivers.filter(({ isInput }) => !isInput);
  page.text(`Pin down ${estimateName(drivers[0])} first.`);
  page.table([
    ["Row", "Quantity", "Low", "High", "Narrows by"],
    ...[...inputs, ...others.slice(0, MOST_DRIVERS)].map((driver) => [
      driver.row,
      driver.quantity,
      ...[driver.estimate.low, driver.estimate.high].map((end) => figure(end, 6)),
      figure(narrowing(driver) / width, 2, "percent"),
    ]),
  ]);
  page.text(
    "How much narrower the interval would be if that one were known to be its midpoint.",
    STYLES.note,
  );
};

export const limitsSection: Section<Limits> = (page, { limits, bounds, rules }, solved, locale) => {
  const { statement } = solved.table;
  const rows = [
    ...limits.map((line, i) => [
      limitLabel(statement.limits[i]),
      line.used === null ? null : figure(line.used),
      RELATION_WORDS[line.relation],
      figure(line.limit),
      limitRemark(line, solved, locale),
    ]),
    ...bounds.map((line) => [
      line.name,
      figure(solved.solution.plan[line.variable]),
      line.bound === "max" ? "at most" : "at least",
      figure(line.limit),
      boundRemark(line, solved, locale),
    ]),
    ...bindingRules(rules, solved, locale).map(({ name, remark }) => [
      name,
      null,
      null,
      null,
      remark,
    ]),
  ];
  if (rows.length === 0) return page.text("No limit or Max holds this plan back.");
  page.table([["Limit on", "Used", "Must be", "Limit", "What more is worth"], ...rows], true);
  page.text(priceNotes([...limits, ...bounds], solved, locale), STYLES.note);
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
  const isRealistic = realismOf(lines);
  const estimates = lines.filter((line) => isRealistic({ line, direction: "rise", by: 0 }));
  const isCut = estimates.length > MOST_RANGES;
  const listed = [...new Set([...(isCut ? nearest : []), ...estimates])]
    .sort(inputsFirst)
    .slice(0, MOST_RANGES);
  function leeway(line: EstimateRange, direction: "fall" | "rise"): Entry {
    const change = changesOf(line).find((each) => each.direction === direction);
    if (line[direction].by === "unknown") return "Not known";
    return change && isRealistic(change) ? figure(change.by, 4) : "Any";
  }
  page.table([
    ["Row", "Quantity", "Low", "High", "Can fall by", "Can rise by"],
    ...listed.map((line) => [
      line.row,
      line.quantity,
      ...[line.estimate.low, line.estimate.high].map((end) => figure(end, 6)),
      leeway(line, "fall"),
      leeway(line, "rise"),
    ]),
  ]);
  const unknown = lines.filter((line) => !isKnown(line)).length;
  const notes = [
    "How far one estimate can move, both ends together, while this plan stays best.",
    "“Any” means that no realistic figure would change the plan.",
    [...changes, ...entries.flatMap((entry) => entry.changes)].some(({ by }) => by === 0) &&
      "At 0, the least move changes the plan, though perhaps only slightly.",
    isCut &&
      `Of ${formatCount(estimates.length, "estimate", locale)}, these are ${listed[0].isInput ? "the inputs and " : ""}the nearest to a change.`,
    unknown > 0 && `Not known: ${formatCount(unknown, "estimate", locale)}, which may be nearer.`,
  ];
  page.text(notes.filter(Boolean).join(" "), STYLES.note);
};
