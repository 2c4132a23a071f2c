const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const { DIST, ROOT } = require("./paths");

const TOOLS = ["scripts/build", "scripts/build.js", "package.json", "package-lock.json"];
const CODE = [...TOOLS, "src", "tsconfig.json", "webpack.config.js"];

/**
 * What each part of dist/ is built from.
 * @type {Record<string, string[]>}
 */
const INPUTS = {
  addin: [...CODE, "assets", "LICENSE", "manifest.xml"],
  playground: CODE,
  node: CODE,
  help: [...TOOLS, "docs", "README.md"],
};

/** @type {(hash: import("node:crypto").Hash, name: string) => void} */
function addToHash(hash, name) {
  const file = path.join(ROOT, name);
  hash.update(`${name}\0`);
  if (!fs.statSync(file).isDirectory()) hash.update(fs.readFileSync(file));
  else for (const child of fs.readdirSync(file).sort()) addToHash(hash, `${name}/${child}`);
}

/**
 * A record of a part's sources as they are now, which tells later whether it was built from them.
 * @param {string} part
 */
function buildStamp(part) {
  const file = path.join(DIST, `${part}.sha256`);
  const hash = createHash("sha256");
  for (const name of INPUTS[part]) addToHash(hash, name);
  const digest = hash.digest("hex");
  return {
    isCurrent: () => fs.existsSync(file) && fs.readFileSync(file, "utf8") === digest,
    write: () => fs.writeFileSync(file, digest),
    clear: () => fs.rmSync(file, { force: true }),
  };
}

module.exports = { buildStamp, PARTS: Object.keys(INPUTS) };
