// Microsoft's typings say which requirement set each member needs.
const fs = require("node:fs");
const path = require("node:path");
const ts = require("typescript");
const { ROOT } = require("../../scripts/paths");

const LATEST_MINOR = 12;

/** The rest of the pane sees Excel only as a `Workbook`. */
function filesThatNameExcel() {
  const pane = path.join(ROOT, "src/taskpane");
  return fs
    .readdirSync(pane, { recursive: true })
    .filter((name) => /^excel.+\.ts$|^main\.ts$/.test(name))
    .map((name) => path.join(pane, name));
}

/** Without what the files import from elsewhere, which would take most of the time. */
function programOf(files) {
  const options = { noResolve: true, strict: true, lib: ["lib.es2022.d.ts"], types: [] };
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  return ts.createProgram(
    [...files, require.resolve("@types/office-js/index.d.ts")],
    options,
    host,
  );
}

/** Each use of an Excel member in the pane, with the sets that the code around it checks for. */
function excelUses() {
  const program = programOf(filesThatNameExcel());
  const checker = program.getTypeChecker();
  const uses = [];

  function visit(node, checked) {
    if (ts.isPropertyAccessExpression(node)) {
      const notes = checker.getSymbolAtLocation(node)?.declarations?.[0]?.getFullText() ?? "";
      const set = /\[Api set: (ExcelApi\w*) (\w+)\.?(\d*)/.exec(notes);
      if (set) uses.push({ name: node.name.text, set: set[1], minor: +set[3] || 99, checked });
    }
    const check = ts.isIfStatement(node) && node.expression.getText();
    const minor = +/^[\w.]*isSetSupported\("ExcelApi", "1\.(\d+)"\)$/.exec(check)?.[1] || checked;
    node.forEachChild((child) => visit(child, child === node.thenStatement ? minor : checked));
  }
  for (const name of filesThatNameExcel()) visit(program.getSourceFile(name), LATEST_MINOR);
  return uses;
}

test("the pane uses nothing above ExcelApi 1.12 without checking for it", () => {
  const uses = excelUses();
  expect(uses).toContainEqual(expect.objectContaining({ name: "hasSpill", minor: 12 }));
  expect(uses).toContainEqual(expect.objectContaining({ name: "onNameChanged", minor: 17 }));
  expect(uses.filter(({ set, minor, checked }) => set !== "ExcelApi" || minor > checked)).toEqual(
    [],
  );
});
