import { findCalls, type Call } from "../../formula/calls";

export const MENTIONS_IVLFP = /IVLFP[._]/i;

export type Setting = "goal" | "caution";

const AS_SOLVE = { goal: 1, caution: 2 };

/** Where each function that takes a model, always first, has its goal and caution. */
const POSITIONS: Record<string, Partial<Record<Setting, number>>> = {
  "IVLFP.SOLVE": AS_SOLVE,
  "IVLFP.CONVERT": AS_SOLVE,
  "IVLFP.LIMITS": AS_SOLVE,
  "IVLFP.DRIVERS": AS_SOLVE,
  "IVLFP.EXPLAIN": AS_SOLVE,
  "IVLFP.EVALUATE": { goal: 2 },
  "IVLFP.FRONTIER": { goal: 2 },
  "IVLFP.SWEEP": { goal: 4, caution: 5 },
};

/** The formula's first call of a function that takes a model. */
export function findModelCall(formula: string): Call | null {
  return findCalls(formula).find(({ name }) => Object.hasOwn(POSITIONS, name)) ?? null;
}

export function takes(call: Call, setting: Setting): boolean {
  return POSITIONS[call.name][setting] !== undefined;
}

/** The argument as typed; "" where it is omitted or the function has none. */
export function settingText(call: Call, setting: Setting): string {
  return call.args[POSITIONS[call.name][setting] ?? -1]?.text ?? "";
}

/** The formula with one argument of its model call replaced, and all else as it was. */
export function withSetting(formula: string, setting: Setting, value: number | string): string {
  const call = findModelCall(formula);
  const position = call ? POSITIONS[call.name][setting] : undefined;
  if (!call || position === undefined) throw new Error(`This formula takes no ${setting}.`);
  const text = typeof value === "number" ? String(value) : `"${value}"`;
  const present = call.args[position];
  if (present) return formula.slice(0, present.start) + text + formula.slice(present.end);
  const commas = ",".repeat(position - call.args.length + 1);
  return formula.slice(0, call.end - 1) + commas + text + formula.slice(call.end - 1);
}
