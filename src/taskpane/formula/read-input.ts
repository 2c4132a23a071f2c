import { formatAddress } from "../../grid/address";
import type { Cell, Grid, SheetArea } from "../../grid/cells";
import { Failure } from "../../grid/failure";
import { MAX_CELLS_IN, tooLarge } from "../../grid/size-limits";
import type { Runner } from "../../analyses/job";
import type { Contents } from "../workbook";
import type { Call } from "../../formula/calls";
import { locateArgument, type Scope } from "./locate-argument";
import { settingText } from "./model-call";

/** What a formula hands to the solver. */
export interface ModelInput {
  readonly grid: Grid;
  readonly goal: Cell;
  readonly caution: Cell;
  /** Null where the model is a constant or the result of another function. */
  readonly area: SheetArea | null;
  readonly address: string | null;
}

/** The formula may be sound, but the pane cannot tell what one of its arguments is. */
export class CannotFollow extends Error {
  constructor(readonly argument: string) {
    super(`The pane cannot work out ${argument}.`);
  }
}

const CELLS_WORTH_TRIMMING = 50_000;

/** Whole columns are read only as far as the sheet is used. */
async function readRange(workbook: Contents, area: SheetArea): Promise<Grid> {
  const cells = area.rows * area.columns;
  if (cells > MAX_CELLS_IN) throw tooLarge("The range", cells, "cells", MAX_CELLS_IN);
  if (cells < CELLS_WORTH_TRIMMING) return workbook.values(area);
  const used = await workbook.usedArea(area.sheet);
  return workbook.values({
    ...area,
    rows: Math.max(1, Math.min(area.rows, used.row + used.rows - area.row)),
    columns: Math.max(1, Math.min(area.columns, used.column + used.columns - area.column)),
  });
}

export async function readInput(
  workbook: Contents,
  runner: Runner,
  call: Call,
  scope: Scope,
): Promise<ModelInput> {
  async function read(text: string): Promise<{ grid: Grid; area: SheetArea | null }> {
    const source = await locateArgument(workbook, text, scope);
    if (!source) throw new CannotFollow(text);
    if (source.kind === "constant") return { grid: source.grid, area: null };
    if (source.kind === "range") {
      return { grid: await readRange(workbook, source.area), area: source.area };
    }
    const { grid, goal, caution, address } = await readInput(
      workbook,
      runner,
      source.call,
      source.scope,
    );
    const converted = await runner.run({ name: "convert", args: [grid, goal, caution], address });
    return { grid: converted, area: null };
  }

  async function readOne(setting: "goal" | "caution"): Promise<Cell> {
    const text = settingText(call, setting);
    const cells = (await read(text)).grid.flat();
    if (cells.length === 1) return cells[0] === "" ? null : (cells[0] ?? null);
    throw new Failure("input", `The ${setting}, ${text}, is several cells.`, "Give just one.");
  }

  const { grid, area } = await read(call.args[0].text);
  const address = area && formatAddress(area);
  return { grid, area, address, goal: await readOne("goal"), caution: await readOne("caution") };
}

/** A formula that is calculated again can differ in its last binary digits, which is no edit. */
const LAST_DIGITS = 4 * Number.EPSILON;

function isSameValue(a: Cell, b: Cell): boolean {
  if (a === b) return true;
  if (typeof a === "number" && typeof b === "number")
    return Math.abs(a - b) <= LAST_DIGITS * Math.abs(a);
  return typeof a === "object" && typeof b === "object" && a?.code === b?.code;
}

function isSameGrid(a: Grid, b: Grid): boolean {
  const isSameRow = (row: Grid[number], r: number): boolean =>
    row.length === b[r].length && row.every((cell, c) => isSameValue(cell, b[r][c]));
  return a.length === b.length && a.every(isSameRow);
}

export function isSameInput(a: ModelInput, b: ModelInput): boolean {
  return (
    a.address === b.address &&
    isSameValue(a.goal, b.goal) &&
    isSameValue(a.caution, b.caution) &&
    (a.grid === b.grid || isSameGrid(a.grid, b.grid))
  );
}
