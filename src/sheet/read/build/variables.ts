// Stage 8: each variable's Min, Max and Type.
import type { Variable, VariableType } from "../../../solver/model/model";
import { noFigure, refuseCell } from "./cell-values";
import type { Field } from "../layout/column-labels";
import { fieldsOf } from "../layout/ratio-columns";
import type { Structure } from "../layout/structure";
import { keyOf, shorten, textOf } from "../parse/text";
import { isKind, type View } from "../layout/oriented-grid";
import {
  MAX_OF_ZERO,
  NO_MAX,
  NO_MIN,
  TYPES,
  YES_NO_TYPE_HEADERS,
  YES_OR_NO,
} from "../vocabulary/english";

/** Whether a 0 may be an empty cell: there is no other kind, or one stands where no 0 belongs. */
function emptyMayBeZero(table: Structure): boolean {
  const { view, header, rows, limitRow } = table;
  if (!view.scan.hasEmptyCell) return true;
  const columnsOf = (fields: readonly (Field | null)[]): Set<number> =>
    new Set(fields.flatMap((field) => field?.column ?? []));
  const inLimits = columnsOf(table.constraints);
  const inFixed = columnsOf([...table.constraints, ...fieldsOf(table.ratio)]);
  const inVariable = new Set([...inFixed, ...columnsOf([table.min, table.max]), header.names]);
  const named = [...rows.variables, ...rows.notes.filter((row) => view.label(row, header.names))];
  const zeroBelongs = new Map<number | null, Set<number>>(named.map((row) => [row, inVariable]));
  zeroBelongs.set(rows.fixed, inFixed).set(limitRow, inLimits);

  const all = Array.from(view.columns.figures.keys());
  const misplaced = new Map(
    [inVariable, inFixed, inLimits].map((set) => [set, all.filter((c) => !set.has(c))]),
  );
  return view.rows.figures.some((_, row) => {
    const allowed = zeroBelongs.get(row);
    return (allowed ? misplaced.get(allowed)! : all).some((column) => view.cell(row, column) === 0);
  });
}

function keyAt(view: View, row: number, field: Field): string {
  return view.label(row, field.column).toLowerCase();
}

function readBound(table: Structure, row: number, field: Field, choices: string): number {
  const reading = table.view.read(row, field.column);
  if (typeof reading === "number") return reading;
  if (reading !== null && !isKind(reading, "word")) throw noFigure(table, row, field, reading);
  const text = shorten(table.view.label(row, field.column));
  throw refuseCell(table, row, field, `is "${text}", which is not a number.`, `Type ${choices}.`);
}

function readMin(table: Structure, row: number): number {
  const { view, min } = table;
  if (!min || view.read(row, min.column) === null) return 0;
  if (NO_MIN.has(keyAt(view, row, min))) return -Infinity;
  return readBound(table, row, min, "a number, or none to let it go below 0 without limit");
}

/** Null where the cell is empty. */
function readMax(table: Structure, row: number, zeroIsDoubtful: () => boolean): number | null {
  const { view, max } = table;
  if (!max) return null;
  const cell = view.cell(row, max.column);
  if (cell === 0 && zeroIsDoubtful()) {
    throw refuseCell(
      table,
      row,
      max,
      "is 0 or empty, and this range does not show which.",
      "Type none for no limit, or off for a limit of 0.",
    );
  }
  if (typeof cell === "number" && Number.isFinite(cell)) return cell + 0;
  const key = textOf(cell).toLowerCase();
  if (key === "") return null;
  if (NO_MAX.has(key)) return Infinity;
  if (MAX_OF_ZERO.has(key)) return 0;
  return readBound(table, row, max, "a number, none for no limit, or off for a limit of 0");
}

/** Null where the cell is empty. */
function readType(table: Structure, row: number): VariableType | null {
  const { view, type: field } = table;
  if (!field || view.read(row, field.column) === null) return null;
  const key = keyAt(view, row, field);
  const [offered, answer] = [YES_NO_TYPE_HEADERS.get(keyOf(field.label)), YES_OR_NO.get(key)];
  if (offered && answer) return answer === "yes" ? offered : null;
  const type = TYPES.get(key);
  if (type) return type;
  throw refuseCell(
    table,
    row,
    field,
    `is "${shorten(view.label(row, field.column))}", which is not a type.`,
    `Type continuous, integer or binary. If the ${view.columnWord} is about something else, call it Notes.`,
  );
}

export interface VariablesRead {
  readonly variables: Variable[];
  /** For each variable, whether a Min, Max or Type was typed for it. */
  readonly declared: boolean[];
}

export function readVariables(table: Structure): VariablesRead {
  let doubtful: boolean | undefined;
  const zeroIsDoubtful = (): boolean => (doubtful ??= emptyMayBeZero(table));
  const declared: boolean[] = [];
  const variables = table.rows.variables.map((row, i): Variable => {
    const [min, max, type] = [
      readMin(table, row),
      readMax(table, row, zeroIsDoubtful),
      readType(table, row),
    ];
    declared.push(min !== 0 || max !== null || type !== null);
    const name = table.names[i];
    if (type === "binary") return { name, min: Math.max(min, 0), max: Math.min(max ?? 1, 1), type };
    return { name, min, max: max ?? Infinity, type: type ?? "continuous" };
  });
  return { variables, declared };
}
