const { parseAddress } = require("../../src/grid/address");
const { closestChanges, entryChanges, entrySentence } = require("../../src/sentences/ranges");
const { findSubject } = require("../../src/taskpane/find-subject");
const { formulasOfModel } = require("../../src/taskpane/formula/same-model");
const { floorFor } = require("../../src/taskpane/views/questions/size-floor");
const {
  asTyped,
  readSpread,
  readTarget,
  readTyped,
} = require("../../src/taskpane/views/typed-number");
const { EXAMPLES } = require("../../src/templates/examples");
const { furniture } = require("../worker/tables");
const { asWorkbook, MemoryBook } = require("./memory-book");
const { described, run, runner } = require("./solving");

const _ = null;
const example = (name) => EXAMPLES.find((found) => found.name === name).table;

describe("a typed number", () => {
  test.each([
    ["1,200", "en-US", 1200],
    ["1,200", "de-DE", 1.2],
    ["1.200", "de-DE", 1200],
    ["1\u202f200,5", "fr-FR", 1200.5],
    ["0,6", "en-US", 0.6],
    ["−$3,000", "en-US", -3000],
    ["5 to 9", "en-US", null],
    ["", "en-US", null],
  ])("%s in %s is %s", (text, locale, value) => expect(readTyped(text, locale)).toBe(value));

  test.each(["en-US", "de-DE"])("in a box reads back as it was, in %s", (locale) => {
    const values = [1.234, 1200, -0.5, 1e-7, 2.5e21];
    expect(values.map((value) => readTyped(asTyped(value, locale), locale))).toEqual(values);
  });

  test.each([
    ["10", 0.1],
    ["±10 %", 0.1],
    ["2,5", 0.025],
    ["", 0],
    ["ten", NaN],
  ])("as a spread, %j is %s", (text, share) => expect(readSpread(text, "en-US")).toBe(share));

  test.each([
    ["Bakery", "60%", [0.6]],
    ["Bakery", "0.6", [0.6]],
    ["Bakery", "60", [0.6, 60]],
    ["Marketing", "60", [0.6]],
    ["Marketing", "0.6%", [0.006]],
    ["Marketing", "0.6", [0.6, 0.006]],
    ["Marketing", "0", [0]],
    ["Marketing", "lots", []],
  ])("as a target for %s, %s may mean %j", (name, text, readings) => {
    expect(readTarget(text, described(example(name)), "en-US")).toEqual(readings);
  });
});

describe("how firm a plan is", () => {
  function findings(grid) {
    const [lines, { plan }] = [run("ranges:data", grid, _, _), described(grid).solution];
    return { changes: closestChanges(lines, plan), entries: entryChanges(lines, plan) };
  }

  test("asks for no negative cost and no heavier kilogram", () => {
    const { changes, entries } = findings(example("Muesli"));
    const moves = [...changes, ...entries.flatMap((entry) => entry.changes)];
    expect(new Set(moves.map(({ line }) => line.quantity))).toEqual(new Set(["Cost"]));
    const falls = moves.filter(({ direction }) => direction === "fall");
    expect(falls.filter(({ by, line }) => by >= line.estimate.low)).toEqual([]);
    expect(entries.map((entry) => entrySentence(entry, "en-US"))).toContain(
      "No realistic figure for one of its estimates would bring Wheat flakes in.",
    );
  });

  test("lets a profit turn into a loss", () => {
    const { changes } = findings([
      ["Maximize Profit", "Profit", "Max"],
      ["Chairs", "3 to 5", 10],
    ]);
    expect(changes).toMatchObject([{ direction: "fall", by: expect.closeTo(4, 3) }]);
  });
});

test("the floor for each bigger plan, written into the table, gives that plan", () => {
  const table = example("Marketing");
  const { size, plans } = run("scale:data", table, _, _, _);
  expect(plans).toHaveLength(5);
  for (const each of plans.slice(1)) {
    const cells = { [table[0][0]]: size, Relation: ">=", Limit: floorFor(each) };
    const { solution } = described(table.map((row) => [...row, cells[row[0]] ?? _]));
    expect(solution.plan).toEqual(each.plan.map((amount) => expect.closeTo(amount, 4)));
  }
});

test("the formulas of one model have the same table, goal and caution", async () => {
  const workbook = asWorkbook(
    new MemoryBook({
      "Plan!A1": furniture(),
      "Plan!A8": "=IVLFP.SOLVE(A1:G6)",
      "Plan!I2": '=IVLFP.SWEEP(A1:G6,"Limit","Material",{1})',
      "Plan!A20": "=IVLFP.SOLVE(A1:G6,,1)",
      "Plan!A30": "=IVLFP.SOLVE(A1:F6)",
      "Plan!A40": "=IVLFP.SOLVE(OFFSET(A1:G6,0,0))",
      "Other!A1": "=IVLFP.LIMITS(Plan!A1:G6,,50%)",
    }),
  );
  const area = parseAddress("Plan!I2");
  const subject = await findSubject(workbook, runner, { active: area, area }, null);
  const found = await formulasOfModel(workbook, runner, subject);
  expect(found.map(({ call }) => call.name)).toEqual([
    "IVLFP.SWEEP",
    "IVLFP.SOLVE",
    "IVLFP.LIMITS",
  ]);
});
