// The record of release 1.1: a formula that points at the first changing cell, with JSON in the cell
// below it. Its addresses are text, so they are right only if no cell has moved since.
import { parseAddress } from "../../grid/address";
import type { SheetCell } from "../../grid/cells";
import type { Book } from "../book";
import { emptySetUp, mapTexts, readSolverSetUp, type SetUp } from "../import/set-up";
import { shiftFormula } from "../shift";

export const POINTER = /^=?0\*ROWS\((.+)\)$/;
const PREFIX = "IVLFP import 1: ";

export interface OldRecord {
  /** Those that the table may stand for now. The first is the one to offer if none does. */
  readonly setUps: readonly SetUp[];
  /** Whether the first has addresses that were typed in the form, and may have moved. */
  readonly isDoubtful: boolean;
  /** The pointer, the JSON and the guards below that. */
  readonly cells: readonly SheetCell[];
}

/** The two rounds of FNV-1a by which the record knows Solver's set-up. */
function fingerprintOf(setUp: SetUp): string {
  const { goal, target, objective, changing, constraints, nonNegative, ignoreIntegers } = setUp;
  const text = JSON.stringify({
    goal,
    target,
    objective,
    per: "",
    changing,
    constraints,
    nonNegative,
    ignoreIntegers,
  });
  const hashes = [0x01000193, 0x5bd1e995].map((prime) => {
    let hash = 0x811c9dc5;
    for (let i = 0; i <= text.length; i++)
      hash = Math.imul(hash ^ (text.charCodeAt(i) || 0), prime);
    return (hash >>> 0).toString(16).padStart(8, "0");
  });
  return hashes.join("");
}

export function readOldRecord(book: Book, sheet: string): OldRecord | null {
  const { formulas, values } = book.sheet(sheet);
  const pointer = formulas.find(({ formula }) => POINTER.test(formula));
  const text = pointer && values[pointer.row + 1]?.[pointer.column];
  if (!pointer || typeof text !== "string" || !text.startsWith(PREFIX)) return null;
  const { row, column } = pointer;
  const guards = formulas.filter(
    (at) => at.column === column && at.row > row && /^=?IFERROR\(IF\(AND\(/.test(at.formula),
  );
  const cells = [row, row + 1, ...guards.map((at) => at.row)].map((row) => ({
    sheet,
    row,
    column,
  }));
  const first = parseAddress(POINTER.exec(pointer.formula)![1]);
  // A deleted first cell leaves the table's other formulas to tell the sheet.
  const home = [
    first?.sheet,
    ...formulas.map(({ formula }) => parseAddress(formula.replace("=", ""))?.sheet),
  ].find((name) => name && book.sheetNames.includes(name));
  try {
    const stored = JSON.parse(text.slice(PREFIX.length)) as { setUp: SetUp; solver: string };
    const own = mapTexts({ ...emptySetUp(home ?? ""), ...stored.setUp }, (each) => each.trim());
    const before = parseAddress(own.changing.split(",")[0]);
    const [down, across] =
      first && before ? [first.row - before.row, first.column - before.column] : [0, 0];
    const shifted = mapTexts(own, (each) => shiftFormula(each, down, across));
    const solver =
      home && fingerprintOf(own) === stored.solver ? readSolverSetUp(book, home) : null;
    const solvers = solver ? [shifted, own].map(({ per }) => ({ ...solver, per })) : [];
    const setUps = new Map(
      [...solvers, shifted, own].map((setUp) => [JSON.stringify(setUp), setUp]),
    );
    return { setUps: [...setUps.values()], isDoubtful: !solver || own.per !== "", cells };
  } catch {
    return null;
  }
}
