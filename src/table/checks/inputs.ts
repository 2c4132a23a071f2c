// Inputs that do not do what they seem to.
import { isColumn } from "../../statement/statement";
import { type Doubts, leaveOut } from "../findings";
import type { FullReading } from "../read/full-reading";
import { hasEmptyCell } from "../read/layout/limit-rows";
import { saysPercent } from "../read/parse/labels";
import { rounded } from "../read/parse/numbers";
import { shorten } from "../read/parse/text";
import type { Structure } from "../read/structure";

export function* unusedInputs({ view, inputs, statement }: FullReading): Doubts {
  const { objective, limits, formulas = [] } = statement;
  const expressions = [
    objective.form === "ends" ? [] : objective.expression,
    limits.flatMap(({ subject }) => (isColumn(subject) ? [] : subject)),
  ].flat();
  const sums = [
    ...formulas.map(({ sum }) => sum),
    ...expressions.flatMap(({ numerator, denominator }) => [numerator, denominator ?? []].flat()),
  ];
  const used = new Set(sums.flatMap(({ terms }) => terms.flatMap((term) => term.inputs ?? [])));
  const unused = inputs.filter(({ name }) => !used.has(name));
  for (const at of new Set(unused.map(({ label }) => label))) {
    const isPlain = unused.some(({ label, prices }) => label === at && prices);
    const [cause, advice] = isPlain
      ? [
          "holds prices, but neither the objective nor a limit uses the cost that they make.",
          "Name Cost in the objective, as in Maximize Revenue - Cost.",
        ]
      : [
          "is in no formula, so it changes nothing.",
          `Use it in the objective, or in a ${view.columnWord} headed like Cost = ${shorten(at.name)} * Hours.`,
        ];
    yield { problem: `${view.subject(at)} ${cause}`, advice, at, fixes: [leaveOut(at)], isPlain };
  }
}

/** Where empty cells arrive as 0, an end of 0 cannot be told from the empty cell beside it. */
export function* inputEndsAtZero({ view, inputs, fields, rows }: Structure): Doubts {
  for (const { name, label, cells, prices } of inputs) {
    const [at] = cells;
    const value = at && view.read(at.row, at.column);
    if (typeof value !== "number") continue;
    const lacksEnd = prices
      ? cells.length < rows.prices.length
      : !hasEmptyCell(view, label.row, fields) &&
        cells.length === 1 &&
        (value < 0 || at.column === fields[1]?.column);
    if (!lacksEnd) continue;
    const problem = `The input ${shorten(name)}${view.at(at)} has an end that is 0 or empty, which is left out.`;
    yield {
      problem,
      advice: "Type the whole interval in one cell, such as 0..5, or fill in both ends.",
      at,
    };
  }
}

/** "Discount (%)" typed as 5 is 500%, unless a formula divides by 100. */
export function* inputsInPerCent({ view, inputs, fields, target, statement }: FullReading): Doubts {
  const texts = [target.text, ...fields.map(({ label }) => label)];
  if (texts.some((text) => /\/ ?100\b|\b0[.,]01\b/.test(text))) return;
  for (const { name, cells } of inputs.filter(({ name }) => saysPercent(name))) {
    const high = statement.inputs?.find((each) => each.name === name)?.high ?? 0;
    if (!(high > 1) || cells.some(({ row, column }) => view.label(row, column).includes("%")))
      continue;
    const problem = `The input ${shorten(name)}${view.at(cells[0])} goes up to ${high}, which is ${rounded(100 * high)}%.`;
    yield { problem, advice: `For ${high}%, type it with the % sign.`, at: cells };
  }
}
