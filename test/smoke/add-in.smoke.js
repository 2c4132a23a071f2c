// npm run test:browsers. The add-in under the real office.js, in the engines that are not Chromium.
const { openAddIn } = require("../browser/excel-stand-in");
const { ExcelModel } = require("../browser/pane-excel-model");
const { eventually } = require("../browser/playground-page");
const { MemoryBook } = require("../taskpane/memory-book");
const { furniture, FURNITURE_SOLVED } = require("../worker/tables");
const LAUNCHERS = require("./launchers");
const { RemotePage } = require("./remote-page");

/** Runs in the page: opens the next closed section, and tells what the pane shows. */
function openNextSection() {
  const closed = document.querySelector('.section [aria-expanded="false"]');
  closed?.click();
  return {
    isAtRest: !closed && !document.querySelector('[aria-busy="true"]'),
    text: document.querySelector(".ivlfp-pane")?.innerText,
    errors: [...document.querySelectorAll(".callout.error")].map((notice) => notice.innerText),
    sections: [...document.querySelectorAll(".section-body")].map((body) => body.innerText.trim()),
  };
}

describe.each(Object.keys(LAUNCHERS))("%s", (browser) => {
  let page, excel;
  beforeAll(async () => {
    page = await RemotePage.open(LAUNCHERS[browser]);
    const book = new MemoryBook({ "Plan!A1": furniture(), "Plan!A8:B13": "=IVLFP.SOLVE(A1:G6)" });
    const { answerBatch } = new ExcelModel(book);
    excel = await openAddIn({ url: page.url, newPage: () => page }, { answerBatch });
  });
  afterEach(() => expect(page.uncaught).toEqual([]));
  afterAll(() => page.close());

  test("SOLVE answers, on the WebAssembly engine", async () => {
    const { cells } = await excel.call("SOLVE", [furniture(), null, null]);
    expect(cells).toEqual(FURNITURE_SOLVED);
    const explained = await excel.call("EXPLAIN", [furniture(), null, null]);
    expect(explained.cells[0][0]).toMatch("Make 30 Chairs");
    expect(page.requested).toContainEqual(expect.stringMatching(/\.wasm$/));
  });

  test("the pane shows the answer, and each of its sections", () =>
    eventually(async () => {
      const { isAtRest, text, errors, sections } = await page.evaluate(openNextSection);
      expect(text).toMatch("Make 30 Chairs and no Tables.");
      expect({ isAtRest, errors }).toEqual({ isAtRest: true, errors: [] });
      expect(sections.length).toBeGreaterThan(3);
      expect(sections).not.toContain("");
    }));
});
