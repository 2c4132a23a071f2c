// Which cells of the table are written as formulas, and which only as their present values.
import { quoteSheet } from "../../grid/address";
import type { Position } from "../../grid/cells";
import { formatCount, formatList } from "../../grid/format";
import { SPREAD_HEADER } from "../../grid/sheet-content";
import { type Live, LONGEST_FORMULA } from "../trace/live";
import { formulaText } from "../trace/live-text";
import { Fingerprint } from "./record";
import { placesIfCancelled } from "./rounding";
import type { LiveCell, LiveTable } from "./table";

export interface Formulas {
  /** Without their `=`. */
  readonly written: readonly (Position & {
    readonly text: string;
    /** What to round a coefficient to. It depends on the inputs, so is no part of the fingerprint. */
    readonly places: number | null;
  })[];
  /** Each gives 1 while the trace's assumptions hold, and otherwise 0. */
  readonly guards: readonly string[];
  readonly notes: readonly string[];
}

/** More would make every edit of the user's sheet slow. */
const MOST_FORMULAS = 20_000;
const MOST_GUARDS = 20;
/** AND takes 255. */
const MOST_CONDITIONS = 250;

function guardsFor(assumptions: Iterable<string>): string[] {
  const groups: string[][] = [];
  let length = Infinity;
  for (const condition of assumptions) {
    length += condition.length + 1;
    if (length > LONGEST_FORMULA || groups[groups.length - 1].length === MOST_CONDITIONS) {
      groups.push([]);
      length = condition.length;
    }
    groups[groups.length - 1].push(condition);
  }
  return groups.map((group) => `IFERROR(IF(AND(${group.join(",")}),1,0),0)`);
}

export function formulasOf({ grid, lives }: LiveTable, assumptions: ReadonlySet<string>): Formulas {
  const tiers: ((cell: LiveCell) => boolean)[] = [
    () => true,
    ({ isCoefficient, live }) => !isCoefficient || live.value !== 0,
  ];
  const isWanted =
    tiers.find((tier) => lives.filter(tier).length <= MOST_FORMULAS) ??
    (({ isCoefficient }) => !isCoefficient);
  const written: Formulas["written"][number][] = [];
  const frozen: LiveCell[] = [];
  for (const cell of lives) {
    const text = isWanted(cell) ? formulaText(cell.live) : null;
    if (text === null) frozen.push(cell);
    else {
      const places = cell.isCoefficient ? placesIfCancelled(cell.live as Live<number>) : null;
      written.push({ row: cell.row, column: cell.column, text, places });
    }
  }

  const guards = guardsFor(assumptions);
  const columns = formatList([...new Set(frozen.map(({ column }) => `${grid[0][column]}`))]);
  const isOne = frozen.length === 1;
  const notes = [
    frozen.length > 0 &&
      `${formatCount(frozen.length, "figure")} under ${columns} ${isOne ? "is a value, as its formula" : "are values, as their formulas"} would be too long${isOne ? "" : " or too many"}. Import again after changing what ${isOne ? "it comes" : "they come"} from.`,
    guards.length > 0 &&
      `The table rests on what some cells are now, such as those that pick among changing cells. If they change, ${guards.length > MOST_GUARDS ? "import again" : "the table asks you to import again"}.`,
  ];
  return {
    written,
    guards: guards.slice(0, MOST_GUARDS),
    notes: notes.filter((note) => note !== false),
  };
}

/** Whether a relation needs this word depends on the figures. */
const SAID_TOTAL = /^total (?=[<=>])/;

/** The same for two tables that differ only in what their formulas give, their headers and spreads. */
export function fingerprintOf(
  { grid }: LiveTable,
  { written }: Formulas,
  assumptions: Iterable<string>,
  sheet: string,
): string {
  const print = new Fingerprint();
  const addFormula = (text: string): unknown =>
    print.add(text.replaceAll(`${quoteSheet(sheet)}!`, ""));
  const width = grid[0].length;
  const formulas = new Map(written.map(({ row, column, text }) => [row * width + column, text]));
  print.add(String(grid[0][0]).split(" ")[0]);
  for (let row = 1; row < grid.length; row++) {
    grid[row].forEach((value, column) => {
      if (value === null || grid[0][column] === SPREAD_HEADER) return;
      const text = formulas.get(row * width + column);
      if (text === undefined) print.add(`${column} ${String(value).replace(SAID_TOTAL, "")}`);
      else addFormula(`${column}=${text}`);
    });
  }
  for (const condition of assumptions) addFormula(condition);
  return String(print);
}
