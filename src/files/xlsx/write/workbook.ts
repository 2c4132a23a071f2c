// No library at hand writes dynamic arrays with their saved values and an add-in's reference.
import { Failure } from "../../../grid/failure";
import { absoluteAddress } from "../../../grid/address";
import { DAY_ZERO_1904, type FileBook, type FileName, type FileSheet } from "../../file-book";
import { isSheetName } from "../../sheet-names";
import { PRINT_AREA } from "../conventions";
import { addInReference, DYNAMIC_ARRAYS } from "./add-in-parts";
import { withoutOtherBooks } from "./other-books";
import { linkId, type Part, partType, zipParts } from "./package";
import { StyleSheet } from "./styles";
import { tablePart } from "./tables";
import { worksheetPart } from "./worksheet";
import { element, escapeText, MAIN, Numbered, RELATIONSHIPS, text, type Xml } from "./xml";

export type BookToSave = Pick<FileBook, "sheets"> & Partial<FileBook>;

/** With an older engine's id, Excel may calculate on opening and lose the saved values. */
const CALCULATION_ENGINE = 191029;
const ADD_IN_FUNCTION = /_xldudf_IVLFP_\w+/g;

function checkNames(sheets: readonly FileSheet[]): void {
  const taken = new Set<string>();
  for (const { name } of sheets) {
    if (!isSheetName(name) || taken.has(name.toLowerCase())) {
      throw new Failure(
        "input",
        `Excel cannot hold a sheet named "${name}".`,
        "Give it a name of its own, of at most 31 characters and without \\ / ? * [ ] or :.",
      );
    }
    taken.add(name.toLowerCase());
  }
}

function printAreaOf({ name: sheet, layout }: FileSheet): FileName[] {
  const area = layout?.print?.area;
  return area ? [{ name: PRINT_AREA, sheet, formula: absoluteAddress({ ...area, sheet }) }] : [];
}

function namesXml(names: readonly FileName[], sheets: readonly FileSheet[]): Xml {
  const definitions = names.flatMap(({ name, sheet, hidden, formula }) => {
    const index = sheets.findIndex((each) => each.name === sheet);
    // A sheet that is not saved takes its own names with it.
    if (sheet !== null && index < 0) return [];
    const localSheetId = sheet === null ? undefined : index;
    return element("definedName", { name, localSheetId, hidden }, text(formula));
  });
  return definitions.length > 0 && element("definedNames", {}, definitions);
}

function workbookXml({ sheets, names = [], dayZero }: BookToSave, activeTab: number): string {
  const sheetXml = ({ name, hidden }: FileSheet, index: number): string =>
    element("sheet", {
      name: escapeText(name),
      sheetId: index + 1,
      state: hidden && index !== activeTab && "hidden",
      "r:id": linkId(index),
    });
  const lacksValues = sheets.some(({ formulas }) => formulas.some(({ hasValue }) => !hasValue));
  return element(
    "workbook",
    { xmlns: MAIN, "xmlns:r": RELATIONSHIPS },
    element("workbookPr", { date1904: dayZero === DAY_ZERO_1904 }),
    element("bookViews", {}, element("workbookView", { activeTab })),
    element("sheets", {}, sheets.map(sheetXml)),
    namesXml([...sheets.flatMap(printAreaOf), ...names], sheets),
    element("calcPr", { calcId: CALCULATION_ENGINE, fullCalcOnLoad: lacksValues }),
  );
}

function stringsPart(strings: readonly string[]): Part {
  const item = (string: string): string =>
    element("si", {}, element("t", { "xml:space": "preserve" }, text(string)));
  return {
    path: "sharedStrings.xml",
    ...partType("spreadsheetml.sharedStrings"),
    xml: element("sst", { xmlns: MAIN }, strings.map(item)),
  };
}

function addInFunctions({ sheets, names = [] }: BookToSave): string[] {
  const formulas = [...sheets.flatMap(({ formulas }) => formulas), ...names];
  return [...new Set(formulas.flatMap(({ formula }) => formula.match(ADD_IN_FUNCTION) ?? []))];
}

/** The bytes of an .xlsx file, the same on every run. Throws a `Failure` if Excel cannot hold it. */
export function writeWorkbook(given: BookToSave): Uint8Array<ArrayBuffer> {
  const book = { ...given, ...withoutOtherBooks(given.sheets, given.names ?? []) };
  const { sheets, tables = [], activeSheet } = book;
  checkNames(sheets);
  const shown = sheets.filter(({ hidden }) => !hidden);
  const active = shown.find(({ name }) => name === activeSheet) ?? shown[0] ?? sheets[0];

  const shared = { styles: new StyleSheet(), strings: new Numbered() };
  const worksheets = sheets.map((sheet, index) => {
    const own = tables.flatMap((table, at) =>
      table.sheet === sheet.name ? tablePart(table, sheet, at + 1) : [],
    );
    const place = { number: index + 1, isActive: sheet === active, tables: own };
    return worksheetPart(sheet, place, shared);
  });
  const workbook: Part = {
    path: "workbook.xml",
    ...partType("spreadsheetml.sheet.main", "officeDocument"),
    xml: workbookXml(book, sheets.indexOf(active)),
    links: [
      ...worksheets,
      shared.styles.toPart(),
      stringsPart(shared.strings.items),
      DYNAMIC_ARRAYS,
    ],
  };
  const functions = addInFunctions(book);
  return zipParts(functions.length > 0 ? [workbook, addInReference(functions)] : [workbook]);
}
