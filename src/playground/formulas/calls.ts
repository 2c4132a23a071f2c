import type { Cells, Position } from "../../grid/cells";
import { FormulaError } from "./custom-functions";

export type CallResult = Cells | FormulaError;

export interface Caller extends Position {
  readonly sheetId: string;
}

export interface Started {
  /** Never rejects. */
  readonly outcome: Promise<CallResult>;
  cancel(): void;
}

export interface CallerSheets {
  formulaAt(caller: Caller): string | null;
  recalculate(caller: Caller): void;
}

interface Call extends Started {
  settled: CallResult | null;
  /** Whether its cell was told that the call is busy, and has not had the outcome since. */
  owed: boolean;
  /** The last pass that asked for it. */
  pass: number;
}

interface CellCalls {
  readonly caller: Caller;
  readonly formula: string | null;
  readonly calls: Map<string, Call>;
  error: FormulaError | null;
  /** The last pass that calculated it. */
  pass: number;
}

/** How long one pass over the formulas waits for calls, so that quick ones do not flicker. */
const PATIENCE_MS = 300;

const keyOf = ({ sheetId, row, column }: Caller): string => `${sheetId}!${row},${column}`;

/**
 * The calls that cells have made. Univer awaits one call at a time and meanwhile shows old values,
 * so a slow call is answered "busy" (null) and its cell is recalculated once the call has settled.
 */
export class Calls {
  private readonly cells = new Map<string, CellCalls>();
  private pass = 0;
  private patience: Promise<null> | null = null;

  constructor(private readonly sheets: CallerSheets) {}

  /** The outcome of the cell's call with this signature, if known; starts the call if need be. */
  ask(caller: Caller, signature: string, start: () => Started): CallResult | null {
    const cell = this.visit(caller);
    const call = cell.calls.get(signature) ?? this.begin(cell, signature, start);
    call.pass = this.pass;
    call.owed = call.settled === null;
    if (call.settled instanceof FormulaError) cell.error ??= call.settled;
    return call.settled;
  }

  /** Notes that the cell made no call, because what it would pass is still being calculated. */
  skip(caller: Caller): void {
    this.visit(caller);
  }

  /** Resolves when a call that was asked for has settled, or this pass has waited long enough. */
  async waitFor(caller: Caller, signature: string): Promise<void> {
    const call = this.visit(caller).calls.get(signature);
    if (!call) return;
    this.patience ??= new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, null));
    call.owed = false;
    await Promise.race([call.outcome, this.patience]);
  }

  /** Cancels the calls that no formula wants any more. A pass that was stopped proves nothing. */
  endPass(completed: boolean): void {
    for (const [key, cell] of completed ? this.cells : []) {
      if (this.sheets.formulaAt(cell.caller) !== cell.formula) {
        this.drop(cell, () => true);
        this.cells.delete(key);
      } else if (cell.pass === this.pass) {
        const calls = [...cell.calls.values()];
        // An error may be a passing one, so entering the formula again must try again.
        const failed = cell.error !== null && !calls.some((call) => call.owed);
        this.drop(cell, (call) => failed || call.pass < this.pass);
      }
    }
    this.pass++;
    this.patience = null;
  }

  /** The first error that a call gave when the cell was last calculated. */
  errorAt(caller: Caller): FormulaError | null {
    return this.cells.get(keyOf(caller))?.error ?? null;
  }

  /** How many calls are still running. */
  get running(): number {
    const calls = [...this.cells.values()].flatMap((cell) => [...cell.calls.values()]);
    return calls.filter((call) => call.settled === null).length;
  }

  private visit(caller: Caller): CellCalls {
    const formula = this.sheets.formulaAt(caller);
    let cell = this.cells.get(keyOf(caller));
    if (!cell || cell.formula !== formula) {
      if (cell) this.drop(cell, () => true);
      cell = { caller, formula, calls: new Map(), error: null, pass: this.pass };
      this.cells.set(keyOf(caller), cell);
    }
    if (cell.pass < this.pass) cell.error = null;
    cell.pass = this.pass;
    return cell;
  }

  private begin(cell: CellCalls, signature: string, start: () => Started): Call {
    this.drop(cell, (call) => call.pass < this.pass && call.settled === null);
    const call: Call = { ...start(), settled: null, owed: false, pass: this.pass };
    cell.calls.set(signature, call);
    void call.outcome.then((outcome) => {
      call.settled = outcome;
      if (call.owed) this.sheets.recalculate(cell.caller);
    });
    return call;
  }

  private drop(cell: CellCalls, isUnwanted: (call: Call) => boolean): void {
    for (const [signature, call] of cell.calls) {
      if (!isUnwanted(call)) continue;
      cell.calls.delete(signature);
      call.owed = false;
      if (call.settled === null) call.cancel();
    }
  }
}
