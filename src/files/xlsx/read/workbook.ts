import type { Area } from "../../../grid/cells";
import {
  DAY_ZERO_1900,
  DAY_ZERO_1904,
  type FileBook,
  type FileName,
  type FileSheet,
  type FileTable,
} from "../../file-book";
import { PRINT_AREA } from "../conventions";
import { damaged, otherFormat } from "../../refusals";
import { CellsReader, NO_VALUE } from "./cells";
import { readTheme } from "./colors";
import { readDrawing } from "./drawings";
import { DROPPED, noteElement, noteLinks } from "./dropped";
import { areaOf, type Shared } from "./shared";
import { SettingsReader } from "./sheet-settings";
import { readStyles } from "./styles";
import { type Attributes, isTrue, linkIdOf, relationshipsOf, unescapeText, visitPart } from "./xml";
import { Zip } from "./zip";

interface Outline {
  readonly sheets: { name: string; hidden: boolean; id: string | undefined; printArea?: Area }[];
  readonly names: FileName[];
  dayZero: number;
  activeTab: number;
  /** Whether the writer asks for every formula to be calculated on opening. */
  wantsCalculation: boolean;
}

/** The elements that hold the parts of a cell. */
const CELL_ELEMENTS = new Set(["c", "is", "r", "rPh"]);

function findWorkbookPart(zip: Zip): string {
  const path = relationshipsOf(zip, "").find(({ type }) => type === "officeDocument")?.path;
  if (zip.has("content.xml")) throw otherFormat("an OpenDocument file, such as .ods");
  if (path?.endsWith(".bin")) throw otherFormat("a binary .xlsb workbook");
  if (path && !/^(word|ppt)\//.test(path)) return path;
  if (zip.has("xl/workbook.xml")) return "xl/workbook.xml";
  throw otherFormat("an archive or a document with no workbook in it");
}

function readOutline(zip: Zip, path: string, dropped: Set<string>): Outline {
  const outline: Outline = {
    sheets: [],
    names: [],
    dayZero: DAY_ZERO_1900,
    activeTab: 0,
    wantsCalculation: false,
  };
  let definition: Attributes = {};
  visitPart(zip, path, {
    open(element, attributes, parent) {
      noteElement(element, dropped);
      if (isTrue(attributes.lockStructure)) dropped.add(DROPPED.protection);
      if (isTrue(attributes.iterate)) dropped.add(DROPPED.iteration);
      if (element === "definedName") definition = attributes;
      if (element === "workbookView") outline.activeTab = Number(attributes.activeTab ?? 0);
      if (element === "calcPr") outline.wantsCalculation = isTrue(attributes.fullCalcOnLoad);
      if (element === "workbookPr" && isTrue(attributes.date1904)) outline.dayZero = DAY_ZERO_1904;
      if (element !== "sheet" || parent !== "sheets") return;
      const { name = "", state = "visible" } = attributes;
      const id = linkIdOf(attributes);
      outline.sheets.push({ name: unescapeText(name), hidden: state !== "visible", id });
    },
    close(element, formula) {
      const { name, localSheetId, hidden } = definition;
      if (element !== "definedName" || !name) return;
      const owner = localSheetId ? outline.sheets[Number(localSheetId)] : undefined;
      const printArea = name === PRINT_AREA && areaOf(formula);
      if (owner && printArea) owner.printArea = printArea;
      else if (name.startsWith("_xlnm.Print")) dropped.add(DROPPED.printing);
      if (name.startsWith("_xl")) return;
      const own = { name, sheet: owner?.name ?? null, formula: unescapeText(formula) };
      outline.names.push(isTrue(hidden) ? { ...own, hidden: true } : own);
    },
  });
  return outline;
}

function readStrings(zip: Zip, path: string, dropped: Set<string>): string[] {
  const strings: string[] = [];
  let runs = "";
  visitPart(zip, path, {
    close(element, text, parent) {
      if (element === "rPr") dropped.add(DROPPED.richText);
      // rPh holds a guide to pronunciation.
      if (element === "t" && parent !== "rPh") runs += text;
      if (element !== "si") return;
      strings.push(unescapeText(runs));
      runs = "";
    },
  });
  return strings;
}

function readTable(zip: Zip, path: string, sheet: string, dropped: Set<string>): FileTable[] {
  const columns: string[] = [];
  let [table, design]: Attributes[] = [{}, {}];
  visitPart(zip, path, {
    open(element, attributes, parent) {
      noteElement(element, dropped);
      if (parent === "") table = attributes;
      if (element === "tableStyleInfo") design = attributes;
      if (element === "tableColumn") columns.push(unescapeText(attributes.name ?? ""));
    },
  });
  const { name = "", displayName = name, headerRowCount = 1, totalsRowCount = 0 } = table;
  const area = areaOf(table.ref);
  const ends = { headerRows: Number(headerRowCount), totalsRows: Number(totalsRowCount) };
  // A design of the workbook's own would need its definition too.
  const own = design.name?.startsWith("TableStyle") ? { design: design.name } : null;
  return area ? [{ name: displayName, sheet, area, ...ends, columns, ...own }] : [];
}

function readSheet(
  zip: Zip,
  path: string,
  { name, hidden, printArea }: Outline["sheets"][number],
  shared: Shared,
): { sheet: FileSheet; cells: CellsReader; tables: FileTable[] } {
  const [cells, settings] = [new CellsReader(shared), new SettingsReader(shared)];
  const readerOf = (element: string, parent: string): CellsReader | SettingsReader =>
    element === "c" || CELL_ELEMENTS.has(parent) ? cells : settings;
  visitPart(zip, path, {
    open(element, attributes, parent) {
      if (element === "row") cells.open(element, attributes, parent);
      readerOf(element, parent).open(element, attributes, parent);
    },
    close: (element, text, parent) => readerOf(element, parent).close(element, text, parent),
  });
  if (printArea) settings.setPrint({ area: printArea });

  const { dropped } = shared;
  const links = relationshipsOf(zip, path).filter((link) => zip.has(link.path));
  noteLinks(links, dropped);
  const linked = (type: string): string[] =>
    links.flatMap((link) => (link.type === type ? link.path : []));
  const charts = linked("drawing").flatMap((part) => readDrawing(zip, part, dropped));
  const tables = linked("table").flatMap((part) => readTable(zip, part, name, dropped));
  const { values, formulas, styles } = cells;
  const { merges, columnWidths, dropDowns, layout, activeCell } = settings;
  const looks = { styles, merges, columnWidths, dropDowns, charts, layout, activeCell };
  return { sheet: { name, hidden, values, formulas, ...looks }, cells, tables };
}

/** Some libraries save 0 as the value of every formula, and leave the real one to Excel. */
function dropPlaceholders(readers: readonly CellsReader[]): void {
  const holdsOnlyZeros = ({ formulas, values }: CellsReader): boolean =>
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
  const dropped = new Set<string>();
  const outline = readOutline(zip, path, dropped);
  const parts = relationshipsOf(zip, path);
  noteLinks(parts, dropped);
  const [strings, styles, themePath] = ["sharedStrings", "styles", "theme"].map(
    (wanted) => parts.find(({ type, path }) => type === wanted && zip.has(path))?.path,
  );
  const theme = readTheme(zip, themePath);
  const shared: Shared = {
    strings: strings ? readStrings(zip, strings, dropped) : [],
    styles: styles ? readStyles(zip, styles, theme, dropped) : [],
    theme,
    dropped,
    cells: 0,
    styledBlanks: 0,
  };

  const read = outline.sheets.flatMap((entry) => {
    const part = parts.find(({ id }) => id === entry.id);
    if (!part) throw damaged(`the sheet ${entry.name} is missing`);
    return part.type === "worksheet" ? readSheet(zip, part.path, entry, shared) : [];
  });
  if (outline.wantsCalculation) dropPlaceholders(read.map(({ cells }) => cells));
  return {
    sheets: read.map(({ sheet }) => sheet),
    tables: read.flatMap(({ tables }) => tables),
    names: outline.names,
    dayZero: outline.dayZero,
    activeSheet: outline.sheets[outline.activeTab]?.name,
    dropped: [...dropped],
  };
}
