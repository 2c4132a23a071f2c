const fc = require("fast-check");
const { formatAddress, parseAddress } = require("../../src/grid/address");
const { newModelSheet } = require("../../src/templates/model-sheet");
const { addSheet, solveTable, tableAround } = require("../../src/taskpane/solve-table");
const { furniture } = require("../worker/tables");
const { asWorkbook, MemoryBook } = require("./memory-book");

const TABLE = parseAddress("'My plan'!A1:G6");

async function solved(contents) {
  const book = new MemoryBook({ "'My plan'!A1": furniture(), ...contents });
  const before = book.cells(TABLE.sheet);
  await solveTable(asWorkbook(book), TABLE);
  const all = [...book.sheets.keys()].flatMap((sheet) => book.cells(sheet));
  return { book, before, added: all.filter((cell) => !before.includes(cell)) };
}

test.each([
  [{}, "'My plan'!J1", "=IVLFP.SOLVE(A1:H7)"],
  [{ "'My plan'!I6": [["note"]] }, "'My plan'!K1", "=IVLFP.SOLVE(A1:H7)"],
  [{ "'My plan'!B7": [["note"]] }, "'My plan'!J1", "=IVLFP.SOLVE(A1:H6)"],
  [{ "'My plan'!I3:N3": "=SEQUENCE(1,6)" }, "Result!A1", "=IVLFP.SOLVE('My plan'!A1:H7)"],
])("beside %j the formula goes in %s", async (contents, address, formula) => {
  const { added } = await solved(contents);
  expect(added.map((cell) => [formatAddress(cell), cell.formula])).toEqual(
    expect.arrayContaining([
      [address, formula],
      [expect.any(String), formula.replace("SOLVE", "CHECK")],
    ]),
  );
});

test("whatever is around the table stays, and the result has room to spill", () => {
  const place = fc.record({ row: fc.nat(14), column: fc.integer({ min: 7, max: 16 }) });
  const property = fc.asyncProperty(fc.array(place, { maxLength: 4 }), async (places) => {
    const addresses = places.map((at) => formatAddress({ ...TABLE, ...at, rows: 1, columns: 1 }));
    const { book, before, added } = await solved(
      Object.fromEntries(addresses.map((address) => [address, [[0]]])),
    );
    expect(book.cells(TABLE.sheet)).toEqual(expect.arrayContaining(before));
    for (const formula of added.filter((cell) => cell.formula)) {
      expect(book.touching({ ...formula, rows: 6, columns: 2 })).toEqual([formula]);
    }
  });
  return fc.assert(property, { seed: 1 });
});

test.each([
  ["A:G", "A1:G6"],
  ["1:6", "A1:G6"],
  ["A:XFD", "A1:G6"],
  ["A1:H9", "A1:H9"],
])("with %s selected, the table is %s", async (selected, table) => {
  const book = new MemoryBook({ "Plan!A1": furniture() });
  const area = parseAddress(`Plan!${selected}`);
  const found = await tableAround(asWorkbook(book), { active: area, area });
  expect(formatAddress(found)).toBe(`Plan!${table}`);
});

const RESULT = [
  ["Profit low", 1],
  ["Profit high", 2],
  ["Case", "1(i)"],
  ["Status", "Optimal"],
];

test.each([
  ["a budget beyond an empty row", { "Plan!A8": [["Budget", 3000]] }, "A1:G8"],
  ["a limit beyond an empty column", { "Plan!I1": [["Hours"], [2], [3]] }, "A1:I6"],
  ["figures beyond two empty rows", { "Plan!A9": [["Budget", 3000]] }, "A1:G6"],
  ["another table's result that touches it", { "Plan!H1:I6": "=IVLFP.SOLVE(X1:Z9)" }, "A1:G6"],
  ["a pasted result that touches it", { "Plan!A7": RESULT }, "A1:G6"],
  ["a pasted result beyond an empty row", { "Plan!A8": RESULT }, "A1:G6"],
])("the table on offer, with %s", async (_, contents, table) => {
  const book = new MemoryBook({ "Plan!A1": furniture(), ...contents });
  const area = parseAddress("Plan!B2");
  const found = await tableAround(asWorkbook(book), { active: area, area });
  expect(formatAddress(found)).toBe(`Plan!${table}`);
  expect(found.nearPart && formatAddress(found.nearPart)).toBe(
    table === "A1:G6" ? null : "Plan!A1:G6",
  );
});

test("a new sheet never takes the name of another, in any letter case", async () => {
  const book = new MemoryBook({ "MODEL!A1": [["mine"]], "'model (2)'!A1": [] });
  expect(await addSheet(asWorkbook(book), newModelSheet(2, 1))).toBe("Model (3)");
  expect(book.typed("MODEL!A1")).toEqual([["mine"]]);
});
