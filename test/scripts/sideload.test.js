const { runSideloader } = require("../../scripts/sideload");

const standIn = (script) => () => runSideloader("start", `"${process.execPath}" -e "${script}"`);

test("a sideload that logs a failure has failed, though it exits with 0", () => {
  const run = standIn("console.error('Error: Unable to start debugging.', 'Excel was not found.')");
  expect(run).toThrow(new Error("Excel was not found."));
});

test("so has one that cannot be fetched", () => {
  expect(standIn("console.error('No network'); process.exitCode = 1")).toThrow("No network");
});

test("a mere warning is no failure", () => {
  expect(standIn("console.error('npm warn deprecated')")).not.toThrow();
});
