// Limits that are read as totals or amounts, but may be meant as averages or shares.
import { type Expression, isColumn, type StatedLimit } from "../../statement/statement";
import { addSums } from "../../statement/sums";
import { type Doubts, setCell } from "../findings";
import type { FullReading } from "../read/full-reading";
import { relationCell, type Side } from "../read/layout/sides";
import { hasFixedSum } from "../read/objective/setting";
import { hasWord, isSymbol, saysPercent } from "../read/parse/labels";
import { rounded } from "../read/parse/numbers";
import { keyOf, shorten } from "../read/parse/text";
import type { Structure } from "../read/structure";
import { ITEM_ROLES } from "../roles/roles";
import { AVERAGED } from "../vocabulary/words";

/** Whether a ratio is a part over its whole, as a margin is. */
function isShare({ numerator, denominator }: Expression): boolean {
  if (!denominator) return false;
  const rest = addSums(denominator, numerator, -1);
  return rest.constant >= 0 && rest.terms.every(({ factor }) => factor > 0);
}

/** A share is never above 1, so a limit of 35 on it is meant as 35%. */
export function* perCentAsNumber({ view, limitsRead }: FullReading): Doubts {
  const seen = new Set<Side>();
  for (const { limit, side: at } of limitsRead) {
    const [{ name, subject, average }, { low, high }] = [limit, limit.limit];
    const most = isColumn(subject) && average && !isSymbol(name) ? Math.max(...subject.high) : 0;
    const isOfShares = isColumn(subject) ? most > 0 && most <= 1 : isShare(subject);
    if (!(low > 1) || !isOfShares || seen.has(at)) continue;
    seen.add(at);
    const typed = view.label(at.row, at.column);
    const isOneNumber = low === high && at.relation !== "between" && /\d$/.test(typed);
    const fix = setCell(`It is ${low}%`, at, at.limit === null ? rounded(low / 100) : `${typed}%`);
    const problem = `The limit of ${shorten(name)}${view.at(at)} is ${low}, but none of its values is above 1.`;
    yield { problem, advice: `For per cent, type ${low}%.`, at, fixes: isOneNumber ? [fix] : [] };
  }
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
function mayBeAverage(
  table: Structure,
  { name, subject, limit }: StatedLimit,
  leastUnits: number,
): boolean {
  if (!isColumn(subject) || isSymbol(name) || limit.high <= 0) return false;
  const { low, high } = subject;
  const least = Math.min(low.length < table.rows.variables.length ? 0 : Infinity, ...low);
  const most = Math.max(...high);
  const isAmong = least < most && least <= limit.low && limit.high <= most;
  // A column of ones and zeros with a limit of 1 counts things.
  if (!isAmong || (limit.low === most && high.every((value) => value === 1))) return false;
  // The amounts must add up to so much that a total this small is pointless or impossible.
  if (least * leastUnits > most) return true;
  const areShares = least >= 0 && most <= 1 && limit.high < 1;
  return (areShares || isHeadedAsAverage(table, name)) && !hasFixedSum(table);
}

export function* averagesAsTotals(table: FullReading): Doubts {
  const { view, statement } = table;
  const countsUnits = ({ subject, relation, average }: StatedLimit): boolean =>
    relation !== "<=" &&
    !average &&
    isColumn(subject) &&
    subject.low.length === statement.variables.length &&
    subject.low.every((value) => value === 1);
  const leastUnits = statement.limits.find(countsUnits)?.limit.low ?? 0;
  const seen = new Set<Side>();
  for (const { limit, constraint, side } of table.limitsRead) {
    if (side.measure || seen.has(side) || !mayBeAverage(table, limit, leastUnits)) continue;
    seen.add(side);
    const at = relationCell(side);
    const typed = `${side.relationRow === null ? `${side.relation} ` : ""}${view.label(at.row, at.column)}`;
    const problem = `${view.subject(constraint.field)} is read as a total over all units, but its limit lies among its own values, as an average's would.`;
    const advice = `To limit the average, type "average ${limit.relation}" as its relation.`;
    const fixes = ["average", "total"].map((word) =>
      setCell(`Limit the ${word}`, at, `${word} ${typed}`),
    );
    yield { problem, advice, at, fixes };
  }
}

/** A bound is an amount. It is a share only where the amounts add up to a fixed number. */
export function* sharesAsBounds(table: Structure): Doubts {
  const { view, columns } = table;
  for (const bound of ["min", "max"] as const) {
    const at = columns.byRole[bound];
    if (!at || !(saysPercent(at.label) || hasWord(at.label, AVERAGED)) || hasFixedSum(table))
      continue;
    const problem = `${view.subject(at)} is read as an amount for each variable, not as a share of the plan.`;
    const advice = `To limit a share, add a ${view.columnWord} with 1 for that variable and the relation "average <=" or "average >=".`;
    yield { problem, advice, at, fixes: [setCell("It is an amount", at, ITEM_ROLES[bound].title)] };
  }
}
