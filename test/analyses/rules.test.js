const { run } = require("../solver/harness");
const { grid } = require("../table/tables");

const SUPPLIERS = `Minimize Cost|Cost|Tonnes|Setup cost|Min if used|Requires|Max
Ash|10..11|1|50|40||60
Bay|12|1|20|30|Ash|80
Cole|15|1||||none
Limit||>= 80||||`;

const job = (name, text, ...args) => run(name, grid(text), ...args);
const valuesOf = (cells) => cells.map(([, value]) => value);

test("every function speaks of the items and rules as typed", () => {
  expect(valuesOf(job("solve", SUPPLIERS))).toEqual([930, 980, "1(i)", "Optimal", 50, 30, 0]);
  expect(job("evaluate", SUPPLIERS, [[0, 20, 60]])[3][1]).toBe(
    "Breaks: Bay Min if used, Bay requires Ash",
  );
  expect(job("limits", SUPPLIERS).slice(1)).toEqual([
    ["Tonnes", 80, ">=", 80, 0, 10.5],
    ["Ash Min if used", 50, ">=", 40, 10, 0],
    ["Bay Min if used", 30, ">=", 30, 0, 1.5],
    ["Bay requires Ash", 1, ">=", 1, 0, 0],
  ]);
  const gains = job("limits:data", SUPPLIERS).rules.map(({ gain }) => gain);
  expect(gains).toEqual([0, 15, 0]);
  expect(job("drivers", SUPPLIERS).slice(1)).toEqual([["Ash", "Cost", 10, 11, 50]]);
  expect(job("alternatives", SUPPLIERS, 9).map((row) => row.slice(3))).toEqual([
    ["Score", "Ash", "Bay", "Cole"],
    [955, 50, 30, 0],
    [980, 60, 0, 20],
    [1200, 0, 0, 80],
  ]);
});

test("RANGES gives a set-up a line of its own", () => {
  const lines = job("ranges", SUPPLIERS);
  // Without Bay the plan would cost 25 more.
  expect(lines).toContainEqual(["Bay", "Setup cost", 20, 20, "any", 25]);
  expect(lines).toContainEqual(["Cole", "Cost", 15, 15, 1.25, "any"]);
});

test("a conflict names the limit behind a bound that a rule builds in", () => {
  const { message } = job(
    "solve",
    `Maximize Profit|Profit|Setup profit|Hours|Orders|Min if used
    Desks|5|-10|2|1|20
    Limit|||<= 30|>= 1|`,
  );
  expect(message).toMatch(/Hours at most 30/);
  expect(message).toMatch(/Orders at least 1/);
  expect(message).toMatch(/Desks's Min if used of 20/);
});

describe("an item with no Max", () => {
  test("needs none where only the objective holds it back", () => {
    const open = SUPPLIERS.replace(/\|(60|80)$/gm, "|none");
    expect(valuesOf(job("solve", open))).toEqual([850, 930, "1(i)", "Optimal", 80, 0, 0]);
    expect(job("frontier", open).length).toBe(2);
    expect(job("evaluate", open, [[1e5, 0, 0]])[3][1]).toBe("Dominated");
  });

  test("is asked for one where nothing does", () => {
    const table = `Maximize Profit / Cost|Profit|Cost|Setup cost\nDesks|5|2|10\nFixed|0|7|`;
    expect(job("solve", table).message).toMatch(/^Desks needs a Max/);
  });
});

test("a set-up that would help by itself asks for a smallest amount", () => {
  const table = `Maximize Profit|Profit|Setup profit|Max\nDesks|-1|10|5\nLamps|2||5`;
  expect(job("solve", table).message).toMatch(/^Desks needs a smallest amount/);
});

test("tiers that only get worse need no whole numbers", () => {
  const { reduce } = require("../../src/reduce/reduce");
  const { readTable } = require("../../src/table/read/read-table");
  const binariesWith = (later) => {
    const table = `Maximize Revenue / Cost|Revenue|Cost|Tier from|Max
    Search|30..36|10|0|60
    Search|${later}|10|20|
    Fixed|0|900||`;
    const { variables } = reduce(readTable(grid(table)).statement).model;
    return variables.filter(({ type }) => type !== "continuous").length;
  };
  expect(["14..20", "14..40"].map(binariesWith)).toEqual([0, 1]);
});

test("a Max that an item's tiers carry is met exactly, priced, and named in a conflict", () => {
  const table = (need) => `Minimize Cost|Cost|Boxes|Setup cost|Tier from|Max
  Ash|10|1|5|0|900.3
  Ash|7|1||100.1|
  Ash|6|1||333.7|
  Bay|12|1|||100
  At least||${need}|||`;
  expect(valuesOf(job("solve", table(950))).slice(4)).toEqual([900.3, 49.7]);
  const odd = table(1000).replace("900.3", 935.6930191306363);
  expect(valuesOf(job("solve", odd))[4]).toBe(935.6930191306363);
  expect(job("limits:data", table(950)).bounds).toMatchObject([{ name: "Ash", price: -6 }]);
  expect(job("solve", table(1100)).message).toMatch(/Ash's Max of 900.3/);
});
