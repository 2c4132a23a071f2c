// The goal comes from the argument, else the corner, else a title. It is never guessed.
import type { Cell, Position } from "../../../grid/cells";
import type { Goal } from "../../../solver/model/model";
import type { Fault } from "../../../statement/expression";
import { edit, type Refusal } from "../../findings";
import { anyOf, fold } from "../../vocabulary/spelling";
import { GOAL_NOUNS, GOAL_PREFIXES, GOAL_VERBS, NAME_HEADERS } from "../../vocabulary/words";
import { goalOfVerb, hasGoalVerb, quantityWords } from "../parse/labels";
import { plainCell, shorten, textOf, wordsOf } from "../parse/text";
import type { Header } from "./header";
import type { View } from "./oriented-grid";

/** Text that may state the goal and spell the objective. */
export interface GoalText extends Position {
  readonly from: "argument" | "corner" | "title";
  readonly text: string;
}

export const LONGEST_FORMULA = 2000;
export const TOO_LONG: Fault = {
  cause: "syntax",
  problem: "is longer than 2,000 characters.",
  fix: "Shorten it. A part of it can stand in a column of its own, headed Name = formula.",
};

const GOALS = [
  ["max", "Maximize"],
  ["min", "Minimize"],
] as const;
const PREFIX = new RegExp(`^(?:${anyOf(GOAL_PREFIXES)})(?![a-z])[\\s:：]*`);
const VERB_IN_TEXT = new RegExp(`((?:${anyOf(GOAL_VERBS.keys())})[a-z]*)`);
/** As textbooks write it: "Profit → max". */
const NOUN_AFTER_ARROW = /(?:→|[-=]>) ?(max|min)\.?!?$/;
const NOUN_AT_START = new RegExp(`^(?:${PREFIX.source})?(${anyOf(GOAL_NOUNS.keys())})(?![a-z])`);

/** No part of an objective may be dropped, and patterns are slow on a text without end. */
function isShortEnough(view: View, at: GoalText): boolean {
  if (at.text.length <= LONGEST_FORMULA) return true;
  if (at.from === "title" && !hasGoalVerb(at.text)) return false;
  const problem = `The objective${at.from === "argument" ? "" : view.at(at)} ${TOO_LONG.problem}`;
  throw view.refusal("objective-too-long", { problem, advice: TOO_LONG.fix, at: cellOfText(at) });
}

/** The cell of a text, which the argument does not have. */
export const cellOfText = (text: GoalText): Position[] => (text.from === "argument" ? [] : [text]);

/** The corner first, then the titles. */
export function findGoalTexts(view: View, { upper, lower, names, titles }: Header): GoalText[] {
  const corners = (upper === null ? [lower] : [upper, lower]).map((row): GoalText => {
    return { from: "corner", text: view.label(row, names), row, column: names };
  });
  const isTitle = new Set(titles);
  const above = view.marks
    .filter(({ row, column, mark }) => {
      if (mark.kind !== "word") return false;
      if (isTitle.has(view.across ? column : row)) return true;
      // A title may share a line with the upper header, or stand in the margin beside the corner.
      const isOutside = row < lower || (row === lower && column < names);
      return (
        isOutside && !(row === upper && column === names) && hasGoalVerb(view.label(row, column))
      );
    })
    .map(({ row, column }): GoalText => ({
      from: "title",
      text: view.label(row, column),
      row,
      column,
    }));
  return [...corners, ...above].filter((each) => each.text !== "" && isShortEnough(view, each));
}

/** "Max" alone is a goal, and so is "Max profit"; "Max's shop" and "Minimum wage study" are not. */
function goalsIn({ from, text }: GoalText, quantities: readonly string[]): Goal[] {
  const words = wordsOf(text);
  const verbs = words.flatMap((word) => goalOfVerb(word) ?? []);
  if (verbs.length > 0) return verbs;
  const pointedAt = NOUN_AFTER_ARROW.exec(fold(text))?.[1];
  if (pointedAt) return [pointedAt as Goal];
  const bracketed = /\((max|min)\)$/i.exec(text)?.[1].toLowerCase();
  // "Time (min)" is in minutes, so only a header of names can say it this way.
  if (bracketed && from === "corner" && NAME_HEADERS.has(words[0])) return [bracketed as Goal];
  const [first = "", ...rest] = GOAL_PREFIXES.has(words[0]) ? words.slice(1) : words;
  const isOfTheRatio = (word: string): boolean =>
    quantities.includes(word) || quantityWords(word).length > 0;
  const isGoal =
    from === "title"
      ? rest.length === 0 ||
        (isOfTheRatio(rest[0]) && (rest.length === 1 || /[/+]| (per|-) /.test(text)))
      : rest[0] !== "s";
  return GOAL_NOUNS.has(first) && isGoal ? [GOAL_NOUNS.get(first)!] : [];
}

/** A text as its word for the goal, which may be "", and what it says of the objective. */
export function splitGoal(text: string): [word: string, objective: string] {
  const folded = fold(text);
  const arrow = NOUN_AFTER_ARROW.exec(folded);
  if (arrow) return [arrow[1], splitGoal(text.slice(0, arrow.index))[1]];
  const found = VERB_IN_TEXT.exec(folded) ?? NOUN_AT_START.exec(folded);
  const bare = (part: string): string => part.replace(/^[\s:：,.)]+|[\s:：,.!(]+$/g, "");
  if (!found) return ["", bare(text.slice(PREFIX.exec(folded)?.[0].length ?? 0))];
  const end = found.index + found[0].length;
  const start = end - found[1].length;
  // German and Chinese put the verb last.
  const before = text.slice(PREFIX.exec(folded)?.[0].length ?? 0, start);
  return [text.slice(start, end), bare(text.slice(end)) || bare(before)];
}

/** Whether a text states a goal, or begins as "Objective: …" does. */
export function isAboutGoal(source: GoalText, headers: readonly string[]): boolean {
  const { text } = source;
  return (
    goalsIn(source, headers.flatMap(wordsOf)).length > 0 ||
    /[:：]/.test(PREFIX.exec(fold(text))?.[0] ?? "")
  );
}

/** Null where the argument is omitted, or points at an empty cell. */
export function readGoalArgument(
  view: View,
  argument: Cell,
): (GoalText & { readonly goal: Goal }) | null {
  const cell = plainCell(argument);
  const text = cell === 0 ? "" : textOf(cell);
  if (text === "") return null;
  const source: GoalText = { from: "argument", text, row: -1, column: -1 };
  const goals = new Set(isShortEnough(view, source) ? goalsIn(source, []) : []);
  if (goals.size === 1) return { ...source, goal: [...goals][0] };
  throw view.refusal("goal-argument", {
    problem: `The goal is "${shorten(text)}", but it must be "max" or "min".`,
    advice: `Use "max" or "min", alone or with an objective as in "max Profit / Cost". Leave it out to take the goal from the table.`,
    fixes: GOALS.map(([goal, label]) => ({ label, edits: [], goal })),
  });
}

export interface StatedGoal {
  readonly goal: Goal;
  readonly source: GoalText;
}

/** The table's own goal, or the refusal to give if no argument stands in for it. */
export function findGoal(
  view: View,
  header: Header,
  texts: readonly GoalText[],
  headers: readonly string[],
): StatedGoal | Refusal {
  const quantities = texts.some(({ from }) => from === "title") ? headers.flatMap(wordsOf) : [];
  // A fix writes the goal into the first of the cells, and empties the others.
  const refusal = (id: string, problem: string, cells: Position[], objective = ""): Refusal => {
    const advice = `Type Maximize or Minimize in the top left cell, or give the goal as "max" or "min".`;
    const fixes = GOALS.map(([, label]) => ({
      label,
      edits: cells.map((cell, i) => edit(cell, i > 0 ? "" : `${label} ${objective}`.trim())),
    }));
    return view.refusal(id, { problem, advice, at: cells[0], fixes });
  };
  for (const from of ["corner", "title"] as const) {
    const stating = texts.filter(
      (each) => each.from === from && goalsIn(each, quantities).length > 0,
    );
    const goals = new Set(stating.flatMap((source) => goalsIn(source, quantities)));
    if (goals.size === 1) return { goal: [...goals][0], source: stating[0] };
    if (goals.size === 0) continue;
    const problem = `The ${from}${view.at(stating[0])} says both to maximize and to minimize.`;
    return refusal("two-goals", problem, stating);
  }
  const corner = header.labels[header.upper ?? header.lower];
  const problem = `The table does not say whether to maximize or minimize${view.at(corner)}.`;
  return refusal("no-goal", problem, [corner], /[/÷+−]| - /.test(corner.label) ? corner.label : "");
}
