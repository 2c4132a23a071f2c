/** The model for each value of one cell, mostly without reading the whole table again. */
import type { Cell } from "../grid/cells";
import { Failure } from "../grid/failure";
import { reduce, type Reduced } from "../reduce/reduce";
import { Irreducible, type Statement } from "../statement/statement";

type Filler = (value: number) => unknown;

/**
 * Rebuilds `a` with another value wherever it holds `from` and `b` holds `to`, sharing the rest.
 * "same" where the two do not differ, and null where they differ in any other way.
 */
function fillerFor(a: unknown, b: unknown, from: number, to: number): Filler | "same" | null {
  if (a === b) return "same";
  if (a === from && b === to) return (value) => value;
  if (!(a instanceof Object && b instanceof Object)) return null;
  const [mine, theirs] = [Object.values(a), Object.values(b)];
  if (mine.length !== theirs.length) return null;
  const slots: [key: string, fill: Filler][] = [];
  for (let k = 0; k < mine.length; k++) {
    const fill = fillerFor(mine[k], theirs[k], from, to);
    if (!fill) return null;
    if (fill !== "same") slots.push([Object.keys(a)[k], fill]);
  }
  if (slots.length === 0) return "same";
  return (value) =>
    Object.assign(
      Array.isArray(a) ? a.slice() : { ...a },
      Object.fromEntries(slots.map(([key, fill]) => [key, fill(value)])),
    );
}

function tryReducing(statement: Statement): Reduced | Failure {
  try {
    return reduce(statement);
  } catch (error) {
    if (error instanceof Irreducible) return new Failure("input", error.problem, error.fix);
    throw error;
  }
}

/**
 * The reader's checks on a number, such as low <= high, pass for all that lies between two that
 * pass. So only the outer values are read, and 0, which can mean an empty cell.
 * The value goes into the statement, where it stands as typed, and is reduced from there.
 */
export function variedModel(
  read: (value: Cell) => Reduced | Failure,
  values: readonly Cell[],
): (value: Cell) => Reduced | Failure {
  const isPlain = (value: Cell): value is number => typeof value === "number" && value !== 0;
  const rising = values.filter(isPlain).sort((a, b) => a - b);
  const firstReadable = (candidates: number[]): { value: number; statement: Statement } | null => {
    // The values that can be read lie together, so a few strides find them if they are many.
    for (let k = 0; k < candidates.length; k += 1 + Math.floor(k / 2)) {
      const table = read(candidates[k]);
      if (!(table instanceof Failure)) return { value: candidates[k], statement: table.statement };
    }
    return null;
  };
  const least = rising.length > 2 && firstReadable(rising);
  const most = least && firstReadable(rising.reverse());
  const fill = least && most && fillerFor(least.statement, most.statement, least.value, most.value);
  if (!least || !most || typeof fill !== "function") return read;
  return (value) =>
    isPlain(value) && value >= least.value && value <= most.value
      ? tryReducing(fill(value) as Statement)
      : read(value);
}
