// Cuts a sheet along its empty rows and columns, and says what each block looks like.
import type { Area, Grid } from "../../grid/cells";
import { hasGoalVerb, namesAnEnd } from "../../table/read/parse/labels";
import { roleOfHeader, roleOfLabel } from "../../table/roles/roles";
import { textOf, wordsOf } from "../../table/read/parse/text";
import { readCell } from "../../table/read/parse/parse-cell";
import { isFigure, isKind } from "../../table/read/layout/oriented-grid";
import { GOAL_NOUNS, TYPES } from "../../table/vocabulary/words";
import { bottomOf, rightOf, usedArea } from "../../grid/areas";
import { isFilled } from "./results";

export interface Block {
  readonly area: Area;
  /**
   * "text" has no figures, and an "aside" has figures under labels of its own. Whatever might
   * belong to a model is a "part", since leaving it out would change the answer unseen.
   */
  readonly kind: "text" | "aside" | "part";
  readonly hasFigures: boolean;
  readonly hasRelations: boolean;
  readonly hasGoal: boolean;
  /** Such as Fixed, Limit, Max or "Profit low". */
  readonly hasTableWords: boolean;
  /** Whether it has words along its top, and down its left side. */
  readonly hasHeader: boolean;
  readonly hasLabels: boolean;
}

/** A sheet in more pieces than this is taken whole. */
const MOST_BLOCKS = 2000;
const DEEPEST_CUT = 8;
/** A longer text is a remark, whatever words it uses. */
const MOST_LABEL_WORDS = 4;

function runsOf(isUsed: Uint8Array): [start: number, length: number][] {
  const runs: [number, number][] = [];
  isUsed.forEach((used, i) => {
    if (used && isUsed[i - 1]) runs[runs.length - 1][1]++;
    else if (used) runs.push([i, 1]);
  });
  return runs;
}

function cut(values: Grid, area: Area, depth: number, pieces: Area[]): void {
  const [usedRows, usedColumns] = [new Uint8Array(area.rows), new Uint8Array(area.columns)];
  for (let row = 0; row < area.rows; row++) {
    const cells = values[area.row + row];
    for (let column = Math.min(cells.length, rightOf(area)) - 1; column >= area.column; column--) {
      if (isFilled(cells[column])) usedRows[row] = usedColumns[column - area.column] = 1;
    }
  }
  const [bands, strips] = [runsOf(usedRows), runsOf(usedColumns)];
  const isWhole = (bands.length === 1 && strips.length === 1) || depth === DEEPEST_CUT;
  for (const [row, rows] of bands) {
    for (const [column, columns] of strips) {
      if (pieces.length > MOST_BLOCKS) return;
      const piece = { row: area.row + row, column: area.column + column, rows, columns };
      if (isWhole) pieces.push(piece);
      else cut(values, piece, depth + 1, pieces);
    }
  }
}

export function isTableWord(label: string): boolean {
  if (wordsOf(label).length > MOST_LABEL_WORDS) return false;
  const role = roleOfLabel(label) ?? roleOfHeader(label);
  return role === null ? namesAnEnd(label) || TYPES.has(label.toLowerCase()) : role !== "note";
}

function describe(values: Grid, area: Area): Block {
  const figureColumns = new Set<number>();
  let [hasRelations, hasGoal, hasTableWords, hasHeader, hasLabels] = [
    false,
    false,
    false,
    false,
    true,
  ];
  let firstFigures = Infinity;
  for (let row = area.row; row < bottomOf(area); row++) {
    const cells = values[row];
    let [figures, words] = [0, 0];
    for (let column = area.column; column < Math.min(cells.length, rightOf(area)); column++) {
      const reading = cells[column] === null ? null : readCell(cells[column]);
      if (isFigure(reading)) {
        figures++;
        if (figureColumns.size < 2) figureColumns.add(column);
      } else if (isKind(reading, "relation")) hasRelations = true;
      else if (reading !== null) {
        const label = textOf(cells[column]);
        words++;
        hasGoal ||= hasGoalVerb(label);
        hasTableWords ||= isTableWord(label);
      }
    }
    if (figures > 0) firstFigures = Math.min(firstFigures, row);
    if (figures > 0 && !isKind(readCell(cells[area.column]), "word")) hasLabels = false;
    if (words > 1 && row < firstFigures) hasHeader = true;
  }
  const hasFigures = figureColumns.size > 0;
  const isAside = hasLabels && !hasGoal && (hasHeader || figureColumns.size === 1);
  const ownKind = hasFigures ? (isAside ? "aside" : "part") : "text";
  const corner = wordsOf(textOf(values[area.row][area.column]));
  // "Max profit" alone on its line is a title.
  const isTitle = area.rows * area.columns === 1 && corner.length > 1 && GOAL_NOUNS.has(corner[0]);
  const kind = hasRelations || (hasTableWords && !isTitle) ? "part" : ownKind;
  return {
    area,
    kind,
    hasFigures,
    hasRelations,
    hasTableWords,
    hasGoal: hasGoal || isTitle,
    hasHeader,
    hasLabels,
  };
}

/** In reading order. */
export function blocksOf(values: Grid): Block[] {
  const [whole, pieces] = [usedArea(values), [] as Area[]];
  cut(values, whole, 0, pieces);
  pieces.sort((a, b) => a.row - b.row || a.column - b.column);
  return (pieces.length > MOST_BLOCKS ? [whole] : pieces).map((area) => describe(values, area));
}
