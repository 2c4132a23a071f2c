// Finds WebKit and Firefox for the smoke tests. Run as a script, it installs them where it can.
const fs = require("node:fs");
const path = require("node:path");
const { aptInstall } = require("./run");

/** @param {string} name */
const onPath = (name) =>
  (process.env.PATH ?? "").split(path.delimiter).map((folder) => path.join(folder, name));

function findFirefox() {
  const usual = [
    "/Applications/Firefox.app/Contents/MacOS/firefox",
    path.join(process.env.PROGRAMFILES ?? "", "Mozilla Firefox/firefox.exe"),
  ];
  const candidates = [...onPath("firefox-esr"), ...onPath("firefox"), ...usual];
  return process.env.FIREFOX_PATH || candidates.find(fs.existsSync);
}

/** WebKitGTK's own small browser. */
function findWebKit() {
  const libraries = ["/usr/lib/x86_64-linux-gnu", "/usr/lib/aarch64-linux-gnu", "/usr/libexec"];
  const candidates = libraries.map((folder) => `${folder}/webkit2gtk-4.1/MiniBrowser`);
  return process.env.WEBKIT_PATH || candidates.find(fs.existsSync);
}

const findXvfb = () => onPath("xvfb-run").find(fs.existsSync);

if (require.main === module && !(findFirefox() && findWebKit() && findXvfb())) {
  aptInstall(["firefox-esr", "webkit2gtk-driver", "xvfb", "xauth"]);
}

module.exports = { findFirefox, findWebKit, findXvfb };
