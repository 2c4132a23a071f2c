// What an imported sheet remembers of its origin. It stands in two cells that show nothing: a formula
// that points at the first changing cell, and so follows a renamed sheet, and text below that.
import type { SheetCell } from "../../grid/cells";
import { absoluteAddress } from "../../grid/address";
import { cellArea } from "../../grid/areas";
import { emptySetUp, type SetUp } from "./set-up";

export interface ImportRecord {
  readonly setUp: SetUp;
  /** Of the table's formulas and fixed figures. */
  readonly fingerprint: string;
  /** Of Solver's set-up on the sheet at that time, which the user may have changed in the form. */
  readonly solver: string;
}

const PREFIX = "IVLFP import 1: ";
const POINTER_START = "=0*ROWS(";
export const POINTER = /^=0\*ROWS\((.+)\)$/;

export function pointerTo(cell: SheetCell): string {
  return `${POINTER_START}${absoluteAddress({ ...cellArea(cell), sheet: cell.sheet })})`;
}

/** A 64-bit hash: two rounds of FNV-1a with different primes. */
export class Fingerprint {
  private a = 0x811c9dc5;
  private b = 0x811c9dc5;

  add(text: string): this {
    for (let i = 0; i <= text.length; i++) {
      const code = text.charCodeAt(i) || 0;
      this.a = Math.imul(this.a ^ code, 0x01000193);
      this.b = Math.imul(this.b ^ code, 0x5bd1e995);
    }
    return this;
  }

  toString(): string {
    return [this.a, this.b].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
  }
}

/** Without what the table itself holds, or what may be renamed. */
function lasting({
  goal,
  target,
  objective,
  per,
  changing,
  constraints,
  nonNegative,
  ignoreIntegers,
}: SetUp): Partial<SetUp> {
  return { goal, target, objective, per, changing, constraints, nonNegative, ignoreIntegers };
}

export function setUpFingerprint(setUp: SetUp | null): string {
  return setUp ? String(new Fingerprint().add(JSON.stringify(lasting(setUp)))) : "";
}

export function recordText(record: ImportRecord): string {
  return PREFIX + JSON.stringify({ ...record, setUp: lasting(record.setUp) });
}

/** Null for any other text. `sheet` is the one that the pointer names now. */
export function readRecord(text: unknown, sheet: string): ImportRecord | null {
  if (typeof text !== "string" || !text.startsWith(PREFIX)) return null;
  try {
    const {
      setUp: stored,
      fingerprint,
      solver,
    } = JSON.parse(text.slice(PREFIX.length)) as ImportRecord;
    const setUp = { ...emptySetUp(sheet), ...lasting(stored) };
    const texts = [
      fingerprint,
      solver,
      setUp.goal,
      setUp.target,
      setUp.objective,
      setUp.per,
      setUp.changing,
    ];
    for (const { left, relation, right } of setUp.constraints) texts.push(left, relation, right);
    return texts.every((each) => typeof each === "string") ? { setUp, fingerprint, solver } : null;
  } catch {
    return null;
  }
}
