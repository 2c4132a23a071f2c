// With the changing cells at 0, the check against the sheet sees nothing of these.
const { inEnglishNotation } = require("../../src/formula/local-notation");
const { fitsInCell } = require("../../src/formula/trace/live");
const { failureOf } = require("../table/tables");
const { importOf, rowsOf, typedOn } = require("./sheets");

const TEXT = `Units|0|0|0
  Price|3|5|7
  Unsorted|20|10|30
  Repeats|10|20|20
  Dates|46023.75|46388.25|46753
  Gaps|4||2
  Words|x|1,120|1
  Cost|=SUMPRODUCT(B2:D2,B1:D1)`;

/** `shown` is the formula's value at a plan of zeros. */
function traced(formula, { shown = 0, ...parts } = {}) {
  const Plan = [...rowsOf(TEXT), ["Result", formula]];
  const values = Plan.map((row) => row.map((cell) => (/^=/.test(cell) ? 0 : cell)));
  values[8][1] = shown;
  const setUp = { objective: "B9", changing: "B1:D1", ...parts };
  return importOf({ Plan }, setUp, { values: { Plan: values } });
}

const weightsOf = ({ grid }) => grid.slice(1, 5).map((row) => row[1]);
const near = (numbers) => numbers.map((number) => expect.closeTo(number, 9));

test.each([
  ["=B1*HLOOKUP(20,B3:D4,2)", /no sure result.*not in rising order/],
  ["=B1*MATCH(20,B4:D4,-1)", /not in falling order/],
  ["=XLOOKUP(20,B4:D4,B1:D1,,0,2)", /without repeats/],
  ['=SUMIF(B5:D5,">=1-Feb-2026",B1:D1)', /takes the text "1-Feb-2026" as a number/],
  ['=SUMIF(B5:D5,"März 26",B1:D1)', /takes the text/],
  ["=SUMIF(B7:D7,1120,B1:D1)", /takes the text "1,120"/],
  ["=B1*AVERAGE(IF(B2:D2>0,B6:D6))", /counts an empty cell/],
  ["=IF(B1=1,5,0)", /tests changing cells/],
  ["=IF(B8=0,0,C1/B1)", /tests changing cells/],
  ["=IF(B8-1>0,C1/(B8-1),0)", /tests changing cells/],
])("%s is refused", (formula, message) =>
  expect(failureOf(() => traced(formula)).message).toMatch(message),
);

test.each([
  ["=XLOOKUP(25,B4:D4,B1:D1,,-1,-1)", [0, 0, 1, 0]],
  ["=XLOOKUP(25,B4:D4,B1:D1,,-1)", [0, 1, 0, 0]],
  ["=LOOKUP(25,B4:D4,B1:D1)", [0, 0, 1, 0]],
  ["=XNPV(1,B1:D1,B5:D5)", [1, 0.5, 0.25, 0]],
  ["=B1*AVERAGE(B6:D6)", [3, 0, 0, 0]],
  ["=IFERROR(OFFSET(A1,0,B7),C1)", [0, 1, 0, 0]],
  [`=B1${"+C1".repeat(2700)}`, [1, 2700, 0, 0]],
])("formula %# is followed", (formula, weights) =>
  expect(weightsOf(traced(formula))).toEqual(near(weights)),
);

describe("on binary cells", () => {
  const limits = ["B1:D1 bin"];
  test.each([
    ["=IF(B1=0,B2,0)+IF(C1,C2,1)", 4, [-3, 4, 0, 4]],
    ["=SUM(IF(B1:D1>0.5,B2:D2,0))", 0, [3, 5, 7, 0]],
    ["=SUMPRODUCT(--(B1:D1=1),B2:D2)+SUMPRODUCT(B1:D1=1,B2:D2)", 0, [3, 5, 7, 0]],
    ["=SUMIF(B1:D1,1,B2:D2)", 0, [3, 5, 7, 0]],
    ['=SUMIFS(B2:D2,B1:D1,">0",B4:D4,20)', 0, [0, 5, 7, 0]],
    ["=COUNTIF(B1:D1,0)", 3, [-1, -1, -1, 3]],
  ])("%s is linear", (formula, shown, weights) =>
    expect(weightsOf(traced(formula, { shown, limits }))).toEqual(near(weights)),
  );

  test.each([
    ["=IF(B1=1,C1,0)", {}],
    ["=IF(B1+C1=2,5,0)", {}],
    ["=IF(B1=1,5,0)", { ignoreIntegers: true }],
  ])("%s is not, with %j", (formula, parts) =>
    expect(failureOf(() => traced(formula, { limits, ...parts })).message).toMatch(/not linear/),
  );

  test("the outcomes stay live", () => {
    const { content } = traced("=IF(B1=1,B2,C2)", { shown: 5, limits });
    expect(typedOn(content)[1][1]).toBe("=Plan!B2-Plan!C2");
  });
});

test.each(["=IF(B8=0,0,C1/B8)", "=IF(B8>0,C1/B8,0)", '=IF(B8,C1/B8,"")'])(
  "%s is the ratio",
  (formula) => expect(traced(formula).objective).toMatch(/ \/ Cost$/),
);

test("a set-up with no objective asks for any plan that meets its limits", () => {
  const { grid, notes } = traced("=0", { objective: "", limits: ["B8 = 30"] });
  expect([weightsOf({ grid }), notes]).toEqual([[0, 0, 0, 0], [expect.stringMatching(/any plan/)]]);
  expect(grid[0][1]).toBe("No objective");
});

test("an objective that is itself a changing cell keeps that cell's name", () => {
  const { grid } = traced("=0", { objective: "C1", limits: ["B8 = 30"] });
  expect(grid[0][1]).toBe(grid[2][0]);
});

test("a figure that is text is told of", () => {
  expect(traced("=SUMPRODUCT(B7:D7,B1:D1)").notes).toEqual([
    expect.stringMatching(/B7 holds the text "x"/),
    expect.stringMatching(/C7 holds the text "1,120", which SUMPRODUCT counts as 0/),
  ]);
});

test("no formula is written that nests too deeply for Excel", () => {
  const nested = (depth) => `${"ABS((".repeat(depth)}A1${"))".repeat(depth)}`;
  expect([fitsInCell(nested(55)), fitsInCell(nested(64))]).toEqual([true, false]);
});

test.each([
  ["=Plan!$B$2:$B$4;Plan!$D$2", "=Plan!$B$2:$B$4,Plan!$D$2"],
  ["='a;b 1,5'!$B$2,Plan!$2:$2", "='a;b 1,5'!$B$2,Plan!$2:$2"],
  ["=0,25", "=0.25"],
  ["=Plan!$B$2*1,5", "=Plan!$B$2*1.5"],
  ["=MAX(Plan!$B$2;1,5)", "=MAX(Plan!$B$2,1.5)"],
  ["=OFFSET(Plan!$B$2,0,1)", "=OFFSET(Plan!$B$2,0,1)"],
  ["=Plan!R4C2:R4C4", "=Plan!$B$4:$D$4"],
  ["=Plan!Z4S2;Plan!L5C3", "=Plan!$B$4,Plan!$C$5"],
])("the name %s is read as %s", (local, english) => expect(inEnglishNotation(local)).toBe(english));
