import type { Grid, SheetArea, SheetCell } from "../grid/cells";
import { Failure, type FailureData } from "../grid/failure";
import type { Runner } from "../analyses/job";
import { parseAddress } from "../grid/address";
import { holds, isSameCell, overlap } from "../grid/areas";
import type { Call } from "../formula/calls";
import type { SetUp } from "../formula/import/set-up";
import { scopeOf } from "../formula/locate";
import { findSolverSetUp, importedFrom } from "./formula/imports";
import { locateArgument } from "./formula/locate-argument";
import { findModelCall, MENTIONS_IVLFP, settingText } from "./formula/model-call";
import { CannotFollow, readInput, type ModelInput } from "./formula/read-input";
import { type FoundTable, tableAround } from "./solve-table";
import type { Contents, FormulaArea, Selection } from "./workbook";

export interface ModelFormula {
  readonly at: FormulaArea;
  readonly call: Call;
}

export interface ModelSubject extends ModelFormula {
  readonly kind: "model";
  readonly input: ModelInput;
  /** The top left of what the formula shows on the sheet. */
  readonly shown: Grid;
}

export interface StartSubject {
  readonly kind: "start";
  readonly sheet: string;
  /** The table around the selection, where no formula solves it yet. */
  readonly table: FoundTable | null;
  readonly formulas: readonly ModelFormula[];
  readonly solver: SetUp | null;
  /** The formulas that solve the tables imported from this sheet. */
  readonly imports: readonly ModelFormula[];
}

/** What the pane is about. */
export type Subject =
  | ModelSubject
  | StartSubject
  | (ModelFormula & { readonly kind: "refused"; readonly failure: FailureData })
  | (ModelFormula & { readonly kind: "opaque"; readonly argument: string });

/** The formula that the pane showed last. A pinned one stays, wherever the selection goes. */
export interface Following {
  readonly cell: SheetCell;
  readonly isPinned: boolean;
}

/** A blank line, a line typed beyond it, and the step that Enter takes. */
const NEAR = 3;

/** Whether it is the CHECK of another formula, with the same range and goal as typed. */
export function isCheckOf({ call: check }: ModelFormula, { call }: ModelFormula): boolean {
  const typed = (own: Call): string => `${own.args[0].text},${settingText(own, "goal")}`;
  return check.name === "IVLFP.CHECK" && call.name !== check.name && typed(check) === typed(call);
}

/** SOLVE formulas come first, as they are what a table is most likely meant for. */
export async function modelFormulas(workbook: Contents, sheet: string): Promise<ModelFormula[]> {
  const isSolve = ({ call }: ModelFormula): number => Number(call.name === "IVLFP.SOLVE");
  return (await workbook.formulas(sheet, MENTIONS_IVLFP))
    .flatMap((at) => {
      const call = findModelCall(at.formula);
      return call ? [{ at, call }] : [];
    })
    .sort((a, b) => isSolve(b) - isSolve(a));
}

async function tableOf(workbook: Contents, { at, call }: ModelFormula): Promise<SheetArea | null> {
  let source = await locateArgument(workbook, call.args[0].text, scopeOf(call, at.sheet));
  if (source?.kind === "converted") {
    source = await locateArgument(workbook, source.call.args[0].text, source.scope);
  }
  return source?.kind === "range" ? source.area : null;
}

async function formulaOnTable(
  workbook: Contents,
  formulas: readonly ModelFormula[],
  isWanted: (table: SheetArea) => boolean,
): Promise<ModelFormula | null> {
  for (const formula of formulas) {
    const table = await tableOf(workbook, formula);
    if (table && isWanted(table)) return formula;
  }
  return null;
}

async function readSubject(
  workbook: Contents,
  runner: Runner,
  { at, call }: ModelFormula,
): Promise<Subject> {
  try {
    const input = await readInput(workbook, runner, call, scopeOf(call, at.sheet));
    const corner = { ...at, rows: Math.min(at.rows, 2), columns: Math.min(at.columns, 2) };
    return { kind: "model", at, call, input, shown: await workbook.values(corner) };
  } catch (error) {
    if (error instanceof Failure) return { kind: "refused", at, call, failure: error.toData() };
    if (error instanceof CannotFollow)
      return { kind: "opaque", at, call, argument: error.argument };
    throw error;
  }
}

async function importsOf(workbook: Contents, original: string): Promise<ModelFormula[]> {
  const found: ModelFormula[] = [];
  for (const sheet of await workbook.sheetNames()) {
    if ((await importedFrom(workbook, sheet)) !== original) continue;
    found.push(...(await modelFormulas(workbook, sheet)).slice(0, 1));
  }
  return found;
}

export async function startSubject(workbook: Contents, sheet: string): Promise<StartSubject> {
  const all = await modelFormulas(workbook, sheet);
  const formulas = all.filter((formula) => !all.some((other) => isCheckOf(formula, other)));
  const solver = await findSolverSetUp(workbook, sheet);
  const imports = await importsOf(workbook, sheet);
  return { kind: "start", sheet, table: null, formulas, solver, imports };
}

/**
 * A block on a Solver sheet is most likely a part of that model, and read as a table would give a
 * wrong plan. So only one that the user has selected, clear of the changing cells, counts as one.
 */
function isApartFrom({ changing }: SetUp, table: SheetArea, { area }: Selection): boolean {
  const isClear = changing.split(",").every((part) => {
    const cells = parseAddress(part);
    return cells !== null && !overlap(cells, table);
  });
  return isClear && area.rows > 1 && area.columns > 1;
}

/** The formula at the selection, else one whose table is there, else the start page. */
export async function findSubject(
  workbook: Contents,
  runner: Runner,
  selection: Selection,
  following: Following | null,
): Promise<Subject> {
  const { active } = selection;
  const sheets = await workbook.sheetNames();
  const here = await modelFormulas(workbook, active.sheet);
  const last =
    following && sheets.includes(following.cell.sheet)
      ? (await modelFormulas(workbook, following.cell.sheet)).filter(({ at }) =>
          isSameCell(at, following.cell),
        )
      : [];

  const found =
    (following?.isPinned ? last[0] : null) ??
    here.find(({ at }) => holds(at, active)) ??
    (await formulaOnTable(workbook, [...last, ...here], (range) => holds(range, active))) ??
    // Enter or Tab after an edit at the edge steps just outside.
    last.find(({ at }) => holds(at, active, 1)) ??
    (await formulaOnTable(workbook, last, (range) => holds(range, active, 1)));
  // CHECK has no caution, so by itself it might show another plan than the SOLVE beside it.
  const checked = found && here.find((formula) => isCheckOf(found, formula));
  if (found) return readSubject(workbook, runner, checked ?? found);
  // An imported table is edited on the sheet that it came from.
  if (last[0] && (await importedFrom(workbook, last[0].at.sheet)) === active.sheet) {
    return readSubject(workbook, runner, last[0]);
  }

  const table = await tableAround(workbook, selection);
  // Whoever types just outside a range must see that it is left out.
  const isItsRange = (range: SheetArea): boolean =>
    table ? range.sheet === table.sheet && overlap(range, table) : holds(range, active, NEAR);
  for (const sheet of table ? sheets : last.map(({ at }) => at.sheet)) {
    const formulas = table ? await modelFormulas(workbook, sheet) : last;
    const own = await formulaOnTable(workbook, formulas, isItsRange);
    if (own) return readSubject(workbook, runner, own);
  }
  const start = await startSubject(workbook, active.sheet);
  const isSolvers = table && start.solver && !isApartFrom(start.solver, table, selection);
  return { ...start, table: isSolvers ? null : table };
}
