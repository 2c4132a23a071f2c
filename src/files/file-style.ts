import { bottomOf, rightOf } from "../grid/areas";
import type { Area } from "../grid/cells";
import type { CellStyle } from "../grid/sheet-content";

export const SIDES = ["left", "right", "top", "bottom"] as const;
/** The kinds of line, by the names that a workbook stores. */
export const LINES = [
  ...(["thin", "hair", "dotted", "dashed", "dashDot", "dashDotDot", "double", "medium"] as const),
  ...(["mediumDashed", "mediumDashDot", "mediumDashDotDot", "slantDashDot", "thick"] as const),
];

export type Side = (typeof SIDES)[number];

export interface Border {
  readonly line: (typeof LINES)[number];
  readonly color: string;
}

/** All the formatting that is read from a file and saved to one. */
export interface FileStyle extends CellStyle {
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strike?: boolean;
  readonly fontName?: string;
  readonly wrap?: boolean;
  readonly verticalAlign?: "top" | "center" | "bottom";
  /** In degrees anticlockwise, from -90 to 90. */
  readonly rotation?: number;
  /** Around each cell of the area. */
  readonly borders?: Readonly<Partial<Record<Side, Border>>>;
}

export interface StyledArea {
  readonly area: Area;
  readonly style: FileStyle;
}

/** Text that would turn into something else if its cell were edited and entered again. */
export const LOOKS_TYPED = /^(=.|[#']|[-+$€£\s]*[\d.,][\d.,/:%\se+-]*$|(true|false)$)/i;

function layered(below: FileStyle | undefined, above: FileStyle): FileStyle {
  if (!below) return above;
  const borders = below.borders && above.borders && { ...below.borders, ...above.borders };
  return { ...below, ...above, ...(borders && { borders }) };
}

/**
 * The style that each cell ends up with, as sparse rows, with `lineBelow` turned into a border.
 * Cells that got their style in the same way share one object.
 */
export function stylesByCell(styles: readonly StyledArea[]): FileStyle[][] {
  const rows: FileStyle[][] = [];
  const paint = (area: Area, style: FileStyle): void => {
    if (Object.keys(style).length === 0) return;
    const painted = new Map<FileStyle | undefined, FileStyle>();
    for (let row = area.row; row < bottomOf(area); row++) {
      const cells = (rows[row] ??= []);
      for (let column = area.column; column < rightOf(area); column++) {
        const below = cells[column];
        if (!painted.has(below)) painted.set(below, layered(below, style));
        cells[column] = painted.get(below)!;
      }
    }
  };
  for (const { area, style } of styles) {
    const { lineBelow, ...rest } = style;
    paint(area, lineBelow ? rest : style);
    if (!lineBelow || area.rows === 0) continue;
    const lastRow = { ...area, row: bottomOf(area) - 1, rows: 1 };
    paint(lastRow, { borders: { bottom: { line: "thin", color: lineBelow } } });
  }
  return rows;
}
