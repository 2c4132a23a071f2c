// What goes into examples/. Every saved value is calculated by the built package.
const fs = require("node:fs");
const path = require("node:path");
const Papa = require("papaparse");
const { EXAMPLES, exampleSheet } = require("../../src/sheet/templates/examples.ts");
const { STYLES } = require("../../src/sheet/templates/sheet-content.ts");
const { NODE, ROOT } = require("../paths");
const { writeWorkbook } = require("./workbook");

const ivlfp = require(path.join(NODE, "index.js"));
const CHAIRS = EXAMPLES.find(({ name }) => name === "Example 4.3");
const ANALYSES = [
  ["limits", "How much of each limit is used, and what one more unit is worth"],
  ["drivers", "Which estimate is worth pinning down"],
  ["explain", "The result in words"],
];
const ANALYSIS_WIDTHS = [110, 90, 90, 90, 130, 130];

async function solvedSheet(example) {
  // LibreOffice recalculates on opening, so without these notes it would show no answer at all.
  const [plan, interval] = (await ivlfp.explain(example.table)).flat();
  const asSaved = [
    "Without the add-in, the result may show #NAME?. With the original figures it is:",
    plan,
    interval,
  ];
  const sheet = exampleSheet({ ...example, notes: [...example.notes, null, ...asSaved] });
  return {
    ...sheet,
    formulas: [{ ...sheet.formulas[0], saved: await ivlfp.solve(example.table) }],
  };
}

async function analysisSheet(table, modelName) {
  const [values, formulas, styles] = [[], [], []];
  const addStyle = (row, column, rows, columns, style) =>
    styles.push({ area: { row, column, rows, columns }, style });
  for (const [name, heading] of ANALYSES) {
    const saved = await ivlfp[name](table);
    const [row, columns] = [values.push([heading]), saved[0].length];
    formulas.push({ row, column: 0, formula: `=IVLFP.${name.toUpperCase()}(${modelName})`, saved });
    addStyle(row - 1, 0, 1, 1, STYLES.heading);
    if (columns > 1) addStyle(row, 0, 1, columns, STYLES.header);
    addStyle(row, 1, saved.length, columns - 1, { align: "right" });
    // DRIVERS lists more rows when more estimates matter, so its spill needs room to grow.
    const room = name === "drivers" ? 1 + 2 * (table.length - 3) : saved.length;
    values.push(...Array(room + 1).fill([]));
  }
  const activeCell = { row: 1, column: 0 };
  return {
    name: "Analysis",
    values,
    formulas,
    styles,
    columnWidths: ANALYSIS_WIDTHS,
    dropDowns: [],
    activeCell,
  };
}

function addInOf(sheets) {
  const manifest = fs.readFileSync(path.join(ROOT, "manifest.xml"), "utf8");
  const [id, version] = [/<Id>(.*?)</, /<Version>(.*?)</].map(
    (pattern) => pattern.exec(manifest)[1],
  );
  const calls = sheets.flatMap(({ formulas }) =>
    formulas.map(({ formula }) => /\.(\w+)\(/.exec(formula)[1]),
  );
  return { id, version, functions: [...new Set(calls)] };
}

/** Each file's bytes, by its name. */
async function exampleFiles() {
  const all = await Promise.all(EXAMPLES.map(solvedSheet));
  const chairs = [
    await solvedSheet({ ...CHAIRS, name: "Plan" }),
    await analysisSheet(CHAIRS.table, "Model"),
  ];
  return {
    "chairs.csv": Buffer.from(`${Papa.unparse(CHAIRS.table, { newline: "\n" })}\n`),
    "chairs.xlsx": writeWorkbook(chairs, { Model: "Plan!$A$1:$G$6" }, addInOf(chairs)),
    "examples.xlsx": writeWorkbook(all, {}, addInOf(all)),
  };
}

module.exports = { exampleFiles };
