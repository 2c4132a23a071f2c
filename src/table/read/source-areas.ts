// Where each part of the model stands in the range, for messages and for the pane.
import type { Area } from "../../grid/cells";
import type { Sum } from "../../statement/statement";
import { warningsOf } from "../checks/policy";
import type { Finding } from "../findings";
import type { Layout } from "../table";
import type { FullReading } from "./full-reading";
import type { Field } from "./layout/header";
import { fieldsOf } from "./layout/quantities";
import type { Structure } from "./structure";

/** A column from its header to its last value. */
function columnArea({ view, header, rows }: Structure, { column }: Field, width = 1): Area {
  const first = Math.min(header.upper ?? header.lower, rows.fixed[0]?.row ?? Infinity);
  const last = Math.max(rows.variables.at(-1)!, rows.valued.at(-1)!);
  return view.area(first, column, last - first + 1, width);
}

function ratioAreas(table: Structure): Pick<Layout, "numerator" | "denominator"> {
  const [{ objective }, { quantities }] = [table.choice, table];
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
      .flatMap(fieldsOf);
  const { numerator, denominator } = objective.expression;
  return { numerator: areas(fieldsIn(numerator)), denominator: areas(fieldsIn(denominator)) };
}

/** Each title, remark and column of notes, by its first text. */
function ignoredParts(table: Structure): Layout["ignored"] {
  const { view, header, rows, columns } = table;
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
    ...columns.notes.flatMap((field) =>
      field.label
        ? [{ label: field.label, area: columnArea(table, field) }]
        : ofColumn(field.column),
    ),
    ...rows.notes.flatMap(({ row }) => ofRow(row)),
  ];
  return [...new Map(parts.map((part) => [`${part.area.row} ${part.area.column}`, part])).values()];
}

export function layoutOf(table: FullReading, goalFrom: Layout["goalFrom"]): Layout {
  const { view, rows } = table;
  const { min, max } = table.columns.byRole;
  let warnings: Finding[] | undefined;
  return {
    address: view.address,
    variablesRun: view.across ? "across" : "down",
    goalFrom,
    variables: rows.items.map(({ row, column }) => ({
      name: view.area(row, column),
      min: min ? view.area(row, min.column) : null,
      max: max ? view.area(row, max.column) : null,
    })),
    constraints: table.limitsRead.map(({ constraint, side }) => ({
      name: view.cellArea(constraint.field),
      limit: view.cellArea(side),
    })),
    ...ratioAreas(table),
    fixedLabel: rows.fixed[0]?.label ?? null,
    ignored: ignoredParts(table),
    unused: table.unused.map((quantity) => {
      const fields = fieldsOf(quantity).sort((a, b) => a.column - b.column);
      const width = fields.at(-1)!.column - fields[0].column + 1;
      return {
        label: quantity.name,
        area: columnArea(table, fields[0], width === fields.length ? width : 1),
      };
    }),
    // SOLVE never shows these, so they are worked out only for who asks.
    get warnings() {
      return (warnings ??= warningsOf(table));
    },
  };
}
