// SUMIF and its like. Each cell gets the weight COUNTIF(its label, criterion), which is 1 or 0, so
// that the table follows a changed label.
import { onOneBinary, testsChangingCells } from "../binaries";
import type { SheetArea } from "../../../grid/cells";
import { isError, literal, type Live, ONE, type Plain, ZERO } from "../live";
import { type Operands, referenceTo } from "../operands";
import {
  COMPARISONS,
  divide,
  hasError,
  multiply,
  numberFromText,
  numberIn,
  order,
  sum,
} from "../operators";
import { derived, errorOf, Fault, orFault, type Scalar, type Value } from "../values";
import { asAddend, asCall, type Builtin, type Builtins, isTruth } from "./builtin";

/** Compares text in any letter case, with Excel's wildcards `*`, `?` and their escape `~`. */
export function textMatcher(pattern: string): (text: string) => boolean {
  const wanted = pattern.toLowerCase();
  if (!/[*?~]/.test(wanted)) return (text) => text.toLowerCase() === wanted;
  const pieces = wanted.match(/~[*?~]|[^]/g) ?? [];
  return (text) => {
    // The places in the text that the pattern so far can reach.
    const lower = text.toLowerCase();
    let reached = [0];
    for (const piece of pieces) {
      if (reached.length === 0) return false;
      const [first] = reached;
      reached =
        piece === "*"
          ? Array.from({ length: lower.length - first + 1 }, (_, i) => first + i)
          : reached.flatMap((at) =>
              at < lower.length && (piece === "?" || lower[at] === piece.at(-1)) ? at + 1 : [],
            );
    }
    return reached.includes(lower.length);
  };
}

function matcherOf(criterion: Plain, hasNumbers: boolean): (value: Plain) => boolean {
  if (isError(criterion)) return (value) => isError(value) && value.code === criterion.code;
  const [, sign, rest] = /^(<=|>=|<>|<|>|=|)([^]*)$/.exec(String(criterion ?? 0))!;
  const truth = /^(true|false)$/i.test(rest) ? rest.toLowerCase() === "true" : null;
  const isOrder = sign !== "" && sign !== "=" && sign !== "<>";
  const wanted = (hasNumbers || isOrder ? numberFromText(rest) : numberIn(rest)) ?? truth ?? rest;
  if (isOrder) {
    return (value) =>
      typeof value === typeof wanted && !isError(value) && COMPARISONS[sign](order(value, wanted));
  }
  const matchesText = textMatcher(rest);
  const isEqual = (value: Plain): boolean => {
    if (wanted === "") return value === null || (sign === "" && value === "");
    if (typeof value !== "string") return value === wanted;
    return typeof wanted === "string"
      ? matchesText(value)
      : sign !== "<>" && numberFromText(value) === wanted;
  };
  return sign === "<>" ? (value) => !isEqual(value) : isEqual;
}

function weightsOf(
  on: Operands,
  areas: readonly SheetArea[],
  criteria: readonly Scalar[],
): Scalar[] {
  const columns = areas.map((area, k) => {
    const criterion = criteria[k];
    if (criterion.kind !== "live") throw testsChangingCells();
    const { cells } = on.matrix(referenceTo(area));
    const hasNumbers = cells.some((cell) => cell.kind !== "live" || typeof cell.value === "number");
    const matches = matcherOf(criterion.value, hasNumbers);
    return cells.map((cell) => {
      if (cell.kind === "live") return derived("COUNTIF", [cell, criterion], +matches(cell.value));
      // COUNTIF takes only cells, so no formula can apply the criterion to a bare 0 or 1.
      const pinned = (live: Live): Plain => (on.pin(live), live.value);
      pinned(criterion);
      return onOneBinary([cell], ([outcome]) => literal(+matches(pinned(outcome))));
    });
  });
  return columns[0].map((_, at) =>
    columns.reduce<Scalar>((all, each) => multiply(all, each[at] ?? ZERO), ONE),
  );
}

type Result = "sum" | "average" | "count";

function weightedTotal(
  on: Operands,
  area: SheetArea,
  weights: readonly Scalar[],
  result: Result,
): Scalar {
  const [terms, counted]: Scalar[][] = [[], []];
  on.trace.varies(area);
  weights.forEach((weight, at) => {
    const place = {
      sheet: area.sheet,
      row: area.row + Math.floor(at / area.columns),
      column: area.column + (at % area.columns),
    };
    const cell = orFault(() => on.trace.read(place));
    const isAwkward = cell instanceof Fault || cell.kind === "ratio" || hasError(cell);
    const isLeftOut = weight.kind === "live" && weight.value === 0;
    if (isAwkward && weight.kind === "live") on.pin(weight);
    if (isAwkward && isLeftOut) return;
    if (cell instanceof Fault) throw cell;
    const isNumber = cell.kind === "live" ? typeof cell.value === "number" : !isTruth(cell);
    if (!isNumber && isLeftOut) return;
    terms.push(multiply(weight, asAddend(cell)));
    if (result !== "average") return;
    const one = cell.kind === "live" ? derived("COUNT", [cell], +isNumber) : literal(+isNumber);
    counted.push(multiply(weight, one));
  });
  return result === "average" ? divide(sum(terms), sum(counted)) : sum(terms);
}

/** `isSingle` is for SUMIF(range, criterion, cells); the others go (cells, range, criterion, …). */
function conditional(result: Result, isSingle: boolean): Builtin {
  const run: Builtin["run"] = (args, on, name) => {
    const first = isSingle || result === "count" ? 0 : 1;
    const places = args.flatMap((_, i) => ((i - first) % 2 === 1 && (i < 2 || !isSingle) ? i : []));
    const areas = places.map((i) => on.trace.clip(on.fixedArea(args[i - 1])));
    const cells = on.fixedArea(isSingle ? (args[2] ?? args[0]) : args[0]);
    // The cells to add take their shape from the labels.
    const area = { ...cells, rows: areas[0].rows, columns: areas[0].columns };
    if (areas.some(({ columns }) => columns !== area.columns)) return errorOf("#VALUE!");
    return on.map(
      places.map((i) => args[i]),
      (criteria) => {
        const weights = weightsOf(on, areas, criteria);
        const total = result === "count" ? sum(weights) : weightedTotal(on, area, weights, result);
        if (total.kind !== "live" || [area, ...areas].some((each) => on.trace.varies(each)))
          return total;
        const own: Value[] = args.map((value, i) => criteria[places.indexOf(i)] ?? value);
        return asCall(name, own, on, total.value);
      },
    );
  };
  return { least: isSingle || result === "count" ? 2 : 3, run };
}

export const CRITERIA: Builtins = {
  SUMIF: conditional("sum", true),
  SUMIFS: conditional("sum", false),
  AVERAGEIF: conditional("average", true),
  AVERAGEIFS: conditional("average", false),
  COUNTIF: conditional("count", true),
  COUNTIFS: conditional("count", false),
};
