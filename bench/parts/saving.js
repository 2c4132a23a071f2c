// Writing a model's table as .xlsx, beside reading the same file.
const { plainSheet } = require("../../src/files/plain-sheet");
const { readFile } = require("../../src/files/read-file");
const { sheetOf } = require("../../src/files/xlsx/write/sheet-of");
const { writeWorkbook } = require("../../src/files/xlsx/write/workbook");
const { MODELS, tableOf } = require("../models");
const { figure, printHeader, printRow } = require("../print");
const { leastMs } = require("../timing");

function run() {
  printHeader("Workbook", "kB", "Write ms", "Read ms", "In reads");
  for (const name of ["dense 200×100", "dense 1,000×300"]) {
    const book = { sheets: [sheetOf(plainSheet("Model", tableOf(MODELS[name])))] };
    const bytes = writeWorkbook(book);
    const writing = leastMs(() => writeWorkbook(book));
    const reading = leastMs(() => readFile(bytes, "model.xlsx"));
    printRow(name, ...[bytes.length / 1000, writing, reading, writing / reading].map(figure));
  }
}

module.exports = { run };
