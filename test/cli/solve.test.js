const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { CLI, ROOT } = require("../../scripts/paths");
const { readFile } = require("../../src/files/read-file");
const { xlsx } = require("../files/books");
const { ivlfp, useFolders } = require("./command");

const newFolder = useFolders();
const CSV = path.join(ROOT, "examples/chairs.csv");
const CHAIRS = fs.readFileSync(CSV, "utf8");

function fileWith(content, name = "my model.csv") {
  const file = path.join(newFolder(), name);
  fs.writeFileSync(file, content);
  return file;
}

const sessions = ["README.md", "docs/command-line.md"].flatMap((page) => [
  ...fs
    .readFileSync(path.join(ROOT, page), "utf8")
    .matchAll(/```console\n\$ ivlfp (.*)\n([^`]*)```/g),
]);

test.each(sessions.map((match) => match.slice(1)))(
  "ivlfp %s prints what the docs show",
  (command, shown) => {
    const { stdout, stderr } = spawnSync(process.execPath, [CLI, ...command.split(" ")], {
      cwd: ROOT,
      encoding: "utf8",
    });
    expect(stderr + stdout).toBe(shown);
  },
);

test("--caution chooses between plans", () => {
  const file = path.join(ROOT, "examples/examples.xlsx");
  const [bold, careful] = ["0", "1"].map((caution) =>
    JSON.parse(ivlfp("solve", file, "--range", "Bakery", "--caution", caution, "--json").stdout),
  );
  expect(careful[0][1]).toBeGreaterThan(bold[0][1]);
  expect(careful[1][1]).toBeLessThan(bold[1][1]);
});

test("explain prints sentences, also for a model that fails", () => {
  expect(ivlfp("explain", CSV).stdout).toMatch(/^Make 30 Chairs[^]*case 1\(i\)/);
  const { status, stdout } = ivlfp("explain", fileWith(CHAIRS.replace("0.5", "tbd")));
  expect([status, stdout]).toEqual([0, expect.stringContaining("Cost low for Chairs (D2)")]);
});

test("- reads standard input, and a name cannot steer the terminal", () => {
  const input = CHAIRS.replace("Chairs", "\x1b[2JChairs");
  const { stdout } = spawnSync(process.execPath, [CLI, "solve", "-"], { input, encoding: "utf8" });
  expect(stdout).toMatch(/Chairs +30/);
  expect(stdout).not.toContain("\x1b");
});

test.each([
  ["no file", () => [], /Give one file/],
  ["a missing file", () => ["missing.csv"], /"missing.csv" does not exist/],
  ["a folder", () => [newFolder()], /is a folder/],
  ["an empty file", () => [fileWith("")], /empty/],
  ["an unknown option", () => [CSV, "--cuation", "1"], /no option "cuation".*--caution/],
  ["an option without its value", () => [CSV, "--goal", "--range"], /--goal needs a value/],
  ["a bad goal", () => [CSV, "--goal", "best"], /"max" or "min"/],
  ["a bad caution", () => [CSV, "--caution", "-1"], /caution.*0 to 1/is],
  ["another command's option", () => [CSV, "--count", "2"], /no option "count".*of solve/],
  ["a bare spread above 1", () => [CSV, "--spread", "10"], /such as 10%/],
  ["an input with no range", () => [CSV, "--input", "B2"], /such as B2=0.6..0.95/],
  ["a spread for a table", () => [CSV, "--spread", "10%"], /for a Solver model/],
  ["--out with another ending", () => [CSV, "--out", "result.csv"], /must end in .xlsx/],
  ["--out into no folder", () => [CSV, "--out", "missing/result.xlsx"], /folder that does not/],
  ["a bad range", () => [CSV, "--range", "A1-G6"], /neither an address nor a name/],
  ["a range that stops short", () => [CSV, "--range", "A1:G5"], /no limit.*\(F5\)/],
  ["an infeasible model", () => [fileWith(CHAIRS.replace("30,5", "-1,5"))], /Material/],
])("%s fails with the cause and no stack", (_, args, cause) => {
  const { status, stdout, stderr } = ivlfp("solve", ...args());
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.each([
  ["infeasible", () => [fileWith(CHAIRS.replace("30,5", "-1,5"))]],
  ["input", () => ["missing.csv"]],
  ["input", () => [CSV, "--goal"]],
])("with --json, a failure of kind %s is also printed as JSON", (kind, args) => {
  const { status, stdout, stderr } = ivlfp("solve", ...args(), "--json");
  expect([status, JSON.parse(stdout)]).toEqual([1, { kind, message: stderr.trimEnd() }]);
});

test.each([
  [["frontier", "--points", "3"], "Low"],
  [["drivers"], "Row"],
  [["ranges"], "Row"],
  [["alternatives", "--count", "2"], "Low"],
  [["simulate", "--target", "300%"], "P5"],
])("%j prints its function's cells", (args, corner) => {
  const { stdout, stderr } = ivlfp(...args, CSV, "--json");
  expect(JSON.parse(stdout)[0][0]).toBe(corner);
  expect(stderr).toMatch(args[0] === "simulate" ? /^Assumes that each estimate/ : /^$/);
});

test("a warning goes to standard error, beside the result", () => {
  const { status, stdout, stderr } = ivlfp(
    "solve",
    fileWith(CHAIRS.replace("30,5", "30,")),
    "--json",
  );
  expect([status, JSON.parse(stdout)[3]]).toEqual([0, ["Status", "Optimal"]]);
  expect(stderr).toMatch(/^Check: .*Mix/);
});

test("--per with --spread or --input makes a Solver model an interval ratio", () => {
  const formula = (text, value) => ({ xml: `><f>${text}</f><v>${value}</v>` });
  const rows = [
    ["Loaves", 1],
    ["Revenue", formula("B4*B1", 6)],
    ["Cost", formula("B5+B6*B1", 22)],
    ["Price", 6],
    ["Rent", 20],
    ["Flour", 2],
  ];
  const setUp = { adj: "'Bad!Name'!$B$1", opt: "'Bad!Name'!$B$2", typ: 1, num: 1 };
  const names = Object.entries({ ...setUp, lhs1: setUp.adj, rel1: 1, rhs1: 10 }).map(
    ([name, text]) => `<definedName name="solver_${name}" localSheetId="0">${text}</definedName>`,
  );
  const more = `<definedNames>${names.join("")}</definedNames>`;
  const file = fileWith(xlsx({ "Bad!Name": rows }, { more }), "bakery.xlsx");
  const options = ["--range", "Bad!Name", "--per", "B3", "--spread", "20%", "--json"];
  const { stdout, stderr } = ivlfp("solve", file, ...options);
  const [[, low], [, high], , , plan] = JSON.parse(stdout);
  expect([low, high, plan]).toEqual([
    expect.closeTo(48 / 48),
    expect.closeTo(72 / 32),
    ["Loaves", 10],
  ]);
  expect(stderr).toMatch(/^Solver model on/);
  const inputs = ["--input", "B4=5..7", "--input", "B5:B6=50%"];
  const cells = JSON.parse(ivlfp("solve", file, "--per", "B3", ...inputs, "--json").stdout);
  expect([cells[0][1], cells[1][1]]).toEqual([expect.closeTo(50 / 60), expect.closeTo(70 / 20)]);
});

test("--out writes a workbook with the live formula and the Report, and never replaces a file", () => {
  const out = path.join(newFolder(), "result.xlsx");
  const first = ivlfp("solve", CSV, "--goal", "min", "--out", out, "--json");
  const bytes = fs.readFileSync(out);
  const [model, report] = readFile(bytes, out).sheets;
  expect(model.formulas.map(({ formula }) => formula)).toEqual([
    '_xldudf_IVLFP_SOLVE(A1:H7,"min")',
    '_xldudf_IVLFP_CHECK(A1:H7,"min")',
  ]);
  expect(model.values.slice(-6).map((row) => row.slice(0, 2))).toEqual(JSON.parse(first.stdout));
  expect(report.name).toBe("Report");
  expect(ivlfp("solve", out, "--goal", "min", "--json").stdout).toBe(first.stdout);

  const again = ivlfp("solve", CSV, "--out", out);
  expect([again.status, again.stderr]).toEqual([1, expect.stringContaining("never replaces")]);
  expect(fs.readFileSync(out)).toEqual(bytes);
});
