// What the table will hold, with the names that its rows and columns would best have.
import type { SheetCell } from "../../grid/cells";
import { MAX_CELLS_IN, MAX_CONSTRAINTS } from "../../grid/size-limits";
import type { Goal, Relation } from "../../solver/model/model";
import { type Form, original, type Terms, termsOf } from "../trace/forms";
import type { Live } from "../trace/live";
import { TraceFailure } from "../trace/refusals";
import { type Bounds, sidesOf, splitLimits } from "./bounds";
import { distinctNames, Labeller, ownAddress } from "./labels";
import { inLines } from "./lines";
import { type QuantityRatio, ratioOfQuantities, whole } from "./quantities";
import { withoutResidues } from "./rounding";
import type { SetUp } from "./set-up";
import type { TracedLimit, TracedModel } from "./traced-model";

export interface Limit {
  readonly relation: Relation;
  readonly value: Live<number>;
  readonly traced: TracedLimit;
}

export type Column =
  /** A total that the objective or a ratio names. One of the objective's has a spread. */
  | {
      readonly kind: "quantity";
      readonly terms: Terms;
      readonly form: Form;
      readonly hasSpread: boolean;
      limit: Limit | null;
    }
  | { readonly kind: "constraint"; readonly terms: Terms; readonly limit: Limit }
  | { readonly kind: "ratio"; readonly ratio: QuantityRatio; readonly limit: Limit };

export interface Names {
  readonly objective: string | null;
  readonly variables: readonly string[];
  readonly columns: readonly string[];
}

export interface Outline {
  readonly goal: Goal;
  readonly objective: QuantityRatio;
  readonly variables: readonly (Bounds & { readonly cell: SheetCell })[];
  /** The quantities come first. */
  readonly columns: readonly Column[];
  /** The cells of the limits that were left out, as no changing cell affects them. */
  readonly idle: readonly string[];
  readonly labelled: Names;
  /** Made of addresses, which the reader cannot take for anything else. */
  readonly plain: Names;
}

/** The header, Fixed, Relation and Limit; the names, Min, Max, Type and a few spreads. */
const FRAME = { rows: 4, columns: 12 };

function checkSize(variables: number, constraints: number): void {
  const cells = (variables + FRAME.rows) * (constraints + FRAME.columns);
  if (constraints <= MAX_CONSTRAINTS && cells <= MAX_CELLS_IN) return;
  const [a, b, most, mostCells] = [variables, constraints, MAX_CONSTRAINTS, MAX_CELLS_IN].map(
    (count) => count.toLocaleString("en-US"),
  );
  throw new TraceFailure(
    `The model has ${a} variables and ${b} constraints; a table holds ${most} constraints and ${mostCells} cells.`,
    "Split the model, or use a solver made for this size.",
    null,
    "too-large",
  );
}

function columnsOf(objective: QuantityRatio, limits: readonly TracedLimit[]): Column[] {
  const quantities = new Map<Form, Column & { kind: "quantity" }>();
  const addQuantities = ({ above, below }: QuantityRatio, hasSpread: boolean): void => {
    for (const { form } of [...above.summands, ...(below?.summands ?? [])]) {
      if (quantities.has(original(form))) continue;
      quantities.set(original(form), {
        kind: "quantity",
        terms: termsOf(form),
        form,
        hasSpread,
        limit: null,
      });
    }
  };
  addQuantities(objective, true);
  const others: Column[] = [];
  for (const traced of limits) {
    const { left, relation, right } = traced;
    if (left.kind === "ratio") {
      const ratio = ratioOfQuantities(left.numerator, left.denominator);
      addQuantities(ratio, false);
      others.push({
        kind: "ratio",
        ratio,
        limit: { relation, value: right as Live<number>, traced },
      });
      continue;
    }
    // A budget on Cost stands under Cost, so that it holds for every estimate. An equation cannot.
    const quantity = left.kind === "form" ? quantities.get(original(left)) : undefined;
    if (quantity?.hasSpread && !quantity.limit && right.kind === "live" && relation !== "=") {
      quantity.limit = { relation, value: right, traced };
      continue;
    }
    const terms = sidesOf(traced)!;
    const limit = { relation, value: terms.limit, traced };
    others.push({ kind: "constraint", terms: withoutResidues(terms), limit });
  }
  return [...quantities.values(), ...others];
}

export function outlineOf(model: TracedModel, setUp: SetUp): Outline {
  const { bounds, idle, columns: limits } = splitLimits(model, setUp);
  checkSize(bounds.length, limits.length);
  const traced = model.objective;
  const objective =
    traced.kind === "ratio"
      ? ratioOfQuantities(traced.numerator, traced.denominator)
      : { above: whole(traced), below: null };
  const columns = columnsOf(objective, limits);

  const labeller = new Labeller(model.tracer);
  const plainColumns = columns.map((column, i) => {
    const cell = column.kind === "quantity" ? column.form.cell : column.limit.traced.at?.cell;
    return [cell ? `Cell ${ownAddress(cell)}` : `Part ${i + 1}`];
  });
  const variableInLine = inLines(model.variables);
  const limitInLine = inLines(limits.flatMap(({ at }) => at ?? []));
  const variableNames = distinctNames(
    model.variables.map((member) => labeller.candidates(variableInLine(member), "variable")),
  );
  const ofQuantity = (form: Form): string[] => {
    const { variable } = original(form);
    return variable !== null && form === original(form)
      ? [variableNames[variable]]
      : labeller.ofQuantity(form);
  };
  const taken = new Set<string | null>(variableNames);
  const quantityNames = distinctNames(
    columns.flatMap((column, i) =>
      column.kind === "quantity" ? [[...ofQuantity(column.form), ...plainColumns[i]]] : [],
    ),
  );
  const columnNames = distinctNames(
    columns.map((column, i) => {
      if (column.kind === "quantity") return [quantityNames[i]];
      const { at } = column.limit.traced;
      if (!at) return plainColumns[i];
      // "March, Stock" says more than "March", where that is a variable too.
      return labeller
        .candidates(limitInLine(at), "constraint")
        .filter((name, rank) => rank > 0 || !taken.has(name));
    }),
  );
  const ownName = traced.kind === "ratio" && traced.cell ? labeller.ofTotal(traced.cell) : null;
  const isTaken = columnNames.some((name) => name.toLowerCase() === ownName?.toLowerCase());
  return {
    goal: setUp.goal === "max" ? "max" : "min",
    objective,
    variables: bounds.map((each, i) => ({ ...each, cell: model.variables[i].cell })),
    columns,
    idle: idle.flatMap(({ at }) => (at ? ownAddress(at.cell) : [])),
    labelled: {
      objective: isTaken ? null : ownName,
      variables: variableNames,
      columns: columnNames,
    },
    plain: {
      objective: null,
      variables: distinctNames(model.variables.map(({ cell }) => [ownAddress(cell)])),
      columns: distinctNames(plainColumns),
    },
  };
}
