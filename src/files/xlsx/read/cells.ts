import { columnIndex, formatAddress } from "../../../grid/address";
import type { Cell, Position } from "../../../grid/cells";
import type { FileFormula } from "../../file-book";
import type { FileStyle } from "../../file-style";
import { checkCellCount, damaged } from "../../refusals";
import { shiftFormula } from "../../../formula/shift";
import { DROPPED } from "./dropped";
import { areaOf, type Shared } from "./shared";
import { type Attributes, unescapeText, type Visitor } from "./xml";

const CELL_ADDRESS = /^([A-Z]{1,3})([1-9]\d{0,6})$/;
const NO_CELLS: Cell[] = [];
/** Some sheets are formatted to their very end. */
const MOST_STYLED_BLANKS = 100_000;
export const NO_VALUE = { code: "#N/A" };

/** Collects a worksheet's cells as its XML goes by. */
export class CellsReader implements Visitor {
  readonly values: Cell[][] = [];
  readonly formulas: FileFormula[] = [];
  readonly styles: { area: Position & { rows: 1; columns: number }; style: FileStyle }[] = [];

  private readonly masters = new Map<string, FileFormula>();
  private row = -1;
  private column = -1;
  private cell: Attributes = {};
  private text: string | null = null;
  private formula: { attributes: Attributes; text: string } | null = null;

  constructor(private readonly shared: Shared) {}

  open(name: string, attributes: Attributes, parent: string): void {
    if (name === "c" && parent === "row") this.openCell(attributes);
    else if (name === "f" && parent === "c") this.formula = { attributes, text: "" };
    else if (name === "row" && parent === "sheetData") {
      this.row = attributes.r ? Number(attributes.r) - 1 : this.row + 1;
      this.column = -1;
    } else if (name === "rPr") this.shared.dropped.add(DROPPED.richText);
  }

  close(name: string, text: string, parent: string): void {
    if (name === "v" && parent === "c") this.text = text;
    else if (name === "c" && parent === "row") this.closeCell();
    else if (name === "t" && parent !== "rPh") this.text = (this.text ?? "") + text;
    else if (name === "f" && parent === "c") this.formula!.text = text;
  }

  private openCell(attributes: Attributes): void {
    this.cell = attributes;
    this.text = this.formula = null;
    const address = attributes.r ? CELL_ADDRESS.exec(attributes.r.toUpperCase()) : undefined;
    if (address) {
      this.column = columnIndex(address[1]);
      this.row = Number(address[2]) - 1;
    } else this.column++;
    if (address === null || !Number.isInteger(this.row) || this.row < 0) {
      throw damaged("a cell has no valid address");
    }
  }

  private closeCell(): void {
    const value = this.value();
    const hasValue = value !== null || (this.text !== null && this.cell.t === "str");
    if (this.formula) this.addFormula(this.formula.attributes, this.formula.text, hasValue);
    const stored = this.formula && !hasValue ? NO_VALUE : value;
    if (stored !== null) this.store(stored);
    const style = this.shared.styles[Number(this.cell.s)];
    if (!style) return;
    if (stored !== null || ++this.shared.styledBlanks <= MOST_STYLED_BLANKS) this.addStyle(style);
    else this.shared.dropped.add(DROPPED.emptyStyles);
  }

  private value(): Cell {
    const { text, cell } = this;
    if (text === null || text === "") return null;
    switch (cell.t) {
      case "s":
        return (this.shared.strings[Number(text)] ?? this.refuseCell()) || null;
      case "str":
      case "inlineStr":
      case "d":
        return unescapeText(text);
      case "b":
        return text === "1" || text === "true";
      case "e":
        return { code: text };
      default:
        return Number.isFinite(Number(text)) ? Number(text) : this.refuseCell();
    }
  }

  private refuseCell(): never {
    const address = formatAddress({ row: this.row, column: this.column, rows: 1, columns: 1 });
    throw damaged(`the value of cell ${address} is lost`);
  }

  private store(value: Cell): void {
    const { values, row, column, shared } = this;
    const newRows = Math.max(0, row + 1 - values.length);
    shared.cells += newRows + Math.max(0, column + 1 - (values[row]?.length ?? 0));
    checkCellCount(shared.cells);
    while (values.length <= row) values.push(NO_CELLS);
    if (values[row] === NO_CELLS) values[row] = [];
    const cells = values[row];
    while (cells.length < column) cells.push(null);
    cells[column] = value;
  }

  private addFormula({ t, si = "", ref }: Attributes, text: string, hasValue: boolean): void {
    const { row, column } = this;
    const master = t === "shared" && text === "" ? this.masters.get(si) : undefined;
    const formula = master
      ? shiftFormula(master.formula, row - master.row, column - master.column)
      : unescapeText(text);
    if (t === "dataTable") this.shared.dropped.add(DROPPED.dataTables);
    // The cells of a volatile spill or of a data table have a formula element with nothing in it.
    if (formula === "") return;
    const spill = t === "array" ? areaOf(ref) : null;
    // Cell metadata is what marks an array formula as dynamic.
    const fixed = spill && !this.cell.cm ? { isFixedArray: true } : null;
    const added = { row, column, formula, spill, hasValue, ...fixed };
    if (t === "shared" && !master) this.masters.set(si, added);
    this.formulas.push(added);
  }

  private addStyle(style: FileStyle): void {
    const { row, column } = this;
    const last = this.styles.at(-1);
    const isRun = last?.style === style && last.area.row === row;
    if (isRun && last.area.column + last.area.columns === column) last.area.columns++;
    else this.styles.push({ area: { row, column, rows: 1, columns: 1 }, style });
  }
}
