// What the stages that settle the objective share, and the fixes that they offer.
import type { Fix } from "../../../grid/fix";
import type { Goal } from "../../../solver/model/model";
import { setCell } from "../../findings";
import { type GoalText, splitGoal } from "../layout/goal";
import type { Header } from "../layout/header";
import type { InputCells } from "../layout/inputs";
import type { View } from "../layout/oriented-grid";
import type { QuantityColumns } from "../layout/pair-ends";
import type { Rows } from "../layout/rows";
import type { Limits } from "../layout/sides";
import { hasGoalVerb } from "../parse/labels";
import { shorten } from "../parse/text";

export interface Setting {
  readonly view: View;
  readonly header: Header;
  readonly rows: Rows;
  readonly limits: Limits;
  /** The table's own goal if it has one, so that an argument never turns its ratio over. */
  readonly goal: Goal | null;
  /** Where a fix spells the objective: the argument if that spells one, else the corner. */
  readonly target: GoalText;
  readonly inputs: readonly InputCells[];
  /** The bounds that have no column yet. */
  readonly lacking: readonly ("min" | "max")[];
}

const LONGEST_LABEL = 60;

export function isLimited({ limits }: Setting, { low, high }: QuantityColumns): boolean {
  return limits.byColumn.has(low.column) || limits.byColumn.has(high.column);
}

/** Whether some constraint says that the amounts add up to a number, as shares of a blend do. */
export function hasFixedSum({ view, rows, limits }: Setting): boolean {
  return [...limits.byColumn].some(([column, sides]) => {
    const first = sides[0].relation === "=" && view.read(rows.variables[0], column);
    return (
      typeof first === "number" && rows.variables.every((row) => view.read(row, column) === first)
    );
  });
}

/** `"Maximize profit" (A1)`, to begin a message. */
export function quoted({ view }: Setting, { from, text, row, column }: GoalText): string {
  return from === "argument"
    ? `The goal "${shorten(text, LONGEST_LABEL)}"`
    : `"${shorten(text, LONGEST_LABEL)}"${view.at({ row, column })}`;
}

/** A fix for each objective, which spells it after the goal. */
export function spell({ goal, target }: Setting, ...objectives: string[]): Fix[] {
  const [word] = splitGoal(target.text);
  const verb =
    target.from === "argument" || hasGoalVerb(word)
      ? word
      : goal === "min"
        ? "Minimize"
        : goal && "Maximize";
  return [...new Set(objectives)].map((objective) => {
    const label = `Use ${shorten(objective.replaceAll(" - ", " − "), LONGEST_LABEL)}`;
    const text = `${verb ?? ""} ${objective}`.trim();
    return target.from === "argument"
      ? { label, edits: [], goal: text }
      : setCell(label, target, text);
  });
}

export const alone = ({ name }: QuantityColumns): string => `${name} alone`;
export const joined = (one: QuantityColumns, sign: string, other: QuantityColumns): string =>
  `${one.name} ${sign} ${other.name}`;
