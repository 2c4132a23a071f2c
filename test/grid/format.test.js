const format = require("../../src/grid/format");

test.each([
  [97 / 66, "en-US", "1.47"],
  [1234567.8, "en-US", "1,234,568"],
  [-1234.5, "de-DE", "−1.235"],
  [0.000012345, "de-DE", "0,0000123"],
  [1.2e-9, "en-US", "1.2E−9"],
  [-0, "en-US", "0"],
])("%d in %s is %s", (value, locale, text) => {
  expect(format.formatNumber(value, locale, 3)).toBe(text);
});

test.each([
  [1.00001, 1.00002, "between 1.00001 and 1.00002"],
  [0.9996, 2.5, "between 0.9996 and 2.5"],
  [2, 2, "2"],
  [0.3, 0.1 + 0.2, "0.3"],
])("[%d, %d] is %s", (low, high, text) => expect(format.formatBetween({ low, high })).toBe(text));

test.each([
  [
    [1, 0.905, -0.0081],
    ["1.00", "0.91", "−0.01"],
  ],
  [
    [2.0247, 2.0249],
    ["2.0247", "2.0249"],
  ],
  [
    [1500.2, 20],
    ["1,500", "20"],
  ],
  [
    [1e-12, 2e-12],
    ["1E−12", "2E−12"],
  ],
])("the column %j lines up", (values, texts) => expect(format.formatColumn(values)).toEqual(texts));

test("a long list is cut short", () => {
  expect(format.formatList(["a"])).toBe("a");
  expect(format.formatList([..."abc"])).toBe("a, b and c");
  expect(format.formatList([..."abcdefg"], "en-US", 3)).toBe("a, b and 5 more");
});
