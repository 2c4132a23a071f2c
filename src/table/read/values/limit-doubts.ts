// Stage 11: limits that may not say what their author meant.
import { type Column, isColumn } from "../../../statement/statement";
import { refusalOf } from "../evidence";
import { setCell } from "../layout/fixes";
import { isLikelyOf, subjectOf } from "../layout/quantities";
import { isLimited } from "../objective/setting";
import { hasWord, isMoney, isSymbol, kindOf, phrasesIn, splitBound } from "../parse/labels";
import { keyOf, listOf, shorten } from "../parse/text";
import type { Structure } from "../structure";
import { LIKELY, RATIOS } from "../../vocabulary/words";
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
  if (!isSymbol(field.label) && phrasesIn(field.label, names.map(keyOf)).length > 0) {
    doubts.hint({
      problem: `${subjectOf(view, field)} names variables but has no numbers, so it limits nothing.`,
      advice: "Type each variable's factor in its own cell: for A - B, 1 for A and -1 for B.",
      areas,
      fixes: [],
    });
    return;
  }
  // An unused column with a limit of 0 is harmless, unless it stands for something like Profit.
  const isUnused =
    limit.limit.low === 0 &&
    limit.limit.high === 0 &&
    !isMoney(field.label) &&
    !hasWord(field.label, RATIOS);
  if (isUnused || objective.form === "ends") return;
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

/** "Available" makes an upper limit of every entry, even under "Min output". */
function checkImpliedRelation(table: Structure, { limit, constraint, side }: LimitRead): void {
  const { view, header, doubts } = table;
  const { field, sides } = constraint;
  if (side.relationRow !== null || side.highRow !== null || sides.length > 1) return;
  // "Sewing min" is in minutes, so that word counts only at the start.
  const key = keyOf(field.label);
  const [bound, [next]] = splitBound(key);
  if (next === undefined || (key.startsWith(next) && / min\b/.test(key))) return;
  if (!bound || (bound === "max") === (limit.relation === "<=")) return;
  const cell = view.label(side.row, side.column);
  doubts.hint({
    problem: `${subjectOf(view, field)} is read as ${limit.relation} ${cell}, because it stands under ${shorten(view.label(side.row, header.names))}.`,
    advice: "Type its relation before its limit to be sure.",
    areas: [view.area(side.row, side.column)],
    fixes: [
      setCell(view, `At least ${cell}`, side.row, side.column, `>= ${cell}`),
      setCell(view, `At most ${cell}`, side.row, side.column, `<= ${cell}`),
    ],
  });
}

/** Under "Cost likely" a limit is on those numbers alone, and may be broken at the high end. */
function checkLikelyLimits(table: Structure): void {
  const { view, doubts, constraints } = table;
  const pairs = [...table.quantities, ...table.unused].filter(
    (each) => each.by !== "single" && !isLimited(table, each),
  );
  for (const { field, columns, sides } of pairs.length > 0 ? constraints : []) {
    const isLikely = hasWord(field.label, LIKELY) && columns.low.content !== "empty";
    const pair = isLikely && pairs.find((each) => isLikelyOf(columns.low, each));
    if (!pair) continue;
    const rows = new Set(
      sides.flatMap(({ row, highRow, relationRow }) => [row, highRow ?? row, relationRow ?? row]),
    );
    const edits = [...rows].flatMap((row) => {
      const cell = view.cell(row, field.column);
      const moved = typeof cell === "number" ? cell : view.label(row, field.column);
      return [view.edit(row, pair.high.column, moved), view.edit(row, field.column, "")];
    });
    doubts.hint({
      problem: `The limit under ${subjectOf(view, field)} holds only for the likely values.`,
      advice: `For it to hold at both ends, move it under ${shorten(pair.high.label)}.`,
      areas: [view.area(field.row, field.column)],
      fixes: [{ label: "It must hold at both ends", edits }],
    });
  }
}

export function checkLimits(table: Structure, blanks: Blanks, limits: readonly LimitRead[]): void {
  checkEmptyLimits(table, blanks, limits);
  checkLikelyLimits(table);
  let last: LimitRead["side"] | null = null;
  for (const read of limits) {
    // "between" gives two limits from one side.
    if (read.side === last) continue;
    last = read.side;
    const { subject } = read.limit;
    checkImpliedRelation(table, read);
    if (isColumn(subject) && subject.indices.length === 0) checkEmptyColumn(table, read);
  }
}
