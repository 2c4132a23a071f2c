// Names for cells, from the labels that stand to their left and above them.
import { formatAddress } from "../../grid/address";
import { cellArea, cover, firstCell } from "../../grid/areas";
import type { SheetArea, SheetCell } from "../../grid/cells";
import { readCell } from "../../table/read/parse/parse-cell";
import { tidy } from "../../table/read/parse/text";
import { expand, type Form, original } from "../trace/forms";
import type { Tracer } from "../trace/tracer";
import { orFault } from "../trace/values";
import type { Member } from "./traced-model";

type Side = "left" | "above";

/** The labels of an area's rows or columns, and how far from it they stand. */
interface Labels {
  readonly texts: readonly (string | null)[];
  readonly distance: number;
}

const NO_LABELS: Labels = { texts: [], distance: Infinity };
const FARTHEST = { left: 600, above: 60 };
const LONGEST_NAME = 40;
/** Longer text is taken for a remark, not a label. */
const LONGEST_LABEL = 70;
const POINTER = /^(<-|←|\^|=)|^[^\p{L}\p{N}]*$/u;
const GOAL_WORDS = /^(?:max|min)(?:imi[sz]e)?\b[\s.:]*|[\s:]*\((?:max|min)(?:imi[sz]e)?\)/gi;
/** In a grid, "Leeds" and "York" make "Leeds to York", but "Jan" and "Make" make "Jan, Make". */
const PERIOD =
  /^(?:(?:month|week|year|day|period|quarter|shift|[mqw])\s*\d+|(?:19|20)\d\d|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun)(?:uary|ruary|ch|il|e|y|ust|tember|ober|ember|day|sday|nesday|rsday|urday)?)$/i;

function joined(first: string, second: string): string {
  return `${first}${PERIOD.test(first) || PERIOD.test(second) ? ", " : " to "}${second}`;
}

/** Without a remark in brackets, else without its last words. */
function cutShort(label: string): string {
  if (label.length <= LONGEST_NAME) return label;
  const bare = label.replace(/\s*\([^()]*\)$/, "") || label;
  const space = bare.lastIndexOf(" ", LONGEST_NAME);
  return bare.length > LONGEST_NAME && space > 0 ? bare.slice(0, space) : bare;
}

/** The cells in line with an area's rows, or its columns, at some distance from it. */
function lineBeside(
  { sheet, row, column, rows, columns }: SheetArea,
  side: Side,
  distance: number,
): SheetCell[] {
  return side === "left"
    ? Array.from({ length: rows }, (_, i) => ({ sheet, row: row + i, column: column - distance }))
    : Array.from({ length: columns }, (_, i) => ({
        sheet,
        row: row - distance,
        column: column + i,
      }));
}

export function ownAddress({ row, column }: SheetCell): string {
  return formatAddress(cellArea({ row, column }));
}

/** Gives each item the first of its candidates that no other item wants at the same time. */
export function distinctNames(candidates: readonly (readonly (string | null)[])[]): string[] {
  const lists = candidates.map((list) => [...new Set(list)].filter((name) => name !== null));
  for (let isSettled = false; !isSettled;) {
    const counts = new Map<string, number>();
    const keys = lists.map(([name]) => name.toLowerCase());
    for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
    const clashing = lists.filter((list, i) => counts.get(keys[i])! > 1 && list.length > 1);
    for (const list of clashing) list.shift();
    isSettled = clashing.length === 0;
  }
  const taken = new Set<string>();
  return lists.map(([wanted]) => {
    let name = wanted;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${wanted} (${copy})`;
    taken.add(name.toLowerCase());
    return name;
  });
}

export class Labeller {
  private readonly found = new Map<string, Labels>();

  constructor(private readonly tracer: Tracer) {}

  /** Names for a variable or a constraint, best first. The last is never null. */
  candidates({ cell, area }: Member, role: "variable" | "constraint"): (string | null)[] {
    const [rows, columns] = [this.labels(area, "left"), this.labels(area, "above")];
    const left = rows.texts[cell.row - area.row] ?? null;
    const above = columns.texts[cell.column - area.column] ?? null;
    const isGrid = area.rows > 1 && area.columns > 1;
    const both = left && above && (isGrid ? joined(left, above) : `${left}, ${above}`);
    const isNearerAbove = role === "variable" && columns.distance < rows.distance;
    // In one row or column, the label at its end is common to all its cells, so the other is used.
    const own = isGrid
      ? [both]
      : area.rows > 1
        ? [left]
        : area.columns > 1
          ? [above]
          : isNearerAbove
            ? [above, left]
            : [left, above];
    const [best = null] = [...own, left, above].filter((label) => label !== null);
    const address = ownAddress(cell);
    // In a header, brackets would be taken for a unit.
    const placed = role === "variable" ? `${best} (${address})` : `${best} in ${address}`;
    return [...own, both, best && placed, address];
  }

  /** The label of a cell that holds a total, such as "Profit". */
  ofTotal(cell: SheetCell): string | null {
    const area = firstCell(cell);
    const [left, above] = [this.labels(area, "left"), this.labels(area, "above")];
    const before = { ...cell, column: cell.column - 1 };
    const isHeaded =
      above.distance === 1 && left.distance > 2 && this.tracer.shown(before) === null;
    const label =
      (isHeaded ? above.texts[0] : left.texts[0]) ??
      (above.distance <= 2 ? above.texts[0] : this.textAt({ ...before, row: cell.row - 1 }));
    return label && (label.replace(GOAL_WORDS, "") || "Objective");
  }

  /** Names for an input, best first. One of a row of figures needs its column's label too. */
  ofInput(cell: SheetCell): string[] {
    const [left, above] = (["left", "above"] as const).map(
      (side) => this.labels(firstCell(cell), side).texts[0] ?? null,
    );
    const isInRow = [-1, 1].some(
      (step) => typeof this.tracer.shown({ ...cell, column: cell.column + step }) === "number",
    );
    const best = left && above && isInRow ? `${left}, ${above}` : (left ?? above);
    const address = ownAddress(cell);
    return best ? [best, `${best} in ${address}`] : [`Cell ${address}`];
  }

  /** Names for a quantity, best first, with none where nothing stands beside its cells. */
  ofQuantity(form: Form): string[] {
    const cells: SheetCell[] = [];
    for (let each = form; ; each = each.summands[0].form) {
      if (each.cell && (each.variable === null || cells.length === 0)) cells.unshift(each.cell);
      if (each === original(form)) break;
    }
    if (cells.length === 0) return this.ofSum(form);
    const labels = cells.flatMap((cell) => this.ofTotal(cell) ?? []);
    const address = ownAddress(cells[cells.length - 1]);
    return [...labels, ...labels.map((label) => `${label} in ${address}`), `Cell ${address}`];
  }

  /** A sum inside a formula is named after the line of cells that it adds, or that price its terms. */
  private ofSum(form: Form): string[] {
    const { summands, constant } = expand(form, ({ cell }) => cell !== null);
    const prices = summands.flatMap(({ weight }) => (weight.op === "cell" ? weight.cell : []));
    const cells =
      prices.length === summands.length ? prices : summands.map((summand) => summand.form.cell!);
    if (cells.length === 0 && constant.op === "cell") cells.push(constant.cell);
    if (cells.length === 0) return [];
    if (cells.length === 1) return [this.ofTotal(cells[0]) ?? []].flat();
    const area = { ...cells.map(cellArea).reduce(cover), sheet: cells[0].sheet };
    if (area.rows > 1 && area.columns > 1) return [];
    const [label] = this.labels(area, area.rows === 1 ? "left" : "above").texts;
    return label ? [/^total\b/i.test(label) ? label : `Total ${label}`] : [];
  }

  /** Text that the plan changes would rename things each time that a plan is put in. */
  private isSteady(cell: SheetCell): boolean {
    const area = firstCell(cell);
    return orFault(() => this.tracer.run(() => this.tracer.varies(area))) === false;
  }

  private textAt(cell: SheetCell): string | null {
    const value = this.tracer.shown(cell);
    if (typeof value !== "string" || value.length > LONGEST_LABEL) return null;
    const text = tidy(value.replace(/\p{Cc}/gu, " ")).replace(/\s*[:=]$/, "");
    const reading = readCell(text);
    const isFigure =
      typeof reading === "number" || (reading?.kind === "relation" && text.length < 3);
    return isFigure || POINTER.test(text) || !this.isSteady(cell) ? null : cutShort(text);
  }

  /** The text before a line's first cell, which says what the line lists. */
  private headOf([first]: readonly SheetCell[], side: Side): string | null {
    return this.textAt(lineBeside(firstCell(first), side === "left" ? "above" : "left", 1)[0]);
  }

  /** 1, 2, 3 or 2024, 2025 are labels, and take the word beside them: "Month 1". */
  private numbering(cells: readonly SheetCell[], side: Side): string[] | null {
    const start = this.tracer.shown(cells[0]);
    if (typeof start !== "number" || !(start === 0 || start === 1 || PERIOD.test(String(start))))
      return null;
    const isNext = (cell: SheetCell, i: number): boolean =>
      this.tracer.shown(cell) === start + i && this.isSteady(cell);
    // A shorter run of consecutive numbers may well be figures.
    const least = start === 0 ? 4 : start === 1 ? 3 : 2;
    if (cells.filter(isNext).length < least) return null;
    const word =
      this.headOf(cells, side) ?? this.textAt(lineBeside(firstCell(cells[0]), side, 1)[0]) ?? "No.";
    const texts = cells.map((cell, i) =>
      isNext(cell, i) ? `${word} ${start + i}` : this.textAt(cell),
    );
    return texts.includes(null) ? null : (texts as string[]);
  }

  /** A list of routes has its ends in two lines, neither of which names its entries alone. */
  private pairs(area: SheetArea, side: Side, distance: number): string[] | null {
    const lines = [lineBeside(area, side, distance + 1), lineBeside(area, side, distance)];
    const areEnds =
      lines.map((line) => this.headOf(line, side)?.toLowerCase()).join() === "from,to";
    const [from, to] = lines.map((line) =>
      line.map((cell) => this.textAt(cell) ?? (areEnds ? `${this.tracer.shown(cell) ?? ""}` : "")),
    );
    const texts = from.map((first, i) => joined(first, to[i]));
    const repeats = (list: readonly string[]): boolean => new Set(list).size < list.length;
    return [...from, ...to].includes("") || !repeats(from) || !repeats(to) || repeats(texts)
      ? null
      : texts;
  }

  /** The nearest line beside the area that has a label for most of its rows or columns. */
  private labels(area: SheetArea, side: Side): Labels {
    const key = `${side} ${formatAddress(area)}`;
    if (!this.found.has(key)) this.found.set(key, this.search(area, side));
    return this.found.get(key)!;
  }

  private search(area: SheetArea, side: Side): Labels {
    let repeated: Labels | null = null;
    const room = side === "left" ? area.column : area.row;
    for (let distance = 1; distance <= Math.min(room, FARTHEST[side]); distance++) {
      const cells = lineBeside(area, side, distance);
      const special =
        cells.length > 1 ? (this.numbering(cells, side) ?? this.pairs(area, side, distance)) : null;
      const texts = special ?? cells.map((cell) => this.textAt(cell));
      const given = texts.filter((text) => text !== null);
      if (2 * new Set(given).size > cells.length) return { texts, distance };
      if (!repeated && 2 * given.length > cells.length) repeated = { texts, distance };
    }
    return repeated ?? NO_LABELS;
  }
}
