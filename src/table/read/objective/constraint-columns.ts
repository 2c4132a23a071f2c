// Stage 9: say what each limit is on: its column's own numbers, a quantity, or a formula of them.
import type { Fix } from "../../../grid/fix";
import {
  type Expression,
  namesIn,
  plainExpression,
  type SpelledObjective,
} from "../../../statement/statement";
import { refusalOf } from "../evidence";
import { RATIOS } from "../../vocabulary/words";
import { ratioNamedIn } from "./agreement";
import { interpret } from "./interpret";
import type { Names } from "./names";
import { headerAreas, type Setting } from "./setting";
import { isSymbol } from "../parse/labels";
import { keyOf, shorten } from "../parse/text";
import type { Field } from "../layout/column-labels";
import type { QuantityColumns } from "../layout/pair-ends";
import { subjectOf } from "../layout/quantities";
import type { Side } from "../layout/sides";

export interface ConstraintColumns {
  /** Its name, and the header to point at. */
  readonly field: Field;
  readonly columns: QuantityColumns;
  /** Null where the limit is on numbers that nothing else uses. */
  readonly expression: Expression | null;
  readonly sides: readonly Side[];
}

/** The formula that heads an empty column, if it is one. */
export function readHeading(
  setting: Setting,
  quantity: QuantityColumns,
  namesOf: () => Names,
): Expression | null {
  const { name, low, by } = quantity;
  if (low.content !== "empty" || by !== "single" || isSymbol(name)) return null;
  const meaning = interpret(name, namesOf());
  if (meaning.kind === "spelled" && !meaning.isDoubtful) return meaning.expression;
  if (meaning.kind === "described") {
    const { above, below } = meaning;
    const isPerUnit = below?.quantities.length === 0 && RATIOS.get(keyOf(below.text)) === "perUnit";
    return (!below || isPerUnit) && above.isTight && above.quantities.length === 1
      ? plainExpression(above.quantities[0].name)
      : null;
  }
  if (meaning.kind !== "fault") return null;
  throw refusalOf({
    problem: `The heading${setting.view.at(low.row, low.column)} ${meaning.fault.problem}`,
    advice: meaning.fault.fix,
    areas: headerAreas(setting, quantity),
    fixes: [],
  });
}

/** "Average cost" and "Cost per unit" limit the average of Cost. */
function headsAnAverage(heading: string, expression: Expression): boolean {
  const quantities = namesIn(expression).map((name) => ({ name }));
  return !expression.denominator && ratioNamedIn({ text: heading, quantities }) === "perUnit";
}

function isSameSide({ view }: Setting, one: Side, other: Side): boolean {
  const limitOf = ({ limit, row, column }: Side): string =>
    JSON.stringify(limit ?? view.read(row, column));
  return (
    one.relation === other.relation &&
    one.measure === other.measure &&
    limitOf(one) === limitOf(other)
  );
}

/** The limits under both ends of a quantity, each once. */
function mergedSides(
  setting: Setting,
  quantity: QuantityColumns,
  lows: readonly Side[],
  highs: readonly Side[],
  isNamed: boolean,
): Side[] | null {
  const { view, doubts } = setting;
  const more = highs.filter((high) => !lows.some((low) => isSameSide(setting, low, high)));
  const rival = more.find((high) => lows.some((low) => low.relation === high.relation));
  // "Lower deck" and "Upper deck" are two things, where "Labour low" and "Labour high" are one.
  if (rival && (isNamed || quantity.low.label.startsWith(quantity.name))) {
    const [low] = lows.filter(({ relation }) => relation === rival.relation);
    const keepOnly = (dropped: Side, label: string): Fix => ({
      label: `Keep the limit under ${shorten(label)}`,
      edits: [
        ...new Set([
          dropped.row,
          dropped.highRow ?? dropped.row,
          dropped.relationRow ?? dropped.row,
        ]),
      ].map((row) => view.edit(row, dropped.column, "")),
    });
    doubts.weigh({
      evidence: isNamed ? "none" : "rule",
      against: "hint",
      problem: `${subjectOf(view, quantity.low)} and ${shorten(quantity.high.label)} have different limits${isNamed ? "" : ", so each is a constraint of its own"}.`,
      advice:
        "For one limit that holds for every value of the estimates, type it once. It may be an interval, such as 340 to 400.",
      areas: [view.area(low.row, low.column), view.area(rival.row, rival.column)],
      fixes: [keepOnly(rival, quantity.low.label), keepOnly(low, quantity.high.label)],
    });
  }
  return isNamed ? [...lows, ...more] : null;
}

export function findConstraints(
  setting: Setting,
  quantities: readonly QuantityColumns[],
  objective: SpelledObjective | null,
  headings: ReadonlyMap<QuantityColumns, Expression>,
  named: ReadonlySet<QuantityColumns>,
): ConstraintColumns[] {
  const { limits } = setting;
  const found = quantities.flatMap((columns): ConstraintColumns | ConstraintColumns[] => {
    const { name, low, high } = columns;
    const lows = limits.byColumn.get(low.column);
    const highs = high === low ? undefined : limits.byColumn.get(high.column);
    if (!lows && !highs) return [];
    const sides =
      lows && highs
        ? mergedSides(setting, columns, lows, highs, named.has(columns))
        : (lows ?? highs)!;
    if (!sides) {
      return [low, high].map((field) => ({
        field,
        columns: { name: field.label, low: field, high: field, by: "single" },
        expression: null,
        sides: limits.byColumn.get(field.column)!,
      }));
    }
    const isObjective =
      low.content === "empty" && objective?.name && keyOf(objective.name) === keyOf(name);
    const expression = named.has(columns)
      ? plainExpression(name)
      : isObjective
        ? objective.expression
        : (headings.get(columns) ?? null);
    const isAverage =
      headings.has(columns) && !isObjective && headsAnAverage(name, headings.get(columns)!);
    const field = lows ? low : high;
    return {
      field: name === field.label ? field : { ...field, label: name },
      columns,
      expression,
      sides: isAverage
        ? sides.map((side) => ({ ...side, measure: side.measure ?? "average" }))
        : sides,
    };
  });
  return found.sort((a, b) => a.field.column - b.field.column);
}
