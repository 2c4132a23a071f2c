// Jest loads the source afresh for each file, so V8 would optimise the same functions over and over.
// Waiting until they are hotter saves a quarter of the processor time. The flag is Node 20's own.
const { setFlagsFromString } = require("node:v8");

if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=1000000");
