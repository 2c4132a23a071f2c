import {
  CalculationMode,
  type FWorkbook,
  type FWorksheet,
  SetWorksheetColumnCountMutation,
  SetWorksheetRowCountMutation,
  UniverSheetsCorePreset,
} from "@univerjs/preset-sheets-core";
import coreWords from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import validationWords from "@univerjs/preset-sheets-data-validation/locales/en-US";
import {
  createUniver,
  defaultTheme,
  type FUniver,
  greenTheme,
  type Injector,
  type IRange,
  type IWorkbookData,
  LifecycleStages,
  LocaleType,
  mergeLocales,
} from "@univerjs/presets";
import type { Area } from "../../grid/cells";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-data-validation/lib/index.css";

/** A running Univer with its one workbook. */
export interface Spreadsheet {
  readonly api: FUniver;
  readonly book: FWorkbook;
  readonly injector: Injector;
  /** Resolves once the grid is on screen. */
  readonly rendered: Promise<void>;
}

export const SPARE_ROWS = 200;
export const SPARE_COLUMNS = 26;
export const NOT_AN_EDIT = { onlyLocal: true };

export function createSpreadsheet(
  container: HTMLElement,
  content: Partial<IWorkbookData>,
): Spreadsheet {
  // The toolbar's first tab would share its name with the pane's Start.
  const ui = { ...coreWords.ui, ribbon: { ...coreWords.ui.ribbon, start: "Home" } };
  const words = mergeLocales(coreWords, validationWords, { ui });
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: words },
    theme: { ...defaultTheme, primary: greenTheme.primary },
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "collapsed",
        footer: { menus: false, zoomSlider: false },
        // Spilled cells are not part of a saved workbook.
        formula: { initialFormulaComputing: CalculationMode.FORCED },
        sheets: { allowArrowKeyWrapOnSheetBoundary: false },
      }),
      UniverSheetsDataValidationPreset({ showEditOnDropdown: false, showSearchOnDropdown: false }),
    ],
  });
  const rendered = new Promise<void>((resolve) => {
    api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => {
      if (stage >= LifecycleStages.Rendered) resolve();
    });
  });
  // The workbook has a locale of its own, which names months and is Chinese by default.
  const book = api.createWorkbook({ ...content, locale: LocaleType.EN_US });
  return { api, book, injector: univer.__getInjector(), rendered };
}

export function toArea({ startRow, startColumn, endRow, endColumn }: IRange): Area {
  const rows = endRow - startRow + 1;
  return { row: startRow, column: startColumn, rows, columns: endColumn - startColumn + 1 };
}

export function toRange({ row, column, rows, columns }: Area): IRange {
  const endRow = row + rows - 1;
  return { startRow: row, startColumn: column, endRow, endColumn: column + columns - 1 };
}

/** Grows the sheet to hold the area, outside the undo history. Returns whether it had to. */
export function makeRoom({ api, book }: Spreadsheet, sheet: FWorksheet, area: Area): boolean {
  const target = { unitId: book.getId(), subUnitId: sheet.getSheetId() };
  const { endRow, endColumn } = toRange(area);
  const lacksRows = endRow >= sheet.getMaxRows();
  const lacksColumns = endColumn >= sheet.getMaxColumns();
  if (lacksRows) {
    const rowCount = endRow + SPARE_ROWS;
    api.syncExecuteCommand(SetWorksheetRowCountMutation.id, { ...target, rowCount }, NOT_AN_EDIT);
  }
  if (lacksColumns) {
    const columnCount = endColumn + SPARE_COLUMNS;
    api.syncExecuteCommand(
      SetWorksheetColumnCountMutation.id,
      { ...target, columnCount },
      NOT_AN_EDIT,
    );
  }
  return lacksRows || lacksColumns;
}
