import { parseArgs } from "node:util";
import { chooseModel } from "../files/choose-model";
import { readFile } from "../files/read-file";
import type { Cells } from "../sheet/grid/cells";
import { nodeRunner } from "../worker/node-runner";
import { loadBytes } from "./model-file";

const OPTIONS = {
  range: { type: "string" },
  goal: { type: "string" },
  caution: { type: "string" },
  json: { type: "boolean" },
} as const;
const SHOWN_DIGITS = 10;

interface Options {
  readonly file: string;
  readonly range?: string;
  readonly goal?: string;
  readonly caution?: string;
  readonly json?: boolean;
}

function parseOptions(name: string, args: string[]): Options {
  // Left to itself, parseArgs refuses "--caution -1" with advice about dashes.
  const { values, positionals } = parseArgs({
    args,
    options: OPTIONS,
    allowPositionals: true,
    strict: false,
  });
  for (const [option, value] of Object.entries(values)) {
    if (!Object.hasOwn(OPTIONS, option)) {
      throw new Error(
        `There is no option "${option}". The options are --range, --goal, --caution and --json.`,
      );
    }
    if (option === "json" && value !== true) throw new Error("--json takes no value.");
    if (option !== "json" && (value === true || /^(--|\s*$)/.test(String(value)))) {
      throw new Error(`--${option} needs a value; see ivlfp --help.`);
    }
  }
  if (positionals.length !== 1) {
    const advice =
      positionals.length > 1 ? " Put a name or a range that has spaces in quotes." : "";
    throw new Error(`Give one file, as in: ivlfp ${name} model.xlsx.${advice}`);
  }
  return { ...values, file: positionals[0] } as Options;
}

/** A name from the file must not be able to move the terminal's cursor. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

function show(cell: number | string): string {
  if (typeof cell === "string") return printable(cell);
  return String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(SHOWN_DIGITS)));
}

function asText(cells: Cells): string {
  const rows = cells.map((row) => row.map(show));
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows
    .map(([label, ...rest]) => [label.padEnd(width), ...rest].join("  ").trimEnd())
    .join("\n");
}

async function runOnFile(name: "solve" | "explain", args: string[]): Promise<string> {
  const { file, range = null, goal = null, caution = null, json } = parseOptions(name, args);
  try {
    const { grid, address } = chooseModel(readFile(await loadBytes(file), file), range);
    if (range === null && process.stderr.isTTY)
      process.stderr.write(`Model: ${printable(address)}\n`);
    const weight = caution !== null && Number.isFinite(Number(caution)) ? Number(caution) : caution;
    const cells = await nodeRunner().run({ name, args: [grid, goal, weight], address });
    return json ? JSON.stringify(cells) : asText(cells);
  } catch (error) {
    throw error instanceof Error ? new Error(printable(error.message)) : error;
  }
}

export const solveCommand = (args: string[]): Promise<string> => runOnFile("solve", args);
export const explainCommand = (args: string[]): Promise<string> => runOnFile("explain", args);
