const fs = require("node:fs");
const path = require("node:path");
const { chooseModel } = require("../../src/files/choose-model");
const { readFile } = require("../../src/files/read-file");
const {
  hasNewNames,
  inputsLeftBehind,
  lostIn,
  rangesIn,
  typedIn,
} = require("../../src/formula/view/decisions");
const { parseAddress } = require("../../src/grid/address");
const {
  findSolverSetUp,
  importedFrom,
  prepareImport,
} = require("../../src/taskpane/formula/imports");
const { MIX, MIX_SET_UP, setUpOf } = require("../formula/sheets");
const { ImportedBook } = require("./imported-book");
const { asWorkbook, MemoryBook } = require("./memory-book");

const mix = (form, parts = MIX_SET_UP) => ImportedBook.of(MIX, parts).import(form);
const valueAt = (book, ...place) =>
  book.map({ ...book.cellOf(...place), rows: 1, columns: 1 }, ({ value }) => value)[0][0];
const column = (book, header, after) =>
  book.grid.slice(1, 4).map(([label]) => valueAt(book, label, header, after));

test("only the sheets that the model reaches are read, each once", async () => {
  const book = ImportedBook.of(MIX, MIX_SET_UP);
  for (const sheet of ["Data", "Other"]) book.put(`${sheet}!A1`, [[200]]);
  book.type("Plan!B8", "=Data!A1");
  book.calculate();
  const read = jest.spyOn(book.workbook, "values");
  await prepareImport(book.workbook, await findSolverSetUp(book.workbook, "Plan"));
  expect(read.mock.calls.map(([area]) => area.sheet)).toEqual(["Plan", "Data"]);
});

test("spreads, a typed Min, the caution and the form's additions outlast an update", async () => {
  const { constraints } = setUpOf({ limits: ["E6 <= G6", "C3 >= 2"] });
  const book = await mix({ constraints }, { ...MIX_SET_UP, limits: ["E6 <= G6"] });
  ["Basic", "Plus", "Deluxe"].forEach((item, j) =>
    book.type(book.cellOf(item, "Cost", 1), [0.02, 0.05, 0.3][j]),
  );
  book.type(book.cellOf("Deluxe", "Min"), 4);
  book.type(book.cellOf("Relation", "Cost"), "<=");
  book.type(book.cellOf("Limit", "Cost"), 900);
  book.type(book.solve.at, book.solve.at.formula.replace(")", ",,0.9)"));
  book.type("Plan!C2", "Extra");
  expect(await book.differences()).toEqual([]);
  expect(hasNewNames((await book.review()).comparison)).toBe(true);

  book.setSolver({ ...MIX_SET_UP, limits: ["E6 <= G6", "B3:D3 int", "B9 >= 50"] });
  expect(await book.differences()).toEqual([
    expect.stringMatching(/Type.* not in the table/),
    expect.anything(),
  ]);
  await book.update();
  expect(await book.differences()).toEqual([]);
  expect([column(book, "Cost", 1), column(book, "Min"), column(book, "Type")[0]]).toEqual([
    [0.02, 0.05, 0.3],
    [0, 2, 4],
    "integer",
  ]);
  expect([book.grid[2][0], book.solve.caution, valueAt(book, "Limit", "Cost")]).toEqual([
    "Extra",
    0.9,
    900,
  ]);
  expect(typedIn((await book.review()).comparison)).toEqual(["Min of Deluxe", "the limit on Cost"]);
});

test("an input's range outlasts moves and updates, and a budget stays on its total", async () => {
  const book = await mix({ spreads: { Cost: 0.1 } });
  book.type(book.cellOf("Relation", "Cost"), "<=");
  book.type(book.cellOf("Limit", "Cost"), 900);
  await book.update({
    inputs: [
      { cells: "B5", low: 0, high: 14 },
      { cells: "B8", share: 0.2 },
    ],
  });
  expect(book.solved.table.statement.limits.map(({ name }) => name)).toEqual(["Cost", "Hours"]);
  expect(column(book, "Cost base", 1)).toEqual([0.1, 0.1, 0.1]);

  book.type(book.cellOf("Input: Unit cost, Basic", "Revenue"), "11..15");
  book.insert("Plan!1:1");
  book.type("Plan!B9", 300);
  expect(await book.differences()).toEqual([]);
  const { inputs } = (await book.review()).setUp;
  await book.update({ inputs: [{ cells: "B5", share: 0.5 }, ...inputs] });
  expect(await book.differences()).toEqual([]);
  expect(book.solved.table.statement.inputs.map(({ low, high }) => [low, high])).toEqual([
    [10, 30],
    [11, 15],
    [240, 360],
  ]);
  expect([...rangesIn((await book.review()).comparison).values()]).toEqual([
    { share: 0.5 },
    { low: 11, high: 15 },
    { share: 0.2 },
  ]);

  await book.update({ inputs: [] });
  expect([
    await book.differences(),
    valueAt(book, "Limit", "Cost"),
    column(book, "Cost", 1),
  ]).toEqual([[], 900, [0.1, 0.1, 0.1]]);
});

test("an input's cell that leaves its typed range is told of", async () => {
  const book = await mix({
    inputs: [
      { cells: "B5", low: 0, high: 14 },
      { cells: "B8", share: 0.2 },
    ],
  });
  const told = async () => inputsLeftBehind((await book.review()).comparison, "en-US");
  book.type("Plan!B8", 5000);
  expect(await told()).toEqual([]);
  book.type("Plan!B5", 15);
  expect(await told()).toEqual([expect.stringMatching(/^Plan!B5 is 15, .* is for 0 to 14, /)]);
});

test("an interval under a total that inputs take over is named before it goes", async () => {
  const book = await mix();
  book.type(book.cellOf("Plus", "Cost"), "15..19");
  const inputs = [{ cells: "B8", share: 0.2 }];
  const { comparison } = await book.review({ ...(await book.review()).setUp, inputs });
  expect(lostIn(comparison)).toEqual(["Cost of Plus"]);
  await book.update({ inputs });
  expect([book.grid.flat().includes("15..19"), await book.differences()]).toEqual([false, []]);
});

test("one's own formulas and the cell to divide by follow an inserted row", async () => {
  const book = await mix(setUpOf({ ...MIX_SET_UP, objective: "B11", per: "B10" }), null);
  book.insert("Plan!8:8");
  book.rename("Plan", "Next year");
  expect(await importedFrom(book.workbook, "Model")).toBe("Next year");
  expect(await book.review()).toMatchObject({
    differences: [],
    setUp: { objective: "B12", per: "B11" },
  });
});

test("a figure that is typed over is told of, with the cell in which to type it", async () => {
  const book = await mix();
  const at = book.cellOf("Plus", "Revenue");
  expect((await book.review()).comparison.sourcesOf({ ...at, rows: 1, columns: 1 })).toEqual([
    { sheet: "Plan", row: 3, column: 2 },
  ]);
  book.type(at, 31);
  expect(await book.differences()).toEqual([
    expect.stringMatching(/^B3 holds the number 31.* Plan!C4\./),
  ]);
  const { notes } = chooseModel(readFile(book.save(), "book.xlsx"));
  expect(notes).toEqual([expect.stringMatching(/^Check: The imported table is out of date. B3/)]);
  await book.update();
  expect(book.typed("Model!B3")).toEqual([["=Plan!C4"]]);
  book.type(at, "28..35");
  expect([await book.differences(), typedIn((await book.review()).comparison)]).toEqual([
    [],
    ["Revenue of Plus"],
  ]);
});

test("a label that gives a line another role is told of", async () => {
  const book = await mix();
  book.type("Model!F1", "Note: Hours");
  book.type("Model!A5", "Depot");
  expect(await book.differences()).toEqual(["Fixed is no longer as your sheet has it."]);
  await book.update();
  expect([book.grid[4][0], typedIn((await book.review()).comparison)]).toEqual([
    "Fixed",
    ["Note: Hours"],
  ]);
});

test("a word in place of a figure is told of before an update counts it as 0", async () => {
  const book = await mix();
  book.type("Plan!C4", "thirty");
  expect(await book.differences()).toEqual([
    expect.stringMatching(/^Plan!C4 holds the text "thirty"/),
  ]);
});

test("a figure that the spreadsheet works out otherwise than the trace is told of", async () => {
  const book = await mix();
  book.set(book.cellOf("Plus", "Hours"), { formula: "=Plan!C6", value: 4 });
  jest.spyOn(book, "calculate").mockReturnThis();
  expect(await book.differences()).toEqual([
    expect.stringMatching(/shows 4, but your formulas give 3/),
  ]);
});

test("a deleted item and a deleted limit leave the table, and what goes with them is said first", async () => {
  const book = await mix({ spreads: { Cost: 0.1 } });
  book.delete("Plan!C:C");
  book.delete("Plan!6:6");
  expect(await book.differences()).toEqual(["Plus and Hours are no longer in your model."]);
  expect(lostIn((await book.review()).comparison)).toEqual(["Plus"]);
  await book.update();
  expect([await book.differences(), book.grid.map(([label]) => label).slice(1, 4)]).toEqual([
    [],
    ["Basic", "Deluxe", "Fixed"],
  ]);
});

test.each([
  [
    "the source sheet",
    (book) => book.rename("Plan", null),
    /sheet that this table followed has been deleted/,
  ],
  ["the objective", (book) => book.delete("Plan!12:12"), /objective cell is #REF!/],
  ["the header", (book) => book.delete("Model!1:1"), /header/],
])("deleting %s is told of", async (_, edit, reason) => {
  const book = await mix();
  edit(book);
  expect(await book.differences()).toEqual([expect.stringMatching(reason)]);
});

test("a row and a column of the user's own stay through an update, as does a name typed in the table", async () => {
  const book = await mix();
  book.insert("Model!G:G");
  book.put("Model!G1", [["Note: Buyer"], ["North"]]);
  book.type("Model!A3", "Best seller");
  book.insert("Plan!C:C");
  book.put("Plan!C2", [["New"], [0], [25], [14], [2], [9]]);
  await book.update();
  expect(book.grid.slice(1, 5).map((row) => [row[0], row[6]])).toEqual([
    ["Basic", "North"],
    ["New", null],
    ["Best seller", null],
    ["Deluxe", null],
  ]);
  expect(await book.differences()).toEqual([]);
});

test("after two plans and a move, Restore brings back the formula, the empty cell and the number", async () => {
  const book = ImportedBook.of(MIX.replace("4|3|2", "=B7/10||2"), MIX_SET_UP);
  await (await book.import()).putPlan();
  book.type("Plan!C4", 60);
  book.insert("Plan!1:1");
  await book.putPlan();
  const reopened = ImportedBook.open(book.save());
  await reopened.restore();
  expect(reopened.typed("Plan!B4:D4")).toEqual([["=B8/10", null, 2]]);
  expect((await reopened.review()).ownPlan).toEqual([]);
});

test("a record too long for one formula takes several, each within Excel's limits", async () => {
  const lines = Array.from({ length: 250 }, (_, i) => `O'Brien 🍞🍞 "${i}"|0|${i + 1}`);
  const text = `${lines.join("\n")}\nProfit|=SUMPRODUCT(B1:B250,C1:C250)`;
  const book = await ImportedBook.of(text, {
    objective: "B251",
    changing: "B1:B250",
    limits: ["B1:B250 <= 1"],
  }).import();
  await book.putPlan();
  const formulas = await book.workbook.formulas("Model", /IVLFP import/);
  expect(formulas.length).toBeGreaterThan(3);
  for (const { formula } of formulas) {
    expect(formula.length).toBeLessThan(8192);
    expect(Math.max(...formula.match(/"(?:[^"]|"")*"/g).map(({ length }) => length))).toBeLessThan(
      256,
    );
  }
  expect(await book.review()).toMatchObject({ differences: [], ownPlan: { length: 250 } });
});

test("a sparse model too large for a range is still traced and read, and the pane names its own limit", async () => {
  const count = 2240;
  const rows = Array.from({ length: count }, () => [0, 0]);
  const book = new MemoryBook({ "Plan!A1": rows });
  rows.forEach((_, row) =>
    book.set({ sheet: "Plan", row, column: 1 }, { formula: `=A1+A${row + 2}`, value: 0 }),
  );
  const setUp = setUpOf({
    objective: "B1",
    changing: `A1:A${count + 1}`,
    limits: [`B1:B${count} <= 1`],
  });
  await expect(prepareImport(asWorkbook(book), setUp)).rejects.toThrow(
    /at most 5,000,000 cells.*ivlfp command/,
  );
});

describe("an import made by release 1.1", () => {
  // Roastery's profit divided by its cost, with spreads of 2%, 5% and 30%. Never change this file.
  const bytes = fs.readFileSync(path.join(__dirname, "import-record-1.xlsx"));
  const spreads = (book) => column(book, "Cost", 1);

  test("is up to date with its spreads and links, also under a new title row", async () => {
    const book = ImportedBook.open(bytes);
    book.type("Roastery!B6", 5);
    expect([await book.differences(), spreads(book), column(book, "Cost")]).toEqual([
      [],
      [0.02, 0.05, 0.3],
      [5, 7, 11],
    ]);
    book.insert("Roastery!1:1");
    expect(await book.review()).toMatchObject({ differences: [], setUp: { per: "B14" } });
  });

  test("does not offer addresses that may have moved as if they were sure", async () => {
    const book = ImportedBook.open(bytes);
    book.insert("Roastery!12:12");
    expect(await book.review()).toMatchObject({ differences: { length: 1 }, isDoubtful: true });
    await book.update({ per: "B14" });
    expect([await book.differences(), spreads(book)]).toEqual([[], [0.02, 0.05, 0.3]]);
  });

  test.each(["update", "putPlan"])("takes the new record on its first %s", async (action) => {
    const book = ImportedBook.open(bytes);
    await book[action]();
    expect(JSON.stringify(book.cells("Roastery model"))).not.toMatch(/import 1|0\*ROWS/);
    book.insert("Roastery!12:12");
    book.move(parseAddress("Roastery!B11"), 0, 4);
    book.setSolver(
      {
        objective: "B15",
        changing: "B4:D4",
        limits: ["E7:E8 <= G7:G8", "B4:D4 <= B9:D9", "B4 int"],
      },
      "Roastery",
    );
    await book.update();
    expect([await book.differences(), spreads(book), column(book, "Type")[0]]).toEqual([
      [],
      [0.02, 0.05, 0.3],
      "integer",
    ]);
  });
});
