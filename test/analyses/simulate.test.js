const { CHAIRS, ENGINE_NAMES, engines, outcomeOn, run } = require("../solver/harness");
const { grid } = require("../table/tables");

const figuresOf = (table, target = null) =>
  run("simulate", table, target, null, null).map(([, figure]) => figure);
const within = (margin, figures) =>
  figures.map((figure) => expect.closeTo(figure, -Math.log10(2 * margin)));

describe.each(ENGINE_NAMES)("the decision cases on the %s engine", (engine) => {
  test.each(require("../cases/decisions.json"))("$name", ({ call, args, expect: { cells } }) => {
    const matcher = (cell) => {
      if (cell.within) return within(cell.within, [cell.near])[0];
      return typeof cell === "number" ? expect.closeTo(cell, 9) : cell;
    };
    expect(outcomeOn(engines[engine], call, args)).toEqual(cells.map((row) => row.map(matcher)));
  });
});

describe("SIMULATE", () => {
  const PERCENTS = [0.05, 0.25, 0.5, 0.75, 0.95];

  test("draws one estimate evenly, or from its triangle", () => {
    const even = grid(`Maximize|Profit low|Profit high|Max\nA|0|1|1`);
    expect(figuresOf(even, 0.3)).toEqual(within(0.012, [...PERCENTS, 0.7]));
    const rising = grid(`Maximize|Profit low|Profit likely|Profit high|Max\nA|0|1|1|1`);
    expect(figuresOf(rising, 0.5)).toEqual(within(0.012, [...PERCENTS.map(Math.sqrt), 0.75]));
    expect(run("simulate:data", rising, null, null, null).assumption).toMatch(/likely value/);
  });

  test("draws many estimates independently, so that their sum is nearly normal", () => {
    const items = Array.from({ length: 48 }, (_, j) => [`Item ${j}`, 1, 2, 1]);
    const table = [["Maximize", "Profit low", "Profit high", "Max"], ...items];
    const normal = [-1.645, -0.6745, 0, 0.6745, 1.645].map((z) => 72 + 2 * z);
    expect(figuresOf(table).slice(0, 5)).toEqual(within(0.08, normal));
  });

  test("gives the same figures every time, inside the interval, and no chance without a target", () => {
    const { interval, histogram, percentiles } = run("simulate:data", CHAIRS, null, null, null);
    expect(figuresOf(CHAIRS)).toEqual([...Object.values(percentiles), ""]);
    const order = [interval.low, histogram.low, percentiles[5], histogram.high, interval.high];
    expect(order).toEqual(order.toSorted((a, b) => a - b));
    expect(histogram.shares.reduce((a, b) => a + b)).toBeCloseTo(1, 12);
  });

  test("a certain result meets a target that equals it", () => {
    const table = grid(`Maximize|Profit|Max\nA|0.1|3`);
    expect(figuresOf(table, 0.3)).toEqual([...within(1e-12, new Array(5).fill(0.3)), 1]);
    expect(figuresOf(table, "31%")[5]).toBe(0);
    expect(run("simulate:data", table, null, null, null).histogram.shares).toEqual([]);
  });

  test("draws the first form's result between its ends, and says so", () => {
    const { interval, percentiles, assumption } = run(
      "simulate:data",
      run("convert", CHAIRS),
      null,
    );
    expect(percentiles[50]).toBeCloseTo((interval.low + interval.high) / 2, 0);
    expect(assumption).toMatch(/between fL and fU/);
  });

  test("refuses a target that is no number", () => {
    expect(run("simulate", CHAIRS, "high").message).toMatch(/target is "high"/);
  });
});
