const { strToU8, zipSync } = require("fflate");
const { chooseModel } = require("../../src/files/choose-model");
const { readFile } = require("../../src/files/read-file");
const { columnLetters } = require("../../src/grid/address");
const { readModel } = require("../table/tables");

const escape = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** A cell is a value, or `{ xml }` for the rest of a `<c r="A1"` tag and all that follows. */
function cellXml(cell, address) {
  if (cell === null) return "";
  if (typeof cell === "number") return `<c r="${address}"><v>${cell}</v></c>`;
  return `<c r="${address}"${cell.xml ?? ` t="inlineStr"><is><t>${escape(cell)}</t></is>`}</c>`;
}

function sheetXml(rows) {
  const cells = (row, i) =>
    row.map((cell, j) => cellXml(cell, columnLetters(j) + (i + 1))).join("");
  return `<worksheet><sheetData>${rows.map((row, i) => `<row>${cells(row, i)}</row>`).join("")}</sheetData></worksheet>`;
}

function links(...pairs) {
  const link = ([type, target], i) =>
    `<Relationship Id="r${i}" Type="x/${type}" Target="${target}"/>`;
  return `<Relationships>${pairs.map(link).join("")}</Relationships>`;
}

/** `more` is XML for workbook.xml; `parts` add to or replace the others. */
function xlsx(sheets, { more = "", parts = {}, hidden = [], level = 6 } = {}) {
  const names = Object.keys(sheets);
  const entry = (name, i) =>
    `<sheet name="${name}" r:id="r${i}" state="${hidden.includes(name) ? "hidden" : "visible"}"/>`;
  const all = {
    "_rels/.rels": links(["officeDocument", "xl/workbook.xml"]),
    "xl/workbook.xml": `<workbook><sheets>${names.map(entry).join("")}</sheets>${more}</workbook>`,
    "xl/_rels/workbook.xml.rels": links(
      ...names.map((_, i) => ["worksheet", `/xl/sheet${i}.xml`]),
      ["styles", "styles.xml"],
      ["sharedStrings", "strings.xml"],
    ),
    ...Object.fromEntries(names.map((name, i) => [`xl/sheet${i}.xml`, sheetXml(sheets[name])])),
    ...parts,
  };
  const files = Object.entries(all).map(([path, xml]) => [
    path,
    typeof xml === "string" ? strToU8(xml) : xml,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(files), { level }));
}

const choose = (bytes, range) => chooseModel(readFile(Buffer.from(bytes), "model"), range);

function modelIn(bytes, range) {
  const { grid, address } = choose(bytes, range);
  return readModel(grid, { address });
}

module.exports = { choose, links, modelIn, sheetXml, xlsx };
