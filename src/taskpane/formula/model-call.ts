import { type Call, modelCalls, type Setting, SETTING_POSITIONS } from "../../formula/calls";
import { quoteText } from "../../formula/syntax";

export { MENTIONS_IVLFP, type Setting } from "../../formula/calls";

/** The formula's first call of a function that takes a model. */
export function findModelCall(formula: string): Call | null {
  return modelCalls(formula)[0] ?? null;
}

export function takes(call: Call, setting: Setting): boolean {
  return SETTING_POSITIONS[call.name][setting] !== undefined;
}

/** The argument as typed; "" where it is omitted or the function has none. */
export function settingText(call: Call, setting: Setting): string {
  return call.args[SETTING_POSITIONS[call.name][setting] ?? -1]?.text ?? "";
}

/** The formula with one argument of its model call replaced, and all else as it was. */
export function withSetting(formula: string, setting: Setting, value: number | string): string {
  const call = findModelCall(formula);
  const position = call ? SETTING_POSITIONS[call.name][setting] : undefined;
  if (!call || position === undefined) throw new Error(`This formula takes no ${setting}.`);
  const text = typeof value === "number" ? String(value) : quoteText(value);
  const present = call.args[position];
  if (present) return formula.slice(0, present.start) + text + formula.slice(present.end);
  const commas = ",".repeat(position - call.args.length + 1);
  return formula.slice(0, call.end - 1) + commas + text + formula.slice(call.end - 1);
}
