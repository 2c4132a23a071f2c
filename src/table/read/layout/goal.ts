// The goal comes from the argument, else the corner, else a title. It is never guessed.
import type { Goal } from "../../../solver/model/model";
import type { Cell, Position } from "../../../grid/cells";
import { Failure } from "../../../grid/failure";
import type { Header } from "./header";
import { refusalOf } from "../evidence";
import { goalOfVerb, hasGoalVerb, quantityWords } from "../parse/labels";
import { plainCell, shorten, textOf, wordsOf } from "../parse/text";
import type { View } from "./oriented-grid";
import { anyOf, fold } from "../../vocabulary/spelling";
import { GOAL_NOUNS, GOAL_PREFIXES, GOAL_VERBS, NAME_HEADERS } from "../../vocabulary/words";

/** Text that may state the goal and spell the objective. */
export interface Saying {
  readonly from: "argument" | "corner" | "title";
  readonly text: string;
  readonly row: number;
  readonly column: number;
}

const GOALS = [
  ["max", "Maximize"],
  ["min", "Minimize"],
] as const;
const PREFIX = new RegExp(`^(?:${anyOf(GOAL_PREFIXES)})(?![a-z])[\\s:：]*`);
const VERB_IN_TEXT = new RegExp(`((?:${anyOf(GOAL_VERBS.keys())})[a-z]*)`);
/** As textbooks write it: "Profit → max". */
const NOUN_AFTER_ARROW = /(?:→|[-=]>) ?(max|min)\.?!?$/;
const NOUN_AT_START = new RegExp(`^(?:${PREFIX.source})?(${anyOf(GOAL_NOUNS.keys())})(?![a-z])`);

/** The corner first, then the titles. */
export function findSayings(view: View, { upper, lower, names, titles }: Header): Saying[] {
  const corners = (upper === null ? [lower] : [upper, lower]).map((row): Saying => {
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
    .map(({ row, column }): Saying => ({
      from: "title",
      text: view.label(row, column),
      row,
      column,
    }));
  return [...corners, ...above].filter(({ text }) => text !== "");
}

/** "Max" alone is a goal, and so is "Max profit"; "Max's shop" and "Minimum wage study" are not. */
function goalsIn({ from, text }: Saying, quantities: readonly string[]): Goal[] {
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

/** A saying as its word for the goal, which may be "", and what it says of the objective. */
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

/** Whether a saying states a goal, or begins as "Objective: …" does. */
export function isAboutGoal(saying: Saying, headers: readonly string[]): boolean {
  const { text } = saying;
  return (
    goalsIn(saying, headers.flatMap(wordsOf)).length > 0 ||
    /[:：]/.test(PREFIX.exec(fold(text))?.[0] ?? "")
  );
}

/** Null where the argument is omitted, or points at an empty cell. */
export function readGoalArgument(argument: Cell): (Saying & { readonly goal: Goal }) | null {
  const cell = plainCell(argument);
  const text = cell === 0 ? "" : textOf(cell);
  if (text === "") return null;
  const saying: Saying = { from: "argument", text, row: -1, column: -1 };
  const goals = new Set(goalsIn(saying, []));
  if (goals.size === 1) return { ...saying, goal: [...goals][0] };
  throw new Failure(
    "input",
    `The goal is "${shorten(text)}", but it must be "max" or "min".`,
    'Use "max" or "min", alone or with an objective as in "max Profit / Cost". Leave it out to take the goal from the table.',
    [],
    GOALS.map(([goal, label]) => ({ label, edits: [], goal })),
  );
}

export interface StatedGoal {
  readonly goal: Goal;
  readonly saying: Saying;
}

/** The table's own goal, or the refusal to give if no argument stands in for it. */
export function findGoal(
  view: View,
  header: Header,
  sayings: readonly Saying[],
  headers: readonly string[],
): StatedGoal | Failure {
  const quantities = sayings.some(({ from }) => from === "title") ? headers.flatMap(wordsOf) : [];
  // A fix writes the goal into the first of the cells, and empties the others.
  const refusal = (
    problem: string,
    [first, ...others]: readonly Position[],
    objective = "",
  ): Failure =>
    refusalOf({
      problem,
      advice: 'Type Maximize or Minimize in the top left cell, or give the goal as "max" or "min".',
      areas: [view.area(first.row, first.column)],
      fixes: GOALS.map(([, label]) => ({
        label,
        edits: [
          view.edit(first.row, first.column, `${label} ${objective}`.trim()),
          ...others.map(({ row, column }) => view.edit(row, column, "")),
        ],
      })),
    });
  for (const from of ["corner", "title"] as const) {
    const stating = sayings.filter(
      (each) => each.from === from && goalsIn(each, quantities).length > 0,
    );
    const goals = new Set(stating.flatMap((saying) => goalsIn(saying, quantities)));
    if (goals.size === 1) return { goal: [...goals][0], saying: stating[0] };
    if (goals.size === 0) continue;
    const { row, column } = stating[0];
    return refusal(
      `The ${from}${view.at(row, column)} says both to maximize and to minimize.`,
      stating,
    );
  }
  const [row, column] = [header.upper ?? header.lower, header.names];
  const corner = view.label(row, column);
  const problem = `The table does not say whether to maximize or minimize${view.at(row, column)}.`;
  return refusal(problem, [{ row, column }], /[/÷+−]| - /.test(corner) ? corner : "");
}
