const { spawnSync } = require("node:child_process");
const { ROOT } = require("./paths");

/**
 * Runs a command, and tells whether it succeeded. Standard output is left to `npm pack`.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
function succeeds(command, args, options = {}) {
  return spawnSync(command, args, { cwd: ROOT, stdio: [0, 2, 2], ...options }).status === 0;
}

/**
 * On Windows npm is a batch file, which only a shell can start.
 * @param {string[]} args Words that need no quoting.
 */
function npmSucceeds(args) {
  return succeeds(["npm", ...args].join(" "), [], { shell: true });
}

/** @param {string[]} args */
function runNode(args) {
  if (!succeeds(process.execPath, args)) process.exit(1);
}

/** @param {string[]} args */
function runNpm(args) {
  if (!npmSucceeds(args)) process.exit(1);
}

/**
 * Installs Debian packages, which only root on Linux can. Tells whether it did.
 * @param {string[]} packages
 */
function aptInstall(packages) {
  if (process.platform !== "linux" || process.getuid?.() !== 0) return false;
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  succeeds("apt-get", ["update", "-qq"], { env });
  return succeeds("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...packages], {
    env,
  });
}

module.exports = { aptInstall, npmSucceeds, runNode, runNpm, succeeds };
