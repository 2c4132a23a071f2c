const fs = require("node:fs");
const { writeWorkbook } = require("../../src/files/xlsx/write/workbook");
const { parseAddress } = require("../../src/grid/address");
const { useBrowser } = require("./harness");
const { openInExcel, Pane } = require("./pane-page");
const { eventually, sharePlayground, storedRecord } = require("./playground-page");
// Browsers hold such work. Never change it.
const SAVED_IMPORT_1 = require("./playground-saved-import-1.json");

const ROASTERY = require.resolve("../../examples/roastery.xlsx");

// A small model as a Solver user has it. Its plan gives 85, and the best gives 90.
const _ = null;

const VALUES = [
  [_, "Chairs", "Tables", "Used", "Available"],
  ["Make", 5, 5],
  ["Price", 12, 13],
  ["Cost", 3, 5],
  ["Hours", 1, 1, 10, 10],
  [],
  ["Each", 9, 8],
  ["Profit", 85],
  ["Outlay", 40],
];

/** By address. Row 7 is one array formula, and one of the changing cells holds a formula. */
const FORMULAS = {
  C2: "=E5/2",
  D5: "=SUMPRODUCT(B2:C2,B5:C5)",
  "B7:C7": "=B3:C3-B4:C4",
  B8: "=SUM(B2:C2*B7:C7)",
  B9: "=SUMPRODUCT(B2:C2,B4:C4)",
};

/** With a constraint past `solver_num` and a broken name, as Solver leaves them behind. */
const SOLVER_NAMES = {
  solver_adj: "=Plan!$B$2:$C$2",
  solver_opt: "=Plan!$B$8",
  solver_typ: "=1",
  solver_num: "=1",
  solver_lhs1: "=Plan!$D$5",
  solver_rel1: "=1",
  solver_rhs1: "=Plan!$E$5",
  solver_lhs2: "=#REF!",
  solver_rel2: "=3",
  solver_rhs2: "=4",
};

const session = useBrowser();
const FOUND = "Maximize B8 by changing B2:C2, with 1 constraint.";
const PUT = "Put this plan in my sheet";

describe("in the playground", () => {
  let grid, pane;
  sharePlayground(session, {}, (opened) => ([grid, pane] = [opened, new Pane(opened.page)]));

  const entries = async (address) => grid.workbook("entries", await grid.area(address));
  const activeSheet = async () => (await grid.workbook("selection")).active.sheet;

  function solverWorkbook() {
    const formulas = Object.entries(FORMULAS).map(([address, formula]) => {
      const { row, column, rows, columns } = parseAddress(address);
      const spill = columns > 1 || address === "B8" ? { row, column, rows, columns } : null;
      return { row, column, formula: formula.slice(1), spill, hasValue: true };
    });
    const plain = { hidden: false, styles: [], merges: [], columnWidths: [] };
    const names = Object.entries(SOLVER_NAMES).map(([name, formula]) => {
      return { name, sheet: "Plan", formula: formula.slice(1), hidden: true };
    });
    return writeWorkbook({ sheets: [{ name: "Plan", values: VALUES, formulas, ...plain }], names });
  }

  test("a Solver workbook is imported, follows its sheet, and takes the plan back", async () => {
    await grid.openFile("plan.xlsx", solverWorkbook());
    await pane.shows(FOUND);
    expect(await pane.button("Solve this table").count()).toBe(0);
    await pane.button("Import…").click();
    await pane.shows("2 variables and 1 limit");
    await pane.button("Import").click();
    await pane.shows("Your sheet's plan gives 85. The best gives 90.");
    expect(await pane.root.innerText()).not.toMatch("What changed");
    const imported = await activeSheet();

    await grid.type("Plan!C3", 15);
    await pane.shows("Your sheet's plan gives 95. The best gives 100.");

    await grid.type(`'${imported}'!C3`, "10%");
    await pane.shows("The best gives 90 to 110.");

    // By the second click of a double click, Restore may lie where this button was.
    await pane.button(PUT).dblclick();
    await pane.shows("Your sheet has this plan");
    await pane.button("Restore").dispatchEvent("click", { detail: 2 });
    await pane.shows("Your sheet has this plan");
    expect(await pane.root.locator(".toast").count()).toBe(0);
    await grid.expectValues("Plan!B8", [[100]]);
    expect(await entries("Plan!B2:C2")).toEqual([[0, 10]]);

    await grid.page.evaluate((imported) => {
      const book = window.playground.api.getActiveWorkbook();
      book.getSheetByName("Plan").insertRowsBefore(0, 1).setName("Next year");
      book.getSheetByName(imported).setName("Best");
    }, imported);
    await grid.saved();
    await grid.reload();
    await grid.select("Best!A1");
    await pane.shows("Best!A");
    await grid.showSheet("Next year");
    await pane.button("Start").click();
    await pane.button("Show the result on Best").click();
    await pane.shows("Best!A", "Your sheet has this plan");
    await pane.button("Restore").click();
    await pane.shows("Your sheet's plan gives", "The best gives 90 to 110.");
    expect(await entries("'Next year'!B3:C3")).toEqual([[5, { formula: "=E6/2" }]]);
  });

  test("an out-of-date table is not passed on, and one button updates it", async () => {
    await grid.type("B2", 99);
    await pane.shows("out of date", "B2 holds the number 99", "Select 'Next year'!B8");
    expect(await pane.root.locator(".badge.good").count()).toBe(0);
    expect(await pane.button(PUT).count()).toBe(0);
    await pane.button("Copy link").click();
    await pane.shows("Update it first.");
    await pane.button("Dismiss").last().click();
    await pane.button("Report").click();
    await pane.shows("Update it first.");

    await grid.page.evaluate(() => {
      window.playground.api
        .getActiveWorkbook()
        .getSheetByName("Next year")
        .insertColumnsBefore(2, 1);
    });
    const stools = [["Stools"], [0], [6], [4], [1]];
    await grid.workbook("write", [{ at: await grid.area("'Next year'!C2"), entries: stools }]);
    await pane.shows("Stools is not in the table.");
    await pane.button("Update the table").click();
    await pane.shows("The best gives 90 to 110.");
    await grid.expectValues("Best!A2:C4", [
      ["Chairs", 9, 0],
      ["Stools", 2, 0.1],
      ["Tables", 10, 0.1],
    ]);
    expect(await grid.workbook("sheetNames")).not.toContain("Report");

    await grid.write("'Next year'!F6", -1);
    await pane.shows("Select 'Next year'!F6");
  });

  test("two inputs of a Solver workbook give the interval, and one of them is charted", async () => {
    const box = (label) => pane.root.getByLabel(label, { exact: true });
    await grid.openFile("roastery.xlsx", fs.readFileSync(ROASTERY));
    await pane.button("Import…").click();
    await pane.root.getByRole("checkbox", { name: /^Price, Espresso/ }).check();
    // What is typed after a tick is the spread, and never goes into the selected cell.
    await grid.page.keyboard.type("25");
    expect(await box("Spread of Price, Espresso, in percent").inputValue()).toBe("25");
    await pane.root.getByRole("checkbox", { name: /^Cost of a bag, House blend/ }).check();
    await box("Low of Price, Espresso").fill("11");
    await box("High of Price, Espresso").pressSequentially("12,5");
    await grid.page.keyboard.press("Enter");
    // 310 House blend at a cost of 5.4 to 6.6, and 220 Espresso.
    await pane.shows("Proven optimal", "between 21.6% and 41.5%");
    await grid.select("B8");
    await pane.showsIn("what-if", "Price, Espresso", "From");
    const view = await pane.open("what-if");
    await view.getByRole("img", { name: /^ROI as Price, Espresso/ }).waitFor();
  });

  test("the example's cells are picked as one's own formulas, and a refusal names its cell", async () => {
    const box = (label) => pane.root.getByLabel(label, { exact: true });
    async function pick(label, address) {
      await box(label).click();
      await grid.select(address);
      await pane.button(`Use the selection, ${address}`).click();
    }
    await pane.button("Start").click();
    await pane.choose("Roastery");
    await pane.shows("Maximize B15 by changing B4:D4, with 2 constraints.");
    await pane.choose("Use my own formulas");
    await pick("Objective cell", "B14");
    await pick("Changing cells", "B4:D4");
    await box("Divide by").fill("B12");
    await pick("Cells of constraint 1", "E7:E8");
    await box("Limit of constraint 1").fill("G7:G8");

    await grid.type("B12", "=B4*C4");
    await pane.shows("B12 is not linear", /Select 'Roastery.*!B12/);
    await grid.page.keyboard.press("ControlOrMeta+z");
    await box("Spread of Revenue, in percent").fill("5");
    await pane.shows("3 variables and 2 limits");
    await pane.button("Import").click();
    await pane.shows("Proven optimal", /The best gives [\d.%]+ to/);
    await grid.expectValues("B1:C2", [
      ["Revenue", "± %"],
      [9, 0.05],
    ]);

    const sheets = await grid.workbook("sheetNames");
    await grid.select("A1");
    await grid.page.keyboard.press("ControlOrMeta+z");
    await eventually(async () =>
      expect(await grid.workbook("sheetNames")).toEqual(sheets.slice(0, -1)),
    );
  });

  test("an import in saved work of release 1.1 opens with its spreads and live links", async () => {
    await grid.saved();
    await storedRecord(grid, SAVED_IMPORT_1);
    await grid.reload();
    await grid.select("'Roastery model'!A1");
    await pane.shows("The best gives 16.5% to 51.6%.");
    await grid.write("Roastery!B6", 5);
    await grid.expectValues("D2:E2", [[5, 0.02]]);
    await pane.button(PUT).click();
    await pane.shows("Your sheet has this plan", "Restore");
  });
});

describe("in Excel", () => {
  function prepare(model) {
    const { book } = model;
    for (const [address, formula] of Object.entries(FORMULAS)) {
      // Excel shows a Ctrl+Shift+Enter formula in each of its cells.
      const area = parseAddress(`Plan!${address}`);
      book.map(area, (cell) => Object.assign(cell, { formula, isArray: area.columns > 1 }));
    }
    for (const [name, formula] of Object.entries(SOLVER_NAMES))
      book.names.set(`plan!${name}`, formula);
    // As a German desktop gives them, in R1C1 style.
    book.names.set("plan!solver_adj", "=Plan!Z2S2:Z2S3");
    book.names.set("plan!solver_rhs1", "=MIN(Plan!Z5S5*1,0)");
    model.decimalSeparator = ",";
  }

  /** The stand-in calculates nothing, and the table's formulas are only sums of cells. */
  function calculate(book, sheet) {
    const valueAt = (address) => book.map(parseAddress(address), ({ value }) => value ?? 0)[0][0];
    for (const cell of book.cells(sheet).filter(({ formula }) => formula)) {
      const terms = cell.formula.replace(/^=(MIN\()?|\)$/g, "").split(/(?=[-+])/);
      if (!terms.every((term) => /^[-+]?Plan![$\w]+$/.test(term))) continue;
      const signed = (term) => (term[0] === "-" ? -1 : 1) * valueAt(term.replace(/^[-+]/, ""));
      cell.value = terms.reduce((sum, term) => sum + signed(term), 0);
    }
  }

  test("hidden names and an array formula are imported, and the plan is put and restored", async () => {
    const { book, pane, edit } = await openInExcel(session, { "Plan!A1": VALUES }, { prepare });
    const before = book.typed("Plan!A1:E9");
    await pane.shows(FOUND);
    await pane.button("Import…").click();
    await pane.button("Import").click();
    await pane.shows("'Plan model'!A");
    expect(book.typed("Plan!A1:E9")).toEqual(before);
    calculate(book, "Plan model");
    await edit("Plan!G1", null);
    await pane.shows("Your sheet's plan gives 85. The best gives 90.");

    await pane.button(PUT).click();
    await eventually(() => expect(book.typed("Plan!B2:C2")).toEqual([[10, 0]]));
    book.map(parseAddress("Plan!B8"), (cell) => (cell.value = 90));
    await edit("Plan!G1", null);
    await pane.shows("Your sheet has this plan, which gives 90.");
    await pane.button("Restore").click();
    await eventually(() => expect(book.typed("Plan!A1:E9")).toEqual(before));
  });

  test("the example's Solver names are written hidden, to its own sheet", async () => {
    const { model, pane } = await openInExcel(session, { "Roastery!A1": [] });
    await pane.choose("Roastery");
    await eventually(() =>
      expect(model.formats).toContainEqual(["Roastery (2)!solver_adj.Visible", false]),
    );
    await pane.shows("Maximize B15 by changing B4:D4");
  });
});
