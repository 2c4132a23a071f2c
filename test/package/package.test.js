// Tests the package as `npm pack` makes it, unpacked outside the checkout.
const { execSync, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { bin, dependencies, name } = require("../../package.json");
const { ROOT } = require("../../scripts/paths");
const { serve, useFolders } = require("../cli/command");
const { CALLS, endless, furniture, FURNITURE_SOLVED } = require("../worker/tables");

const project = useFolders()();
const installed = path.join(project, "node_modules", name);
const TABLE = JSON.stringify(furniture());

/** The files that npm would pack. It is asked among empty copies, as it would build and compress. */
function copyPackedFiles() {
  const copy = path.join(project, "source");
  const { scripts, ...fields } = require("../../package.json");
  expect(scripts.prepare).toBe("node scripts/set-up.js");
  for (const folder of ["dist", "examples"]) {
    const filter = (from, to) => {
      if (fs.statSync(from).isDirectory()) return true;
      fs.writeFileSync(to, "");
      return false;
    };
    fs.cpSync(path.join(ROOT, folder), path.join(copy, folder), { recursive: true, filter });
  }
  fs.writeFileSync(path.join(copy, "package.json"), JSON.stringify(fields));
  const listing = JSON.parse(execSync("npm pack --dry-run --json", { cwd: copy, stdio: "pipe" }));
  for (const file of Object.values(listing)[0].files) {
    fs.cpSync(path.join(ROOT, file.path), path.join(installed, file.path));
  }
}

beforeAll(() => {
  copyPackedFiles();
  for (const dependency of Object.keys(dependencies)) {
    const [from, to] = [ROOT, project].map((base) => path.join(base, "node_modules", dependency));
    fs.cpSync(from, to, { recursive: true });
  }
});

/** Runs Node in the project, which must end by itself, and gives what it printed. */
function node(...args) {
  const options = { cwd: project, encoding: "utf8", timeout: 100_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  expect({ status, output: status === 0 ? "" : stdout + stderr }).toEqual({
    status: 0,
    output: "",
  });
  return stdout;
}

/** The value of an async function's body, with the package as `ivlfp`. */
function evaluate(body, flags = []) {
  const print = "(value) => { console.log(JSON.stringify(value)); }";
  const script = `const ivlfp = require("ivlfp"); (async () => { ${body} })().then(${print});`;
  fs.writeFileSync(path.join(project, "script.cjs"), script);
  return JSON.parse(node(...flags, "script.cjs"));
}

test("it exports the functions and nothing else, and each answers", () => {
  const firstRows = evaluate(`
    const calls = ${JSON.stringify(Object.entries(CALLS).map(([f, [args]]) => [f, args]))};
    const rows = {};
    for (const f of Object.keys(ivlfp)) rows[f] = (await ivlfp[f](...new Map(calls).get(f)))[0];
    return rows;`);
  const expected = Object.entries(CALLS).map(([f, [, firstRow]]) => [f, firstRow]);
  expect(firstRows).toEqual(Object.fromEntries(expected));
});

test("the example in the docs, which uses import, prints what they say", () => {
  const docs = fs.readFileSync(path.join(ROOT, "docs/package.md"), "utf8");
  const [, code, output] = docs.match(/```js\n(.*?)```\s*```text\n(.*?)```/s);
  expect(node("--input-type=module", "--eval", code)).toBe(output);
});

test("a failure, even of the arguments' types, rejects with an Error that has its kind", () => {
  const errors = evaluate(`
    const calls = [
      ivlfp.solve(${JSON.stringify(furniture({ material: -1 }))}),
      ivlfp.solve(${TABLE}, "max", 2),
      ivlfp.solve(${TABLE}, {}),
      ivlfp.solve(),
      ivlfp.solve([[1], 2]),
      ivlfp.add([[{ code: "#DIV/0!" }]], 1),
      ivlfp.solve(new Array(5001).fill(new Array(1000))),
    ];
    return (await Promise.allSettled(calls)).map(({ reason }) => reason instanceof Error && reason.kind);`);
  expect(errors).toEqual(["infeasible", ...new Array(5).fill("input"), "too-large"]);
});

test("a flat array is a row, and a single value is a cell", () => {
  expect(evaluate(`return ivlfp.add([1, 2], 10);`)).toEqual([[11, 12]]);
});

test("without WebAssembly it gives the same answer", () => {
  const body = `return [typeof WebAssembly, await ivlfp.solve(${TABLE})];`;
  expect(evaluate(body, ["--jitless"])).toEqual(["undefined", FURNITURE_SOLVED]);
});

test("a slow call holds up neither the event loop nor a quick call", () => {
  const body = `
    const slow = ivlfp.solve(${JSON.stringify(endless())}).then(() => "slow", () => "slow");
    const first = await Promise.race([slow, ivlfp.solve(${TABLE})]);
    process.stdout.write(JSON.stringify(first), () => process.exit());
    await slow;`;
  expect(evaluate(body)).toEqual(FURNITURE_SOLVED);
});

test("its types hold from both import and require", () => {
  const source = `
    import { solve, type Cells, type IvlfpError } from "ivlfp";
    export const cells: Promise<Cells> = solve([["Maximize", 1, null, { code: "#N/A" }]], "max");
    export const isInfeasible = (error: IvlfpError) => error.kind === "infeasible";
    // @ts-expect-error
    solve([[1]], "most");`;
  const files = ["use.mts", "use.cts"];
  for (const file of files) fs.writeFileSync(path.join(project, file), source);
  const flags = [
    "--noEmit",
    "--strict",
    "--skipDefaultLibCheck",
    "--module",
    "nodenext",
    "--lib",
    "es2020",
  ];
  expect(node(require.resolve("typescript/bin/tsc"), ...flags, ...files)).toBe("");
});

test("its command solves a file and serves the playground", async () => {
  const cli = path.join(installed, bin.ivlfp);
  expect(fs.readFileSync(cli, "utf8")).toMatch(/^#!\/usr\/bin\/env node\n/);
  fs.writeFileSync(path.join(project, "model.csv"), furniture().join("\n"));
  expect(JSON.parse(node(cli, "solve", "model.csv", "--json"))).toEqual(FURNITURE_SOLVED);
  const server = await serve([], cli);
  const page = await fetch(server.url)
    .then((response) => response.text())
    .finally(server.stop);
  expect(page).toContain("<script");
});
