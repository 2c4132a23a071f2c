/** The limit that keeps a plan as big as the user chose. */
import { within } from "../../../grid/areas";
import type { SheetCell } from "../../../grid/cells";
import type { SizedPlan } from "../../../sentences/description";
import { isColumn } from "../../../statement/statement";
import { roundestBetween } from "../../charts/what-if";
import type { Answer } from "../context";

/** The greatest size is known no closer, and a floor a hair above it would have no plan. */
const SIZE_MARGIN = 1e-9;

/** The roundest floor under which this plan is the best. */
export function floorFor({ floor, size }: SizedPlan): number {
  const least = Math.min(floor ?? size.low, size.low);
  return roundestBetween(least - SIZE_MARGIN * Math.abs(least), size.low);
}

/** The plain number that is already the table's floor on the size, if there is one. */
export function floorCell({ solved: { table }, input }: Answer, size: string): SheetCell | null {
  const index = table.statement.limits.findIndex(
    ({ subject, relation, average }) =>
      relation === ">=" && !average && !isColumn(subject) && subject.text === size,
  );
  const cell = table.layout.constraints[index]?.limit;
  const isNumber = cell && typeof input.grid[cell.row][cell.column] === "number";
  return isNumber && input.area ? within(input.area, cell) : null;
}
