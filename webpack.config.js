const { EsbuildPlugin } = require("esbuild-loader");
const HtmlPlugin = require("html-webpack-plugin");
const { IgnorePlugin } = require("webpack");
const { dependencies } = require("./package.json");
const { NoticesPlugin } = require("./scripts/build/notices");
const { NODE, ROOT, SITE } = require("./scripts/paths");

// Excel on a Mac runs add-ins in the system's Safari.
const BROWSERS = ["es2022", "safari15.4"];

/** @import { Configuration } from "webpack" */

/** @type {(name: string, target: string | string[]) => Configuration} */
function base(name, target) {
  return {
    name,
    mode: "production",
    context: ROOT,
    resolve: { extensions: [".ts", ".tsx", "..."] },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target } },
        { test: /\.css$/, use: ["style-loader", "css-loader"] },
      ],
    },
    experiments: { css: false },
    performance: false,
  };
}

/**
 * A page of the site, with its scripts in a folder of its own. Every URL is relative.
 * @type {(name: string, entry: Configuration["entry"], html: HtmlPlugin.Options) => Configuration}
 */
function page(name, entry, html) {
  const hashed = `${name}/[name].[contenthash:8].js`;
  return {
    ...base(name, BROWSERS),
    entry,
    output: {
      path: SITE,
      uniqueName: `ivlfp-${name}`,
      // The manifest names functions.js, so only a query can get it past Excel's cache.
      filename: ({ chunk }) => (chunk?.name === "functions" ? "[name].js?[contenthash:8]" : hashed),
      chunkFilename: hashed,
      assetModuleFilename: "assets/[name].[contenthash:8][ext]",
    },
    // Webpack's own minifier miscompiles Univer.
    optimization: { minimizer: [new EsbuildPlugin({ target: BROWSERS, legalComments: "none" })] },
    plugins: [
      new HtmlPlugin({ minify: false, ...html }),
      // HiGHS asks for these only when it runs in Node.
      new IgnorePlugin({ resourceRegExp: /^node:/ }),
      new NoticesPlugin(`${name}/licenses.txt`),
    ],
  };
}

const addin = page(
  "addin",
  {
    functions: "./src/functions/register.ts",
    // One set of modules for both, so that the pane and the cells share one pool and its results.
    taskpane: { import: "./src/taskpane/main", dependOn: "functions" },
  },
  { template: "src/taskpane/taskpane.html", filename: "taskpane.html" },
);

const playground = page(
  "playground",
  { playground: "./src/playground/main" },
  { template: "src/playground/index.html", filename: "index.html" },
);

/** @type {Configuration} */
const node = {
  ...base("node", "node20"),
  target: "node20",
  entry: {
    index: { import: "./src/package/index.ts", library: { type: "commonjs-static" } },
    worker: "./src/worker/node-worker.ts",
    cli: "./src/cli/main.ts",
  },
  output: { path: NODE, asyncChunks: false },
  externals: Object.keys(dependencies),
  externalsType: "commonjs",
  optimization: { minimize: false },
  plugins: [new NoticesPlugin("licenses.txt")],
};

module.exports = [addin, playground, node];
