/** The only writer of tables: CONVERT, the import and the templates all lay theirs out here. */
import type { Variable } from "../../solver/model/model";

/** `Figure` is what may stand for a number, such as a formula on the user's own cells. */
export interface WrittenColumn<Figure> {
  readonly header: Figure | string;
  /** One for each item, as far as they go. */
  readonly figures?: readonly (Figure | string | null)[];
  readonly fixed?: Figure;
  readonly relation?: string;
  readonly limit?: Figure;
}

/** The standard layout: the headers, the items, Fixed, and unless left out, Relation and Limit. */
export function writeTable<Figure>(
  corner: Figure | string,
  items: readonly string[],
  columns: readonly WrittenColumn<Figure>[],
  hasLimitRows = true,
): (Figure | string | null)[][] {
  const rows = [
    [corner, ...columns.map(({ header }) => header)],
    ...items.map((name, j) => [name, ...columns.map(({ figures }) => figures?.[j] ?? null)]),
    ["Fixed", ...columns.map(({ fixed }) => fixed ?? null)],
    ["Relation", ...columns.map(({ relation }) => relation ?? null)],
    ["Limit", ...columns.map(({ limit }) => limit ?? null)],
  ];
  return hasLimitRows ? rows : rows.slice(0, -2);
}

/** Min, Max and Type. Some versions of Excel deliver an empty cell as 0, so no Max is either. */
export function boundColumns(
  variables: readonly Omit<Variable, "name">[],
): Record<"min" | "max" | "type", WrittenColumn<number>> {
  return {
    min: { header: "Min", figures: variables.map(({ min }) => (min === -Infinity ? "none" : min)) },
    max: {
      header: "Max",
      figures: variables.map(({ max }) => (max === Infinity ? "none" : max || "off")),
    },
    type: { header: "Type", figures: variables.map(({ type }) => type) },
  };
}
