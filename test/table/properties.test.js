const fc = require("fast-check");
const { labelsAt, varyCell } = require("../../src/table/read/locate-cell");
const { tryReading } = require("../../src/table/read/read-table");
const { reviewTable } = require("../../src/table/review");
const { runsOf } = require("../runs");
const { CHAIRS, grid, transpose, readModel } = require("./tables");
const { choices, drawModel, writeTable } = require("./write-table");

const RUNS = { seed: 2012, numRuns: runsOf(400) };

test("a model written in any mix of the accepted forms reads back the same", () => {
  const property = fc.property(fc.gen(), fc.context(), (draw, context) => {
    const random = choices((min, max) => draw(fc.integer, { min, max }));
    const model = drawModel(random);
    const range = writeTable(random, model);
    context.log(JSON.stringify(range));
    expect(readModel(range)).toEqual(model);
  });
  fc.assert(property, { ...RUNS, unbiased: true, endOnFailure: true });
});

const WORDS = `Maximize|min|Max|Type|Notes|Fixed|Limit|Relation|Total|Low|High|Profit|Profit low|Cost high|fL numerator|Denominator|Maximize Cost / Profit|<=|>= 3|=|none|off|integer|binary|[1, 2]|2..1|1,200|0,5|-|#N/A|x|Item: A|Fixed: B|At most: C|Plan: D|Budget: 3|Budget|Note: E|Input: F|Price|Cost = F * Profit|Setup cost|Requires|Chairs|Group|Tier from|MOQ|0 or 2| `;
const cell = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(null, "", 0, 1, 2, -1.5) },
  { weight: 4, arbitrary: fc.constantFrom(...WORDS.split("|")) },
  fc.oneof(
    fc.double(),
    fc.string({ unit: "binary" }),
    fc.constant({ code: "#REF!" }),
    fc.anything({ maxDepth: 1 }),
  ),
);
const anyRange = fc.array(fc.array(cell, { maxLength: 7 }), { maxLength: 7 });
const damagedExample = fc
  .tuple(fc.array(fc.tuple(fc.nat(6), fc.nat(7), cell), { maxLength: 6 }), fc.boolean())
  .map(([edits, isTurned]) => {
    const rows = grid(`${CHAIRS}\n|||||||`);
    for (const [row, column, value] of edits) rows[row][column] = value;
    return isTurned ? transpose(rows) : rows;
  });

function expectSound({ variables, constraints, objective }) {
  const parts = [objective.numerator, objective.denominator].filter(Boolean);
  for (const { low, high } of parts) {
    expect(low.coefficients).toHaveLength(variables.length);
    expect(low.coefficients.every((value, j) => value <= high.coefficients[j])).toBe(true);
  }
  const figures = constraints.flatMap(({ values, limit }) => [...values, limit]);
  expect(figures.every(Number.isFinite)).toBe(true);
}

test.each([
  ["any grid", anyRange],
  ["the example with any cells changed", damagedExample],
])("%s gives a model or an input failure", (_, ranges) => {
  const property = fc.property(ranges, fc.constantFrom(null, "max"), (range, goal) => {
    const [first] = reviewTable(range, { goal, address: "Plan!B2:I9" }).findings;
    const read = tryReading(range, { goal, address: "Plan!B2:I9" });
    expect(first?.severity === "refusal" ? first.text : undefined).toBe(read.message);
    try {
      expectSound(readModel(range, { goal, address: "Plan!B2:I9" }));
      labelsAt(range, {}, { row: 1, column: 1 });
      varyCell(range, {}, "Limit", "Material")(1);
    } catch (error) {
      if (error.kind !== "input") throw error;
      const isInside = ({ row, column }) => row >= 0 && row < range.length && column >= 0;
      expect(error.areas.every(isInside)).toBe(true);
    }
  });
  fc.assert(property, RUNS);
});
