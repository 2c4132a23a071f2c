const { EXAMPLES } = require("../../src/sheet/templates/examples");
const { explanation } = require("../../src/sheet/sentences/explanation");
const { reportSheet } = require("../../src/sheet/templates/report");
const { described } = require("./solving");

const cut = (values, { row, column, rows, columns }) =>
  values.slice(row, row + rows).map((line) => line.slice(column, column + columns));

describe.each(EXAMPLES)("the report of $name", ({ table }) => {
  const solved = described(table);
  const sheet = reportSheet({ grid: table, address: "Plan!A1:G6" }, solved, "en-US");

  test("has the model and the whole explanation, and no formula", () => {
    expect(sheet.formulas).toEqual([]);
    expect(sheet.values.slice(-table.length)).toEqual(table);
    const text = sheet.values.map(([first]) => first).join(" ");
    for (const sentence of explanation(solved)) expect(text).toContain(sentence);
  });

  test("charts the interval, and no chart covers a value", () => {
    const { ratio, score } = solved.solution;
    expect(cut(sheet.values, sheet.charts[0].data).slice(1)).toEqual([
      ["Low", ratio.low],
      ["Score", score],
      ["High", ratio.high],
    ]);
    const covered = sheet.charts.flatMap(({ over }) => cut(sheet.values, over).flat());
    expect(covered.filter((value) => value !== null)).toEqual([]);
  });
});
