import packageJson from "../../package.json";
import { Failure } from "../grid/failure";
import { reasonOf } from "../worker/messages";
import { MODEL_COMMANDS } from "./model-commands";
import { printAside } from "./print";
import { serveCommand } from "./serve-command";
import { siteCommand } from "./site-command";
import { USAGE } from "./usage";

/** Each takes the words after its name, and gives the text to print. */
const COMMANDS: Record<string, (args: string[]) => Promise<string>> = {
  ...MODEL_COMMANDS,
  serve: serveCommand,
  site: siteCommand,
};

async function run(words: string[]): Promise<string> {
  const [name = "help", ...args] = words;
  if (name === "help" || words.includes("--help") || words.includes("-h")) return USAGE;
  if (name === "--version" || name === "-v") return packageJson.version;
  if (Object.hasOwn(COMMANDS, name)) return COMMANDS[name](args);
  const names = Object.keys(COMMANDS).join(", ");
  throw new Error(`There is no command "${name}". The commands are ${names}; see ivlfp --help.`);
}

// A reader such as `head` may leave before the end.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const words = process.argv.slice(2);
run(words).then(
  (text) => process.stdout.write(text.endsWith("\n") ? text : `${text}\n`),
  (error) => {
    const message = reasonOf(error);
    const kind = error instanceof Failure ? error.kind : "input";
    if (words.includes("--json")) process.stdout.write(`${JSON.stringify({ kind, message })}\n`);
    printAside(message);
    process.exitCode = 1;
  },
);
