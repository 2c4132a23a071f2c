// Limits that may not say what their author meant.
import type { Fix } from "../../grid/fix";
import { type Column, isColumn } from "../../statement/statement";
import { type Doubts, edit, leaveOut, setCell } from "../findings";
import type { FullReading } from "../read/full-reading";
import type { QuantityColumns } from "../read/layout/pair-ends";
import { isLikelyOf } from "../read/layout/quantities";
import { cellsOfSide, relationCell } from "../read/layout/sides";
import { isLimited } from "../read/objective/setting";
import { hasWord, isMoney, isSymbol, kindOf, phrasesIn, splitBound } from "../read/parse/labels";
import { keyOf, listNames, shorten } from "../read/parse/text";
import type { Structure } from "../read/structure";
import { blankAt, confirmZero } from "../read/values/blanks";
import { cellOf, rowName } from "../read/values/cell-values";
import type { LimitRead } from "../read/values/constraints";
import { COLUMN_ROLES, statedLabel } from "../roles/roles";
import { LIKELY, RATIOS } from "../vocabulary/words";

/** A 0 is a common limit for a balance, whose numbers have both signs. */
function isOneSigned({ low, high }: Column): boolean {
  return low.every((value) => value >= 0) || high.every((value) => value <= 0);
}

/** Each limit as typed: "between" gives two limits from one side. */
function typedLimits({ limitsRead }: FullReading): LimitRead[] {
  return limitsRead.filter(({ side }, i) => side !== limitsRead[i - 1]?.side);
}

export function* emptyLimits(table: FullReading): Doubts {
  const { view } = table;
  const empty = table.limitsRead.filter(({ limit: { subject, limit }, side }) => {
    if (limit.low !== 0 || limit.high !== 0 || side.limit !== null) return false;
    if (isColumn(subject) && subject.indices.length === 0) return false;
    const isBalance = isColumn(subject) && !isOneSigned(subject);
    return !(isBalance && view.cell(side.row, side.column) === 0) && blankAt(table, side);
  });
  if (empty.length === 0) return;
  const [at, limits] = [empty.map(({ side }) => side), empty.map(({ limit }) => limit)];
  const edits = empty.flatMap(({ constraint: { field, columns }, side }) => [
    edit(relationCell(side), ""),
    ...(columns.by === "single" && !table.quantities.includes(columns)
      ? leaveOut(field).edits
      : []),
  ]);
  const problem = `The limit of ${listNames(limits, 3)}${view.at(at[0])} is ${blankAt(table, at[0])}, so it counts as 0.`;
  const fixes = [confirmZero(table, at), { label: "There is no limit", edits }];
  yield { problem, advice: "Type the limit there.", at, fixes };
}

/** A constraint with no numbers holds for every plan, or for none. */
export function* limitsOnNothing(table: FullReading): Doubts {
  const { view, rows, quantities, statement } = table;
  for (const { limit, constraint } of typedLimits(table)) {
    if (!isColumn(limit.subject) || limit.subject.indices.length > 0) continue;
    const at = constraint.field;
    const item = rows.items.find(({ label }) => label.toLowerCase() === at.label.toLowerCase());
    const keys = isSymbol(at.label) ? [] : rows.items.map(({ label }) => keyOf(label));
    // An unused column with a limit of 0 is harmless, unless it stands for something like Profit.
    const isZero = limit.limit.low === 0 && limit.limit.high === 0;
    const isUnused = isZero && !isMoney(at.label) && !hasWord(at.label, RATIOS);
    if (item) {
      const problem = `The constraint ${view.subject(at)} is named after a variable, but has no numbers.`;
      const advice = "Type 1 for that variable, or give its bound under Min or Max.";
      const fix = setCell(`Limit the amount of ${shorten(at.label)}`, cellOf(at, item.row), 1);
      yield { problem, advice, at, fixes: [fix], isPlain: true };
    } else if (phrasesIn(at.label, keys).length > 0) {
      const problem = `${view.subject(at)} names variables but has no numbers, so it limits nothing.`;
      const advice =
        "Type each variable's factor in its own cell: for A - B, 1 for A and -1 for B.";
      yield { problem, advice, at };
    } else if (!isUnused && statement.objective.form !== "ends") {
      const isCost = ({ name }: QuantityColumns): number => Number(kindOf(name) === "cost");
      const likely = [...quantities].sort((a, b) => isCost(b) - isCost(a)).slice(0, 2);
      const fixes = likely.map(({ name }) => setCell(`Limit ${shorten(name)}`, at, name));
      const edits = rows.variables.map((row) => edit(cellOf(at, row), 1));
      const problem = `${view.subject(at)} has a limit but no numbers, so it limits nothing.`;
      const advice = "Fill it in, or head it with the name of a quantity or a formula of them.";
      yield {
        problem,
        advice,
        at,
        fixes: [...fixes, { label: "Limit the number of units", edits }],
      };
    }
  }
}

/** "Available" makes an upper limit of every entry, even under "Min output". */
export function* impliedRelations(table: FullReading): Doubts {
  const { view } = table;
  for (const { limit, constraint, side: at } of typedLimits(table)) {
    const { field, sides } = constraint;
    if (at.relationRow !== null || at.highRow !== null || sides.length > 1) continue;
    const key = keyOf(field.label);
    const [bound, [next]] = splitBound(key);
    // "Sewing min" is in minutes, so that word counts only at the start.
    if (next === undefined || (key.startsWith(next) && / min\b/.test(key))) continue;
    if (!bound || (bound === "max") === (limit.relation === "<=")) continue;
    const cell = view.label(at.row, at.column);
    const problem = `${view.subject(field)} is read as ${limit.relation} ${cell}, because it stands under ${rowName(table, at.row)}.`;
    const type = (words: string, sign: string): Fix =>
      setCell(`${words} ${cell}`, at, `${sign} ${cell}`);
    const fixes = [type("At least", ">="), type("At most", "<=")];
    yield { problem, advice: "Type its relation before its limit to be sure.", at, fixes };
  }
}

/** Under "Cost likely" a limit is on those numbers alone, and may be broken at the high end. */
export function* limitsOnLikely(table: Structure): Doubts {
  const { view, constraints } = table;
  const pairs = [...table.quantities, ...table.unused].filter(
    (each) => each.by !== "single" && !isLimited(table, each),
  );
  for (const { field: at, columns, sides } of pairs.length > 0 ? constraints : []) {
    const isLikely = hasWord(at.label, LIKELY) && columns.low.content !== "empty";
    const pair = isLikely && pairs.find((each) => isLikelyOf(columns.low, each));
    if (!pair) continue;
    const edits = [...new Set(sides.flatMap(cellsOfSide).map(({ row }) => row))].flatMap((row) => {
      const cell = view.cell(row, at.column);
      const moved = typeof cell === "number" ? cell : view.label(row, at.column);
      return [edit(cellOf(pair.high, row), moved), edit(cellOf(at, row), "")];
    });
    const problem = `The limit under ${view.subject(at)} holds only for the likely values.`;
    const advice = `For it to hold at both ends, move it under ${shorten(pair.high.label)}.`;
    yield { problem, advice, at, fixes: [{ label: "It must hold at both ends", edits }] };
  }
}

/** A column with a limit is a constraint, though its header names a bound, a rule or a plan. */
export function* limitsUnderRoles({ view, fields, limits }: Structure): Doubts {
  for (const at of fields) {
    const sides = at.role && at.role !== "note" && limits.byColumn.get(at.column);
    if (!sides || at.role === "group") continue;
    const isPlain = sides.every(({ relationRow }) => relationRow === null);
    if (!isPlain && !at.isStated) continue;
    const { title } = COLUMN_ROLES[at.role!];
    const problem = `${view.subject(at)} has a limit under it${view.at(sides[0])}, which makes it a constraint and no ${title}.`;
    const advice = `Empty that cell. For a constraint, begin the header with "Per unit:".`;
    const edits = sides.flatMap(cellsOfSide).map((cell) => edit(cell, ""));
    const fixes = [
      { label: `It is the ${title}`, edits },
      setCell("It is a constraint", at, statedLabel(COLUMN_ROLES.figures, at.label)),
    ];
    yield { problem, advice, at: [at, sides[0]], fixes, isPlain };
  }
}
