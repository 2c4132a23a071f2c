import {
  type FWorksheet,
  ScrollToCellCommand,
  SetArrayFormulaDataMutation,
  SetSelectionsOperation,
  SetWorksheetActiveOperation,
} from "@univerjs/preset-sheets-core";
import { CommandType, type ICommandInfo } from "@univerjs/presets";
import { firstCell, isSameCell } from "../../grid/areas";
import type { Area, Grid, SheetArea, SheetCell } from "../../grid/cells";
import { afterSplice, type Revision } from "../../grid/entries";
import type { SheetContent } from "../../grid/sheet-content";
import type {
  Block,
  DefinedName,
  Entry,
  FormulaArea,
  Selection,
  Workbook,
  WorkbookEvent,
} from "../../taskpane/workbook";
import { frozenFormulasOf } from "./frozen";
import { allNames, WHOLE_WORKBOOK } from "./names";
import { cellReader, entryAt, formulasOf, regionAround, usedArea } from "./read-cells";
import { revise } from "./revise";
import { makeRoom, type Spreadsheet, toArea, toRange } from "./spreadsheet";
import { asOneStep, writeBlock } from "./write-cells";
import { writeSheet } from "./write-sheet";

const FIRST_CELL: Area = { row: 0, column: 0, rows: 1, columns: 1 };
const EDITS = /^(sheet|data-validation)\.mutation\.|^formula\.mutation\.\w+-defined-name$/;

/** Whether a command changed what a saved workbook holds. */
export function isEdit({ id, type }: ICommandInfo): boolean {
  return type === CommandType.MUTATION && EDITS.test(id);
}

function eventOf(command: ICommandInfo): WorkbookEvent | null {
  if (isEdit(command) || command.id === SetArrayFormulaDataMutation.id) return "cells";
  const moves = [SetSelectionsOperation.id, SetWorksheetActiveOperation.id];
  return moves.includes(command.id) ? "selection" : null;
}

function mapCells<Read>(area: Area, read: (row: number, column: number) => Read): Read[][] {
  return Array.from({ length: area.rows }, (_, row) =>
    Array.from({ length: area.columns }, (_, column) => read(area.row + row, area.column + column)),
  );
}

/** The task pane's view of the playground's spreadsheet. */
export class UniverWorkbook implements Workbook {
  readonly playgroundUrl = location.origin + location.pathname;

  constructor(private readonly spreadsheet: Spreadsheet) {}

  async locale(): Promise<string> {
    return navigator.language;
  }

  async sheetNames(): Promise<string[]> {
    return this.spreadsheet.book.getSheets().map((sheet) => sheet.getSheetName());
  }

  async selection(): Promise<Selection> {
    const active = this.spreadsheet.book.getActiveSheet();
    const sheet = active.getSheetName();
    const area = toArea(active.getActiveRange()?.getRange() ?? toRange(FIRST_CELL));
    const cell = active.getActiveCell()?.getRange();
    const { row, column } = cell ? toArea(cell) : area;
    return { active: { sheet, row, column }, area: { sheet, ...area } };
  }

  async regionAround(cell: SheetCell): Promise<SheetArea> {
    const read = cellReader(this.spreadsheet, this.sheet(cell.sheet));
    const isFilled = (row: number, column: number): boolean => (read(row, column) ?? "") !== "";
    return { sheet: cell.sheet, ...regionAround(isFilled, cell) };
  }

  async usedArea(sheet: string): Promise<SheetArea> {
    return { sheet, ...usedArea(this.spreadsheet, this.sheet(sheet)) };
  }

  async values(area: SheetArea): Promise<Grid> {
    const read = cellReader(this.spreadsheet, this.sheet(area.sheet));
    return mapCells(area, read);
  }

  async entries(area: SheetArea): Promise<Entry[][]> {
    const sheet = this.sheet(area.sheet);
    return mapCells(area, (row, column) => entryAt(this.spreadsheet, sheet, { row, column }));
  }

  async numberFormats(area: SheetArea): Promise<string[][]> {
    const sheet = this.sheet(area.sheet).getSheet();
    const styles = this.spreadsheet.book.getWorkbook().getStyles();
    return mapCells(
      area,
      (...at) => styles.getStyleByCell(sheet.getCellRaw(...at))?.n?.pattern ?? "General",
    );
  }

  async isEmpty(area: SheetArea): Promise<boolean> {
    const sheet = this.sheet(area.sheet);
    const read = cellReader(this.spreadsheet, sheet);
    const { startRow, startColumn, endRow, endColumn } = toRange(area);
    for (let row = startRow; row <= endRow; row++) {
      for (let column = startColumn; column <= endColumn; column++) {
        if ((read(row, column) ?? "") !== "") return false;
      }
    }
    return !formulasOf(this.spreadsheet, sheet)
      .map(toRange)
      .some(
        (filled) =>
          Math.max(filled.startRow, startRow) <= Math.min(filled.endRow, endRow) &&
          Math.max(filled.startColumn, startColumn) <= Math.min(filled.endColumn, endColumn),
      );
  }

  async hasHiddenRows({ sheet, row, rows }: SheetArea): Promise<boolean> {
    const lines = this.sheet(sheet).getSheet();
    return Array.from({ length: rows }).some((_, i) => !lines.getRowVisible(row + i));
  }

  /** One that the grid cannot calculate counts too, or its saved value would pass for a constant. */
  async formulas(name: string, pattern: RegExp): Promise<FormulaArea[]> {
    const sheet = this.sheet(name);
    return [...formulasOf(this.spreadsheet, sheet), ...frozenFormulasOf(sheet)]
      .filter(({ formula }) => formula.search(pattern) >= 0)
      .map((found) => ({ sheet: name, ...found }));
  }

  async spill(anchor: SheetCell): Promise<SheetArea | null> {
    const found = (await this.formulas(anchor.sheet, /^=/)).find((at) => isSameCell(at, anchor));
    return found ? { ...anchor, rows: found.rows, columns: found.columns } : null;
  }

  async names(sheet: string | null): Promise<DefinedName[]> {
    const scope = sheet === null ? WHOLE_WORKBOOK : this.sheet(sheet).getSheetId();
    return allNames(this.spreadsheet)
      .filter(({ localSheetId }) => (localSheetId ?? WHOLE_WORKBOOK) === scope)
      .map(({ name, formulaOrRefString }) => ({
        name,
        formula: formulaOrRefString.replace(/^=?/, "="),
      }));
  }

  /** The grid has no tables. In a file that is opened, references to them become addresses. */
  async table(): Promise<null> {
    return null;
  }

  async tablesOn(): Promise<never[]> {
    return [];
  }

  async addSheet(content: SheetContent): Promise<void> {
    asOneStep(this.spreadsheet, () => writeSheet(this.spreadsheet, content));
  }

  async write(blocks: readonly Block[]): Promise<void> {
    const { spreadsheet } = this;
    asOneStep(spreadsheet, () => {
      for (const block of blocks) writeBlock(spreadsheet, this.sheet(block.at.sheet), block);
    });
  }

  async revise(revision: Revision): Promise<void> {
    const { active } = await this.selection();
    await revise(this.spreadsheet, (name) => this.sheet(name), revision);
    // Univer selects the cells that it has inserted.
    const { splices } = revision;
    if (splices.length > 0) await this.select(firstCell(splices.reduce(afterSplice, active)));
  }

  async select(area: SheetArea): Promise<void> {
    const sheet = this.sheet(area.sheet);
    makeRoom(this.spreadsheet, sheet, { ...area, rows: 1, columns: 1 });
    const rows = Math.min(area.rows, sheet.getMaxRows() - area.row);
    const columns = Math.min(area.columns, sheet.getMaxColumns() - area.column);
    if (sheet.isSheetHidden()) sheet.showSheet();
    sheet.activate().getRange(area.row, area.column, rows, columns).activate();
    const range = toRange({ ...area, rows: 1, columns: 1 });
    await this.spreadsheet.api.executeCommand(ScrollToCellCommand.id, { range });
  }

  subscribe(listener: (event: WorkbookEvent) => void): () => void {
    const { api } = this.spreadsheet;
    const due = new Set<WorkbookEvent>();
    const subscription = api.addEvent(api.Event.CommandExecuted, (command) => {
      const event = eventOf(command);
      if (!event || due.has(event)) return;
      due.add(event);
      // One edit is many commands, and the workbook is whole only after the last of them.
      setTimeout(() => due.delete(event) && listener(event));
    });
    return () => {
      subscription.dispose();
      due.clear();
    };
  }

  private sheet(name: string): FWorksheet {
    const sheet = this.spreadsheet.book
      .getSheets()
      .find((sheet) => sheet.getSheetName().toLowerCase() === name.toLowerCase());
    if (!sheet) throw new Error(`There is no sheet named ${name}.`);
    return sheet;
  }
}
