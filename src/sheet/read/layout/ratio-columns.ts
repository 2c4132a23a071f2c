// Stage 7: make the ratio of the remaining columns, or refuse the one that has no place in it.
import type { Failure } from "../../failure";
import type { Candidate } from "./columns";
import { pairByPosition, pairEnds, type QuantityColumns, statedEnd } from "./pair-ends";
import type { Statement } from "./goal";
import type { Field } from "./column-labels";
import { quantityWords } from "../parse/labels";
import { isNamedIn, orderQuantities } from "./numerator-order";
import { keyOf, listOf, shorten, singular, wordsOf } from "../parse/text";
import { readCell } from "../parse/parse-cell";
import { isFigure, type View } from "./oriented-grid";
import { FRACTIONS, NOT_QUANTITIES, PARTS, STATISTICS } from "../vocabulary/english";

export interface FractionColumns {
  readonly numerator: Candidate;
  readonly denominator: Candidate;
}

export type RatioColumns =
  | {
      readonly form: "intervals";
      readonly numerator: QuantityColumns;
      readonly denominator: QuantityColumns | null;
    }
  | { readonly form: "ends"; readonly low: FractionColumns; readonly high: FractionColumns };

const FIRST_FORM = ["fL numerator", "fL denominator", "fU numerator", "fU denominator"];

export function fieldsOf(ratio: RatioColumns): Candidate[] {
  if (ratio.form === "ends")
    return [ratio.low, ratio.high].flatMap((end) => [end.numerator, end.denominator]);
  const quantities = ratio.denominator ? [ratio.numerator, ratio.denominator] : [ratio.numerator];
  return [...new Set(quantities.flatMap(({ low, high }) => [low, high]))];
}

function refuse(view: View, field: Field, problem: string, fix: string): Failure {
  const subject = `${shorten(field.label)}${view.at(field.row, field.column)}`;
  return view.refusal(`${subject} ${problem}`, fix, [field.row, field.column]);
}

function stray(view: View, field: Field): Failure {
  return refuse(
    view,
    field,
    `is a ${view.columnWord} of numbers that is neither part of the ratio nor a constraint.`,
    "Give it a relation and a limit, call it Min, Max or Notes, or move it out of the range.",
  );
}

/** Which of the first form's four headers a label is, or -1. */
function placeInFirstForm(label: string): number {
  const words = wordsOf(label);
  const part = words.map((word) => PARTS.get(word)).find(Boolean);
  const fraction = FRACTIONS.get(words.filter((word) => !PARTS.has(word)).join(""));
  return part && fraction ? (fraction === "low" ? 0 : 2) + (part === "numerator" ? 0 : 1) : -1;
}

function firstForm(view: View, candidates: readonly Candidate[]): RatioColumns | null {
  const places = candidates.map(({ label }) => placeInFirstForm(label));
  const known = candidates.find((_, i) => places[i] >= 0);
  if (!known) return null;
  const fields = FIRST_FORM.map((_, place) => candidates[places.indexOf(place)]);
  const missing = FIRST_FORM.filter((_, place) => !fields[place]);
  if (missing.length > 0) {
    const fix = `The first form needs all four of ${listOf(FIRST_FORM)}.`;
    throw refuse(view, known, `is there, but ${missing[0]} is missing.`, fix);
  }
  const extra = candidates.find((field) => field.content === "figures" && !fields.includes(field));
  if (extra) throw stray(view, extra);
  const [low, high] = [0, 2].map((at) => ({ numerator: fields[at], denominator: fields[at + 1] }));
  return { form: "ends", low, high };
}

function checkHeaders(view: View, candidates: readonly Candidate[]): void {
  for (const field of candidates) {
    const { row, column, label, content } = field;
    if (content !== "figures") continue;
    if (label === "" || isFigure(readCell(label))) {
      throw view.refusal(
        `A ${view.columnWord} of numbers has no header at ${view.place(row, column)}${label && `, only ${shorten(label)}`}.`,
        "Type its name there, such as Profit low, or move it out of the range.",
        [row, column],
      );
    }
    if (/[<>≤≥]/.test(label.replace(/<\/?\w+>/g, ""))) {
      const fix = `Put the relation and the limit in a ${view.rowWord} of their own, after the variables.`;
      throw refuse(view, field, "has its relation in its header.", fix);
    }
    if (/±|\+\/-/.test(label)) {
      const fix = "Type it in one cell with its value, as in 4 ± 1, or give a low and a high.";
      throw refuse(view, field, "holds a spread, not a low or a high.", fix);
    }
  }
}

/** Leaves out columns without figures, where nothing suggests that they belong to the ratio. */
function withoutIdle(
  view: View,
  quantities: readonly QuantityColumns[],
  isNamed: (name: string) => boolean,
): QuantityColumns[] {
  const isMeant = ({ name, low, high, by }: QuantityColumns): boolean =>
    low.content === "figures" ||
    high.content === "figures" ||
    (by === "single" && isNamed(name)) ||
    (by !== "single" && quantityWords(name).length > 0) ||
    quantityWords(name).join() === singular(keyOf(name));
  const meant = quantities.filter(isMeant);
  if (meant.length >= 2) return meant;
  const busy = new Set(meant.flatMap(({ low, high }) => [low.column, high.column]));
  return quantities.filter((quantity) => {
    if (meant.includes(quantity) || quantity.by !== "single") return true;
    const field = quantity.low;
    if (field.content === "doubtful") return true;
    if (!busy.has(field.column - 1) && !busy.has(field.column + 1)) return false;
    const fix = "Fill it in if it is a part of the ratio. If not, remove it or call it Notes.";
    throw refuse(view, field, "has no numbers.", fix);
  });
}

function checkQuantities(
  view: View,
  quantities: readonly QuantityColumns[],
  isNamed: (name: string) => boolean,
): void {
  const singles = quantities.filter(({ by }) => by === "single");
  const names = new Set<string>();
  for (const { name, low, high } of quantities) {
    const second = low.column > high.column ? low : high;
    if (name !== "" && names.has(name.toLowerCase())) {
      throw refuse(
        view,
        second,
        `uses the name ${shorten(name)} a second time.`,
        "Give each quantity one name, with one low and one high.",
      );
    }
    names.add(name.toLowerCase());
  }
  const foreign = singles.find(
    ({ name }) => NOT_QUANTITIES.has(keyOf(name)) || (keyOf(name) === "" && !/\p{Sc}/u.test(name)),
  );
  if (foreign && quantities.length > 1 && !isNamed(foreign.name)) throw stray(view, foreign.low);
  const lone = singles.find(({ name }) => statedEnd(name) !== null);
  if (lone) {
    throw refuse(
      view,
      lone.low,
      `is one end of an interval, but no ${view.columnWord} has the other end.`,
      "Give both ends one name, as in Cost low and Cost high. For a bound on the variables, call it Min or Max.",
    );
  }
  if (quantities.length > 2) {
    const isWanted = ({ name, by }: QuantityColumns): number =>
      (isNamed(name) ? 4 : 0) + (by !== "single" ? 2 : 0) + Math.sign(quantityWords(name).length);
    throw stray(view, [...quantities].sort((a, b) => isWanted(b) - isWanted(a))[2].low);
  }
  const [first, second] = quantities;
  if (!second || (isNamed(first.name) && isNamed(second.name))) return;
  const [a, b] = quantities.map(({ name }) => wordsOf(name));
  const differences = [
    ...a.filter((word) => !b.includes(word)),
    ...b.filter((word) => !a.includes(word)),
  ];
  const looksLikeEnds = (): boolean =>
    a.length > 1 &&
    quantityWords(differences.join(" ")).length === 0 &&
    view.rows.used.every((row) => {
      const [low, high] = quantities.map((each) => view.read(row, each.low.column));
      return typeof low !== "number" || (typeof high === "number" && low <= high);
    });
  const isOneQuantity =
    (first.name === "") !== (second.name === "") ||
    (differences.length > 0 && differences.every((word) => STATISTICS.has(word))) ||
    (singles.length === 2 &&
      a[0] === b[0] &&
      (quantityWords(a[0] ?? "").length > 0 || looksLikeEnds()));
  if (!isOneQuantity) return;
  throw refuse(
    view,
    second.low,
    `could be the denominator, or more about ${shorten(first.name || first.low.label)}.`,
    "Name ends as in Profit low and Profit high, and bounds Min and Max. For a ratio, spell it in the corner: Maximize Profit / Cost.",
  );
}

export function findRatio(
  view: View,
  candidates: readonly Candidate[],
  statements: readonly Statement[],
): RatioColumns {
  checkHeaders(view, candidates);
  const ends = firstForm(view, candidates);
  if (ends) return ends;
  const isNamed = (name: string): boolean => isNamedIn(statements, name);
  const paired = pairEnds(candidates);
  const meant = withoutIdle(view, pairByPosition(paired), isNamed);
  const quantities = pairByPosition(meant);
  if (quantities.length === 0) {
    throw view.refusal(
      "The table has no quantity to maximize or minimize.",
      `Add ${view.columnWord}s without a relation, such as Profit low, Profit high, Cost low and Cost high.`,
    );
  }
  checkQuantities(view, quantities, isNamed);
  const [numerator, denominator = null] = orderQuantities(view, quantities, statements);
  return { form: "intervals", numerator, denominator };
}
