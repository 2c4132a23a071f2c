import { parse } from "node:path";
import { chooseModel } from "../files/choose-model";
import { readFile } from "../files/read-file";
import type { SetUpInput } from "../formula/import/set-up";
import { MAX_CELLS_IN } from "../grid/size-limits";
import type { Cell, Cells, Grid } from "../grid/cells";
import { FUNCTIONS } from "../analyses/catalogue";
import type { FunctionName, Job, Runner } from "../analyses/job";
import { parseNumber, readCell } from "../table/read/parse/parse-cell";
import { readTable } from "../table/read/read-table";
import { runJob } from "../analyses/run-job";
import { loadEngine } from "../lp/load-engine";
import { Failure } from "../grid/failure";
import { nodeRunner } from "../worker/node-runner";
import { checkNewWorkbook, loadBytes, saveNewFile } from "./model-file";
import { parseModelOptions, type OptionName } from "./model-options";
import { asText, printAside } from "./print";
import { resultBook } from "./result-book";

const COMMON_OPTIONS = ["range", "per", "spread", "input", "out"] as const;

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

/** `B2=0.6..0.95` or `B2:B6=10%`. */
function readInput(text: string): SetUpInput {
  const [, cells, range = ""] = /^(.+)=([^=]+)$/.exec(text) ?? [];
  const share = range.includes("%") ? parseNumber(range.replace(/^\s*(±|\+\/?-)/, "")) : null;
  const ends = readCell(range);
  if (share !== null) return { cells, share };
  if (typeof ends === "object" && ends?.kind === "interval")
    return { cells, low: ends.low, high: ends.high };
  throw new Error(
    `--input takes cells and a range, such as B2=0.6..0.95 or B2:B6=10%, not "${text}".`,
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

/** A worker takes only what a formula could be given, and a Solver model's table may be larger. */
function runnerFor(grid: Grid): Runner {
  if (grid.length * (grid[0]?.length ?? 0) <= MAX_CELLS_IN) return nodeRunner();
  const loaded = loadEngine();
  return { run: async (job) => runJob(job, await loaded) };
}

async function cellsOf(runner: Runner, job: Job<FunctionName>): Promise<Cells> {
  if (job.name !== "simulate") return runner.run(job);
  const data = await runner.run({ ...job, name: "simulate:data" } as Job<"simulate:data">);
  printAside(data.assumption);
  return FUNCTIONS.simulate.toCells!(data);
}

async function runOnFile(name: FunctionName, words: string[]): Promise<string> {
  const own = FUNCTIONS[name].parameters.slice(1) as Exclude<OptionName, "input">[];
  const options = parseModelOptions(name, words, [...own, ...COMMON_OPTIONS]);
  const { file, range = null, per, out, json } = options;
  const [goal, caution] = [asCell(options.goal), asCell(options.caution)];
  const spread = readSpread(options.spread);
  const inputs = options.input?.map(readInput);
  if (out) checkNewWorkbook(out);

  const book = readFile(await loadBytes(file), file);
  const { grid, address, notes, imported } = chooseModel(book, range, { per, spread, inputs });
  const runner = runnerFor(grid);
  if (address && range === null && process.stderr.isTTY) printAside(`Model: ${address}`);
  notes.forEach(printAside);

  const args = [grid, ...own.map((option) => asCell(options[option]))];
  const cells = await cellsOf(runner, { name, args, address } as Job<FunctionName>);
  if (name !== "check") warningsOf(grid, { goal, address }).forEach(printAside);
  if (imported && spread) {
    const solved = await runner.run({ name: "explain:data", args: [grid, goal, caution] });
    const checks = solved.failure
      ? []
      : imported.spreadChecks(imported.quantities, solved.solution.plan);
    for (const text of checks) printAside(`Check: ${text}`);
  }
  if (out)
    await saveNewFile(
      out,
      await resultBook(
        nodeRunner(),
        grid,
        goal,
        caution,
        file === "-" ? undefined : parse(file).name,
      ),
    );
  return json ? JSON.stringify(cells) : asText(cells);
}

export const MODEL_COMMANDS = Object.fromEntries(
  COMMANDS.map((name) => [name, (words: string[]) => runOnFile(name, words)]),
);
