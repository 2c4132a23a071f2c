const fc = require("fast-check");
const { intervalAt } = require("../../src/reduce/value");
const { readTable } = require("../../src/table/read/read-table");
const { runsOf } = require("../runs");
const { failureOf } = require("../table/tables");
const { described } = require("../taskpane/solving");
const { calculate } = require("./calculator");
const { importOf, rowsOf, typedOn } = require("./sheets");

const EXPORTER = `Euro|1.1
  Wage|9
  Rent|400
  |Pumps|Valves
  Make|5|6
  Home|0|72
  Exports|59|0
  Parts|6|35
  Hours|2|1|=SUMPRODUCT(B9:C9,B5:C5)|150
  Orders|55|36
  Price|=B6+B7*$B$1|=C6+C7*$B$1
  Unit cost|=B8*$B$1+B9*$B$2|=C8*$B$1+C9*$B$2
  Revenue|=SUMPRODUCT(B11:C11,B5:C5)
  Cost|=B3+SUMPRODUCT(B12:C12,B5:C5)
  ROI|=(B13-B14)/B14`;
const SET_UP = { objective: "B15", changing: "B5:C5", limits: ["D9 <= E9", "B5:C5 <= B10:C10"] };
const EURO = { cells: "B1", low: 0.9, high: 1.3 };

const exporter = (parts, text = EXPORTER) =>
  importOf({ Plan: rowsOf(text) }, { ...SET_UP, ...parts });

test("the cells that the model depends on are offered by their labels, the most influential first", () => {
  const names = exporter()
    .candidates()
    .map(({ name }) => name);
  expect(names.slice(0, 2)).toEqual(["Euro", "Home, Valves"]);
  expect(names).toEqual(expect.arrayContaining(["Wage", "Rent", "Orders, Pumps"]));
  expect(names.join()).not.toMatch(/Make|Price|Unit cost/);
});

test("inputs are symbols in the table, whose figures and shares stay live", () => {
  const { content, grid } = exporter({ inputs: [EURO, { cells: "B2", share: 0.1 }] });
  const typed = typedOn(content);
  expect(grid[0].slice(1, 5)).toEqual([
    "Revenue base",
    "± %",
    "Revenue by Euro",
    "Revenue = Revenue base + Euro * Revenue by Euro",
  ]);
  expect(typed[1].slice(1, 4)).toEqual(["=Plan!B6", 0, "=Plan!B7"]);
  expect(typed.slice(6, 8).map((row) => row.slice(0, 3))).toEqual([
    ["Input: Euro", 0.9, 1.3],
    ["Input: Wage", "=Plan!B2-10%*ABS(Plan!B2)", "=Plan!B2+10%*ABS(Plan!B2)"],
  ]);
});

test.each([
  ["=B6+B7/$B$1", /^Plan!B11 is not linear in the input Plan!B1: it .*Make Plan!B11 the input/],
  ["=B6+B7*$B$1^2", /^Plan!B11 is not linear in the input Plan!B1: it has a power/],
  ["=IF(B1>1,B7,B6)", /^Plan!B11 is not linear in the input Plan!B1: it tests the input/],
  ["=ROUND(B7*B1,0)", /^Plan!B11 .* it takes ROUND of the input/],
])("a price of %s is refused, and is itself taken as the input", (formula, message) => {
  const text = EXPORTER.replace("=B6+B7*$B$1", formula);
  expect(failureOf(() => exporter({ inputs: [EURO] }, text))).toMatchObject({
    message: expect.stringMatching(message),
    canReplace: true,
  });
  const { grid } = exporter({ inputs: [{ cells: "B11", share: 0.1 }, EURO] }, text);
  expect(grid.slice(-2).map(([label]) => label)).toEqual(["Input: Price, Pumps", "Input: Euro"]);
});

test.each([
  [
    { inputs: [{ cells: "B13", share: 0.1 }] },
    /B13 cannot be an input, as it is a changing cell or depends/,
  ],
  [{ inputs: [{ cells: "A1", share: 0.1 }] }, /A1 cannot be an input, as it holds no number/],
  [{ inputs: [{ cells: "B1", low: 2, high: 1 }] }, /above its high/],
  [{ inputs: [{ cells: "B1", low: 2, high: NaN }] }, /both a low and a high/],
  [{ inputs: [EURO], limits: ["B14 = 900"] }, /Constraint 1 is an equation.*Plan!B1/],
  [{ inputs: [EURO], limits: ["B5 <= INDEX(B5:C5,B1+1)"] }, /in the input Plan!B1/],
  [{ changing: "A5:C5" }, /A5 holds the text "Make", so it cannot be a changing cell/],
])("the set-up %j is refused", (parts, message) =>
  expect(failureOf(() => exporter(parts)).message).toMatch(message),
);

test("spreads are doubted where two totals rest on one cell, or where terms cancel", () => {
  expect(exporter().spreadChecks(["Revenue", "Cost"], [5, 6])).toEqual([
    expect.stringMatching(/^Revenue and Cost both rest on Plan!B1, but/),
  ]);
  expect(exporter().spreadChecks(["Cost"], [5, 6])).toEqual([]);
  const stock = exporter({ objective: "B14" }, EXPORTER.replace("Rent|400", "Rent|-400"));
  expect(stock.spreadChecks(["Cost"], [5, 6])).toEqual([
    expect.stringMatching(/terms of Cost cancel/),
  ]);
});

test("a sheet, recalculated at any inputs, stays within the plan's interval and reaches its ends", () => {
  const property = fc.property(fc.gen(), fc.context(), (draw, context) => {
    const int = (min, max) => draw(fc.integer, { min, max });
    const pick = (...choices) => choices[int(0, choices.length - 1)];
    const [a, b] = pick(["B1", "B2"], ["B2", "B1"]);
    const figure = (c) =>
      pick(
        `${c}6+${c}7*${a}`,
        `${c}8*${a}*${b}+${c}9`,
        `SUM(${c}6:${c}7,${b})*2`,
        `(${c}7+B3)*(1+${b})/4`,
        `IF(B3>0,${c}8*${b},1)`,
      );
    const Plan = rowsOf(EXPORTER);
    for (const row of [5, 6, 7, 8]) for (const at of [1, 2]) Plan[row][at] = int(1, 40);
    for (const row of [10, 11]) Plan[row] = [Plan[row][0], `=${figure("B")}`, `=${figure("C")}`];
    Plan[14][1] = pick("=(B13-B14)/B14", "=B13-B14", "=B13/D14", "=(B13-B14)*(1-E1)/B14");
    Plan[13][3] = "=D9+B3";
    Plan[0][4] = 0.25;
    const limit = pick("B14 <= 90000", "B5 <= 20*B1", "D9 <= B2*10", "B14 <= 3*B13+9000");
    const inputs = [
      EURO,
      { cells: "B2", low: 7, high: 10 },
      ...pick([], [{ cells: "E1", low: 0.2, high: 0.3 }], [{ cells: "B9", low: 1, high: 3 }]),
    ];
    context.log(JSON.stringify([Plan.slice(10), limit, inputs]));
    const { grid } = importOf({ Plan }, { ...SET_UP, limits: [...SET_UP.limits, limit], inputs });
    const { plan } = described(grid, { caution: int(0, 2) / 2 }).solution;
    const { low, high } = intervalAt(readTable(grid).statement, plan);

    const [left, right] = limit.split(" <= ");
    const sheetAt = (shareOf) => {
      const rows = [...Plan.map((row) => [...row]), [`=${right}-${left}`, "=E9-D9"]];
      rows[4] = ["Make", ...plan];
      inputs.forEach(({ cells, low, high }, k) => {
        rows[cells.slice(1) - 1][cells.charCodeAt(0) - 65] = low + shareOf(k) * (high - low);
      });
      const values = calculate({ Plan: rows }).Plan;
      expect(Math.min(...values[15])).toBeGreaterThan(-1e-5);
      return values[14][1];
    };
    const corners = Array.from({ length: 2 ** inputs.length }, (_, bits) =>
      sheetAt((k) => (bits >> k) & 1),
    );
    const slack = 1e-9 * Math.max(1, Math.abs(low), Math.abs(high));
    expect(
      Math.abs(Math.min(...corners) - low) + Math.abs(Math.max(...corners) - high),
    ).toBeLessThan(slack);
    const inside = sheetAt(() => int(0, 100) / 100);
    expect(inside > low - slack && inside < high + slack).toBe(true);
  });
  fc.assert(property, { seed: 22, numRuns: runsOf(30), unbiased: true, endOnFailure: true });
});
