// node scripts/screenshots.js: retakes the pictures in docs/images from the built playground.
const path = require("node:path");
const { chromium } = require("playwright-core");
const { findBrowser } = require("./browser");
const { ROOT, SITE } = require("./paths");

/** @typedef {import("playwright-core").Page} Page */

/** @param {string} name */
const image = (name) => path.join(ROOT, "docs", "images", name);

/**
 * @param {import("playwright-core").Browser} browser
 * @param {{ width: number, height: number }} viewport
 */
async function openPlayground(browser, viewport) {
  const context = await browser.newContext({ viewport, locale: "en-US", colorScheme: "light" });
  await context.route("**", (route) => {
    const file = new URL(route.request().url()).pathname.slice(1) || "index.html";
    return route.fulfill({ path: path.join(SITE, file) });
  });
  const page = await context.newPage();
  await page.goto("http://localhost/");
  await page.getByText("Proven optimal").waitFor();
  return page;
}

/** @param {Page} page */
async function rest(page) {
  await page.waitForFunction(() => !document.querySelector('#pane [aria-busy="true"]'));
  await page.mouse.move(0, 0);
  await page.waitForTimeout(1500);
}

/**
 * The launch example's answer, case, likely outcome and what-if chart, side by side.
 * @param {Page} page
 */
async function takePane(page) {
  const pane = page.locator(".ivlfp-pane");
  /** @param {string} title */
  const choose = (title) => pane.getByRole("button", { name: new RegExp(`^${title}`) }).click();
  /** @param {string} [section] The one to scroll to the top. */
  async function take(section) {
    await rest(page);
    await pane.evaluate((root, id) => {
      const top = root.querySelector(`[data-section="${id}"]`);
      root.scrollTop = top instanceof HTMLElement ? top.offsetTop + 1 : 0;
    }, section);
    return (await pane.screenshot()).toString("base64");
  }

  await choose("Start");
  await choose("Launch");
  await pane.getByText("Case 1(ii)", { exact: true }).waitFor();
  const shots = [await take()];
  for (const title of ["Why this answer", "What is likely", "How firm", "What if", "What else"]) {
    await choose(title);
  }
  await pane.getByLabel("Your target").fill("0.2");
  await pane.getByLabel("Your target").blur();
  shots.push(await take("why"), await take("likely"));
  await choose("Try the limit");
  await page.emulateMedia({ colorScheme: "dark" });
  await rest(page);
  shots.push(await take("what-if"));

  const sheet = await page.context().newPage();
  const frame = "border: 1px solid #ccc; border-radius: 8px";
  const images = shots.map((png) => `<img style="${frame}" src="data:image/png;base64,${png}">`);
  await sheet.setContent(
    `<div style="display: flex; gap: 12px; width: max-content">${images.join("")}</div>`,
  );
  await sheet.locator("div").screenshot({ path: image("pane.png"), omitBackground: true });
}

/**
 * The opening walk's table in a new model, and the pane's answer to it.
 * @param {Page} page
 */
async function takeWalk(page) {
  const pane = page.locator(".ivlfp-pane");
  await pane.getByRole("button", { name: "Start", exact: true }).click();
  await pane.getByLabel("Objective").selectOption({ index: 1 });
  await pane.getByLabel("Variables").fill("2");
  await pane.getByLabel("Constraints").fill("1");
  await pane.getByRole("button", { name: "New model" }).click();
  await pane.getByText("Fill in the table").waitFor();
  /** @type {(row: number, column: number, ...entries: (string | number)[][]) => object} */
  const block = (row, column, ...entries) => ({ at: { sheet: "Model", row, column }, entries });
  const blocks = [
    block(0, 5, ["Hours"]),
    block(1, 0, ["Lamps", 40, 48, 18, 20, 1, 0, 60], ["Desks", 150, 190, 110, 125, 4, 0, 50]),
    block(3, 3, [400, 400]),
    block(5, 5, [200]),
  ];
  await page.evaluate(`window.playground.workbook.write(${JSON.stringify(blocks)})`);
  await pane.getByText("Proven optimal").waitFor();
  await rest(page);
  await page.screenshot({
    path: image("new-model.png"),
    clip: { x: 0, y: 108, width: 886, height: 416 },
  });
  const size = page.viewportSize();
  await page.setViewportSize({ width: 1280, height: 800 });
  await pane.screenshot({ path: image("answer.png") });
  if (size) await page.setViewportSize(size);
}

async function main() {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    const page = await openPlayground(browser, { width: 1280, height: 762 });
    await rest(page);
    await page.screenshot({ path: image("playground.png") });
    await takeWalk(page);
    await takePane(page);
  } finally {
    await browser.close();
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
