// Functions that are not linear, for use on constants: a workbook holds the value of each cell, but
// not that of ROUND(B2, 2) in `=ROUND(B2, 2) * Units`.
import { testsChangingCells } from "../binaries";
import { type ErrorValue, isError, literal, type Live, type Plain } from "../live";
import { finite, hasError, numberFromText, numeric, power, textIn } from "../operators";
import { callText, derived, Fault, type Scalar } from "../values";
import { asCall, type Builtin, type Builtins, constant, countedIn, setting } from "./builtin";
import { forEach } from "./ranges";

type Clean = Exclude<Plain, ErrorValue>;

function cellByCell(least: number, apply: (scalars: Scalar[], name: string) => Scalar): Builtin {
  return {
    least,
    run: (args, on, name) =>
      on.map(
        args,
        (scalars) => apply(scalars, name),
        (texts) => callText(name, texts),
      ),
  };
}

function ofValues(least: number, compute: (...values: Clean[]) => Plain): Builtin {
  return cellByCell(least, (scalars, name) => {
    const lives = scalars.map((scalar) => constant(scalar, name));
    return (
      lives.find(hasError) ??
      derived(name, lives, compute(...lives.map(({ value }) => value as Clean)))
    );
  });
}

function ofNumbers(least: number, compute: (...numbers: number[]) => number): Builtin {
  return cellByCell(least, (scalars, name) => {
    const lives = scalars.map((scalar) => constant(numeric(scalar), name));
    const numbers = lives.map(({ value }) => value as number);
    return lives.find(hasError) ?? derived(name, lives, finite(compute(...numbers)));
  });
}

function test(holds: (value: Plain) => boolean): Builtin {
  return cellByCell(1, ([scalar], name) => {
    if (scalar.kind !== "live") throw testsChangingCells();
    return derived(name, [scalar], holds(scalar.value));
  });
}

function ofList(compute: (numbers: number[]) => number): Builtin {
  const run: Builtin["run"] = (args, on, name) => {
    const lives = countedIn(args, on).map((scalar) => constant(scalar, name));
    const numbers = lives.flatMap(({ value }) => (typeof value === "number" ? value : []));
    return lives.find(hasError) ?? asCall(name, args, on, finite(compute(numbers)));
  };
  return { least: 1, run };
}

function ofCells(compute: (values: Plain[]) => Plain): Builtin {
  const run: Builtin["run"] = (args, on, name) => {
    if (args.some((value) => on.varies(value))) throw testsChangingCells();
    const lives = args.flatMap((value) => on.list(value)) as Live[];
    return asCall(name, args, on, compute(lives.map(({ value }) => value)));
  };
  return { least: 1, run };
}

function logic(combine: (truths: boolean[]) => boolean): Builtin {
  const isTruth = (value: Plain): boolean =>
    typeof value === "number" || typeof value === "boolean";
  return ofCells((values) => values.find(isError) ?? combine(values.filter(isTruth).map(Boolean)));
}

/** Without the binary noise that would make 1.005 round down. */
const decimal = (value: number): number => Number(value.toPrecision(15));

function rounding(round: (size: number) => number): Builtin {
  return ofNumbers(1, (value, digits = 0) => {
    const scale = 10 ** Math.trunc(digits);
    return decimal((Math.sign(value) * round(decimal(Math.abs(value) * scale))) / scale);
  });
}

function toMultiple(round: (steps: number) => number): Builtin {
  return ofNumbers(1, (value, step = 1) => (step === 0 ? 0 : round(decimal(value / step)) * step));
}

function extreme(pick: (a: number, b: number) => number): Builtin {
  return ofList((numbers) => (numbers.length === 0 ? 0 : numbers.reduce((a, b) => pick(a, b))));
}

const ascending = (numbers: number[]): number[] => [...numbers].sort((a, b) => a - b);
const mean = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0) / numbers.length;

function median(numbers: number[]): number {
  const { length } = numbers;
  return mean(ascending(numbers).slice((length - 1) >> 1, (length >> 1) + 1));
}

/** `lost` is 1 for a sample and 0 for a whole population. */
function variance(numbers: number[], lost: number): number {
  const centre = mean(numbers);
  const squares = numbers.reduce((total, value) => total + (value - centre) ** 2, 0);
  return squares / (numbers.length - lost);
}

/** SMALL counts from the least, with a `direction` of 1, and LARGE from the greatest. */
function ranked(direction: 1 | -1): Builtin {
  const run: Builtin["run"] = (args, on, name) => {
    const rank = setting(args[1], on, name)?.value ?? 0;
    if (!Number.isInteger(rank)) throw new Fault("not followed", `gives ${name} a fraction`);
    const result = ofList(
      (numbers) => ascending(numbers)[direction === 1 ? rank - 1 : numbers.length - rank],
    ).run([args[0]], on, name);
    return asCall(name, args, on, (result as Live).value);
  };
  return forEach([1], { least: 2, run });
}

function finding(prepare: (text: string, isWanted: boolean) => string): Builtin {
  return ofValues(2, (wanted, text, from = 1) => {
    const at = prepare(textIn(text), false).indexOf(
      prepare(textIn(wanted), true),
      Number(from) - 1,
    );
    return at < 0 || Number(from) < 1 ? { code: "#VALUE!" } : at + 1;
  });
}

const joined = (values: Plain[]): Plain =>
  values.find(isError) ?? (values as Clean[]).map(textIn).join("");

export const CONSTANTS: Builtins = {
  TRUE: { least: 0, run: () => literal(true) },
  FALSE: { least: 0, run: () => literal(false) },
  NA: { least: 0, run: () => literal({ code: "#N/A" }) },
  PI: ofNumbers(0, () => Math.PI),
  POWER: cellByCell(2, ([base, exponent]) => power(base, exponent)),
  N: cellByCell(1, ([scalar], name) =>
    scalar.kind !== "live" || hasError(scalar)
      ? numeric(scalar)
      : derived(name, [scalar], typeof scalar.value === "string" ? 0 : Number(scalar.value)),
  ),
  ABS: ofNumbers(1, Math.abs),
  SIGN: ofNumbers(1, Math.sign),
  SQRT: ofNumbers(1, Math.sqrt),
  EXP: ofNumbers(1, Math.exp),
  LN: ofNumbers(1, Math.log),
  LOG10: ofNumbers(1, Math.log10),
  LOG: ofNumbers(1, (value, base = 10) => Math.log10(value) / Math.log10(base)),
  SIN: ofNumbers(1, Math.sin),
  COS: ofNumbers(1, Math.cos),
  TAN: ofNumbers(1, Math.tan),
  RADIANS: ofNumbers(1, (degrees) => (degrees * Math.PI) / 180),
  INT: ofNumbers(1, (value) => Math.floor(decimal(value))),
  MOD: ofNumbers(2, (value, by) => value - by * Math.floor(value / by)),
  QUOTIENT: ofNumbers(2, (value, by) => Math.trunc(value / by)),
  ROUND: rounding(Math.round),
  ROUNDUP: rounding(Math.ceil),
  ROUNDDOWN: rounding(Math.floor),
  TRUNC: rounding(Math.floor),
  CEILING: toMultiple(Math.ceil),
  FLOOR: toMultiple(Math.floor),
  MROUND: toMultiple(Math.round),
  MIN: extreme(Math.min),
  MAX: extreme(Math.max),
  SUMSQ: ofList((numbers) => numbers.reduce((total, value) => total + value * value, 0)),
  MEDIAN: ofList(median),
  LARGE: ranked(-1),
  SMALL: ranked(1),
  ...Object.fromEntries(
    Object.entries({ "": 1, ".S": 1, P: 0, ".P": 0 }).flatMap(([ending, lost]) => [
      [`VAR${ending}`, ofList((numbers) => variance(numbers, lost))],
      [`STDEV${ending}`, ofList((numbers) => Math.sqrt(variance(numbers, lost)))],
    ]),
  ),
  AND: logic((truths) => truths.every(Boolean)),
  OR: logic((truths) => truths.some(Boolean)),
  NOT: ofValues(1, (value) => !value),
  ISBLANK: test((value) => value === null),
  ISNUMBER: test((value) => typeof value === "number"),
  ISTEXT: test((value) => typeof value === "string"),
  ISERROR: test(isError),
  ISERR: test((value) => isError(value) && value.code !== "#N/A"),
  ISNA: test((value) => isError(value) && value.code === "#N/A"),
  CONCAT: ofCells(joined),
  CONCATENATE: ofValues(1, (...values) => joined(values)),
  LEN: ofValues(1, (text) => textIn(text).length),
  LEFT: ofValues(1, (text, count = 1) => textIn(text).slice(0, Number(count))),
  RIGHT: ofValues(1, (text, count = 1) =>
    Number(count) > 0 ? textIn(text).slice(-Number(count)) : "",
  ),
  MID: ofValues(3, (text, from, count) =>
    textIn(text).slice(Number(from) - 1, Number(from) - 1 + Number(count)),
  ),
  TRIM: ofValues(1, (text) => textIn(text).split(" ").filter(Boolean).join(" ")),
  EXACT: ofValues(2, (a, b) => textIn(a) === textIn(b)),
  FIND: finding((text) => text),
  SEARCH: finding((text, isWanted) => {
    if (isWanted && /[*?~]/.test(text)) throw new Fault("not followed", "gives SEARCH wildcards");
    return text.toLowerCase();
  }),
  UPPER: ofValues(1, (text) => textIn(text).toUpperCase()),
  LOWER: ofValues(1, (text) => textIn(text).toLowerCase()),
  VALUE: ofValues(1, (text) => numberFromText(textIn(text ?? 0)) ?? { code: "#VALUE!" }),
};
