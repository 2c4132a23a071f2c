// The signs that a row is no variable, in its name, its place and its numbers.
import type { Linear } from "../../../solver/model/model";
import { linearsOf } from "../../../solver/model/valuation";
import type { Reduced } from "../../../reduce/reduce";
import { isColumn } from "../../../statement/statement";
import type { Doubt } from "../evidence";
import { hasWord, isBenefit, isMoney, isSymbol, kindOf, roleOfLabel } from "../parse/labels";
import { isUnit, keyOf, wordsOf } from "../parse/text";
import type { Structure } from "../structure";
import * as known from "../../vocabulary/words";
import { amountsThatGive } from "./weighted-total";

/** A sign that a row is no variable. */
export interface Sign {
  readonly against: Doubt["against"];
  readonly problem: string;
  readonly role: "constants" | "total";
}

/** What is known of all the rows at once. */
interface Facts {
  readonly table: Structure;
  readonly reduced: Reduced;
  readonly declared: readonly boolean[];
  /** The objective's own numbers. */
  readonly linears: readonly Linear[];
  /** For each variable, whether some constraint involves it, and in which way. */
  readonly isInvolved: Uint8Array;
  readonly canHelp: Uint8Array;
  readonly canHinder: Uint8Array;
  /** The sections that hold a sure variable. The relations and the constants divide the table. */
  readonly busySections: ReadonlySet<number>;
}

/** Beyond these sizes, the search for a weighted total is slow and seldom conclusive. */
const MOST_ROWS_FOR_TOTALS = 40;
const MOST_COLUMNS_FOR_TOTALS = 200;
/** A plan's totals are many units' worth. No one product is this far above all others throughout. */
const DWARFING = 3;

function sectionOf({ rows, limits }: Structure, j: number): number {
  const dividers = [limits.relationRow ?? limits.rows[0] ?? null, rows.fixed];
  return dividers.filter((row) => row !== null && row < rows.variables[j]).length;
}

function isInObjective({ linears }: Pick<Facts, "linears">, j: number): boolean {
  return linears.some(({ coefficients }) => coefficients[j] !== 0);
}

/** Every column of the table in full, with its constant last. Null for a large table. */
export function denseColumns({ reduced: { statement }, linears }: Facts): number[][] | null {
  const { variables, limits } = statement;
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
  const isPlainSum = (withFixed: number): boolean =>
    new Set(sums.map(String)).size >= 3 &&
    columns.every(
      (values) =>
        Math.abs(
          values.slice(0, count).reduce((sum, value) => sum + value, withFixed * values[count]) -
            2 * values[j],
        ) <=
        1e-9 * Math.abs(values[j]),
    );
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

/** Whether one unit of a variable would take up half of some limit, as a whole plan does. */
function nearsALimit({ reduced }: Facts, j: number): boolean {
  return reduced.model.constraints.some(
    ({ indices, values, limit }) => limit > 0 && 2 * (values[indices.indexOf(j)] ?? 0) >= limit,
  );
}

export function signOfTotal(
  facts: Facts,
  columns: readonly number[][] | null,
  j: number,
): Sign | null {
  const { names, view } = facts.table;
  const name = names[j];
  const isTotalWord = !isSymbol(name) && hasWord(name, known.TOTAL_WORDS);
  const isLabelled = isTotalWord || (!isSymbol(name) && hasWord(name, known.PLAN_WORDS));
  const sign = (against: Sign["against"], problem: string): Sign => ({
    against,
    problem,
    role: "total",
  });
  if (!isInObjective(facts, j)) {
    const key = keyOf(name);
    const isLimit =
      roleOfLabel(wordsOf(name)[0] ?? "") === "limit" ||
      known.BOUND_HEADERS.has(key) ||
      (known.LIMIT_NOUNS.has(key) && !known.STOCKS.has(key));
    const isApart =
      facts.busySections.size > 0 && !facts.busySections.has(sectionOf(facts.table, j));
    if (isApart || isLimit || isTotalWord)
      return sign(
        "plain",
        `has numbers only in the constraints, like a ${view.rowWord} of limits or totals.`,
      );
    if (!facts.canHelp[j] && isMoney(name))
      return sign("hint", "is read as a variable that gives nothing, but may hold prices.");
  }
  const isAtAnEnd = j === 0 || j === names.length - 1;
  if (!(isLabelled || isAtAnEnd) || names.length < 2) return null;
  if (!columns)
    return isTotalWord && isAtAnEnd
      ? sign("hint", "is read as a variable, but its name suggests a total.")
      : null;
  if (isWeightedTotal(columns, j, isLabelled))
    return sign(
      "plain",
      `is the sum of the other ${view.rowWord}s at some amounts, so it looks like a total.`,
    );
  const dwarfs = exceedsOthers(columns, j, DWARFING);
  if (isTotalWord && dwarfs && !hasWord(name, known.PLAN_WORDS))
    return sign("plain", "looks like a total, by its name and its size.");
  const standsAlone =
    names.length > 2 &&
    names.every((_, k) => k === j || sectionOf(facts.table, k) !== sectionOf(facts.table, j));
  const isSuspect = isLabelled
    ? dwarfs || standsAlone || (isTotalWord && exceedsOthers(columns, j, 1))
    : dwarfs && (standsAlone || (j > 1 && nearsALimit(facts, j)));
  return isSuspect
    ? sign("hint", "is read as one more variable, but looks like the totals of a plan.")
    : null;
}

/** "Fixed monthly", or "Existing orders" with more of everything than any other row. */
function isNamedAsSettled(name: string, columns: readonly number[][] | null, j: number): boolean {
  const words = wordsOf(name).filter((word) => !known.PERIODS.has(word) && !isUnit(word));
  const key = words.join(" ");
  if (known.FIXED_LABELS.has(key) || known.OVERHEADS.has(key)) return true;
  return hasWord(name, known.COMMITMENTS) && columns !== null && exceedsOthers(columns, j, 1);
}

export function signOfConstants(
  facts: Facts,
  columns: readonly number[][] | null,
  j: number,
): Sign | null {
  const { table, reduced, isInvolved, canHelp, canHinder } = facts;
  const name = table.names[j];
  const sign = (against: Sign["against"], problem: string): Sign => ({
    against,
    problem,
    role: "constants",
  });
  if (!isInvolved[j] && !facts.declared[j])
    return sign("plain", "is in no constraint and has no bound, so it may not be a variable.");
  if (isSymbol(name)) return null;
  if (!facts.declared[j] && isNamedAsSettled(name, columns, j))
    return sign("hint", "is read as a variable, but its name suggests amounts that are settled.");
  if (
    !isInObjective(facts, j) &&
    !canHinder[j] &&
    [known.STOCKS, known.OVERHEAD_WORDS, known.PLAN_WORDS].some((words) => hasWord(name, words))
  )
    return sign("hint", "is read as a variable, so any amount of it can be had for nothing.");
  const { goal, quantities } = reduced.statement;
  const costs = quantities.filter(
    (each, i) =>
      kindOf(each.name) === "cost" || (goal === "max" && i === 1 && !isBenefit(kindOf(each.name))),
  );
  const others = quantities.filter((each) => !costs.includes(each));
  const { objective } = reduced.model;
  // Over a negative denominator, a loss can raise the ratio.
  const isBelowZero =
    objective.form === "intervals" && (objective.denominator?.high.coefficients[j] ?? 0) < 0;
  const onlyCosts =
    !isBelowZero &&
    others.every(({ high }) => high.coefficients[j] <= 0) &&
    isInObjective(facts, j);
  const isPointless =
    onlyCosts &&
    !canHelp[j] &&
    (goal === "max" || costs.length > 0) &&
    (others.length > 0 || goal === "min");
  if (!isPointless) return null;
  const isNamedSo = hasWord(name, known.OVERHEAD_WORDS);
  if (!isNamedSo && table.rows.fixed !== null && !(others.length > 0 && goal === "max"))
    return null;
  return sign(
    "hint",
    "is read as a variable, but it only costs and never helps, as a fixed cost does.",
  );
}

export function factsOf(table: Structure, reduced: Reduced, declared: readonly boolean[]): Facts {
  const { statement, model } = reduced;
  const linears =
    statement.objective.form === "ends"
      ? linearsOf(statement.objective)
      : statement.quantities.flatMap(({ low, high }) => [low, high]);
  const [isInvolved, canHelp, canHinder] = [0, 1, 2].map(() => new Uint8Array(declared.length));
  model.constraints.forEach(({ indices, values, relation }, i) => {
    const { subject } = statement.limits[i];
    if (isColumn(subject)) for (const j of subject.indices) isInvolved[j] = 1;
    indices.forEach((j, k) => {
      isInvolved[j] = 1;
      const helps = (relation === "<=") === values[k] < 0;
      if (relation === "=" || helps) canHelp[j] = 1;
      if (relation === "=" || !helps) canHinder[j] = 1;
    });
  });
  const sure = [...declared.keys()].filter((j) => declared[j] || isInObjective({ linears }, j));
  return {
    table,
    reduced,
    declared,
    linears,
    isInvolved,
    canHelp,
    canHinder,
    busySections: new Set(sure.map((j) => sectionOf(table, j))),
  };
}
