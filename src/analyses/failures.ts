/** Puts the solver's diagnoses into the user's own names, numbers and addresses. */
import type { Escape } from "../solver/model/diagnosis";
import type { Interval } from "../solver/model/interval";
import type { Plan } from "../solver/model/model";
import { addressOf } from "../grid/address";
import type { Area } from "../grid/cells";
import { Failure, type FailureKind } from "../grid/failure";
import type { Warning } from "../grid/fix";
import { overlap } from "../grid/areas";
import {
  formatCount,
  formatEnds,
  formatList,
  formatNumber,
  type NumberStyle,
} from "../grid/format";
import { fallbackAdvice } from "../sentences/fallback";
import { boundWords, limitLabel, ruleWords } from "../sentences/limits";
import { objectiveLabel, ratioStyle } from "../sentences/objective";
import { itemsIn } from "../statement/rules";
import type { Table } from "../table/table";
import { isRatio, isUncertainLimit } from "../reduce/limits";
import type { Origin } from "../reduce/draft";
import type { StatedDiagnosis } from "../reduce/reduce";
import { shiftedObjective } from "../reduce/shift";
import type { Context } from "./analysis";

type Run = Pick<Context, "timeLimitSeconds" | "fallback">;
type Of<Kind extends StatedDiagnosis["kind"]> = Extract<StatedDiagnosis, { kind: Kind }>;

const MOST_CONFLICTING = 12;
const MOST_DOUBTS = 2;
const CAUSED_BY_FIGURES: readonly FailureKind[] = [
  "infeasible",
  "denominator-zero",
  "unbounded",
  "not-attained",
];

function bracketed(interval: Interval, style?: NumberStyle): string {
  const [low, high] = formatEnds(interval, undefined, 6, style);
  return low === high ? low : `[${low}, ${high}]`;
}

/** "with Chairs = 30" */
export function withPlan({ statement: { variables } }: Table, plan: Plan): string {
  const parts = variables.flatMap(({ name }, j) =>
    plan[j] === 0 ? [] : [`${name} = ${formatNumber(plan[j])}`],
  );
  return parts.length > 0 ? `with ${formatList(parts, undefined, 4)}` : "with every variable at 0";
}

/** " (Plan!D1:D4, Plan!E1:E4)", or nothing where the range has no address. */
export function located({ layout }: Table, areas: readonly Area[]): string {
  const addresses = areas.flatMap((area) => addressOf(layout.address, area) ?? []);
  return addresses.length > 0 ? ` (${addresses.join(", ")})` : "";
}

function requirementOf(table: Table, { part, index }: Origin): { words: string; area: Area } {
  const { statement, layout } = table;
  if (part === "constraint") {
    const [limit, area] = [table.statement.limits[index], layout.constraints[index].limit];
    return { words: `${limitLabel(limit)} ${boundWords(limit)}${located(table, [area])}`, area };
  }
  if (part === "rule") {
    const rule = statement.rules![index];
    const area = layout.rules?.[index] ?? layout.variables[itemsIn(rule)[0]].name;
    return { words: ruleWords(statement, rule) + located(table, [area]), area };
  }
  const variable = statement.variables[index];
  const bound = part === "max" ? "max" : "min";
  const area = layout.variables[index][bound] ?? layout.variables[index].name;
  const words = `${variable.name}'s ${bound === "max" ? "Max" : "Min"} of ${formatNumber(variable[bound])}`;
  return { words: words + located(table, [area]), area };
}

function infeasible({ conflict, minimal, integerOnly }: Of<"infeasible">, table: Table): Failure {
  const parts = conflict.map((requirement) => requirementOf(table, requirement));
  const list = formatList(
    parts.map(({ words }) => words),
    undefined,
    MOST_CONFLICTING,
  );
  const plan = integerOnly ? "plan in whole numbers" : "plan";
  const hasIntervals = conflict.some(
    ({ part, index }) =>
      part === "constraint" && isUncertainLimit(table.statement, table.statement.limits[index]),
  );
  const problem = [
    parts.length > 1 ? `No ${plan} meets these together: ${list}.` : `No ${plan} meets ${list}.`,
    ...(hasIntervals ? ["An interval in a constraint counts at its strictest end."] : []),
    ...(minimal ? [] : ["The list may be longer than it needs to be."]),
  ];
  const fix = `Loosen or remove ${parts.length > 1 ? "one of them" : "it"}${integerOnly ? ", or allow fractions" : ""}.`;
  return new Failure(
    "infeasible",
    problem.join(" "),
    fix,
    parts.map(({ area }) => area),
  );
}

/**
 * A plan of nothing meets every limit on an average, and many on a ratio. Limits of these kinds
 * that leave no other plan therefore show up as a denominator of 0, not as a conflict.
 */
function onlyNothingLeft({ witnesses }: Of<"denominator-zero">, table: Table): string[] {
  const [{ plan, denominator }] = witnesses;
  const isNothing =
    witnesses.length === 1 &&
    denominator.low === 0 &&
    denominator.high === 0 &&
    plan.every((value) => value === 0);
  const ratios = table.statement.limits.filter(isRatio);
  if (!isNothing || ratios.length === 0) return [];
  const list = formatList(ratios.map((limit) => `${limitLabel(limit)} ${boundWords(limit)}`));
  return [`This may be the only plan that meets ${list}.`];
}

function concerns(warning: Warning, areas: readonly Area[]): boolean {
  return warning.areas.some((own) => areas.some((area) => overlap(own, area)));
}

function denominatorName({ statement }: Table): string | undefined {
  const { objective } = shiftedObjective(statement);
  return objective.form === "intervals" ? objective.denominator?.name : undefined;
}

function denominatorZero(diagnosis: Of<"denominator-zero">, table: Table): Failure {
  const { witnesses, end } = diagnosis;
  const { layout } = table;
  const { objective } = table.statement;
  const firstFormName = end ? `The ${end === "low" ? "fL" : "fU"} denominator` : "A denominator";
  const name = denominatorName(table) ?? firstFormName;
  const sightings = witnesses.map(
    ({ plan, denominator }) => `${withPlan(table, plan)} it is ${bracketed(denominator)}`,
  );
  const trouble = witnesses.length > 1 ? "can be positive or negative" : "can be zero";
  // An end that was left empty is the real cause, and so comes first.
  const cause = layout.warnings.find((warning) => concerns(warning, layout.denominator));
  return new Failure(
    "denominator-zero",
    [
      `${cause ? `${cause.assumed} Then ` : ""}${name} ${trouble}, so the ratio has no meaning: ${sightings.join(", while ")}.`,
      ...onlyNothingLeft(diagnosis, table),
    ].join(" "),
    `Check the figures for ${objective.form === "ends" ? "the denominators" : name}${located(table, layout.denominator)}, or add a constraint that rules such plans out.`,
    layout.denominator,
  );
}

/** How plans run off, what would stop them, and the cells for that. */
function escapeWords(
  { rising, falling, towards }: Escape,
  table: Table,
): { how: string; fix: string; areas: readonly Area[] } {
  const { statement, layout } = table;
  if (towards) {
    const name = denominatorName(table) ?? "the denominator";
    return {
      how: `as ${name} nears 0, which it is ${withPlan(table, towards)}`,
      fix: `Give ${name} a fixed part${located(table, layout.denominator)}, or set a Min or a constraint that keeps it away from 0.`,
      areas: layout.denominator,
    };
  }
  const moves = [
    { indices: rising, verb: "grow", bound: "max", word: "Max" } as const,
    { indices: falling, verb: "fall", bound: "min", word: "Min" } as const,
  ]
    .filter(({ indices }) => indices.length > 0)
    .map(({ indices, verb, bound, word }) => {
      const names = formatList(indices.map((j) => statement.variables[j].name));
      const areas = indices.map((j) => layout.variables[j][bound] ?? layout.variables[j].name);
      const where = areas.length <= 3 ? located(table, areas) : "";
      return {
        how: `${names} ${verb}${indices.length > 1 ? "" : "s"}`,
        fix: `${names}${where} a ${word}`,
        areas,
      };
    });
  return {
    how: `as ${moves.map(({ how }) => how).join(" and ")}`,
    fix: `Give ${moves.map(({ fix }) => fix).join(" and ")}, or add a constraint that sets a limit.`,
    areas: moves.flatMap(({ areas }) => areas),
  };
}

function endsCross({ plan, low, high }: Of<"ends-cross">, table: Table): Failure {
  const { numerator, denominator } = table.layout;
  const [fL, fU] = formatEnds({ low, high }, undefined, 6);
  return new Failure(
    "input",
    `fL exceeds fU at a feasible plan: ${withPlan(table, plan)}, fL is ${fL} and fU is ${fU}.`,
    "Check that the fL and fU figures are not swapped, or add a constraint that rules such plans out.",
    [...numerator, ...denominator],
  );
}

function withEngineAdvice(fix: string, { fallback }: Run): string {
  return fallback ? `${fix} ${fallbackAdvice(fallback)}` : fix;
}

function numerical({ badlyScaled }: Of<"numerical">, table: Table, run: Run): Failure {
  // The rows of rules and of analyses follow the limits.
  const rows = badlyScaled.filter((index) => index < table.statement.limits.length);
  const areas = rows.map((index) => table.layout.constraints[index].name);
  const names = rows.map(
    (index, k) => table.statement.limits[index].name + located(table, [areas[k]]),
  );
  const problem = [
    "No answer passed substitution into the model, so none is given.",
    ...(names.length > 0 ? [`The numbers differ hugely in size within ${formatList(names)}.`] : []),
  ];
  const fix =
    "Round very small figures to 0, and remove limits that are huge only to mean no limit. Replace a huge penalty with a Min or a Max.";
  return new Failure("numerical", problem.join(" "), withEngineAdvice(fix, run), areas);
}

/**
 * The failure with the warnings that may be its real cause, for an error in a cell, which has no
 * other place for them. Those about the cells at fault come first.
 */
export function withDoubts(failure: Failure, { layout }: Table): Failure {
  const { kind, problem, fix, areas, fixes } = failure;
  if (!CAUSED_BY_FIGURES.includes(kind) || layout.warnings.length === 0) return failure;
  const isNear = (warning: Warning): number => Number(concerns(warning, areas));
  const rest = ({ text, assumed }: Warning): string =>
    problem.startsWith(assumed) ? text.slice(assumed.length + 1) : `Check: ${text}`;
  const quoted = [...layout.warnings].sort((a, b) => isNear(b) - isNear(a)).slice(0, MOST_DOUBTS);
  return new Failure(kind, [problem, ...quoted.map(rest)].join(" "), fix, areas, [
    ...fixes,
    ...quoted.flatMap((warning) => warning.fixes),
  ]);
}

export function failureOf(diagnosis: StatedDiagnosis, table: Table, run: Run): Failure {
  switch (diagnosis.kind) {
    case "infeasible":
      return infeasible(diagnosis, table);
    case "denominator-zero":
      return denominatorZero(diagnosis, table);
    case "ends-cross":
      return endsCross(diagnosis, table);
    case "numerical":
      return numerical(diagnosis, table, run);
    case "time-limit":
      return new Failure(
        "time-limit",
        `No answer was found within the time limit of ${formatCount(run.timeLimitSeconds, "second")}.`,
        withEngineAdvice(
          "Use fewer whole-number variables, give them a tighter Max, or ask for fewer points or values.",
          run,
        ),
      );
    case "unbounded": {
      const { how, fix, areas } = escapeWords(diagnosis.escape, table);
      return new Failure(
        "unbounded",
        `${objectiveLabel(table)} improves without end ${how}.`,
        fix,
        areas,
      );
    }
    case "not-attained": {
      const { how, fix, areas } = escapeWords(diagnosis.escape, table);
      const approach = `${objectiveLabel(table)} approaches ${bracketed(diagnosis.approached, ratioStyle(table))}`;
      return new Failure(
        "not-attained",
        `The best result is never reached: ${approach} ${how}.`,
        fix,
        areas,
      );
    }
  }
}
