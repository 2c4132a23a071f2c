const fs = require("node:fs");
const path = require("node:path");
const { ROOT } = require("../../scripts/paths");
const { readFile } = require("../../src/files/read-file");
const { links, sheetXml, xlsx } = require("../files/books");
const { endless, furniture, FURNITURE_SOLVED } = require("../worker/tables");
const { useBrowser } = require("./harness");
const { eventually, Playground } = require("./playground-page");

const session = useBrowser();
const example = (name) => fs.readFileSync(path.join(ROOT, "examples", name));
const formula = (text, saved) => ({ xml: `><f>${text}</f><v>${saved}</v>` });
const definedNames = (...names) => ({ more: `<definedNames>${names.join("")}</definedNames>` });
const name = (name, to, more = "") => `<definedName name="${name}" ${more}>${to}</definedName>`;

let playground;
const sheetNames = () => playground.workbook("sheetNames");

beforeAll(async () => {
  playground = await Playground.open(session);
  await playground.write("F6", 41);
});

afterEach(async () => {
  await playground.expectValues("'Example 4.3'!F6", [[41]]);
  await playground.expectValues("'Example 4.3'!B13", [[41]]);
});

test("a CSV with decimal commas opens on a new sheet, solved", async () => {
  const csv = furniture().map((row) => row.join(";").replace(".", ","));
  expect(await playground.openFile("shop.csv", csv.join("\r\n"))).toContain("new sheet “shop”");
  await playground.expectValues("shop!A9:B14", FURNITURE_SOLVED);
  await playground.pane.getByText("Make 30 Chairs and no Tables.").waitFor();
});

test("the examples that were not edited have given way, and one Ctrl+Z takes the file back", async () => {
  const { keyboard } = playground.page;
  expect(await sheetNames()).toEqual(["Example 4.3", "shop"]);
  await keyboard.press("ControlOrMeta+z");
  await eventually(async () =>
    expect(await sheetNames()).toEqual(["Example 4.1", "Example 4.2", "Example 4.3"]),
  );
  await keyboard.press("ControlOrMeta+y");
  await eventually(async () => expect(await sheetNames()).toEqual(["Example 4.3", "shop"]));
});

test("text that looks like a formula stays text", async () => {
  const table = furniture();
  table[1][0] = "=1+1";
  await playground.openFile("names.csv", table.join("\n"));
  await playground.expectValues("names!A13:B13", [["=1+1", 30]]);
  await playground.expectValues("names!A2", [["=1+1"]]);
});

test("formulas follow their own sheets and names, also when a workbook is opened twice", async () => {
  const file = xlsx(
    {
      Answer: [
        [
          formula("INDEX(_xldudf_IVLFP_SOLVE(Model),5,2)", 30),
          formula("_xldudf_OTHER_PRICE(1)", 7),
        ],
      ],
      Model: furniture({ material: formula("Stock!A1*Rate", 30) }),
      Stock: [[15, 2]],
    },
    definedNames(name("Model", "Model!$A$1:$G$6"), name("Rate", "Stock!$B$1")),
  );
  expect(await playground.openFile("first.xlsx", file)).toMatch(/saved values.*: Answer!B1\./);
  await playground.openFile("second.xlsx", file);
  await playground.pane.getByText("Make 30 Chairs and no Tables.").waitFor();
  await playground.write("'Stock (2)'!B1", 4);
  await playground.expectValues("'Answer (2)'!A1:B1", [[60, 7]]);
  await playground.expectValues("Answer!A1:B1", [[30, 7]]);
});

test.each([
  ["empty.csv", "", "is empty"],
  ["chart.png", fs.readFileSync(path.join(ROOT, "assets/icons/icon-32.png")), "is a picture"],
  ["cut.xlsx", example("chairs.xlsx").subarray(0, 2_000), "is damaged"],
  ["huge.csv", `${"1,".repeat(999)}1\n`.repeat(1_001), "the playground holds 1,000,000"],
])("%s is refused with the cause, and adds nothing", async (name, content, cause) => {
  const before = await sheetNames();
  expect(await playground.openFile(name, content)).toMatch(RegExp(`not be opened.*${cause}`));
  expect(await sheetNames()).toEqual(before);
});

test("a file can be dropped on the page", async () => {
  const dataTransfer = await playground.page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "dropped.tsv"));
      return transfer;
    },
    furniture().join("\n").replaceAll(",", "\t"),
  );
  await playground.page.dispatchEvent("#grid", "drop", { dataTransfer });
  await eventually(async () => expect(await sheetNames()).toContain("dropped"));
  await playground.expectValues("dropped!A9:B14", FURNITURE_SOLVED);
});

test("a formula that gives another result than the file saved is pointed out", async () => {
  // Without the mark of an array formula, Excel takes only this row of each range.
  const rows = [
    [2, 3, formula("SUM(A1:A2*B1:B2)", 6), formula("A1*B1", 6)],
    [4, 5],
  ];
  expect(await playground.openFile("old.xlsx", xlsx({ Old: rows }))).toMatch(
    /differ from those saved in the file: Old!C1\.$/,
  );
});

test("a file that arrives during a calculation is not blamed for results still to come", async () => {
  const { page } = playground;
  await playground.workbook("write", [
    { at: await playground.area("dropped!A20"), entries: endless() },
  ]);
  const drop = (bytes) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], "late.xlsx"));
    const starts = window.playground.api.getFormula().calculationStart(() => {
      starts.dispose();
      const event = new DragEvent("drop", { dataTransfer, bubbles: true });
      document.getElementById("grid").dispatchEvent(event);
    });
  };
  await page.evaluate(drop, [...xlsx({ Late: [[2, formula("A1*3", 6)]] })]);
  await playground.write("dropped!M20", { formula: "=IVLFP.SOLVE(A20:J82)" });
  const notice = playground.notices.locator("#file-notice:has(button) p", { hasText: "late.xlsx" });
  const text = await notice.textContent();
  await playground.write("dropped!M20", "");
  expect(text).toMatch(/^late.xlsx is on the new sheet/);
  expect(text).not.toMatch("differ");
});

test("a workbook with a Solver model, a table and a hyperlink opens", async () => {
  const rows = [
    ["Item", "Amount"],
    ["Chairs", 2, { xml: '><f t="shared" si="0" ref="C2:C3">B2*Price</f><v>6</v>' }],
    ["Tables", 4, { xml: '><f t="shared" si="0"/><v>12</v>' }],
    [3, null, { xml: '><f t="array" ref="C4">SUM(B2:B3*C2:C3)</f><v>60</v>' }],
  ];
  const own = 'localSheetId="0" hidden="1"';
  const file = xlsx(
    { Works: rows },
    {
      ...definedNames(
        name("Price", "Works!$A$4"),
        name("solver_adj", "Works!$B$2,Works!$B$3", own),
        name("solver_opt", "Works!$C$4", own),
        name("solver_lhs1", "#REF!", own),
      ),
      parts: {
        "xl/sheet0.xml": sheetXml(rows).replace(
          "</sheetData>",
          "$&<hyperlinks><hyperlink/></hyperlinks>",
        ),
        "xl/_rels/sheet0.xml.rels": links(["table", "table.xml"]),
        "xl/table.xml": '<table displayName="Goods" ref="A1:B3"/>',
      },
    },
  );
  expect(await playground.openFile("Solver.xlsx", file)).toMatch(/a Solver model[^.]*\.$/);

  // Undo must not strip the hidden names while their sheet stays.
  const names = await playground.workbook("names", "Works");
  await playground.page.keyboard.press("ControlOrMeta+z");
  await eventually(async () => expect(await sheetNames()).not.toContain("Works"));
  await playground.page.keyboard.press("ControlOrMeta+y");
  await eventually(async () => expect(await playground.workbook("names", "Works")).toEqual(names));
});

test("all that was opened is there after a reload, and still live", async () => {
  const before = await sheetNames();
  await playground.saved();
  await playground.reload();
  expect(await sheetNames()).toEqual(before);
  await playground.write("Stock!A1", 20);
  await playground.expectValues("Answer!A1", [[40]]);
});

describe("Save as .xlsx", () => {
  let saved;
  let book;
  const sheetOf = (wanted) => book.sheets.find(({ name }) => name === wanted);

  beforeAll(async () => {
    await playground.page.evaluate(() =>
      window.playground.api.getActiveWorkbook().getSheetByName("Works").insertRows(0),
    );
    await playground.type("Old!E1", "=IF()");
    await playground.type("E2", "=A1*/2");
    await playground.openFile("chairs.xlsx", example("chairs.xlsx"));
    await playground.select("Plan!A9");
    await playground.press("Report");
    await eventually(async () => expect(await sheetNames()).toContain("Report"));
    // Still being edited when the button is pressed.
    await playground.select("Plan!F6");
    await playground.page.keyboard.type("36");
    saved = await playground.saveFile();
    book = readFile(saved.bytes, saved.name);
  });

  test("says what the file will lack, also of files opened before a reload", () => {
    expect(saved.warning).toMatch(/^Solver.xlsx has parts that .* will lack: hyperlinks\./);
    expect(saved.warning).toMatch(/will be saved as values: Answer!B1 and 'Answer \(2\)'!B1\./);
    expect(saved.warning).toMatch(/saved as text: Old!E1 and Old!E2\.$/);
    expect(saved.name).toBe("chairs (IVLFP).xlsx");
  });

  test("gives every sheet, with the results of the last edit and the Report's charts", async () => {
    expect(book.sheets.map(({ name }) => name)).toEqual(await sheetNames());
    const { values, formulas, dropDowns } = sheetOf("Plan");
    expect([values[5][5], values[12].slice(0, 2)]).toEqual([36, ["Chairs", 36]]);
    expect(formulas).toMatchObject([
      { formula: "_xldudf_IVLFP_SOLVE(A1:H7)", spill: { rows: 6 } },
      { formula: "_xldudf_IVLFP_CHECK(A1:H7)" },
    ]);
    expect(dropDowns[0].choices).toContain("Minimize");
    expect(sheetOf("names").values[1][0]).toBe("=1+1");
    expect(sheetOf("Report").charts.map(({ title }) => title)).toContain("Plan");
    // Only wrapped paragraphs are merged: the cells under a chart are not.
    expect(new Set(sheetOf("Report").merges.map(({ rows }) => rows))).toEqual(new Set([1]));
  });

  test("keeps Solver's names, a table and formulas, which have followed an inserted row", () => {
    const own = { sheet: "Works", hidden: true };
    expect(book.names.filter(({ formula }) => /Works|REF/.test(formula))).toEqual([
      { name: "solver_adj", formula: "Works!$B$3,Works!$B$4", ...own },
      { name: "solver_opt", formula: "Works!$C$5", ...own },
      { name: "solver_lhs1", formula: "#REF!", ...own },
      { name: "Price", sheet: null, formula: "Works!$A$5" },
    ]);
    expect(book.tables).toMatchObject([
      { name: "Goods", area: { row: 1, rows: 3 }, columns: ["Item", "Amount"] },
    ]);
    expect(
      sheetOf("Works").formulas.map(({ formula, spill }) => [formula, spill !== null]),
    ).toEqual([
      ["B3*Price", false],
      ["B4*Price", false],
      ["SUM(B3:B4*C3:C4)", true],
    ]);
  });

  test("gives a file that opens with the same answer, and follows edits", async () => {
    const answer = await playground.values("Plan!A9:B14");
    await playground.openFile(saved.name, saved.bytes);
    await playground.expectValues("'Plan (2)'!A9:B14", answer);
    await playground.write("'Plan (2)'!F6", 33);
    await playground.expectValues("'Plan (2)'!B13", [[33]]);
    await playground.expectValues("Plan!B13", [[36]]);
  });
});

// Last, as its many sheets would slow down every save and reload.
test("the example workbook's formulas are live, and its sheets replace none of the user's", async () => {
  const before = await sheetNames();
  expect(await playground.openFile("examples.xlsx", example("examples.xlsx"))).toMatch(
    /^examples.xlsx is on \d+ new sheets\./,
  );
  expect((await sheetNames()).slice(0, before.length)).toEqual(before);
  await playground.expectValues("'Example 4.3 (3)'!A9:B14", FURNITURE_SOLVED);
  await playground.write("'Example 4.3 (3)'!F6", 50);
  await playground.expectValues("'Example 4.3 (3)'!B13", [[50]]);
});
