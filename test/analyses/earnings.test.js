const fc = require("fast-check");
const { expectNear, forAll, run } = require("../solver/harness");
const { grid } = require("../table/tables");

const SHOP = `Maximize ROI = (Revenue - Cost) / Cost|Revenue|Cost|Hours|Max|Plan: Today|Plan: None
Lamps|40..48|18..20|1|60|70|0
Desks|150..190|110..125|4|50|40|0
Fixed||400||||
At most|||200|||`;

test("TOTALS values each Plan column, and says how far it breaks a limit", () => {
  expect(run("totals", grid(SHOP)).slice(4, 7)).toEqual([
    ["Today", "ROI", expect.closeTo(8800 / 6800 - 1, 12), expect.closeTo(10960 / 6060 - 1, 12)],
    ["Today", "Revenue", 8800, 10960],
    ["Today", "Cost", 6060, 6800],
  ]);
  expect(run("totals:data", grid(SHOP)).plans[1].broken).toEqual([
    { name: "Hours", by: 30 },
    { name: "Lamps Max", by: 10 },
  ]);
});

test("EXPLAIN says at once what a small plan gives up", () => {
  expect(run("explain", grid(SHOP)).flat().slice(2, 4)).toEqual([
    "This plan has the best ratio, but it is small: Revenue − Cost is between 800 and 1,400, which at its low end is 47% of the most to be had.",
    "With the biggest plan, Revenue − Cost is between 1,675 and 4,200, and ROI is between 28% and 78.8%.",
  ]);
});

test("a plan with the higher best case is called risky, not small", () => {
  const table = `Maximize Profit / Cost|Profit|Cost|Oven
  Loaves|4..5|2|1
  Cakes|1..12|2|1
  Fixed||10|
  At most|||20`;
  expect(run("explain", grid(table))[2][0]).toMatch(/it is risky: Profit is between 20 and 240/);
});

test("SCALE fails where the size has no limit, and has one row without a denominator", () => {
  const endless = grid(SHOP.replace("|4|50|", "|0|none|"));
  expect(run("scale", endless).kind).toBe("unbounded");
  expect(run("scale", grid(SHOP), 5, "max Revenue - Cost").length).toBe(2);
});

test("each row of SCALE is SOLVE with that floor", () => {
  const estimate = (min, max) =>
    fc.tuple(fc.integer({ min, max }), fc.nat(9)).map(([low, width]) => `${low}..${low + width}`);
  const item = fc.tuple(
    estimate(15, 60),
    estimate(5, 20),
    fc.integer({ min: 1, max: 5 }),
    fc.constantFrom("integer", "continuous"),
  );
  const corners = fc.constantFrom(
    ["Maximize ROI = (Revenue - Cost) / Cost", "Revenue - Cost"],
    ["Minimize Cost / Revenue", "1 * Revenue"],
  );
  const items = fc.array(item, { minLength: 2, maxLength: 4 });
  forAll(25, [corners, items, fc.constantFrom(0, 0.5, 1)], ([corner, size], rows, caution) => {
    const tableWith = (floor) => [
      [corner, "Revenue", "Cost", "Hours", "Type", "Max", size],
      ...rows.map((row, j) => [`Item ${j + 1}`, ...row, 20, null]),
      ["Fixed", 1, 15, null, null, null, null],
      ["Limit", null, null, "<= 100", null, null, `>= ${floor.toExponential()}`],
    ];
    const { plans } = run("scale:data", tableWith(-1e6), 4, null, caution);
    plans.forEach(({ floor, score, size: own }, k) => {
      const alone = run("explain:data", tableWith((floor ?? -1e6) * (1 - 1e-12)), null, caution);
      expectNear(score, alone.solution.score, 1e-6);
      expect(own.low).toBeGreaterThan(plans[k - 1]?.size.low ?? -Infinity);
    });
    const biggest = run("solve", tableWith(-1e6), `max ${size} alone`, 1);
    expectNear(plans.at(-1).size.low, biggest[0][1], 1e-6);
  });
});
