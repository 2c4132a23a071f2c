const { beyondInFile, strayAreas } = require("../../src/files/find/beyond");
const { readFile } = require("../../src/files/read-file");
const { formatAddress, parseAddress } = require("../../src/grid/address");
const { findBeyond, noteBlocks, rangeBlocks } = require("../../src/taskpane/range-edge");
const { datesIn } = require("../../src/taskpane/dates");
const { furniture } = require("../worker/tables");
const { asWorkbook, MemoryBook } = require("./memory-book");

const RANGE = parseAddress("Plan!D4:J9");
const _ = null;
const column = (...cells) => cells.map((cell) => [cell]);

function bookWith(contents) {
  const own = Object.entries(contents).map(([address, cells]) => [`Plan!${address}`, cells]);
  return new MemoryBook({ "Plan!D4": furniture(), ...Object.fromEntries(own) });
}

test.each([
  ["an item just below", { D10: [["Stools", 1, 2]] }, "D10:F10", "D4:J10"],
  ["a limit just right", { K4: column("Hours", 2, 3, _, "<=", 20) }, "K4:K9", "D4:K9"],
  ["types, which hold no figure", { K4: column("Type", "integer") }, "K4:K5", "D4:K9"],
  ["a budget beyond an empty row", { D11: [["Budget", 3000]] }, "D11:E11", "D4:J11"],
  ["a budget under a heading", { D11: [["Also"], ["Cash", 3000]] }, "D12:E12", "D4:J12"],
  [
    "an item under a note",
    {
      D10: [
        ["Note: old", 5],
        ["Stools", "1..2"],
      ],
    },
    "D11:E11",
    "D4:J11",
  ],
  ["a row above", { E3: [[5]] }, "E3", "D3:J9"],
  ["a column to the left", { B5: column(1, 2) }, "B5:B6", "B4:J9"],
  [
    "both a row and a column",
    {
      D10: [
        ["Stools", 1],
        ["Beds", 2],
      ],
      K11: [[4]],
    },
    "D10:E11,K11",
    "D4:K11",
  ],
])("%s is noticed", async (_, contents, strays, extended) => {
  const beyond = await findBeyond(asWorkbook(bookWith(contents)), RANGE);
  expect(strayAreas(beyond).map((area) => formatAddress(area))).toEqual(strays.split(","));
  expect([formatAddress(beyond.extended).split("!").pop(), beyond.canExtend]).toEqual([
    extended,
    true,
  ]);
});

test.each([
  ["figures beyond two empty rows", { D12: [["Budget", 3000]] }],
  ["a title and a remark", { D3: [["Maximize profit"]], D10: [["Prices are from May"]] }],
  ["a line marked as a note", { D10: [["Note: Total", 11, 20]], K4: column("Notes", 1) }],
  [
    "a list with labels of its own",
    {
      L4: [
        ["Wage", 12],
        ["Tax", 0.2],
      ],
    },
  ],
  ["another model", { D11: furniture() }],
  ["a result", { "D10:E15": "=IVLFP.SOLVE(D4:J9)", E10: [[1.5]] }],
  ["cells that a formula reads", { K5: column(30, 0), P1: "=IVLFP.EVALUATE(D4:J9,K5:K6)" }],
])("%s is not", async (_, contents) => {
  expect(await findBeyond(asWorkbook(bookWith(contents)), RANGE)).toBeNull();
});

test("a range is not extended over a result", async () => {
  const book = bookWith({ "D11:E16": "=IVLFP.SOLVE(D4:J9)", I11: [[20]] });
  expect((await findBeyond(asWorkbook(book), RANGE)).canExtend).toBe(false);
});

test("marking the figures as notes settles it", async () => {
  const workbook = asWorkbook(
    bookWith({
      D10: [
        ["Total", 11],
        ["Last year", 9],
      ],
    }),
  );
  await workbook.write(noteBlocks("Plan", await findBeyond(workbook, RANGE)));
  expect(await findBeyond(workbook, RANGE)).toBeNull();
});

test("every formula on the range is extended, as it was spelled", async () => {
  const book = bookWith({ P1: '=IVLFP.SOLVE(D4:J9,"min")', P9: "=IVLFP.SOLVE(D4:I9)" });
  book.put("Out!A1", "=ROWS(IVLFP.LIMITS(plan!$D$4:$J$9))+ROWS(IVLFP.SOLVE(D4:J9))");
  const blocks = await rangeBlocks(asWorkbook(book), RANGE, parseAddress("D4:K12"));
  expect(blocks.map(({ entries }) => entries[0][0].formula)).toEqual([
    '=IVLFP.SOLVE(D4:K12,"min")',
    "=ROWS(IVLFP.LIMITS(plan!$D$4:$K$12))+ROWS(IVLFP.SOLVE(D4:J9))",
  ]);
});

test("a time is pointed out, unless its limit is one too", () => {
  const timesUnder = (limitFormat) => {
    const grid = [
      ["Maximize", "Profit", "Labour"],
      ["Chairs", 3, 0.0625],
      ["At most", _, 2],
    ];
    const formats = [
      ["", "", ""],
      ["", "0.0", "h:mm"],
      ["", "", limitFormat],
    ];
    return datesIn(RANGE, grid, formats).map((cell) => formatAddress(cell));
  };
  expect([timesUnder('0 "hours"'), timesUnder("[h]:mm")]).toEqual([["Plan!F5"], []]);
});

test("a file's range is looked around too", () => {
  const file = readFile(Buffer.from("Maximize,Profit,Max\nChairs,3,5\n\nStools,4,2\n"), "a.csv");
  const inFile = (range) =>
    beyondInFile(file, { sheet: file.sheets[0], area: parseAddress(range) });
  expect(inFile("A1:C2")).toMatch(/^The range A1:C2 leaves out A4:C4.*extend the range to A1:C4\./);
  expect(inFile("A:C")).toBeNull();
});
