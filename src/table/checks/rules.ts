// Columns of rules that do not do what they seem to.
import type { Fix } from "../../grid/fix";
import { operandText, sumText } from "../../statement/sums";
import { type Doubts, edit, leaveOut, setCell } from "../findings";
import type { FullReading } from "../read/full-reading";
import { stateColumn } from "../read/layout/fixes";
import type { Field } from "../read/layout/header";
import { isKind } from "../read/layout/oriented-grid";
import type { QuantityColumns } from "../read/layout/pair-ends";
import { fieldsOf } from "../read/layout/quantities";
import { baseOf } from "../read/objective/set-ups";
import { isLimited, spell } from "../read/objective/setting";
import { isMoney, keyWithoutUnits, kindOf, phrasesIn, saysNone } from "../read/parse/labels";
import { keyOf, shorten, textOf, withoutBrackets } from "../read/parse/text";
import { estimated, type Structure } from "../read/structure";
import { blankAt, confirmZero } from "../read/values/blanks";
import { aboutCell, cellOf } from "../read/values/cell-values";
import { setUpsOf } from "../read/values/rules";
import { fold } from "../vocabulary/spelling";
import { ANSWERS, BATCH_HEADERS, ONCE, PLACEHOLDERS } from "../vocabulary/words";

/** A column of names with a limit under it is meant to count the items of each name. */
export function* limitsOnText({ view, rows, constraints }: Structure): Doubts {
  const isItem = new Set(rows.variables);
  const worded = new Set(
    view.marks
      .filter(({ row, mark }) => mark.kind === "word" && isItem.has(row))
      .map(({ column }) => column),
  );
  for (const { field } of constraints.filter(({ field }) => worded.has(field.column))) {
    const cells = rows.variables
      .map((row) => cellOf(field, row))
      .filter(({ row, column }) => view.read(row, column) !== null);
    const isName = ({ row, column }: Field): boolean => {
      const key = fold(view.label(row, column));
      return (
        isKind(view.read(row, column), "word") &&
        !/\d/.test(key[0]) &&
        !PLACEHOLDERS.has(key) &&
        !saysNone(key)
      );
    };
    if (
      cells.length < 2 ||
      cells.every(({ row, column }) => ANSWERS.has(fold(view.label(row, column)))) ||
      !cells.every(isName)
    )
      continue;
    const problem = `${view.subject(field)} has a limit, but holds names and no numbers.`;
    const advice = `To limit how many items of each name are used, call it "Group: ${shorten(field.label)}".`;
    const fixes = [
      stateColumn(`${shorten(field.label)} holds groups`, field, "group"),
      leaveOut(field),
    ];
    yield { problem, advice, at: [field, ...cells], fixes };
  }
}

/** "North, Coast" is one group of that name, but may be meant as two. */
export function* listsOfGroups(table: Structure): Doubts {
  const { view, rows, groups } = table;
  for (const field of groups) {
    const textOfRow = (row: number): string => view.label(row, field.column).toLowerCase();
    const lists = [...new Set(rows.variables.map(textOfRow))].map((text) => ({
      text,
      parts: text.split(/\s*[,;，、]\s*/),
    }));
    const overlapping = (among: typeof lists): string | undefined =>
      lists.find(
        ({ text, parts }) =>
          parts.length > 1 &&
          among.some((other) => other.text !== text && other.parts.some((p) => parts.includes(p))),
      )?.text;
    const plain = overlapping(lists.filter(({ text, parts }) => text && parts.length === 1));
    const found = plain ?? overlapping(lists);
    const row = rows.variables.find((each) => textOfRow(each) === found);
    if (row === undefined) continue;
    const cause = `is "${shorten(view.label(row, field.column))}", which counts as one group of that name.`;
    const advice = `For an item in two groups, add a second ${view.columnWord} such as "Group: Other", with its own limit. If it is one name, leave out the comma.`;
    yield { ...aboutCell(table, cellOf(field, row), cause, advice), isPlain: plain !== undefined };
  }
}

/** A limit under Group holds for every group, whatever its row is called. */
export function* limitsOfOneGroup({ view, header, rows, groups, limits }: Structure): Doubts {
  for (const { column } of groups) {
    const names = new Set(rows.variables.map((row) => keyOf(view.label(row, column))));
    for (const at of limits.byColumn.get(column) ?? []) {
      const label = header.labels[at.row];
      const isAlone = [...limits.byColumn.values()]
        .flat()
        .every((side) => side === at || side.row !== at.row);
      if (!isAlone || !phrasesIn(label.name, names).some((name) => name.length > 1)) continue;
      const problem = `${view.subject(label)} names one group, but its limit holds for each of them.`;
      const advice = `For that group alone, give it a ${view.columnWord} in which the other items are empty, and reword the label.`;
      yield { problem, advice, at: [label, at] };
    }
  }
}

function addingFixes(once: QuantityColumns, bases: readonly QuantityColumns[]): Fix[] {
  return bases.slice(0, 3).map(({ name }) => ({
    label: `It adds to ${shorten(name)}`,
    edits: fieldsOf(once).map((field) =>
      edit(
        field,
        field.label.replace(once.name, () => `Setup ${withoutBrackets(name)}`),
      ),
    ),
  }));
}

/** A column called just Setup does not say of what, and would be a denominator or passed over. */
export function* bareSetUps(table: Structure): Doubts {
  const { view, choice } = table;
  const named = choice.basis?.kind === "formula" ? choice.basis.named : [];
  for (const once of choice.quantities) {
    const isBare = ONCE.has(keyOf(once.name)) && !once.low.isStated && !once.isPart;
    if (!isBare || named.includes(once) || isLimited(table, once)) continue;
    const isSpent = (each: QuantityColumns): boolean =>
      kindOf(each.name) === "cost" || kindOf(each.name) === "effort";
    const problem = `${view.subject(once.low)} does not say what it adds to.`;
    const advice = `Call it Setup cost or the like. If it counts for each unit, begin its header with "Per unit:".`;
    yield {
      problem,
      advice,
      at: once.low,
      fixes: addingFixes(once, choice.quantities.filter(isSpent)),
    };
  }
}

export function* looseSetUps(table: Structure): Doubts {
  const { view, choice, goal } = table;
  const { objective } = choice;
  const expression = objective.form === "ends" || !choice.basis ? null : objective.expression;
  for (const once of table.loose) {
    const withIt = (): Fix[] => {
      if (!expression) return [];
      const sum = `${sumText(expression.numerator)} ${goal === "min" ? "+" : "-"} ${once.name}`;
      return spell(
        table,
        expression.denominator ? `(${sum}) / ${operandText(expression.denominator)}` : sum,
      );
    };
    const isAlike = ({ name, isOnce, once: taken }: QuantityColumns): boolean =>
      !isOnce &&
      !taken &&
      name !== "" &&
      (kindOf(name) ?? "effort") === (kindOf(once.name) ?? "effort");
    const addsTo = addingFixes(once, choice.quantities.filter(isAlike));
    const leave = {
      label: `Leave ${shorten(once.name)} out`,
      edits: fieldsOf(once).flatMap((field) => leaveOut(field).edits),
    };
    const problem = `${shorten(once.name)}${view.at(once.low)} counts once for each item that is used, but has nothing to add to.`;
    const advice = `Name it in the objective, or give it a limit. If it counts for each unit, begin its header with "Per unit:".`;
    const fixes = isMoney(once.name) ? [...withIt(), ...addsTo] : addsTo;
    yield { problem, advice, at: once.low, fixes: [...fixes, leave] };
  }
}

/** "Setup cost" with a limit of its own is a column by itself, and so no part of Cost. */
export function* setUpsApart(table: Structure): Doubts {
  const { view, choice, constraints } = table;
  for (const { columns: once, field: at, expression } of constraints) {
    const base = once.isOnce && !expression && baseOf(once, choice.quantities);
    if (!base) continue;
    const problem = `${view.subject(at)} has a limit of its own, so it is not added to ${shorten(base.name)}.`;
    const advice = `To count it in both, name it in the objective, or repeat it in a ${view.columnWord} without a limit.`;
    yield { problem, advice, at };
  }
}

/** An item's bounds, type and rules stand in its first row. They may be filled down. */
export function* rulesOfLaterTiers(table: Structure): Doubts {
  const { view, rows, columns, groups } = table;
  if (rows.tiers.length === 0) return;
  const { tier, ...others } = columns.byRole;
  const fields = [
    ...Object.values(others),
    ...groups,
    ...columns.plans,
    ...setUpsOf(table).flatMap(fieldsOf),
  ];
  for (const { row, first } of rows.tiers) {
    for (const at of fields.map((field) => cellOf(field, row))) {
      const [text, above] = [row, first].map((each) => view.label(each, at.column));
      if (!view.read(row, at.column) || text === above || saysNone(fold(text))) continue;
      const cell = view.cell(row, at.column);
      const moved = edit(cellOf(at, first), typeof cell === "number" ? cell : text);
      const fixes = [
        { label: "It is for the whole item", edits: [moved, edit(at, "")] },
        setCell("Empty it", at, ""),
      ];
      const advice = `Type it in the item's first ${view.rowWord}. A tier ends where ${shorten(tier!.label)} begins the next.`;
      yield {
        ...aboutCell(
          table,
          at,
          "stands in a later tier, but would hold for the whole item.",
          advice,
        ),
        fixes,
      };
    }
  }
}

/** A later tier that gives only its price may be meant to keep the first tier's other figures. */
export function* emptyInLaterTiers(table: Structure): Doubts {
  const { view, rows } = table;
  const fields =
    rows.tiers.length > 0
      ? estimated(table)
          .filter(({ isOnce }) => !isOnce)
          .flatMap(fieldsOf)
      : [];
  const edits = rows.tiers.flatMap(({ row, first }) =>
    fields.flatMap((field) => {
      const above = view.cell(first, field.column);
      const isLeftOut = view.read(first, field.column) && blankAt(table, cellOf(field, row));
      return isLeftOut
        ? { ...cellOf(field, row), value: typeof above === "number" ? above : textOf(above) }
        : [];
    }),
  );
  if (edits.length === 0) return;
  const cause = `is ${blankAt(table, edits[0])} in a later tier, so it counts as 0 there.`;
  const fixes = [{ label: "Repeat the first tier's figures", edits }, confirmZero(table, edits)];
  yield {
    ...aboutCell(table, edits[0], cause, "Give each tier all of its figures."),
    at: edits,
    fixes,
  };
}

/** "Min order" may mean that an order must be placed, or only how large one must be. */
export function* minOrders({ view, columns, statement }: FullReading): Doubts {
  const at = columns.byRole.min;
  if (
    !at ||
    !BATCH_HEADERS.has(keyWithoutUnits(at.label)) ||
    !statement.variables.some(({ min }) => min > 0)
  )
    return;
  const problem = `${view.subject(at)} is read as a Min, so every item that has one must be used.`;
  const advice = `If an item may also be 0, call it "Min if used".`;
  yield {
    problem,
    advice,
    at,
    fixes: [
      stateColumn("0, or at least this", at, "batch"),
      stateColumn("Always at least this", at, "min"),
    ],
  };
}
