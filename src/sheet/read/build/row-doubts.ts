// Stage 11: rows that were read as variables, but may be constants, totals or limits.
import type { Linear } from "../../../solver/model/model";
import { linearsOf } from "../../../solver/model/valuation";
import type { Fix } from "../../fix";
import type { Reduced } from "../../terms/reduce";
import { isColumn, type Statement } from "../../terms/statement";
import type { Doubt, Evidence } from "../evidence";
import { leaveOut, setCell } from "../layout/fixes";
import { hasWord, isBenefit, isOverhead, isSymbol, kindOf, roleOfLabel } from "../parse/labels";
import { keyOf, shorten, wordsOf } from "../parse/text";
import type { Structure } from "../structure";
import { fold } from "../vocabulary/spelling";
import * as known from "../vocabulary/words";
import { refuseCell } from "./cell-values";
import { amountsThatGive } from "./weighted-total";

/** A sign that a row is no variable. */
interface Sign {
  readonly against: Doubt["against"];
  readonly problem: string;
  readonly role: "constants" | "total";
}

/** What is known of all the rows at once. */
interface Facts {
  readonly table: Structure;
  readonly reduced: Reduced;
  /** The objective's own numbers. */
  readonly linears: readonly Linear[];
  /** For each variable, whether some constraint involves it, and whether it can help to meet one. */
  readonly isInvolved: Uint8Array;
  readonly canHelp: Uint8Array;
  /** The sections that hold a sure variable. The relations and the constants divide the table. */
  readonly busySections: ReadonlySet<number>;
}

/** In larger tables the columns are too few, or too many, to show a total. */
const MOST_ROWS_FOR_TOTALS = 40;
const MOST_COLUMNS_FOR_TOTALS = 200;
/** A plan's totals are many units' worth. No one product is this far above all others throughout. */
const DWARFING = 3;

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

function sectionOf({ rows, limits }: Structure, j: number): number {
  const dividers = [limits.relationRow ?? limits.rows[0] ?? null, rows.fixed];
  return dividers.filter((row) => row !== null && row < rows.variables[j]).length;
}

function isInObjective({ linears }: Pick<Facts, "linears">, j: number): boolean {
  return linears.some(({ coefficients }) => coefficients[j] !== 0);
}

/** Every column of the table in full, with its constant last. Null for a large table. */
function denseColumns({ reduced: { statement }, linears }: Facts): number[][] | null {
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

/** With the constants or without, and confirmed by more columns than chance would give. */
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

function signOfTotal(facts: Facts, columns: readonly number[][] | null, j: number): Sign | null {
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
      (known.LIMIT_NOUNS.has(key) && !/^(stock|inventory|orders)$/.test(key));
    const isApart =
      facts.busySections.size > 0 && !facts.busySections.has(sectionOf(facts.table, j));
    if (isApart || isLimit || isTotalWord)
      return sign(
        "plain",
        `has numbers only in the constraints, like a ${view.rowWord} of limits or totals.`,
      );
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
  if (isTotalWord && dwarfs) return sign("plain", "looks like a total, by its name and its size.");
  const standsAlone =
    names.length > 2 &&
    names.every((_, k) => k === j || sectionOf(facts.table, k) !== sectionOf(facts.table, j));
  const isSuspect = isLabelled
    ? dwarfs || standsAlone || (isTotalWord && exceedsOthers(columns, j, 1))
    : dwarfs && standsAlone;
  return isSuspect
    ? sign("hint", "is read as one more variable, but looks like the totals of a plan.")
    : null;
}

function signOfConstants(facts: Facts, j: number): Sign | null {
  const { table, reduced, isInvolved, canHelp } = facts;
  const name = table.names[j];
  const sign = (against: Sign["against"], problem: string): Sign => ({
    against,
    problem,
    role: "constants",
  });
  if (!isInvolved[j])
    return sign("plain", "is in no constraint and has no bound, so it may not be a variable.");
  const { goal, quantities } = reduced.statement;
  const costs = quantities.filter(
    (each, i) =>
      kindOf(each.name) === "cost" || (goal === "max" && i === 1 && !isBenefit(kindOf(each.name))),
  );
  const others = quantities.filter((each) => !costs.includes(each));
  const onlyCosts =
    others.every(({ high }) => high.coefficients[j] <= 0) && isInObjective(facts, j);
  const isPointless =
    onlyCosts &&
    !canHelp[j] &&
    (goal === "max" || costs.length > 0) &&
    (others.length > 0 || goal === "min");
  if (!isPointless || isSymbol(name)) return null;
  const isNamedSo = hasWord(name, known.OVERHEAD_WORDS);
  if (!isNamedSo && table.rows.fixed !== null && !(others.length > 0 && goal === "max"))
    return null;
  return sign(
    "hint",
    "is read as a variable, but it only costs and never helps, as a fixed cost does.",
  );
}

function fixesFor(table: Structure, j: number, { role }: Sign): Fix[] {
  const { view, header, rows, names, max } = table;
  const row = rows.variables[j];
  const name = shorten(names[j]);
  const note = leaveOut(view, { label: names[j], row, column: header.names });
  const constants = setCell(view, `${name} holds the constants`, row, header.names, "Fixed");
  const variable = max ? [setCell(view, `${name} is a variable`, row, max.column, "none")] : [];
  return [role === "total" ? note : constants, ...variable];
}

function factsOf(table: Structure, reduced: Reduced, declared: readonly boolean[]): Facts {
  const { statement, model } = reduced;
  const linears =
    statement.objective.form === "ends"
      ? linearsOf(statement.objective)
      : statement.quantities.flatMap(({ low, high }) => [low, high]);
  const [isInvolved, canHelp] = [new Uint8Array(declared.length), new Uint8Array(declared.length)];
  model.constraints.forEach(({ indices, values, relation }, i) => {
    const { subject } = statement.limits[i];
    if (isColumn(subject)) for (const j of subject.indices) isInvolved[j] = 1;
    indices.forEach((j, k) => {
      isInvolved[j] = 1;
      if (relation === "=" || (relation === "<=") === values[k] < 0) canHelp[j] = 1;
    });
  });
  const sure = [...declared.keys()].filter((j) => declared[j] || isInObjective({ linears }, j));
  return {
    table,
    reduced,
    linears,
    isInvolved,
    canHelp,
    busySections: new Set(sure.map((j) => sectionOf(table, j))),
  };
}

/** "Overhead" is the constants unless it has a bound or a type, and either may be a surprise. */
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

/** `declared` says for each variable whether a Min, Max or Type was typed for it. */
export function checkRows(table: Structure, reduced: Reduced, declared: readonly boolean[]): void {
  const { view, header, rows, names, limits, doubts } = table;
  checkFixedRow(table);
  checkOverheads(table, reduced.statement);
  if (declared.every(Boolean)) return;
  const facts = factsOf(table, reduced, declared);
  const columns = denseColumns(facts);
  const ifVariable = "If it is a variable, give it a Max, or none as its Max.";
  const ifCutOff =
    limits.byColumn.size === 0 ? " Check that the range includes the relations and limits." : "";
  names.forEach((name, j) => {
    const evidence: Evidence = declared[j] ? "stated" : "rule";
    const sign =
      !declared[j] &&
      ((facts.isInvolved[j] || hasWord(name, known.TOTAL_WORDS)
        ? signOfTotal(facts, columns, j)
        : null) ??
        signOfConstants(facts, j));
    if (!sign) return;
    const row = rows.variables[j];
    doubts.weigh({
      evidence,
      against: sign.against,
      problem: `${shorten(name)}${view.at(row, header.names)} ${sign.problem}`,
      advice:
        sign.role === "total"
          ? `Move it out of the range. ${ifVariable}`
          : `If it holds the constants, call it Fixed. ${ifVariable}${ifCutOff}`,
      areas: [view.area(row, header.names)],
      fixes: fixesFor(table, j, sign),
    });
  });
}
