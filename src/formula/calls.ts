import { isFunction } from "@borgar/fx";
import { functionName, isSign, tokensOf } from "./syntax";

export interface Argument {
  /** Without the spaces around it; "" where it is omitted. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export interface Call {
  /** In upper case, without the prefixes under which a file stores it: `IVLFP.SOLVE`, `LET`. */
  readonly name: string;
  readonly args: readonly Argument[];
  readonly start: number;
  readonly end: number;
  /** The call in whose arguments this one stands. */
  readonly parent: Call | null;
}

/**
 * Every closed function call of a formula, outer ones before those within them. Brackets count as
 * a call named "". This works on tokens, as the syntax tree has no place for an omitted argument.
 */
export function findCalls(formula: string): Call[] {
  type Growing = Call & { args: Argument[]; end: number; next: number };
  const calls: Growing[] = [];
  const open: Growing[] = [];
  const tokens = tokensOf(formula);
  let [next, isInArray] = [0, false];
  tokens.forEach((token, i) => {
    const [at, parent] = [next, open.at(-1) ?? null];
    next += token.value.length;
    if (isSign(token, "{") || isSign(token, "}")) isInArray = token.value === "{";
    else if (isSign(token, "(")) {
      const stored = isFunction(tokens[i - 1]) ? tokens[i - 1].value : "";
      const start = at - stored.length;
      const call = { name: functionName(stored), args: [], start, end: -1, parent, next };
      calls.push(call);
      open.push(call);
    } else if (parent && !isInArray && (isSign(token, ",") || isSign(token, ")"))) {
      const text = formula.slice(parent.next, at).trim();
      parent.args.push({ text, start: parent.next, end: at });
      parent.next = next;
      if (token.value === ")") open.pop()!.end = next;
    }
  });
  return calls.filter(({ end }) => end >= 0);
}

/** The call that is the whole expression, if there is one. */
export function wholeCall(expression: string): Call | null {
  const [call] = findCalls(expression);
  return call?.start === 0 && call.end === expression.length ? call : null;
}

export const MENTIONS_IVLFP = /IVLFP[._]/i;

export type Setting = "goal" | "caution";

const AS_SOLVE = { goal: 1, caution: 2 };

/** Where each function that takes a model, always first, has its goal and caution. */
export const SETTING_POSITIONS: Readonly<Record<string, Partial<Record<Setting, number>>>> = {
  "IVLFP.SOLVE": AS_SOLVE,
  "IVLFP.CONVERT": AS_SOLVE,
  "IVLFP.LIMITS": AS_SOLVE,
  "IVLFP.DRIVERS": AS_SOLVE,
  "IVLFP.EXPLAIN": AS_SOLVE,
  "IVLFP.RANGES": AS_SOLVE,
  "IVLFP.TOTALS": AS_SOLVE,
  "IVLFP.CHECK": { goal: 1 },
  "IVLFP.SCALE": { goal: 2, caution: 3 },
  "IVLFP.ALTERNATIVES": { goal: 2, caution: 3 },
  "IVLFP.SIMULATE": { goal: 2, caution: 3 },
  "IVLFP.EVALUATE": { goal: 2 },
  "IVLFP.FRONTIER": { goal: 2 },
  "IVLFP.SWEEP": { goal: 4, caution: 5 },
};

/** The formula's calls of functions that take a model. */
export function modelCalls(formula: string): Call[] {
  if (!MENTIONS_IVLFP.test(formula)) return [];
  return findCalls(formula).filter(({ name }) => Object.hasOwn(SETTING_POSITIONS, name));
}
