// Serves the add-in over HTTPS at the manifest's address, and opens Excel with it loaded.
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { logErrorMessage } = require("office-addin-cli");
const { ensureCertificatesAreInstalled } = require("office-addin-dev-certs");
const certificates = require("office-addin-dev-certs/lib/defaults");
const { CLI } = require("./paths");
const { runSideloader } = require("./sideload");

const BY_HAND = "To load manifest.xml by hand, or into Excel on the web, see docs/excel.md.";

async function startServer() {
  const { localhostCertificatePath: cert, localhostKeyPath: key } = certificates;
  const args = [CLI, "serve", "--port", "3000", "--cert", cert, "--key", key];
  const server = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  const stopped = once(server, "exit");
  server.stdout.pipe(process.stdout);
  await Promise.race([once(server.stdout, "data"), stopped]);
  if (server.exitCode !== null) throw new Error("The add-in could not be served.");
  return { stopped };
}

async function main() {
  await ensureCertificatesAreInstalled();
  const { stopped } = await startServer();
  const hasExcel = ["win32", "darwin"].includes(process.platform);
  if (!hasExcel || process.argv.includes("--serve-only")) return console.log(BY_HAND);
  // Ctrl+C stops the server; this process stays to take the add-in out of Excel again.
  process.on("SIGINT", () => {});
  try {
    runSideloader("start manifest.xml desktop --app excel --no-debug");
  } catch (error) {
    logErrorMessage(error);
    return console.error(
      `Excel could not be opened with the add-in, but it is being served. ${BY_HAND}`,
    );
  }
  await stopped;
  runSideloader("stop manifest.xml");
}

main().catch((error) => {
  logErrorMessage(error);
  process.exitCode = 1;
});
