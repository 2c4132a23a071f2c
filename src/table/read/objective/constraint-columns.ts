// Say what each limit is on: its column's own numbers, a quantity, or a formula of them.
import {
  type Expression,
  namesIn,
  plainExpression,
  type SpelledObjective,
} from "../../../statement/statement";
import { RATIOS } from "../../vocabulary/words";
import type { Field } from "../layout/header";
import type { View } from "../layout/oriented-grid";
import { type QuantityColumns, single } from "../layout/pair-ends";
import type { Side } from "../layout/sides";
import { isSymbol } from "../parse/labels";
import { keyOf } from "../parse/text";
import { interpret, ratioNamedIn } from "./interpret";
import type { Names } from "./names";
import type { Setting } from "./setting";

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
  view: View,
  quantity: QuantityColumns,
  namesOf: () => Names,
): Expression | null {
  const { name, low, by } = quantity;
  if (low.content !== "empty" || by !== "single" || isSymbol(name)) return null;
  const found = interpret(name, namesOf());
  if (found.kind === "formula" && !found.isDoubtful) return found.expression;
  if (found.kind === "prose") {
    const { above, below } = found;
    const isPerUnit = below?.quantities.length === 0 && RATIOS.get(keyOf(below.text)) === "perUnit";
    return (!below || isPerUnit) && above.isTight && above.quantities.length === 1
      ? plainExpression(above.quantities[0].name)
      : null;
  }
  if (found.kind !== "fault") return null;
  const problem = `The heading${view.at(low)} ${found.fault.problem}`;
  view.refuse("heading-fault", { problem, advice: found.fault.fix, at: low });
  return null;
}

/** "Average cost" and "Cost per unit" limit the average of Cost. */
function headsAnAverage(heading: string, expression: Expression): boolean {
  const quantities = namesIn(expression).map((name) => ({ name }));
  return !expression.denominator && ratioNamedIn(heading, quantities) === "perUnit";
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

/** The limits under a quantity's high end that its low end does not repeat. */
export function furtherSides(setting: Setting, { low, high }: QuantityColumns): Side[] {
  const [lows, highs] = [low, high].map(({ column }) => setting.limits.byColumn.get(column) ?? []);
  return highs.filter((side) => !lows.some((each) => isSameSide(setting, each, side)));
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
    if (lows && highs && !named.has(columns)) {
      return [low, high].map((field) => {
        const sides = limits.byColumn.get(field.column)!;
        return { field, columns: single(field), expression: null, sides };
      });
    }
    const sides = lows && highs ? [...lows, ...furtherSides(setting, columns)] : (lows ?? highs)!;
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
