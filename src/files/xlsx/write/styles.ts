import { type FileStyle, SIDES } from "../../file-style";
import { BODY_FONT } from "../conventions";
import { type Part, partType } from "./package";
import { colorElement, counted, element, MAIN, Numbered, type Xml } from "./xml";

const FIRST_OWN_FORMAT = 164;
const PLAIN: FileStyle = {};

function fontXml(style: FileStyle): string {
  return element(
    "font",
    {},
    style.bold && "<b/>",
    style.italic && "<i/>",
    style.strike && "<strike/>",
    style.underline && "<u/>",
    element("sz", { val: style.fontSize ?? BODY_FONT.fontSize }),
    colorElement("color", style.color),
    element("name", { val: style.fontName ?? BODY_FONT.fontName }),
  );
}

function fillXml(patternType: string, color?: string): string {
  const pattern = element("patternFill", { patternType }, colorElement("fgColor", color));
  return element("fill", {}, pattern);
}

function borderXml({ borders = {} }: FileStyle): string {
  const sides = SIDES.map((side) =>
    element(side, { style: borders[side]?.line }, colorElement("color", borders[side]?.color)),
  );
  return element("border", {}, sides, "<diagonal/>");
}

function alignmentXml({ align, verticalAlign, rotation, wrap }: FileStyle): Xml {
  // Angles below the horizontal are stored as 91 to 180.
  const textRotation = rotation ? (rotation < 0 ? 90 - rotation : rotation) : undefined;
  const attributes = { horizontal: align, vertical: verticalAlign, textRotation, wrapText: wrap };
  return Object.values(attributes).some(Boolean) && element("alignment", attributes);
}

/** Numbers the styles of a workbook's cells. */
export class StyleSheet {
  private readonly formats = new Numbered();
  private readonly fonts = new Numbered();
  private readonly fills = new Numbered();
  private readonly borders = new Numbered();
  private readonly styles = new Numbered();
  private readonly known = [new Map<FileStyle, number>(), new Map<FileStyle, number>()];

  constructor() {
    // Excel reserves the first two fills, and takes the first style for cells that name none.
    for (const pattern of ["none", "gray125"]) this.fills.numberOf(fillXml(pattern));
    this.numberOf(PLAIN, false);
  }

  /** `isQuoted` keeps a cell's text as text when it is edited, as a typed apostrophe does. */
  numberOf(style: FileStyle = PLAIN, isQuoted: boolean): number {
    const known = this.known[Number(isQuoted)];
    if (!known.has(style)) known.set(style, this.styles.numberOf(this.styleXml(style, isQuoted)));
    return known.get(style)!;
  }

  toPart(): Part {
    const format = (formatCode: string, index: number): string =>
      element("numFmt", { numFmtId: FIRST_OWN_FORMAT + index, formatCode });
    const xml = element(
      "styleSheet",
      { xmlns: MAIN },
      counted("numFmts", this.formats.items.map(format)),
      counted("fonts", this.fonts.items),
      counted("fills", this.fills.items),
      counted("borders", this.borders.items),
      counted("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      counted("cellXfs", this.styles.items),
      counted("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    );
    return { path: "styles.xml", ...partType("spreadsheetml.styles"), xml };
  }

  private styleXml(style: FileStyle, quotePrefix: boolean): string {
    const { numberFormat, fill } = style;
    const attributes = {
      numFmtId: numberFormat ? FIRST_OWN_FORMAT + this.formats.numberOf(numberFormat) : 0,
      fontId: this.fonts.numberOf(fontXml(style)),
      fillId: fill ? this.fills.numberOf(fillXml("solid", fill)) : 0,
      borderId: this.borders.numberOf(borderXml(style)),
      xfId: 0,
      quotePrefix,
      applyNumberFormat: true,
      applyFont: true,
      applyFill: true,
      applyBorder: true,
      applyAlignment: true,
    };
    return element("xf", attributes, alignmentXml(style));
  }
}
