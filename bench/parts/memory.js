// Whether memory levels off over many solves.
const { megabytesOverManySolves } = require("../memory-process");
const { figure, printHeader, printRow } = require("../print");

function run() {
  printHeader("Different solves so far", "MB");
  for (const reading of megabytesOverManySolves()) printRow(...reading.map(figure));
}

module.exports = { run };
