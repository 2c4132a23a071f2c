const fc = require("fast-check");
const { JobMap } = require("../../src/worker/job-map");
const { pack } = require("../../src/worker/pack");
const { packedBytes, sameJob } = require("../../src/worker/packed-job");
const { unpack } = require("../../src/worker/unpack");
const { runsOf } = require("../runs");

const cell = fc.oneof(
  fc.constantFrom(null, "", 0, true, false),
  fc.double().filter((x) => !Object.is(x, -0)),
  fc.string({ unit: "binary", maxLength: 4 }),
  fc.record({ code: fc.constantFrom("#N/A", "#DIV/0!") }, { noNullPrototype: true }),
);
const grid = fc.array(fc.array(cell, { maxLength: 30 }), { maxLength: 30, size: "medium" });
const solve = (...args) => pack({ name: "solve", args });
const unpacked = (value) => unpack(solve([[value]])).args[0][0][0];

test("any arguments come back as they went in", () => {
  const property = fc.property(fc.array(fc.oneof(cell, grid), { maxLength: 4 }), (args) => {
    const job = { name: "sweep", args, address: "Plan!A1:B2" };
    expect(unpack(pack(job))).toEqual(job);
  });
  fc.assert(property, { seed: 1, numRuns: runsOf(200) });
});

test("inputs that look alike are told apart", () => {
  const cells = [1, "1", 0, "", null, true, "true", false, "#N/A", { code: "#N/A" }, 1 + 2 ** -52];
  const jobs = [
    ...cells.map((value) => solve([[value]])),
    solve([["ab", "c"]]),
    solve([["a", "bc"]]),
    solve([[1, 2]]),
    solve([[1], [2]]),
    solve([[1]], 2),
    solve([[1]], 2, 3),
    solve([[1, 2]], 3),
    solve([[1]], [[2]]),
    solve([[1, null]]),
    solve([[1], []]),
    pack({ name: "limits", args: [[[1]]] }),
    pack({ name: "solve", args: [[[1]]], address: "A1" }),
  ];
  for (const a of jobs) expect(jobs.filter((b) => sameJob(a, b))).toEqual([a]);
});

test("a model has one hash however its empty cells arrive, and another once it differs", () => {
  const hashOf = (...args) => solve(...args).argumentsHash;
  const blanks = [null, "", 0].map((_) => hashOf([["a", _, _, 0, 2]], null));
  expect(new Set(blanks).size).toBe(1);
  const others = [
    hashOf([["a", 0, 0, 2, 0]], null),
    hashOf([["b", 0, 0, 0, 2]], null),
    hashOf([["a", 0, 0, 0, 4]], null),
    hashOf([["a", 0, 0, 0, 2]], 0),
  ];
  expect(new Set([...blanks, ...others]).size).toBe(5);
});

test("jobs with the same hash are still two jobs", () => {
  const [first, second] = [1, 2].map((x) => ({ job: { ...solve([[x]]), argumentsHash: 7 } }));
  const map = new JobMap();
  map.add(first);
  expect(map.find(second.job)).toBeUndefined();
  map.add(second);
  map.remove(first);
  expect([map.find(first.job), map.find(second.job)]).toEqual([undefined, second]);
});

test.each([null, "", 0])("a million cells that are empty as %j take little room", (empty) => {
  const rows = Array.from({ length: 1000 }, (_, i) =>
    new Array(1000).fill(empty).fill(1, i, i + 1),
  );
  expect(packedBytes(solve(rows))).toBeLessThan(50_000);
});

test("a million different numbers take little more than their eight bytes each", () => {
  const rows = Array.from({ length: 1000 }, (_, i) =>
    Array.from({ length: 1000 }, (_, j) => i + 1 / (j + 2)),
  );
  const job = solve(rows, 3, 4);
  expect(job.runs.byteLength + job.values.buffer.byteLength).toBeLessThan(9_000_000);
  const [grid, ...rest] = unpack(job).args;
  expect([grid[0], grid[999], rest]).toEqual([rows[0], rows[999], [3, 4]]);
});

test("undefined and holes are empty cells", () => {
  expect(unpack(solve([new Array(2), [undefined]], undefined)).args).toEqual([
    [[null, null], [null]],
    null,
  ]);
});

test("Excel's data types count as what they show", () => {
  const error = { basicType: "Error", basicValue: "#VALUE!" };
  expect(unpacked({ type: "FormattedNumber", basicType: "Double", basicValue: 2.5 })).toBe(2.5);
  expect(unpacked({ type: "Entity", text: "France", ...error })).toBe("France");
  expect(unpacked({ type: "Error", ...error })).toEqual({ code: "#VALUE!" });
});

test.each([[new Date(0)], [10n], [{}], [[1]], [() => 1], [Symbol("x")]])(
  "%p is no cell",
  (value) => {
    expect(() => solve([[value]])).toThrow(expect.objectContaining({ kind: "input" }));
  },
);
