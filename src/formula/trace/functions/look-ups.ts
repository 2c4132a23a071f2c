// MATCH and the look-ups. The key and the cells searched are constants; what is found need not be.
import { testsChangingCells } from "../binaries";
import { isError, literal, type Live, ONE, type Plain, written, ZERO } from "../live";
import type { Operands } from "../operands";
import { hasError, order } from "../operators";
import { Fault, type Value } from "../values";
import { asCall, type Builtin, type Builtins, setting } from "./builtin";
import { textMatcher } from "./criteria";
import { forEach, partOf, shapeOf, textOfCall } from "./ranges";

type Key = number | string | boolean;
type Search = (key: Key, values: readonly Plain[]) => number;

function exactly(hasWildcards: boolean, isLast = false): Search {
  return (key, values) => {
    const matches = textMatcher(hasWildcards ? String(key) : String(key).replace(/[*?~]/g, "~$&"));
    const found = values.map((value) =>
      typeof key === "string" ? typeof value === "string" && matches(value) : value === key,
    );
    return isLast ? found.lastIndexOf(true) : found.indexOf(true);
  };
}

function comparable(key: Key, values: readonly Plain[]): [value: Key, at: number][] {
  return values.flatMap((value, at) =>
    typeof value === typeof key ? [[value as Key, at] as [Key, number]] : [],
  );
}

/** Excel halves such a list, and does not say what it finds in one that is out of order. */
function checkSorted(
  key: Key,
  values: readonly Plain[],
  direction: number,
  mayRepeat: boolean,
): void {
  const entries = comparable(key, values);
  const steps = entries.slice(1).map(([value], i) => direction * order(value, entries[i][0]));
  if (steps.every((step) => step > 0 || (step === 0 && mayRepeat))) return;
  const how = `${direction > 0 ? "rising" : "falling"} order${mayRepeat ? "" : " without repeats"}`;
  throw new Fault("not sorted", `looks up a value in a list that is not in ${how}`);
}

/** The key, else the nearest value on the given side of it. Of equal ones, the first or the last. */
function nearest(side: number, isLast: boolean): Search {
  return (key, values) =>
    comparable(key, values)
      .filter(([value]) => side * order(value, key) >= 0)
      .sort(([a, i], [b, j]) => side * order(a, b) || (isLast ? j - i : i - j))[0]?.[1] ?? -1;
}

/** The key's place, from 1, as the function `name` gives it for the key, the list and `settings`. */
function place(
  name: string,
  key: Value,
  list: Value,
  settings: readonly Live<number>[],
  on: Operands,
): Live {
  const [wanted, { cells }] = [on.scalar(key), on.matrix(list)];
  if (wanted.kind !== "live" || on.varies(list)) throw testsChangingCells();
  if (isError(wanted.value)) return wanted;
  const [mode, direction = 1] = settings.map(({ value }) => value);
  const isExact = mode === 0 || (name === "XMATCH" && mode === 2);
  const [sought, values] = [wanted.value ?? 0, cells.map((cell) => (cell as Live).value)];
  const isMatch = name === "MATCH";
  if (isMatch && !isExact) checkSorted(sought, values, Math.sign(mode), mode > 0);
  if (Math.abs(direction) === 2) checkSorted(sought, values, Math.sign(direction), false);
  const search = isExact
    ? exactly(isMatch || mode === 2, direction === -1)
    : nearest(isMatch ? -Math.sign(mode) : mode, isMatch || direction === -1);
  const at = search(sought, values);
  return asCall(name, [wanted, list, ...settings], on, at < 0 ? { code: "#N/A" } : at + 1);
}

/** The row of `results` at a place, or its column. */
function lineAt(
  results: Value,
  found: Live,
  isDown: boolean,
  text: string | null,
  on: Operands,
): Value {
  if (hasError(found)) return written(text, found.value);
  const { rows, columns } = shapeOf(results, on);
  const at = Number(found.value) - 1;
  const part = isDown
    ? { row: at, column: 0, rows: 1, columns }
    : { row: 0, column: at, rows, columns: 1 };
  return partOf(results, part, [found], text, on);
}

function inTable(isDown: boolean): Builtin {
  const run: Builtin["run"] = (args, on, name) => {
    const [key, table] = args;
    const line = setting(args[2], on, name) ?? ZERO;
    const isSorted = args.length < 4 ? ONE : (setting(args[3], on, name) ?? ZERO);
    on.pin(isSorted);
    const lineOf = (number: Live<number>): Value =>
      lineAt(table, { ...number, value: Math.trunc(number.value) }, !isDown, null, on);
    const found = place("MATCH", key, lineOf(ONE), [literal(Number(isSorted.value !== 0))], on);
    const results = lineOf(line);
    const text = textOfCall(name, args, on);
    if (results.kind === "live" && hasError(results)) return written(text, results.value);
    return lineAt(results, found, isDown, text, on);
  };
  return forEach([0, 2], { least: 3, run });
}

const lookUp: Builtin["run"] = (args, on, name) => {
  const [key, list, results = list] = args;
  const [{ rows, columns }, shape] = [shapeOf(list, on), shapeOf(results, on)];
  if (rows > 1 && columns > 1) {
    if (args.length > 2) throw new Fault("not followed", "gives LOOKUP a whole table");
    // A table is searched along its longer side, and its last line has the results.
    const isDown = rows >= columns;
    const last = literal(Math.min(rows, columns));
    return inTable(isDown).run([key, list, last], on, isDown ? "VLOOKUP" : "HLOOKUP");
  }
  const found = place("MATCH", key, list, [ONE], on);
  return lineAt(results, found, shape.columns === 1, textOfCall(name, args, on), on);
};

const xLookUp: Builtin["run"] = (args, on, name) => {
  const [key, list, results, otherwise] = args;
  const settings = [setting(args[4], on, name) ?? ZERO, setting(args[5], on, name) ?? ONE];
  const isPlain = settings.every(({ op }, i) => op === "literal" && settings[i].value === i);
  const hasWildcard = /[*?~]/.test(String((on.scalar(key) as Live).value));
  const found =
    isPlain && !hasWildcard
      ? place("MATCH", key, list, [ZERO], on)
      : place("XMATCH", key, list, settings, on);
  if (hasError(found) && otherwise && on.textOf(otherwise) !== "") {
    on.pin(found);
    return otherwise;
  }
  return lineAt(results, found, shapeOf(list, on).columns === 1, textOfCall(name, args, on), on);
};

function match(defaults: readonly Live<number>[]): Builtin {
  const run: Builtin["run"] = ([key, list, ...rest], on, name) => {
    const settings = defaults.map((value, i) =>
      rest[i] ? (setting(rest[i], on, name) ?? ZERO) : value,
    );
    return place(name, key, list, settings, on);
  };
  return forEach([0], { least: 2, run });
}

export const LOOK_UPS: Builtins = {
  MATCH: match([ONE]),
  XMATCH: match([ZERO, ONE]),
  VLOOKUP: inTable(true),
  HLOOKUP: inTable(false),
  LOOKUP: { ...forEach([0], { least: 2, run: lookUp }), takesArrays: true },
  XLOOKUP: { ...forEach([0], { least: 3, run: xLookUp }), takesArrays: true },
};
