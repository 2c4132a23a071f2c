const { plainSheet } = require("../../src/files/plain-sheet");
const { EXAMPLES } = require("../../src/templates/examples");
const { modelSheet } = require("../../src/templates/model-sheet");
const { furniture, FURNITURE_SOLVED } = require("../worker/tables");
const { useBrowser } = require("./harness");
const { openPane } = require("./pane-page");
const { eventually } = require("./playground-page");

const session = useBrowser();
const SOLVED = "Make 30 Chairs and no Tables.";
const START = "Find the plan with the best ratio";
const _ = null;

// One page serves every test, and each works on a sheet of its own.
let grid, pane;
beforeAll(async () => {
  ({ grid, pane } = await openPane(session, {
    permissions: ["clipboard-read", "clipboard-write"],
  }));
});

/** Adds a sheet with the table and its formula, and waits until the pane is on it. */
async function addModel(name, table = furniture()) {
  await pane.closeEverySection();
  await grid.workbook("addSheet", modelSheet(name, table, []));
  await pane.root.locator(".address", { hasText: `${name}!` }).waitFor();
}

const writeRows = async (address, entries) =>
  grid.workbook("write", [{ at: await grid.area(address), entries }]);

/** Adds a sheet with the table alone, and solves it from the pane. */
async function addTable(name, table) {
  await grid.workbook("addSheet", plainSheet(name, table));
  await pane.shows(START, "Solve this table");
  await pane.button("Solve this table").click();
  await pane.root.locator(".address", { hasText: `${name}!` }).waitFor();
}

const example = (name) => EXAMPLES.find((found) => found.name === name).table;

async function expectSelected(address) {
  const area = await grid.area(address);
  await eventually(async () => expect((await grid.workbook("selection")).area).toEqual(area));
}

describe("Start", () => {
  test.each(["Muesli", "Suppliers", "Exporter"])("%s opens solved and checked", async (name) => {
    await pane.example(name);
    const status = example(name).length + 6;
    await grid.expectValues(`A${status}:B${status}`, [["Status", "Optimal"]]);
    await eventually(async () => expect((await grid.values("D1:D20")).flat()).toContain("OK"));
  });

  test("a new model leads from an empty table to an answer", async () => {
    await pane.button("Start").click();
    await pane.root.getByLabel("Variables").fill("2");
    await pane.root.getByLabel("Constraints").fill("1");
    await pane.button("New model").click();
    await pane.shows("Fill in the table");
    await grid.type("B2", 3);
    await pane.shows("The input needs a fix", "Fill in the rest of the table");
    for (const [cell, value] of Object.entries({ C2: 5, D4: 4, E4: 6, F2: 1, F3: 1, F6: 12 })) {
      await grid.write(cell, value);
    }
    await pane.shows("Set Item 1 to 12", "between 6 and 15", "Check this");
    await grid.expectValues("A13:B13", [["Item 1", 12]]);
  });

  test("Solve this table writes a formula beside the table, clear of other cells", async () => {
    await addModel("Beside");
    await grid.write("A9", null);
    await grid.write("D10", null);
    await grid.write("I9", "mine");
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
    await addModel("Edited");
    await grid.select("K20");
    await pane.shows(START);
    await grid.select("B14");
    await pane.shows(SOLVED, "Profit / Cost will be between 1.47 and 8.47.");
    await grid.type("F6", 24);
    await pane.shows("Make 24 Chairs", "Chairs went from 30 to 24.", "Before: 1.47 to 8.47");
    await pane.button("Keep showing this model").click();
    await grid.select("'Example 4.1'!A9");
    await pane.shows("Make 24 Chairs");
    await pane.button("Keep showing this model").click();
    await pane.shows("Set x1 to 0 and x2 to 0.75.");
  });

  test("it finds a model on another sheet by its defined name", async () => {
    await addModel("Named");
    await grid.page.evaluate(() => {
      const book = window.playground.api.getActiveWorkbook();
      book.insertDefinedName("Furniture", "Named!$A$1:$G$6");
    });
    await grid.write("'Example 4.1'!A16", { formula: "=IVLFP.DRIVERS(Furniture)" });
    await grid.select("'Example 4.1'!A16");
    await pane.shows("'Example 4.1'!A16", SOLVED, "your IVLFP.DRIVERS formula");
  });

  describe("the launch", () => {
    beforeAll(() => addModel("Thermostats", example("Launch")));

    test("has six sections, with the case first", async () => {
      await pane.shows("Proven optimal");
      expect(await pane.root.locator(".section > h3").allInnerTexts()).toEqual(
        [
          /^Why this answer\?\s+Case 1\(ii\)/,
          /^What is likely/,
          /^How firm is this plan/,
          /^What holds it back/,
          /^What if/,
          /^What else could I do/,
        ].map((title) => expect.stringMatching(title)),
      );
    });

    test("has its case marked among those that occur, and worked in equations", async () => {
      await pane.showsIn(
        "case",
        "Profit −2,350 to 19,200",
        "Other feasible plans are in 1(i) and 1(iii).",
      );
      const view = await pane.open("case");
      expect(await view.locator(".here").innerText()).toMatch(/^1\(ii\)/);
      expect(await view.locator(".elsewhere").count()).toBe(2);
      const fractions = await view.locator("math mfrac").allTextContents();
      expect(fractions.slice(0, 3).map((text) => text.replace(/\s/g, ""))).toEqual([
        "ProfitlowCostlow",
        "9Standard−8Premium−400020Standard+38Premium+5000",
        "−235025400",
      ]);
    });

    test("has prices, drivers and a region in three shades", async () => {
      await pane.showsIn(
        "limits",
        "Sensors 1,350 of 1,350 Each extra unit improves the score by 0.000147.",
      );
      await pane.showsIn("drivers", "Pin down Profit of Premium first.");
      expect(await (await pane.open("drivers")).getByRole("img").count()).toBe(6);
      expect(await (await pane.open("region")).locator(".piece").count()).toBe(3);
    });

    test("gives the chance of a target, as SIMULATE does", async () => {
      await grid.write("J20", { formula: "=INDEX(IVLFP.SIMULATE(A1:G6,0.2),6,2)" });
      await grid.expectValues("J20", [[expect.any(Number)]]);
      const [[chance]] = await grid.values("J20");
      await grid.select("A9");
      await pane.showsIn("likely", "Nine times in ten", /on its own/);
      const target = pane.root.getByLabel("Your target");
      await target.fill("20");
      await pane.shows("Which do you mean?");
      await target.fill("20%");
      await pane.open("drivers");
      await pane.open("likely");
      await pane.shows(`About ${Math.round(100 * chance)}% chance of 0.2 or more.`);
      await target.fill("0.75");
      await pane.shows("Under 1% chance");
      await target.fill("0.76");
      await pane.shows("Out of reach");
      await target.fill("-0.1");
      await pane.shows("Certain");
    });

    test("tries a caution, and changes the formula only when asked", async () => {
      await pane.showsIn("trade-off", "The 11 plans in the chart");
      await pane.root.getByRole("slider").fill("80");
      await pane.shows("Set Standard to 900 and Premium to 0.", "Caution is 50%");
      expect(await grid.formula("A9")).toBe("=IVLFP.SOLVE(A1:H7)");
      await pane.button("Use this caution").click();
      await pane.shows("Caution went from 50% to 80%.", "The case went from 1(ii) to 1(i).");
      expect(await grid.formula("A9")).toBe("=IVLFP.SOLVE(A1:H7,,0.8)");
      await grid.expectValues("B13:B14", [[900], [0]]);
      await pane.button("Undo").click();
      await grid.expectValues("B13:B14", [[450], [300]]);
    });
  });

  test("a margin is a percentage, with the step to the ratio that has the case", async () => {
    await addModel("Margin", [
      [
        "Maximize Margin = (Revenue - Cost) / Revenue",
        "Revenue low",
        "Revenue high",
        "Cost low",
        "Cost high",
        "Sugar",
      ],
      ["Jam", 10, 20, 2, 4, 9],
      ["Juice", 10, 20, 5, 6, 1],
      ["Fixed", 0, 0, 100, 100, _],
      ["Relation", _, _, _, "<=", "average <="],
      ["Limit", _, _, _, 1100, 5],
    ]);
    // 100 of each: Revenue is 2,000 to 4,000 and Cost is 800 to 1,100.
    await pane.shows("Margin will be between 45% and 80%.", "Worst case 45% Best case 80%");
    await pane.showsIn("case", "(Revenue − Cost) / Revenue", "Turn that back into Margin.");
    await pane.showsIn(
      "limits",
      "Cost 1,100 of 1,100",
      /Average Sugar 5 ≤ 5 Each 0.1 more improves the score by [\d.]+ points/,
    );
    await pane.showsIn("drivers", "Revenue 10 to 20");
    await pane.showsIn("likely", /between [\d.]+% and [\d.]+%/);
    await pane.root.getByLabel("Your target, in %").fill("70");
    await pane.shows(/About \d+% chance of 70% or more/);
  });

  test("a failure gives its cause, its fix and a way to its cells", async () => {
    await addModel("Failing");
    await grid.write("F6", -3);
    await pane.shows("No plan meets every constraint", "Material", "What to do");
    await pane.button("Select F6").click();
    await expectSelected("F6");
    await grid.write("F6", 30);
    await grid.write("A1", "Product");
    await pane.choose("Maximize");
    await pane.shows(SOLVED);
    expect(await grid.values("A1")).toEqual([["Maximize"]]);
    await grid.write("A9", { formula: '=IVLFP.SOLVE(A1:G6,"max Profit / Tax")' });
    await pane.shows("The formula's goal");
    await pane.choose("Use Profit / Cost");
    await pane.shows(SOLVED);
    expect(await grid.formula("A9")).toMatch(/^=IVLFP.SOLVE\(A1:G6,"max\w* Profit \/ Cost"\)$/i);
  });
});

describe("Decide", () => {
  test("What if follows the selection, and writes a SWEEP that can be undone", async () => {
    await addModel("Varied", example("Launch"));
    await pane.showsIn("what-if", "Select a number in the table");
    await grid.select("G6");
    await pane.shows("Limit · Sensors now 1,350", "At 900 or below: Premium drops out");
    await grid.select("A2");
    await pane.root.getByLabel("From", { exact: true }).fill("1000");
    await pane.root.getByLabel("To", { exact: true }).fill("2000");
    await pane.button("Put this in the sheet").dblclick();
    await pane.shows("SWEEP is under J1.");
    expect(await grid.formula("J2")).toMatch('=IVLFP.SWEEP(A1:H7,"Limit","Sensors",{1000,1100,');
    await grid.expectValues("N7:P7", [["Optimal", 450, 300]]);
    expect(await grid.values("J1")).toEqual([["What if: Limit · Sensors"]]);
    expect(await grid.workbook("formulas", "Varied", /SWEEP/)).toHaveLength(1);

    await grid.select("J2");
    await pane.showsIn("trade-off", "Try another caution");
    await pane.root.getByRole("slider").fill("80");
    await pane.button("Use this caution").click();
    await pane.shows("Caution is now 80% in 2 formulas.");
    expect(await grid.workbook("formulas", "Varied", /SOLVE.*,0\.8\)/)).toHaveLength(1);
    await pane.button("Undo").click();
    await pane.shows("SWEEP is under J1.");
    await pane.button("Undo").click();
    await grid.expectValues("J1:J2", [[null], [null]]);
  });

  test("it says what would bring in an unused item, which is then true", async () => {
    await addModel("Firm");
    await pane.showsIn("ranges", "The plan changes if", /Tables would need .*[\d.]+ more Profit/);
    const more = Number(/ ([\d.]+) more Profit/.exec(await pane.read("ranges"))[1]);
    const raise = async (by) =>
      grid.workbook("write", [{ at: await grid.area("B3"), entries: [[1 + by, 4 + by]] }]);
    await raise(0.98 * more);
    await pane.shows(SOLVED, "The plan and the interval are the same.");
    await raise(1.02 * more);
    await pane.shows(/Tables went from 0 to/);
  });

  test("a small plan says what it gives up, and can be kept, outgrown and compared", async () => {
    await addModel("Small", [
      ["Maximize ROI = (Revenue - Cost) / Cost", "Revenue", "Cost", "Type"],
      ["LED", "30 to 40", 10, "binary"],
      ["Roof", "150 to 200", 100, "binary"],
      ["Depot", "240 to 300", 200, "binary"],
      ["Fixed", 0, 1, _],
      ["Relation", _, "<=", _],
      ["Limit", _, 400, _],
    ]);
    await pane.shows("Choose only LED.", "Revenue − Cost 19 to 29", "but it is small");
    await pane.button("Keep this plan").dblclick();
    await pane.shows("Scenario 1 is the best plan.");
    await pane.showsIn("bigger", "Choose only LED and Roof.");
    await pane.button("Require this size").click();
    await pane.shows("Required: Revenue − Cost of at least 60.", "1 breaks Revenue - Cost by 41.");
    await pane.showsIn("bigger", "Choose LED, Roof and Depot.");
    await pane.button("Require this size").click();
    await pane.showsIn("bigger", "gives nothing up");
    await pane.shows("1 breaks Revenue - Cost by 71.", "To reach the best: add Roof and Depot.");
    expect(await pane.root.locator(".comparison").count()).toBe(1);
    await pane.open("trade-off");
  });

  test("Next best gives what differs and what it costs, and says when there are no more", async () => {
    await addModel("Ranked", [
      ["Maximize", "Profit", "Staff", "Type"],
      ["Shop", 10, 1, "binary"],
      ["Depot", 7, 1, "binary"],
      ["Kiosk", 10, 1, "binary"],
      ["Relation", _, "=", _],
      ["Limit", _, 1, _],
    ]);
    await pane.showsIn(
      "next-best",
      /Ties with the best\. Gives 10\..*Add Depot.* Costs 3 of score\. Gives 7\./,
      "No other choice",
    );
  });
});

describe("Doubts", () => {
  test("clicks alone lead from a refused table to an answer, and back", async () => {
    await addModel("Refused", [
      ["Maximize profit", "Price", "Cost", "Wood"],
      ["Chairs", 9, 4, 1],
      ["Tables", 30, 20, 3],
      ["Fixed", 0, 10, _],
      ["Relation", _, _, "<="],
      ["Limit", _, _, 30],
    ]);
    await pane.shows("The input needs a fix", /A1: “Maximize profit” →.“Maximize/);
    await pane.choose("Use Price − Cost");
    await pane.shows("Proven optimal", "will be 140.", "Done: Use Price − Cost");
    await grid.expectValues("B9:B10", [[140], [140]]);
    await pane.button("Undo").click();
    await pane.shows("The input needs a fix");
    expect(await grid.values("A1")).toEqual([["Maximize profit"]]);
  });

  test("a warning stands above the answer, and undoing its fix restores a formula but spares a later edit", async () => {
    await addModel("Doubted");
    await grid.write("A1", { formula: '="Maximize "&"profit"' });
    await pane.shows(/Check this.*A1: ="Maximize "&"profit" →.*Make 30 Chairs/);
    await pane.choose("Use Profit / Cost");
    await pane.shows("Done: Use Profit / Cost", SOLVED);
    expect(await pane.root.locator(".warnings").count()).toBe(0);
    await pane.button("Undo").click();
    await pane.shows("Check this");
    expect(await grid.formula("A1")).toBe('="Maximize "&"profit"');

    await pane.choose("Use Profit / Cost");
    await pane.shows("Done: Use Profit / Cost");
    await grid.type("A1", "Minimize");
    await pane.button("Undo").waitFor({ state: "detached" });
    expect(await grid.values("A1")).toEqual([["Minimize"]]);
  });
});

describe("Your table, as read", () => {
  test("leads a potter's refused table to its answer, with every finding shown at once", async () => {
    await addTable("Potter", [
      ["Ware", "Takings", "Outlay", "Kiln hours", "Batch code"],
      ["Mugs", "12..16", "4..5", 1, "M-1"],
      ["Vases", "40..50", "9..12", 5, "V-2"],
      ["Studio", _, 300, _, _],
      ["All told", 52, 313, 6, _],
      ["This month", _, _, 100, _],
    ]);
    await pane.choose("Your table, as read");
    await pane.shows(/to correct/, "Rows", "Columns");
    await pane.root.locator(".roles li", { hasText: "Kiln hours" }).hover();
    await expectSelected("D1:D7");
    await pane.setRole("This month", "At most");
    await pane.setRole("All told", "Note");
    await pane.setRole("Studio", "Fixed");
    await pane.root.getByLabel("Goal").selectOption("Maximize");
    for (const word of ["Clear", "Takings", "Minus", "Outlay", "Use this objective"]) {
      await pane.button(word).click();
    }
    await pane.shows("will be between 400 and 900.");
    expect((await grid.values("A1:A6")).flat()).toEqual([
      ...["Maximize Takings - Outlay", "Mugs", "Vases"],
      ...["Fixed: Studio", "Note: All told", "At most: This month"],
    ]);
    await pane.button("Show the answer").click();
    await pane.shows(
      "Set Mugs to 100",
      "Proven optimal",
      "2 items, 1 limit. Not used: Batch code and All told.",
    );
    await grid.expectValues("K2", [["OK"]]);
  });

  test("settles two spare columns of a table that runs across, and takes a choice back", async () => {
    await addTable("Tours", [
      ["Maximize", "Walks", "Cruises", "Fixed", "At most"],
      ["Takings low", 20, 90, _, _],
      ["Takings high", 30, 110, _, _],
      ["Cost low", 5, 30, 200, _],
      ["Cost high", 8, 40, 200, _],
      ["Guide hours", 2, 3, _, 60],
      ["Enquiries", 25, 10, _, _],
      ["Last season", 12, 4, _, _],
    ]);
    await pane.shows("The input needs a fix");
    await pane.choose("Your table, as read");
    await pane.setRole("Last season", "Min");
    await pane.button("Undo").click();
    await grid.expectValues("A8", [["Last season"]]);
    await pane.setRole("Last season", "Plan");
    await pane.setRole("Enquiries", "Max");
    await pane.button("Show the answer").click();
    await pane.shows("Set Walks to 15 and Cruises to 10.", "Proven optimal");
  });
});

describe("Add to this table", () => {
  async function add(title) {
    await pane.button("Add to this table").click();
    await pane.choose(title);
    await pane.shows("Added");
  }

  test("a rule changes an example's plan, and is named as holding it back", async () => {
    await addModel("Ruled", example("Bakery"));
    await pane.shows("50 Cakes");
    await add("Min if used");
    await pane.shows("Type the smallest order");
    await expectSelected("I2");
    await grid.type("I5", 80);
    await pane.shows("Cakes went from 50 to", "1 rule");
    await pane.showsIn("limits", /Cakes.*80/);
  });

  test("an item goes above Fixed, moves the result down, and can be undone", async () => {
    await addModel("Grown");
    await add("An item");
    await grid.expectValues("A4:A5", [["New item"], ["Fixed"]]);
    expect(await grid.formula("A10")).toBe("=IVLFP.SOLVE(A1:H8)");
    await pane.button("Undo").click();
    await grid.expectValues("A9:B14", FURNITURE_SOLVED);
  });
});

describe("The range's edge", () => {
  const STOOLS = ["Stools", 4, 9, 1, 1, 1, 0];

  test("a spare line counts at once, and one beyond it is offered to every formula", async () => {
    await addModel("Edge");
    await writeRows("H1", [["Hours"], [2], [1], [_], ["<="], [40]]);
    await pane.shows("2 items, 3 limits.", "Proven optimal");
    await writeRows("A8", [STOOLS]);
    await pane.shows("leaves out A8:G8", "Optimal if the table is as you mean");
    await pane.choose("Extend the range");
    await pane.shows("30 Stools", "3 items", "Proven optimal");
    expect([await grid.formula("A9"), await grid.formula("D10")]).toEqual([
      "=IVLFP.SOLVE(A1:I8)",
      "=IVLFP.CHECK(A1:I8)",
    ]);

    await writeRows("K1", [["Sold"], [12], [3]]);
    await pane.choose("They are not part of the model");
    await pane.shows("Proven optimal");
    expect(await grid.values("K1")).toEqual([["Note: Sold"]]);
  });

  test("Solve this table goes on past an empty row, and is not offered twice", async () => {
    await addTable("Parted", [...furniture().slice(0, 4), [], ...furniture().slice(4)]);
    await pane.shows(SOLVED);
    expect(await grid.formula("J1")).toBe("=IVLFP.SOLVE(A1:H8)");
    await writeRows("A8", [STOOLS, STOOLS.with(0, "Benches")]);
    await grid.select("B9");
    await pane.shows("leaves out A9:G9");
    await pane.button("Report").click();
    await grid.expectValues("A6", [[expect.stringMatching(/^Check: .* leaves out A9:G9/)]]);
  });
});

describe("Share", () => {
  test("Report adds a sheet of values, in which a name like a formula stays text", async () => {
    await addModel("Reported");
    await grid.write("A2", { formula: '="=1+1"' });
    await pane.shows("Set =1+1 to 30");
    await pane.button("Report").click();
    await grid.expectValues("A1", [["Reported: the best plan"]]);
    const { sheet } = await grid.area("A1");
    expect(sheet).toMatch(/^Report( \(\d\))?$/);
    expect(await grid.values("A1:B20")).toContainEqual(["=1+1", 30]);
    expect(await grid.values("B8")).toEqual([[expect.closeTo(97 / 66, 12)]]);
    expect(await grid.workbook("formulas", sheet, /=/)).toEqual([]);
  });

  test("Copy link gives a link that opens the edited model", async () => {
    await addModel("Linked");
    await grid.write("F6", 24);
    await pane.shows("Make 24 Chairs");
    await pane.button("Copy link").click();
    await pane.shows("Link copied.");
    const url = await grid.page.evaluate(() => navigator.clipboard.readText());
    await grid.page.goto(url);
    await pane.shows("'Shared model'!A", "Make 24 Chairs and no Tables.");
  });
});

test("the keyboard alone leads from the grid to an example, a new caution and a report", async () => {
  await addModel("Keys");
  const { keyboard } = grid.page;
  async function tabTo(name) {
    const focused = () =>
      pane.root.evaluate((root) => {
        const control = root.querySelector(":focus");
        return control ? (control.ariaLabel ?? control.textContent) : "";
      });
    for (let presses = 0; !(await focused()).startsWith(name); presses++) {
      if (presses >= 30) throw new Error(`Tab does not reach ${name}.`);
      const isInPane = await grid.pane.evaluate((side) => side.matches(":focus-within"));
      await keyboard.press(isInPane ? "Tab" : "F6");
    }
  }
  const press = (name) => tabTo(name).then(() => keyboard.press("Enter"));

  await press("Start");
  await pane.shows(START);
  await press("Bakery");
  await pane.shows("Make 200 Loaves");
  await press("What is likely");
  await tabTo("Likely outcome");
  await keyboard.press("ArrowRight");
  await pane.shows("Pin down");
  await press("What else");
  await tabTo("Caution");
  await keyboard.press("End");
  await press("Use this caution");
  await pane.shows("Caution is 100%", "Make 600 Loaves");
  await press("Report");
  await grid.expectValues("E7:E8", [["Caution"], [1]]);
});
