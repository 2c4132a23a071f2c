const os = require("node:os");

const transform = {
  "\\.tsx?$": [
    "@swc/jest",
    {
      jsc: {
        target: "es2022",
        transform: { react: { runtime: "automatic", importSource: "preact" } },
      },
    },
  ],
};

// These drive the built product in a browser or in processes of its own.
const END_TO_END = ["<rootDir>/test/browser/", "<rootDir>/test/cli/", "<rootDir>/test/package/"];

// Inside Jest's sandbox each look-up of a global is a slow call, which hot loops make by the million.
const sandboxInjectedGlobals = [
  "Math",
  "Number",
  "Infinity",
  "Array",
  "Float64Array",
  "Int32Array",
  "Uint8Array",
  "Object",
  "String",
  "Boolean",
  "Set",
  "Map",
  "Symbol",
];

module.exports = {
  testTimeout: 300_000,
  // Jest leaves a core idle by default, which on two cores is half the machine.
  maxWorkers: Math.min(os.availableParallelism(), 6),
  testSequencer: require.resolve("./test/sequencer"),
  projects: [
    {
      displayName: "unit",
      transform,
      sandboxInjectedGlobals,
      setupFiles: [require.resolve("./test/compile-less")],
      roots: ["<rootDir>/test"],
      testPathIgnorePatterns: END_TO_END,
    },
    { displayName: "end-to-end", transform, sandboxInjectedGlobals, roots: END_TO_END },
  ],
};
