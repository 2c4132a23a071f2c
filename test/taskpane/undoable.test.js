const { parseAddress } = require("../../src/grid/address");
const { canUndo, undo, writeUndoably } = require("../../src/taskpane/undoable");
const { asWorkbook, MemoryBook } = require("./memory-book");

const block = (address, ...entries) => ({ at: parseAddress(`Plan!${address}`), entries });
const line = (kind, index) => ({ sheet: "Plan", kind, index });

async function withNewLines() {
  const book = new MemoryBook({
    "Plan!A1": [
      ["a", 1],
      ["b", 2],
    ],
    "Plan!B3": "=SUM(B1:B2)",
  });
  const [before, workbook] = [book.typed("Plan!A1:D6"), asWorkbook(book)];
  const blocks = [block("A3", ["new", "note", 5]), block("C5", [0])];
  const lines = [line("row", 1), line("column", 1), line("row", 0)];
  return { book, before, workbook, written: await writeUndoably(workbook, blocks, lines) };
}

test("lines are inserted before the cells are written, and undoing removes them", async () => {
  const { book, before, workbook, written } = await withNewLines();
  expect(book.typed("Plan!A2:C5")).toEqual([
    ["a", null, 1],
    ["new", "note", 5],
    ["b", null, 2],
    [null, null, 0],
  ]);
  await undo(workbook, written);
  expect(book.typed("Plan!A1:D6")).toEqual(before);
});

test.each(["C5", "Z3", "B90", "F1"])("an entry in %s since is never lost", async (cell) => {
  const { book, workbook, written } = await withNewLines();
  book.put("Plan!Z90", [["elsewhere"]]);
  expect(await canUndo(workbook, written)).toBe(true);
  book.put(`Plan!${cell}`, [["mine"]]);
  expect(await canUndo(workbook, written)).toBe(false);
  await expect(undo(workbook, written)).rejects.toThrow(`Plan!${cell} has changed since`);
});
