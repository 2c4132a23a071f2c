// The goal comes from the argument, else the corner, else a title. It is never guessed.
import type { Goal } from "../../../solver/model/model";
import type { Cell } from "../../grid/cells";
import { Failure } from "../../failure";
import type { Header } from "./header";
import { hasGoalVerb, quantityWords } from "../parse/labels";
import { plainCell, shorten, textOf, wordsOf } from "../parse/text";
import type { View } from "./oriented-grid";
import { GOAL_NOUN, GOAL_PREFIXES, GOAL_VERB, NAME_HEADERS } from "../vocabulary/english";

/** Text that may state the goal and spell the ratio. */
export interface Statement {
  readonly from: "corner" | "title";
  readonly text: string;
  readonly row: number;
  readonly column: number;
}

/** The corner first, then the titles. */
export function findStatements(view: View, { upper, lower, names, titles }: Header): Statement[] {
  const corners = (upper === null ? [lower] : [upper, lower]).map((row): Statement => {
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
    .map(({ row, column }): Statement => ({
      from: "title",
      text: view.label(row, column),
      row,
      column,
    }));
  return [...corners, ...above].filter(({ text }) => text !== "");
}

/** Null where the argument is omitted, or points at an empty cell. */
export function readGoalArgument(argument: Cell): Goal | null {
  const cell = plainCell(argument);
  const text = cell === 0 ? "" : textOf(cell);
  if (text === "") return null;
  const goal = /^(max|min)(imi[sz]e|imum)?\.?$/.exec(text.toLowerCase())?.[1];
  if (goal) return goal as Goal;
  throw new Failure(
    "input",
    `The goal is "${shorten(text)}", but it must be "max" or "min".`,
    'Use "max", "min", "maximize" or "minimize", or leave it out to take the goal from the table.',
  );
}

/** "Max" alone is a goal, and so is "Max profit"; "Max's shop" and "Minimum wage study" are not. */
function goalsIn({ from, text }: Statement, quantities: readonly string[]): Goal[] {
  const words = wordsOf(text);
  const verbs = words.flatMap((word) => GOAL_VERB.exec(word)?.[1] ?? []);
  if (verbs.length > 0) return verbs as Goal[];
  const bracketed = /\((max|min)\)$/i.exec(text)?.[1].toLowerCase();
  // "Time (min)" is in minutes, so only a header of names can say it this way.
  if (bracketed && from === "corner" && NAME_HEADERS.has(words[0])) return [bracketed as Goal];
  const [first = "", ...rest] = GOAL_PREFIXES.has(words[0]) ? words.slice(1) : words;
  const nouns = [first, ...rest].flatMap((word) => GOAL_NOUN.exec(word)?.[1] ?? []);
  const isOfTheRatio = (word: string): boolean =>
    quantities.includes(word) || quantityWords(word).length > 0;
  const isGoal =
    from === "corner"
      ? rest[0] !== "s"
      : rest.length === 0 ||
        (isOfTheRatio(rest[0]) && (rest.length === 1 || /\/| per /.test(text)));
  return GOAL_NOUN.test(first) && isGoal ? (nouns as Goal[]) : [];
}

export function findGoal(
  view: View,
  header: Header,
  statements: readonly Statement[],
  headers: readonly string[],
): { goal: Goal; goalFrom: Statement["from"] } {
  const quantities = headers.flatMap(wordsOf);
  const fix = 'Type Maximize or Minimize in the top left cell, or give the goal as "max" or "min".';
  for (const from of ["corner", "title"] as const) {
    const stating = statements.filter(
      (each) => each.from === from && goalsIn(each, quantities).length > 0,
    );
    const goals = new Set(stating.flatMap((statement) => goalsIn(statement, quantities)));
    if (goals.size === 1) return { goal: [...goals][0], goalFrom: from };
    if (goals.size === 0) continue;
    const { row, column } = stating[0];
    throw view.refusal(
      `The ${from}${view.at(row, column)} says both to maximize and to minimize.`,
      fix,
      [row, column],
    );
  }
  const corner: [number, number] = [header.upper ?? header.lower, header.names];
  throw view.refusal(
    `The table does not say whether to maximize or minimize${view.at(...corner)}.`,
    fix,
    corner,
  );
}
