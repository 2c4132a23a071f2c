const { execFileSync } = require("node:child_process");
const fc = require("fast-check");
const { strFromU8, unzipSync } = require("fflate");
const { DAY_ZERO_1900, DAY_ZERO_1904 } = require("../../src/files/file-book");
const { LINES, SIDES, stylesByCell } = require("../../src/files/file-style");
const { plainSheet } = require("../../src/files/plain-sheet");
const { readWorkbook } = require("../../src/files/xlsx/read/workbook");
const { sheetOf } = require("../../src/files/xlsx/write/sheet-of");
const { writeWorkbook } = require("../../src/files/xlsx/write/workbook");
const { needsArray } = require("../../src/formula/array-formula");
const { formatAddress, parseAddress } = require("../../src/grid/address");
const { failureOf } = require("../table/tables");
const { runsOf } = require("../runs");

const RUNS = { seed: 2012, numRuns: runsOf(40) };

function area(address) {
  const { row, column, rows, columns } = parseAddress(address);
  return { row, column, rows, columns };
}

const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const oneOf = fc.constantFrom;
const upTo = (max, min = 0) => fc.integer({ min, max });
const yes = fc.constant(true);

const AWKWARD = [..."<&>\"' \t\r\n\0\x1f\ud800\uffffé椅🪑", "=1+1", "007", "_x000D_", "_x", "]]>"];
const text = fc.string({
  unit: oneOf(...AWKWARD, "a", "TRUE", "#N/A"),
  minLength: 1,
  maxLength: 5,
});
const value = fc.oneof(
  text,
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
  fc.boolean(),
  record({ code: oneOf("#N/A", "#DIV/0!", "#REF!") }),
);
const color = oneOf("#107C41", "#FFFFFF", "#C00000");
const border = record({ line: oneOf(...LINES), color });
const style = some({
  bold: yes,
  italic: yes,
  underline: yes,
  strike: yes,
  wrap: yes,
  fontSize: oneOf(8, 10.5, 16),
  fontName: oneOf("Arial", "A & B"),
  color,
  fill: color,
  lineBelow: color,
  align: oneOf("left", "center", "right"),
  verticalAlign: oneOf("top", "center"),
  rotation: oneOf(-90, -45, 30, 90),
  numberFormat: oneOf("0.0%", '#,##0" <kg>"', "yyyy-mm-dd", ";;;"),
  borders: fc.dictionary(oneOf(...SIDES), border, { minKeys: 1, noNullPrototype: true }),
});
const smallArea = record({ row: upTo(8), column: upTo(5), rows: upTo(3, 1), columns: upTo(3, 1) });
const lines = fc.uniqueArray(upTo(9, 1), { minLength: 1 }).map((all) => all.sort((a, b) => a - b));
const layout = some({
  rowHeights: fc.dictionary(upTo(12).map(String), upTo(90, 5), { minKeys: 1 }),
  hiddenRows: lines,
  hiddenColumns: lines,
  frozenAt: oneOf(...["A2", "B1", "C4"].map(area).map(({ row, column }) => ({ row, column }))),
  hidesGridlines: yes,
  tabColor: color,
  print: record({ isLandscape: fc.boolean(), fitsWidth: yes, breaks: lines, area: smallArea }),
});
const dropDown = fc.oneof(
  record({ area: smallArea, choices: fc.array(text, { minLength: 1, maxLength: 4 }) }),
  record({ area: smallArea, choices: oneOf([]), source: oneOf("$A$1:$A$3"), isStrict: yes }),
);
/** Each fills a row of its own below the values, from column A. */
const formula = record({
  formula: oneOf("SUM(A1:B2)", 'IF(A1<B1,"<&>","a ""b""")', "_xldudf_IVLFP_SOLVE(A1:G6)"),
  kind: oneOf("plain", "dynamic", "fixed"),
  results: fc.array(value, { minLength: 1, maxLength: 3 }),
});

const sheet = record({
  values: fc.array(fc.array(fc.option(value), { maxLength: 6 }), { maxLength: 6 }),
  formulas: fc.array(formula, { maxLength: 3 }),
  styles: fc.array(record({ area: smallArea, style }), { maxLength: 4 }),
  merges: fc.subarray(["H1:I2", "H4:H9"].map(area)),
  columnWidths: fc.array(fc.option(upTo(300, 10)), { maxLength: 5 }),
  dropDowns: fc.array(dropDown, { maxLength: 2 }),
  layout,
  activeCell: record({ row: upTo(20), column: upTo(30) }),
  hidden: fc.boolean(),
}).map((parts) => {
  const values = [...parts.values];
  const formulas = parts.formulas.map(({ formula, kind, results }) => {
    const filled = kind === "plain" ? results.slice(0, 1) : results;
    const at = { row: values.push(filled) - 1, column: 0 };
    const spill = kind === "plain" ? null : { ...at, rows: 1, columns: filled.length };
    return { ...at, formula, spill, hasValue: true, isFixedArray: kind === "fixed" || undefined };
  });
  // Below those: a table, and a chart of it.
  while (values.length < 11) values.push([]);
  values.push(["Item", "Low & <High>"], ["Chairs", 3], ["Total", -1.5]);
  const charts = [{ title: "<Plan>", data: area("A12:B14"), over: area("D12:H20") }];
  return { ...parts, values, formulas, charts };
});

const book = record({
  sheets: fc.array(sheet, { minLength: 1, maxLength: 3 }),
  titles: fc.shuffledSubarray(["Plan", "Q1 & Q2", "Jo's <plan>", "椅子"], { minLength: 3 }),
  dayZero: oneOf(DAY_ZERO_1900, DAY_ZERO_1904),
  totalsRows: upTo(1),
}).map(({ titles, dayZero, totalsRows, ...parts }) => {
  const sheets = parts.sheets.map((each, i) => ({
    ...each,
    name: titles[i],
    hidden: i > 0 && each.hidden,
  }));
  const names = sheets.flatMap(({ name: sheet }, i) => [
    { name: `Rate${i}_`, sheet: null, formula: formatAddress({ ...area("B2"), sheet }) },
    { name: "solver_adj", sheet, formula: "#REF!", hidden: true },
  ]);
  const tables = sheets.map(({ name: sheet, values }, i) => {
    const shape = { area: area("A12:B14"), headerRows: 1, totalsRows, columns: values[11] };
    return { name: `Mix_${i}`, sheet, ...shape, design: "TableStyleLight1" };
  });
  const activeSheet = sheets.findLast(({ hidden }) => !hidden).name;
  return { sheets, names, tables, dayZero, activeSheet, dropped: [] };
});

/** What is in a grid, by address. */
function byAddress(grid) {
  const entry = (row) => (cell, column) =>
    cell === null ? [] : [[formatAddress({ row, column, rows: 1, columns: 1 }), cell]];
  return Object.fromEntries(grid.flatMap((cells, row) => cells.flatMap(entry(row))));
}

/** The same sheet can be described in several ways. This gives one. */
function comparable({ values, styles, columnWidths, layout, ...rest }) {
  const isShown = (_, column) => !layout.hiddenColumns?.includes(column);
  return {
    ...rest,
    layout,
    values: byAddress(values),
    styles: byAddress(stylesByCell(styles)),
    columnWidths: byAddress([columnWidths.map((width, at) => (isShown(width, at) ? width : null))]),
  };
}

test("whatever is written is read back the same", () => {
  const whole = (book) => ({ ...book, sheets: book.sheets.map(comparable) });
  fc.assert(
    fc.property(book, (saved) => {
      expect(whole(readWorkbook(writeWorkbook(saved)))).toEqual(whole(saved));
    }),
    RUNS,
  );
});

function readByAnother(books) {
  const input = JSON.stringify(
    books.map((saved) => Buffer.from(writeWorkbook(saved)).toString("base64")),
  );
  const script = require.resolve("./second-reader.mjs");
  return JSON.parse(execFileSync(process.execPath, [script], { input, maxBuffer: Infinity }));
}

/** Of each cell that has it, a property as the other reader gives it. */
function ofCells({ cells }, property) {
  const found = Object.entries(cells).map(([address, cell]) => [address, property(cell)]);
  return Object.fromEntries(found.filter(([, value]) => value !== undefined));
}

function expectSameSheet(found, saved, { styles }) {
  expect(found).toMatchObject({ name: saved.name, hidden: Number(saved.hidden) });
  expect(found.merges).toEqual(saved.merges.map(formatAddress));
  expect(found.drawings).toHaveLength(saved.charts.length);
  // It takes a formula's text "#N/A" for the error, so errors are compared as text.
  const texts = saved.values.map((cells) => cells.map((cell) => cell?.code ?? cell));
  expect(ofCells(found, ({ v }) => v)).toEqual(byAddress(texts));
  expect(Object.values(ofCells(found, ({ f, F, cse }) => f && [f, F, cse]))).toEqual(
    saved.formulas.map(({ formula, spill, isFixedArray }) => [
      formula,
      spill ? formatAddress(spill) : undefined,
      isFixedArray,
    ]),
  );
  for (const [address, style] of Object.entries(byAddress(stylesByCell(saved.styles)))) {
    const own = styles[found.cells[address].s];
    expect([own.numberFormat, own.bold, own.fillColor?.value, own.borderBottomStyle]).toEqual([
      style.numberFormat,
      style.bold,
      style.fill?.slice(1),
      style.borders?.bottom?.line,
    ]);
  }
}

test("another reader finds the same values, formulas, formats, merges, names and tables", () => {
  const books = fc.sample(book, RUNS);
  const results = readByAnother(books);
  books.forEach(({ sheets, names, tables }, i) => {
    const found = results[i];
    sheets.forEach((sheet, at) => expectSameSheet(found.sheets[at], sheet, found));
    expect(found.names.filter(({ name }) => !name.startsWith("_xl"))).toEqual(
      names.map(({ name, sheet, formula, hidden }) => ({
        name,
        scope: sheet ?? undefined,
        value: formula,
        hidden,
      })),
    );
    expect(found.tables).toMatchObject(
      tables.map(({ name, sheet, area }) => ({ name, sheet, ref: formatAddress(area) })),
    );
  });
});

const partsOf = (...sheets) => {
  const parts = Object.entries(unzipSync(writeWorkbook({ sheets })));
  return Object.fromEntries(parts.map(([path, bytes]) => [path, strFromU8(bytes)]));
};

test("text that looks like a formula or a number is marked to stay text when it is edited", () => {
  const parts = partsOf(sheetOf(plainSheet("Plan", [["=1+1", "1/2", "Chairs"]])));
  expect(parts["xl/worksheets/sheet1.xml"].match(/<c [^>]*>/g)).toEqual([
    '<c r="A1" s="1" t="s">',
    '<c r="B1" s="1" t="s">',
    '<c r="C1" t="s">',
  ]);
  expect(parts["xl/styles.xml"].match(/quotePrefix="1"/g)).toHaveLength(1);
  expect(Object.keys(parts).join()).not.toContain("webextension");
});

test.each([
  ["=A1*2+SUM(B1:B9,Plan!C:C)", false],
  ["=SUMPRODUCT(A1:A3,B1:B3)/Rate", false],
  ["=IF(A1>0,VLOOKUP(A1,C1:D9,2),SUMIF(C1:C9,A1,D1:D9))", false],
  ["=INDEX(D1:D9,MATCH(A1,C1:C9,0))*2", false],
  ["=SUM(INDEX(C1:D9,0,2)*2)", true],
  ["=SUM(A1:A3*B1:B3)", true],
  ["=SUMPRODUCT(IF(A1:A3>0,B1:B3))", true],
  ["=SUM(SUMIF(C1:C9,A1:A2,D1:D9))", true],
  ["=SUM(SEQUENCE(3)*2)", true],
  ["=MAX(Prices*2)", true],
  ["=MAX(J1#*2)", true],
  ["=IVLFP.SOLVE(A1:G6)", true],
])("whether %s is stored as an array formula: %s", (formula, isArray) => {
  expect(needsArray(formula, (name) => name === "Rate")).toBe(isArray);
});

test("a formula whose result is not known is left for the spreadsheet to calculate", () => {
  const formulas = [{ row: 0, column: 1, formula: "=A1*2", spill: area("B1") }];
  const parts = partsOf(sheetOf({ ...plainSheet("Plan", [[4]]), formulas }));
  expect(parts["xl/worksheets/sheet1.xml"]).toContain('<c r="B1"><f>A1*2</f></c>');
  expect(parts["xl/workbook.xml"]).toContain('fullCalcOnLoad="1"');
});

test("a formula that needs another workbook is saved as its value, and such a name as #REF!", () => {
  const texts = [
    "[1]Far!A1*2",
    "'[2]Far away'!A1",
    "[1]!Rate",
    'Mix[Low]&"[1]A!B"',
    "Mix[[#Headers],[Go!]]",
  ];
  const formulas = texts.map((formula, column) => ({ row: 0, column, formula, hasValue: true }));
  const sheets = [{ ...sheetOf(plainSheet("Plan", [[1, 2, 3, 4, 5]])), formulas }];
  const names = [{ name: "Far", sheet: null, formula: "[1]Far!$A$1" }];
  const read = readWorkbook(writeWorkbook({ sheets, names }));
  expect(read.sheets[0].values).toEqual([[1, 2, 3, 4, 5]]);
  expect(read.sheets[0].formulas.map(({ formula }) => formula)).toEqual(texts.slice(3));
  expect(read.names[0].formula).toBe("#REF!");
});

test("a chart whose cells have changed keeps its own figures", () => {
  const data = [
    [null, "Value"],
    ["Chairs", 30],
  ];
  const charts = [{ title: "Plan", data, over: area("B2:F9") }];
  const parts = partsOf({ ...sheetOf(plainSheet("Report", [[1]])), charts });
  expect(parts["xl/charts/chart1_1.xml"]).toMatch(/<c:strLit>.*Chairs.*<c:numLit>.*>30</);
});

test.each([
  [[plainSheet("Plan", [[null, "a".repeat(32_768)]])], /text in Plan!B1 has 32,768 characters/],
  [[plainSheet("a/b", [[1]])], /sheet named "a\/b"/],
  [[plainSheet("Plan", [[1]]), plainSheet("PLAN", [[1]])], /sheet named "PLAN"/],
])("what Excel would call damaged is refused with the cause (%#)", (sheets, cause) => {
  expect(failureOf(() => partsOf(...sheets.map((each) => sheetOf(each)))).message).toMatch(cause);
});

test("a column is at most 255 wide and a row 409 high, as Excel demands", () => {
  const layout = { rowHeights: { 0: 5000 } };
  const sheet = sheetOf({ ...plainSheet("Wide", [[1]]), columnWidths: [5000], layout });
  const parts = unzipSync(writeWorkbook({ sheets: [sheet], names: [], tables: [] }));
  expect(strFromU8(parts["xl/worksheets/sheet1.xml"])).toMatch(/width="255.00".* ht="409"/);
});
