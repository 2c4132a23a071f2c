const { addressOf, formatAddress, parseAddress } = require("../../src/grid/address");

test.each([
  ["d7", "D7"],
  ["Plan!$H$7:$B$2", "Plan!B2:H7"],
  ["'Ann''s plan'!AA1", "'Ann''s plan'!AA1"],
  ["C1_Plan!A1", "'C1_Plan'!A1"],
  ["r2d2!A1", "'r2d2'!A1"],
  ["RC2x!A1", "'RC2x'!A1"],
  ["True!A1", "'True'!A1"],
  ["Cost_1!A1", "Cost_1!A1"],
  ["'Q1'!A:B", "'Q1'!A1:B1048576"],
])("%s is written as %s", (text, written) => {
  expect(formatAddress(parseAddress(text))).toBe(written);
});

test.each(["", "A", "A0", "XFE1", "A1:B", "A1:B2:C3", "Model"])("%j is no address", (text) => {
  expect(parseAddress(text)).toBeNull();
});

test("an area counts from its range's top left", () => {
  expect(addressOf("Plan!B2:H7", { row: 5, column: 2, rows: 1, columns: 1 })).toBe("Plan!D7");
});
