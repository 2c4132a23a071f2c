const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { strFromU8, unzipSync } = require("fflate");
const { ROOT } = require("../../scripts/paths");
const { stylesByCell } = require("../../src/files/file-style");
const { readFile } = require("../../src/files/read-file");
const { EXAMPLES } = require("../../src/templates/examples");
const { readModel } = require("../table/tables");
const { useFolders } = require("../cli/command");
const { modelIn } = require("./books");

const newFolder = useFolders();
const bytesOf = (name, folder = path.join(ROOT, "examples")) =>
  fs.readFileSync(path.join(folder, name));

test("the example files are what `node scripts/examples/write.js` writes", () => {
  const folder = newFolder();
  execFileSync(process.execPath, [path.join(ROOT, "scripts/examples/write.js"), folder]);
  const rounded = (_, value) => (typeof value === "number" ? Number(value.toPrecision(6)) : value);
  const contents = (name, from) =>
    JSON.parse(JSON.stringify(readFile(bytesOf(name, from), name), rounded));
  expect(fs.readdirSync(folder).sort()).toEqual([
    "chairs.csv",
    "chairs.xlsx",
    "examples.xlsx",
    "roastery.xlsx",
  ]);
  for (const name of fs.readdirSync(folder)) expect(contents(name)).toEqual(contents(name, folder));
});

test.each(EXAMPLES)("the sheet $name holds its example", ({ name, table }) => {
  expect(modelIn(bytesOf("examples.xlsx"), name)).toEqual(readModel(table));
});

test("SOLVE is stored as a dynamic array of this add-in, with its saved values", () => {
  const parts = unzipSync(bytesOf("chairs.xlsx"));
  expect(strFromU8(parts["xl/worksheets/sheet1.xml"])).toContain(
    't="str" cm="1"><f t="array" ref="A9:B14">_xldudf_IVLFP_SOLVE(A1:H7)</f>',
  );
  const manifest = fs.readFileSync(path.join(ROOT, "manifest.xml"), "utf8");
  const [, id, version] = /<Id>(.*?)<.*?<Version>(.*?)</s.exec(manifest);
  expect(strFromU8(parts["xl/webextensions/webextension1.xml"])).toContain(
    `id="${id}" version="${version}"`,
  );

  const [{ values, styles }] = readFile(bytesOf("chairs.xlsx"), "chairs.xlsx").sheets;
  expect(values.slice(8, 14).map((row) => row[1])).toEqual([
    97 / 66,
    161 / 19,
    "1(i)",
    "Optimal",
    30,
    0,
  ]);
  expect(stylesByCell(styles)[0][1]).toMatchObject({ bold: true, color: "#FFFFFF" });
});

test("the Solver example holds its set-up, and the results of its formulas", () => {
  const book = readFile(bytesOf("roastery.xlsx"), "roastery.xlsx");
  expect(book.names).toContainEqual({
    name: "solver_adj",
    sheet: "Roastery",
    formula: "Roastery!$B$4:$D$4",
    hidden: true,
  });
  expect(book.sheets[0].values.slice(11).map(([, value]) => value)).toEqual([
    4450,
    3500,
    950,
    950 / 3500,
  ]);
});
