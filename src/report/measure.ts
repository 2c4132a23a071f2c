/** How much room text takes in a cell. No font is at hand, so this errs on the wide side. */

/** In pixels, for Arial at 11 points, which is wider than Calibri and Aptos. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ijl.,:;'|!/ftI ()[\]r-]/, 4.5],
  [/[mwMW%@]/, 13.5],
  [/\p{Lu}/u, 10.5],
  [/[ -\u052f]/, 8.2],
];
const WIDEST = 15;
const BOLD = 1.08;
export const CELL_PADDING = 10;

const known = new Map<string, number>();

function signWidth(sign: string): number {
  if (!known.has(sign)) known.set(sign, WIDTHS.find(([signs]) => signs.test(sign))?.[1] ?? WIDEST);
  return known.get(sign)!;
}

export function textWidth(text: string, isBold = false): number {
  return [...text].reduce((sum, sign) => sum + signWidth(sign), 0) * (isBold ? BOLD : 1);
}

/** The lines that the text wraps to, in a cell of this width. */
export function lineCount(text: string, width: number, isBold = false): number {
  const room = width - CELL_PADDING;
  let lines = 0;
  for (const paragraph of text.split("\n")) {
    let used = Infinity;
    for (const word of paragraph.split(" ")) {
      const size = textWidth(word, isBold);
      used += signWidth(" ") + size;
      if (used <= room) continue;
      lines += Math.ceil(size / room) || 1;
      used = size % room;
    }
  }
  return lines;
}
