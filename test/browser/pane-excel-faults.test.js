// What Excel is documented or reported to do to a pane, beyond answering it.
const { parseAddress } = require("../../src/grid/address");
const { furniture } = require("../worker/tables");
const { useBrowser } = require("./harness");
const { openInExcel, shareExcel } = require("./pane-page");
const { eventually } = require("./playground-page");

const session = useBrowser();
const open = shareExcel(session);
const SOLVED = "Make 30 Chairs and no Tables.";
const FINISH_THE_CELL = "Press Enter or Esc to finish the cell";
const solvedPlan = () => ({ "Plan!A1": furniture(), "Plan!A8:B13": "=IVLFP.SOLVE(A1:G6)" });
const actionsOf = (model) => model.batches.flatMap(({ Actions }) => Actions);
const isSheetEvent = ({ Name }) => /^_Register(DataChanged|SelectionChanged)Event/.test(Name);

test("a button that is pressed while a cell is being edited says why it waits", async () => {
  const { book, model, pane } = await open({ "Plan!A1": furniture() });
  await pane.shows("Takes A1:G6");
  model.startEdit();
  await pane.button("Solve this table").click();
  await pane.root.getByText(FINISH_THE_CELL).waitFor();
  expect(book.typed("Plan!J1")).toEqual([[null]]);
  model.finishEdit();
  await pane.shows("Plan!J1", SOLVED);
  expect(await pane.root.innerText()).not.toMatch(FINISH_THE_CELL);
});

describe("an Excel that can undo an add-in's changes", () => {
  let book, model, pane;
  beforeAll(async () => {
    const options = { at: "Plan!A:G", requirementSets: { excelapi: "1.20" } };
    ({ book, model, pane } = await openInExcel(session, { "Plan!A1": furniture() }, options));
  });

  test("whole columns are cut to the used area, and written as one step to undo", async () => {
    await pane.shows("Takes A1:G6");
    await pane.button("Solve this table").click();
    await pane.shows(SOLVED);
    expect(book.typed("Plan!J1")).toEqual([[expect.stringContaining("=IVLFP.SOLVE(A1:H7)")]]);
    expect(model.groupedBatches).toBeGreaterThan(0);
  });

  test("a sheet that it refuses to group is removed, and written again", async () => {
    model.tooManyToGroup = 1;
    await pane.example("Projects");
    expect([...book.sheets.keys()]).toEqual(["Plan", "Projects"]);
    expect(actionsOf(model).filter(({ Name }) => Name === "Delete")).toHaveLength(1);
  });
});

test("a sheet that fails half-way is not left behind, and a protected workbook says so", async () => {
  const prepare = (model) => model.failing.add("Activate");
  const { book, model, pane } = await open({ "Plan!A1": [] }, { prepare });
  await pane.choose("Projects");
  await pane.shows("There was an internal error.");
  model.protected.add(null);
  await pane.choose("Projects");
  await pane.shows("The workbook is protected", "Protect Workbook");
  expect([...book.sheets.keys()]).toEqual(["Plan"]);
});

test("in manual calculation, the pane says that the cells may be behind it", async () => {
  const prepare = (model) => (model.calculationMode = "Manual");
  const { model, pane, edit } = await open(solvedPlan(), { prepare });
  await pane.shows(SOLVED, "may be behind the pane", "F9");
  model.calculationMode = "AutomaticExceptTables";
  await edit("Plan!F6", 24);
  await pane.root.getByText("may be behind the pane").waitFor({ state: "detached" });
});

test("the answer stays, and follows edits, without the focus and on a chart sheet", async () => {
  const { model, pane, edit } = await open(solvedPlan());
  await pane.shows(SOLVED);
  model.failing.add("GetActiveCell");
  await edit("Plan!F6", 24);
  await pane.shows("Make 24 Chairs");
  model.failing.add("GetActiveWorksheet");
  await edit("Plan!F6", 18);
  await pane.shows("Make 18 Chairs");
});

test("an event that Excel refuses is owned up to, and asked for again", async () => {
  const prepare = (model) => model.failing.add("_RegisterCalculatedEvent");
  const { model, pane, edit } = await openInExcel(session, solvedPlan(), { prepare });
  await pane.shows(SOLVED, "may be out of date");
  await edit("Plan!F6", 24);
  await pane.shows("Make 24 Chairs");
  model.failing.clear();
  await pane.root.hover();
  await pane.root.getByText("may be out of date").waitFor({ state: "detached" });
});

const startHidden = (page) =>
  page.addInitScript(() => {
    const context = window.external.GetContext();
    window.external.GetContext = () => ({ ...context, GetInitialDisplayMode: () => 1 });
  });

test("the first check that a SOLVE has opens the pane on its table, and no later one does", async () => {
  const doubted = furniture().with(0, furniture()[0].with(0, "Maximize profit"));
  const contents = { "Other!A1": [], ...solvedPlan(), "Plan!A1": doubted };
  const { model, excel, pane, setVisible } = await openInExcel(session, contents, {
    beforeLoad: (page) => Promise.all([startHidden(page), page.clock.install()]),
  });
  const openings = () =>
    actionsOf(model).filter(({ Name }) => Name === "SetAppRuntimeState").length;
  async function solve(table, address) {
    await excel.call("SOLVE", [table, null, null], address);
    await excel.page.clock.fastForward(2000);
    // It queues behind the checks.
    await excel.call("CHECK", [table, null], address);
  }
  await solve(furniture(), "Clean!A1:G6");
  expect(openings()).toBe(0);
  await solve(doubted, "Plan!A1:G6");
  await eventually(() => expect(openings()).toBe(1));
  await setVisible(true);
  await pane.shows("Plan!A8", "Check this", "Optimal if the table is as you mean");
  await solve(doubted, "Again!A1:G6");
  expect(openings()).toBe(1);
});

test("the cell menu opens a pane that has asked Excel for nothing so far, and solves once", async () => {
  const options = { at: "Plan!B2", beforeLoad: startHidden };
  const { book, model, excel, pane, select } = await openInExcel(
    session,
    { "Plan!A1": furniture() },
    options,
  );
  await excel.call("ADD", [[[1]], [[2]]]);
  expect(actionsOf(model).filter((action) => action.QueryInfo || isSheetEvent(action))).toEqual([]);

  expect(await excel.command("solveTable")).toBe(0);
  await pane.shows("Plan!J1", SOLVED);
  expect(actionsOf(model).map(({ Name }) => Name)).toContain("SetAppRuntimeState");
  expect(actionsOf(model).filter(isSheetEvent)).toHaveLength(2);

  await select("Plan!B2");
  await excel.command("solveTable");
  await pane.shows(SOLVED);
  await select("Plan!Z40");
  await excel.command("solveTable");
  await pane.shows("There is no table here");
  expect(book.cells("Plan").filter(({ formula }) => /SOLVE/.test(formula))).toHaveLength(1);
});

test("a spill is followed on a sheet of 6,000 other formulas", async () => {
  function prepare({ book }) {
    for (let row = 0; row < 6000; row++) {
      book.set({ sheet: "Plan", row, column: 20 }, { formula: "=ROW()" });
    }
    book.set(parseAddress("Plan!A1"), {
      formula: "=Data!A1:G6",
      value: "Maximize",
      rows: 6,
      columns: 7,
    });
  }
  const contents = { "Plan!A1": furniture(), "Plan!J1": "=IVLFP.SOLVE(A1#)" };
  const { pane } = await open(contents, { at: "Plan!J1", prepare });
  await pane.shows(SOLVED);
});

test("a cell that stays #BUSY! has advice of its own", async () => {
  const prepare = ({ book }) => (book.cells("Plan").at(-1).value = { code: "#BUSY!" });
  const { pane } = await open(solvedPlan(), { prepare });
  await pane.shows(SOLVED, "still busy", "press F2 and Enter");
});

test("a language tag that is not valid leaves the pane working", async () => {
  const prepare = (model) => (model.culture = "x_y");
  const beforeLoad = (page) =>
    page.addInitScript(() => {
      const hostInfo = window.external.GetHostInfo();
      window.external.GetHostInfo = () => hostInfo;
      Object.defineProperty(navigator, "language", { value: "en-US@posix" });
    });
  const { pane } = await openInExcel(session, solvedPlan(), { prepare, beforeLoad });
  await pane.shows(SOLVED, "between 1.47 and 8.47");
});
