// Holds the manifest, functions.json and the built files against each other.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");
const { gzipSync } = require("node:zlib");
const { parseStringPromise } = require("xml2js");
const { version } = require("../../package.json");
const { ROOT, SITE } = require("../../scripts/paths");

const BASE = "https://localhost:3000/";
const read = (name) => fs.readFileSync(path.join(SITE, name));
const metadata = JSON.parse(read("functions.json"));

let root;
let elements;
const named = (name) => elements.filter((element) => element["#name"] === name);
const childNames = (element) => element.$$.map((child) => child["#name"]);
const valueOf = (id) => elements.find((element) => element.$?.id === id)?.$.DefaultValue;
const flatten = (element) => [element, ...(element.$$ ?? []).flatMap(flatten)];

beforeAll(async () => {
  const options = { explicitChildren: true, preserveChildrenOrder: true };
  root = (await parseStringPromise(read("manifest.xml"), options)).OfficeApp;
  elements = flatten(root);
});

describe("the manifest", () => {
  test("keeps the identity that workbooks refer to", () => {
    expect(named("Id")[0]._).toBe("8290cc6f-1c9d-4525-82df-0b317b0f76d8");
    expect(valueOf(named("Namespace")[0].$.resid)).toBe("IVLFP");
  });

  test("has the package's version, so that Excel refreshes its cache with each release", () => {
    expect(named("Version")[0]._).toBe(`${version}.0`);
  });

  test("is read by Microsoft's own tool", () => {
    const tool = require.resolve("office-addin-manifest/cli.js");
    const info = execFileSync(process.execPath, [tool, "info", "manifest.xml"], { cwd: ROOT });
    for (const fact of ["TaskPaneApp", "Workbook", "ReadWriteDocument"]) {
      expect(String(info)).toContain(fact);
    }
  });

  test("has its elements in the order that the schema demands", () => {
    expect(childNames(root).join(" ")).toBe(
      "Id Version ProviderName DefaultLocale DisplayName Description IconUrl " +
        "HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions " +
        "VersionOverrides",
    );
    const orders = [named("VersionOverrides")[0], named("Host")[1], named("ExtensionPoint")[0]];
    expect(orders.map(childNames)).toEqual([
      ["Hosts", "Resources"],
      ["Runtimes", "AllFormFactors", "DesktopFormFactor"],
      ["Script", "Page", "Metadata", "Namespace"],
    ]);
  });

  test("uses one long-lived page for the functions, the pane and the ribbon", () => {
    const [runtime] = named("Runtime");
    const users = [named("Page")[0].$$[0], named("FunctionFile")[0], named("Action")[0].$$[0]];
    for (const user of users) expect(user.$.resid).toBe(runtime.$.resid);
    expect(runtime.$.lifetime).toBe("long");
    expect(named("Set").map((set) => set.$.Name)).toContain("SharedRuntime");
  });

  test("defines exactly the resources that it uses, within Excel's limits", () => {
    const used = new Set(elements.map((element) => element.$?.resid).filter(Boolean));
    const limits = {
      "bt:Images": 2048,
      "bt:Urls": 2048,
      "bt:ShortStrings": 125,
      "bt:LongStrings": 250,
    };
    const defined = Object.entries(limits).flatMap(([group, limit]) =>
      named(group)[0].$$.map(({ $ }) => {
        expect($.id.length).toBeLessThanOrEqual(32);
        expect($.DefaultValue.length).toBeLessThanOrEqual(limit);
        return $.id;
      }),
    );
    expect(defined.sort()).toEqual([...used].sort());
  });

  test("points only at files that the build makes", () => {
    const urls = elements.map((e) => e.$?.DefaultValue).filter((value) => /^http/.test(value));
    expect(urls).toContain(`${BASE}functions.json`);
    for (const url of urls) expect(read(url.replace(BASE, "")).length).toBeGreaterThan(0);
  });

  test("has icons of the sizes that it claims", () => {
    const icons = [
      [32, named("IconUrl")[0].$.DefaultValue],
      [64, named("HighResolutionIconUrl")[0].$.DefaultValue],
      ...named("Icon").flatMap(({ $$ }) => $$.map(({ $ }) => [Number($.size), valueOf($.resid)])),
    ];
    for (const [size, url] of icons) {
      const png = read(url.replace(BASE, ""));
      const header = [png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)];
      expect(header).toEqual(["PNG", size, size]);
    }
  });
});

describe("functions.json", () => {
  test("keeps the signatures that workbooks rely on", () => {
    const show = ({ name, optional, dimensionality }) =>
      `${name}${optional ? "?" : ""}${dimensionality === "matrix" ? "[][]" : ""}`;
    expect(metadata.functions.map((f) => `${f.id}(${f.parameters.map(show).join(", ")})`)).toEqual([
      "SOLVE(model[][], goal?, caution?)",
      "CHECK(model[][], goal?)",
      "EVALUATE(model[][], plan[][], goal?)",
      "CONVERT(model[][], goal?, caution?)",
      "FRONTIER(model[][], points?, goal?)",
      "SWEEP(model[][], row, column, values[][], goal?, caution?)",
      "LIMITS(model[][], goal?, caution?)",
      "DRIVERS(model[][], goal?, caution?)",
      "RANGES(model[][], goal?, caution?)",
      "ALTERNATIVES(model[][], count?, goal?, caution?)",
      "SIMULATE(model[][], target?, goal?, caution?)",
      "TOTALS(model[][], goal?, caution?)",
      "SCALE(model[][], points?, goal?, caution?)",
      "EXPLAIN(model[][], goal?, caution?)",
      ...["ADD", "SUB", "MUL", "DIV", "COMPARE"].map((id) => `${id}(a[][], b[][])`),
    ]);
  });

  test("lets error cells through to the functions", () => {
    expect(metadata.allowErrorForDataTypeAny).toBe(true);
  });

  test.each(metadata.functions)("$id spills, can be cancelled, and has help", (f) => {
    expect(f.name).toBe(f.id);
    expect(f.result.dimensionality).toBe("matrix");
    expect(f.options).toEqual({ cancelable: true, requiresParameterAddresses: true });
    for (const parameter of f.parameters) expect(parameter.type).toBe("any");
    for (const { description } of [f, ...f.parameters]) expect(description).toMatch(/^\S.{20,}\.$/);
    const [page, anchor] = f.helpUrl.replace(BASE, "").split("#");
    expect(String(read(page))).toContain(` id="${anchor}">`);
  });
});

describe("the built files", () => {
  test("the start-up script registers exactly the functions that are declared", () => {
    const ids = [];
    const currentScript = { tagName: "script", src: `${BASE}functions.js` };
    const page = { document: { currentScript, baseURI: BASE } };
    const CustomFunctions = { associate: (id) => ids.push(id) };
    vm.runInNewContext(String(read("functions.js")), { ...page, self: page, CustomFunctions });
    expect(ids.sort()).toEqual(metadata.functions.map((f) => f.id).sort());
  });

  test("the start-up script is under 50 kB gzipped", () => {
    expect(gzipSync(read("functions.js")).length).toBeLessThan(50_000);
  });

  test("the add-in's page loads office.js from Microsoft, then the functions, then the pane", () => {
    const scripts = [...String(read("taskpane.html")).matchAll(/<script[^>]* src="([^"]+)"/g)];
    expect(scripts.map(([, source]) => source)).toEqual([
      "https://appsforoffice.microsoft.com/lib/1/hosted/office.js",
      expect.stringMatching(/^functions\.js\?\w+$/),
      expect.stringMatching(/^addin\/taskpane\.\w+\.js$/),
    ]);
  });

  test("every link within the site leads somewhere", () => {
    const broken = [];
    for (const page of fs.readdirSync(SITE).filter((name) => name.endsWith(".html"))) {
      for (const [, link] of String(read(page)).matchAll(/<\w+ [^>]*?(?:href|src)="([^"]+)"/g)) {
        if (/^(https?|data):/.test(link)) continue;
        const { pathname, hash } = new URL(link, `${BASE}sub/${page}`);
        const file = path.join(SITE, pathname.replace("/sub/", "") || "index.html");
        const found = pathname.startsWith("/sub/") && fs.existsSync(file);
        if (!found || (hash && !fs.readFileSync(file, "utf8").includes(`id="${hash.slice(1)}"`))) {
          broken.push(`${page}: ${link}`);
        }
      }
    }
    expect(broken).toEqual([]);
  });

  test.each([
    ["addin", ["highs", "javascript-lp-solver", "preact"]],
    ["playground", ["@univerjs/core", "react", "highs"]],
  ])("the %s comes with the licences of what it bundles", (part, packages) => {
    const notices = String(read(`${part}/licenses.txt`));
    for (const name of packages) expect(notices).toMatch(RegExp(`^${name} \\d`, "m"));
    expect(notices).toContain("Permission is hereby granted");
  });
});
