// Stage 11: limits that are read as totals or amounts, but may be meant as averages or shares.
import { type Column, type Expression, isColumn } from "../../../statement/statement";
import { addSums } from "../../../statement/sums";
import { setCell } from "../layout/fixes";
import { subjectOf } from "../layout/quantities";
import { hasFixedSum } from "../objective/setting";
import { hasWord, isSymbol, saysPercent } from "../parse/labels";
import { rounded } from "../parse/numbers";
import { keyOf, shorten } from "../parse/text";
import type { Structure } from "../structure";
import { AVERAGED } from "../../vocabulary/words";
import type { LimitRead } from "./constraints";

/** A share is never above 1, so a limit of 35 on it is meant as 35%. */
function checkPerCent({ view, doubts }: Structure, { limit, side }: LimitRead): boolean {
  const { low, high } = limit.limit;
  if (low <= 1) return false;
  const typed = view.label(side.row, side.column);
  const isOneNumber = low === high && side.relation !== "between" && /\d$/.test(typed);
  const value = side.limit === null ? rounded(low / 100) : `${typed}%`;
  doubts.hint({
    problem: `The limit of ${shorten(limit.name)}${view.at(side.row, side.column)} is ${low}, but none of its values is above 1.`,
    advice: `For per cent, type ${low}%.`,
    areas: [view.area(side.row, side.column)],
    fixes: isOneNumber ? [setCell(view, `It is ${low}%`, side.row, side.column, value)] : [],
  });
  return true;
}

/** Whether a ratio is a part over its whole, as a margin is. */
function isShare({ numerator, denominator }: Expression): boolean {
  if (!denominator) return false;
  const rest = addSums(denominator, numerator, -1);
  return rest.constant >= 0 && rest.terms.every(({ factor }) => factor > 0);
}

/** "Ash %", "Sugar per 100 g", or one column over another, worked out for each row. */
function isHeadedAsAverage({ quantities, constraints }: Structure, label: string): boolean {
  if (/[%％‰]|(\/|\p{L} ) ?100(?!\d)/u.test(label) || hasWord(label, AVERAGED)) return true;
  const parts = label.split(/[/÷]/).map(keyOf);
  const isColumnName = (key: string): boolean =>
    [...quantities, ...constraints.map(({ columns }) => columns)].some(
      ({ name }) => keyOf(name) === key,
    );
  return parts.length === 2 && parts.every(isColumnName);
}

/** A limit that lies among a column's own percentages is seldom meant for their total. */
function checkAverage(
  table: Structure,
  read: LimitRead,
  { low, high }: Column,
  leastUnits: number,
): boolean {
  const {
    limit,
    constraint: { field },
    side,
  } = read;
  const { view, doubts, rows } = table;
  if (side.measure === "total" || isSymbol(field.label) || limit.limit.high <= 0) return false;
  const least = Math.min(low.length < rows.variables.length ? 0 : Infinity, ...low);
  const most = Math.max(...high);
  if (side.measure === "average") return most > 0 && most <= 1 && checkPerCent(table, read);
  // The amounts must add up to so much that a total this small is pointless or impossible.
  const isOutgrown = least * leastUnits > most;
  const areShares = least >= 0 && most <= 1 && limit.limit.high < 1;
  if (!isOutgrown && !areShares && !isHeadedAsAverage(table, field.label)) return false;
  const isAmong = least < most && least <= limit.limit.low && limit.limit.high <= most;
  // A column of ones and zeros with a limit of 1 counts things.
  const isCount = limit.limit.low === most && high.every((value) => value === 1);
  if (!isAmong || isCount || (hasFixedSum(table) && !isOutgrown)) return false;
  const row = side.relationRow ?? side.row;
  const cell = view.label(row, side.column);
  const typed = side.relationRow === null ? `${side.relation} ${cell}` : cell;
  doubts.hint({
    problem: `${subjectOf(view, field)} is read as a total over all units, but its limit lies among its own values, as an average's would.`,
    advice: `To limit the average, type "average ${limit.relation}" as its relation.`,
    areas: [view.area(row, side.column)],
    fixes: ["average", "total"].map((measure) =>
      setCell(view, `Limit the ${measure}`, row, side.column, `${measure} ${typed}`),
    ),
  });
  return true;
}

/** A bound is an amount. It is a share only where the amounts add up to a fixed number. */
function checkBounds(table: Structure): void {
  const { view, doubts } = table;
  for (const field of [table.min ?? [], table.max ?? []].flat()) {
    const isHeadedSo = saysPercent(field.label) || hasWord(field.label, AVERAGED);
    if (!isHeadedSo || hasFixedSum(table)) continue;
    doubts.hint({
      problem: `${subjectOf(view, field)} is read as an amount for each variable, not as a share of the plan.`,
      advice: `To limit a share, add a ${view.columnWord} with 1 for that variable and the relation "average <=" or "average >=".`,
      areas: [view.area(field.row, field.column)],
      fixes: [
        setCell(
          view,
          "It is an amount",
          field.row,
          field.column,
          field === table.min ? "Min" : "Max",
        ),
      ],
    });
  }
}

export function checkShares(table: Structure, limits: readonly LimitRead[]): void {
  checkBounds(table);
  const countsUnits = ({ limit: { subject, relation, average } }: LimitRead): boolean =>
    relation !== "<=" &&
    !average &&
    isColumn(subject) &&
    subject.low.length === table.names.length &&
    subject.low.every((value) => value === 1);
  const leastUnits = limits.find(countsUnits)?.limit.limit.low ?? 0;
  let reported: LimitRead["side"] | null = null;
  for (const read of limits) {
    const { subject } = read.limit;
    if (read.side === reported) continue;
    const isReported = isColumn(subject)
      ? subject.indices.length > 0 && checkAverage(table, read, subject, leastUnits)
      : isShare(subject) && checkPerCent(table, read);
    if (isReported) reported = read.side;
  }
}
