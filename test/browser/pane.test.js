const { EXAMPLES } = require("../../src/sheet/templates/examples");
const { modelSheet } = require("../../src/sheet/templates/model-sheet");
const { endless, FURNITURE_SOLVED } = require("../worker/tables");
const { useBrowser } = require("./harness");
const { manyProducts, openPane, Pane } = require("./pane-page");
const { eventually, Playground } = require("./playground-page");

const session = useBrowser();
const SOLVED = "Make 30 Chairs and no Tables.";
const START = "Find the plan with the best ratio";

describe("Start", () => {
  test("each example opens on a sheet of its own, solved in the cells and in the pane", async () => {
    const { grid, pane } = await openPane(session);
    for (const { name, table } of EXAMPLES) {
      await pane.example(name);
      const status = table.length + 5;
      await grid.expectValues(`A${status}:B${status}`, [["Status", "Optimal"]]);
    }
    expect(await grid.workbook("sheetNames")).toHaveLength(3 + EXAMPLES.length);
  });

  test("a new model leads from an empty table to an answer", async () => {
    const { grid, pane } = await openPane(session);
    await pane.button("Start").click();
    await pane.root.getByLabel("Variables").fill("2");
    await pane.root.getByLabel("Constraints").fill("1");
    await pane.button("New model").click();
    await pane.shows("Fill in the table");
    await grid.type("B2", 3);
    await pane.shows("The input needs a fix", "Fill in the rest of the table");
    for (const [cell, value] of Object.entries({ C2: 5, D4: 4, E4: 6, F2: 1, F3: 1, F6: 12 })) {
      await grid.type(cell, value);
    }
    await pane.shows("Set Item 1 to 12", "between 6 and 15", "Some items have no estimates yet");
    await grid.expectValues("A12:B12", [["Item 1", 12]]);
  });

  test("Solve this table writes a formula beside the table, clear of other cells", async () => {
    const { grid, pane } = await openPane(session);
    await grid.type("A8", "");
    await grid.type("I9", "mine");
    await grid.select("C3");
    await pane.shows(START, "Takes A1:G6 as the model");
    await pane.button("Solve this table").click();
    await pane.shows("!K1", SOLVED);
    await grid.expectValues("K1:L6", FURNITURE_SOLVED);
    expect(await grid.values("I9")).toEqual([["mine"]]);
  });
});

describe("Understand", () => {
  test("the pane follows the selection and the edits", async () => {
    const { grid, pane } = await openPane(session);
    await grid.select("K20");
    await pane.shows(START);
    await grid.select("B13");
    await pane.shows(SOLVED, "Profit / Cost will be between 1.47 and 8.47.");
    await grid.type("F6", 24);
    await pane.shows("Make 24 Chairs", "Chairs went from 30 to 24.", "Before: 1.47 to 8.47");
    await pane.button("Keep showing this model").click();
    await grid.select("'Example 4.1'!A8");
    await pane.shows("Make 24 Chairs");
    await pane.button("Keep showing this model").click();
    await pane.shows("Set x1 to 0 and x2 to 0.75.");
  });

  test("it finds a model on another sheet by its defined name", async () => {
    const { grid, pane } = await openPane(session);
    await grid.page.evaluate(() => {
      const book = window.playground.api.getActiveWorkbook();
      book.insertDefinedName("Furniture", "'Example 4.3'!$A$1:$G$6");
    });
    await grid.type("'Example 4.1'!A16", "=IVLFP.DRIVERS(Furniture)");
    await grid.select("A16");
    await pane.shows("'Example 4.1'!A16", SOLVED, "your IVLFP.DRIVERS formula");
  });

  describe("the launch", () => {
    let grid, pane;
    const section = (id) => pane.root.locator(`[data-section="${id}"]`);
    beforeAll(async () => {
      ({ grid, pane } = await openPane(session));
      await pane.example("Launch");
      await pane.openEverySection();
    });

    test("has its case marked among those that occur, and worked in equations", async () => {
      await pane.shows("Profit −2,350 to 19,200", "Other feasible plans are in 1(i) and 1(iii).");
      expect(await section("case").locator(".here").innerText()).toMatch(/^1\(ii\)/);
      expect(await section("case").locator(".elsewhere").count()).toBe(2);
      const fractions = await section("case").locator("math mfrac").allTextContents();
      expect(fractions.slice(0, 3).map((text) => text.replace(/\s/g, ""))).toEqual([
        "ProfitlowCostlow",
        "9Standard−8Premium−400020Standard+38Premium+5000",
        "−235025400",
      ]);
    });

    test("has prices, drivers and a region in three shades", async () => {
      await pane.shows(
        "Sensors 1,350 of 1,350 Each extra unit improves the score by 0.000147.",
        "Pin down Profit for Premium first.",
      );
      expect(await section("drivers").getByRole("img").count()).toBe(6);
      expect(await section("region").locator(".piece").count()).toBe(3);
    });

    test("shows how it was read, and selects each part", async () => {
      await pane.shows("The table has 2 variables, one to a row: Standard and Premium.");
      await pane.button("D1:E4").click();
      const area = await grid.area("D1:E4");
      await eventually(async () => expect((await grid.workbook("selection")).area).toEqual(area));
    });

    test("tries a caution, and changes the formula only when asked", async () => {
      await pane.shows("The 11 plans in the chart");
      await pane.root.getByRole("slider").fill("80");
      await pane.shows("Set Standard to 900 and Premium to 0.", "Caution is 50%");
      expect(await grid.formula("A8")).toBe("=IVLFP.SOLVE(A1:G6)");
      await pane.button("Use this caution").click();
      await pane.shows("Caution went from 50% to 80%.", "The case went from 1(ii) to 1(i).");
      expect(await grid.formula("A8")).toBe("=IVLFP.SOLVE(A1:G6,,0.8)");
      await grid.expectValues("B12:B13", [[900], [0]]);
    });
  });

  test("a failure gives its cause, its fix and a way to its cells", async () => {
    const { grid, pane } = await openPane(session);
    await grid.type("F6", -3);
    await pane.shows("No plan meets every constraint", "Material", "What to do");
    await pane.button("Select F6").click();
    const area = await grid.area("F6");
    await eventually(async () => expect((await grid.workbook("selection")).area).toEqual(area));
    await grid.type("F6", 30);
    await grid.type("A1", "Product");
    await pane.button("Maximize").click();
    await pane.shows(SOLVED);
    expect(await grid.formula("A8")).toBe('=IVLFP.SOLVE(A1:G6,"max")');
  });

  test("long work shows progress, and can be cancelled and started again", async () => {
    const { grid, pane } = await openPane(session);
    await grid.workbook("addSheet", modelSheet("Hard", endless(), []));
    await pane.root.getByRole("progressbar", { name: "Solving" }).waitFor();
    await pane.button("Cancel").click();
    await pane.shows("Cancelled.");
    await grid.page.keyboard.press("Enter");
    await pane.root.getByRole("progressbar", { name: "Solving" }).waitFor();
  });

  test("a model of 2,000 variables draws no more than a page of each list", async () => {
    const { grid, pane } = await openPane(session);
    await grid.workbook("addSheet", modelSheet("Large", manyProducts(2000), []));
    await pane.shows(/The plan uses [\d,]+ of the 2,000 variables\./);
    await pane.openEverySection();
    await pane.shows("At the limit", "Pin down", "Every feasible plan", "plans in the chart");
    expect(await pane.root.locator("*").count()).toBeLessThan(1500);
    await pane.root.getByRole("button", { name: "Show 100 of" }).first().click();
    expect(await pane.root.locator(".plan tr").count()).toBe(108);
  });

  test("numbers are in the user's locale", async () => {
    const { pane } = await openPane(session, { locale: "de-DE" });
    await pane.example("Launch");
    await pane.openEverySection();
    await pane.shows("between −0,0925 and 0,756", "Cost 25.400 to 29.700", "1.350 of 1.350");
  });
});

describe("Share", () => {
  test("Report adds a sheet of values, in which a name like a formula stays text", async () => {
    const { grid, pane } = await openPane(session);
    await grid.type("A2", '="=1+1"');
    await pane.shows("Set =1+1 to 30");
    await pane.button("Report").click();
    await eventually(async () => expect(await grid.workbook("sheetNames")).toContain("Report"));
    await grid.expectValues("Report!A20:B21", [
      ["=1+1", 30],
      ["Tables", 0],
    ]);
    expect(await grid.values("Report!B9")).toEqual([[expect.closeTo(97 / 66, 12)]]);
    expect(await grid.workbook("formulas", "Report", /=/)).toEqual([]);
  });

  test("Copy link gives a link that opens the edited model for someone else", async () => {
    const permissions = ["clipboard-read", "clipboard-write"];
    const { grid, pane } = await openPane(session, { permissions });
    await grid.type("F6", 24);
    await pane.shows("Make 24 Chairs");
    await pane.button("Copy link").click();
    await pane.shows("Link copied.");
    const url = await grid.page.evaluate(() => navigator.clipboard.readText());
    const other = await Playground.open(session, { url });
    await new Pane(other.page).shows("Make 24 Chairs and no Tables.");
  });
});

test("the keyboard alone leads from the grid to an example, a new caution and a report", async () => {
  const { grid, pane } = await openPane(session);
  const { keyboard } = grid.page;
  async function tabTo(name) {
    const focused = () =>
      pane.root.evaluate((root) => {
        const control = root.querySelector(":focus");
        return control ? (control.ariaLabel ?? control.textContent) : "";
      });
    for (let presses = 0; !(await focused()).startsWith(name); presses++) {
      expect(presses).toBeLessThan(30);
      const isInPane = await grid.pane.evaluate((side) => side.matches(":focus-within"));
      await keyboard.press(isInPane ? "Tab" : "F6");
    }
  }
  const press = (name) => tabTo(name).then(() => keyboard.press("Enter"));

  await press("Start");
  await pane.shows(START);
  await press("Bakery");
  await pane.shows("Make 200 Loaves");
  await press("Trade-off");
  await tabTo("Caution");
  await keyboard.press("End");
  await press("Use this caution");
  await pane.shows("Caution is 100%", "Make 600 Loaves");
  await press("Report");
  await grid.expectValues("B12", [[1]]);
});
