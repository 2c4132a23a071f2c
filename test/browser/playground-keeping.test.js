// What must survive: the user's work across a reload, and a model in a link.
const { gzipSync } = require("node:zlib");
const { readFile } = require("../../src/files/read-file");
const { encodeShareLink } = require("../../src/grid/share-link");
const { furniture, FURNITURE_SOLVED } = require("../worker/tables");
const { useBrowser } = require("./harness");
const { eventually, Playground, storedRecord } = require("./playground-page");

// Browsers and mail hold these. Never change them; add one for each new version.
const SAVED_VERSION_1 = require("./playground-saved-v1.json");
const LINK_VERSION_1 =
  "#model=1.H4sIAAAAAAACA22PTwvCMAzFv4rkHGV_nMrQ08CTAxFvY4fq6hboVug6LIrf3XQo8-Chj-T9XtvkCbWhCtKigFw4aukhAeFo9I3sTOn71DRUN9xluv-CsfzYubDSkFC-JAclFpA1gkwPGGOCwSLBCEOch56cxUVJJiEu-USciLy9JycrwDWGHqywG5QaxcOTVMKS7mCyfwS2O_6ZxUcPvIb9n4sDTMoSodY8agqtcHztKobx5TRYbF5v8yDmzBEBAAA";

const session = useBrowser();
const PHONE = { width: 390, height: 720 };
const EXAMPLES = ["Example 4.1", "Example 4.2", "Example 4.3"];

// The tests follow one another on one page, as each reload is slow.
let playground;
const requests = [];
const sheetNames = () => playground.workbook("sheetNames");
const theme = () => playground.page.locator("html").getAttribute("data-theme");

beforeAll(async () => {
  const page = await session.newPage({ colorScheme: "dark", hasTouch: true, viewport: PHONE });
  page.context().on("request", (request) => requests.push(request));
  playground = await new Playground(page).visit(session.url + LINK_VERSION_1);
});

test("a link of version 1 opens with its goal and caution, and reaches no server", async () => {
  expect(await playground.formula("A9")).toBe('=IVLFP.SOLVE(A1:H7,"max",0.8)');
  await playground.expectValues("'Shared model'!A9:B14", FURNITURE_SOLVED);
  await playground.pane.getByText("Make 30 Chairs and no Tables.").waitFor();
  const sent = requests.map((request) => `${request.method()} ${new URL(request.url()).search}`);
  expect(new Set(sent)).toEqual(new Set(["GET "]));
});

test("a phone shows the link's answer in full, and then a sheet that scrolls under a finger", async () => {
  const { page, pane } = playground;
  expect((await pane.boundingBox()).height).toBeGreaterThan(500);
  await page.getByRole("button", { name: "Sheet", exact: true }).tap();
  await pane.waitFor({ state: "hidden" });

  const input = await page.context().newCDPSession(page);
  /** Each step has the x of each finger. */
  async function touch(...steps) {
    for (const [index, fingers] of [...steps, []].entries()) {
      const type = index === 0 ? "touchStart" : fingers.length > 0 ? "touchMove" : "touchEnd";
      const touchPoints = fingers.map((x) => ({ x, y: 400 }));
      await input.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
  }
  const ofSheet = (method) =>
    page.evaluate((name) => window.playground.api.getActiveSheet().worksheet[name](), method);
  const selection = () => playground.workbook("selection");
  const before = await selection();
  await touch([350], [250], [100]);
  await eventually(async () =>
    expect((await ofSheet("getScrollState")).sheetViewStartColumn).toBeGreaterThan(0),
  );
  await touch([150, 250], [100, 300]);
  await eventually(async () => expect(await ofSheet("getZoom")).toBeCloseTo(2 * 0.75));
  expect(await selection()).toEqual(before);
  await touch([300]);
  await eventually(async () => expect(await selection()).not.toEqual(before));
  await page.setViewportSize({ width: 1280, height: 720 });
});

test("a reload keeps an edit and the chosen theme, and does not add the link's sheet again", async () => {
  await eventually(() => expect(playground.page.url()).toBe(session.url));
  expect(await theme()).toBe("dark");
  await playground.press("Dark theme");
  await playground.type("'Example 4.3'!F6", 44);
  await playground.saved();
  await playground.press("Start afresh");
  await playground.press("Keep my work");

  await playground.reload();
  expect(await theme()).toBe("light");
  expect(await sheetNames()).toEqual([...EXAMPLES, "Shared model"]);
  await playground.expectValues("B13", [[44]]);
  await playground.select("B13");
  await playground.pane.getByText("Make 44 Chairs").waitFor();
});

test("another link goes beside the first", async () => {
  const model = { grid: furniture({ material: 48 }), goal: null, caution: null };
  await playground.page.goto(encodeShareLink(session.url, model));
  await playground.notices.getByText("Shared model (2)").waitFor();
  await playground.expectValues("'Shared model (2)'!B13", [[48]]);
  await playground.expectValues("'Shared model'!B13", [[30]]);
});

test.each([
  ["is damaged", LINK_VERSION_1.slice(0, -20)],
  ["too large to open", `#model=1.${gzipSync(" ".repeat(20_000_000)).toString("base64url")}`],
  ["newer version", LINK_VERSION_1.replace("=1.", "=2.")],
])("a link that cannot open says %j, and adds nothing", async (cause, fragment) => {
  const before = await sheetNames();
  await playground.page.goto(session.url + fragment);
  await playground.notices.getByRole("alert").getByText(cause).waitFor();
  expect(await sheetNames()).toEqual(before);
});

test("the work is deleted once the user agrees to start afresh", async () => {
  await playground.press("Start afresh");
  const reloaded = playground.page.waitForEvent("load");
  await playground.press("Delete and start afresh");
  await reloaded;
  await playground.started();
  expect(await sheetNames()).toEqual(EXAMPLES);
  await playground.expectValues("A9:B14", FURNITURE_SOLVED);
});

test("saved work of version 1 opens whole, and a second tab does not overwrite it", async () => {
  await storedRecord(playground, SAVED_VERSION_1);
  const second = await new Playground(await playground.page.context().newPage()).visit(session.url);
  expect(await second.workbook("sheetNames")).toEqual(["Example 4.3", "Report"]);
  await second.expectValues("A12:D12", [["Stühle", 42, null, 84]]);
  const [, report] = readFile((await second.saveFile()).bytes, "saved.xlsx").sheets;
  expect(report.charts.map(({ title }) => title)).toEqual(["Profit / Cost", "Plan"]);

  await second.write("F6", 46);
  await second.saved();
  const record = await storedRecord(second);
  await second.page.close();
  await playground.notices.getByText("Another tab has changed").waitFor();
  await playground.write("F6", 47);
  await playground.expectValues("B13", [[47]]);
  expect(await storedRecord(playground)).toEqual(record);
});

test("saved work of a later version, or damaged, is left as it is", async () => {
  playground.page.on("dialog", (leaving) => leaving.accept());
  for (const [change, cause] of [
    [{ version: 999 }, "from a newer version"],
    [{ workbook: SAVED_VERSION_1.workbook.slice(0, 500) }, "is damaged"],
  ]) {
    const record = await storedRecord(playground, { ...SAVED_VERSION_1, ...change });
    await playground.reload();
    await playground.notices.getByText(cause).waitFor();
    await playground.write("F6", 45);
    await playground.expectValues("B13", [[45]]);
    expect(await storedRecord(playground)).toEqual(record);
  }
  await playground.press("Replace it");
  await playground.saved();
  expect((await storedRecord(playground)).revision).not.toBe(SAVED_VERSION_1.revision);
});
