// Stage 11: titles and rows of text that are passed over, but read like a part of the model.
import { leaveOut } from "../layout/fixes";
import { splitGoal } from "../layout/goal";
import { interpret } from "../objective/interpret";
import { spell } from "../objective/setting";
import { isMarkedAsNote, phrasesIn } from "../parse/labels";
import { shorten } from "../parse/text";
import type { Structure } from "../structure";
import { anyOf, fold } from "../../vocabulary/spelling";
import { BOUND_HEADERS, RELATIONS, TYPES } from "../../vocabulary/words";

/** A relation and a number, in text without spaces. */
const RULE = new RegExp(
  `(?:${anyOf([...RELATIONS.keys(), ...BOUND_HEADERS.keys()].filter((word) => !word.startsWith("=") && !/^[lu]b$/.test(word)))})\\P{L}?\\d`,
  "u",
);
/** Shorter words for a type, such as "bin" and "whole", have other meanings. */
const SHORTEST_TYPE_WORD = 6;

function asksForWhole({ type }: Structure, text: string): boolean {
  return (
    !type &&
    phrasesIn(text, TYPES.keys()).some(
      (words) => words.length >= SHORTEST_TYPE_WORD && TYPES.get(words) !== "continuous",
    )
  );
}

/** "Maximize profit in whole units" states the goal, but makes nothing whole. */
function checkGoalsType(table: Structure): void {
  const { view, doubts, goal } = table;
  if (!("saying" in goal) || goal.saying.from === "argument") return;
  const { text, row, column } = goal.saying;
  if (!asksForWhole(table, text)) return;
  doubts.hint({
    problem: `The goal${view.at(row, column)} speaks of whole numbers, but the amounts may be fractions.`,
    advice: `Add a ${view.columnWord} called Type, with integer or binary.`,
    areas: [view.area(row, column)],
    fixes: [],
  });
}

/** "Coats <= 20", "at least 5 coats" or "all integer" restricts nothing. */
function checkRule(table: Structure, row: number, column: number): void {
  const { view, doubts } = table;
  const label = view.label(row, column);
  const isRule = RULE.test(fold(label).replaceAll(" ", ""));
  if (isMarkedAsNote(label) || !(isRule || asksForWhole(table, label))) return;
  doubts.hint({
    problem: `"${shorten(label)}"${view.at(row, column)} is passed over as a remark, so it restricts nothing.`,
    advice: `Put bounds in a ${view.columnWord} called Min or Max, and whole numbers in one called Type.`,
    areas: [view.area(row, column)],
    fixes: [leaveOut(view, { label, row, column })],
  });
}

/** A formula of the quantities is the objective only in the corner or in a title. */
function checkFormula(table: Structure, row: number, column: number): void {
  const { view, doubts, objective, goal } = table;
  const label = view.label(row, column);
  if (objective.form === "ends" || !/[-−–+/÷:]/.test(label)) return;
  const all = [...table.quantities, ...table.unused];
  const meaning = interpret(splitGoal(label)[1], { all, free: new Set(all) });
  if (meaning.kind !== "spelled" || meaning.isDoubtful) return;
  const [said, read] = [meaning.expression.text, objective.expression.text];
  if (said === read) return;
  doubts.hint({
    problem: `"${shorten(label)}"${view.at(row, column)} is passed over as a remark. The result is for ${shorten(read, 80)}.`,
    advice: "Spell the objective in the corner, after the goal.",
    areas: [view.area(row, column)],
    fixes: spell({ ...table, goal: "goal" in goal ? goal.goal : null }, said, read),
  });
}

export function checkRemarks(table: Structure): void {
  const { view, header, rows, target } = table;
  checkGoalsType(table);
  const remarks = new Set(
    rows.notes.filter((row) => !isMarkedAsNote(view.label(row, header.names))),
  );
  for (const row of remarks) checkRule(table, row, header.names);
  const titles = new Set(header.titles);
  for (const { row, column, mark } of titles.size > 0 ? view.marks : []) {
    const isTitle = mark.kind === "word" && titles.has(view.across ? column : row);
    if (isTitle && splitGoal(view.label(row, column))[0] === "") checkRule(table, row, column);
  }
  if (remarks.size === 0 || splitGoal(target.text)[1] !== "") return;
  for (const { row, column } of view.marks) if (remarks.has(row)) checkFormula(table, row, column);
}
