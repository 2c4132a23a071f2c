const { javascriptEngine } = require("../../src/lp/javascript-engine");
const { runJob } = require("../../src/analyses/run-job");

/** Runs a job on this thread, with the real solver. */
const run = (name, ...args) => runJob({ name, args }, { engine: javascriptEngine });

const described = (grid, { goal = null, caution = null } = {}) =>
  run("explain:data", grid, goal, caution);

const runner = { run: async ({ name, args }) => run(name, ...args) };

module.exports = { described, run, runner };
