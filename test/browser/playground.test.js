const { CALLS, endless, FURNITURE_SOLVED } = require("../worker/tables");
const { useBrowser } = require("./harness");
const { Pane } = require("./pane-page");
const { eventually, sharePlayground } = require("./playground-page");

const session = useBrowser();
const RESULT = "A9:B14";
const near = (value) => expect.closeTo(value, 9);

let playground;
const permissions = ["clipboard-read", "clipboard-write"];
sharePlayground(session, { permissions }, (opened) => (playground = opened));

describe("a newcomer", () => {
  test("sees example 4.3 solved, in the cells and in the pane", async () => {
    await playground.expectValues(RESULT, FURNITURE_SOLVED);
    expect(await playground.formula("A9")).toBe("=IVLFP.SOLVE(A1:H7)");
    await playground.pane.getByText("Make 30 Chairs and no Tables.").waitFor();
    await playground.pane.getByText("Case 1(i)", { exact: true }).waitFor();
  });

  test("finds the paper's other two examples solved", async () => {
    const names = await playground.workbook("sheetNames");
    expect(names).toEqual(["Example 4.1", "Example 4.2", "Example 4.3"]);
    await playground.expectValues("'Example 4.1'!B9:B14", [
      [near(0.75 / 39)],
      [near(3.75 / 15)],
      ["1(i)"],
      ["Optimal"],
      [0],
      [0.75],
    ]);
    await eventually(async () => {
      const [[low], [high]] = await playground.values("'Example 4.2'!B10:B11");
      expect(low + high).toBeCloseTo(4.0454, 3);
    });
  });

  test("can work with the keyboard at once, and the spill and the pane follow", async () => {
    const { keyboard } = playground.page;
    // From the formula in A9 to Chairs' highest profit in C2.
    for (const key of [...Array(7).fill("ArrowUp"), "ArrowRight", "ArrowRight"]) {
      await keyboard.press(key);
    }
    await keyboard.type("6\n");
    await playground.expectValues("B9:B10", [[near(97 / 66)], [near(191 / 19)]]);
    await playground.pane.getByText("will be between 1.47 and 10.").first().waitFor();
    await keyboard.press("ControlOrMeta+z");
    await playground.expectValues(RESULT, FURNITURE_SOLVED);
  });

  test("ends twenty rapid edits on the last one's answer", async () => {
    const { keyboard } = playground.page;
    await playground.select("F6");
    for (let limit = 61; limit <= 80; limit++) {
      await keyboard.type(`${limit}\n`);
      await keyboard.press("ArrowUp");
    }
    await playground.expectValues("F6", [[80]]);
    await playground.expectValues("B9:B13", [
      [near(247 / 166)],
      [near(411 / 44)],
      ["1(i)"],
      ["Optimal"],
      [80],
    ]);
    await playground.pane.getByText("Make 80 Chairs and no Tables.").waitFor();
    await playground.write("F6", 30);
  });

  test("is told the cause of an error, and no old result stays", async () => {
    await playground.type("C2", "plenty");
    await playground.expectValues("A9:B10", [
      [{ code: "#VALUE!" }, null],
      [null, null],
    ]);
    await playground.select("A9");
    await playground.cellMessage.getByText(/'Example 4.3'!C2.*plenty/).waitFor();
    await playground.write("C2", 5);
    await playground.write("F6", -1);
    await playground.expectValues("A9", [[{ code: "#N/A" }]]);
    await playground.write("F6", 30);
    await playground.expectValues(RESULT, FURNITURE_SOLVED);
  });

  test("never has a typed fraction or a date taken for a large number", async () => {
    await playground.type("D2", "1/2");
    await playground.expectValues("D2", [["1/2"]]);
    await playground.expectValues(RESULT, FURNITURE_SOLVED);
    await playground.type("G6", "2026-03-05");
    await playground.expectValues("A9", [[{ code: "#VALUE!" }]]);
    await playground.pane.getByText(/2026-03-05/).waitFor();
    await playground.page.keyboard.press("ControlOrMeta+z");
    await playground.expectValues(RESULT, FURNITURE_SOLVED);
  });

  test("sees no flag on a word that a drop-down does not list", async () => {
    await playground.write("F5", "at most");
    const status = () =>
      window.playground.api.getActiveSheet().worksheet.getRange("F5").getValidatorStatus();
    expect(await playground.page.evaluate(status)).toEqual([["valid"]]);
    await playground.write("F5", "<=");
  });

  test("loses nothing that stands in a result's way", async () => {
    await playground.type("B14", "mine");
    await playground.expectValues("A9", [[{ code: "#SPILL!" }]]);
    await playground.expectValues("B14", [["mine"]]);
    await playground.type("B14", "");
    await playground.expectValues(RESULT, FURNITURE_SOLVED);
  });

  test("can copy a whole result out, and paste a part of it as values", async () => {
    const { page } = playground;
    const copy = async (address, ending) => {
      await playground.select(address);
      await page.keyboard.press("ControlOrMeta+c");
      const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
      await eventually(async () => expect(await clipboard()).toMatch(ending));
    };
    await playground.expectValues(RESULT, FURNITURE_SOLVED);
    await copy(RESULT, /Status\tOptimal\s+Chairs\t30\s+Tables\t0$/);
    await playground.select("A17");
    await page.keyboard.press("ControlOrMeta+v");
    await eventually(async () => expect(await playground.formula("A17")).toContain("(A9:H15)"));
    // Pasted values would stand in the formula's way.
    await playground.type("A17", "=IVLFP.SOLVE(A1:G6)");
    await playground.expectValues("A17:B22", FURNITURE_SOLVED);

    await copy("A13:B14", /^Chairs\t30\s+Tables\t0$/);
    await playground.select("K13");
    await page.keyboard.press("ControlOrMeta+v");
    await playground.expectValues("K13:L14", FURNITURE_SOLVED.slice(4));
  });

  test("moves between the grid, the pane and the bar with F6", async () => {
    const { page } = playground;
    await playground.select("A9");
    for (const id of ["pane", "bar", "sheet"]) {
      await page.keyboard.press("F6");
      expect(await page.locator(`#${id}:focus-within`).count()).toBe(1);
    }
  });
});

describe("after a click in the pane", () => {
  let pane, keyboard;
  beforeAll(() => ([pane, keyboard] = [new Pane(playground.page), playground.page.keyboard]));
  const undoBar = () => pane.root.locator(".undo-bar");

  test("the cell that it selects takes the next figure", async () => {
    await playground.write("F6", -3);
    await pane.button("Select F6").click();
    await keyboard.type("24\n");
    await playground.expectValues("B13", [[24]]);
  });

  test("Delete, Ctrl+Z and typing still reach the selected cell", async () => {
    const clickPane = () => pane.root.getByRole("button", { name: "Keep showing" }).click();
    await playground.select("F6");
    for (const [keys, value] of [
      [["Delete"], null],
      [["ControlOrMeta+z"], 24],
      [["3", "0", "Enter"], 30],
    ]) {
      await clickPane();
      for (const key of keys) await keyboard.press(key);
      await playground.expectValues("F6", [[value]]);
    }
    await clickPane();
  });

  test("the Undo bar follows the grid's own undo, and goes when its cells move", async () => {
    await playground.write("A1", "Product");
    await pane.choose("Maximize");
    const change = (method, argument) => () =>
      playground.page.evaluate(
        ([name, value]) => void window.playground.api.getActiveSheet().worksheet[name](value),
        [method, argument],
      );
    const press = (keys) => () => keyboard.press(`ControlOrMeta+${keys}`);
    for (const [makeStale, restore] of [
      [press("z"), press("y")],
      [change("insertRows", 2), press("z")],
      [change("setName", "Renamed"), press("z")],
    ]) {
      await undoBar().waitFor();
      await makeStale();
      await undoBar().waitFor({ state: "detached" });
      await restore();
    }
    await pane.button("Keep the change").click();
    await playground.expectValues(RESULT, FURNITURE_SOLVED);
  });
});

describe("formulas", () => {
  afterEach(() => playground.write("J20", null));

  const literal = (value) =>
    Array.isArray(value) ? `{${value.join(";")}}` : JSON.stringify(value);
  const toArgument = (value) => (value.length === 6 && value[0].map ? "A1:G6" : literal(value));

  test("every function answers in a cell", async () => {
    const calls = Object.entries(CALLS);
    const rowOf = (index) => 30 + 40 * index;
    const enter = async (entryOf) => {
      const corner = await playground.area("J1");
      const blocks = calls.map(([name, [args]], index) => ({
        at: { ...corner, row: rowOf(index) - 1 },
        entries: [[entryOf(`=IVLFP.${name.toUpperCase()}(${args.map(toArgument)})`)]],
      }));
      await playground.workbook("write", blocks);
    };
    await enter((formula) => ({ formula }));
    for (const [index, [name, [, firstRow]]] of calls.entries()) {
      await eventually(async () => {
        const [row] = await playground.values(`J${rowOf(index)}:Z${rowOf(index)}`);
        expect([name, row.filter((cell) => cell !== null)]).toEqual([name, firstRow]);
      });
    }
    await enter(() => null);
  });

  test.each([
    ["=INDEX(IVLFP.SOLVE(IVLFP.CONVERT(A1:G6)),5,2)", 30],
    ["=ROWS(A9#)", 6],
    ["=INDEX(IVLFP.SOLVE(A1:G6,,1),4,2)", "Optimal"],
    ["=INDEX(IVLFP.SOLVE('Example 4.1'!A1:H6),6,2)", 0.75],
    ['=IFERROR(IVLFP.SOLVE(A1:G6,"max",2),"refused")', "refused"],
    ["=IVLFP.SOLVE(A1:G6,1,1,1)", { code: "#VALUE!" }],
  ])("%s", async (formula, value) => {
    await playground.write("J20", { formula });
    await playground.expectValues("J20", [[value]]);
  });

  test("typing a function's name shows its help from functions.json", async () => {
    await playground.select("J20");
    await playground.page.keyboard.type("=IVLFP.FRO");
    await playground.page.getByText("Lists the plans that trade").first().waitFor();
    await playground.page.keyboard.press("Tab");
    // The grid moves the caret a moment later, and then shows the first argument's help.
    await playground.page.getByText("The table of variables, coefficients").first().waitFor();
    await playground.page.keyboard.type("A1:G6)\n");
    await eventually(async () =>
      expect(await playground.formula("J20")).toBe("=IVLFP.FRONTIER(A1:G6)"),
    );
  });

  test("a list of functions that opened during a pause does not take the final Enter", async () => {
    const { keyboard } = playground.page;
    await playground.select("J20");
    await keyboard.type("=SU");
    await playground.page.getByText("SUBSTITUTE").first().waitFor();
    // Sent together, so that the list is still open when Enter arrives.
    await Promise.all([keyboard.insertText("M(F6,G6)"), keyboard.press("Enter")]);
    await eventually(async () => expect(await playground.formula("J20")).toBe("=SUM(F6,G6)"));
  });
});

test("a revision moves cells under their references, and is one step to undo", async () => {
  const sheet = "Example 4.2";
  const at = (address) => playground.area(`'${sheet}'!${address}`);
  const entries = async () => playground.workbook("entries", await at("A30:D34"));
  await playground.workbook("write", [
    {
      at: await at("A30"),
      entries: [
        [1, "beside"],
        [2, "stays"],
        [{ formula: "=SUM(A30:A31)" }, null],
      ],
    },
  ]);
  const [before, selection] = [await entries(), await playground.workbook("selection")];
  await playground.workbook("revise", {
    sheet,
    splices: [
      { area: await at("A31"), lines: "rows", isInsertion: true },
      { area: await at("30:30"), lines: "rows", isInsertion: true },
      { area: await at("B31"), lines: "columns", isInsertion: false },
    ],
    blocks: [{ at: await at("A32"), entries: [[4]] }],
    styles: [{ area: await at("A32"), style: { bold: true } }],
    widths: [{ column: 0, width: 99 }],
  });
  await playground.expectValues(`'${sheet}'!A31:B34`, [
    [1, null],
    [4, "stays"],
    [2, null],
    [7, null],
  ]);
  expect((await playground.workbook("selection")).active).toEqual(selection.active);
  const looks = (name) => {
    const revised = window.playground.api.getActiveWorkbook().getSheetByName(name);
    return [revised.getRange("A32").getCellStyleData().bl, revised.getColumnWidth(0)];
  };
  expect(await playground.page.evaluate(looks, sheet)).toEqual([1, 99]);
  await playground.page.keyboard.press("ControlOrMeta+z");
  await eventually(async () => expect(await entries()).toEqual(before));
});

test("a slow formula says so, holds up no other, and stops when it is deleted", async () => {
  // An example that has been edited stays when a file is opened.
  await playground.write("'Example 4.3'!F6", 35);
  await playground.openFile("slow.csv", endless().join("\n"));
  await playground.cellMessage.getByText("Still solving").waitFor();
  const { active } = await playground.workbook("selection");
  await playground.type("'Example 4.3'!F6", 40);
  await playground.expectValues("B13", [[40]]);
  // The CHECK beside that SOLVE may end a moment later.
  const running = () => playground.page.evaluate(() => window.playground.calls.running);
  await eventually(async () => expect(await running()).toBe(1));

  await playground.workbook("select", { ...active, rows: 1, columns: 1 });
  await playground.page.keyboard.press("Delete");
  await playground.page.waitForFunction(() => window.playground.calls.running === 0, null, {
    timeout: 15_000,
  });
});

test("after one click on New model, the keyboard alone builds an ROI model", async () => {
  const [pane, { keyboard }] = [new Pane(playground.page), playground.page];
  await playground.select("Z20");
  await pane.root.getByLabel("Objective").press("ArrowDown");
  for (const count of ["2", "1"]) {
    await keyboard.press("Tab");
    await keyboard.type(count);
  }
  await pane.button("New model").click();
  // Revenue, cost and use of each item, a fixed cost, and down to the limit. A space is Tab.
  const arrows = { ">": "ArrowRight", v: "ArrowDown" };
  for (const key of "8 9 4 5 1\n6 7 4 5 1\n>>6 6 vv3\n") {
    await keyboard.press(arrows[key] ?? (key === " " ? "Tab" : key));
  }
  await playground.expectValues("Model!B2:F3", [
    [8, 9, 4, 5, 1],
    [6, 7, 4, 5, 1],
  ]);
  // Three of the first give (24 - 21) / 21 at worst, and (27 - 18) / 18 at best.
  await pane.shows("Item 1 to 3", "ROI will be between 14.3% and 50%");
});

test("on a laptop's screen, the import's bar does not hide that there are spreads", async () => {
  const pane = new Pane(playground.page);
  await playground.page.setViewportSize({ width: 1366, height: 650 });
  await pane.button("Start").click();
  await pane.choose("Roastery");
  await pane.button("Import…").click();
  await pane.shows("3 variables");
  const isInView = (box) => {
    const { x, y, height } = box.getBoundingClientRect();
    return document.elementFromPoint(x + 4, y + height / 2) === box;
  };
  expect(
    await pane.root
      .getByLabel(/^Spread of/)
      .first()
      .evaluate(isInView),
  ).toBe(true);
});

test("Help opens the manual, where the playground has its page", async () => {
  const opened = playground.page.waitForEvent("popup");
  await playground.page.locator("#bar").getByRole("link", { name: "Help" }).click();
  const help = await opened;
  await help.locator("nav").getByRole("link", { name: "The playground" }).click();
  await help.getByRole("heading", { name: "The playground", level: 1 }).waitFor();
  await help.close();
});
