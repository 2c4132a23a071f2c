import {
  type FWorksheet,
  IDefinedNamesService,
  ScrollToCellCommand,
  SetArrayFormulaDataMutation,
  SetSelectionsOperation,
  SetWorksheetActiveOperation,
} from "@univerjs/preset-sheets-core";
import { CommandType, type ICommandInfo } from "@univerjs/presets";
import type { Area, Grid, SheetArea, SheetCell } from "../../sheet/grid/cells";
import type { SheetContent } from "../../sheet/templates/sheet-content";
import type { FormulaArea, Selection, Workbook, WorkbookEvent } from "../../taskpane/workbook";
import { cellReader, formulaAt, formulasOf, regionAround, usedArea } from "./read-cells";
import { makeRoom, type Spreadsheet, toArea, toRange } from "./spreadsheet";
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
    return Array.from({ length: area.rows }, (_, row) =>
      Array.from({ length: area.columns }, (_, column) =>
        read(area.row + row, area.column + column),
      ),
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

  async formulas(sheet: string, pattern: RegExp): Promise<FormulaArea[]> {
    return formulasOf(this.spreadsheet, this.sheet(sheet))
      .filter(({ formula }) => formula.search(pattern) >= 0)
      .map((found) => ({ sheet, ...found }));
  }

  async definedName(name: string, sheet: string): Promise<string | null> {
    const { book, injector } = this.spreadsheet;
    const names = injector.get(IDefinedNamesService);
    const found = names.getValueByName(book.getId(), name, this.sheet(sheet).getSheetId());
    return found ? found.formulaOrRefString.replace(/^=?/, "=") : null;
  }

  /** The grid has no tables. In a file that is opened, references to them become addresses. */
  async table(): Promise<null> {
    return null;
  }

  async addSheet(content: SheetContent): Promise<void> {
    writeSheet(this.spreadsheet, content);
  }

  async setFormula(cell: SheetCell, formula: string): Promise<void> {
    const sheet = this.sheet(cell.sheet);
    makeRoom(this.spreadsheet, sheet, { ...cell, rows: 1, columns: 1 });
    sheet.getRange(cell.row, cell.column).setFormula(formula);
    if (formulaAt(this.spreadsheet, sheet, cell) === null) {
      throw new Error("The cell could not be changed. Is its sheet protected?");
    }
  }

  async setColumnWidth(cell: SheetCell, pixels: number): Promise<void> {
    const sheet = this.sheet(cell.sheet);
    makeRoom(this.spreadsheet, sheet, { ...cell, rows: 1, columns: 1 });
    sheet.setColumnWidth(cell.column, pixels);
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
