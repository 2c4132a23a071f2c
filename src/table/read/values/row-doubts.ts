// Stage 11: rows that were read as variables, but may be constants, totals or limits.
import type { Fix } from "../../../grid/fix";
import type { Reduced } from "../../../reduce/reduce";
import { isColumn, type Statement } from "../../../statement/statement";
import type { Evidence } from "../evidence";
import { leaveOut, setCell } from "../layout/fixes";
import { hasWord, isBenefit, isOverhead, isSymbol, kindOf, roleOfLabel } from "../parse/labels";
import { keyOf, shorten } from "../parse/text";
import type { Structure } from "../structure";
import { fold } from "../../vocabulary/spelling";
import * as known from "../../vocabulary/words";
import { refuseCell } from "./cell-values";
import { denseColumns, factsOf, type Sign, signOfConstants, signOfTotal } from "./row-signs";

/** A row of constants has no bound or type, so one that has may be a variable called Fixed. */
function checkFixedRow(table: Structure): void {
  const { view, rows, constraints } = table;
  const row = rows.fixed;
  if (row === null) return;
  for (const field of [table.min, table.max, table.type]) {
    if (!field || view.read(row, field.column) === null) continue;
    const key = fold(view.label(row, field.column));
    const isFilledDown = known.NO_MAX.has(key) || known.TYPES.get(key) === "continuous";
    if (
      isFilledDown &&
      constraints.every(({ field: { column } }) => view.read(row, column) === null)
    )
      continue;
    const fix = `Empty that cell. If the ${view.rowWord} is a variable, give it another name.`;
    throw refuseCell(
      table,
      row,
      field,
      `is filled in, but that ${view.rowWord} holds the constants.`,
      fix,
      [setCell(view, "It holds the constants", row, field.column, "")],
    );
  }
}

/** Equation 18 needs every variable with an interval to be at least 0. */
export function checkNegativeMins(
  table: Structure,
  { variables, quantities, limits }: Statement,
): void {
  const uncertain = limits.filter(
    ({ subject }) => isColumn(subject) && subject.low !== subject.high,
  );
  variables.forEach(({ min }, j) => {
    if (min >= 0) return;
    const found =
      quantities.find(({ low, high }) => low.coefficients[j] < high.coefficients[j]) ??
      uncertain.find(
        ({ subject }) =>
          isColumn(subject) &&
          subject.indices.some((each, k) => each === j && subject.low[k] < subject.high[k]),
      );
    if (!found) return;
    const row = table.rows.variables[j];
    throw refuseCell(
      table,
      row,
      table.min!,
      `lets it go below 0, but its ${shorten(found.name)} is an interval.`,
      "Make the Min 0 or more, make its numbers certain, or split it into one variable for each direction.",
      [setCell(table.view, "Make the Min 0", row, table.min!.column, 0)],
    );
  });
}

function fixesFor(table: Structure, j: number, { role }: Sign, isDeclared: boolean): Fix[] {
  const { view, header, rows, names, max } = table;
  const row = rows.variables[j];
  const name = shorten(names[j]);
  const note = leaveOut(view, { label: names[j], row, column: header.names });
  const bounds = [table.min ?? [], max ?? [], table.type ?? []]
    .flat()
    .filter(({ column }) => view.read(row, column) !== null);
  const constants = {
    label: `${name} holds the constants`,
    edits: [
      view.edit(row, header.names, "Fixed"),
      ...bounds.map(({ column }) => view.edit(row, column, "")),
    ],
  };
  const variable =
    max && !isDeclared ? [setCell(view, `${name} is a variable`, row, max.column, "none")] : [];
  return [role === "total" ? note : constants, ...variable];
}

/** "Overhead" is the constants, but a variable if it has a bound or a type. Warns of either doubt. */
function checkOverheads(table: Structure, { variables, quantities }: Statement): void {
  const { view, header, rows, names, doubts, constraints } = table;
  const j = names.findIndex(isOverhead);
  if (j >= 0 && variables[j].min <= 0) {
    const row = rows.variables[j];
    const edits = [table.min ?? [], table.max ?? [], table.type ?? []]
      .flat()
      .map(({ column }) => view.edit(row, column, ""));
    doubts.hint({
      problem: `${shorten(names[j])}${view.at(row, header.names)} has a bound or a type, so it is read as a variable.`,
      advice: "If it holds the constants, empty those cells. If not, give it a fuller name.",
      areas: [view.area(row, header.names)],
      fixes: [{ label: `${shorten(names[j])} holds the constants`, edits }],
    });
  }
  const row = rows.fixed;
  if (row === null || roleOfLabel(view.label(row, header.names)) === "fixed") return;
  const earns = quantities.some(({ name, low }) => isBenefit(kindOf(name)) && low.constant > 0);
  if (!earns || constraints.every(({ field }) => view.read(row, field.column) === null)) return;
  const label = shorten(view.label(row, header.names));
  doubts.hint({
    problem: `${label}${view.at(row, header.names)} is read as the constants, but it earns and uses things as a variable does.`,
    advice: "Call it Fixed, or give it a fuller name if it is a variable.",
    areas: [view.area(row, header.names)],
    fixes: [setCell(view, `${label} holds the constants`, row, header.names, "Fixed")],
  });
}

/** "Fixed costs" typed as 500 under Profit adds to the profit. */
function checkSignOfFixedCosts(table: Structure, { quantities }: Statement): void {
  const { view, header, rows, doubts } = table;
  const row = rows.fixed;
  if (row === null) return;
  const label = view.label(row, header.names);
  const filled = quantities.filter(({ low, high }) => low.constant !== 0 || high.constant !== 0);
  const isCost = kindOf(label) === "cost" || hasWord(label, known.BURDENS);
  if (!isCost || filled.length !== 1) return;
  const [{ name, low, high }] = filled;
  if (!isBenefit(kindOf(name)) || low.constant <= 0) return;
  const columns = table.quantities.find((each) => each.name === name)!;
  const isPlain = !columns.spread && !columns.likely;
  const ends =
    columns.low === columns.high
      ? [
          view.edit(
            row,
            columns.low.column,
            low.constant === high.constant
              ? -low.constant
              : `${-high.constant} to ${-low.constant}`,
          ),
        ]
      : [
          view.edit(row, columns.low.column, -high.constant),
          view.edit(row, columns.high.column, -low.constant),
        ];
  doubts.hint({
    problem: `${shorten(label)}${view.at(row, columns.low.column)} is added to ${shorten(name)}.`,
    advice: "To subtract it, make it negative. If it is a gain, call it Fixed.",
    areas: [view.area(row, columns.low.column)],
    fixes: [
      ...(isPlain ? [{ label: "Subtract it", edits: ends }] : []),
      setCell(view, "It is a gain", row, header.names, "Fixed"),
    ],
  });
}

/** A bound or a type says that a row is a variable, unless it was only filled down or added up. */
function evidenceFor(
  { names }: Structure,
  { variables, quantities }: Statement,
  declared: readonly boolean[],
  j: number,
): Evidence {
  if (!declared[j]) return "rule";
  const { min, max, type } = variables[j];
  const isFilledDown =
    min === 0 &&
    max === Infinity &&
    type === variables[0].type &&
    !isSymbol(names[j]) &&
    !isOverhead(names[j]) &&
    hasWord(names[j], known.OVERHEAD_WORDS);
  const isAddedUp =
    j > 1 &&
    j === names.length - 1 &&
    max < Infinity &&
    2 * max === variables.reduce((sum, each) => sum + each.max, 0);
  // An entry under "Min order" makes no variable of the row Available.
  const isLikeLimits =
    quantities.length > 0 &&
    quantities.every(({ high }) => high.coefficients[j] === 0) &&
    known.LIMIT_NOUNS.has(keyOf(names[j])) &&
    !known.STOCKS.has(keyOf(names[j]));
  return isFilledDown || isAddedUp || isLikeLimits ? "default" : "stated";
}

/** `declared` says for each variable whether a Min, Max or Type was typed for it. */
export function checkRows(table: Structure, reduced: Reduced, declared: readonly boolean[]): void {
  const { view, header, rows, names, limits, doubts } = table;
  checkFixedRow(table);
  checkOverheads(table, reduced.statement);
  checkSignOfFixedCosts(table, reduced.statement);
  const evidence = names.map((_, j) => evidenceFor(table, reduced.statement, declared, j));
  if (evidence.every((each) => each === "stated")) return;
  const facts = factsOf(table, reduced, declared);
  const columns = denseColumns(facts);
  const ifVariable = "If it is a variable, give it a Max, or none as its Max.";
  const ifCutOff =
    limits.byColumn.size === 0 ? " Check that the range includes the relations and limits." : "";
  names.forEach((name, j) => {
    if (evidence[j] === "stated") return;
    const mayBeTotal = facts.isInvolved[j] || declared[j] || hasWord(name, known.TOTAL_WORDS);
    const sign =
      (mayBeTotal ? signOfTotal(facts, columns, j) : null) ?? signOfConstants(facts, columns, j);
    if (!sign) return;
    const row = rows.variables[j];
    doubts.weigh({
      evidence: evidence[j],
      against: sign.against,
      problem: `${shorten(name)}${view.at(row, header.names)} ${sign.problem}`,
      advice: declared[j]
        ? `If it is no variable, ${sign.role === "total" ? "move it out of the range" : "call it Fixed"}. If it is one, give it another name or Max.`
        : sign.role === "total"
          ? `Move it out of the range. ${ifVariable}`
          : `If it holds the constants, call it Fixed. ${ifVariable}${ifCutOff}`,
      areas: [view.area(row, header.names)],
      fixes: fixesFor(table, j, sign, declared[j]),
    });
  });
}
