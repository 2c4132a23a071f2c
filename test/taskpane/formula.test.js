const fc = require("fast-check");
const { findCalls } = require("../../src/formula/calls");
const { literalGrid } = require("../../src/formula/literal");
const { findModelCall, withSetting } = require("../../src/taskpane/formula/model-call");
const { runsOf } = require("../runs");

test.each([
  ["=IVLFP.SOLVE(A1:G6)", "SOLVE", ["A1:G6"]],
  ["=ivlfp.solve( A1:G6 , , 0.8 )", "SOLVE", ["A1:G6", "", "0.8"]],
  ["=_xldudf_IVLFP_SOLVE(A1:G6)", "SOLVE", ["A1:G6"]],
  ["=@IVLFP.LIMITS(Plan)", "LIMITS", ["Plan"]],
  ["=INDEX(IVLFP.SOLVE('a, (b'!A1:G6,\"max\"),1,2)", "SOLVE", ["'a, (b'!A1:G6", '"max"']],
  ["=IVLFP.SOLVE(Plan[[#Headers],[#Data]],B1)", "SOLVE", ["Plan[[#Headers],[#Data]]", "B1"]],
  ['=IVLFP.SWEEP(M,"a,""b)","c",{1,2;3,4})', "SWEEP", ["M", '"a,""b)"', '"c"', "{1,2;3,4}"]],
  ["=IVLFP.SOLVE(IVLFP.CONVERT(M,,1))", "SOLVE", ["IVLFP.CONVERT(M,,1)"]],
])("%s calls %s", (formula, name, args) => {
  const call = findModelCall(formula);
  expect([call.name, call.args.map(({ text }) => text)]).toEqual([`IVLFP.${name}`, args]);
});

test.each([
  '="IVLFP.SOLVE(A1:G6)"',
  "=IVLFP.ADD(A1:B1,1)",
  "=MY.IVLFP.SOLVE(A1)",
  "=IVLFP.SOLVE(A1",
])("%s has no model", (formula) => expect(findModelCall(formula)).toBeNull());

test.each([
  ["=IVLFP.SOLVE(A1:G6)", "caution", 0.8, "=IVLFP.SOLVE(A1:G6,,0.8)"],
  ['=IVLFP.SOLVE(A1:G6,"min")', "caution", 1, '=IVLFP.SOLVE(A1:G6,"min",1)'],
  ["=ROUND(IVLFP.SOLVE(M,,MAX(1,J1)),2)", "caution", 0, "=ROUND(IVLFP.SOLVE(M,,0),2)"],
  ['=IVLFP.SWEEP(M,"a","b",V)', "caution", 0.2, '=IVLFP.SWEEP(M,"a","b",V,,0.2)'],
  ["=IVLFP.FRONTIER(M)", "goal", "max", '=IVLFP.FRONTIER(M,,"max")'],
])("%s with %s %j", (formula, setting, value, expected) => {
  expect(withSetting(formula, setting, value)).toBe(expected);
});

test("a function without a caution is not given one", () => {
  expect(() => withSetting("=IVLFP.FRONTIER(M)", "caution", 1)).toThrow("takes no caution");
});

test.each([
  ["80%", [[0.8]]],
  ["-1.5E3", [[-1500]]],
  ['"say ""max"""', [['say "max"']]],
  ["Plan!#REF!", [[{ code: "#REF!" }]]],
  [
    '{"a;b",1;TRUE,-2}',
    [
      ["a;b", 1],
      [true, -2],
    ],
  ],
  ["1/2", null],
  ["A1", null],
])("the constant %s", (text, grid) => expect(literalGrid(text)).toEqual(grid));

test("whatever the text, each argument found lies inside its call", () => {
  const piece = fc.constantFrom("F(", ..."(),\"'[]{}a1! ");
  const property = fc.property(fc.string({ unit: piece, maxLength: 30 }), (text) =>
    findCalls(text).every((call) =>
      call.args.every(({ start, end }) => call.start < start && start <= end && end < call.end),
    ),
  );
  fc.assert(property, { seed: 1, numRuns: runsOf(1000) });
});
