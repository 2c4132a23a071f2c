const { Failure } = require("../../src/grid/failure");
const { explanation } = require("../../src/sentences/explanation");
const { EXAMPLES } = require("../../src/templates/examples");
const { buildReport } = require("../../src/report/report");
const { PAGE_ROWS } = require("../../src/report/page");
const { CHAIRS, withCell } = require("../solver/harness");
const { described, run, runner } = require("../taskpane/solving");

const reportOf = (grid, goal, through = runner) =>
  buildReport(through, { grid, goal, address: "Plan!A1:G6" }, "en-US");
const cut = (values, { row, column, rows, columns }) =>
  values.slice(row, row + rows).map((line) => line.slice(column, column + columns));
const textOf = ({ values }) => values.map(([first]) => first).join(" ");
const rowAt = ({ values }, ...start) =>
  values.findIndex((row) => start.every((cell, k) => row[k] === cell));

describe.each(EXAMPLES)("the report of $name", ({ table }) => {
  let sheet;
  beforeAll(async () => (sheet = await reportOf(table)));

  test("has the model, the whole explanation and the assumption, and no formula", () => {
    expect(sheet.formulas).toEqual([]);
    expect(sheet.values.slice(-table.length).map((row) => row.slice(0, table[0].length))).toEqual(
      table,
    );
    for (const sentence of explanation(described(table))) expect(textOf(sheet)).toContain(sentence);
    expect(textOf(sheet)).toContain(run("simulate:data", table).assumption);
  });

  test("prints on two pages, and no chart covers a value", () => {
    const [second, ...more] = sheet.print.breaksBefore;
    expect(more).toEqual([]);
    expect(Math.max(second - 1, sheet.values.length - second)).toBeLessThanOrEqual(PAGE_ROWS);
    const covered = sheet.charts.flatMap(({ over }) => cut(sheet.values, over).flat());
    expect(covered.filter((value) => value !== null)).toEqual([]);
  });
});

describe("the report", () => {
  test("has the figures of LIMITS, RANGES and SIMULATE", async () => {
    const sheet = await reportOf(CHAIRS);
    const ranges = run("ranges", CHAIRS);
    const area = { row: rowAt(sheet, "Row", "Quantity"), column: 0, rows: 7, columns: 6 };
    expect(cut(sheet.values, area)).toEqual(ranges);
    expect(sheet.values[rowAt(sheet, "Material")][5]).toBe(run("limits", CHAIRS)[1][5]);
    const percentiles = run("simulate", CHAIRS)
      .slice(0, 5)
      .map(([, figure]) => figure);
    expect(sheet.values[rowAt(sheet, "Chance of less") + 1].slice(1, 6)).toEqual(percentiles);
  });

  test("puts a warning right under the answer", async () => {
    const table = withCell(CHAIRS, "Limit", "Mix", null);
    const [{ text }] = described(table).table.layout.warnings;
    const sheet = await reportOf(table);
    expect(sheet.values[5][0]).toMatch(/^Check: /);
    expect(textOf(sheet).split(text)).toHaveLength(2);
  });

  test("shows an ROI as a percentage", async () => {
    const sheet = await reportOf(CHAIRS, "max ROI = (Profit - Cost) / Cost");
    const row = rowAt(sheet, "ROI");
    const formats = sheet.styles.filter(
      ({ area, style }) => area.row === row && style.numberFormat,
    );
    expect(formats.map(({ style }) => style.numberFormat)).toEqual(["0.0%", "0.0%", "0.0%"]);
    expect(sheet.values[row][1]).toBeCloseTo(97 / 66 - 1, 12);
    expect(textOf(sheet)).toMatch(/result will be between [\d.]+% and [\d.]+%/);
  });

  test("shows a spread as a percentage", async () => {
    const sheet = await reportOf([
      ["Maximize Profit", "Profit", "± %", "Max"],
      ["Chairs", 3, 0.1, 5],
    ]);
    const area = { row: sheet.values.length - 1, column: 2, rows: 1, columns: 1 };
    expect(sheet.styles).toContainEqual({ area, style: { numberFormat: "0.0%" } });
  });

  test("says why an analysis is missing, and fails without a plan", async () => {
    const late = new Failure("time-limit", "Time ran out.", "Try again.");
    const slow = {
      run: (job) => (job.name === "frontier:data" ? Promise.reject(late) : runner.run(job)),
    };
    expect(textOf(await reportOf(CHAIRS, null, slow))).toMatch(
      /Trade-off.*worked out. Time ran out/,
    );
    const impossible = withCell(CHAIRS, "Limit", "Material", -1);
    await expect(reportOf(impossible)).rejects.toMatchObject({ kind: "infeasible" });
  });
});
