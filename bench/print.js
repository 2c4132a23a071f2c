// Results are printed as Markdown tables, ready for the performance page.
const [LABEL_WIDTH, FIGURE_WIDTH] = [30, 10];

/** @param {number} value */
const figure = (value) => value.toLocaleString("en-US", { maximumSignificantDigits: 3 });

/** @param {...(string | number)} cells */
function printRow(...cells) {
  const [label, ...figures] = cells.map(String);
  const padded = [label.padEnd(LABEL_WIDTH), ...figures.map((text) => text.padStart(FIGURE_WIDTH))];
  console.log(`| ${padded.join(" | ")} |`);
}

/** @param {...string} cells */
function printHeader(...cells) {
  console.log();
  printRow(...cells);
  printRow("-".repeat(LABEL_WIDTH), ...cells.slice(1).map(() => ":".padStart(FIGURE_WIDTH, "-")));
}

module.exports = { figure, printHeader, printRow };
