import type { Solved } from "./description";
import {
  digitsToTellApart,
  formatList,
  formatNumber,
  formatPercent,
  type NumberStyle,
} from "../grid/format";
import { objectiveLabel, ratioStyle } from "./objective";
import { objectiveWords } from "./reading";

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

/** Only scores of one kind can be compared. */
function scoreChange(before: Solved, after: Solved, locale: string): string | false {
  const [from, to] = [before.solution.score, after.solution.score];
  const isAlike =
    before.caution === after.caution && before.table.statement.goal === after.table.statement.goal;
  if (!isAlike || after.solution.ratio.low === after.solution.ratio.high) return false;
  if (!differs(from, to)) return "The score is the same.";
  return `The score ${to > from ? "rose" : "fell"} ${fromTo(from, to, locale, undefined, ratioStyle(after.table))}.`;
}

function objectiveKey({ table }: Solved): string {
  const { objective } = table.statement;
  return objective.form === "ends" ? "" : `${objectiveLabel(table)} ${objective.expression.text}`;
}

/** What an edit did to the answer. */
export function changeSentences(before: Solved, after: Solved, locale: string): string[] {
  const [from, to] = [before, after].map(({ caution }) => formatPercent(caution, locale));
  const { goal } = after.table.statement;
  const plan = planChange(before, after, locale);
  const interval = intervalChange(before, after, locale);
  const changes =
    objectiveKey(before) === objectiveKey(after)
      ? [
          plan ?? (interval && "The plan is the same."),
          interval ??
            (plan ? "The interval is the same." : "The plan and the interval are the same."),
          interval && scoreChange(before, after, locale),
          before.solution.case !== after.solution.case &&
            `The case went from ${before.solution.case} to ${after.solution.case}.`,
        ]
      : [
          `The objective is now ${objectiveWords(after.table.statement.objective)}, so its figures do not compare with the earlier ones.`,
          plan ?? "The plan is the same.",
        ];
  return [
    before.table.statement.goal !== goal && `The goal is now to ${goal}imize.`,
    from !== to && `Caution went from ${from} to ${to}.`,
    ...changes,
  ].filter((sentence) => typeof sentence === "string");
}
