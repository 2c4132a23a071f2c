const { buffer } = require("node:stream/consumers");
const { parseAddress } = require("../../src/grid/address");

const WAIT_MS = 60_000;

/** Runs the assertions until they pass, and throws their last failure if they never do. */
async function eventually(assertions) {
  const deadline = Date.now() + WAIT_MS;
  for (let pause = 25; ; pause = Math.min(1.5 * pause, 250)) {
    try {
      return await assertions();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }
}

/**
 * The playground as a user works it. Input goes through the keyboard; cells, which are drawn on a
 * canvas, are read through the page's `Workbook`. An address without a sheet is on the active one.
 */
class Playground {
  /** Opens a page with storage of its own, from `useBrowser()`'s session. */
  static async open(session, { url = session.url, ...contextOptions } = {}) {
    const page = await session.newPage({
      viewport: { width: 1280, height: 720 },
      ...contextOptions,
    });
    return new Playground(page).visit(url);
  }

  constructor(page) {
    this.page = page;
    this.pane = page.locator("#pane");
    this.notices = page.locator("#notices");
    this.cellMessage = page.locator("#cell-message");
  }

  async visit(url) {
    await this.page.goto(url);
    return this.started();
  }

  async reload() {
    await this.page.reload();
    return this.started();
  }

  async started() {
    await this.page.locator("#loading").waitFor({ state: "detached" });
    return this;
  }

  /** Calls a method of the page's `Workbook`, as the pane does. */
  workbook(method, ...args) {
    return this.page.evaluate(
      ([method, args]) => window.playground.workbook[method](...args),
      [method, args],
    );
  }

  async area(address) {
    const area = parseAddress(address);
    return { ...area, sheet: area.sheet ?? (await this.workbook("selection")).active.sheet };
  }

  /** Rows of values. An empty cell is null and an error is `{ code }`. */
  async values(address) {
    return this.workbook("values", await this.area(address));
  }

  /** Waits until the cells equal `expected`, which may hold Jest's asymmetric matchers. */
  expectValues(address, expected) {
    return eventually(async () => expect(await this.values(address)).toEqual(expected));
  }

  async formula(address) {
    const { sheet, row, column } = await this.area(address);
    const formulas = await this.workbook("formulas", sheet, /=/);
    return formulas.find((found) => found.row === row && found.column === column)?.formula ?? null;
  }

  async showSheet(name) {
    await this.page.locator("#grid").getByRole("tab", { name, exact: true }).click();
    await eventually(async () => expect((await this.area("A1")).sheet).toBe(name));
  }

  /** Selects cells and gives the grid the keys, as a click on them does. */
  async select(address) {
    await this.page.evaluate(
      async (area) => {
        await window.playground.workbook.select(area);
        document.querySelector("[data-range-selector] > canvas").focus();
      },
      await this.area(address),
    );
    await eventually(async () => {
      const isOnGrid = () => document.activeElement.isContentEditable;
      expect(await this.page.evaluate(isOnGrid)).toBe(true);
    });
  }

  /** Types into a cell and presses Enter; "" deletes what is there. */
  async type(address, text) {
    const { keyboard } = this.page;
    await this.select(address);
    if (text === "") return keyboard.press("Delete");
    // The grid lays out its editor again for each key, so the rest goes in as one.
    const [first, rest] = [String(text).slice(0, 1), String(text).slice(1)];
    await keyboard.type(first);
    if (rest) await keyboard.insertText(rest);
    await keyboard.press("Enter");
  }

  /** Sets a cell as the pane would, which is quicker than typing. */
  async write(address, entry) {
    await this.workbook("write", [{ at: await this.area(address), entries: [[entry]] }]);
  }

  /** Presses a button of the page or of the pane. */
  press(name) {
    return this.page.getByRole("button", { name, exact: true }).press("Enter");
  }

  /** Opens a file through the button, and gives what the page then says about it. */
  async openFile(name, content) {
    // A notice of an earlier file may hold the same name.
    await this.page.evaluate(() => document.getElementById("file-notice")?.remove());
    const chooser = this.page.waitForEvent("filechooser");
    await this.press("Open file");
    const file = { name, buffer: Buffer.from(content), mimeType: "application/octet-stream" };
    await (await chooser).setFiles(file);
    const notice = this.notices.locator("#file-notice:has(button) p", { hasText: name });
    return notice.textContent();
  }

  /** Saves as .xlsx. Gives `{ name, bytes, warning }`, having agreed to the warning if any. */
  async saveFile() {
    const downloaded = this.page.waitForEvent("download");
    await this.press("Save as .xlsx");
    const notice = this.notices.locator("#save-notice", { hasNotText: "Saving as soon as" });
    const said = await notice.locator("p").textContent();
    const warning = said.startsWith("Your browser is downloading") ? null : said;
    if (warning) await this.press("Save anyway");
    const download = await downloaded;
    const bytes = await buffer(await download.createReadStream());
    return { name: download.suggestedFilename(), bytes, warning };
  }

  /** Waits until the last edit is in the browser's storage. */
  saved() {
    return this.page.locator("#save-status", { hasText: "Saved in this browser" }).waitFor();
  }
}

/** Opens one page for all the tests of a file or block, since loading it is the slowest step. */
function sharePlayground(session, options, onOpen) {
  let playground;
  beforeAll(async () => onOpen((playground = await Playground.open(session, options))));
  afterAll(() => playground?.page.context().close());
}

/** Reads the stored record, after replacing it if another is given. */
function storedRecord({ page }, replacement) {
  return page.evaluate(async (record) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = resolve));
    const database = (await done(indexedDB.open("ivlfp-playground"))).target.result;
    const store = database.transaction("saved", "readwrite").objectStore("saved");
    if (record) store.put(record, "work");
    return (await done(store.get("work"))).target.result;
  }, replacement);
}

module.exports = { eventually, Playground, sharePlayground, storedRecord };
