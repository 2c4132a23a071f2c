import { chooseModel } from "../files/choose-model";
import { readFile } from "../files/read-file";
import type { Cell, Cells } from "../grid/cells";
import { FUNCTIONS } from "../analyses/catalogue";
import type { FunctionName, Job } from "../analyses/job";
import { parseNumber } from "../table/read/parse/parse-cell";
import { readTable } from "../table/read/read-table";
import { Failure } from "../grid/failure";
import { nodeRunner } from "../worker/node-runner";
import { checkNewWorkbook, loadBytes, saveNewFile } from "./model-file";
import { parseModelOptions, type OptionName } from "./model-options";
import { asText, printAside } from "./print";
import { resultBook } from "./result-book";

const COMMON_OPTIONS = ["range", "per", "spread", "out"] as const;

/** The functions that have a line in the usage. Their arguments after the model are options. */
const COMMANDS = (Object.keys(FUNCTIONS) as FunctionName[]).filter((name) => FUNCTIONS[name].help);

/** Anything but a number goes on as text, for the function to read or refuse. */
function asCell(text: string | undefined): Cell {
  return Number.isFinite(Number(text)) ? Number(text) : (text ?? null);
}

function readSpread(text: string | undefined): number | null {
  if (text === undefined) return null;
  const spread = parseNumber(text);
  // A bare 10 could mean 10% or ten times.
  if (spread !== null && spread >= 0 && (spread <= 1 || text.includes("%"))) return spread;
  throw new Error(
    `--spread takes a percentage such as 10%, or a share such as 0.1, not "${text}".`,
  );
}

function warningsOf(...table: Parameters<typeof readTable>): string[] {
  try {
    return readTable(...table).layout.warnings.map(({ text }) => `Check: ${text}`);
  } catch (error) {
    // `explain` succeeds on a table that cannot be read, and has then said why.
    if (error instanceof Failure) return [];
    throw error;
  }
}

async function cellsOf(job: Job<FunctionName>): Promise<Cells> {
  if (job.name !== "simulate") return nodeRunner().run(job);
  const data = await nodeRunner().run({ ...job, name: "simulate:data" } as Job<"simulate:data">);
  printAside(data.assumption);
  return FUNCTIONS.simulate.toCells!(data);
}

async function runOnFile(name: FunctionName, words: string[]): Promise<string> {
  const own = FUNCTIONS[name].parameters.slice(1) as OptionName[];
  const options = parseModelOptions(name, words, [...own, ...COMMON_OPTIONS]);
  const { file, range = null, per, out, json } = options;
  const [goal, caution] = [asCell(options.goal), asCell(options.caution)];
  const spread = readSpread(options.spread);
  if (out) checkNewWorkbook(out);

  const book = readFile(await loadBytes(file), file);
  const { grid, notes, imported, ...found } = chooseModel(book, range, { per, spread });
  // An imported table stands on no sheet of the file, so its messages go by names alone.
  const address = imported ? null : found.address;
  if (address && range === null && process.stderr.isTTY) printAside(`Model: ${address}`);
  notes.forEach(printAside);

  const args = [grid, ...own.map((option) => asCell(options[option]))];
  const cells = await cellsOf({ name, args, address } as Job<FunctionName>);
  warningsOf(grid, { goal, address }).forEach(printAside);
  if (out) await saveNewFile(out, await resultBook(nodeRunner(), grid, goal, caution));
  return json ? JSON.stringify(cells) : asText(cells);
}

export const MODEL_COMMANDS = Object.fromEntries(
  COMMANDS.map((name) => [name, (words: string[]) => runOnFile(name, words)]),
);
