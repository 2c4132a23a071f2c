import type { Model } from "../../solver/model/model";
import type { Layout, Table } from "../table";
import { formatCount, formatList } from "./format";
import { objectiveName } from "./result";

const GOAL_SOURCES: Record<Layout["goalFrom"], string> = {
  argument: "the goal argument",
  corner: "the corner cell",
  title: "the title",
};

function goalSentence({ model, layout }: Table): string {
  const verb = model.goal === "max" ? "maximize" : "minimize";
  const what =
    model.objective.form === "ends" ? "the interval from fL to fU" : objectiveName(model.objective);
  return `The goal is to ${verb} ${what}, as ${GOAL_SOURCES[layout.goalFrom]} says.`;
}

function namesOf(items: readonly { name: string }[], locale: string): string {
  const names = items.map(({ name }) => name);
  return formatList(names, locale);
}

function variableRules({ variables }: Model, locale: string): string[] {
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

/** How the range was understood, so that a misreading shows. */
export function readingSentences(table: Table, locale: string): string[] {
  const { model, layout } = table;
  const { variables, constraints } = model;
  const [variableLine, constraintLine] =
    layout.variablesRun === "down" ? ["row", "column"] : ["column", "row"];
  const counted = (items: readonly { name: string }[], noun: string, line: string): string =>
    `${formatCount(items.length, noun, locale)}, ` +
    `${items.length === 1 ? `in one ${line}` : `one to a ${line}`}: ${namesOf(items, locale)}`;
  const uncertain = constraints.filter((_, index) => layout.constraints[index]?.uncertain);
  const ignored = layout.ignored.map(({ label }) => `“${label}”`);
  return [
    goalSentence(table),
    `The table has ${counted(variables, "variable", variableLine)}.`,
    ...variableRules(model, locale),
    constraints.length > 0
      ? `It has ${counted(constraints, "constraint", constraintLine)}.`
      : "It has no constraints.",
    layout.fixedLabel === null
      ? "It has no fixed amounts."
      : `The ${variableLine} “${layout.fixedLabel}” holds the amounts that no plan changes.`,
    uncertain.length > 0 &&
      `A plan must meet ${namesOf(uncertain, locale)} for every value in the intervals there.`,
    ignored.length > 0 && `Passed over as titles or notes: ${formatList(ignored, locale)}.`,
  ].filter((sentence) => sentence !== false);
}
