// The check of a trace: at the sheet's present plan, each traced cell has the sheet's own value.
import { formatNumber } from "../../grid/format";
import { isError, type Plain } from "./live";
import { plainText } from "./live-text";
import { Fault, type Scalar } from "./values";

/** Of the size of a cell's terms. Far above their rounding error, and below any slip of meaning. */
const AGREEMENT = 1e-9;

/** The value at the present plan, and the size of the terms behind it. Null for a ratio over 0. */
export function presentValue(scalar: Scalar): { value: Plain; magnitude: number } | null {
  if (scalar.kind === "live")
    return { value: scalar.value, magnitude: Math.abs(Number(scalar.value)) };
  if (scalar.kind === "form") {
    return { value: scalar.isTruth ? scalar.now > 0.5 : scalar.now, magnitude: scalar.magnitude };
  }
  const { numerator: above, denominator: below } = scalar;
  if (Math.abs(below.now) <= AGREEMENT * below.magnitude) return null;
  const value = above.now / below.now;
  return {
    value,
    magnitude: (above.magnitude + Math.abs(value) * below.magnitude) / Math.abs(below.now),
  };
}

function show(value: Plain): string {
  return typeof value === "number"
    ? formatNumber(value, "en-US", 10)
    : plainText(value) || "nothing";
}

export function checkAgainstSheet(scalar: Scalar, shown: Plain): void {
  // Over 0, a ratio shows an error or what IFERROR puts there. Its two parts were checked.
  const present = presentValue(scalar);
  if (!present) return;
  const { value, magnitude } = present;
  // A solver that has run away leaves numbers whose sum overflows.
  if (typeof value === "number" && !Number.isFinite(magnitude) && isError(shown)) return;
  const agrees =
    typeof value === "number" && typeof shown === "number"
      ? Math.abs(value - shown) <= AGREEMENT * magnitude
      : isError(value)
        ? isError(shown)
        : value === shown || (value === null && shown === 0) || (value === "" && shown === null);
  if (!agrees) throw new Fault("mismatch", `shows ${show(shown)}, but works out as ${show(value)}`);
}
