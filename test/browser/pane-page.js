const { parseAddress } = require("../../src/grid/address");
const { MemoryBook } = require("../taskpane/memory-book");
const { openAddIn } = require("./excel-stand-in");
const { ExcelModel } = require("./pane-excel-model");
const { eventually, Playground } = require("./playground-page");

const EVENT_CATEGORY = 65536;
const EVENT = { changed: 10, selection: 14, visibility: 65539 };
const SECTION_OF = {
  case: "why",
  likely: "likely",
  drivers: "likely",
  ranges: "firm",
  limits: "limits",
  "what-if": "what-if",
  "trade-off": "others",
  bigger: "others",
  "next-best": "others",
  region: "others",
};

/** The pane as a user works it, in the playground or in the add-in's page. */
class Pane {
  constructor(page) {
    this.page = page;
    this.root = page.locator(".ivlfp-pane");
  }

  button(name) {
    return this.root.getByRole("button", { name, exact: true });
  }

  /** Clicks a button by its first line. */
  choose(title) {
    return this.root.getByRole("button", { name: new RegExp(`^${title}`) }).click();
  }

  /** Waits until the pane is at rest and has each of the texts. */
  shows(...texts) {
    return eventually(async () => {
      const text = await this.root.evaluate((root) =>
        root.querySelector('[aria-busy="true"]') ? "(busy)" : root.innerText.replace(/\s+/g, " "),
      );
      expect(text).not.toBe("(busy)");
      for (const expected of texts) expect(text).toMatch(expected);
    });
  }

  /** Shows a view by its id, and gives its locator. */
  async open(view) {
    const section = this.root.locator(`[data-section="${SECTION_OF[view]}"]`);
    const header = section.locator("> h3 > button");
    if ((await header.getAttribute("aria-expanded")) === "false") await header.click();
    await section.locator("[data-view]").waitFor();
    const tab = section.locator(`[data-tab="${view}"][aria-selected="false"]`);
    if ((await tab.count()) > 0) await tab.click();
    const content = section.locator(`[data-view="${view}"]`);
    await content.waitFor();
    return content;
  }

  /** Waits for the view's work to end, and gives its text. */
  async read(view) {
    const content = await this.open(view);
    await this.shows();
    return (await content.innerText()).replace(/\s+/g, " ");
  }

  /** Waits until the view has each of the texts. */
  showsIn(view, ...texts) {
    return eventually(async () => {
      const text = await this.read(view);
      for (const expected of texts) expect(text).toMatch(expected);
    });
  }

  /** On the screen "Your table, as read". */
  async setRole(name, title) {
    await this.root.getByLabel(`Role of ${name}`, { exact: true }).selectOption({ label: title });
    await this.shows(`${name} is now “${title}”`);
  }

  async closeEverySection() {
    const open = this.root.locator('.section [aria-expanded="true"]');
    while ((await open.count()) > 0) await open.first().click();
  }

  async openEverySection() {
    await this.root.locator(".section").first().waitFor();
    const closed = this.root.locator('.section [aria-expanded="false"]');
    while ((await closed.count()) > 0) await closed.first().click();
  }

  async example(name) {
    await this.button("Start").click();
    await this.choose(name);
    await this.shows(new RegExp(`${name}( \\(\\d\\))?'?!A`), "Proven optimal");
  }
}

/** The playground, with the pane showing example 4.3. */
async function openPane(session, options) {
  const grid = await Playground.open(session, options);
  const pane = new Pane(grid.page);
  await pane.shows("Make 30 Chairs and no Tables.");
  return { grid, pane };
}

function bookOf(contents, at) {
  const book = new MemoryBook(contents);
  if (at) book.selected = parseAddress(at);
  return book;
}

/** The add-in's page, 320 pixels wide, under the real office.js. */
async function openInExcel(session, contents, { at, prepare, ...options } = {}) {
  const model = new ExcelModel(bookOf(contents, at));
  prepare?.(model);
  const viewport = { width: 320, height: 640 };
  const excel = await openAddIn(session, { answerBatch: model.answerBatch, viewport, ...options });
  const tell = (event) => excel.send(EVENT_CATEGORY, EVENT[event], "Workbook", {});
  return {
    book: model.book,
    model,
    tell,
    excel,
    pane: new Pane(excel.page),
    select(address) {
      model.book.selected = parseAddress(address);
      return tell("selection");
    },
    edit(address, value) {
      model.book.put(address, [[value]]);
      return tell("changed");
    },
    setVisible: (isVisible) =>
      excel.send(EVENT_CATEGORY, EVENT.visibility, "", {
        visibility: isVisible ? "Visible" : "Hidden",
      }),
  };
}

/**
 * One page for the tests of a file that need nothing special of Excel's start. Gives a function
 * like `openInExcel`, which puts another workbook under the page.
 */
function shareExcel(session) {
  let shared;
  beforeAll(async () => (shared = await openInExcel(session, { "Blank!A1": [] })));
  return async (contents, { at, prepare } = {}) => {
    const { model, pane, tell } = shared;
    // By way of an empty workbook, so that no test can pass on the answer of the one before.
    model.replace(bookOf({ "Blank!A1": [] }));
    await tell("changed");
    await pane.shows("Find the plan with the best ratio");
    model.replace(bookOf(contents, at));
    prepare?.(model);
    await tell("changed");
    return { ...shared, book: model.book };
  };
}

/** So many products that share ten resources, from a fixed seed. */
function manyProducts(count) {
  let seed = 1;
  const random = (most) => 1 + ((seed = (seed * 48_271) % 2_147_483_647) % most);
  const resources = (cell) => Array.from({ length: 10 }, (_, index) => cell(index + 1));
  const _ = null;
  const product = (_, index) => [
    ...[`Product ${index + 1}`, random(9), 9 + random(9), random(4), 4 + random(4)],
    ...[...resources(() => random(9)), 5],
  ];
  return [
    [
      "Maximize",
      "Profit low",
      "Profit high",
      "Cost low",
      "Cost high",
      ...resources((n) => `Resource ${n}`),
      "Max",
    ],
    ...Array.from({ length: count }, product),
    ["Fixed", 0, 0, 90_000, 100_000, ...resources(() => _), _],
    ["Relation", _, _, _, _, ...resources(() => "<="), _],
    ["Limit", _, _, _, _, ...resources(() => 5 * count), _],
  ];
}

module.exports = { manyProducts, openInExcel, openPane, Pane, shareExcel };
