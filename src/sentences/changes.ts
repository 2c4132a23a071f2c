import type { Solved } from "./description";
import {
  digitsToTellApart,
  formatList,
  formatNumber,
  formatPercent,
  type NumberStyle,
} from "../grid/format";
import { objectiveLabel, ratioStyle } from "./objective";

const MOST_NAMED = 4;
const SAME_WITHIN = 1e-9;

function differs(before: number, after: number): boolean {
  return Math.abs(after - before) > SAME_WITHIN * Math.max(Math.abs(before), Math.abs(after));
}

function fromTo(
  before: number,
  after: number,
  locale: string,
  least?: number,
  style?: NumberStyle,
): string {
  const digits = digitsToTellApart([before, after], least);
  return `from ${formatNumber(before, locale, digits, style)} to ${formatNumber(after, locale, digits, style)}`;
}

function planChange(before: Solved, after: Solved, locale: string): string | null {
  const [old, now] = [before, after].map(({ table }) => table.statement.variables);
  const oldValues = new Map(old.map(({ name }, index) => [name, before.solution.plan[index]]));
  if (old.length !== now.length || now.some(({ name }) => !oldValues.has(name))) {
    return "The list of variables changed.";
  }
  const moves = now.flatMap(({ name, type }, index) => {
    const [from, to] = [oldValues.get(name)!, after.solution.plan[index]];
    if (!differs(from, to)) return [];
    if (type === "binary") return `${name} is now ${to === 0 ? "out" : "in"}`;
    return `${name} went ${fromTo(from, to, locale, 5)}`;
  });
  if (moves.length === 0) return null;
  const shown = moves.slice(0, moves.length > MOST_NAMED ? MOST_NAMED - 1 : MOST_NAMED);
  const others = moves.length - shown.length;
  if (others > 0) shown.push(`${formatNumber(others, locale)} other variables changed`);
  return `${formatList(shown, locale)}.`;
}

function intervalChange(before: Solved, after: Solved, locale: string): string | null {
  const moves = (["low", "high"] as const).flatMap((end) => {
    const [from, to] = [before.solution.ratio[end], after.solution.ratio[end]];
    if (!differs(from, to)) return [];
    return `${end} end ${to > from ? "rose" : "fell"} ${fromTo(from, to, locale, undefined, ratioStyle(after.table))}`;
  });
  return moves.length === 0 ? null : `The ${moves.join(" and the ")}.`;
}

/** What an edit did to the answer. */
export function changeSentences(before: Solved, after: Solved, locale: string): string[] {
  const [from, to] = [before, after].map(({ caution }) => formatPercent(caution, locale));
  const { goal } = after.table.statement;
  const plan = planChange(before, after, locale);
  const interval = intervalChange(before, after, locale);
  const label = objectiveLabel(after.table);
  return [
    before.table.statement.goal !== goal && `The goal is now to ${goal}imize.`,
    objectiveLabel(before.table) !== label &&
      after.table.statement.objective.form !== "ends" &&
      `The objective is now ${label}.`,
    from !== to && `Caution went from ${from} to ${to}.`,
    plan ?? (interval && "The plan is the same."),
    interval ?? (plan ? "The interval is the same." : "The plan and the interval are the same."),
    before.solution.case !== after.solution.case &&
      `The case went from ${before.solution.case} to ${after.solution.case}.`,
  ].filter((sentence) => typeof sentence === "string");
}
