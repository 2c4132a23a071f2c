const { parseAddress } = require("../../src/sheet/grid/address");

const WAIT_MS = 60_000;

/** Runs the assertions until they pass, and throws their last failure if they never do. */
async function eventually(assertions) {
  const deadline = Date.now() + WAIT_MS;
  for (;;) {
    try {
      return await assertions();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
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

  /** Selects cells by typing their address in the name box. */
  async select(address) {
    const area = await this.area(address);
    if (area.sheet !== (await this.area("A1")).sheet) await this.showSheet(area.sheet);
    const nameBox = this.page.locator('[data-u-comp="defined-name"] input');
    await nameBox.fill(address.split("!").at(-1));
    await nameBox.press("Enter");
    await eventually(async () => expect((await this.workbook("selection")).area).toEqual(area));
    await eventually(async () => {
      const isOnGrid = () => document.activeElement.isContentEditable;
      expect(await this.page.evaluate(isOnGrid)).toBe(true);
    });
  }

  /** Types into a cell and presses Enter; "" deletes what is there. */
  async type(address, text) {
    await this.select(address);
    if (text === "") return this.page.keyboard.press("Delete");
    await this.page.keyboard.type(String(text));
    await this.page.keyboard.press("Enter");
  }

  /** Opens a file through the button, and gives what the page then says about it. */
  async openFile(name, content) {
    const chooser = this.page.waitForEvent("filechooser");
    await this.page.getByRole("button", { name: "Open file" }).press("Enter");
    const buffer = Buffer.from(content);
    await (await chooser).setFiles({ name, buffer, mimeType: "application/octet-stream" });
    const notice = this.notices.locator("#file-notice:has(button) p", { hasText: name });
    return notice.textContent();
  }

  /** Waits until the last edit is in the browser's storage. */
  saved() {
    return this.page.locator("#save-status", { hasText: "Saved in this browser" }).waitFor();
  }
}

/** Lets a block's tests share a page, but gives a fresh one after a failure, so that none spreads. */
function sharePlayground(session, options, onOpen) {
  let playground;
  let lastTest;
  const reopen = async () => {
    await playground?.page.context().close();
    onOpen((playground = await Playground.open(session, options)));
  };
  beforeAll(reopen);
  beforeEach(async () => {
    const isRetry = lastTest === expect.getState().currentTestName;
    lastTest = expect.getState().currentTestName;
    if (isRetry || playground.page.isClosed()) await reopen();
  });
  afterAll(() => playground.page.context().close());
}

module.exports = { eventually, Playground, sharePlayground };
