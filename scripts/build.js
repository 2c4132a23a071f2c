// npm run build [-- addin playground node help]: everything, or only the parts named.
const fs = require("node:fs");
const path = require("node:path");
const { buildStamp, PARTS } = require("./build-stamp");
const { DIST, NODE, SITE } = require("./paths");

/** @param {string} folder */
const remove = (folder) => fs.rmSync(folder, { recursive: true, force: true });

/** @type {(name: string, folder: string) => Promise<void>} */
function bundle(name, folder) {
  remove(folder);
  const configs = require("../webpack.config").filter((config) => config.name === name);
  return new Promise((resolve, reject) => {
    require("webpack")(configs[0], (error, stats) => {
      if (!stats) return reject(error);
      if (stats.hasErrors() || stats.hasWarnings())
        console.error(stats.toString("errors-warnings"));
      return stats.hasErrors() ? reject(new Error(`The ${name} build failed.`)) : resolve();
    });
  });
}

/**
 * Each part loads its own tools, since loading them all takes longer than building the help.
 * @type {Record<string, () => Promise<void>>}
 */
const BUILDERS = {
  async addin() {
    await bundle("addin", path.join(SITE, "addin"));
    await require("./build/site-files").writeSiteFiles();
  },
  playground: () => bundle("playground", path.join(SITE, "playground")),
  async node() {
    await bundle("node", NODE);
    require("./build/package-files").writePackageFiles();
  },
  help: async () => require("./build/help").writeHelpPages(),
};

/** @param {string[]} names */
async function build(names) {
  const unknown = names.find((name) => !PARTS.includes(name));
  if (unknown) throw new Error(`There is no part "${unknown}". The parts: ${PARTS.join(", ")}.`);

  const parts = names.length > 0 ? names : PARTS;
  if (PARTS.every((part) => parts.includes(part))) remove(DIST);
  for (const part of parts) {
    const [stamp, start] = [buildStamp(part), performance.now()];
    stamp.clear();
    await BUILDERS[part]();
    stamp.write();
    console.error(`Built ${part} in ${((performance.now() - start) / 1000).toFixed(1)} s`);
  }
}

build(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
