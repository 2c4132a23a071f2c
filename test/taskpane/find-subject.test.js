const { formatAddress, parseAddress } = require("../../src/grid/address");
const { findSubject } = require("../../src/taskpane/find-subject");
const { furniture } = require("../worker/tables");
const { asWorkbook, MemoryBook } = require("./memory-book");
const { runner } = require("./solving");

function subjectAt(address, contents, following = null) {
  const book = new MemoryBook({ "Plan!A1": furniture(), "Plan!K1": [["min"], [0.8]], ...contents });
  book.names.set("model", "=Plan!$A$1:$G$6").set("alias", "=Model").set("loop", "=Loop");
  book.names.set("out!mine", "=Plan!$A$1:$G$6").set("mine", "=Plan!$K$1");
  book.names.set("moving", "=Plan!A1:G6");
  book.tables.set("goods", { ...parseAddress("Plan!A1:G6"), hasHeaders: true, hasTotals: false });
  const area = parseAddress(address);
  return findSubject(asWorkbook(book), runner, { active: area, area }, following);
}

const behind = (formula) => subjectAt("Out!A1", { "Out!A1": formula });

describe("the model behind a formula", () => {
  test.each([
    "=IVLFP.SOLVE(Plan!A1:G6)",
    "=_xldudf_IVLFP_SOLVE('plan'!$A$1:$G$6)",
    "=IVLFP.SOLVE(MODEL)",
    "=IVLFP.SOLVE((Alias))",
    "=IVLFP.SOLVE(Mine)",
    "=IVLFP.SOLVE(Goods[#All])",
    "=IVLFP.SOLVE(Goods[[#Headers],[#Data],[Maximize]:[Mix]])",
    "=LET(m,Plan!A1:G6,n,m,INDEX(IVLFP.SOLVE(n),1,2))",
    ...["CONVERT", "LIMITS", "DRIVERS", "EXPLAIN", "FRONTIER"].map((f) => `=IVLFP.${f}(Model)`),
    "=IVLFP.EVALUATE(Model,{1,2})",
    '=IVLFP.SWEEP(Model,"Limit","Mix",{1,2})',
  ])("%s", async (formula) => {
    const { input } = await behind(formula);
    expect(input).toMatchObject({ address: "Plan!A1:G6", goal: null, caution: null });
    expect(input.grid).toEqual(furniture());
  });

  test.each([
    "=IVLFP.SOLVE(Model,Plan!K1,Plan!K2)",
    '=IVLFP.SOLVE(Model,"min",80%)',
    '=IVLFP.SWEEP(Model,"Limit","Mix",{1,2},"min",0.8)',
  ])("the goal and caution of %s", async (formula) => {
    expect((await behind(formula)).input).toMatchObject({ goal: "min", caution: 0.8 });
  });

  test("a table's name alone leaves out its headers, as in Excel", async () => {
    expect((await behind("=IVLFP.SOLVE(Goods)")).input.address).toBe("Plan!A2:G6");
  });

  test.each(["D1#", "_xlfn.ANCHORARRAY(D1)"])("the spill %s", async (spill) => {
    const contents = { "Out!A1": `=IVLFP.SOLVE(${spill})`, "Out!D1:J6": "=Model" };
    expect((await subjectAt("Out!A1", contents)).input.address).toBe("Out!D1:J6");
  });

  test("CONVERT inside SOLVE is worked out", async () => {
    const { input } = await behind("=IVLFP.SOLVE(IVLFP.CONVERT(Model))");
    expect(input.grid[0]).toContain("fL numerator");
    expect(input.area).toBeNull();
  });

  test.each([
    ["=IVLFP.SOLVE(OFFSET(Model,0,0))", "OFFSET(Model,0,0)"],
    ["=IVLFP.SOLVE(Model,,1-Plan!K2)", "1-Plan!K2"],
    ["=IVLFP.SOLVE(Moving)", "Moving"],
    ["=IVLFP.SOLVE(Loop)", "Loop"],
    ["=IVLFP.SOLVE([Other.xlsx]Plan!A1:G6)", "[Other.xlsx]Plan!A1:G6"],
    ["=LAMBDA(model,IVLFP.SOLVE(model))(Plan!K1)", "model"],
  ])("%s is not guessed at", async (formula, argument) => {
    expect(await behind(formula)).toMatchObject({ kind: "opaque", argument });
  });

  test.each([
    ["=IVLFP.SOLVE(Plan!A:G)", "too-large"],
    ["=IVLFP.SOLVE(Model,Plan!K1:K2)", "input"],
  ])("%s is refused", async (formula, kind) => {
    expect(await behind(formula)).toMatchObject({ kind: "refused", failure: { kind } });
  });

  test("a roomy range is read only as far as the sheet is used", async () => {
    expect((await behind("=IVLFP.SOLVE(Plan!A1:G90000)")).input.grid).toEqual(furniture());
  });
});

describe("the selection", () => {
  const contents = {
    "Plan!D8:I10": "=IVLFP.LIMITS(A1:G6)",
    "Plan!A8:B13": "=IVLFP.SOLVE(A1:G6)",
    "Out!A1": [],
  };
  const shown = async (...args) => {
    const { kind, at } = await subjectAt(...args);
    return kind === "start" ? kind : formatAddress(at);
  };
  const solve = { cell: parseAddress("Plan!A8"), isPinned: false };

  test.each([
    ["Plan!B13", null, "Plan!A8:B13"],
    ["Plan!E9", solve, "Plan!D8:I10"],
    ["Plan!C3", null, "Plan!A8:B13"],
    ["Plan!K9", null, "start"],
    ["Plan!F7", solve, "Plan!A8:B13"],
    ["Plan!F20", solve, "start"],
    ["Out!A1", { ...solve, isPinned: true }, "Plan!A8:B13"],
    ["Out!A1", { cell: parseAddress("Gone!A1"), isPinned: true }, "start"],
  ])("%s after %j shows %s", async (address, following, expected) => {
    expect(await shown(address, contents, following)).toBe(expected);
  });

  test("a table that has a formula is not offered again from a line outside its range", async () => {
    const grown = { "Plan!A7": [["Stools", 1, 2]], "Out!A1": "=IVLFP.SOLVE(Plan!A1:G6)" };
    expect(await shown("Plan!B7", grown)).toBe("Out!A1");
  });

  test("CHECK shows the SOLVE that it stands beside, which may have a caution", async () => {
    const pair = { "Out!A1": "=IVLFP.SOLVE(Model,,1)", "Out!D2": "=IVLFP.CHECK(Model)" };
    expect(await shown("Out!D2", pair)).toBe("Out!A1");
  });

  test("in a table finds its formula on another sheet", async () => {
    expect(await shown("Plan!C3", { "Out!B2": "=IVLFP.SOLVE(Model)" })).toBe("Out!B2");
  });

  test.each([
    ["Plan!C3", "Plan!A1:G6"],
    ["Plan!A1:F6", "Plan!A1:F6"],
    ["Plan!K2", null],
    ["Plan!M20", null],
  ])("%s without a formula offers the table %s", async (address, expected) => {
    const { table } = await subjectAt(address, {});
    expect(table && formatAddress(table)).toBe(expected);
  });
});

test.each([
  ["B2", null],
  ["A1:G6", null],
  ["J2", null],
  ["J1:P6", "Plan!J1:P6"],
])("with %s selected on a Solver sheet, the table on offer is %s", async (selected, table) => {
  const book = new MemoryBook({ "Plan!A1": furniture(), "Plan!J1": furniture() });
  book.names.set("plan!solver_adj", "=Plan!$B$2:$C$2");
  const area = parseAddress(`Plan!${selected}`);
  const subject = await findSubject(asWorkbook(book), runner, { active: area, area }, null);
  expect(subject.solver.changing).toBe("B2:C2");
  expect(subject.table && formatAddress(subject.table)).toBe(table);
});
