const { Failure } = require("../../src/grid/failure");
const { explanation } = require("../../src/sentences/explanation");
const { EXAMPLES } = require("../../src/templates/examples");
const { buildReport } = require("../../src/report/report");
const { lineCount } = require("../../src/report/measure");
const { stylesByCell } = require("../../src/files/file-style");
const { CHAIRS, withCell } = require("../solver/harness");
const { grid } = require("../table/tables");
const { described, run, runner } = require("../taskpane/solving");

const reportOf = (grid, goal, through = runner) =>
  buildReport(through, { grid, goal, address: "Plan!A1:G6" }, "en-US");
const cut = (values, { row, column, rows, columns }) =>
  values.slice(row, row + rows).map((line) => line.slice(column, column + columns));
const textOf = ({ values }) => values.map(([first]) => first).join(" ");
const rowAt = ({ values }, ...start) =>
  values.findIndex((row) => start.every((cell, k) => row[k] === cell));
const example = (name) => EXAMPLES.find((found) => found.name === name).table;
const below = (sheet, heading) => sheet.values.slice(rowAt(sheet, heading) + 1);
const sum = (sizes) => sizes.reduce((a, b) => a + b);

const LONG_NAMES = example("Projects").map(([name, ...cells], row) => [
  row === 0
    ? "Maximize Return on the investment after tax and interest = (Return - Cost) / Cost"
    : cells.at(-1)
      ? `${name} for the northern distribution warehouse and its second loading bay`
      : name,
  // Without the column Requires, which holds the short names.
  ...cells.toSpliced(-2, 1),
]);

const KINDS = ["Example 4.1", "Launch", "Muesli", "Suppliers", "Exporter"];
const MODELS = [
  ...KINDS.map((name) => ({ name, table: example(name) })),
  { name: "long names", table: LONG_NAMES },
];

describe.each(MODELS)("the report of $name", ({ table }) => {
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

  test("has room for each text, no figure in scientific notation, and no chart on a value", () => {
    const { values, columnWidths, rowHeights, merges } = sheet;
    const styles = stylesByCell(sheet.styles);
    const clipped = values.flatMap((cells, row) =>
      cells.filter((cell, column) => {
        if (typeof cell !== "string") return false;
        const { wrap, bold } = styles[row]?.[column] ?? {};
        const merge = merges.find((area) => area.row === row && area.column === column);
        const end = column + (merge?.columns ?? 1);
        const lines = lineCount(cell, sum(columnWidths.slice(column, end)), bold);
        return lines > (wrap ? rowHeights[row] / 20 : 1);
      }),
    );
    expect(clipped).toEqual([]);
    expect(JSON.stringify(sheet.styles) + values.flat().join()).not.toMatch(/\dE[+-]/i);
    const covered = sheet.charts.flatMap(({ over }) => cut(sheet.values, over).flat());
    expect(covered.filter((value) => value !== null)).toEqual([]);
  });
});

describe("the report", () => {
  test("has the figures of RANGES and SIMULATE", async () => {
    const sheet = await reportOf(CHAIRS);
    const [, , , , , fixedProfit] = run("ranges", CHAIRS);
    const words = fixedProfit.map((cell) => (cell === "any" ? "Any" : cell));
    expect(
      below(sheet, "How firm is this plan")
        .find(([row]) => row === "Fixed")
        .slice(0, 6),
    ).toEqual(words);
    const percentiles = run("simulate", CHAIRS)
      .slice(0, 5)
      .map(([, figure]) => figure);
    expect(sheet.values[rowAt(sheet, "Chance of less") + 1].slice(1, 6)).toEqual(percentiles);
  });

  test("is headed by the model's name and the date", async () => {
    const { values } = await reportOf(CHAIRS);
    expect(values[0][0]).toBe("Plan: the best plan");
    expect(values[1][0]).toMatch(/^\w+ \d+, \d{4}\. /);
  });

  test("marks the recommended plan in the trade-off, and drops none of its items", async () => {
    const [, header, ...rows] = below(await reportOf(example("Projects")), "Trade-off");
    const column = header.indexOf("Recommended");
    const items = rows.slice(
      0,
      rows.findIndex(([name]) => name === null),
    );
    const { table, solution } = described(example("Projects"));
    expect(items.filter((row) => row[column] === "Yes").map(([name]) => name)).toEqual(
      table.statement.variables.filter((_, j) => solution.plan[j]).map(({ name }) => name),
    );
  });

  test("leads with the decision, what it gives up, the totals and the user's own plans", async () => {
    const sheet = await reportOf([
      ["Maximize ROI = (Revenue - Cost) / Cost", "Revenue", "Cost", "Type", "Plan: Today", null],
      ["LED", "30 to 40", 10, "binary", 0, null],
      ["Roof", "150 to 200", 100, "binary", 1, null],
      ["Depot", "240 to 300", 200, "binary", 1, null],
      ["Fixed", 0, 1, null, null, null],
      ["At most", null, 250, null, null, null],
    ]);
    expect(textOf(sheet)).toMatch(
      /Choose only LED.* it is small.* Today breaks Cost by 51\. It scores [\d.]+ points worse.* Bigger plans/,
    );
    const row = (...start) => sheet.values[rowAt(sheet, ...start)].slice(1, 3);
    expect(row("Revenue − Cost")).toEqual([19, 29]);
    expect([row("Plan", "Recommended"), row("Cost low")]).toEqual([
      ["Recommended", "Today"],
      [11, 301],
    ]);
  });

  test("names a rule that binds, and sets tiers and set-ups as typed", async () => {
    const sheet = await reportOf(
      grid(`Maximize Profit|Profit|Setup profit|Tier from|Min if used|Max|Requires
        Search|3..5||0||30|
        Search|1..2||20|||
        Retargeting|6|-10|||10|Print
        Print|-2|||12|50|`),
    );
    const remark = (name) => sheet.values[rowAt(sheet, name)][4];
    expect(remark("Retargeting requires Print")).toBe("Dropping it would improve the score by 24.");
    // Without its batch, the least amount of Print would meet the rule.
    expect(remark("Print's Min if used of 12")).toBe("What dropping it would gain is not known.");
    expect(rowAt(sheet, "Search from 20", "Profit")).toBeGreaterThan(0);
  });

  test("leads the drivers and the ranges with the inputs", async () => {
    const sheet = await reportOf(
      grid(`Maximize Profit|Sales|Parts|Profit = Sales - Euro * Parts|Max
        Pumps|50..90|30||40
        Input: Euro|0.95..1.05|||`),
    );
    for (const heading of ["Drivers", "How firm is this plan"]) {
      const rows = below(sheet, heading);
      expect(rows[rows.findIndex(([first]) => first === "Row") + 1][0]).toBe("Euro");
    }
    expect(textOf(sheet)).toMatch(
      /Pin down Sales of Pumps first.*The worst case has Euro at its high/,
    );
  });

  test("words prices as the pane does, and never as 0 where there is none", async () => {
    const remark = async (name, limit) =>
      below(await reportOf(example(name)), "Limits").find(([first]) => first === limit)[4];
    expect(await remark("Marketing", "Cost")).toBe(
      "Each 1,000 more improves the score by 0.266 points.",
    );
    expect(await remark("Projects", "Staff")).toMatch(/^With rules it has no price/);
  });

  test("prints without a table that is too wide for the page", async () => {
    const wide = CHAIRS.map((row, k) => [...row, ...Array(8).fill(k === 0 ? "Note" : null)]);
    const sheet = await reportOf(wide);
    expect(sheet.print.area).toMatchObject({ rows: sheet.values.length - wide.length, columns: 8 });
    expect(textOf(sheet)).toContain("too wide to print");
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
    // 47%, 747%, a score of 397.2% and a caution of 50%
    expect(formats.map(({ style }) => style.numberFormat)).toEqual([
      "#,##0%",
      "#,##0%",
      "#,##0.0%",
      "#,##0%",
    ]);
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
