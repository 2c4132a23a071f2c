const { spawnSync } = require("node:child_process");
const { ROOT } = require("./paths");

// Fetched on first use: it is too large to install for everyone.
const SIDELOADER = "npm exec --yes -- office-addin-debugging@7.0.0";
/** The sideloader reports a failure in these words, and then exits with 0. */
const FAILED = /Unable to (start|stop) debugging\.\s*([^]*)/;

/**
 * Runs Microsoft's sideloader, and throws with its reason where it fails.
 * @param {string} words
 * @param {string} [sideloader]
 */
function runSideloader(words, sideloader = SIDELOADER) {
  const { status, stderr } = spawnSync(`${sideloader} ${words}`, {
    cwd: ROOT,
    shell: true,
    stdio: ["inherit", "inherit", "pipe"],
    encoding: "utf8",
  });
  const failure = FAILED.exec(stderr);
  if (failure || status !== 0) throw new Error((failure?.[2] ?? stderr).trim());
}

module.exports = { runSideloader };
