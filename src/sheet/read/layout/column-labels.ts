import type { Header } from "./header";
import { hasGoalVerb, isPartial, namesAnEnd, roleOfHeader } from "../parse/labels";
import { isUnit, keyOf, wordsOf } from "../parse/text";
import type { View } from "./oriented-grid";
import { GROUP_HEADERS, PARTS } from "../vocabulary/english";

/** A column with its header, the two rows of a two-row header joined. */
export interface Field {
  readonly column: number;
  readonly label: string;
  /** The row of the cell to point at for this header. */
  readonly row: number;
}

interface Cells {
  readonly column: number;
  readonly above: string;
  readonly below: string;
}

function join(above: string, below: string): string {
  if (GROUP_HEADERS.has(keyOf(above)) || above.toLowerCase() === below.toLowerCase()) return below;
  return `${above} ${below}`.trim();
}

/** A merged cell arrives as its text and then empty cells. In the ratio it covers two columns. */
function ratioLabel({ above, below }: Cells, previous: Cells | undefined): string {
  const role = roleOfHeader(below);
  if (role === "type" || role === "notes") return below;
  const isSecondOfPair =
    previous !== undefined &&
    previous.below !== "" &&
    isPartial(previous.below) === isPartial(below);
  const group = above || (isSecondOfPair ? previous.above : "");
  const saysItAll = namesAnEnd(below) && !isPartial(below) && !PARTS.has(keyOf(group));
  return saysItAll ? below : join(group, below);
}

/** Under a heading such as "Machines", a constraint goes by its own name where that is enough. */
function constraintLabel({ above, below }: Cells, group: string, isRepeated: boolean): string {
  if (
    above !== "" &&
    !isRepeated &&
    wordsOf(below).every(isUnit) &&
    !GROUP_HEADERS.has(keyOf(above))
  ) {
    return above;
  }
  return isRepeated || !/\p{L}/u.test(below) ? join(group, below) : below;
}

export function readHeadings(view: View, header: Header, related: ReadonlySet<number>): Field[] {
  const { upper, lower, fields } = header;
  if (upper === null) {
    return fields.map((column) => ({ column, label: view.label(lower, column), row: lower }));
  }
  const cells = fields.map((column): Cells => {
    const above = view.label(upper, column);
    return { column, above: hasGoalVerb(above) ? "" : above, below: view.label(lower, column) };
  });
  const counts = new Map<string, number>();
  for (const { below } of cells) counts.set(below, (counts.get(below) ?? 0) + 1);
  let group = "";
  return cells.map((own, i): Field => {
    const { column, above, below } = own;
    const isConstraint = related.has(column);
    const previous =
      i > 0 && related.has(fields[i - 1]) === isConstraint ? cells[i - 1] : undefined;
    if (above !== "" || !previous?.below) group = above;
    if (below === "") return { column, label: above, row: upper };
    const label = isConstraint
      ? constraintLabel(own, group, counts.get(below)! > 1)
      : ratioLabel(own, previous);
    return { column, label, row: lower };
  });
}
