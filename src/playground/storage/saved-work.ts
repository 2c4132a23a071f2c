import type { IWorkbookData } from "@univerjs/presets";
import { createStore, get, update, type UseStore } from "idb-keyval";
import type { SheetCell } from "../../grid/cells";

export interface Work {
  readonly workbook: Partial<IWorkbookData>;
  readonly activeCell: SheetCell | null;
}

/** `revision` names the stored record, and is null where there is none or it has no name. */
export type Stored =
  | { readonly state: "none" | "blocked"; readonly revision: null }
  | { readonly state: "found"; readonly revision: string; readonly work: Work }
  | { readonly state: "damaged" | "newer"; readonly revision: string | null };

const VERSION = 1;
const KEY = "work";

/** Another tab has saved since this one loaded or last saved. */
export class Conflict extends Error {}

let opened: UseStore | null = null;
const store = (): UseStore => (opened ??= createStore("ivlfp-playground", "saved"));

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

function revisionOf(record: unknown): string | null {
  return isObject(record) && typeof record.revision === "string" ? record.revision : null;
}

function isWorkbook(value: unknown): value is IWorkbookData {
  if (!isObject(value) || !Array.isArray(value.sheetOrder)) return false;
  const { sheets, sheetOrder } = value;
  const isSheet = (sheet: unknown): boolean =>
    isObject(sheet) && typeof sheet.name === "string" && isObject(sheet.cellData);
  return isObject(sheets) && sheetOrder.length > 0 && sheetOrder.every((id) => isSheet(sheets[id]));
}

function isSheetCell(value: unknown): value is SheetCell {
  const isIndex = (index: unknown): boolean => Number.isInteger(index) && Number(index) >= 0;
  return (
    isObject(value) && typeof value.sheet === "string" && [value.row, value.column].every(isIndex)
  );
}

function parse(record: unknown): Stored {
  if (record === undefined) return { state: "none", revision: null };
  const revision = revisionOf(record);
  if (isObject(record) && Number(record.version) > VERSION) return { state: "newer", revision };
  if (!isObject(record) || record.version !== VERSION || revision === null) {
    return { state: "damaged", revision };
  }
  try {
    const workbook: unknown = JSON.parse(String(record.workbook));
    if (!isWorkbook(workbook)) return { state: "damaged", revision };
    const activeCell = isSheetCell(record.activeCell) ? record.activeCell : null;
    return { state: "found", revision, work: { workbook, activeCell } };
  } catch {
    return { state: "damaged", revision };
  }
}

export async function loadWork(): Promise<Stored> {
  try {
    return parse(await get(KEY, store()));
  } catch {
    opened = null;
    return { state: "blocked", revision: null };
  }
}

/** The record as it is stored, readable or not. */
export async function exportStored(): Promise<string> {
  return JSON.stringify(await get(KEY, store())) ?? "";
}

/**
 * Stores the work (null: removes it) and returns its revision. The check of `replacing` and the
 * write are one transaction, so of two tabs that save at once, one gets a `Conflict`.
 */
export async function saveWork(
  work: Work | null,
  replacing: string | null | "anything",
): Promise<string | null> {
  const record = work && {
    version: VERSION,
    revision: crypto.getRandomValues(new Uint32Array(2)).join("-"),
    activeCell: work.activeCell,
    // As text it is stored many times faster than as a tree of cells.
    workbook: JSON.stringify(work.workbook),
  };
  const replace = (old: unknown): unknown => {
    const isExpected = replacing === null ? old === undefined : revisionOf(old) === replacing;
    if (!isExpected && replacing !== "anything") throw new Conflict();
    return record ?? undefined;
  };
  try {
    await update(KEY, replace, store());
  } catch (error) {
    opened = null;
    throw error;
  }
  return record?.revision ?? null;
}
