// Columns that were passed over or guessed at, and may be meant as something else.
import type { Fix } from "../../grid/fix";
import { type Doubts, edit, leaveOut, setCell } from "../findings";
import { isWholeType } from "../read/layout/columns";
import { makeBound } from "../read/layout/fixes";
import type { Field } from "../read/layout/header";
import { fieldsOf } from "../read/layout/quantities";
import { cellsOfSide, type Side } from "../read/layout/sides";
import { furtherSides } from "../read/objective/constraint-columns";
import { isMentioned, NAME_AND_FORMULA } from "../read/objective/formulas";
import { asBounds, isMinAndMax, isPlainColumn, strayDoubt } from "../read/objective/spare-columns";
import { hasWord, kindOf, quantityWords, relationOfNoun } from "../read/parse/labels";
import { readRelation } from "../read/parse/parse-cell";
import { keyOf, listOf, shorten, wordsOf } from "../read/parse/text";
import type { Structure } from "../read/structure";
import { cellOf } from "../read/values/cell-values";
import { ITEM_ROLES } from "../roles/roles";
import { fold } from "../vocabulary/spelling";
import * as known from "../vocabulary/words";
import { holdsRule } from "./stray-rules";

const YEAR = /\b(19|20)\d\d\b/;

/** The first cell of a column of text that would restrict its variable, if it were read. */
function boundIn(
  { view, rows }: Structure,
  field: Field,
): { row: number; isPlain: boolean } | null {
  const { column, label } = field;
  // "Approval required" only has the word, where "Required" says that the item must be used.
  const [key, isDuty] = [keyOf(label), hasWord(label, known.DUTIES)];
  const restricting = known.SWITCHES.has(key) ? "no" : known.DUTIES.has(key) ? "yes" : null;
  const answerAt = (row: number): unknown => known.ANSWERS.get(fold(view.label(row, column)));
  const plain = rows.variables.find((row) => {
    const text = view.label(row, column);
    const hasLimit =
      /\d/.test(text) && (readRelation(text, false)?.limit != null || holdsRule(text));
    return hasLimit || answerAt(row) === restricting;
  });
  const mayBeBound = (row: number): boolean => {
    const text = view.label(row, column);
    return (
      (isDuty && answerAt(row) === "yes") ||
      known.DUTIES.has(keyOf(text)) ||
      (known.TYPE_QUESTIONS.has(keyOf(text)) && wordsOf(text).length > 1)
    );
  };
  const row = plain ?? rows.variables.find(mayBeBound);
  return row === undefined ? null : { row, isPlain: plain !== undefined };
}

export function* boundsInText(table: Structure): Doubts {
  const { view } = table;
  for (const field of table.columns.texts) {
    const found = boundIn(table, field);
    if (!found) continue;
    const at = cellOf(field, found.row);
    const problem = `"${shorten(view.label(at.row, at.column))}"${at.label && ` under ${shorten(at.label)}`} at ${view.place(at)} looks like a bound, but is not in a ${view.columnWord} called Min or Max.`;
    const advice = `Put bounds under Min and Max as numbers: a Min of 1 requires one unit, and a Max of off leaves a variable out. Or call the ${view.columnWord} Notes.`;
    const texts = table.rows.variables.map((row) => view.label(row, field.column)).filter(Boolean);
    const fits = (bound: "min" | "max"): boolean =>
      texts.every(
        (text) => readRelation(text, false)?.relation === (bound === "min" ? ">=" : "<="),
      );
    const fixes = table.lacking.filter(fits).map((bound) => makeBound(field, bound));
    yield { problem, advice, at, fixes: [...fixes, leaveOut(field)], isPlain: found.isPlain };
  }
}

/** Mostly "whole", answers under a word for a type, the letters I, C and B, or one word under "Tipo". */
export function* typesInText(table: Structure): Doubts {
  const { view, rows } = table;
  for (const at of table.columns.texts) {
    const cells = rows.variables.map((row) => fold(view.label(row, at.column))).filter(Boolean);
    const texts = [...new Set(cells)];
    const mayHoldTypes =
      2 * cells.filter(isWholeType).length > cells.length ||
      (hasWord(at.label, known.TYPES) && texts.some((text) => known.ANSWERS.has(text))) ||
      (known.TYPE_HEADERS.has(keyOf(at.label)) && texts.length === 1) ||
      (texts.includes("i") && texts.every((text) => /^[icb]$/.test(text)));
    if (!mayHoldTypes || boundIn(table, at)) continue;
    const problem = `${view.subject(at)} is passed over as a note, so it makes no variable whole.`;
    const advice = "To do that, call it Type and fill it with continuous, integer or binary.";
    yield { problem, advice, at, fixes: [leaveOut(at)] };
  }
}

export function* guessedBounds({ view, choice }: Structure): Doubts {
  for (const at of choice.guessed) {
    const bound = at === choice.bounds.max ? "max" : "min";
    const problem = `${view.subject(at)} is read as the ${bound === "max" ? "most" : "least"} that each variable can be.`;
    const advice = `If so, call it ${ITEM_ROLES[bound].title}. If not, give it a relation and a limit, or call it Notes.`;
    yield { problem, advice, at, fixes: [makeBound(at, bound), leaveOut(at)] };
  }
}

export function figuresAsNotes(table: Structure): Doubts {
  return table.choice.likeFigures.map((quantity) => strayDoubt(table, quantity));
}

/** Four headers in unknown words, or with years, may as well be two scenarios as two quantities. */
export function* endsByPosition({ view, choice }: Structure): Doubts {
  const pairs = choice.quantities.filter(
    ({ by, name, low }) =>
      by === "position" &&
      (YEAR.test(low.label) || (name.length !== 1 && quantityWords(name).length === 0)),
  );
  if (pairs.length === 0) return;
  const edits = pairs.flatMap(({ name, low, high }) => {
    const stem = low.label.includes(name) ? name : low.label;
    return [edit(low, `${stem} low`), edit(high, `${stem} high`)];
  });
  const listed = pairs.map(({ low, high }) => listOf([low.label, high.label])).join(", then ");
  const at = pairs.map(({ low }) => low);
  const problem = `By their order, ${listed} are read as a low and a high${view.at(at[0])}.`;
  const advice = "Put low or high in each header to be sure.";
  yield { problem, advice, at, fixes: [{ label: "They are low and high", edits }] };
}

/** A pair may be there for another objective. Anything else may be a forgotten limit or bound. */
export function* passedOver(table: Structure): Doubts {
  const { basis } = table.choice;
  for (const quantity of basis?.kind === "formula" ? basis.unused : []) {
    const { name } = quantity;
    const mayBeBounds =
      (isMinAndMax(quantity) && (kindOf(name) === null || hasWord(name, known.AMOUNTS))) ||
      relationOfNoun(name) !== null;
    if (quantity.low.isStated || (!isPlainColumn(quantity) && !mayBeBounds)) continue;
    const stray = strayDoubt(table, quantity);
    const problem = `${table.view.subject(quantity.low)} is passed over: it is not in the objective and has no limit.`;
    const edits = fieldsOf(quantity).flatMap((field) => leaveOut(field).edits);
    const ofPair = [...asBounds(table, quantity), { label: `Leave ${shorten(name)} out`, edits }];
    yield { ...stray, problem, fixes: isPlainColumn(quantity) ? stray.fixes : ofPair };
  }
}

/** "Lower deck" and "Upper deck" are two things, where "Labour low" and "Labour high" are one. */
export function* limitsUnderBothEnds(table: Structure): Doubts {
  for (const quantity of table.choice.quantities) {
    const { name, low, high } = quantity;
    const lows = low === high ? undefined : table.limits.byColumn.get(low.column);
    const rivalOf = ({ relation }: Side): Side | undefined =>
      lows!.find((side) => side.relation === relation);
    const second = lows && furtherSides(table, quantity).find(rivalOf);
    if (!second) continue;
    const [first, isPlain] = [rivalOf(second)!, table.quantities.includes(quantity)];
    if (!isPlain && !low.label.startsWith(name)) continue;
    const keep = ({ label }: Field, dropped: Side): Fix => ({
      label: `Keep the limit under ${shorten(label)}`,
      edits: cellsOfSide(dropped).map((cell) => edit(cell, "")),
    });
    const problem = `${table.view.subject(low)} and ${shorten(high.label)} have different limits${isPlain ? "" : ", so each is a constraint of its own"}.`;
    const advice = `For one limit that holds for every value of the estimates, type it once. It may be an interval, such as 340 to 400.`;
    const fixes = [keep(low, second), keep(high, first)];
    yield { problem, advice, at: [first, second], fixes, isPlain };
  }
}

/** One figure would switch a header's formula off. Without an input, a full column may be its results. */
export function* figuresUnderFormulas(table: Structure): Doubts {
  const { view, rows, fields, inputs, columns } = table;
  for (const field of fields) {
    const name = NAME_AND_FORMULA.exec(field.label)?.[1];
    if (!name || field.isStated || columns.notes.some(({ column }) => column === field.column))
      continue;
    const filled = rows.valued.filter((row) => view.read(row, field.column) !== null);
    const isOnlyFixed = filled.every((row) => rows.fixed.some((each) => each.row === row));
    const hasInput = inputs.some((input) => isMentioned(input.name, [field.label]));
    if (filled.length === 0 || !(hasInput || (isOnlyFixed && namesOthers(table, field)))) continue;
    const at = filled.map((row) => cellOf(field, row));
    const emptied = at.map((cell) => edit(cell, ""));
    const amount = isOnlyFixed && at.length === 1 && view.read(at[0].row, field.column);
    const fixes =
      typeof amount === "number" && amount > 0
        ? [
            {
              label: "Add it to the formula",
              edits: [edit(field, `${field.label} + ${amount}`), ...emptied],
            },
          ]
        : [{ label: "Use the formula", edits: emptied }, setCell("Use the figures", field, name)];
    const problem = `${shorten(name)} is worked out by the formula in its header, but also has a figure${view.at(at[0])}.`;
    const advice = `Leave that ${view.columnWord} empty. Write a fixed amount into the formula, or give figures a ${view.columnWord} that it names.`;
    yield { problem, advice, at, fixes };
  }
}

function namesOthers({ choice }: Structure, { label, column }: Field): boolean {
  return choice.quantities.some(
    ({ name, low }) => low.column !== column && isMentioned(name, [label]),
  );
}
