import { parseArgs } from "node:util";

/** The options that take a value. */
export type OptionName =
  "range" | "goal" | "caution" | "per" | "spread" | "points" | "count" | "target" | "input" | "out";

export interface ModelOptions extends Readonly<
  Partial<Record<Exclude<OptionName, "input">, string>>
> {
  readonly file: string;
  /** The one option that may be repeated. */
  readonly input?: readonly string[];
  readonly json?: boolean;
}

/** Reads the words after a command's name: one file, `--json` and the options that it takes. */
export function parseModelOptions(
  command: string,
  args: string[],
  names: readonly OptionName[],
): ModelOptions {
  const options = Object.fromEntries(
    names.map((name) => [name, { type: "string", multiple: name === "input" } as const]),
  );
  // Left to itself, parseArgs refuses "--caution -1" with advice about dashes.
  const { values, positionals } = parseArgs({
    args,
    options: { ...options, json: { type: "boolean" } },
    allowPositionals: true,
    strict: false,
  });
  for (const [option, value] of Object.entries(values)) {
    if (option === "json") {
      if (value !== true) throw new Error("--json takes no value.");
    } else if (!Object.hasOwn(options, option)) {
      const known = `${names.map((name) => `--${name}`).join(", ")} and --json`;
      throw new Error(`There is no option "${option}". The options of ${command} are ${known}.`);
    } else if ([value].flat().some((each) => each === true || /^(--|\s*$)/.test(String(each)))) {
      throw new Error(`--${option} needs a value; see ivlfp --help.`);
    }
  }
  if (positionals.length !== 1) {
    const advice =
      positionals.length > 1 ? " Put a name or a range that has spaces in quotes." : "";
    throw new Error(`Give one file, as in: ivlfp ${command} model.xlsx.${advice}`);
  }
  return { ...values, file: positionals[0] } as ModelOptions;
}
