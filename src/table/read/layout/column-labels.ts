import { type ColumnRole, type Label, readColumnLabel } from "../../roles/roles";
import {
  BOUND_HEADERS,
  ENDS,
  GROUP_HEADERS,
  LIMIT_LABELS,
  LIMIT_NOUNS,
  PARTS,
} from "../../vocabulary/words";
import { hasGoalVerb, headOf, isLikelyLabel, isPartial, namesAnEnd } from "../parse/labels";
import { isUnit, keyOf, singular, wordsOf } from "../parse/text";
import type { Field, Header } from "./header";
import type { View } from "./oriented-grid";

/** A column with its header, the two rows of a two-row header joined. */
export type ColumnField = Field & Label<ColumnRole>;

interface Cells {
  readonly column: number;
  readonly above: string;
  readonly below: string;
}

function join(above: string, below: string): string {
  if (GROUP_HEADERS.has(keyOf(above)) || above.toLowerCase() === below.toLowerCase()) return below;
  return `${above} ${below}`.trim();
}

/**
 * The upper header that a column stands under. A merged cell arrives as its text and then empty
 * cells, so "Profit" also covers the High, or the Likely and the High, to its right.
 */
function groupOf(cells: readonly Cells[], i: number, isAlike: (k: number) => boolean): string {
  const own = cells[i];
  if (own.above !== "" || i === 0 || !isAlike(i - 1) || cells[i - 1].below === "") return own.above;
  const isPart = ({ below }: Cells): boolean => isPartial(below) || isLikelyLabel(below);
  if (cells[i - 1].above !== "")
    return isPart(cells[i - 1]) === isPart(own) ? cells[i - 1].above : "";
  const three = cells.slice(Math.max(0, i - 2), i + 1);
  const isThreePoint = three.every(isPart) && three.some(({ below }) => isLikelyLabel(below));
  return isThreePoint ? three[0].above : "";
}

function ratioLabel({ below }: Cells, group: string): string {
  const { role, isStated } = readColumnLabel(below);
  if (isStated || role === "type" || role === "note") return below;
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

export function readHeadings(
  view: View,
  header: Header,
  related: ReadonlySet<number>,
): ColumnField[] {
  const { upper, lower, fields } = header;
  const field = (row: number, column: number, label: string): ColumnField => {
    const { role, isStated, name } = readColumnLabel(label);
    // Figures are what a column holds by default, so they go by their name alone.
    if (role === "figures") return { row, column, label: name, role: null, isStated, name };
    return { row, column, label, role, isStated, name };
  };
  if (upper === null)
    return fields.map((column) => field(lower, column, view.label(lower, column)));
  const cells = fields.map((column): Cells => {
    const above = view.label(upper, column);
    return { column, above: hasGoalVerb(above) ? "" : above, below: view.label(lower, column) };
  });
  const counts = new Map<string, number>();
  for (const { below } of cells) counts.set(below, (counts.get(below) ?? 0) + 1);
  // A limit may stand under just one end of an estimate.
  const isEnd = (i: number): boolean => i >= 0 && i < cells.length && isPartial(cells[i].below);
  const isHalfFree = (i: number): boolean =>
    isEnd(i) &&
    [cells[i].above === "" ? i - 1 : i + 1].some(
      (k) =>
        isEnd(k) && !related.has(fields[k]) && (cells[k].above === "") !== (cells[i].above === ""),
    );
  const isConstraint = cells.map(({ column }, i) => related.has(column) && !isHalfFree(i));
  let heading = "";
  return cells.map((own, i) => {
    const { column, above, below } = own;
    const isAlike = (k: number): boolean => isConstraint[k] === isConstraint[i];
    if (above !== "" || !isAlike(i - 1) || cells[i - 1].below === "") heading = above;
    if (below === "") return field(upper, column, above);
    const label = isConstraint[i]
      ? constraintLabel(own, heading, counts.get(below)! > 1)
      : ratioLabel(own, groupOf(cells, i, isAlike));
    return field(lower, column, label);
  });
}

/** The first column that some words name, as "Hours available" does "Hours". */
export function namedColumn<Named extends Field>(
  fields: readonly Named[],
  text: string,
): Named | undefined {
  const words = wordsOf(text).map(singular);
  return fields.find(({ label }) => {
    const own = headOf(label)
      .filter((word) => !ENDS.has(word))
      .map(singular);
    const rest = words.filter(
      (word) =>
        !own.includes(word) &&
        !LIMIT_NOUNS.has(word) &&
        !LIMIT_LABELS.has(word) &&
        !BOUND_HEADERS.has(word),
    );
    return own.length > 0 && rest.length === 0 && own.every((word) => words.includes(word));
  });
}
