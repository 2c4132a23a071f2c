// Finds a browser for the tests. Run as a script, it installs one if there is none.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { chromium } = require("playwright-core");
const { aptInstall, npmSucceeds, succeeds } = require("./run");

function candidates() {
  const { env, platform } = process;
  /** @type {(folders: (string | undefined)[], names: string[]) => string[]} */
  const inEach = (folders, names) =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? path.join(folder, name) : [])));
  if (platform === "win32") {
    return inEach(
      [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA],
      [
        "Google/Chrome/Application/chrome.exe",
        "Microsoft/Edge/Application/msedge.exe",
        "Chromium/Application/chrome.exe",
      ],
    );
  }
  if (platform === "darwin") {
    return inEach(
      ["/Applications", path.join(os.homedir(), "Applications")],
      ["Google Chrome", "Microsoft Edge", "Chromium"].map((a) => `${a}.app/Contents/MacOS/${a}`),
    );
  }
  const names = ["google-chrome", "google-chrome-stable", "microsoft-edge", "chromium"];
  return inEach((env.PATH ?? "").split(path.delimiter), [...names, "chromium-browser"]);
}

/**
 * Ubuntu's chromium package can be a stub that only says to install a snap.
 * @param {string} file
 */
function works(file) {
  if (!fs.existsSync(file)) return false;
  return process.platform !== "linux" || succeeds(file, ["--version"], { stdio: "ignore" });
}

function findBrowser() {
  return process.env.CHROME_PATH || [...candidates(), chromium.executablePath()].find(works);
}

function installBrowser() {
  console.error("The tests need Chrome, Edge or Chromium. Installing Chromium...");
  if (aptInstall(["chromium", "fonts-liberation"]) && findBrowser()) return;
  npmSucceeds(["exec", "--", "playwright-core", "install", "--no-shell", "chromium"]);
  if (findBrowser()) return;
  console.error("That failed. Install one of them, or set CHROME_PATH to its executable.");
  process.exit(1);
}

if (require.main === module && !findBrowser()) installBrowser();

module.exports = { findBrowser };
