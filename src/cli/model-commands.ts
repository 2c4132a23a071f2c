import { chooseModel } from "../files/choose-model";
import { readFile } from "../files/read-file";
import type { Cell, Cells } from "../sheet/grid/cells";
import type { Job } from "../sheet/jobs/job";
import { nodeRunner } from "../worker/node-runner";
import { loadBytes } from "./model-file";
import { parseModelOptions, type OptionName } from "./model-options";
import { asText, printAside } from "./print";

/** For each command, the options that are its function's arguments after the model, in order. */
const ARGUMENTS = {
  solve: ["goal", "caution"],
  explain: ["goal", "caution"],
  frontier: ["points", "goal"],
  limits: ["goal", "caution"],
  drivers: ["goal", "caution"],
} as const satisfies Record<string, readonly OptionName[]>;

type CommandName = keyof typeof ARGUMENTS;

/** Anything but a number goes on as text, for the function to read or refuse. */
function asCell(text: string | undefined): Cell {
  return Number.isFinite(Number(text)) ? Number(text) : (text ?? null);
}

async function runOnFile(name: CommandName, words: string[]): Promise<string> {
  const options = parseModelOptions(name, words, ["range", ...ARGUMENTS[name]]);
  const { file, range = null, json } = options;
  const { grid, address } = chooseModel(readFile(await loadBytes(file), file), range);
  if (range === null && process.stderr.isTTY) printAside(`Model: ${address}`);
  const args = [grid, ...ARGUMENTS[name].map((option) => asCell(options[option]))];
  const cells: Cells = await nodeRunner().run({ name, args, address } as Job<CommandName>);
  return json ? JSON.stringify(cells) : asText(cells);
}

export const MODEL_COMMANDS = Object.fromEntries(
  (Object.keys(ARGUMENTS) as CommandName[]).map((name) => [
    name,
    (words: string[]) => runOnFile(name, words),
  ]),
);
