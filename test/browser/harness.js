const { chromium } = require("playwright-core");
const { findBrowser } = require("../../scripts/browser");
const { SITE } = require("../../scripts/paths");
const { startServer } = require("../../src/cli/server");
const { OFFICE_JS } = require("./excel-stand-in");

const LOOPBACK = ["localhost", "127.0.0.1"];
const WAIT_MS = 60_000;

const isOutside = (url) => /^https?:$/.test(url.protocol) && !LOOPBACK.includes(url.hostname);

// Chrome loads its address bar's pop-ups as pages in each new window, which costs a second. This
// switch replaces Playwright's own, so the features that it turns off and that matter are repeated.
const UNUSED_FEATURES = `
  WebUIOmniboxPopup WebUIOmniboxAimPopup WebUIOmniboxFullPopup PreloadTopChromeWebUI InitialWebUI
  SpareRendererForSitePerProcess AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose
  HttpsUpgrades LensOverlay MediaRouter PaintHolding OptimizationHints NetworkTimeServiceQuerying
  AimEnabled PreconnectToSearch
`;

/** A headless browser that can resolve no name but loopback's. */
function launchBrowser(args = []) {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error("No browser was found. `npm test` installs one.");
  const rules = ["MAP * ~NOTFOUND", ...LOOPBACK.map((host) => `EXCLUDE ${host}`)].join(", ");
  return chromium.launch({
    executablePath,
    args: [
      `--host-resolver-rules=${rules}`,
      `--disable-features=${UNUSED_FEATURES.trim().split(/\s+/)}`,
      "--no-proxy-server",
      "--disable-quic",
      // Without a graphics card, Chromium emulates one, which is slower than drawing plainly.
      "--disable-gpu",
      "--disable-software-rasterizer",
      // A page lives for seconds, so a heap that starts large saves most of its collections,
      // and the slowest of the compilers never pays for itself.
      "--js-flags=--min-semi-space-size=32 --initial-old-space-size=256 --max-opt=2",
      ...args,
    ],
  });
}

/**
 * Serves the production build to one browser for the tests of a file, or of a describe block.
 * A test fails if a page throws, or asks for anything outside this machine.
 *
 * `session.url` ends in a slash. `session.newPage(contextOptions)` gives a page with storage of
 * its own. A page opened by a test closes after it; one opened in `beforeAll` stays to the end.
 */
function useBrowser({ args, site = SITE } = {}) {
  let servers = [];
  let problems = [];
  let openedByTest = null;

  const session = {
    async newPage(options) {
      const context = await session.browser.newContext({ locale: "en-US", ...options });
      openedByTest?.push(context);
      context.setDefaultTimeout(WAIT_MS);
      context.on("weberror", (event) => problems.push(`Uncaught: ${event.error().stack}`));
      await context.route(isOutside, (route) => {
        problems.push(`Request to ${route.request().url()}`);
        return route.abort();
      });
      return context.newPage();
    },
  };

  beforeAll(async () => {
    servers = await Promise.all([site, OFFICE_JS].map((site) => startServer({ site, port: 0 })));
    [session.url, session.officeJsUrl] = servers.map(({ url }) => `${url}/`);
    session.browser = await launchBrowser(args);
  });
  beforeEach(() => {
    openedByTest = [];
  });
  afterEach(async () => {
    await Promise.all(openedByTest.map((context) => context.close()));
    const found = problems;
    [problems, openedByTest] = [[], null];
    expect(found).toEqual([]);
  });
  afterAll(async () => {
    await session.browser?.close();
    await Promise.all(servers.map((server) => server.close()));
  });
  return session;
}

module.exports = { launchBrowser, useBrowser };
