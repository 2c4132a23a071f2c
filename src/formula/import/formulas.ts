// Which cells of the table are written as formulas, and which only as their present values.
import { formatCount, formatList } from "../../grid/format";
import { type Live, LONGEST_FORMULA } from "../trace/live";
import { formulaText } from "../trace/live-text";
import { placesIfCancelled } from "./rounding";
import type { LiveCell, LiveTable } from "./table";

export interface Formulas {
  /** With their `=`, by row and column. */
  readonly texts: readonly (readonly (string | undefined)[])[];
  readonly notes: readonly string[];
}

/** What a figure shows once a choice that the trace took as settled has changed. */
export const OUT_OF_DATE = "Out of date";
/** More would make every edit of the user's sheet slow. */
const MOST_FORMULAS = 20_000;
/** AND takes 255. */
const MOST_CONDITIONS = 250;

/**
 * Wraps figures in tests of what the trace assumes, from Fixed upwards. They are in the table itself
 * so that every function on it stops, whether or not the pane is open. Gives whether all had room.
 */
function guard(
  { grid, rows, columns }: LiveTable,
  texts: string[][],
  conditions: string[],
): boolean {
  const fixed = rows.findIndex(({ kind }) => kind === "Fixed");
  for (const [column, { kind }] of columns.entries()) {
    for (let row = fixed; row > 0 && kind !== "spread" && kind !== "bound"; row--) {
      if (conditions.length === 0) return true;
      if (typeof grid[row][column] !== "number") continue;
      const own = texts[row][column]?.slice(1) ?? String(grid[row][column]);
      let room = LONGEST_FORMULA - own.length;
      const over = conditions.findIndex(
        (each, i) => (room -= each.length + 1) < 0 || i === MOST_CONDITIONS,
      );
      const taken = conditions.splice(0, over < 0 ? Infinity : over);
      if (taken.length > 0)
        texts[row][column] = `=IF(IFERROR(AND(${taken.join()}),FALSE),${own},"${OUT_OF_DATE}")`;
    }
  }
  return conditions.length === 0;
}

export function formulasOf(table: LiveTable, assumptions: ReadonlySet<string>): Formulas {
  const { grid, lives, rows, columns } = table;
  const isCoefficient = ({ row, column }: LiveCell): boolean =>
    rows[row].kind === "item" && columns[column].total?.kind === "constraint";
  const tiers: ((cell: LiveCell) => boolean)[] = [
    () => true,
    (cell) => !isCoefficient(cell) || cell.live.value !== 0,
  ];
  const isWanted =
    tiers.find((tier) => lives.filter(tier).length <= MOST_FORMULAS) ??
    ((cell) => !isCoefficient(cell));
  const texts = grid.map((): string[] => []);
  const frozen: LiveCell[] = [];
  for (const cell of lives) {
    const text = isWanted(cell) ? formulaText(cell.live) : null;
    const places =
      text && isCoefficient(cell) ? placesIfCancelled(cell.live as Live<number>) : null;
    if (text === null) frozen.push(cell);
    else texts[cell.row][cell.column] = places === null ? `=${text}` : `=ROUND(${text},${places})`;
  }

  const isGuarded = guard(table, texts, [...assumptions]);
  const headers = formatList([...new Set(frozen.map(({ column }) => columns[column].name))]);
  const isOne = frozen.length === 1;
  const notes = [
    frozen.length > 0 &&
      `${formatCount(frozen.length, "figure")} under ${headers} ${isOne ? "is a value, as its formula" : "are values, as their formulas"} would be too long${isOne ? "" : " or too many"}. Update the table after changing what ${isOne ? "it comes" : "they come"} from.`,
    assumptions.size > 0 &&
      `The table rests on what some cells are now, such as those that pick among changing cells. If they change, ${isGuarded ? "it asks to be updated" : "update it"}.`,
  ];
  return { texts, notes: notes.filter((note) => note !== false) };
}
