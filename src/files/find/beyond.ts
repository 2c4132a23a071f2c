// A formula sees only its range, so a row typed just under the table would be left out in silence.
import type { Book } from "../../formula/book";
import { modelCalls } from "../../formula/calls";
import { locate, scopeOf } from "../../formula/locate";
import { formatAddress } from "../../grid/address";
import { bottomOf, cellArea, cover, overlap, rightOf } from "../../grid/areas";
import type { Area, Grid, Position, SheetArea } from "../../grid/cells";
import { formatList } from "../../grid/format";
import { isFigure, isKind } from "../../table/read/layout/oriented-grid";
import { hasGoalVerb } from "../../table/read/parse/labels";
import { readCell } from "../../table/read/parse/parse-cell";
import { textOf } from "../../table/read/parse/text";
import { roleOfHeader } from "../../table/roles/roles";
import { asBook } from "../as-book";
import type { FileBook, SheetRange } from "../file-book";
import { isTableWord } from "./blocks";
import { isFilled, withoutResults } from "./results";

/** A row or column outside the range, from its first filled cell to its last. */
export interface Stray extends Area {
  /** The text that it begins with, if any. */
  readonly label: string | null;
}

export interface Beyond {
  readonly strays: readonly Stray[];
  /** The range with all of them. */
  readonly extended: Area;
}

interface Line extends Stray {
  /** A "part" has a figure, a relation or one of a table's own words. */
  readonly kind: "part" | "heading" | "note" | "words";
  readonly hasGoal: boolean;
  readonly hasFigures: boolean;
}

const MOST_BLANK_LINES = 1;

/** The nth line out from each side of an area. */
const SIDES: readonly ((area: Area, n: number) => Area)[] = [
  (area, n) => ({ ...area, row: bottomOf(area) + n, rows: 1 }),
  (area, n) => ({ ...area, column: rightOf(area) + n, columns: 1 }),
  (area, n) => ({ ...area, row: area.row - 1 - n, rows: 1 }),
  (area, n) => ({ ...area, column: area.column - 1 - n, columns: 1 }),
];

function readLine(values: Grid, area: Area, claimed: readonly Area[]): Line | null {
  const filled: Position[] = [];
  const crossed = claimed.filter((other) => overlap(other, area));
  for (let row = Math.max(0, area.row); row < Math.min(bottomOf(area), values.length); row++) {
    const end = Math.min(rightOf(area), values[row].length);
    for (let column = area.column; column < end; column++) {
      const isFree = !crossed.some((other) => overlap(other, cellArea({ row, column })));
      if (isFree && isFilled(values[row][column])) filled.push({ row, column });
    }
  }
  if (filled.length === 0) return null;
  const cells = filled.map(({ row, column }) => values[row][column]);
  const readings = cells.map((cell) => readCell(cell));
  const words = cells.filter((_, i) => isKind(readings[i], "word")).map(textOf);
  const label = isKind(readings[0], "word") ? words[0] : null;
  const hasFigures = readings.some((reading) => isFigure(reading) || isKind(reading, "relation"));
  const ownKind = cells.length === 1 ? "heading" : "words";
  const kind = hasFigures || words.some(isTableWord) ? "part" : ownKind;
  return {
    ...cover(cellArea(filled[0]), cellArea(filled.at(-1)!)),
    label,
    kind: label !== null && roleOfHeader(label) === "note" ? "note" : kind,
    hasGoal: words.some(hasGoalVerb),
    hasFigures,
  };
}

/** The lines that carry the table on at one side. A list or a model with its own headers does not. */
function straysAt(lineAt: (n: number) => Area, values: Grid, claimed: readonly Area[]): Line[] {
  const run: Line[] = [];
  for (let n = 0, blanks = 0; blanks <= (run.length > 0 ? 0 : MOST_BLANK_LINES); n++) {
    const line = readLine(values, lineAt(n), claimed);
    if (line?.kind !== "part" && claimed.some((other) => overlap(other, lineAt(n)))) break;
    blanks = line ? 0 : blanks + 1;
    if (line && line.kind !== "note") run.push(line);
  }
  const lead = run[run[0]?.kind === "heading" ? 1 : 0];
  const isModel = run.some(({ hasGoal }) => hasGoal) && run.some(({ hasFigures }) => hasFigures);
  const isTouching = lead && overlap(lead, lineAt(0)) && !lead.hasGoal;
  if (lead?.kind !== "part" || (isModel && !isTouching)) return [];
  return run.filter(({ kind }) => kind === "part");
}

/**
 * The figures that touch a range or lie one blank line beyond it. `values` runs from A1, and
 * `claimed` are the cells that have another use, from `claimedAreas`.
 */
export function figuresBeyond(values: Grid, range: Area, claimed: readonly Area[]): Beyond | null {
  const rest = withoutResults({ values, formulas: [] });
  const strays: Stray[] = [];
  let extended = range;
  for (let known = -1; known < strays.length;) {
    known = strays.length;
    for (const side of SIDES) {
      const found = straysAt((n) => side(extended, n), rest, claimed);
      strays.push(...found);
      extended = found.reduce<Area>(cover, extended);
    }
  }
  return strays.length > 0 ? { strays, extended } : null;
}

/** The results of a sheet's IVLFP formulas, and the cells that they read apart from this range. */
export function claimedAreas(
  book: Book,
  formulas: readonly (Area & { readonly formula: string })[],
  range: SheetArea,
): Area[] {
  return formulas.flatMap((at) =>
    modelCalls(at.formula).flatMap((call) => [
      at,
      ...call.args.flatMap(({ text }) => {
        const source = locate(book, text, scopeOf(call, range.sheet));
        const isHere = source?.kind === "range" && source.area.sheet === range.sheet;
        return isHere && !overlap(source.area, range) ? source.area : [];
      }),
    ]),
  );
}

/** The strays' addresses, with neighbouring lines joined. */
export function strayAreas({ strays }: Beyond): Area[] {
  const areas: Area[] = [];
  for (const stray of strays) {
    const last = areas.at(-1);
    const around = last && { ...last, rows: last.rows + 1, columns: last.columns + 1 };
    if (around && overlap(around, stray)) areas[areas.length - 1] = cover(last, stray);
    else areas.push(stray);
  }
  return areas;
}

export function beyondSentence(beyond: Beyond, range: Area, locale?: string): string {
  const address = (area: Area): string => formatAddress({ ...area, sheet: null });
  const places = formatList(strayAreas(beyond).map(address), locale, 3);
  return `The range ${address(range)} leaves out ${places}.`;
}

/** What to tell the user of a file's range, or null if nothing lies beyond it. */
export function beyondInFile(file: FileBook, { sheet, area }: SheetRange): string | null {
  const formulas = sheet.formulas.map((each) => ({ ...each, ...(each.spill ?? cellArea(each)) }));
  const claimed = claimedAreas(asBook(file), formulas, { ...area, sheet: sheet.name });
  const beyond = figuresBeyond(sheet.values, area, claimed);
  if (!beyond) return null;
  const extended = formatAddress({ ...beyond.extended, sheet: null });
  return `${beyondSentence(beyond, area)} If those cells belong to the model, extend the range to ${extended}. If not, begin their label with "Note:".`;
}
