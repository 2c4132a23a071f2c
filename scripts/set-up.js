// Makes a fresh clone ready to run, and does nothing where it already is. Needs only Node.
const fs = require("node:fs");
const path = require("node:path");
const { buildStamp, PARTS } = require("./build-stamp");
const { ROOT } = require("./paths");
const { runNode, runNpm } = require("./run");

/** @param {string} name */
function installedVersion(name) {
  const file = path.join(ROOT, "node_modules", name, "package.json");
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, "utf8")).version : null;
}

function isInstalled() {
  const { dependencies, devDependencies } = require("../package.json");
  /** @type {{ packages: Record<string, { version?: string }> }} */
  const lock = require("../package-lock.json");
  return Object.keys({ ...dependencies, ...devDependencies }).every(
    (name) => installedVersion(name) === lock.packages[`node_modules/${name}`]?.version,
  );
}

if (Number.parseInt(process.versions.node) < 20) {
  console.error(`IVLFP needs Node 20 or later; this is ${process.versions.node}.`);
  process.exit(1);
}
const { _PACOTE_NO_PREPARE_: gitUrl, npm_config_global, npm_config_install_links } = process.env;
if (gitUrl && npm_config_global === "true" && npm_config_install_links !== "true") {
  // npm would report success, and leave a link to a temporary clone that it has deleted.
  console.error("To install IVLFP globally from git, add --install-links to the npm command.");
  process.exit(1);
}
if (!isInstalled()) {
  console.error("Installing dependencies...");
  // Under `npm install --global` or `npm pack --dry-run`, this npm would inherit the flag.
  const here = ["--global=false", "--location=project", "--dry-run=false"];
  runNpm(["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", ...here]);
}
const stale = PARTS.filter((part) => !buildStamp(part).isCurrent());
if (stale.length > 0) {
  console.error("Building...");
  runNode([path.join(__dirname, "build.js"), ...stale]);
}
