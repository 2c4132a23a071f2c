const fc = require("fast-check");
const { EXAMPLES } = require("../../src/templates/examples");
const region = require("../../src/taskpane/charts/region");
const { roundScale, tickLabels } = require("../../src/taskpane/charts/scale");
const { furniture } = require("../worker/tables");
const { runsOf } = require("../runs");
const { described, run } = require("./solving");

function drawn(grid) {
  const { table, solution, objective } = described(grid);
  const { box, isUnbounded } = region.regionExtent(table.statement, solution.plan);
  return {
    model: table.statement,
    objective,
    box,
    isUnbounded,
    polygon: region.feasiblePolygon(table.statement, box),
  };
}

const corners = (polygon) =>
  [...new Set(polygon.map((point) => point.map((value) => +value.toFixed(6)).join()))].sort();

test("example 4.3's region has its four corners, and its edges their names", () => {
  const { model, polygon, isUnbounded } = drawn(furniture());
  expect(corners(polygon)).toEqual(["0,0", "0,2.5", "30,0", "9,7"]);
  expect(region.namedEdges(model, polygon).map(({ name }) => name)).toEqual(["Material", "Mix"]);
  expect(isUnbounded).toBe(false);
});

test("an equality leaves a segment", () => {
  const grid = furniture();
  grid[4][5] = "=";
  expect(corners(drawn(grid).polygon)).toEqual(["30,0", "9,7"]);
});

test("a region without end is cut off beyond its last corner", () => {
  const { model, polygon, box, isUnbounded } = drawn([
    ["Minimize", "Cost low", "Cost high", "Need"],
    ["a", 1, 2, 1],
    ["b", 2, 3, 1],
    ["Relation", null, null, ">="],
    ["Limit", null, null, 4],
  ]);
  expect(isUnbounded).toBe(true);
  expect([polygon.length, region.realEdges(model, polygon, box).length]).toEqual([5, 3]);
  expect(Math.min(box[0].high, box[1].high)).toBeGreaterThan(4);
});

test("whole variables give the feasible points", () => {
  const grid = furniture({ material: 3 }).map((row, at) => [
    ...row,
    ["Type", "integer", "integer"][at],
  ]);
  const { model, box } = drawn(grid);
  expect(corners(region.wholePlans(model, box, 100))).toEqual(["0,0", "0,1", "1,0", "2,0", "3,0"]);
});

test.each(EXAMPLES.filter(({ table }) => table.length === 6))(
  "$name is shaded in the cases that the solver finds",
  ({ table }) => {
    const { objective, polygon } = drawn(table);
    const shaded = region.casePieces(objective, polygon).map((piece) => piece.case);
    expect(shaded).toEqual(run("cases:data", table, null));
  },
);

test("an axis holds its values, with a few ticks that read differently", () => {
  const values = fc.array(fc.integer({ min: -1e6, max: 1e6 }), { minLength: 1 });
  const property = fc.property(values, fc.integer({ min: -15, max: 12 }), (whole, power) => {
    const scaled = whole.map((value) => value * 10 ** power);
    const { at, ticks } = roundScale(scaled, 0, 100);
    for (const value of scaled) expect(Math.abs(at(value) - 50)).toBeLessThan(50.001);
    expect(ticks.length).toBeLessThan(8);
    expect(new Set(tickLabels({ ticks }, "en-US")).size).toBe(ticks.length);
  });
  fc.assert(property, { seed: 1, numRuns: runsOf(300) });
});
