import { quoteText } from "../../../formula/syntax";
import { formatAddress } from "../../../grid/address";
import { cellArea } from "../../../grid/areas";
import type { Position } from "../../../grid/cells";
import type { FileDropDown, FileSheet, PrintSetup } from "../../file-book";
import { PIXELS_PER_CHARACTER } from "../conventions";
import { type Shared, sheetDataXml } from "./cells";
import { drawingPart } from "./charts";
import { linkId, type Part, partType } from "./package";
import { colorElement, counted, element, MAIN, RELATIONSHIPS, text, type Xml } from "./xml";

const DEFAULT_PIXELS = 64;
const MOST_CHARACTERS_WIDE = 255;
const LONGEST_LIST = 255;
const LAST_COLUMN = 16_383;
const MARGIN_INCHES = { left: 0.6, right: 0.6, top: 0.6, bottom: 0.6, header: 0.3, footer: 0.3 };

const cellAddress = (cell: Position): string => formatAddress(cellArea(cell));

/** A workbook stores the choices as one text, divided by commas. Other drop-downs are left out. */
export function canSaveDropDown({ choices, source }: FileDropDown): boolean {
  if (source) return true;
  const { length } = choices.join();
  return length > 0 && length <= LONGEST_LIST && !choices.some((choice) => choice.includes(","));
}

function dropDownXml({ area, choices, source, isStrict }: FileDropDown): string {
  return element(
    "dataValidation",
    { type: "list", allowBlank: true, showErrorMessage: isStrict, sqref: formatAddress(area) },
    element("formula1", {}, text(source ?? quoteText(choices.join()))),
  );
}

function viewXml({ activeCell, layout = {} }: FileSheet, isActive: boolean): string {
  const { frozenAt, hidesGridlines } = layout;
  const { row, column } = frozenAt ?? { row: 0, column: 0 };
  const scrolling = `${row > 0 ? "bottom" : "top"}${column > 0 ? "Right" : "Left"}`;
  const pane = row + column > 0 && scrolling;
  const active = activeCell && cellAddress(activeCell);
  return element(
    "sheetView",
    { showGridLines: hidesGridlines && 0, tabSelected: isActive, workbookViewId: 0 },
    pane &&
      element("pane", {
        xSplit: column || undefined,
        ySplit: row || undefined,
        topLeftCell: cellAddress({ row, column }),
        activePane: pane,
        state: "frozen",
      }),
    active && element("selection", { pane, activeCell: active, sqref: active }),
  );
}

function columnsXml({ columnWidths, layout }: FileSheet): Xml {
  const hidden = new Set(layout?.hiddenColumns);
  const count = [...hidden].reduce((most, at) => Math.max(most, at + 1), columnWidths.length);
  const columns = Array.from({ length: count }, (_, column) => {
    const pixels = columnWidths[column] ?? null;
    if (pixels === null && !hidden.has(column)) return "";
    return element("col", {
      min: column + 1,
      max: column + 1,
      width: Math.min(
        (pixels ?? DEFAULT_PIXELS) / PIXELS_PER_CHARACTER,
        MOST_CHARACTERS_WIDE,
      ).toFixed(2),
      customWidth: pixels !== null,
      hidden: hidden.has(column),
    });
  }).join("");
  return columns && element("cols", {}, columns);
}

function printXml({ isLandscape, fitsWidth, breaks }: PrintSetup): Xml {
  const count = breaks.length;
  const pageBreak = (row: number): string => element("brk", { id: row, max: LAST_COLUMN, man: 1 });
  return [
    element("pageMargins", MARGIN_INCHES),
    element("pageSetup", {
      // A height of 0 pages means as many as it takes.
      fitToHeight: fitsWidth && 0,
      orientation: isLandscape ? "landscape" : "portrait",
    }),
    count > 0 && element("rowBreaks", { count, manualBreakCount: count }, breaks.map(pageBreak)),
  ];
}

export interface SheetPlace {
  /** From 1. */
  readonly number: number;
  readonly isActive: boolean;
  readonly tables: readonly Part[];
}

/** Excel refuses a sheet whose elements come in any other order. */
export function worksheetPart(sheet: FileSheet, place: SheetPlace, shared: Shared): Part {
  const { merges, dropDowns = [], layout: { print, tabColor } = {} } = sheet;
  const drawing = drawingPart(sheet, place.number);
  const xml = element(
    "worksheet",
    { xmlns: MAIN, "xmlns:r": RELATIONSHIPS },
    element(
      "sheetPr",
      {},
      colorElement("tabColor", tabColor),
      print?.fitsWidth && '<pageSetUpPr fitToPage="1"/>',
    ),
    element("sheetViews", {}, viewXml(sheet, place.isActive)),
    columnsXml(sheet),
    sheetDataXml(sheet, shared),
    counted(
      "mergeCells",
      merges.map((area) => element("mergeCell", { ref: formatAddress(area) })),
    ),
    counted("dataValidations", dropDowns.filter(canSaveDropDown).map(dropDownXml)),
    print && printXml(print),
    drawing !== null && element("drawing", { "r:id": linkId(place.tables.length) }),
    counted(
      "tableParts",
      place.tables.map((_, index) => element("tablePart", { "r:id": linkId(index) })),
    ),
  );
  return {
    path: `worksheets/sheet${place.number}.xml`,
    ...partType("spreadsheetml.worksheet"),
    xml,
    links: [...place.tables, ...(drawing ? [drawing] : [])],
  };
}
