// Defined names. Univer has no tables or print areas, so each of those is kept as a hidden name of
// its sheet too, whose cells then follow when rows and columns are inserted.
import {
  type FWorksheet,
  IDefinedNamesService,
  type IDefinedNamesServiceParam,
  InsertDefinedNameCommand,
} from "@univerjs/preset-sheets-core";
import { generateRandomId } from "@univerjs/presets";
import type { FileName, FileTable } from "../../files/file-book";
import { toStoredFormula } from "../../formula/stored-form";
import { absoluteAddress, parseAddress } from "../../grid/address";
import type { Area } from "../../grid/cells";
import type { SheetName } from "../../grid/sheet-content";
import type { Spreadsheet } from "./spreadsheet";

/** The columns are those that it had when it was opened. */
export type KeptTable = Omit<FileTable, "sheet">;

/** Both are part of saved work. */
const PRINT_AREA = "_ivlfp_print_area";
const TABLE = "_ivlfp_table_";
export const WHOLE_WORKBOOK = "AllDefaultWorkbook";

/** Adds a name to the sheet, or to the workbook. Univer's own builder allows each name only once. */
export function defineName(
  { api, book }: Spreadsheet,
  sheet: FWorksheet | null,
  { name, formula, hidden }: SheetName,
  comment?: string,
): void {
  api.syncExecuteCommand(InsertDefinedNameCommand.id, {
    unitId: book.getId(),
    id: generateRandomId(),
    localSheetId: sheet?.getSheetId() ?? WHOLE_WORKBOOK,
    name,
    formulaOrRefString: formula,
    hidden,
    comment,
  });
}

function hiddenName(name: string, sheet: FWorksheet, area: Area): SheetName {
  const formula = `=${absoluteAddress({ ...area, sheet: sheet.getSheetName() })}`;
  return { name, formula, hidden: true };
}

export function keepPrintArea(spreadsheet: Spreadsheet, sheet: FWorksheet, area: Area): void {
  defineName(spreadsheet, sheet, hiddenName(PRINT_AREA, sheet, area));
}

export function keepTable(spreadsheet: Spreadsheet, sheet: FWorksheet, table: KeptTable): void {
  const own = hiddenName(TABLE + table.name, sheet, table.area);
  defineName(spreadsheet, sheet, own, JSON.stringify(table));
}

export function allNames({ book, injector }: Spreadsheet): IDefinedNamesServiceParam[] {
  return Object.values(injector.get(IDefinedNamesService).getDefinedNameMap(book.getId()) ?? {});
}

/** Undefined once the cells have been deleted. */
function areaOf({ formulaOrRefString }: IDefinedNamesServiceParam): Area | undefined {
  const address = parseAddress(formulaOrRefString.replace(/^=/, ""));
  if (!address) return undefined;
  const { row, column, rows, columns } = address;
  return { row, column, rows, columns };
}

/** What `keepPrintArea` and `keepTable` kept, where it is now. */
export function keptOn(
  spreadsheet: Spreadsheet,
  sheet: FWorksheet,
): { printArea: Area | undefined; tables: KeptTable[] } {
  const own = allNames(spreadsheet).filter(
    ({ localSheetId }) => localSheetId === sheet.getSheetId(),
  );
  const tables = own.flatMap((kept) => {
    const area = kept.name.startsWith(TABLE) && areaOf(kept);
    return area && kept.comment ? { ...(JSON.parse(kept.comment) as KeptTable), area } : [];
  });
  return { printArea: own.filter(({ name }) => name === PRINT_AREA).map(areaOf)[0], tables };
}

/** The real names, ready to save. Those of a sheet that was deleted are left out. */
export function namesToSave(spreadsheet: Spreadsheet): FileName[] {
  return allNames(spreadsheet).flatMap(({ name, formulaOrRefString, localSheetId, hidden }) => {
    const isLocal = localSheetId && localSheetId !== WHOLE_WORKBOOK;
    const sheet = isLocal ? spreadsheet.book.getSheetBySheetId(localSheetId)?.getSheetName() : null;
    if (sheet === undefined || name === PRINT_AREA || name.startsWith(TABLE)) return [];
    return { name, sheet, formula: toStoredFormula(formulaOrRefString), hidden };
  });
}

/** The name box would show `solver_adj` in place of the address of those cells. */
export function keepHiddenNamesOutOfNameBox({ injector }: Spreadsheet): void {
  const names = injector.get(IDefinedNamesService);
  const find = names.getDefinedNameByRefString.bind(names);
  names.getDefinedNameByRefString = (...query) => {
    const found = find(...query);
    return found && found.hidden ? undefined : found;
  };
}
