// Where each part of the model stands in the range, for messages and for the pane.
import type { Area } from "../../grid/cells";
import type { Layout } from "../table";
import type { Sum } from "../../statement/statement";
import { type LimitRead, sourceOf } from "./values/constraints";
import type { Field } from "./layout/column-labels";
import { columnsOf } from "./layout/quantities";
import type { Structure } from "./structure";

/** A column from its header to its last value. */
function columnArea({ view, header, rows }: Structure, { column }: Field, width = 1): Area {
  const first = Math.min(header.upper ?? header.lower, rows.fixed ?? Infinity);
  const last = Math.max(rows.variables.at(-1)!, rows.fixed ?? 0);
  return view.area(first, column, last - first + 1, width);
}

function ratioAreas(table: Structure): Pick<Layout, "numerator" | "denominator"> {
  const { objective, quantities } = table;
  const areas = (fields: readonly Field[]): Area[] =>
    fields.map((field) => columnArea(table, field));
  if (objective.form === "ends") {
    const { low, high } = objective;
    return {
      numerator: areas([low.numerator, high.numerator]),
      denominator: areas([low.denominator, high.denominator]),
    };
  }
  const fieldsIn = (sum: Sum | null): Field[] =>
    quantities
      .filter(({ name }) => sum?.terms.some(({ quantity }) => quantity === name))
      .flatMap(columnsOf);
  const { numerator, denominator } = objective.expression;
  return { numerator: areas(fieldsIn(numerator)), denominator: areas(fieldsIn(denominator)) };
}

/** Each title, remark and column of notes, by its first text. */
function ignoredParts(table: Structure): Layout["ignored"] {
  const { view, header, rows, notes } = table;
  const firstText = (cells: [row: number, column: number][]): Layout["ignored"] => {
    const found = cells.find((cell) => view.label(...cell) !== "");
    return found ? [{ label: view.label(...found), area: view.area(...found) }] : [];
  };
  const ofRow = (row: number): Layout["ignored"] =>
    firstText(view.columns.used.map((column) => [row, column]));
  const ofColumn = (column: number): Layout["ignored"] =>
    firstText(view.rows.used.map((row) => [row, column]));
  const parts = [
    ...header.titles.flatMap(view.across ? ofColumn : ofRow),
    ...notes.flatMap((field) =>
      field.label
        ? [{ label: field.label, area: columnArea(table, field) }]
        : ofColumn(field.column),
    ),
    ...rows.notes.flatMap(ofRow),
  ];
  return [...new Map(parts.map((part) => [`${part.area.row} ${part.area.column}`, part])).values()];
}

export function layoutOf(
  table: Structure,
  limits: readonly LimitRead[],
  goalFrom: Layout["goalFrom"],
): Layout {
  const { view, header, rows, min, max } = table;
  return {
    address: view.address,
    variablesRun: view.across ? "across" : "down",
    goalFrom,
    variables: rows.variables.map((row) => ({
      name: view.area(row, header.names),
      min: min && view.area(row, min.column),
      max: max && view.area(row, max.column),
    })),
    constraints: limits.map((limit) => sourceOf(table, limit)),
    ...ratioAreas(table),
    fixedLabel: rows.fixed === null ? null : view.label(rows.fixed, header.names),
    ignored: ignoredParts(table),
    unused: table.unused.map((quantity) => {
      const fields = columnsOf(quantity).sort((a, b) => a.column - b.column);
      const width = fields.at(-1)!.column - fields[0].column + 1;
      return {
        label: quantity.name,
        area: columnArea(table, fields[0], width === fields.length ? width : 1),
      };
    }),
    warnings: table.doubts.warnings,
  };
}
