// npm run bench [-- solve|what-if|memory]
const { execFileSync } = require("node:child_process");
const os = require("node:os");
const loadHighs = require("highs");
const { MODELS, tableOf } = require("./models");
const { plainMs, timeJob } = require("./timing");
const { loadHighsEngine } = require("../src/lp/highs-engine");
const { javascriptEngine } = require("../src/lp/javascript-engine");
const { readTable } = require("../src/sheet/read/read-table");

const { runJob } = require("../src/sheet/jobs/run-job");

const FALLBACK_SECONDS = 5;

const figure = (value) => value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
const printRow = (...cells) =>
  console.log(
    `| ${cells.map((cell, i) => String(cell)[i ? "padStart" : "padEnd"](i ? 10 : 30)).join(" | ")} |`,
  );

function printHeader(...cells) {
  console.log();
  printRow(...cells);
  printRow("-".repeat(30), ...cells.slice(1).map(() => `${"-".repeat(9)}:`));
}

function memoryOf(...args) {
  return JSON.parse(execFileSync(process.execPath, [require.resolve("./memory"), ...args]));
}

async function solves(engine) {
  const highs = await loadHighs();
  printHeader(
    "Variables × constraints",
    "SOLVE ms",
    "HiGHS ms",
    "Ratio",
    "LPs",
    "MILPs",
    "Fallback ms",
    "Peak MB",
  );
  for (const [name, shape] of Object.entries(MODELS)) {
    const args = [tableOf(shape), null, null];
    const ours = timeJob(engine, "solve", args);
    const plain = plainMs(highs, readTable(args[0]).model);
    const fallback = timeJob(javascriptEngine, "solve", args, FALLBACK_SECONDS);
    const [time, fallbackTime] = [ours, fallback].map(({ ms, status }) =>
      status === "Optimal" ? figure(ms) : status,
    );
    printRow(
      name,
      time,
      figure(plain),
      figure(ours.ms / plain),
      ours.lps,
      ours.milps,
      fallbackTime,
      figure(memoryOf(name)),
    );
  }
}

function whatIf(engine) {
  const table = tableOf(MODELS["dense 200×100"]);
  const once = timeJob(engine, "solve", [table, null, null]);
  const solved = (name) => runJob({ name, args: [table, null, null] }, { engine });
  // The cells that matter most, so that the plan changes from value to value.
  const [constraint] = solved("limits")
    .slice(1)
    .sort((a, b) => b[5] - a[5])[0];
  const [variable] = solved("solve")
    .slice(4)
    .sort((a, b) => b[1] - a[1])[0];
  const sweepOf = (row, column, from, to) => {
    const value = table.find(([label]) => label === row)[table[0].indexOf(column)];
    const values = Array.from({ length: 50 }, (_, k) => [value * (from + ((to - from) * k) / 49)]);
    return [table, row, column, values, null, null];
  };
  printHeader("Dense 200×100", "ms", "Solves", "LPs", "Result");
  for (const [label, name, args] of [
    ["SOLVE", "solve", [table, null, null]],
    ["SWEEP of a limit", "sweep", sweepOf("Limit", constraint, 0.5, 1.5)],
    ["SWEEP of a profit", "sweep", sweepOf(variable, "Profit low", 0, 1)],
    ["SWEEP of a coefficient", "sweep", sweepOf(variable, constraint, 0.5, 1.5)],
    ["FRONTIER", "frontier", [table, 11, null]],
    ["LIMITS", "limits", [table, null, null]],
  ]) {
    const { ms, lps, status } = name === "solve" ? once : timeJob(engine, name, args);
    printRow(label, figure(ms), figure(ms / once.ms), lps, status);
  }
}

function memory() {
  printHeader("Different solves so far", "MB");
  for (const [count, megabytes] of memoryOf()) printRow(figure(count), figure(megabytes));
}

async function main(wanted) {
  const parts = { solve: solves, "what-if": whatIf, memory };
  if (wanted && !parts[wanted]) throw new Error(`Choose one of: ${Object.keys(parts).join(", ")}.`);
  console.log(
    `${os.cpus()[0]?.model}, ${os.availableParallelism()} cores, Node ${process.version}`,
  );
  const engine = await loadHighsEngine();
  for (const part of wanted ? [parts[wanted]] : Object.values(parts)) await part(engine);
}

main(process.argv[2]).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
