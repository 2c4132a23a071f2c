const { expectNear, run } = require("../solver/harness");
const { grid } = require("../table/tables");

const EXPORTER = `Maximize Revenue - Cost|Home|Exports|Parts|Hours|Revenue = Home + Euro * Exports|Cost = Euro * Parts + Wage * Hours
Pumps||80|30|1||
Valves|110||50|1||
Limit||||<= 100||
Input: Euro|0.8..1.3|||||
Input: Wage|8|10||||`;

const job = (name, text, ...args) => run(name, grid(text), ...args);

describe("at full caution the best plan is a hedge", () => {
  test("whose exports offset its parts", () => {
    const plan = job("solve", EXPORTER, null, 1).map(([, value]) => value);
    expect(plan).toEqual([4500, 4700, "1(i)", "Optimal", 50, 50]);
    const sentences = job("explain", EXPORTER, null, 1).flat().join(" ");
    expect(sentences).toMatch(/The worst case has .*Wage at its high of 10\./);
    expect(sentences).toMatch(/Euro barely matters.*through Exports offsets that through Parts/);
  });

  test("that only the wage drives", () => {
    expect(job("drivers", EXPORTER, null, 1).slice(1)).toEqual([["Wage", "Input", 8, 10, 200]]);
    const { percentiles } = job("simulate:data", EXPORTER, null, null, 1);
    expectNear(percentiles[25], 4550, 1e-3);
  });

  test("and whose limit has the price of the hedge", () => {
    expect(job("limits", EXPORTER, null, 1)[1]).toEqual(["Hours", 100, "<=", 100, 0, 45]);
  });
});

test("RANGES leads with the inputs", () => {
  // At the midpoints a pump earns 50 × Euro and a valve 110 − 50 × Euro, which tie at 1.1.
  const [, euro, wage] = job("ranges", EXPORTER);
  expect(euro).toEqual(["Euro", "Input", 0.8, 1.3, "any", 0.05]);
  expect(wage).toEqual(["Wage", "Input", 8, 10, "any", 48.5]);
});

test("a hedge shifts with the least move of a figure, long before a distant rival wins", () => {
  const hedge = (
    exports,
  ) => `Maximize (Revenue - Cost) / Cost|Home|Exports|Parts|Revenue = Home + Euro * Exports|Cost = Euro * Parts + 600|Max
Pumps||${exports}|10|||50
Valves|95||30|||50
Input: Euro|0.8..1.3|||||`;
  const valvesAt = (exports) => job("solve", hedge(exports), null, 1)[5][1];
  expect(valvesAt(80.1)).not.toBeCloseTo(valvesAt(80), 3);
  expect(job("ranges", hedge(80), null, 1)[3]).toEqual(["Pumps", "Exports", 80, 80, 0, 0]);
});

test("TOTALS gives each formula its own exact interval", () => {
  expect(
    job("totals", EXPORTER, null, 1)
      .slice(1)
      .map((row) => row.slice(1)),
  ).toEqual([
    ["Revenue - Cost", 4500, 4700],
    ["Revenue", 8700, 10700],
    ["Cost", 4000, 6200],
  ]);
});

describe("nine inputs", () => {
  const names = [..."ABCDEFGHK"].map((letter) => `Rate${letter}`);
  const table = (limit) =>
    [
      `Maximize ${names.map((name) => `${name} * Net`).join(" + ")}|Net|Max`,
      "Sell|2|10",
      "Buy|-1|10",
      `Limit|${limit}|`,
      ...names.map((name) => `Input: ${name}|1..2|`),
    ].join("\n");

  test("are too many to pull both ways, and are named", () => {
    expect(job("solve", table("<= 50")).message).toMatch(
      /9 inputs that pull both ways.*RateA.*RateK/,
    );
  });

  test("count for nothing where an LP proves their direction", () => {
    expect(
      job("solve", table(">= 1"))
        .slice(0, 2)
        .map(([, end]) => end),
    ).toEqual([180, 360]);
  });
});
