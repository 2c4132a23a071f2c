import { Failure } from "../../../grid/failure";
import { columnLetters, formatAddress } from "../../../grid/address";
import { bottomOf, rightOf } from "../../../grid/areas";
import type { Cell } from "../../../grid/cells";
import type { FileFormula, FileSheet } from "../../file-book";
import { LOOKS_TYPED, stylesByCell } from "../../file-style";
import { PIXELS_PER_POINT } from "../conventions";
import type { StyleSheet } from "./styles";
import { element, type Numbered, text } from "./xml";

const MOST_POINTS_HIGH = 409;

/** What the sheets of one workbook share. */
export interface Shared {
  readonly styles: StyleSheet;
  readonly strings: Numbered;
}

/** Excel calls a workbook damaged if a cell holds more. */
const LONGEST = { text: 32_767, formula: 8_192 };
/** Excel stores its newer errors, such as #SPILL!, as #VALUE! too. */
const STORED_ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];

/** The type and the content of a cell's value. Text that a formula gave stands in the cell. */
function stored(value: Cell, isResult: boolean, strings: Numbered): [type?: string, xml?: string] {
  if (value === null || value === undefined) return [];
  if (typeof value === "boolean") return ["b", value ? "1" : "0"];
  if (typeof value === "number") {
    return Number.isFinite(value) ? [undefined, String(value)] : ["e", "#NUM!"];
  }
  if (typeof value === "object") {
    return ["e", STORED_ERRORS.includes(value.code) ? value.code : "#VALUE!"];
  }
  if (isResult) return ["str", text(value)];
  return value === "" ? [] : ["s", String(strings.numberOf(value))];
}

function checkLength(kind: keyof typeof LONGEST, content: Cell, address: () => string): void {
  if (typeof content !== "string" || content.length <= LONGEST[kind]) return;
  const [found, most] = [content.length, LONGEST[kind]].map((n) => n.toLocaleString("en-US"));
  const problem = `The ${kind} in ${address()} has ${found} characters, and Excel holds ${most}.`;
  throw new Failure("too-large", problem, "Split it over several cells.");
}

/** The formula that fills each cell, as sparse rows. */
function formulasByCell(formulas: readonly FileFormula[]): FileFormula[][] {
  const rows: FileFormula[][] = [];
  for (const formula of formulas) {
    const area = formula.spill ?? { ...formula, rows: 1, columns: 1 };
    for (let row = area.row; row < bottomOf(area); row++) {
      for (let column = area.column; column < rightOf(area); column++) {
        (rows[row] ??= [])[column] = formula;
      }
    }
  }
  return rows;
}

/** The indexes that any of these sparse lists has, in order. */
function indexesOf(...lists: (object | undefined)[]): number[] {
  const indexes = new Set(lists.flatMap((list) => Object.keys(list ?? []).map(Number)));
  return [...indexes].sort((a, b) => a - b);
}

/** A sheet's rows, with their values, formulas and styles. */
export function sheetDataXml(sheet: FileSheet, shared: Shared): string {
  const { values, layout: { rowHeights = {}, hiddenRows = [] } = {} } = sheet;
  const [styles, formulas] = [stylesByCell(sheet.styles), formulasByCell(sheet.formulas)];
  const isHidden = Object.fromEntries(hiddenRows.map((row) => [row, true]));

  function cellXml(row: number, column: number): string {
    const source: FileFormula | undefined = formulas[row]?.[column];
    const formula = source?.row === row && source.column === column ? source : undefined;
    const value = source?.hasValue === false ? null : values[row]?.[column];
    const address = (): string =>
      formatAddress({ sheet: sheet.name, row, column, rows: 1, columns: 1 });
    checkLength("text", value, address);
    checkLength("formula", formula?.formula, address);

    const [type, content] = stored(value, source !== undefined, shared.strings);
    const isQuoted = type === "s" && LOOKS_TYPED.test(String(value));
    const style = shared.styles.numberOf(styles[row]?.[column], isQuoted);
    if (content === undefined && !formula && style === 0) return "";
    const array = formula?.spill ? { t: "array", ref: formatAddress(formula.spill) } : undefined;
    return element(
      "c",
      {
        r: columnLetters(column) + (row + 1),
        s: style || undefined,
        t: type,
        cm: array && !formula?.isFixedArray,
      },
      formula && element("f", array, text(formula.formula)),
      content !== undefined &&
        element("v", { "xml:space": /^\s|\s$/.test(content) && "preserve" }, content),
    );
  }

  function rowXml(row: number): string {
    const columns = indexesOf(values[row], styles[row], formulas[row]);
    const cells = columns.map((column) => cellXml(row, column)).join("");
    const ht =
      row in rowHeights
        ? Math.min(rowHeights[row] / PIXELS_PER_POINT, MOST_POINTS_HIGH)
        : undefined;
    if (!cells && !ht && !isHidden[row]) return "";
    const attributes = { r: row + 1, ht, customHeight: Boolean(ht), hidden: isHidden[row] };
    return element("row", attributes, cells);
  }

  const rows = indexesOf(values, styles, formulas, rowHeights, isHidden);
  return element("sheetData", {}, rows.map(rowXml));
}
