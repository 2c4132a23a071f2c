// Rows that were read as variables but may be constants, totals or limits, and the reverse.
import type { Fix } from "../../grid/fix";
import type { Interval } from "../../solver/model/interval";
import { type Column, isColumn } from "../../statement/statement";
import { type Doubts, edit, leaveOut, setCell } from "../findings";
import type { FullReading } from "../read/full-reading";
import { stateRow } from "../read/layout/fixes";
import type { Field, RowField } from "../read/layout/header";
import { hasWord, isBenefit, isMoney, isSymbol, kindOf, phrasesIn } from "../read/parse/labels";
import { asInterval } from "../read/parse/parse-cell";
import { keyOf, shorten } from "../read/parse/text";
import type { Structure } from "../read/structure";
import { aboutCell, cellOf, ZERO } from "../read/values/cell-values";
import { isOverhead } from "../roles/roles";
import { fold } from "../vocabulary/spelling";
import * as known from "../vocabulary/words";
import { datedCells } from "./figures";
import { factsOf } from "./row-facts";
import { onlyCosts, signOfConstants, signOfTotal } from "./row-signs";

/** A row's filled cells under Min, Max, Type and the rules. */
function boundsOf({ view, columns, groups }: Structure, row: number): Field[] {
  const fields = [...Object.values(columns.byRole), ...groups, ...columns.plans];
  return fields
    .filter(({ column }) => view.read(row, column) !== null)
    .map((field) => cellOf(field, row));
}

export function asConstants(table: Structure, at: RowField): Fix {
  const { label, edits } = stateRow(`${shorten(at.name)} holds the constants`, at, "fixed");
  return { label, edits: [...edits, ...boundsOf(table, at.row).map((cell) => edit(cell, ""))] };
}

const asVariable = (at: RowField): Fix => stateRow(`${shorten(at.name)} is a variable`, at, "item");

function usesLimits({ view, constraints }: Structure, row: number): boolean {
  return constraints.some(({ field }) => view.read(row, field.column) !== null);
}

/** A row of constants has no bound or type, so one that has may be a variable called Fixed. */
export function* boundsOfConstants(table: Structure): Doubts {
  const { view, rows } = table;
  for (const at of rows.fixed.flatMap(({ row }) => boundsOf(table, row))) {
    const key = fold(view.label(at.row, at.column));
    const isFilledDown = known.NO_MAX.has(key) || known.TYPES.get(key) === "continuous";
    if (isFilledDown && !usesLimits(table, at.row)) continue;
    const cause = `is filled in, but that ${view.rowWord} holds the constants.`;
    const advice = `Empty that cell. If the ${view.rowWord} is a variable, give it another name.`;
    const fixes = [setCell("It holds the constants", at, "")];
    yield { ...aboutCell(table, at, cause, advice), fixes };
  }
}

/** Equation 18 needs every variable with an interval to be at least 0. */
export function* negativeMins(table: FullReading): Doubts {
  const { variables, quantities, limits } = table.statement;
  const uncertain = limits.filter(
    ({ subject }) => isColumn(subject) && subject.low !== subject.high,
  );
  for (const [j, { min }] of variables.entries()) {
    if (!(min < 0)) continue;
    const isInterval = ({ indices, low, high }: Column): boolean =>
      low[indices.indexOf(j)] < high[indices.indexOf(j)];
    const found =
      quantities.find(({ low, high }) => low.coefficients[j] < high.coefficients[j]) ??
      uncertain.find(({ subject }) => isColumn(subject) && isInterval(subject));
    if (!found) continue;
    const at = cellOf(table.columns.byRole.min!, table.rows.variables[j]);
    const cause = `lets it go below 0, but its ${shorten(found.name)} is an interval.`;
    const advice = `Make the Min 0 or more, make its numbers certain, or split it into one variable for each direction.`;
    yield { ...aboutCell(table, at, cause, advice), fixes: [setCell("Make the Min 0", at, 0)] };
  }
}

export function* overheadAsVariable(table: FullReading): Doubts {
  const j = table.rows.items.findIndex(({ label, isStated }) => !isStated && isOverhead(label));
  if (j < 0 || table.statement.variables[j].min > 0) return;
  const at = table.rows.items[j];
  const problem = `${table.view.subject(at)} has a bound or a type, so it is read as a variable.`;
  const advice = `If it holds the constants, empty those cells. If not, call it "Item: ${shorten(at.label)}".`;
  yield {
    problem,
    advice,
    at,
    fixes: [asConstants(table, at), asVariable(at)],
  };
}

export function* guessedConstants(table: Structure): Doubts {
  for (const at of table.rows.fixed.filter(({ role, label }) => !role && !isOverhead(label))) {
    const problem = `${table.view.subject(at)} only costs and has no bound, so it is read as a fixed amount.`;
    const advice = `Begin its label with "Fixed:", or with "Item:" if it is a variable.`;
    yield { problem, advice, at, fixes: [asConstants(table, at), asVariable(at), leaveOut(at)] };
  }
}

export function* overheadThatEarns(table: FullReading): Doubts {
  const { view, rows, statement } = table;
  if (!statement.quantities.some(({ name, low }) => isBenefit(kindOf(name)) && low.constant > 0))
    return;
  for (const at of rows.fixed) {
    if (at.role || !isOverhead(at.label) || !usesLimits(table, at.row)) continue;
    const problem = `${view.subject(at)} is read as the constants, but it earns and uses things as a variable does.`;
    const advice = `Begin its label with "Fixed:", or with "Item:" if it is a variable.`;
    const fixes = [asConstants(table, at), asVariable(at)];
    yield { problem, advice, at, fixes };
  }
}

/** "Fixed costs" typed as 500 under Profit adds to the profit. */
export function* fixedCostsAdded(table: Structure): Doubts {
  const { view, rows, quantities } = table;
  for (const named of rows.fixed) {
    const { row, label } = named;
    if (kindOf(label) !== "cost" && !hasWord(label, known.BURDENS)) continue;
    const figureIn = ({ column }: Field): Interval => asInterval(view.read(row, column)) ?? ZERO;
    const filled = quantities.filter((each) => figureIn(each.low).low || figureIn(each.high).high);
    if (filled.length !== 1 || !isBenefit(kindOf(filled[0].name))) continue;
    const [{ name, spread, likely, ...ends }] = filled;
    const [{ low }, { high }, at] = [
      figureIn(ends.low),
      figureIn(ends.high),
      cellOf(ends.low, row),
    ];
    if (low <= 0) continue;
    const edits =
      ends.low === ends.high
        ? [edit(at, low === high ? -low : `${-high} to ${-low}`)]
        : [edit(at, -high), edit(cellOf(ends.high, row), -low)];
    const subtract = spread || likely ? [] : [{ label: "Subtract it", edits }];
    const problem = `${shorten(label)}${view.at(at)} is added to ${shorten(name)}.`;
    const advice = "To subtract it, make it negative. If it is a gain, call it Fixed.";
    yield { problem, advice, at, fixes: [...subtract, setCell("It is a gain", named, "Fixed")] };
  }
}

/** A bound or a type says that a row is a variable, unless it was only filled down or added up. */
function isSurelyVariable({ statement, declared, rows }: FullReading, j: number): boolean {
  const { variables, quantities } = statement;
  const { name, min, max, type } = variables[j];
  if (!declared[j] || rows.items[j].isStated) return declared[j];
  const isFilledDown =
    min === 0 &&
    max === Infinity &&
    type === variables[0].type &&
    !isSymbol(name) &&
    !isOverhead(name) &&
    hasWord(name, known.OVERHEAD_WORDS);
  const isAddedUp =
    j > 1 &&
    j === variables.length - 1 &&
    max < Infinity &&
    2 * max === variables.reduce((sum, each) => sum + each.max, 0);
  // A row Available stays a row of limits, though it has an entry under a header like "Min order".
  const isLikeLimits =
    quantities.length > 0 &&
    !statement.portions &&
    quantities.every(({ high }) => high.coefficients[j] === 0) &&
    known.LIMIT_NOUNS.has(keyOf(name)) &&
    !known.STOCKS.has(keyOf(name));
  return !(isFilledDown || isAddedUp || isLikeLimits);
}

/** A row that a header's formula names may be an input, and money under the limits their prices. */
function asInputs({ view, fields }: Structure, at: RowField, isLikeTotals: boolean): Fix[] {
  const isInFormula = ({ label }: Field): boolean =>
    label.includes("=") && phrasesIn(label, [keyOf(at.label)]).length > 0;
  if (fields.some(isInFormula)) return [stateRow(`${shorten(at.name)} is an input`, at, "input")];
  const isPrice = /\p{Sc}/u.test(at.label) || isMoney(at.label);
  const mayBePrices = isLikeTotals && isPrice && !hasWord(at.label, known.TOTAL_WORDS);
  return mayBePrices && !view.across
    ? [stateRow(`${shorten(at.name)} holds their prices`, at, "prices")]
    : [];
}

export function* doubtfulVariables(table: FullReading): Doubts {
  const { view, rows, limits, declared } = table;
  const doubted = [...rows.items.keys()].filter((j) => !isSurelyVariable(table, j));
  if (doubted.length === 0) return;
  const facts = factsOf(table);
  const dated = new Set(datedCells(table).flatMap((cells) => cells.map(({ row }) => row)));
  const ifVariable = `If it is a variable, give it a Max, or begin its label with "Item:".`;
  const ifCutOff =
    limits.byColumn.size === 0 ? " Check that the range includes the relations and limits." : "";
  for (const j of doubted) {
    const at = rows.items[j];
    const mayBeTotal = facts.isInvolved[j] || declared[j] || hasWord(at.label, known.TOTAL_WORDS);
    const total = mayBeTotal ? signOfTotal(facts, j) : null;
    const sign = total ?? signOfConstants(facts, j);
    if (!sign || (total && dated.has(at.row))) continue;
    const advice = declared[j]
      ? `If it is no variable, ${total ? "move it out of the range" : "call it Fixed"}. If it is one, begin its label with "Item:".`
      : total
        ? `Move it out of the range. ${ifVariable}`
        : `If it holds the constants, call it Fixed. ${ifVariable}${ifCutOff}`;
    const fixes = [
      ...asInputs(table, at, total !== null),
      total ? leaveOut(at) : asConstants(table, at),
      asVariable(at),
    ];
    const isPlain = sign.isPlain && !declared[j];
    yield { problem: `${view.subject(at)} ${sign.cause}`, advice, at, fixes, isPlain };
  }
}

/** An item whose other figures were forgotten, such as the 1 that counts it towards a demand. */
export function* idleItems(table: FullReading): Doubts {
  const { view, rows, statement } = table;
  const { variables, limits, rules = [] } = statement;
  const isRuled = (j: number): boolean =>
    rules.some((rule) =>
      rule.kind === "requires"
        ? rule.required === j
        : rule.kind === "group" && rule.members.includes(j),
    );
  const unlimited = rows.items.flatMap(({ row, label, isStated }, j) => {
    const isFree = variables[j].min === 0 && variables[j].max > 0 && isSurelyVariable(table, j);
    const isDoubted = isFree && !isStated && !isSymbol(label) && !isOverhead(label);
    return isDoubted && !usesLimits(table, row) && !isRuled(j) ? j : [];
  });
  if (limits.length === 0 || unlimited.length === 0) return;
  const facts = factsOf(table);
  for (const j of unlimited) {
    if (!facts.isInObjective[j] || facts.isInvolved[j] || !onlyCosts(facts, j)) continue;
    const at = rows.items[j];
    const problem = `${view.subject(at)} only costs and counts towards no limit, so it is never used.`;
    const advice = `Fill in its other figures, or give it a Max of off.`;
    yield { problem, advice, at, fixes: [asConstants(table, at), asVariable(at)] };
  }
}
