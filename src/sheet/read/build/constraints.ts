// Stage 8: the values of the constraints.
import type { Interval } from "../../../solver/model/interval";
import type { Constraint } from "../../../solver/model/model";
import type { ConstraintSource } from "../../table";
import { intervalAt, noFigure, refuseCell, ZERO } from "./cell-values";
import type { Field } from "../layout/column-labels";
import type { Structure } from "../layout/structure";
import { asInterval } from "../parse/parse-cell";

export interface ConstraintsRead {
  readonly constraints: Constraint[];
  readonly sources: ConstraintSource[];
  /** For each variable with an interval in some constraint, such a constraint. */
  readonly uncertainIn: ReadonlyMap<number, Field>;
  /** For each variable, 1 if some constraint involves it. */
  readonly involved: Uint8Array;
}

interface Entries {
  indices: number[];
  values: number[];
}

/** For each row or column of the view, its place in a list, or -1. */
function placesOf(lines: readonly number[], size: number): Int32Array {
  const places = new Int32Array(size).fill(-1);
  lines.forEach((line, place) => (places[line] = place));
  return places;
}

/** Deals the scan's numbers out to the constraints, in the order in which they lie in memory. */
function gatherNumbers(
  table: Structure,
  variableAt: Int32Array,
  constraintAt: Int32Array,
  involved: Uint8Array,
): Entries[] {
  const { across, scan } = table.view;
  const { starts, columns, values } = scan.numbers;
  const [byRow, byColumn] = across ? [constraintAt, variableAt] : [variableAt, constraintAt];
  const { figures } = table.view.columns;
  // Room for all of a column's figures is made at once: growing the lists took most of the time.
  const entries = table.constraints.map(({ column }): Entries => {
    return { indices: new Array(figures[column]), values: new Array(figures[column]) };
  });
  const counts = new Int32Array(entries.length);
  for (let row = 0; row < scan.rows; row++) {
    const outer = byRow[row];
    if (outer < 0) continue;
    for (let i = starts[row]; i < starts[row + 1]; i++) {
      const inner = byColumn[columns[i]];
      if (inner < 0 || values[i] === 0) continue;
      const place = across ? outer : inner;
      const variable = across ? inner : outer;
      entries[place].indices[counts[place]] = variable;
      entries[place].values[counts[place]++] = values[i];
      involved[variable] = 1;
    }
  }
  entries.forEach((own, place) => (own.indices.length = own.values.length = counts[place]));
  return entries;
}

function sortEntries({ indices, values }: Entries): Entries {
  const order = indices.map((_, i) => i).sort((a, b) => indices[a] - indices[b]);
  return { indices: order.map((i) => indices[i]), values: order.map((i) => values[i]) };
}

/**
 * The end that is hardest on the plan. Variables with intervals are never negative, so in "<=" it
 * is the high end of what is used and the low end of the limit.
 */
function strictest(
  table: Structure,
  row: number,
  field: Field,
  { low, high }: Interval,
  isLimit = false,
): number {
  const { relation } = table.relations.byColumn.get(field.column)!;
  if (relation !== "=" || low === high) return (relation === "<=") === isLimit ? low : high;
  throw refuseCell(
    table,
    row,
    field,
    "is an interval, and no plan can equal every value in it.",
    "Type one number, or change the relation to <= or >=.",
  );
}

function readLimit(table: Structure, field: Field): [row: number, limit: Interval] {
  const { relations, limitRow, view } = table;
  const { limit } = relations.byColumn.get(field.column)!;
  if (limit === null) return [limitRow!, intervalAt(table, limitRow!, field)];
  const interval = asInterval(limit);
  if (!interval) throw noFigure(table, relations.row!, field, limit);
  if (limitRow !== null && view.read(limitRow, field.column) !== null) {
    const fix = "Keep either the one in the relation's cell or the one beside it.";
    throw refuseCell(table, limitRow, field, "is given twice.", fix);
  }
  return [relations.row!, interval];
}

export function readConstraints(table: Structure): ConstraintsRead {
  const { view, rows, constraints: fields } = table;
  const variableAt = placesOf(rows.variables, view.rows.figures.length);
  const constraintAt = placesOf(
    fields.map(({ column }) => column),
    view.columns.figures.length,
  );
  const involved = new Uint8Array(rows.variables.length);
  const entries = gatherNumbers(table, variableAt, constraintAt, involved);

  const uncertainIn = new Map<number, Field>();
  const [uncertain, unsorted] = [new Set<number>(), new Set<number>()];
  for (const { row, column, mark } of view.marks) {
    const [variable, place] = [variableAt[row], constraintAt[column]];
    if (variable < 0 || place < 0) continue;
    const field = fields[place];
    if (mark.kind !== "interval") throw noFigure(table, row, field, mark);
    if (mark.low < mark.high) {
      uncertain.add(place);
      uncertainIn.set(variable, field);
    }
    involved[variable] = 1;
    const value = strictest(table, row, field, mark);
    if (value === 0) continue;
    entries[place].indices.push(variable);
    entries[place].values.push(value);
    unsorted.add(place);
  }

  const sources: ConstraintSource[] = [];
  const constraints = fields.map((field, place): Constraint => {
    const [row, limit] = readLimit(table, field);
    const fixed = rows.fixed === null ? ZERO : intervalAt(table, rows.fixed, field);
    const constant = strictest(table, rows.fixed ?? row, field, fixed);
    const { indices, values } = unsorted.has(place) ? sortEntries(entries[place]) : entries[place];
    sources.push({
      name: view.area(field.row, field.column),
      limit: view.area(row, field.column),
      constant,
      uncertain: uncertain.has(place) || limit.low < limit.high || fixed.low < fixed.high,
    });
    const { relation } = table.relations.byColumn.get(field.column)!;
    return {
      name: field.label,
      indices,
      values,
      relation,
      limit: strictest(table, row, field, limit, true) - constant,
    };
  });
  return { constraints, sources, uncertainIn, involved };
}
