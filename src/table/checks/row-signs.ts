// The signs that a row is no variable, in its name, its place and its numbers.
import type { Linear } from "../../solver/model/model";
import {
  isColumn,
  type StatedLimit,
  type StatedQuantity,
  type Statement,
} from "../../statement/statement";
import { addSums, endOf } from "../../statement/sums";
import type { FullReading } from "../read/full-reading";
import { hasWord, isBenefit, isMoney, isSymbol, kindOf } from "../read/parse/labels";
import { isUnit, keyOf, wordsOf } from "../read/parse/text";
import { roleOfLabel } from "../roles/roles";
import * as known from "../vocabulary/words";
import { amountsThatGive } from "./weighted-total";

interface Sign {
  readonly isPlain: boolean;
  /** Continues a sentence that begins with the row's name. */
  readonly cause: string;
}

/** What is known of all the rows at once. */
interface Facts extends FullReading {
  /** Every column in full, with its constant last. Null for a large table. */
  readonly dense: readonly number[][] | null;
  readonly isInObjective: readonly boolean[];
  /** For each variable, whether some limit involves it, and in which way. */
  readonly isInvolved: Uint8Array;
  readonly canHelp: Uint8Array;
  readonly canHinder: Uint8Array;
  /** Whether one unit of it would take up half of some limit, as a whole plan does. */
  readonly nearsALimit: Uint8Array;
  /** The relations and the constants divide the rows into sections. */
  readonly sections: readonly number[];
}

const plain = (cause: string): Sign => ({ isPlain: true, cause });
const hint = (cause: string): Sign => ({ isPlain: false, cause });

/** Beyond these sizes, the search for a weighted total is slow and seldom conclusive. */
const MOST_ROWS_FOR_TOTALS = 40;
const MOST_COLUMNS_FOR_TOTALS = 200;
/** A plan's totals are many units' worth. No one product is this far above all others throughout. */
const DWARFING = 3;

function denseColumns({ variables, limits }: Statement, linears: Linear[]): number[][] | null {
  if (variables.length > MOST_ROWS_FOR_TOTALS || limits.length > MOST_COLUMNS_FOR_TOTALS)
    return null;
  const ofLimits = limits.flatMap(({ subject }) => {
    if (!isColumn(subject)) return [];
    const values = [...variables.map(() => 0), subject.fixed.low];
    subject.indices.forEach((j, k) => (values[j] = subject.low[k]));
    return [values];
  });
  return [...linears.map(({ coefficients, constant }) => [...coefficients, constant]), ...ofLimits];
}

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
  const { statement, declared, isInObjective, isInvolved, canHelp, canHinder } = facts;
  const { goal, quantities, objective } = statement;
  const name = facts.rows.items[j].label;
  if (!isInvolved[j] && !declared[j])
    return plain("is in no constraint and has no bound, so it may not be a variable.");
  if (isSymbol(name)) return null;
  if (!declared[j] && isNamedAsSettled(name, facts.dense, j))
    return hint("is read as a variable, but its name suggests amounts that are settled.");
  const asGiven = [known.STOCKS, known.OVERHEAD_WORDS, known.PLAN_WORDS];
  if (!isInObjective[j] && !canHinder[j] && asGiven.some((words) => hasWord(name, words)))
    return hint("is read as a variable, so any amount of it can be had for nothing.");
  const isCost = ({ name }: StatedQuantity, i: number): boolean =>
    kindOf(name) === "cost" || (goal === "max" && i === 1 && !isBenefit(kindOf(name)));
  const gains = quantities.filter((each, i) => !isCost(each, i));
  const earns = gains.some(({ high }) => high.coefficients[j] > 0);
  const hasBoth = goal === "max" ? gains.length > 0 : gains.length < quantities.length;
  if (earns || !hasBoth || !isInObjective[j] || canHelp[j]) return null;
  // Over a negative denominator, a loss can raise the ratio.
  const below = objective.form !== "ends" && objective.expression.denominator;
  if (below && endOf(statement, below, "high").coefficients[j] < 0) return null;
  if (goal === "min" && facts.rows.fixed.length > 0 && !hasWord(name, known.OVERHEAD_WORDS))
    return null;
  return hint("is read as a variable, but it only costs and never helps, as a fixed cost does.");
}

/** What one unit of each variable takes up of a limit, at its strictest, and the room in it. */
function usageOf(
  statement: Statement,
  stated: StatedLimit,
): [readonly number[], readonly number[], number] {
  const { subject, average, relation, limit } = stated;
  const [end, bound] =
    relation === ">=" ? (["low", limit.high] as const) : (["high", limit.low] as const);
  const each = average ? bound : 0;
  if (isColumn(subject) && !average)
    return [subject.indices, subject[end], bound - subject.fixed[end]];
  const all = [...statement.variables.keys()];
  if (isColumn(subject))
    return [all, all.map((j) => (subject[end][subject.indices.indexOf(j)] ?? 0) - each), 0];
  const { numerator, denominator } = subject;
  const sum = denominator ? addSums(numerator, denominator, -bound) : numerator;
  const { coefficients, constant } = endOf(statement, sum, end);
  return [
    all,
    coefficients.map((value) => value - each),
    (average || denominator ? 0 : bound) - constant,
  ];
}

export function factsOf(table: FullReading): Facts {
  const { statement, rows, limits, declared } = table;
  const { objective, quantities } = statement;
  const linears =
    objective.form === "ends"
      ? [objective.low, objective.high].flatMap((end) => [end.numerator, end.denominator])
      : quantities.flatMap(({ low, high }) => [low, high]);
  const [isInvolved, canHelp, canHinder, nearsALimit] = [0, 1, 2, 3].map(
    () => new Uint8Array(declared.length),
  );
  for (const limit of statement.limits) {
    const [indices, values, room] = usageOf(statement, limit);
    const { relation, subject } = limit;
    if (isColumn(subject)) for (const j of subject.indices) isInvolved[j] = 1;
    indices.forEach((j, k) => {
      if (values[k] === 0) return;
      isInvolved[j] = 1;
      const helps = (relation === "<=") === values[k] < 0;
      if (relation === "=" || helps) canHelp[j] = 1;
      if (relation === "=" || !helps) canHinder[j] = 1;
      if (room > 0 && 2 * values[k] >= room) nearsALimit[j] = 1;
    });
  }
  const dividers = [limits.relationRow ?? limits.rows[0], rows.fixed[0]?.row];
  const sections = rows.variables.map((row) => dividers.filter((each) => each < row).length);
  const isInObjective = declared.map((_, j) => linears.some((each) => each.coefficients[j] !== 0));
  const dense = denseColumns(statement, linears);
  return { ...table, dense, isInObjective, isInvolved, canHelp, canHinder, nearsALimit, sections };
}
