const { DAY_ZERO_1900, DAY_ZERO_1904 } = require("../../src/files/file-book");
const { readFile } = require("../../src/files/read-file");
const { importBook } = require("../../src/playground/open/import-book");
const { parseAddress } = require("../../src/grid/address");
const { furniture } = require("../worker/tables");

const DESTINATION = {
  sheetNames: ["Mine"],
  definedNames: ["Budget"],
  hasFunction: (name) => ["IVLFP.SOLVE", "SUM"].includes(name),
  acceptsName: (name) => !["budget", "sum"].includes(name.toLowerCase()),
};

function area(address) {
  const { row, column, rows, columns } = parseAddress(address);
  return { row, column, rows, columns };
}

/** `formulas` has each one's text under the address that it fills. */
function sheet(name, values, formulas = {}) {
  const stored = Object.entries(formulas).map(([address, formula]) => {
    const spill = area(address);
    return { row: spill.row, column: spill.column, formula, spill, hasValue: true };
  });
  return {
    name,
    values,
    formulas: stored,
    hidden: false,
    styles: [],
    merges: [],
    columnWidths: [],
  };
}

const open = (sheets, rest) =>
  importBook(
    { sheets, names: [], tables: [], dayZero: DAY_ZERO_1900, ...rest },
    "plan.csv",
    DESTINATION,
  );
const formulasOf = ({ formulas }) => formulas.map(({ formula }) => formula);

test("a live formula's saved results are cleared, and one that cannot work keeps them", () => {
  const values = [
    [1, 2, 3],
    [4, 5, 6],
  ];
  const book = open([
    sheet("Mine", values, { "A1:A2": "IVLFP.SOLVE(Mine!E1:K6)", "C1:C2": "X(1)" }),
  ]);
  expect(book.sheets[0].values).toEqual([
    [null, 2, 3],
    [null, 5, 6],
  ]);
  expect(formulasOf(book.sheets[0])).toEqual(["=IVLFP.SOLVE('Mine (2)'!E1:K6)"]);
  expect(book).toMatchObject({ solving: "own", frozen: ["'Mine (2)'!C1"] });
});

test("a sheet's name loses the ! that the grid cannot refer to, and formulas follow", () => {
  const book = open([sheet("Go!", [[1, 2]], { B1: "SUM('Go!'!A1)" })]);
  expect(book.sheets[0].name).toBe("Go");
  expect(formulasOf(book.sheets[0])).toEqual(["=SUM(Go!A1)"]);
});

test("a sheet's own name wins over the workbook's, and neither takes over the user's", () => {
  const names = [
    { name: "Budget", sheet: null, formula: "One!$A$9" },
    { name: "Budget", sheet: "Two", formula: "Two!$A$9*Sum" },
    { name: "Sum", sheet: null, formula: "2" },
    { name: "_xlnm.Print_Area", sheet: "One", formula: "One!$A$1:$B$2" },
  ];
  const book = open(
    ["One", "Two"].map((name) => sheet(name, [[0]], { A1: "budget+1" })),
    { names },
  );
  expect(book.sheets.flatMap(formulasOf)).toEqual(["=Budget_2+1", "=Budget_3+1"]);
  expect(book.names).toEqual([
    { name: "Budget_2", formula: "=One!$A$9" },
    { name: "Sum_2", formula: "=2" },
    { name: "Budget_3", formula: "=Two!$A$9*Sum_2" },
  ]);
});

test.each([
  ["is only the user's", "Budget", "1"],
  ["refers to itself", "Odd", "Odd+1"],
  ["moves with its cell", "Odd", "One!$A1"],
  ["is in another workbook", "Odd", "[1]One!$A$1"],
])("a formula keeps its value if its name %s", (_, word, formula) => {
  const book = open([sheet("One", [[7]], { A1: word })], {
    names: [{ name: "Odd", sheet: null, formula }],
  });
  expect([book.frozen, book.sheets[0].values]).toEqual([["One!A1"], [[7]]]);
});

test.each([
  ["Mix[#All]", "$B$2:$D$6"],
  ["Mix[]", "$B$3:$D$5"],
  ["Mix", "$B$3:$D$5"],
  ["Mix[Low]", "$C$3:$C$5"],
  ["Mix[[#Headers],[#Data],[Low]:[High]]", "$C$2:$D$5"],
  ["Mix[[#This Row],[High]]", "$D$4"],
  ["Mix[[#Totals],[Low]]", "$C$6"],
])("%s becomes an address", (reference, address) => {
  const shape = { area: area("B2:D6"), headerRows: 1, totalsRows: 1 };
  const tables = [{ name: "Mix", sheet: "One", columns: ["Item", "Low", "High"], ...shape }];
  const book = open([sheet("One", [[0]], { F4: `SUM(${reference})` })], { tables });
  expect(formulasOf(book.sheets[0])).toEqual([`=SUM(One!${address})`]);
});

test("a lone model gets a formula clear of every cell, and two on a sheet get none", () => {
  const lone = open([sheet("", [...furniture(), [], [], ["Ask Sales"]])]);
  expect(formulasOf(lone.sheets[0])).toEqual(["=IVLFP.SOLVE(A1:H7)", "=IVLFP.CHECK(A1:H7)"]);
  expect(lone).toMatchObject({ solving: "added", first: { sheet: "plan", row: 10, column: 0 } });

  const two = open([sheet("", [...furniture(), [], [], ...furniture({ material: 9 })])]);
  expect([two.solving, formulasOf(two.sheets[0])]).toEqual(["several", []]);
});

test("a table that is no model gets no formula, and is selected", () => {
  const book = open([sheet("", [[], ["Town", "Sales"], ["Leeds", 4], ["York", 5]])]);
  expect(formulasOf(book.sheets[0])).toEqual([]);
  expect(book).toMatchObject({ solving: "faulty", first: area("A2:B4") });
});

test("a formula that cannot work remembers what it depends on, under the names here", () => {
  const [{ frozen }] = open([sheet("Mine", [[7]], { A1: "X(Mine!B2,[1]Far!A1)" })]).sheets;
  expect(frozen).toEqual([{ ...area("A1"), formula: "=X('Mine (2)'!B2,[1]Far!A1)" }]);
});

test("Solver's names stay with their sheet, hidden, and the broken ones stay broken", () => {
  const names = Object.entries({
    solver_adj: "Mine!$A$1,Mine!$C$1:$C$2",
    solver_opt: "Mine!#REF!",
    solver_rhs1: "binary",
    solver_rhs2: "[1]Far!$A$1",
  }).map(([name, formula]) => ({ name, formula, sheet: "Mine" }));
  const book = open([sheet("Mine", [[7]])], { names });
  expect(book.sheets[0].names.map(({ formula, hidden }) => hidden && formula)).toEqual([
    "='Mine (2)'!$A$1,'Mine (2)'!$C$1:$C$2",
    "=#REF!",
    "=binary",
    "=#REF!",
  ]);
  expect(book).toMatchObject({ solving: "solver", names: [], dropped: ["some defined names"] });
});

test("of several models, the one nearest to the sheet on which the file was saved is shown", () => {
  const solved = (name) => sheet(name, [[0]], { A1: "IVLFP.SOLVE(E1:K6)" });
  const sheets = [solved("One"), solved("Two"), sheet("Report", [[1]]), sheet("Solver", [[1]])];
  const names = [{ name: "solver_adj", sheet: "Solver", formula: "Solver!$A$1" }];
  const shown = (activeSheet) => open(sheets, { names, activeSheet }).first.sheet;
  expect([undefined, "Two", "Report", "Solver"].map(shown)).toEqual([
    "One",
    "Two",
    "Two",
    "Solver",
  ]);
});

test("dates that count from 1904 keep their day", () => {
  const styles = [{ area: area("A1"), style: { numberFormat: "yyyy-mm-dd" } }];
  const book = open([{ ...sheet("One", [[100, 100]]), styles }], { dayZero: DAY_ZERO_1904 });
  expect(book.sheets[0].values).toEqual([[1562, 100]]);
});

test("a text file's figures open as numbers, however they are dressed", () => {
  const opened = (text) => {
    const book = readFile(new TextEncoder().encode(text), "plan.csv");
    return importBook(book, "plan.csv", DESTINATION).sheets[0].values[0];
  };
  expect(opened('Oak,"1,120",$50,(€3.50),12%,007,1/2,-')).toEqual([
    "Oak",
    1120,
    50,
    -3.5,
    0.12,
    "007",
    "1/2",
    "-",
  ]);
  expect(opened('Oak,"1,120",$50')).toEqual(["Oak", 1120, 50]);
  expect(opened("Oak;1.120,5;50,5 €")).toEqual(["Oak", 1120.5, 50.5]);
});
