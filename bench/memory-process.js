// Resident memory in MB, measured in a process of its own that calls the built package.
const { execFileSync } = require("node:child_process");
const { ROOT } = require("../scripts/paths");
const { MODELS, tableOf } = require("./models");

const SOLVES = 10_000;
const READINGS = 5;

/** @param {string} [model] */
async function measure(model) {
  /** @type {typeof import("../src/package")} */
  const { solve } = require(ROOT);
  if (model) {
    await solve(tableOf(MODELS[model]));
    return process.resourceUsage().maxRSS / 1024;
  }
  const readings = [];
  for (let seed = 1; seed <= SOLVES; seed++) {
    await solve(tableOf({ variables: 10, constraints: 5, binary: seed % 10 === 0, seed }));
    if (seed % (SOLVES / READINGS) === 0)
      readings.push([seed, process.memoryUsage.rss() / 2 ** 20]);
  }
  return readings;
}

/** @param {...string} args */
const inOwnProcess = (...args) =>
  JSON.parse(execFileSync(process.execPath, [__filename, ...args], { encoding: "utf8" }));

/** @type {(model: string) => number} */
const peakMegabytes = (model) => inOwnProcess(model);

/** @type {() => [solves: number, megabytes: number][]} */
const megabytesOverManySolves = () => inOwnProcess();

if (require.main === module) {
  void measure(process.argv[2]).then((result) => console.log(JSON.stringify(result)));
}

module.exports = { megabytesOverManySolves, peakMegabytes };
