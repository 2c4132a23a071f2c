const path = require("node:path");
const { ivlfp, useFolders } = require("../cli/command");
const { furniture, FURNITURE_SOLVED } = require("../worker/tables");
const { openAddIn } = require("./excel-stand-in");
const { useBrowser } = require("./harness");
const { Playground } = require("./playground-page");

const SUB_PATH = "tools/ivlfp/";
const site = useFolders()();
const session = useBrowser({ site });

beforeAll(() => {
  const args = ["--url", `https://example.org/${SUB_PATH}`, "--out", path.join(site, SUB_PATH)];
  expect(ivlfp("site", ...args).status).toBe(0);
});

function recordStatuses(page, statuses) {
  page.context().on("response", (response) => {
    if (response.url().startsWith(session.url)) statuses.set(response.url(), response.status());
  });
}

function expectAllFound(statuses) {
  expect([...statuses].filter(([, status]) => status !== 200)).toEqual([]);
  expect([...statuses.keys()]).toContainEqual(expect.stringMatching(/\.wasm$/));
}

test("the add-in works under a sub-path", async () => {
  const statuses = new Map();
  const excel = await openAddIn(session, {
    url: `${session.url}${SUB_PATH}taskpane.html`,
    beforeLoad: (page) => recordStatuses(page, statuses),
  });
  expect(await excel.call("SOLVE", [furniture(), null, null])).toEqual({ cells: FURNITURE_SOLVED });
  expectAllFound(statuses);
});

test("so does the playground, and where the browser stores nothing it says so", async () => {
  const statuses = new Map();
  const page = await session.newPage();
  recordStatuses(page, statuses);
  await page.addInitScript(() => Object.defineProperty(window, "indexedDB", { value: null }));
  const playground = await new Playground(page).visit(session.url + SUB_PATH);
  await playground.notices.getByText("does not let the playground save").waitFor();
  await playground.expectValues("A9:B14", FURNITURE_SOLVED);
  await page.getByText("30 Chairs").first().waitFor();
  expectAllFound(statuses);
});
