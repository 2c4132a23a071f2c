import type { CellStyle } from "../../../sheet/templates/sheet-content";
import { type Attributes, isTrue, visitPart } from "./xml";
import type { Zip } from "./zip";

type Style = { -readonly [Key in keyof CellStyle]: CellStyle[Key] };

const BUILT_IN_FORMATS: Readonly<Record<string, string>> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  14: "yyyy-mm-dd",
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  20: "h:mm",
  21: "h:mm:ss",
  22: "yyyy-mm-dd h:mm",
  49: "@",
};
/** East Asian versions of Excel number their date formats from 27 and from 50. */
const OTHER_DATE_FORMATS = /^(2[7-9]|3[016]|5[0-478])$/;
const BODY_SIZE = 12;
const ALIGNMENTS = ["left", "center", "right"] as const;

/** Theme colours are left out. */
function colourOf({ rgb }: Attributes): string | undefined {
  return rgb && /^[\da-f]{6,8}$/i.test(rgb) ? `#${rgb.slice(-6)}` : undefined;
}

function combine(font: Style = {}, fill: Style = {}, numberFormat?: string): Style {
  // White text needs its fill, and a dark fill needs its text colour.
  const isLight = (colour = ""): boolean => /^#([a-f].){3}$/i.test(colour);
  const color = fill.fill || !isLight(font.color) ? font.color : undefined;
  const shade = font.color || isLight(fill.fill) ? fill.fill : undefined;
  const all = Object.entries({ ...font, color, fill: shade, numberFormat });
  return Object.fromEntries(all.filter(([, value]) => value !== undefined));
}

/** The styles that cells refer to by number. Null is one that changes nothing. */
export function readStyles(zip: Zip, path: string): (CellStyle | null)[] {
  const formats = new Map(Object.entries(BUILT_IN_FORMATS));
  const [fonts, fills, styles]: Style[][] = [[], [], []];
  let current: Style = {};
  const readers: Record<string, ((attributes: Attributes) => unknown) | undefined> = {
    "numFmts/numFmt": ({ numFmtId = "", formatCode = "" }) => formats.set(numFmtId, formatCode),
    "fonts/font": () => fonts.push((current = {})),
    "font/b": ({ val = "1" }) => (current.bold = isTrue(val) || undefined),
    "font/sz": ({ val }) => (current.fontSize = Number(val) > BODY_SIZE ? Number(val) : undefined),
    "font/color": (attributes) => (current.color = colourOf(attributes)),
    "fills/fill": () => fills.push((current = {})),
    "patternFill/fgColor": (attributes) => (current.fill = colourOf(attributes)),
    "cellXfs/xf": ({ numFmtId = "", fontId, fillId }) => {
      const format = formats.get(OTHER_DATE_FORMATS.test(numFmtId) ? "14" : numFmtId);
      const shown = format?.toLowerCase() === "general" ? undefined : format;
      styles.push((current = combine(fonts[Number(fontId)], fills[Number(fillId)], shown)));
    },
    "xf/alignment": ({ horizontal }) => {
      const align = ALIGNMENTS.find((side) => side === horizontal);
      if (align) current.align = align;
    },
  };
  visitPart(zip, path, {
    open(name, attributes, parent) {
      // Other lists, such as that of conditional formats, use the same element names.
      if (parent === "styleSheet") current = {};
      readers[`${parent}/${name}`]?.(attributes);
    },
  });
  return styles.map((style) => (Object.keys(style).length > 0 ? style : null));
}
