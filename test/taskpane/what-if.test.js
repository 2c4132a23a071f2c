const fc = require("fast-check");
const { findModelCall } = require("../../src/taskpane/formula/model-call");
const { parseAddress } = require("../../src/grid/address");
const { EXAMPLES } = require("../../src/templates/examples");
const { rangeAround, stepsOver, traceWhatIf } = require("../../src/taskpane/charts/what-if");
const { turnWords } = require("../../src/taskpane/views/questions/plan-words");
const { roomForSweep, sweepFormula } = require("../../src/taskpane/views/questions/sweep-formula");
const {
  firstRange,
  nameOf,
  sweptValue,
} = require("../../src/taskpane/views/questions/varied-cell");
const { furniture } = require("../worker/tables");
const { runsOf } = require("../runs");
const { asWorkbook, MemoryBook } = require("./memory-book");
const { described, run } = require("./solving");

const _ = null;
const example = (name) => EXAMPLES.find((found) => found.name === name).table;

/** Profit is linear here, so each turning point can be worked out by hand. */
const workshop = (type = "continuous") => [
  ["Maximize", "Profit", "Wood", "Hours", "Type"],
  ["Stools", 3, 1, 2, type],
  ["Desks", 7, 3, 2, type],
  ["Relation", _, "<=", "<=", _],
  ["Limit", _, 60, 80, _],
];

async function traced(grid, [row, column], present, low, high, swept = (value) => value) {
  const { statement } = described(grid).table;
  const trace = await traceWhatIf(statement, { low, high }, present, async (values) =>
    run("sweep:data", grid, row, column, [values.map(swept)], null, null),
  );
  const setting = { variables: statement.variables, trace, present, locale: "en-US" };
  const turns = trace.turns.map((turn) => {
    const { place, words } = turnWords(turn, setting);
    return `${place}: ${words.replaceAll("\u00a0", " ")}`;
  });
  return { ...trace, turns };
}

test("a limit turns the plan where an item comes or goes, and not at its present value", async () => {
  const { turns } = await traced(workshop(), ["Limit", "Wood"], 60, -13, 157);
  expect(turns).toEqual([
    "Below 0: no plan meets every constraint",
    "At 40 or below: Desks drops out",
    "At 120 or above: Stools drops out",
  ]);
});

test("an estimate turns the plan where another corner overtakes it", async () => {
  const { turns, isAbridged } = await traced(workshop(), ["Desks", "Profit"], 7, 1, 12);
  expect(turns).toEqual([
    "Below 3: Stools 30 → 40 and Desks 10 → 0",
    "At 9 or above: Stools 30 → 0 and Desks 10 → 20",
  ]);
  expect(isAbridged).toBe(false);
});

test("a jump between two plans that use the same items is found", async () => {
  const grid = [
    ["Maximize", "Profit", "Wood", "Hours", "Paint"],
    ["Stools", 3, 1, 1, 3],
    ["Desks", 4, 3, 1, 1],
    ["Relation", _, "<=", "<=", "<="],
    ["Limit", _, 100, 40, 100],
  ];
  const { turns } = await traced(grid, ["Desks", "Profit"], 4, 2, 6.1);
  expect(turns).toEqual(["At 3 or below: Stools 10 → 30 and Desks 30 → 10"]);
});

test("a change of case is marked though the plan stays", async () => {
  // Profit low is 30 × 3 + the fixed amount.
  const { turns } = await traced(furniture(), ["Fixed", "Profit low"], 7, -200, 10);
  expect(turns).toEqual(["Below −90: the case becomes 1(ii)"]);
});

test.each([
  ["a pair of columns", example("Bakery"), [4, 3], "Cakes · Cost"],
  ["a wide cost", furniture(), [1, 3], "Chairs · Cost"],
  [
    "one cell",
    workshop().with(2, ["Desks", "5 to 9", 3, 2, "continuous"]),
    [2, 1],
    "Desks · Profit",
  ],
])(
  "%s moves as a whole, and has an answer all across the chart",
  async (_name, grid, [row, column], name) => {
    const cell = { ...run("labels:data", grid, _, row, column), position: { row, column } };
    const { low, high } = firstRange(cell, grid, true);
    const { samples } = await traced(
      grid,
      [cell.row, cell.column],
      cell.value,
      low,
      high,
      (value) => sweptValue(cell, value),
    );
    expect([nameOf(cell), samples.filter(({ failure }) => failure)]).toEqual([name, []]);
    const now = samples.find(({ value }) => value === cell.value);
    expect(now.ratio.low).toBeCloseTo(described(grid).solution.ratio.low, 9);
  },
);

test("a low that passes its high has no answer", async () => {
  const { turns } = await traced(furniture(), ["Chairs", "Profit low"], 3, 2, 7.3);
  expect(turns).toEqual([expect.stringMatching(/^Above 5: the table would need a fix/)]);
});

test("whole numbers that change at every step are not marked at every step", async () => {
  const { turns, isAbridged } = await traced(workshop("integer"), ["Limit", "Wood"], 60, 50, 110);
  expect([turns, isAbridged]).toEqual([[], true]);
});

test("of many turns, those nearest the present value are listed", async () => {
  const { turns, isAbridged } = await traced(
    example("Projects"),
    ["Limit", "Budget"],
    400,
    200,
    600,
  );
  // The plan costs 345, and the one with New depot 440.
  expect(turns.slice(-2)).toEqual([
    "Below 345: drop Solar roof",
    "At 440 or above: add New depot; drop Solar roof and Training",
  ]);
  expect([turns.length, isAbridged]).toEqual([5, true]);
});

test("the first range holds the present value, and its steps rise", () => {
  const value = fc.tuple(fc.integer({ min: -1e6, max: 1e6 }), fc.integer({ min: -12, max: 9 }));
  const property = fc.property(value, ([digits, power]) => {
    const present = digits * 10 ** power;
    const steps = stepsOver(rangeAround({ low: present, high: present }, 3), present, 10);
    expect(steps).toContain(present);
    expect(steps.length).toBeGreaterThan(10);
    steps.slice(1).forEach((step, index) => expect(step).toBeGreaterThan(steps[index]));
  });
  fc.assert(property, { seed: 1, numRuns: runsOf(200) });
});

describe("the SWEEP formula", () => {
  const area = parseAddress("Plan!A1:G6");
  const subject = (formula, input) => ({
    at: parseAddress("Plan!A8"),
    call: findModelCall(formula),
    input: { area, goal: null, caution: null, ...input },
  });
  const cell = { row: 'Pipe 2"', column: "Cost low" };

  test("keeps the model's arguments as they were typed, and its labels as text", () => {
    expect(sweepFormula(subject("=IVLFP.SOLVE(Model,,J2)"), cell, [-1, 1e-7])).toBe(
      '=IVLFP.SWEEP(Model,"Pipe 2""","Cost low",{-1,1E-7},,J2)',
    );
  });

  test("spells out what only LET could name", () => {
    const nested = subject('=LET(m,A1:G6,g,"min",IVLFP.SOLVE(m,g))', { goal: "min" });
    expect(sweepFormula(nested, cell, [1])).toBe(
      '=IVLFP.SWEEP(Plan!A1:G6,"Pipe 2""","Cost low",{1},"min")',
    );
  });

  test("goes past every used cell, and past the range itself", async () => {
    const workbook = asWorkbook(new MemoryBook({ "Plan!A1": furniture(), "Plan!K40": [["x"]] }));
    const columnFor = async (range) =>
      (await roomForSweep(workbook, subject("=IVLFP.SOLVE(x)", { area: parseAddress(range) }), 7))
        .column;
    expect([await columnFor("Plan!A1:G6"), await columnFor("Plan!A1:Z6")]).toEqual([12, 27]);
    await expect(columnFor("Plan!1:6")).rejects.toThrow("no room");
  });

  test("leaves room for an earlier one that has not spilled yet", async () => {
    const book = new MemoryBook({ "Plan!A1": furniture(), "Plan!I2": "=IVLFP.SWEEP(A1:G6,1,2,3)" });
    const { column } = await roomForSweep(asWorkbook(book), subject("=IVLFP.SOLVE(x)"), 7);
    expect(column).toBe(8 + 7 + 1);
  });
});
