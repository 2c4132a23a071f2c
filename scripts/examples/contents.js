// What goes into examples/. Every saved value is calculated by the built package.
const path = require("node:path");
const Papa = require("papaparse");
const { namesOf, sheetOf } = require("../../src/files/xlsx/write/sheet-of");
const { writeWorkbook } = require("../../src/files/xlsx/write/workbook");
const { FORMULA_EXAMPLE } = require("../../src/formula/import/example");
const { EXAMPLES, exampleSheet } = require("../../src/templates/examples");
const { STYLES } = require("../../src/grid/sheet-content");
const { NODE } = require("../paths");
const { calculate } = require("./calculate");

/** @import { FileSheet } from "../../src/files/file-book" */
/** @import { StyledArea } from "../../src/files/file-style" */
/** @import { NewSheet } from "../../src/files/plain-sheet" */
/** @import { Cells } from "../../src/grid/cells" */
/** @typedef {(typeof EXAMPLES)[number]} Example */

/** @type {typeof import("../../src/package")} */
const ivlfp = require(path.join(NODE, "index.js"));
const ANALYSES = /** @type {const} */ ([
  ["limits", "How much of each limit is used, and what one more unit is worth"],
  ["drivers", "Which estimate is worth pinning down"],
  ["explain", "The result in words"],
]);
const ANALYSIS_WIDTHS = [110, 90, 90, 90, 130, 130];
const ACROSS_THE_PAGE = { print: { isLandscape: true, fitsWidth: true, breaks: [] } };

/** @type {(example: Example) => Promise<FileSheet>} */
async function solvedSheet(example) {
  // LibreOffice recalculates on opening, so without these notes it would show no answer at all.
  const sentences = (await ivlfp.explain(example.table)).flat().map(String);
  const asSaved = [
    "Without the add-in, the result may show #NAME?. With the original figures it is:",
    ...sentences.slice(0, 2),
  ];
  const sheet = exampleSheet({ ...example, notes: [...example.notes, "", ...asSaved] });
  return sheetOf({ ...sheet, layout: ACROSS_THE_PAGE }, [
    await ivlfp.solve(example.table),
    await ivlfp.check(example.table),
  ]);
}

/** @type {(table: Example["table"], modelName: string) => Promise<FileSheet>} */
async function analysisSheet(table, modelName) {
  /** @type {[string[][], NewSheet["formulas"][number][], Cells[], StyledArea[]]} */
  const [values, formulas, results, styles] = [[], [], [], []];
  for (const [name, heading] of ANALYSES) {
    const result = await ivlfp[name](table);
    const at = { row: values.push([heading]), column: 0 };
    const spill = { ...at, rows: result.length, columns: result[0].length };
    formulas.push({ ...at, spill, formula: `=IVLFP.${name.toUpperCase()}(${modelName})` });
    results.push(result);
    styles.push(
      { area: { ...at, row: at.row - 1, rows: 1, columns: 1 }, style: STYLES.heading },
      { area: { ...spill, rows: spill.columns > 1 ? 1 : 0 }, style: STYLES.header },
      { area: { ...spill, column: 1, columns: spill.columns - 1 }, style: { align: "right" } },
    );
    // DRIVERS lists more rows when more estimates matter, so its spill needs room to grow.
    const room = name === "drivers" ? 1 + 2 * (table.length - 3) : result.length;
    values.push(...Array(room + 1).fill([]));
  }
  const looks = { styles, columnWidths: ANALYSIS_WIDTHS, layout: ACROSS_THE_PAGE };
  const rest = { dropDowns: [], charts: [], activeCell: { row: 1, column: 0 } };
  return sheetOf({ name: "Analysis", values, formulas, ...looks, ...rest }, results);
}

/**
 * Each file's bytes, by its name.
 * @returns {Promise<Record<string, Uint8Array>>}
 */
async function exampleFiles() {
  const chairs = EXAMPLES.find(({ name }) => name === "Example 4.3");
  if (!chairs) throw new Error("Example 4.3 is missing.");
  const rows = chairs.table.map((row) => [...row]);
  const { content: roastery } = FORMULA_EXAMPLE;
  return {
    "chairs.csv": Buffer.from(`${Papa.unparse(rows, { newline: "\n" })}\n`),
    "chairs.xlsx": writeWorkbook({
      sheets: [
        await solvedSheet({ ...chairs, name: "Plan" }),
        await analysisSheet(chairs.table, "Model"),
      ],
      names: [{ name: "Model", sheet: null, formula: "Plan!$A$1:$H$7" }],
    }),
    "examples.xlsx": writeWorkbook({ sheets: await Promise.all(EXAMPLES.map(solvedSheet)) }),
    "roastery.xlsx": writeWorkbook({
      sheets: [sheetOf({ ...roastery, layout: ACROSS_THE_PAGE }, calculate(roastery))],
      names: namesOf(roastery),
    }),
  };
}

module.exports = { exampleFiles };
