// npm run bench [-- PART...], where each file of bench/parts is a part.
require("../scripts/load-typescript");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { loadHighsEngine } = require("../src/lp/highs-engine");

const PARTS = path.join(__dirname, "parts");

/** @param {string[]} wanted */
async function main(wanted) {
  const parts = fs.readdirSync(PARTS).map((file) => path.basename(file, ".js"));
  if (wanted.some((name) => !parts.includes(name))) {
    throw new Error(`Choose from: ${parts.join(", ")}.`);
  }
  console.log(
    `${os.cpus()[0]?.model}, ${os.availableParallelism()} cores, Node ${process.version}`,
  );
  const engine = await loadHighsEngine();
  for (const name of wanted.length > 0 ? wanted : parts) {
    await require(path.join(PARTS, name)).run(engine);
  }
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
