import {
  DAY_ZERO_1900,
  DAY_ZERO_1904,
  type FileBook,
  type FileName,
  type FileSheet,
  type FileTable,
} from "../../file-book";
import { damaged, otherFormat } from "../../refusals";
import { readStyles } from "./styles";
import { areaOf, NO_VALUE, type Shared, SheetReader } from "./worksheet";
import { type Attributes, isTrue, relationshipsOf, unescapeText, visitPart } from "./xml";
import { Zip } from "./zip";

interface Outline {
  readonly sheets: { name: string; hidden: boolean; id: string | undefined }[];
  readonly names: FileName[];
  dayZero: number;
  /** Whether the writer asks for every formula to be calculated on opening. */
  wantsCalculation: boolean;
}

function findWorkbookPart(zip: Zip): string {
  const path = relationshipsOf(zip, "").find(({ type }) => type === "officeDocument")?.path;
  if (zip.has("content.xml")) throw otherFormat("an OpenDocument file, such as .ods");
  if (path?.endsWith(".bin")) throw otherFormat("a binary .xlsb workbook");
  if (path && !/^(word|ppt)\//.test(path)) return path;
  if (zip.has("xl/workbook.xml")) return "xl/workbook.xml";
  throw otherFormat("an archive or a document with no workbook in it");
}

function readOutline(zip: Zip, path: string): Outline {
  const outline: Outline = {
    sheets: [],
    names: [],
    dayZero: DAY_ZERO_1900,
    wantsCalculation: false,
  };
  let definition: Attributes = {};
  visitPart(zip, path, {
    open(element, attributes, parent) {
      if (element === "definedName") definition = attributes;
      if (element === "calcPr") outline.wantsCalculation = isTrue(attributes.fullCalcOnLoad);
      if (element === "workbookPr" && isTrue(attributes.date1904)) outline.dayZero = DAY_ZERO_1904;
      if (element !== "sheet" || parent !== "sheets") return;
      const { name = "", state = "visible" } = attributes;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      outline.sheets.push({ name: unescapeText(name), hidden: state !== "visible", id });
    },
    close(element, formula) {
      const { name, localSheetId } = definition;
      if (element !== "definedName" || !name || name.startsWith("_xl")) return;
      const sheet = outline.sheets[Number(localSheetId)]?.name ?? null;
      outline.names.push({ name, sheet, formula });
    },
  });
  return outline;
}

function readStrings(zip: Zip, path: string): string[] {
  const strings: string[] = [];
  let runs = "";
  visitPart(zip, path, {
    close(element, text, parent) {
      // rPh holds a guide to pronunciation.
      if (element === "t" && parent !== "rPh") runs += text;
      if (element !== "si") return;
      strings.push(unescapeText(runs));
      runs = "";
    },
  });
  return strings;
}

function readTables(zip: Zip, sheetPath: string, sheet: string): FileTable[] {
  const tables: (FileTable & { columns: string[] })[] = [];
  const open = (element: string, attributes: Attributes): void => {
    const { name = "", displayName = name, headerRowCount = 1, totalsRowCount = 0 } = attributes;
    if (element === "tableColumn") tables.at(-1)?.columns.push(unescapeText(name));
    const area = element === "table" && areaOf(attributes.ref);
    const [headerRows, totalsRows] = [Number(headerRowCount), Number(totalsRowCount)];
    if (area) tables.push({ name: displayName, sheet, area, headerRows, totalsRows, columns: [] });
  };
  for (const { type, path } of relationshipsOf(zip, sheetPath)) {
    if (type === "table" && zip.has(path)) visitPart(zip, path, { open });
  }
  return tables;
}

/** Some libraries save 0 as the value of every formula, and leave the real one to Excel. */
function dropPlaceholders(readers: readonly SheetReader[]): void {
  const holdsOnlyZeros = ({ formulas, values }: SheetReader): boolean =>
    formulas.every(({ row, column, hasValue }) => !hasValue || values[row]?.[column] === 0);
  if (!readers.every(holdsOnlyZeros)) return;
  for (const { formulas, values } of readers) {
    formulas.forEach((formula, i) => {
      formulas[i] = { ...formula, hasValue: false };
      values[formula.row][formula.column] = NO_VALUE;
    });
  }
}

export function readWorkbook(bytes: Uint8Array): FileBook {
  const zip = new Zip(bytes);
  const path = findWorkbookPart(zip);
  const outline = readOutline(zip, path);
  const parts = relationshipsOf(zip, path);
  const [strings, styles] = ["sharedStrings", "styles"].map(
    (wanted) => parts.find(({ type, path }) => type === wanted && zip.has(path))?.path,
  );
  const shared: Shared = {
    strings: strings ? readStrings(zip, strings) : [],
    styles: styles ? readStyles(zip, styles) : [],
    cells: 0,
  };

  const [sheets, tables, readers]: [FileSheet[], FileTable[], SheetReader[]] = [[], [], []];
  for (const { name, hidden, id } of outline.sheets) {
    const part = parts.find((each) => each.id === id);
    if (!part) throw damaged(`the sheet ${name} is missing`);
    if (part.type !== "worksheet") continue;
    const reader = new SheetReader(shared);
    visitPart(zip, part.path, reader);
    readers.push(reader);
    const { values, formulas, styles, merges, columnWidths } = reader;
    sheets.push({ name, hidden, values, formulas, styles, merges, columnWidths });
    tables.push(...readTables(zip, part.path, name));
  }
  if (outline.wantsCalculation) dropPlaceholders(readers);
  return { sheets, tables, names: outline.names, dayZero: outline.dayZero };
}
