import { type Border, type FileStyle, LINES, type Side, SIDES } from "../../file-style";
import { colorOf, type Theme } from "./colors";
import { DROPPED } from "./dropped";
import { type Attributes, isTrue, visitPart } from "./xml";
import type { Zip } from "./zip";

type Style = { -readonly [Key in keyof FileStyle]: FileStyle[Key] };
type Reader = (attributes: Attributes) => unknown;

const BUILT_IN_FORMATS: Readonly<Record<string, string>> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  14: "yyyy-mm-dd",
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: "yyyy-mm-dd h:mm",
  37: "#,##0_);(#,##0)",
  38: "#,##0_);[Red](#,##0)",
  39: "#,##0.00_);(#,##0.00)",
  40: "#,##0.00_);[Red](#,##0.00)",
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mm:ss.0",
  48: "##0.0E+0",
  49: "@",
};
/** East Asian versions of Excel number their date formats from 27 and from 50. */
const OTHER_DATE_FORMATS = /^(2[7-9]|3[016]|5[0-478])$/;
const BLACK = "#000000";
const ALIGNMENTS = ["left", "center", "right"] as const;
const VERTICAL_ALIGNMENTS = ["top", "center"] as const;

function alignmentOf({ horizontal, vertical, wrapText, textRotation }: Attributes): Style {
  // Angles below the horizontal are stored as 91 to 180.
  const angle = Number(textRotation);
  return {
    align: ALIGNMENTS.find((side) => side === horizontal),
    verticalAlign: VERTICAL_ALIGNMENTS.find((side) => side === vertical),
    wrap: isTrue(wrapText),
    rotation: angle <= 90 ? angle : angle <= 180 ? 90 - angle : undefined,
  };
}

function isRareAlignment({ horizontal = "general", indent, textRotation }: Attributes): boolean {
  const isKept = ["general", ...ALIGNMENTS].includes(horizontal);
  return !isKept || Number(indent) > 0 || Number(textRotation) > 180;
}

/** Without what the workbook's body font has anyway. Null if that leaves nothing. */
function ownPart(style: Style, body: Style = {}): FileStyle | null {
  const own = Object.entries(style).filter(([key, value]) => {
    if (key === "color") return value && (value !== BLACK || style.fill);
    return value && !(key.startsWith("font") && value === body[key as keyof Style]);
  });
  return own.length > 0 ? Object.fromEntries(own) : null;
}

/** The styles that cells refer to by number. Null is one that changes nothing. */
export function readStyles(
  zip: Zip,
  path: string,
  theme: Theme,
  dropped: Set<string>,
): (FileStyle | null)[] {
  const formats = new Map(Object.entries(BUILT_IN_FORMATS));
  const [fonts, fills, borders, styles]: Style[][] = [[], [], [], []];
  let current: Style = {};
  let isSolid = false;
  const noteRare = (isRare: boolean): unknown => isRare && dropped.add(DROPPED.rareStyles);
  const setBorder = (side: Side, border: Border): unknown =>
    (current.borders = { ...current.borders, [side]: border });

  const readers: Record<string, Reader | undefined> = {
    "numFmts/numFmt": ({ numFmtId = "", formatCode = "" }) => formats.set(numFmtId, formatCode),
    "fonts/font": () => fonts.push((current = {})),
    "font/b": ({ val = "1" }) => (current.bold = isTrue(val)),
    "font/i": ({ val = "1" }) => (current.italic = isTrue(val)),
    "font/strike": ({ val = "1" }) => (current.strike = isTrue(val)),
    "font/u": ({ val }) => (current.underline = val !== "none"),
    "font/sz": ({ val }) => (current.fontSize = Number(val)),
    "font/name": ({ val }) => (current.fontName = val),
    "font/color": (attributes) => (current.color = colorOf(attributes, theme)),
    "fills/fill": () => fills.push((current = {})),
    "fill/gradientFill": () => noteRare(true),
    "fill/patternFill": ({ patternType = "none" }) => {
      isSolid = patternType === "solid";
      // Every workbook lists gray125, used or not.
      noteRare(!["solid", "none", "gray125"].includes(patternType) && current === fills.at(-1));
    },
    "patternFill/fgColor": (color) => isSolid && (current.fill = colorOf(color, theme)),
    "borders/border": () => borders.push((current = {})),
    "cellXfs/xf": ({ numFmtId = "", fontId, fillId, borderId }) => {
      const format = formats.get(OTHER_DATE_FORMATS.test(numFmtId) ? "14" : numFmtId);
      const numberFormat = format?.toLowerCase() === "general" ? undefined : format;
      const [font, fill] = [fonts[Number(fontId)], fills[Number(fillId)]];
      styles.push((current = { ...font, ...fill, ...borders[Number(borderId)], numberFormat }));
    },
    "xf/alignment": (attributes) => {
      Object.assign(current, alignmentOf(attributes));
      noteRare(isRareAlignment(attributes) && current === styles.at(-1));
    },
  };
  for (const side of SIDES) {
    readers[`border/${side}`] = ({ style }) => {
      const line = LINES.find((kind) => kind === style);
      if (line) setBorder(side, { line, color: BLACK });
    };
    readers[`${side}/color`] = (attributes) => {
      const border = current.borders?.[side];
      if (border) setBorder(side, { ...border, color: colorOf(attributes, theme) ?? BLACK });
    };
  }
  visitPart(zip, path, {
    open(name, attributes, parent) {
      // Other lists, such as that of conditional formats, use the same element names.
      if (parent === "styleSheet") current = {};
      readers[`${parent}/${name}`]?.(attributes);
    },
  });
  return styles.map((style) => ownPart(style, fonts[0]));
}
