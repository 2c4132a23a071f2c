const fc = require("fast-check");
const { blocksOf } = require("../../src/grid/entries");
const { comparisonSentences } = require("../../src/taskpane/sheet-plan");
const { runsOf } = require("../runs");
const { runner } = require("./solving");

describe("the sheet's plan beside the best", () => {
  const table = (a, b) => [
    ["Maximize", "Profit", "Hours"],
    ["A", a, 1],
    ["B", b, 1],
    ["Relation", null, "<="],
    ["Limit", null, 10],
  ];
  test.each([
    [[9, 8], [5, 5], [], "Your sheet's plan gives 85. The best gives 90."],
    [[9, 8], [10, 0], [], "Your sheet has this plan, which gives 90."],
    [[9, 9], [5, 4.9999999], [], "Your sheet's plan is as good as the best: both give 90."],
    [[9, 8], [9.99, 0.01], [], "Your sheet's plan gives 89.99. The best gives 90."],
    [[9, 8], [20, 0], ["Hours"], "Your sheet's plan breaks Hours. The best gives 90."],
    [[9, 8], [20, 0], [], /gives 180, but breaks a limit as the table has it/],
    [["8 to 10", 8], [5, 5], [], "Your sheet's plan gives 80 to 90. The best gives 80 to 100."],
  ])("profits %j, plan %j, breaking %j", async (profits, plan, broken, expected) => {
    const solved = await runner.run({
      name: "explain:data",
      args: [table(...profits), null, null],
    });
    expect(comparisonSentences(solved, { plan, broken }, "en-US").join(" ")).toMatch(expected);
  });
});

describe("putting a plan into the changing cells", () => {
  test("exactly the plan's cells are written, each once", () => {
    const cell = fc.record({ sheet: fc.constantFrom("A", "B"), row: fc.nat(3), column: fc.nat(3) });
    const keyOf = ({ sheet, row, column }) => `${sheet},${row},${column}`;
    const property = fc.property(
      fc.uniqueArray(cell, { selector: keyOf, size: "max", maxLength: 28 }),
      (cells) => {
        const blocks = blocksOf(cells.map((cell, value) => ({ cell, entry: value })));
        const written = blocks.flatMap(({ at, entries }) =>
          entries.flatMap((line, r) =>
            line.map(
              (value, c) => `${keyOf({ ...at, row: at.row + r, column: at.column + c })}=${value}`,
            ),
          ),
        );
        expect(written.sort()).toEqual(
          cells.map((cell, value) => `${keyOf(cell)}=${value}`).sort(),
        );
      },
    );
    fc.assert(property, { seed: 1, numRuns: runsOf(100) });
  });

  test("a grid of changing cells is one block", () => {
    const cells = [0, 1, 2].flatMap((column) => [4, 5].map((row) => ({ sheet: "A", row, column })));
    expect(blocksOf(cells.map((cell) => ({ cell, entry: 1 })))).toHaveLength(1);
  });
});
