import type { Layout, Table } from "../table/table";
import { isRatio, isUncertainLimit } from "../reduce/limits";
import { isColumn, type StatedObjective, type Statement } from "../statement/statement";
import { sumText } from "../statement/sums";
import { formatCount, formatList, formatSpan } from "../grid/format";
import { boundWords, limitLabel, ruleWords } from "./limits";
import { typeset } from "./objective";

const GOAL_SOURCES: Record<Layout["goalFrom"], string> = {
  argument: "the goal argument",
  corner: "the corner cell",
  title: "the title",
};

const MOST_SPELLED_OUT = 8;

export function objectiveWords(objective: StatedObjective): string {
  if (objective.form === "ends") return "the interval from fL to fU";
  const text = typeset(objective.expression.text);
  return objective.name === null ? text : `${objective.name} = ${text}`;
}

function goalSentence({ statement: { goal, objective }, layout }: Table): string {
  const verb = goal === "max" ? "maximize" : "minimize";
  return `The goal is to ${verb} ${objectiveWords(objective)}, as ${GOAL_SOURCES[layout.goalFrom]} says.`;
}

/** The two sides of a limit are one constraint to its user. */
function distinctNames(items: readonly { name: string }[]): string[] {
  return [...new Set(items.map(({ name }) => name))];
}

function namesOf(items: readonly { name: string }[], locale: string): string {
  return formatList(distinctNames(items), locale);
}

/** The limits that are more than a column's total on one side, since those can be misread. */
function limitRules({ limits }: Statement, locale: string): string[] {
  const special = limits.filter(
    (limit, index) =>
      isRatio(limit) || !isColumn(limit.subject) || limits[index + 1]?.name === limit.name,
  );
  const names = distinctNames(special);
  const rules = names.slice(0, MOST_SPELLED_OUT).map((name) => {
    const sides = limits.filter((limit) => limit.name === name);
    const over = sides[0].average ? ", taken over all units," : "";
    const bounds = sides.map((side) => boundWords(side, locale)).join(" and ");
    return `${limitLabel(sides[0])}${over} must be ${bounds}.`;
  });
  const others = names.length - rules.length;
  return others > 0
    ? [...rules, `It has ${formatCount(others, "more such limit", locale)}.`]
    : rules;
}

function variableRules({ variables }: Statement, locale: string): string[] {
  const rules = [
    { test: "integer", text: "must be whole" },
    { test: "binary", text: "must be 0 (no) or 1 (yes)" },
    { test: "negative", text: "may be negative" },
  ];
  return rules.flatMap(({ test, text }) => {
    const found = variables.filter(({ type, min }) =>
      test === "negative" ? min < 0 : type === test,
    );
    if (found.length === 0) return [];
    const isEvery = found.length === variables.length && found.length > 1;
    return `${isEvery ? "Every variable" : namesOf(found, locale)} ${text}.`;
  });
}

/** The rules, the inputs and the user's own plans. */
function extras(statement: Statement, locale: string): string[] {
  const {
    variables,
    rules = [],
    portions = [],
    inputs = [],
    formulas = [],
    plans = [],
  } = statement;
  const having = (kind: string): string[] =>
    distinctNames(portions.flatMap((each) => (each.kind === kind ? variables[each.item] : [])));
  const lists: [string, string[]][] = [
    ["The rules are", rules.map((rule) => ruleWords(statement, rule, locale))],
    ["A set-up counts once for each of these that is used", having("set-up")],
    ["The figures change from tier to tier for", having("tier")],
    [
      "Each input has one value at a time, everywhere",
      inputs.map((each) => `${each.name} ${formatSpan(each, locale, 6)}`),
    ],
    ["Worked out from other columns", formulas.map(({ name, sum }) => `${name} = ${sumText(sum)}`)],
    ["To compare with, and not to solve", distinctNames(plans)],
  ];
  return lists.flatMap(([title, items]) =>
    items.length > 0 ? `${title}: ${formatList(items, locale, MOST_SPELLED_OUT)}.` : [],
  );
}

/** How the range was understood, so that a misreading shows. */
export function readingSentences(table: Table, locale: string): string[] {
  const { statement, layout } = table;
  const { variables, limits } = statement;
  const [variableLine, constraintLine] =
    layout.variablesRun === "down" ? ["row", "column"] : ["column", "row"];
  const counted = (items: readonly { name: string }[], noun: string, line: string): string => {
    const count = distinctNames(items).length;
    const lines = count === 1 ? `in one ${line}` : `one to a ${line}`;
    return `${formatCount(count, noun, locale)}, ${lines}: ${namesOf(items, locale)}`;
  };
  const uncertain = limits.filter((limit) => isUncertainLimit(statement, limit));
  const unused = layout.unused.map(({ label }) => label);
  const ignored = layout.ignored.map(({ label }) => `“${label}”`);
  return [
    goalSentence(table),
    `The table has ${counted(variables, "variable", variableLine)}.`,
    ...variableRules(statement, locale),
    limits.length > 0
      ? `It has ${counted(limits, "constraint", constraintLine)}.`
      : "It has no constraints.",
    ...limitRules(statement, locale),
    ...extras(statement, locale),
    layout.fixedLabel === null
      ? "It has no fixed amounts."
      : `The ${variableLine} “${layout.fixedLabel}” holds the amounts that no plan changes.`,
    uncertain.length > 0 &&
      `A plan must meet ${namesOf(uncertain, locale)} for every value in the intervals there.`,
    unused.length > 0 &&
      `Passed over, as neither the objective nor a limit uses ${unused.length > 1 ? "them" : "it"}: ${formatList(unused, locale)}.`,
    ignored.length > 0 && `Passed over as titles or notes: ${formatList(ignored, locale)}.`,
  ].filter((sentence) => sentence !== false);
}
