// Where each part of the model stands in the range, for messages and for the pane.
import type { Area } from "../../grid/cells";
import type { Sum } from "../../statement/statement";
import { firstWarnings } from "../checks/policy";
import type { Finding } from "../findings";
import type { Layout } from "../table";
import type { FullReading } from "./full-reading";
import type { StatedGoal } from "./layout/goal";
import type { Field } from "./layout/header";
import { fieldsOf } from "./layout/quantities";
import type { Structure } from "./structure";

/** A column from its header to its last value. */
function columnArea({ view, header, rows }: Structure, { column }: Field, width = 1): Area {
  const first = Math.min(header.upper ?? header.lower, rows.fixed[0]?.row ?? Infinity);
  const last = Math.max(rows.variables.at(-1)!, rows.tiers.at(-1)?.row ?? 0, rows.valued.at(-1)!);
  return view.area(first, column, last - first + 1, width);
}

function ratioAreas(table: Structure): Pick<Layout, "numerator" | "denominator"> {
  const { objective } = table.choice;
  const quantities = [...new Set([...table.quantities, ...table.formulas])];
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

/** Each title, remark and column of notes, whole, under its label or else its first text. */
function ignoredParts({
  view,
  header,
  rows,
  columns,
  inputs,
  choice,
}: Structure): Layout["ignored"] {
  const [height, width] = [view.rows.figures.length, view.columns.figures.length];
  const part = (texts: string[], area: Area): Layout["ignored"] =>
    texts
      .filter(Boolean)
      .slice(0, 1)
      .map((label) => ({ label, area }));
  const isObjective = (label: string): boolean =>
    label.includes("=") &&
    choice.basis?.kind === "formula" &&
    choice.basis.source.text.endsWith(label);
  const ofRow = (row: number): Layout["ignored"] =>
    part(
      view.columns.used.map((column) => view.label(row, column)),
      view.area(row, 0, 1, width),
    );
  const ofColumn = (column: number, label = ""): Layout["ignored"] =>
    part(
      label ? [label] : view.rows.used.map((row) => view.label(row, column)),
      view.area(0, column, height, 1),
    );
  return [
    ...header.titles.flatMap((line) => (view.across ? ofColumn(line) : ofRow(line))),
    ...columns.notes.flatMap(({ column, label }) =>
      isObjective(label) ? [] : ofColumn(column, label),
    ),
    ...rows.notes.flatMap(({ row }) => ofRow(row)),
    ...inputs.flatMap(({ label: { row }, cells, prices }) =>
      (prices ? [] : header.fields)
        .filter((column) => ![...cells, ...columns.notes].some((at) => at.column === column))
        .flatMap((column) => part([view.label(row, column)], view.area(row, column))),
    ),
  ];
}

function unusedQuantities(table: Structure): Layout["unused"] {
  return table.unused.map((quantity) => {
    const fields = fieldsOf(quantity).sort((a, b) => a.column - b.column);
    const width = fields.at(-1)!.column - fields[0].column + 1;
    const area = columnArea(table, fields[0], width === fields.length ? width : 1);
    return { label: quantity.name, area };
  });
}

export function unusedParts(table: Structure): Layout["unused"] {
  return [...(table.choice.basis ? unusedQuantities(table) : []), ...ignoredParts(table)];
}

export function layoutOf(table: FullReading): Layout {
  const { view, rows } = table;
  const { min, max } = table.columns.byRole;
  let warnings: Finding[] | undefined;
  return {
    address: view.address,
    variablesRun: view.across ? "across" : "down",
    goalFrom: (table.statedGoal as StatedGoal).source.from,
    variables: rows.items.map(({ row, column }) => ({
      name: view.area(row, column),
      min: min ? view.area(row, min.column) : null,
      max: max ? view.area(row, max.column) : null,
    })),
    constraints: table.limitsRead.map(({ constraint, side }) => ({
      name: view.cellArea(constraint.field),
      limit: view.cellArea(side),
    })),
    rules: table.rulesRead.map(({ at }) => view.cellArea(at)),
    inputs: table.inputs.map(({ cells }) => view.cellArea(cells[0])),
    ...ratioAreas(table),
    fixedLabel:
      rows.fixed.length > 3 ? "Fixed" : rows.fixed.map(({ name }) => name).join(" + ") || null,
    plans: table.columns.plans.map((field) => view.cellArea(field)),
    ignored: ignoredParts(table),
    unused: unusedQuantities(table),
    // SOLVE never shows these, so they are worked out only for who asks.
    get warnings() {
      return (warnings ??= firstWarnings(table));
    },
  };
}
