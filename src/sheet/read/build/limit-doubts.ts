// Stage 11: limits that may not say what their author meant.
import { type Column, isColumn } from "../../terms/statement";
import { refusalOf } from "../evidence";
import { setCell } from "../layout/fixes";
import { subjectOf } from "../layout/quantities";
import { hasFixedSum } from "../objective/setting";
import { hasWord, isSymbol, kindOf } from "../parse/labels";
import { listOf, shorten } from "../parse/text";
import type { Structure } from "../structure";
import { AVERAGED } from "../vocabulary/words";
import type { Blanks } from "./blanks";
import type { LimitRead } from "./constraints";

const MOST_FIXES = 3;

/** A 0 is a common limit for a balance, whose numbers have both signs. */
function isOneSigned({ low, high }: Column): boolean {
  return low.every((value) => value >= 0) || high.every((value) => value <= 0);
}

function checkEmptyLimits(table: Structure, blanks: Blanks, limits: readonly LimitRead[]): void {
  const { view, doubts } = table;
  const empty = limits.filter(({ limit: { subject, limit }, side }) => {
    if (limit.low !== 0 || limit.high !== 0 || side.limit !== null) return false;
    if (isColumn(subject) && subject.indices.length === 0) return false;
    if (view.cell(side.row, side.column) === 0 && isColumn(subject) && !isOneSigned(subject))
      return false;
    return blanks.stateOf(side.row, side.column) !== null;
  });
  if (empty.length === 0) return;
  const cells = empty.map(({ side }) => [side.row, side.column] as const);
  const names = listOf(
    empty.map(({ limit }) => limit.name),
    "and",
    3,
  );
  const withoutLimit = empty.flatMap(({ constraint: { field, columns }, side }) => [
    view.edit(side.relationRow ?? side.row, side.column, ""),
    ...(columns.by === "single" && !table.quantities.includes(columns)
      ? [view.edit(field.row, field.column, `Note: ${field.label}`)]
      : []),
  ]);
  doubts.hint({
    problem: `The limit of ${names}${view.at(...cells[0])} is ${blanks.stateOf(...cells[0])}, so it counts as 0.`,
    advice: "Type the limit there.",
    areas: cells.map((cell) => view.area(...cell)),
    fixes: [blanks.confirmZero(cells), { label: "There is no limit", edits: withoutLimit }],
  });
}

/** A constraint with no numbers holds for every plan, or for none. */
function checkEmptyColumn(table: Structure, { limit, constraint: { field } }: LimitRead): void {
  const { view, doubts, names, rows, quantities, objective } = table;
  const variable = names.findIndex((name) => name.toLowerCase() === field.label.toLowerCase());
  const areas = [view.area(field.row, field.column)];
  if (variable >= 0) {
    throw refusalOf({
      problem: `The constraint ${subjectOf(view, field)} is named after a variable, but has no numbers.`,
      advice: "Type 1 for that variable, or give its bound under Min or Max.",
      areas,
      fixes: [
        setCell(
          view,
          `Limit the amount of ${shorten(field.label)}`,
          rows.variables[variable],
          field.column,
          1,
        ),
      ],
    });
  }
  if ((limit.limit.low === 0 && limit.limit.high === 0) || objective.form === "ends") return;
  const costsFirst = [...quantities].sort(
    (a, b) => Number(kindOf(b.name) === "cost") - Number(kindOf(a.name) === "cost"),
  );
  doubts.hint({
    problem: `${subjectOf(view, field)} has a limit but no numbers, so it limits nothing.`,
    advice: "Fill it in, or head it with the name of a quantity or a formula of them.",
    areas,
    fixes: [
      ...costsFirst
        .slice(0, MOST_FIXES - 1)
        .map(({ name }) => setCell(view, `Limit ${shorten(name)}`, field.row, field.column, name)),
      {
        label: "Limit the number of units",
        edits: rows.variables.map((row) => view.edit(row, field.column, 1)),
      },
    ],
  });
}

/** A limit that lies among a column's own percentages is seldom meant for their total. */
function checkAverage(
  table: Structure,
  { limit, constraint: { field }, side }: LimitRead,
  { low, high }: Column,
  leastUnits: number,
): boolean {
  const { view, doubts, rows } = table;
  if (side.measure === "total" || isSymbol(field.label) || limit.limit.high <= 0) return false;
  const least = Math.min(low.length < rows.variables.length ? 0 : Infinity, ...low);
  const most = Math.max(...high);
  const isHeadedSo = /[%％‰]/.test(field.label) || hasWord(field.label, AVERAGED);
  if (side.measure === "average") {
    if (most > 1 || limit.limit.low <= 1 || most <= 0) return false;
    doubts.hint({
      problem: `The limit of ${shorten(field.label)}${view.at(side.row, side.column)} is ${limit.limit.low}, but none of its values is above 1.`,
      advice: `For per cent, type ${limit.limit.low}%.`,
      areas: [view.area(side.row, side.column)],
      fixes: [],
    });
    return true;
  }
  // The amounts must add up to so much that a total this small is pointless or impossible.
  const isOutgrown = least * leastUnits > most;
  if (!isHeadedSo && !isOutgrown && !(least >= 0 && most < 1)) return false;
  const isAmong = least < most && least <= limit.limit.low && limit.limit.high <= most;
  // A column of ones and zeros with a limit of 1 counts things.
  const isCount = limit.limit.low === most && high.every((value) => value === 1);
  if (!isAmong || isCount || hasFixedSum(table)) return false;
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

export function checkLimits(table: Structure, blanks: Blanks, limits: readonly LimitRead[]): void {
  checkEmptyLimits(table, blanks, limits);
  const countsUnits = ({ limit: { subject, relation, average } }: LimitRead): boolean =>
    relation === ">=" &&
    !average &&
    isColumn(subject) &&
    subject.low.length === table.names.length &&
    subject.low.every((value) => value === 1);
  const leastUnits = limits.find(countsUnits)?.limit.limit.low ?? 0;
  let reported: LimitRead["side"] | null = null;
  for (const read of limits) {
    const { subject } = read.limit;
    if (!isColumn(subject) || read.side === reported) continue;
    if (subject.indices.length === 0) checkEmptyColumn(table, read);
    if (subject.indices.length === 0 || checkAverage(table, read, subject, leastUnits))
      reported = read.side;
  }
}
