import type { Area, Position } from "../../../grid/cells";
import type { FileDropDown, PrintSetup, SheetLayout } from "../../file-book";
import { PIXELS_PER_CHARACTER, PIXELS_PER_POINT } from "../conventions";
import { colorOf } from "./colors";
import { DROPPED, noteElement } from "./dropped";
import { areaOf, type Shared } from "./shared";
import { type Attributes, isTrue, unescapeText, type Visitor } from "./xml";

type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

const MOST_WIDTHS = 1024;
/** A taller row has been fitted to wrapped or large text, which the playground cannot do itself. */
const ONE_LINE_POINTS = 22;

const areasOf = (references = ""): Area[] =>
  references.split(" ").flatMap((reference) => areaOf(reference) ?? []);

/** Collects all of a worksheet but its cells, as its XML goes by. */
export class SettingsReader implements Visitor {
  readonly merges: Area[] = [];
  readonly columnWidths: (number | null)[] = [];
  readonly dropDowns: FileDropDown[] = [];
  readonly layout: Mutable<SheetLayout> = {};
  activeCell: Position | undefined;

  private readonly rowHeights: Record<number, number> = {};
  private readonly hiddenRows: number[] = [];
  private readonly hiddenColumns: number[] = [];
  private readonly breaks: number[] = [];
  private row = -1;
  private activePane: string | undefined;
  private rule: Mutable<Attributes> = {};

  constructor(private readonly shared: Shared) {}

  open(name: string, attributes: Attributes, parent: string): void {
    const { layout, shared } = this;
    const { dropped } = shared;
    switch (`${parent}/${name}`) {
      case "sheetData/row":
        return this.readRow(attributes);
      case "cols/col":
        return this.readColumns(attributes);
      case "mergeCells/mergeCell":
        return void this.merges.push(...areasOf(attributes.ref));
      case "sheetPr/tabColor":
        return void (layout.tabColor = colorOf(attributes, shared.theme));
      case "sheetViews/sheetView":
        if (!isTrue(attributes.showGridLines ?? "1")) layout.hidesGridlines = true;
        return;
      case "sheetView/pane":
        return this.readPane(attributes);
      case "sheetView/selection":
        return this.readSelection(attributes);
      case "dataValidations/dataValidation":
        return void (this.rule = { ...attributes });
      case "sheetPr/pageSetUpPr":
        if (isTrue(attributes.fitToPage)) this.setPrint({ fitsWidth: true });
        return;
      case "worksheet/pageSetup":
        return this.readPageSetup(attributes);
      case "rowBreaks/brk":
        if (isTrue(attributes.man)) this.breaks.push(Number(attributes.id));
        return this.setPrint({});
      case "worksheet/autoFilter":
        return void dropped.add(DROPPED.filters);
      default:
        return noteElement(name, dropped);
    }
  }

  close(name: string, text: string, parent: string): void {
    // A rule that refers to another sheet is stored in a newer form, with elements of its own.
    if (name === "formula1" || parent === "formula1") this.rule.formula ||= text.trim();
    else if (name === "sqref") this.rule.sqref = text;
    else if (name === "dataValidation") this.addRule(this.rule);
  }

  private addRule({ type = "none", formula, sqref, ...alert }: Attributes): void {
    if (type !== "list" || !formula) {
      if (type !== "none" || alert.prompt) this.shared.dropped.add(DROPPED.validation);
      return;
    }
    const list = /^"(.*)"$/s.exec(unescapeText(formula))?.[1].replaceAll('""', '"');
    const isStrict = isTrue(alert.showErrorMessage) && (alert.errorStyle ?? "stop") === "stop";
    const offer =
      list === undefined ? { choices: [], source: formula } : { choices: list.split(",") };
    for (const area of areasOf(sqref)) {
      this.dropDowns.push({ area, ...offer, ...(isStrict && { isStrict }) });
    }
  }

  private readRow({
    r,
    ht,
    customHeight,
    hidden,
    outlineLevel,
    s,
    customFormat,
  }: Attributes): void {
    this.row = r ? Number(r) - 1 : this.row + 1;
    if (Number(ht) > (isTrue(customHeight) ? 0 : ONE_LINE_POINTS)) {
      this.rowHeights[this.row] = Math.round(Number(ht) * PIXELS_PER_POINT);
      this.layout.rowHeights = this.rowHeights;
    }
    if (isTrue(hidden)) {
      this.hiddenRows.push(this.row);
      this.layout.hiddenRows = this.hiddenRows;
    }
    this.noteLine(outlineLevel, isTrue(customFormat) ? s : undefined);
  }

  private readColumns({ min, max, width, hidden, outlineLevel, style }: Attributes): void {
    this.noteLine(outlineLevel, style);
    if (!(Number(min) >= 1)) return;
    for (let column = Number(min) - 1; column < Math.min(Number(max), MOST_WIDTHS); column++) {
      if (isTrue(hidden)) {
        this.hiddenColumns.push(column);
        this.layout.hiddenColumns = this.hiddenColumns;
      }
      if (!(Number(width) > 0)) continue;
      while (this.columnWidths.length < column) this.columnWidths.push(null);
      this.columnWidths[column] = Math.round(Number(width) * PIXELS_PER_CHARACTER);
    }
  }

  /** The style of a whole row or column reaches only the cells that the file leaves out. */
  private noteLine(outlineLevel: string | undefined, styleNumber: string | undefined): void {
    const { styles, dropped } = this.shared;
    const style = styles[Number(styleNumber)];
    if (Number(outlineLevel) > 0) dropped.add(DROPPED.groups);
    if (style?.fill || style?.borders) dropped.add(DROPPED.lineStyles);
  }

  private readPane({ state = "", xSplit = "0", ySplit = "0", activePane }: Attributes): void {
    this.activePane = activePane;
    const first = { row: Number(ySplit), column: Number(xSplit) };
    const isCell = Object.values(first).every((count) => Number.isInteger(count) && count >= 0);
    if (state.startsWith("frozen") && isCell) this.layout.frozenAt = first;
  }

  private readSelection({ pane, activeCell }: Attributes): void {
    const cell = areaOf(activeCell);
    if (cell && pane === this.activePane) this.activeCell = { row: cell.row, column: cell.column };
  }

  private readPageSetup({ orientation, scale = "100", fitToWidth = "1" }: Attributes): void {
    if (orientation === "landscape") this.setPrint({ isLandscape: true });
    const isKept = this.layout.print?.fitsWidth ? fitToWidth === "1" : scale === "100";
    if (!isKept) this.shared.dropped.add(DROPPED.printing);
  }

  setPrint(change: Partial<PrintSetup>): void {
    const plain = { isLandscape: false, fitsWidth: false, breaks: this.breaks };
    this.layout.print = { ...plain, ...this.layout.print, ...change };
  }
}
