// The signs that a row is no variable, in its name, its place and its numbers.
import type { StatedQuantity } from "../../statement/statement";
import type { FullReading } from "../read/full-reading";
import { namedColumn } from "../read/layout/column-labels";
import type { RowField } from "../read/layout/header";
import { fieldsOf } from "../read/layout/quantities";
import {
  hasWord,
  isBenefit,
  isMoney,
  isSymbol,
  kindOf,
  relationOfNoun,
} from "../read/parse/labels";
import { isUnit, keyOf, wordsOf } from "../read/parse/text";
import { blankAt } from "../read/values/blanks";
import { cellOf } from "../read/values/cell-values";
import { roleOfLabel } from "../roles/roles";
import * as known from "../vocabulary/words";
import { type Facts, factsOf } from "./row-facts";
import { amountsThatGive } from "./weighted-total";

interface Sign {
  readonly isPlain: boolean;
  /** Continues a sentence that begins with the row's name. */
  readonly cause: string;
}

const plain = (cause: string): Sign => ({ isPlain: true, cause });
const hint = (cause: string): Sign => ({ isPlain: false, cause });

/** A plan's totals are many units' worth. No one product is this far above all others throughout. */
const DWARFING = 3;

/**
 * Whether row j is Σ amount × row over the others, with or without the constants. Any row is, given
 * few enough columns, so there must be more columns than it takes to find the amounts.
 */
function isWeightedTotal(columns: readonly number[][], j: number, isLabelled: boolean): boolean {
  const count = columns[0].length - 1;
  const sums = columns.filter(
    (values) => values[j] !== 0 && values.slice(0, count).filter(Boolean).length > 2,
  );
  const addsUp = (values: number[], withFixed: number): boolean => {
    const sum = values.slice(0, count).reduce((a, b) => a + b, withFixed * values[count]);
    return Math.abs(sum - 2 * values[j]) <= 1e-9 * Math.abs(values[j]);
  };
  const isPlainSum = (withFixed: number): boolean =>
    new Set(sums.map(String)).size >= 3 && columns.every((values) => addsUp(values, withFixed));
  const hasFixed = columns.some((values) => values[count] !== 0);
  return (hasFixed ? [1, 0] : [0]).some((withFixed) => {
    if (isPlainSum(withFixed)) return true;
    const found = amountsThatGive(
      columns.map((values) => [
        ...values.slice(0, count).filter((_, k) => k !== j),
        values[j] - withFixed * values[count],
      ]),
    );
    if (!found || found.spare === 0) return false;
    const units = found.amounts.reduce((sum, amount) => sum + amount, 0);
    // Two of one product is a twin pack. A total is of several, or has the constants in it.
    const isPlan =
      withFixed === 1 || (found.amounts.length > 1 && units >= 2) || (isLabelled && units > 1);
    return isPlan && (found.spare > 1 || isLabelled);
  });
}

/** Whether a row is at least `times` the others in every column in which they have numbers. */
function exceedsOthers(columns: readonly number[][], j: number, times: number): boolean {
  const compared = columns.flatMap((values) => {
    const most = Math.max(
      ...values.slice(0, -1).map((value, k) => (k === j ? 0 : Math.abs(value))),
    );
    return most === 0 || values[j] === 0 ? [] : Math.abs(values[j]) >= times * most;
  });
  return compared.length > 1 && compared.every(Boolean);
}

export function signOfTotal(facts: Facts, j: number): Sign | null {
  const { view, rows, dense, sections, declared, isInObjective } = facts;
  const [name, count] = [rows.items[j].label, rows.items.length];
  const isTotalWord = !isSymbol(name) && hasWord(name, known.TOTAL_WORDS);
  const isPlanWord = !isSymbol(name) && hasWord(name, known.PLAN_WORDS);
  const isLabelled = isTotalWord || isPlanWord;
  if (!isInObjective[j]) {
    const key = keyOf(name);
    const isLimit =
      roleOfLabel(wordsOf(name)[0] ?? "") === "limit" ||
      known.BOUND_HEADERS.has(key) ||
      (known.LIMIT_NOUNS.has(key) && !known.STOCKS.has(key));
    const busy = sections.filter((_, k) => declared[k] || isInObjective[k]);
    if ((busy.length > 0 && !busy.includes(sections[j])) || isLimit || isTotalWord)
      return plain(
        `has numbers only in the constraints, like a ${view.rowWord} of limits or totals.`,
      );
    if (!facts.canHelp[j] && isMoney(name))
      return hint("is read as a variable that gives nothing, but may hold prices.");
  }
  const isAtAnEnd = j === 0 || j === count - 1;
  if (!(isLabelled || isAtAnEnd) || count < 2) return null;
  if (!dense && isTotalWord && isAtAnEnd)
    return hint("is read as a variable, but its name suggests a total.");
  if (!dense) return null;
  if (isWeightedTotal(dense, j, isLabelled))
    return plain(
      `is the sum of the other ${view.rowWord}s at some amounts, so it looks like a total.`,
    );
  const dwarfs = exceedsOthers(dense, j, DWARFING);
  if (isTotalWord && dwarfs && !isPlanWord)
    return plain("looks like a total, by its name and its size.");
  const standsAlone = count > 2 && sections.every((each, k) => k === j || each !== sections[j]);
  const isSuspect = isLabelled
    ? dwarfs || standsAlone || (isTotalWord && exceedsOthers(dense, j, 1))
    : dwarfs && (standsAlone || (j > 1 && facts.nearsALimit[j]));
  return isSuspect
    ? hint("is read as one more variable, but looks like the totals of a plan.")
    : null;
}

/** "Fixed monthly", or "Existing orders" with more of everything than any other row. */
function isNamedAsSettled(name: string, columns: readonly number[][] | null, j: number): boolean {
  const words = wordsOf(name).filter((word) => !known.PERIODS.has(word) && !isUnit(word));
  const key = words.join(" ");
  if (known.FIXED_LABELS.has(key) || known.OVERHEADS.has(key)) return true;
  return hasWord(name, known.COMMITMENTS) && columns !== null && exceedsOthers(columns, j, 1);
}

export function signOfConstants(facts: Facts, j: number): Sign | null {
  const { declared, isInObjective, isInvolved, canHinder } = facts;
  const name = facts.rows.items[j].label;
  if (!isInvolved[j] && !declared[j])
    return plain("is in no constraint and has no bound, so it may not be a variable.");
  if (isSymbol(name)) return null;
  if (!declared[j] && isNamedAsSettled(name, facts.dense, j))
    return hint("is read as a variable, but its name suggests amounts that are settled.");
  const asGiven = [known.STOCKS, known.OVERHEAD_WORDS, known.PLAN_WORDS];
  if (!isInObjective[j] && !canHinder[j] && asGiven.some((words) => hasWord(name, words)))
    return hint("is read as a variable, so any amount of it can be had for nothing.");
  const isExpected =
    facts.gains.length === 0 && facts.rows.fixed.length > 0 && !hasWord(name, known.OVERHEAD_WORDS);
  if (!isInObjective[j] || !onlyCosts(facts, j) || isExpected) return null;
  return hint("is read as a variable, but it only costs and never helps, as a fixed cost does.");
}

const earns = ({ gains, costs }: Facts, j: number): boolean =>
  gains.some(({ high }) => high.coefficients[j] > 0) ||
  costs.some(({ low }) => low.coefficients[j] < 0);

/** Whether a variable would stay at 0, while some other has a use. */
export function onlyCosts(facts: Facts, j: number): boolean {
  const hasUse = (k: number): boolean => earns(facts, k) || facts.canHelp[k] === 1;
  return (
    facts.gains.length + facts.costs.length > 0 &&
    !hasUse(j) &&
    facts.canHelp.some((_, k) => hasUse(k))
  );
}

/**
 * The rows with no bound or type that only cost, and so are meant as constants. One that a limit
 * involves may be a poor product instead, unless its name, its size or its empty gains say not.
 */
export function rowsThatOnlyCost(table: FullReading): RowField[] {
  const { view, rows, declared, fields } = table;
  const open = [...declared.keys()].filter(
    (j) => !declared[j] && !/^[a-z]\d*$/i.test(rows.items[j].label),
  );
  if (open.length === 0) return [];
  const facts = factsOf(table);
  if (facts.costs.some(({ name }) => isBenefit(kindOf(name)))) return [];
  const gainFields = table.quantities
    .filter(({ name }) => facts.gains.some((each) => each.name === name))
    .flatMap(fieldsOf);
  return open.flatMap((j) => {
    const at = rows.items[j];
    if (!onlyCosts(facts, j) || relationOfNoun(at.label) || namedColumn(fields, at.label))
      return [];
    if (!facts.isInvolved[j])
      return facts.isInObjective[j] && !hasWord(at.label, known.TOTAL_WORDS) ? at : [];
    const mayBePrices = !facts.isInObjective[j] && isMoney(at.label);
    if (mayBePrices || signOfTotal(facts, j)?.isPlain) return [];
    const dwarfs = ({ high: { coefficients } }: StatedQuantity): boolean =>
      coefficients.every(
        (value, k) => k === j || DWARFING * Math.abs(value) < Math.abs(coefficients[j]),
      );
    const gains = gainFields.map((field) => cellOf(field, at.row));
    // A product may be sold at a loss, and SWEEP may take its gain through 0.
    const isLoss = gains.some(({ row, column }) => view.read(row, column) !== null);
    const isNamed = hasWord(at.label, known.OVERHEAD_WORDS);
    if (isLoss)
      return isNamed && facts.gains.some(({ high }) => high.coefficients[j] < 0) ? at : [];
    const hasNoGains = gains.length > 0 && gains.every((cell) => blankAt(table, cell));
    return hasNoGains || isNamed || facts.costs.some(dwarfs) ? at : [];
  });
}
