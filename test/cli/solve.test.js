const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { CLI, ROOT } = require("../../scripts/paths");
const { ivlfp, useFolders } = require("./command");

const newFolder = useFolders();
const CSV = path.join(ROOT, "examples/chairs.csv");
const CHAIRS = fs.readFileSync(CSV, "utf8");

function fileWith(text) {
  const file = path.join(newFolder(), "my model.csv");
  fs.writeFileSync(file, text);
  return file;
}

const page = fs.readFileSync(path.join(ROOT, "docs/command-line.md"), "utf8");
const sessions = [...page.matchAll(/```console\n\$ ivlfp (.*)\n([^`]*)```/g)];

test.each(sessions.map((match) => match.slice(1)))(
  "ivlfp %s prints what the docs show",
  (command, shown) => {
    const { stdout, stderr } = spawnSync(process.execPath, [CLI, ...command.split(" ")], {
      cwd: ROOT,
      encoding: "utf8",
    });
    expect(stdout + stderr).toBe(shown);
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
