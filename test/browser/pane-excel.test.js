const { formatAddress, parseAddress } = require("../../src/grid/address");
const { REALISTIC_EXAMPLES } = require("../../src/templates/examples");
const { decodeShareLink } = require("../../src/grid/share-link");
const { furniture } = require("../worker/tables");
const { useBrowser } = require("./harness");
const { openInExcel, shareExcel } = require("./pane-page");
const { eventually } = require("./playground-page");

const session = useBrowser();
const open = shareExcel(session);
const SOLVED = "Make 30 Chairs and no Tables.";
const solvedPlan = () => ({ "Plan!A1": furniture(), "Plan!A8:B13": "=IVLFP.SOLVE(A1:G6)" });

test("in a workbook just opened, the pane finds a model by address, name or table", async () => {
  const { pane, select } = await openInExcel(
    session,
    {
      "Out!A1:B6": "=_xldudf_IVLFP_SOLVE('My plan'!A1:G6)",
      "Out!D1": "=IVLFP.SOLVE(Model,,1)",
      "Out!F1": '=IVLFP.LIMITS(Goods[#All],"min")',
      "'My plan'!A1": furniture(),
    },
    {
      at: "Out!B5",
      prepare({ book }) {
        book.names.set("model", "='My plan'!$A$1:$G$6");
        const area = parseAddress("'My plan'!A1:G6");
        book.tables.set("goods", { ...area, hasHeaders: true, hasTotals: false });
      },
    },
  );
  await pane.shows("Out!A1", SOLVED, "between 1.47 and 8.47");
  await select("Out!D1");
  await pane.shows("Out!D1", "Caution is 100%");
  await select("Out!F1");
  await pane.shows("Out!F1", "your IVLFP.LIMITS formula", /Best case .* Worst case/);
  await select("Out!K20");
  await pane.shows("Find the plan with the best ratio", "Show the result in A1");
});

test("it follows edits, and selects an error cell on its sheet", async () => {
  const { book, pane, edit } = await open({
    "Out!A1": "=IVLFP.SOLVE(Plan!A1:G6)",
    "Plan!A1": furniture(),
  });
  await pane.shows(SOLVED);
  await edit("Plan!F6", 24);
  await pane.shows("Chairs went from 30 to 24.");
  await edit("Plan!C2", { code: "#DIV/0!" });
  await pane.shows("The input needs a fix", "#DIV/0!");
  await pane.button("Select C2").click();
  await eventually(() => expect(formatAddress(book.selected)).toBe("Plan!C2"));
});

test("an example is written on a new sheet, formatted and with drop-downs", async () => {
  const { book, model, pane } = await open({ "Projects!A1": [["mine"]] });
  await pane.choose("Projects");
  await pane.shows("'Projects (2)'!A13", "Choose only Web shop");
  expect(book.cells("Projects")).toEqual([expect.objectContaining({ value: "mine" })]);
  expect(book.typed("'Projects (2)'!A1:I10")).toEqual(REALISTIC_EXAMPLES[2].table);
  expect(book.typed("'Projects (2)'!A13")).toEqual([["=IVLFP.SOLVE(A1:J11)"]]);
  const list = (source) => ({ list: { inCellDropDown: true, source } });
  expect(model.formats).toEqual(
    expect.arrayContaining([
      ["'Projects (2)'!A1:I1.Format.Font.Bold", true],
      ["'Projects (2)'!A1.DataValidation.Rule", list("Maximize,Minimize")],
      ["'Projects (2)'!B9:G9.DataValidation.Rule", list(expect.stringMatching(/^<=,>=,=,/))],
      ["'Projects (2)'!I2:I7.DataValidation.Rule", list("continuous,integer,binary")],
    ]),
  );
});

test("Solve this table passes over a value, a formula that shows nothing, and a spill", async () => {
  const taken = { "Plan!H9": [[0]], "Plan!I1": '=""', "Plan!J11:J20": "=SEQUENCE(10)" };
  const { book, pane } = await open({ "Plan!A1": furniture(), ...taken }, { at: "Plan!B2" });
  const before = book.cells("Plan");
  await pane.button("Solve this table").click();
  await pane.shows("Plan!L1", SOLVED);
  const added = expect.objectContaining({ column: 11, formula: "=IVLFP.SOLVE(A1:H7)" });
  expect(book.cells("Plan")).toEqual(expect.arrayContaining([...before, added]));
  expect(book.typed("Plan!O2")).toEqual([["=IVLFP.CHECK(A1:H7)"]]);
});

describe("a German Excel with a dark theme", () => {
  let book, pane;
  beforeAll(async () => {
    const prepare = (model) => (model.culture = "de-DE");
    const beforeLoad = (page) =>
      page.addInitScript(() => {
        const context = window.external.GetContext();
        const GetOfficeThemeInfo = () => JSON.stringify({ bodyBackgroundColor: 0x262626 });
        window.external.GetContext = () => ({ ...context, GetOfficeThemeInfo });
      });
    const options = { prepare, beforeLoad, colorScheme: "light" };
    ({ book, pane } = await openInExcel(session, solvedPlan(), options));
  });

  test("its theme wins over a light system", async () => {
    await pane.shows(SOLVED);
    expect(await pane.root.evaluate((root) => getComputedStyle(root).colorScheme)).toBe("dark");
  });

  test("the caution is written into the formula, in English notation whatever the locale", async () => {
    await pane.shows("between 1,47 and 8,47");
    await pane.open("trade-off");
    await pane.root.getByRole("slider").fill("85");
    await pane.button("Use this caution").click();
    await pane.shows("Caution is 85 %");
    expect(book.typed("Plan!A8")).toEqual([["=IVLFP.SOLVE(A1:G6,,0.85)"]]);
  });
});

test("a report holds no formula, keeps names as text, and has native charts", async () => {
  const table = furniture();
  [table[1][0], table[2][0], table[0][5], table[0][6]] = ["=1+1", "-x", "1/2 kg", "'Mix"];
  const { book, model, pane } = await open({ ...solvedPlan(), "Plan!A1": table });
  await pane.button("Report").click();
  await eventually(() => expect(formatAddress(book.selected)).toBe("Report!A1"));
  expect(book.cells("Report").filter(({ formula }) => formula)).toEqual([]);
  const rows = book.typed(formatAddress(book.used("Report")));
  expect(rows.slice(-6).map((row) => row.slice(0, 7))).toEqual(table);
  expect(rows.map((row) => row.slice(0, 2))).toContainEqual(["=1+1", 30]);
  const noted = (what) => model.formats.flatMap(([each, value]) => (each === what ? [value] : []));
  expect(noted("Report.Charts.Add")).toEqual([
    ["BarClustered", expect.stringMatching(/^Report!A1\d:B1\d$/), "Columns"],
    ["ColumnClustered", expect.stringMatching(/^Report!A\d+:B\d+$/), "Columns"],
  ]);
  await eventually(() => expect(noted("Report.HorizontalPageBreaks.Add")).not.toEqual([]));
  expect(noted("Report.PageLayout.Zoom")).toEqual([
    { horizontalFitToPages: 1, verticalFitToPages: 0 },
  ]);
});

test("where the clipboard is refused, the link is shown to be copied", async () => {
  const { pane } = await open(solvedPlan());
  await pane.page.evaluate(
    () => void (navigator.clipboard.writeText = () => Promise.reject(new Error())),
  );
  await pane.button("Copy link").click();
  await pane.shows("Copy this link.");
  const link = await pane.root.getByLabel("Link to this model").inputValue();
  expect(link.split("#")[0]).toBe(session.url);
  expect((await decodeShareLink(link)).grid).toEqual(furniture());
});

test("a protected sheet is read, and a refused write is explained", async () => {
  const contents = { ...solvedPlan(), "Plan!K1": [["=IVLFP.SOLVE(A1:G6)"]] };
  const prepare = (model) => model.protected.add("Plan");
  const { pane, select } = await open(contents, { prepare });
  await pane.open("trade-off");
  await pane.root.getByRole("slider").fill("100");
  await pane.button("Use this caution").click();
  await pane.shows(SOLVED, "The sheet “Plan” is protected", "Unprotect Sheet");
  await select("Plan!K1");
  await pane.shows("Find the plan with the best ratio");
});

test("a table of over 5 MB is read in parts", async () => {
  const item = (_, row) => [`Item ${row} ${"x".repeat(15_000)}`, 1, 1];
  const table = [
    ["Maximize", "Profit", "Hours"],
    ...Array.from({ length: 350 }, item),
    ["The last", 2, 1],
    ["Relation", null, "<="],
    ["Limit", null, 3],
  ];
  const { pane } = await open({
    "Out!A1": "=IVLFP.SOLVE(Big!A1:C354)",
    "Big!A1": table,
  });
  await pane.shows(/The last.* 3\b/);
});

test("a closed pane asks Excel nothing, and catches up when it opens", async () => {
  const { model, pane, edit, setVisible } = await open(solvedPlan());
  await pane.shows(SOLVED);
  await setVisible(false);
  model.batches.length = 0;
  await edit("Plan!F6", 24);
  await pane.shows(SOLVED);
  expect(model.batches.filter(({ Actions }) => Actions.some((a) => a.QueryInfo))).toEqual([]);
  await setVisible(true);
  await pane.shows("Make 24 Chairs");
});

test("it says so where the cells show another result", async () => {
  const { pane } = await open({ ...solvedPlan(), "Plan!B8": [[1.2], [7]] });
  await pane.shows(SOLVED, "The cells show another result than the pane");
});

test("a figure that Excel has turned into a date is pointed out", async () => {
  function prepare({ book }) {
    book.set(parseAddress("Plan!C2"), { value: 46_086, format: "d-mmm" });
    book.set(parseAddress("Plan!F6"), { value: 46_000, format: '[Red]#,##0 "days"' });
  }
  const { pane } = await open(solvedPlan(), { prepare });
  await pane.shows("C2 holds a date.", "counts as 46,086");
});

test("an Excel before 1.12 is told what the pane needs", async () => {
  const { pane } = await openInExcel(session, solvedPlan(), { requirementSets: { excelapi: 1.9 } });
  await eventually(async () =>
    expect(await pane.page.innerText("main")).toMatch("needs Excel 2021"),
  );
});
