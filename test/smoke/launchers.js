// Each opens a URL in a new profile, with that URL's server as its only way out, and gives a
// function that closes the browser.
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { findFirefox, findWebKit, findXvfb } = require("../../scripts/other-browsers");

function start([command, ...args], profile, env) {
  const hasGroups = process.platform !== "win32";
  const options = { env: { ...process.env, HOME: profile, ...env }, stdio: "ignore" };
  const child = spawn(command, args, { ...options, detached: hasGroups });
  const exited = once(child, "exit");
  return async () => {
    if (child.exitCode === null) process.kill(hasGroups ? -child.pid : child.pid);
    await exited;
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  };
}

const newProfile = () => fs.mkdtempSync(path.join(os.tmpdir(), "ivlfp-profile-"));

function launchFirefox(url) {
  const firefox = findFirefox();
  if (!firefox) throw new Error("Install Firefox, or set FIREFOX_PATH to its executable.");
  const port = Number(new URL(url).port);
  const preferences = {
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": port,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": port,
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
    "network.dns.forceResolve": "127.0.0.1",
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "datareporting.policy.dataSubmissionEnabled": false,
    "browser.preonboarding.enabled": false,
  };
  const profile = newProfile();
  const lines = Object.entries(preferences).map(
    (pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`,
  );
  fs.writeFileSync(path.join(profile, "user.js"), lines.join("\n"));
  return start([firefox, "--headless", "--no-remote", "--profile", profile, url], profile);
}

function launchWebKit(url) {
  const [webKit, xvfb] = [findWebKit(), findXvfb()];
  if (!webKit || !xvfb) {
    throw new Error("This needs Linux with WebKitGTK's MiniBrowser (or WEBKIT_PATH) and xvfb-run.");
  }
  const proxy = [`--proxy=${new URL(url).origin}`, "--ignore-host=localhost"];
  const env = { WEBKIT_DISABLE_COMPOSITING_MODE: "1", NO_AT_BRIDGE: "1" };
  return start([xvfb, "--auto-servernum", webKit, ...proxy, url], newProfile(), env);
}

module.exports = { WebKit: launchWebKit, Firefox: launchFirefox };
