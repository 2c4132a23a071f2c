// Quantities that are worked out from others: columns headed `Name = formula`, and a priced Cost.
import { parseExpression } from "../../../statement/expression";
import { NO_COLUMN, type Sum } from "../../../statement/statement";
import { addSums, constantSum, sumOf } from "../../../statement/sums";
import { setCell } from "../../findings";
import { setUpOf } from "../../roles/portions";
import type { Candidate } from "../layout/columns";
import { type GoalText, LONGEST_FORMULA, splitGoal, TOO_LONG } from "../layout/goal";
import { checkNames } from "../layout/line-names";
import { type QuantityColumns, single } from "../layout/pair-ends";
import { kindOf, phrasesIn } from "../parse/labels";
import { keyOf, shorten, withoutBrackets } from "../parse/text";
import { isSameName, lexiconOf, type Names, renamings } from "./names";
import type { Setting } from "./setting";
import { namesOf } from "./spelled";

export const NAME_AND_FORMULA = /^([^=＝<>≤≥]+?) ?[=＝] ?(.+)$/;
const DIVIDES_BY_A_NAME = /(?:[/÷]| per) ?\(? ?\p{L}/u;

const formulaIn = (text: string): string => NAME_AND_FORMULA.exec(text)?.[2] ?? text;

/** Whether a name stands in one of some texts, and not just as the name of their result. */
export function isMentioned(name: string, texts: readonly string[]): boolean {
  return texts.some(
    (text) => phrasesIn(keyOf(formulaIn(text)), [keyOf(withoutBrackets(name))]).length > 0,
  );
}

export interface FormulaColumn {
  readonly field: Candidate;
  readonly name: string;
  readonly text: string;
  readonly isRatio: boolean;
}

export function formulaColumns(fields: readonly Candidate[]): FormulaColumn[] {
  return fields.flatMap((field) => {
    const [, name, text] = (field.content === "empty" && NAME_AND_FORMULA.exec(field.label)) || [];
    return name ? { field, name, text, isRatio: DIVIDES_BY_A_NAME.test(text) } : [];
  });
}

/** "Maximize ROI" beside a column "ROI = (Revenue - Cost) / Cost" spells that ratio. */
export function withRatioSpelled(source: GoalText, columns: readonly FormulaColumn[]): GoalText {
  if (columns.length === 0) return source;
  const [word, text] = splitGoal(source.text);
  const named = columns.find(({ name, isRatio }) => isRatio && keyOf(name) === keyOf(text));
  return named ? { ...source, text: `${word} ${named.field.label}`.trim() } : source;
}

export function standIn({ field, name }: FormulaColumn): QuantityColumns {
  const column: Candidate = { ...field, label: name, content: "figures", isStated: true };
  return { ...single(column), formula: constantSum(0) };
}

function parseFormula({ view }: Setting, column: FormulaColumn, names: Names): Sum {
  const { field: at, name, text } = column;
  const others = { ...names, all: names.all.filter((each) => each.name !== name) };
  const { expression, fault } =
    text.length > LONGEST_FORMULA
      ? { expression: null, fault: TOO_LONG }
      : parseExpression(text, lexiconOf(others));
  const start = `The formula for ${shorten(name)}${view.at(at)}`;
  if (fault) {
    const fixes =
      fault === TOO_LONG
        ? []
        : renamings(at.label, others).map(({ label, text }) => setCell(label, at, text));
    view.refuse("formula-fault", {
      problem: `${start} ${fault.problem}`,
      advice: fault.fix,
      at,
      fixes,
    });
  } else if (expression.denominator) {
    const [input] = expression.denominator.terms.flatMap(({ inputs = [] }) => inputs);
    const [cause, advice] = input
      ? [`divides by the input ${shorten(input)}.`, "Multiply by an input that holds its inverse."]
      : ["is a ratio, so no other formula can use it.", "Spell the ratio in the objective itself."];
    view.refuse("formula-is-ratio", { problem: `${start} ${cause}`, advice, at });
  }
  return expression?.numerator ?? constantSum(0);
}

/** The quantity with one more sum added to it. */
export function plus(quantity: QuantityColumns, sum: Sum): QuantityColumns {
  const own = quantity.formula ?? sumOf({ quantity: quantity.name, factor: 1 });
  return { ...quantity, formula: addSums(own, sum) };
}

/** Cost gains price × column for each price that no formula uses. It needs no column of its own. */
function withPrices(
  setting: Setting,
  all: QuantityColumns[],
  texts: readonly string[],
): QuantityColumns[] {
  const open = setting.inputs.filter(({ name, prices }) => prices && !isMentioned(name, texts));
  if (open.length === 0) return all;
  const terms = open.map(({ name, prices }) => ({
    quantity: prices!.name,
    factor: 1,
    inputs: [name],
  }));
  const sum = { terms, constant: 0 };
  const isCost = (word: string): boolean => kindOf(word) === "cost";
  const costs = all.filter(({ name }) => isCost(name) && !setUpOf(name));
  const said = texts.flatMap((text) => text.split(/[^\p{L}]+/u)).find(isCost);
  const cost =
    costs.find(({ name }) => isSameName(name, said ?? "Cost")) ??
    (costs.length === 1 ? costs[0] : null);
  const name = cost?.name ?? (said ? said[0].toUpperCase() + said.slice(1) : "Cost");
  if (cost?.low.content === "figures")
    return all.map((each) => (each === cost ? plus(cost, sum) : each));
  const field = { ...(cost?.low ?? open[0].label), isStated: true, content: "empty" } as const;
  const priced = plus(standIn({ field, name, text: "", isRatio: false }), sum);
  return [...all.filter((each) => each !== cost), priced];
}

/** `all` has a stand-in for each of `columns`. `texts` are those that may name a quantity. */
export function withFormulas(
  setting: Setting,
  all: readonly QuantityColumns[],
  columns: readonly FormulaColumn[],
  texts: readonly string[],
): QuantityColumns[] {
  if (columns.length + setting.inputs.length === 0) return [...all];
  const inputs = setting.inputs.map(({ name, label }) => ({ ...label, label: name }));
  const named = all.filter(({ name, low }) => name !== "" && low.content !== "empty");
  const headers = named.map(({ name, low }) => ({ ...low, label: name }));
  checkNames(setting.view, [...headers, ...inputs], "figure");
  const priced = withPrices(setting, [...all], texts);
  const names = namesOf(setting, priced);
  return priced.map((each) => {
    const column = columns.find(({ field }) => field.column === each.low.column);
    return column ? plus(each, parseFormula(setting, column, names)) : each;
  });
}

/** Marks the quantities that formulas name, which are then no candidates for the objective. */
export function withParts(all: QuantityColumns[]): QuantityColumns[] {
  const parts = new Set(all.flatMap(partsOf));
  return all.map((each) => (parts.has(each.name) ? { ...each, isPart: true } : each));
}

export function partsOf({ name, formula }: QuantityColumns): string[] {
  return (formula?.terms ?? [])
    .map(({ quantity }) => quantity)
    .filter((part) => part !== name && part !== NO_COLUMN);
}
