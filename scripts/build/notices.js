const fs = require("node:fs");
const path = require("node:path");
const { NormalModule, sources } = require("webpack");

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const LEGAL_FILE = /^(licen[cs]e|notice|copying)/i;

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version, license } = require(path.join(folder, "package.json"));
  const texts = fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LEGAL_FILE.test(entry.name))
    .map((entry) => fs.readFileSync(path.join(folder, entry.name), "utf8").trim());
  return [`${name} ${version} (${license ?? "see below"})`, ...texts].join("\n\n");
}

/** Writes the licence of every package that a bundle draws on. */
class NoticesPlugin {
  /** @param {string} filename */
  constructor(filename) {
    this.filename = filename;
  }

  /** @param {import("webpack").Compiler} compiler */
  apply(compiler) {
    compiler.hooks.thisCompilation.tap("Notices", (compilation) => {
      /** @type {Set<string>} */
      const folders = new Set();
      compilation.hooks.finishModules.tap("Notices", (modules) => {
        for (const module of modules) {
          const folder = module instanceof NormalModule && module.resource.match(PACKAGE_FOLDER);
          if (folder) folders.add(folder[0]);
        }
      });
      compilation.hooks.processAssets.tap("Notices", () => {
        const notices = [...new Set([...folders].map(noticeOf))].sort();
        const text = ["The scripts in this folder contain code from these packages.", ...notices];
        const source = new sources.RawSource(`${text.join(`\n\n${"-".repeat(80)}\n\n`)}\n`);
        compilation.emitAsset(this.filename, source);
      });
    });
  }
}

module.exports = { NoticesPlugin };
