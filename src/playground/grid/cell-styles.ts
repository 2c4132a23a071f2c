// A cell's style as Univer holds it, and back.
import {
  BooleanNumber,
  BorderStyleTypes,
  ColorKit,
  HorizontalAlign,
  type IColorStyle,
  isDefaultFormat,
  type IStyleData,
  type Nullable,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/presets";
import { type FileStyle, LINES, SIDES } from "../../files/file-style";

const { TRUE } = BooleanNumber;
const ALIGNMENTS = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};
const VERTICAL_ALIGNMENTS = {
  top: VerticalAlign.TOP,
  center: VerticalAlign.MIDDLE,
  bottom: VerticalAlign.BOTTOM,
};
const SIDE_KEYS = { left: "l", right: "r", top: "t", bottom: "b" } as const;
/** Univer numbers the kinds of line in the order of `LINES`. */
const FIRST_LINE = BorderStyleTypes.THIN;

function keyOf<Key extends string>(table: Record<Key, number>, value: unknown): Key | undefined {
  return (Object.keys(table) as Key[]).find((key) => table[key] === value);
}

/** Univer holds a colour in any notation of CSS. */
export function toHex(color: Nullable<IColorStyle>): string | undefined {
  const parsed = color?.rgb ? new ColorKit(color.rgb) : null;
  if (!parsed?.isValid || parsed.getAlpha() === 0) return undefined;
  return parsed.setAlpha(1).toHexString().toUpperCase();
}

export function toStyleData(style: FileStyle): IStyleData {
  const data: IStyleData = {};
  if (style.bold) data.bl = TRUE;
  if (style.italic) data.it = TRUE;
  if (style.underline) data.ul = { s: TRUE };
  if (style.strike) data.st = { s: TRUE };
  if (style.fontName) data.ff = style.fontName;
  if (style.fontSize) data.fs = style.fontSize;
  if (style.color) data.cl = { rgb: style.color };
  if (style.fill) data.bg = { rgb: style.fill };
  if (style.align) data.ht = ALIGNMENTS[style.align];
  if (style.verticalAlign) data.vt = VERTICAL_ALIGNMENTS[style.verticalAlign];
  if (style.wrap) data.tb = WrapStrategy.WRAP;
  // Univer's angles run clockwise.
  if (style.rotation) data.tr = { a: -style.rotation };
  if (style.numberFormat) data.n = { pattern: style.numberFormat };
  for (const side of SIDES) {
    const border = style.borders?.[side];
    if (!border) continue;
    const s = FIRST_LINE + LINES.indexOf(border.line);
    (data.bd ??= {})[SIDE_KEYS[side]] = { s, cl: { rgb: border.color } };
  }
  return data;
}

export function fromStyleData(data: IStyleData): FileStyle {
  const borders = SIDES.flatMap((side) => {
    const border = data.bd?.[SIDE_KEYS[side]];
    const line = border && LINES[border.s - FIRST_LINE];
    return line ? [[side, { line, color: toHex(border.cl) ?? "#000000" }] as const] : [];
  });
  const style: FileStyle = {
    bold: data.bl === TRUE,
    italic: data.it === TRUE,
    underline: data.ul?.s === TRUE,
    strike: data.st?.s === TRUE,
    fontName: data.ff?.split(",")[0].replace(/["']/g, "").trim(),
    fontSize: data.fs,
    color: toHex(data.cl),
    fill: toHex(data.bg),
    align: keyOf(ALIGNMENTS, data.ht),
    verticalAlign: keyOf(VERTICAL_ALIGNMENTS, data.vt),
    wrap: data.tb === WrapStrategy.WRAP,
    rotation: Math.max(-90, Math.min(90, -Math.round(data.tr?.a ?? 0))),
    numberFormat: isDefaultFormat(data.n?.pattern) ? undefined : data.n?.pattern,
    borders: borders.length > 0 ? Object.fromEntries(borders) : undefined,
  };
  return Object.fromEntries(Object.entries(style).filter(([, value]) => value));
}
