// Runs in a process of its own, through the built package, and prints its resident memory in MB.
const ivlfp = require("..");
const { MODELS, tableOf } = require("./models");

const SOLVES = 10_000;
const READINGS = 5;

async function peakOf(name) {
  await ivlfp.solve(tableOf(MODELS[name]));
  return process.resourceUsage().maxRSS / 1024;
}

async function overManySolves() {
  const readings = [];
  for (let seed = 1; seed <= SOLVES; seed++) {
    await ivlfp.solve(tableOf({ variables: 10, constraints: 5, binary: seed % 10 === 0, seed }));
    if (seed % (SOLVES / READINGS) === 0)
      readings.push([seed, process.memoryUsage.rss() / 2 ** 20]);
  }
  return readings;
}

const name = process.argv[2];
(name ? peakOf(name) : overManySolves()).then((result) => console.log(JSON.stringify(result)));
