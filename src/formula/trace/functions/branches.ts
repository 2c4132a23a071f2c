// IF and its like, where constants make the choice. Where both branches are linear,
//
//   IF(test, a, b) = IF(test, 1, 0) × a + IF(test, 0, 1) × b
//
// so the table follows a switch. Otherwise the trace assumes that the choice stays as it is.
import type { Node } from "../../syntax";
import { onOneBinary, testsChangingCells } from "../binaries";
import { isSameForm, termsOf } from "../forms";
import { literal, type Live, ONE, ZERO } from "../live";
import type { Operands } from "../operands";
import { hasError, multiply, numeric, operate, sum } from "../operators";
import { callText, derived, errorOf, Fault, orFault, type Scalar, type Value } from "../values";
import { setting } from "./builtin";

/** Arguments are worked out only when they are needed. */
type Lazy = () => Value;
type Branching = (args: readonly Lazy[], on: Operands) => Value;

function blend(test: Scalar, yes: Scalar | Fault, no: Scalar | Fault, on: Operands): Scalar {
  if (test.kind !== "live") {
    if (yes instanceof Fault || no instanceof Fault) throw testsChangingCells();
    return onOneBinary([test, yes, no], ([each, a, b]) => blend(each, a, b, on));
  }
  if (hasError(test)) return test;
  if (typeof test.value === "string") return errorOf("#VALUE!");
  const [taken, other] = test.value ? [yes, no] : [no, yes];
  if (taken instanceof Fault) throw taken;
  if (test.op === "literal") return taken;
  if (!(
    yes instanceof Fault ||
    no instanceof Fault ||
    hasError(taken) ||
    hasError(other as Scalar)
  )) {
    if (yes.kind === "live" && no.kind === "live") {
      const omittedAsZero = (live: Live): Live =>
        live.op === "literal" ? literal(live.value ?? 0) : live;
      return derived("IF", [test, yes, no].map(omittedAsZero), (taken as Live).value);
    }
    const isLinear = (scalar: Scalar): boolean =>
      (scalar.kind === "form" && !scalar.isTruth) ||
      (scalar.kind === "live" && (scalar.value === null || typeof scalar.value === "number"));
    if (isLinear(yes) && isLinear(no)) {
      const isOn = derived("IF", [test, ONE, ZERO], Number(Boolean(test.value)));
      const isOff = derived("IF", [test, ZERO, ONE], Number(!test.value));
      return sum([multiply(isOn, yes), multiply(isOff, no)]);
    }
  }
  on.pin(test);
  return taken;
}

function choose(test: Value, yes: Lazy, no: Lazy, on: Operands): Value {
  if (on.isPerCell(test)) {
    return on.map(
      [test, yes(), no()],
      ([each, a, b]) => blend(each, a, b, on),
      (texts) => callText("IF", texts),
    );
  }
  const scalar = on.scalar(test);
  const branches = [yes, no].map((branch) => orFault(branch));
  if (scalar.kind === "live" && !hasError(scalar)) {
    const taken = branches[scalar.value ? 0 : 1];
    if (!(taken instanceof Fault) && !on.isSingle(taken)) {
      on.pin(scalar);
      return taken;
    }
  }
  const [a, b] = branches.map((branch) => {
    if (branch instanceof Fault) return branch;
    return on.isSingle(branch) ? orFault(() => on.scalar(branch)) : errorOf("#VALUE!");
  });
  return blend(scalar, a, b, on);
}

/** Pairs of a test and a result, with what is left over as the result where no test holds. */
function firstThatHolds(
  args: readonly Lazy[],
  on: Operands,
  asTest = (value: Value): Value => value,
): Value {
  const [test, result, ...rest] = args;
  if (!result) return test ? test() : errorOf("#N/A");
  return choose(asTest(test()), result, () => firstThatHolds(rest, on, asTest), on);
}

/** A linear form is never an error, and the solver refuses a ratio whose denominator can be 0. */
function catching(name: string, isCaught: (code: string) => boolean): Branching {
  return ([first, second], on) =>
    on.map([first()], ([scalar]) => {
      if (scalar.kind !== "live") return scalar;
      const otherwise = orFault(() => {
        const value = second();
        if (on.isPerCell(value))
          throw new Fault("not followed", `gives ${name} a range to fall back on`);
        return on.scalar(value);
      });
      if (hasError(scalar) && isCaught(scalar.value.code)) {
        if (otherwise instanceof Fault) throw otherwise;
        on.pin(scalar);
        return otherwise;
      }
      const isConstant = !(otherwise instanceof Fault) && otherwise.kind === "live";
      return isConstant ? derived(name, [scalar, otherwise], scalar.value) : scalar;
    });
}

/** For each test of a denominator against 0, which argument of IF is taken where it is above 0. */
const TAKEN_IF_POSITIVE: Readonly<Record<string, number>> = { "=": 2, "<=": 2, "<>": 1, ">": 1 };

/** The ratio in `IF(Cost=0, 0, Profit/Cost)`, as for IFERROR. Null for any other IF. */
export function guardedRatio(
  nodes: readonly (Node | null)[],
  on: Operands & { value(node: Node | null): Value },
): Scalar | null {
  const [test] = nodes;
  const isZero = (node: Node): boolean => node.type === "Literal" && node.value === 0;
  const isComparison = test?.type === "BinaryExpression" && isZero(test.arguments[1]);
  const [subject, operator] = isComparison ? [test.arguments[0], test.operator] : [test, "<>"];
  const [tested, ratio] = [subject, nodes[TAKEN_IF_POSITIVE[operator]] ?? null].map((node) => {
    const value = on.value(node);
    return on.isPerCell(value) ? ZERO : on.scalar(value);
  });
  if (tested.kind !== "form" || ratio.kind !== "ratio") return null;
  const { weights, constant } = termsOf(tested);
  const mayBeNegative = [constant, ...weights.values()].some(({ value }) => value < 0);
  if (mayBeNegative && (operator === ">" || operator === "<=")) return null;
  return isSameForm(tested, ratio.denominator) ? ratio : null;
}

export const BRANCHES = new Map<string, Branching>(
  Object.entries<Branching>({
    IF: ([test, yes, no = (): Value => literal(false)], on) => choose(test(), yes, no, on),
    IFS: firstThatHolds,
    SWITCH([subject, ...args], on) {
      const own = subject();
      return firstThatHolds(args, on, (value) =>
        on.map([own, value], ([a, b]) => operate("=", a, b)),
      );
    },
    CHOOSE([first, ...args], on) {
      const index = setting(first(), on, "CHOOSE") ?? ZERO;
      const whole = numeric(derived("INT", [index], Math.floor(index.value)));
      const tests = args.flatMap((result, i) => [
        (): Value => operate("=", whole, literal(i + 1)),
        result,
      ]);
      return firstThatHolds(tests, on);
    },
    IFERROR: catching("IFERROR", () => true),
    IFNA: catching("IFNA", (code) => code === "#N/A"),
  }),
);
