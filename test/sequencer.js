// Until Jest has timed the files it starts with the largest, and a small, slow one can end the run
// alone on one core. Those that drive a browser or the command are the slow ones.
const { default: Sequencer } = require("@jest/test-sequencer");

const isEndToEnd = ({ context }) => Number(context.config.displayName?.name === "end-to-end");

module.exports = class extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).sort((a, b) => isEndToEnd(b) - isEndToEnd(a));
  }
};
