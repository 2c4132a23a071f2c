/** The model for each value of one cell, mostly without reading the whole table again. */
import type { Model } from "../../solver/model/model";
import type { Cell } from "../grid/cells";
import { Failure } from "../failure";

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

/**
 * The reader's checks on a number, such as low <= high, pass for all that lies between two that
 * pass. So only the outer values are read, and 0, which can mean an empty cell.
 */
export function variedModel(
  read: (value: Cell) => Model | Failure,
  values: readonly Cell[],
): (value: Cell) => Model | Failure {
  const isPlain = (value: Cell): value is number => typeof value === "number" && value !== 0;
  const rising = values.filter(isPlain).sort((a, b) => a - b);
  const firstReadable = (candidates: number[]): { value: number; model: Model } | null => {
    // The values that can be read lie together, so a few strides find them if they are many.
    for (let k = 0; k < candidates.length; k += 1 + Math.floor(k / 2)) {
      const model = read(candidates[k]);
      if (!(model instanceof Failure)) return { value: candidates[k], model };
    }
    return null;
  };
  const least = rising.length > 2 && firstReadable(rising);
  const most = least && firstReadable(rising.reverse());
  const fill = least && most && fillerFor(least.model, most.model, least.value, most.value);
  if (!least || !most || typeof fill !== "function") return read;
  return (value) =>
    isPlain(value) && value >= least.value && value <= most.value
      ? (fill(value) as Model)
      : read(value);
}
