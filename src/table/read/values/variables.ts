// Stage 10: each variable's Min, Max and Type.
import type { Variable, VariableType } from "../../../solver/model/model";
import type { Blanks } from "./blanks";
import { numberAt, refuseCell } from "./cell-values";
import type { Field } from "../layout/column-labels";
import type { Fix } from "../../../grid/fix";
import { leaveOut } from "../layout/fixes";
import { fold } from "../../vocabulary/spelling";
import type { Structure } from "../structure";
import { typeAskedBy } from "../parse/labels";
import { shorten, textOf } from "../parse/text";
import { isKind, type View } from "../layout/oriented-grid";
import { MAX_OF_ZERO, NO_MAX, NO_MIN, TYPES, ANSWERS } from "../../vocabulary/words";

function keyAt(view: View, row: number, field: Field): string {
  return fold(view.label(row, field.column));
}

function readBound(
  table: Structure,
  row: number,
  field: Field,
  choices: string,
  fixes: readonly Fix[],
): number {
  const reading = table.view.read(row, field.column);
  if (typeof reading === "number") return reading;
  if (reading !== null && !isKind(reading, "word")) return numberAt(table, row, field);
  const text = shorten(table.view.label(row, field.column));
  throw refuseCell(
    table,
    row,
    field,
    `is "${text}", which is not a number.`,
    `Type ${choices}.`,
    fixes,
  );
}

function readMin(table: Structure, row: number): number {
  const { view, min } = table;
  if (!min) return 0;
  const reading = view.read(row, min.column) ?? 0;
  if (typeof reading === "number") return reading;
  if (NO_MIN.has(keyAt(view, row, min))) return -Infinity;
  return readBound(table, row, min, "a number, or none to let it go below 0 without limit", []);
}

/** Null where the cell is empty. */
function readMax(table: Structure, row: number, zeroIsDoubtful: () => boolean): number | null {
  const { view, max } = table;
  if (!max) return null;
  const cell = view.cell(row, max.column);
  // One click settles every cell that holds the same.
  const readings = (): Fix[] => {
    const alike = table.rows.variables.filter((each) => view.cell(each, max.column) === cell);
    const fix = (label: string, word: string): Fix => ({
      label,
      edits: alike.map((each) => view.edit(each, max.column, word)),
    });
    return [fix("It means no limit", "none"), fix("It means a limit of 0", "off")];
  };
  if (cell === 0 && zeroIsDoubtful()) {
    throw refuseCell(
      table,
      row,
      max,
      "is 0 or empty, and this range does not show which.",
      "Type none for no limit, or off for a limit of 0.",
      readings(),
    );
  }
  if (typeof cell === "number" && Number.isFinite(cell)) return cell + 0;
  const key = fold(textOf(cell));
  if (key === "") return null;
  if (NO_MAX.has(key)) return Infinity;
  if (MAX_OF_ZERO.has(key)) return 0;
  const isNumber =
    !isKind(view.read(row, max.column), "word") && view.read(row, max.column) !== null;
  return readBound(
    table,
    row,
    max,
    "a number, none for no limit, or off for a limit of 0",
    isNumber ? [] : readings(),
  );
}

/** Null where the cell is empty. */
function readType(table: Structure, row: number): VariableType | null {
  const { view, type: field } = table;
  if (!field || view.read(row, field.column) === null) return null;
  const key = keyAt(view, row, field);
  const answer = ANSWERS.get(key);
  const offered = answer && typeAskedBy(field.label);
  if (offered) return answer === "yes" ? offered : null;
  const type = TYPES.get(key);
  if (type) return type;
  throw refuseCell(
    table,
    row,
    field,
    `is "${shorten(view.label(row, field.column))}", which is not a type.`,
    `Type continuous, integer or binary. If the ${view.columnWord} is about something else, call it Notes.`,
    [leaveOut(view, field)],
  );
}

export interface VariablesRead {
  readonly variables: Variable[];
  /** For each variable, whether a Min, Max or Type was typed for it. */
  readonly declared: boolean[];
}

export function readVariables(table: Structure, blanks: Blanks): VariablesRead {
  const zeroIsDoubtful = (): boolean => !table.view.scan.hasEmptyCell || blanks.arriveAsZero;
  const declared: boolean[] = [];
  const variables = table.rows.variables.map((row, i): Variable => {
    const min = readMin(table, row);
    const max = readMax(table, row, zeroIsDoubtful);
    const type = readType(table, row);
    declared.push(min !== 0 || max !== null || type !== null);
    const name = table.names[i];
    if (type === "binary") return { name, min: Math.max(min, 0), max: Math.min(max ?? 1, 1), type };
    return { name, min, max: max ?? Infinity, type: type ?? "continuous" };
  });
  return { variables, declared };
}
