const fs = require("node:fs");
const path = require("node:path");
const { ROOT } = require("../scripts/paths");

const SOURCE = path.join(ROOT, "src");
const modules = fs
  .readdirSync(SOURCE, { recursive: true })
  .map((file) => file.replaceAll(path.sep, "/"))
  .filter((file) => /\.tsx?$/.test(file));

function importsOf(file) {
  const text = fs.readFileSync(path.join(SOURCE, file), "utf8");
  return [...text.matchAll(/(?:from |import\(?\s*)"(\.[^"]*)"/g)].flatMap(([, target]) => {
    const base = path.posix.join(file, "..", target);
    return [".ts", ".tsx", "/index.ts"].map((end) => base + end).filter((f) => modules.includes(f));
  });
}

test("no import goes in a circle, not even one of types", () => {
  const [circles, finished] = [[], new Set()];
  function visit(file, trail) {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" > "));
    else if (!finished.has(file)) {
      for (const next of importsOf(file)) visit(next, [...trail, file]);
      finished.add(file);
    }
  }
  for (const file of modules) visit(file, []);
  expect(importsOf("solver/solve.ts")).not.toEqual([]);
  expect(circles).toEqual([]);
});

describe("the architecture page", () => {
  const page = fs.readFileSync(path.join(ROOT, "docs/contributing/architecture.md"), "utf8");
  const named = [...page.matchAll(/`src\/([^`]+)`/g)].map(([, name]) => name);

  test("names only what exists", () => {
    expect(named.filter((name) => !fs.existsSync(path.join(SOURCE, name)))).toEqual([]);
  });

  test("names every folder of the layers that do the work", () => {
    const folders = modules.map((file) => path.posix.dirname(file));
    const wanted = folders.map((f) =>
      /^(table|reduce|solver|formula)\//.test(f) ? f : f.split("/")[0],
    );
    expect([...new Set(wanted)].filter((folder) => !named.includes(folder))).toEqual([]);
  });
});
