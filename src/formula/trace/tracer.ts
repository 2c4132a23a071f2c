// Follows formulas back to the changing cells, each formula once and without recursion from cell to
// cell. A formula that no changing cell affects is not calculated: its cells are constants.
import type { Token } from "@borgar/fx";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../grid/address";
import { bottomOf, cellArea, rightOf, usedArea } from "../../grid/areas";
import type { Area, Grid, SheetArea, SheetCell } from "../../grid/cells";
import type { Book, BookFormula } from "../book";
import { parseFormula, tokensOf } from "../syntax";
import { checkAgainstSheet } from "./check";
import { Evaluator } from "./evaluate";
import { formOf, variableForm } from "./forms";
import { inCell, isError, ONE, type Plain, ZERO } from "./live";
import type { Trace } from "./operands";
import { type Precedents, precedentsOf } from "./precedents";
import { chainTooDeep, tooMuchWork } from "./refusals";
import { cellOf, Fault, type Matrix, orFault, type Scalar, type Value } from "./values";

interface Formula {
  readonly source: BookFormula;
  readonly cell: SheetCell;
  /** Set while the formulas that it needs are being traced. */
  open: { readonly tokens: readonly Token[]; readonly precedents: Precedents } | null;
  result: Matrix | Fault | "constant" | null;
}

interface Sheet {
  readonly values: Grid;
  /** Its extent, changing cells included. */
  readonly used: Area;
  /** What fills each cell, by row and column. */
  readonly sources: (Formula | "changing" | undefined)[][];
  readonly scalars: (Scalar | undefined)[][];
}

/** Thrown when formulas turn out to be needed first. What needed them is then tried again. */
class Pending {
  constructor(readonly formulas: readonly Formula[]) {}
}

const DEEPEST_CHAIN = 50_000;
/** Cells read and terms made. A dense model of the largest size that can be solved stays below. */
const MOST_STEPS = 12_000_000;
const CELLS_SCANNED_IN_A_STEP = 20;

export class Tracer implements Trace {
  readonly totals = new Map<string, Value>();
  /** Formulas that are TRUE now, and must stay so for the trace to hold. */
  readonly assumptions = new Set<string>();
  readonly cautions = new Set<string>();
  private readonly sheets = new Map<string, Sheet>();
  private readonly varying = new Map<string, boolean>();
  private steps = 0;

  constructor(
    readonly book: Book,
    private readonly changing: readonly SheetCell[],
    /** Cells to take at their values, even if they hold formulas. */
    private readonly held: readonly SheetCell[] = [],
  ) {}

  /** Runs a task that reads cells, tracing their formulas as it comes to need them. */
  run<Result>(task: () => Result): Result {
    for (;;) {
      try {
        return task();
      } catch (error) {
        if (!(error instanceof Pending)) throw error;
        this.traceAll(error.formulas);
      }
    }
  }

  assume(condition: string | null): void {
    if (condition) this.assumptions.add(condition);
  }

  spend(steps: number): void {
    if ((this.steps += steps) > MOST_STEPS) throw tooMuchWork();
  }

  /** What the sheet shows in a cell. */
  shown({ sheet, row, column }: SheetCell): Plain {
    return this.sheet(sheet).values[row]?.[column] ?? null;
  }

  /** The formula that fills a cell, unless that is a changing cell. */
  formulaAt({ sheet, row, column }: SheetCell): string | null {
    const source = this.sheet(sheet).sources[row]?.[column];
    return typeof source === "object" ? source.source.formula : null;
  }

  clip(area: SheetArea): SheetArea {
    if (area.rows < SHEET_ROWS && area.columns < SHEET_COLUMNS) return area;
    const { rows, columns } = this.sheet(area.sheet).used;
    return {
      ...area,
      rows: area.rows < SHEET_ROWS ? area.rows : Math.max(1, rows),
      columns: area.columns < SHEET_COLUMNS ? area.columns : Math.max(1, columns),
    };
  }

  varies(area: SheetArea): boolean {
    const pending: Formula[] = [];
    const varies = this.scan(area, pending);
    if (pending.length > 0) throw new Pending(pending);
    return varies;
  }

  read({ sheet, row, column }: SheetCell): Scalar {
    const { scalars, sources } = this.sheet(sheet);
    const source = sources[row]?.[column] as Formula | undefined;
    return ((scalars[row] ??= [])[column] ??= this.scalarAt({ sheet, row, column }, source));
  }

  private sheet(name: string): Sheet {
    const known = this.sheets.get(name);
    if (known) return known;
    const { values, formulas } = this.book.sheet(name);
    const used = { ...usedArea(values) };
    const sheet: Sheet = { values, used, sources: [], scalars: [] };
    this.sheets.set(name, sheet);
    const fill = (area: Area, source: Formula | "changing"): void => {
      this.spend((area.rows * area.columns) / CELLS_SCANNED_IN_A_STEP);
      used.rows = Math.max(used.rows, bottomOf(area));
      used.columns = Math.max(used.columns, rightOf(area));
      for (let row = area.row; row < bottomOf(area); row++) {
        const sources = (sheet.sources[row] ??= []);
        for (let column = area.column; column < rightOf(area); column++) sources[column] = source;
      }
    };
    for (const source of formulas) {
      const cell = { sheet: name, row: source.row, column: source.column };
      fill(source.spill ?? cellArea(source), { source, cell, open: null, result: null });
    }
    for (const cell of this.held) {
      if (cell.sheet === name) delete sheet.sources[cell.row]?.[cell.column];
    }
    this.changing.forEach((cell, variable) => {
      if (cell.sheet !== name) return;
      const now = this.shown(cell);
      fill(cellArea(cell), "changing");
      (sheet.scalars[cell.row] ??= [])[cell.column] = variableForm(
        variable,
        cell,
        typeof now === "number" ? now : 0,
      );
    });
    return sheet;
  }

  /** Whether the area may vary. Adds untraced formulas to `pending`; ask again once they are traced. */
  private scan(area: SheetArea, pending: Formula[]): boolean {
    const isWorthKeeping = area.rows * area.columns > 1;
    const key = isWorthKeeping
      ? `${area.row} ${area.column} ${area.rows} ${area.columns} ${area.sheet}`
      : "";
    const known = this.varying.get(key);
    if (known !== undefined) return known;
    const { sources } = this.sheet(area.sheet);
    const before = pending.length;
    let varies = false;
    for (let row = area.row; row < Math.min(bottomOf(area), sources.length); row++) {
      const end = Math.min(rightOf(area), sources[row]?.length ?? 0);
      this.spend(Math.max(1, end - area.column) / CELLS_SCANNED_IN_A_STEP);
      for (let column = area.column; column < end; column++) {
        const source = sources[row][column];
        if (source === undefined) continue;
        if (source !== "changing" && !source.result && !source.open) pending.push(source);
        else varies ||= source === "changing" || source.result !== "constant";
      }
    }
    if (isWorthKeeping && pending.length === before) this.varying.set(key, varies);
    return varies;
  }

  private scalarAt(cell: SheetCell, formula: Formula | undefined): Scalar {
    const shown = this.shown(cell);
    if (!formula) return inCell(cell, isError(shown) ? { ...shown, origin: cell } : shown);
    const { result, source, open } = formula;
    if (result === null && !open) throw new Pending([formula]);
    try {
      if (result === null) throw new Fault("circular", "depends on itself");
      if (result instanceof Fault) throw result;
      if (!source.hasValue) throw new Fault("no value", "has no saved value");
      // A formula that shows nothing gives "", which is not 0 in arithmetic as an empty cell is.
      if (result === "constant")
        return shown === null ? inCell(cell, "") : this.scalarAt(cell, undefined);
      const scalar = cellOf(result, cell.row - source.row, cell.column - source.column);
      checkAgainstSheet(scalar, shown);
      if (scalar.kind === "ratio") return { ...scalar, cell };
      if (scalar.kind === "form") {
        const own = formOf([{ weight: ONE, form: scalar }], ZERO, cell);
        return scalar.isTruth ? { ...own, isTruth: true } : own;
      }
      const origin = isError(scalar.value) ? (scalar.value.origin ?? cell) : cell;
      return inCell(cell, isError(shown) ? { ...shown, origin } : (shown ?? ""));
    } catch (error) {
      if (error instanceof Fault) error.at ??= { cell, formula: source.formula };
      throw error;
    }
  }

  /** Depth first, on a stack of its own, since a chain of cells can be longer than JavaScript's. */
  private traceAll(formulas: readonly Formula[]): void {
    const stack = [...formulas].reverse();
    let depth = 0;
    while (stack.length > 0) {
      const formula = stack[stack.length - 1];
      if (formula.result) {
        stack.pop();
        continue;
      }
      if (!formula.open) {
        if (++depth > DEEPEST_CHAIN) throw chainTooDeep(formulas[0].cell, DEEPEST_CHAIN);
        const { formula: text } = formula.source;
        const tokens = tokensOf(text);
        this.spend(tokens.length);
        formula.open = { tokens, precedents: precedentsOf(this.book, text, tokens, formula.cell) };
      }
      const pending: Formula[] = [];
      const result = this.attempt(formula, pending);
      for (let i = pending.length - 1; i >= 0; i--) stack.push(pending[i]);
      if (result === null) continue;
      if (result instanceof Fault)
        result.at ??= { cell: formula.cell, formula: formula.source.formula };
      [formula.result, formula.open] = [result, null];
      depth--;
    }
  }

  /** Null where other formulas must be traced first, which are added to `pending`. */
  private attempt({ open, cell, source }: Formula, pending: Formula[]): Formula["result"] {
    const { tokens, precedents } = open!;
    const isAffected = precedents.areas.filter((area) => this.scan(area, pending)).length > 0;
    if (pending.length > 0) return null;
    const on = new Evaluator(this, cell, source.spill !== null);
    const mayVary = (call: string): boolean => orFault(() => on.varies(on.formula(call))) !== false;
    try {
      if (!isAffected && !precedents.isOpen && !precedents.computed.some(mayVary))
        return "constant";
      const node = parseFormula(tokens);
      if (!node) return new Fault("not followed", "cannot be read as a formula");
      const value = on.value(node);
      return on.matrix(source.spill ? value : on.scalar(value));
    } catch (error) {
      if (error instanceof Fault) return error;
      if (error instanceof RangeError) return new Fault("not followed", "is nested too deeply");
      if (!(error instanceof Pending)) throw error;
      error.formulas.forEach((formula) => pending.push(formula));
      return null;
    }
  }
}
