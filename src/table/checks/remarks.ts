// Titles and rows of text that are passed over, but read like a part of the model.
import type { Position } from "../../grid/cells";
import { type Doubts, leaveOut, Refusal } from "../findings";
import { splitGoal } from "../read/layout/goal";
import type { Field } from "../read/layout/header";
import type { PlacedMark } from "../read/layout/scan";
import { interpret } from "../read/objective/interpret";
import { spell } from "../read/objective/setting";
import { hasWord, headOf, phrasesIn } from "../read/parse/labels";
import { shorten, singular, wordsOf } from "../read/parse/text";
import type { Structure } from "../read/structure";
import { isMarkedAsNote } from "../roles/roles";
import { LIMIT_NOUNS, TYPES } from "../vocabulary/words";
import { holdsRule } from "./stray-rules";

/** Shorter words for a type, such as "bin" and "whole", have other meanings. */
const SHORTEST_TYPE_WORD = 6;

function asksForWhole({ columns }: Structure, text: string): boolean {
  return (
    !columns.byRole.type &&
    phrasesIn(text, TYPES.keys()).some(
      (words) => words.length >= SHORTEST_TYPE_WORD && TYPES.get(words) !== "continuous",
    )
  );
}

/** "Maximize profit in whole units" states the goal, but makes nothing whole. */
export function* typeInGoal(table: Structure): Doubts {
  const { view, statedGoal } = table;
  if (statedGoal instanceof Refusal) return;
  const at = statedGoal.source;
  if (at.from === "argument" || !asksForWhole(table, at.text)) return;
  const problem = `The goal${view.at(at)} speaks of whole numbers, but the amounts may be fractions.`;
  yield { problem, advice: `Add a ${view.columnWord} called Type, with integer or binary.`, at };
}

const remarksOf = ({ rows }: Structure): Field[] =>
  rows.notes.filter(({ label }) => !isMarkedAsNote(label));

/** The cells with text in the lines that a test accepts. */
function textsIn({ view }: Structure, accepts: (cell: PlacedMark) => boolean): Field[] {
  const marks = view.marks.filter(accepts);
  return marks.map(({ row, column }) => ({ row, column, label: view.label(row, column) }));
}

/** "Coats <= 20", "at least 5 coats" or "all integer" restricts nothing. */
export function* rulesInRemarks(table: Structure): Doubts {
  const { view, header } = table;
  const titles = textsIn(
    table,
    ({ row, column, mark }) =>
      mark.kind === "word" && header.titles.includes(view.across ? column : row),
  ).filter(({ label }) => splitGoal(label)[0] === "" && !isMarkedAsNote(label));
  const remarks = new Set(remarksOf(table).map(({ row }) => row));
  const isNote = ({ column }: Position): boolean =>
    table.fields.some((each) => each.column === column && each.role === "note");
  const inRemarks = textsIn(table, (cell) => remarks.has(cell.row) && !isNote(cell));
  const names = [
    ...table.rows.items,
    ...table.choice.quantities.map(({ name }) => ({ label: name })),
  ];
  for (const at of [...inRemarks, ...titles]) {
    const isRule = holdsRule(at.label);
    if (!isRule && !asksForWhole(table, at.label)) continue;
    const words = wordsOf(at.label).map(singular);
    const isNamed = ({ label }: { label: string }): boolean =>
      headOf(label).length > 0 && headOf(label).every((word) => words.includes(singular(word)));
    const isPlain = isRule && (names.some(isNamed) || hasWord(at.label, LIMIT_NOUNS));
    const problem = `"${shorten(at.label)}"${view.at(at)} is passed over as a remark, so it restricts nothing.`;
    const advice = `Put bounds in a ${view.columnWord} called Min or Max, and whole numbers in one called Type.`;
    yield {
      problem,
      advice,
      at,
      fixes: [leaveOut(remarks.has(at.row) ? header.labels[at.row] : at)],
      isPlain,
    };
  }
}

/** A formula of the quantities is the objective only in the corner or in a title. */
export function* formulasInRemarks(table: Structure): Doubts {
  const { objective } = table.choice;
  if (objective.form === "ends" || splitGoal(table.target.text)[1] !== "") return;
  const rows = new Set(remarksOf(table).map(({ row }) => row));
  const all = [...table.quantities, ...table.unused];
  const read = objective.expression.text;
  for (const at of textsIn(table, ({ row }) => rows.has(row))) {
    if (!/[-−–+/÷:]/.test(at.label)) continue;
    const found = interpret(splitGoal(at.label)[1], { all, free: new Set(all) });
    if (found.kind !== "formula" || found.isDoubtful || found.expression.text === read) continue;
    const problem = `"${shorten(at.label)}"${table.view.at(at)} is passed over as a remark. The result is for ${shorten(read, 80)}.`;
    const advice = "Spell the objective in the corner, after the goal.";
    yield { problem, advice, at, fixes: spell(table, found.expression.text, read) };
  }
}
