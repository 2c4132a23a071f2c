const fc = require("fast-check");
const { zipSync } = require("fflate");
const { readFile } = require("../../src/files/read-file");
const { shiftFormula } = require("../../src/formula/shift");
const { CHAIRS, failureOf, grid, readModel } = require("../table/tables");
const { runsOf } = require("../runs");
const { choose, links, modelIn, sheetXml, xlsx } = require("./books");

const Plan = grid(CHAIRS);
const CLEAN = readModel(Plan);
const SHEET = "xl/sheet0.xml";
const changed = (row, column, xml) => Plan.with(row, Plan[row].with(column, { xml }));
const withSheet = (xml) => xlsx({ Plan }, { parts: { [SHEET]: xml } });

test.each([
  ["a formula's saved value", xlsx({ Plan: changed(1, 3, "><f>1/2</f><v>0.5</v>") })],
  ["a formula that gives empty text", xlsx({ Plan: changed(3, 5, ' t="str"><f>""</f><v/>') })],
  [
    "shared text in runs, with a guide to pronunciation",
    xlsx(
      { Plan: changed(1, 0, ' t="s"><v>0</v>') },
      {
        parts: {
          "xl/strings.xml":
            "<sst><si><r><t>Cha</t></r><r><t>_x0069_rs</t></r><rPh><t>x</t></rPh></si></sst>",
        },
      },
    ),
  ],
  ["prefixed names", withSheet(sheetXml(Plan).replace(/<(\/?)/g, "<$1x:"))],
  [
    "cells without addresses",
    withSheet(sheetXml(Plan.map((row) => row.map((cell) => cell ?? ""))).replace(/ r="\w+"/g, "")),
  ],
  ["parts that are not compressed", xlsx({ Plan }, { level: 0 })],
])("%s reads as the same model", (_, bytes) => {
  expect(modelIn(bytes)).toEqual(CLEAN);
});

describe("a range", () => {
  const book = xlsx(
    { Notes: [["Read me"]], "My plan": [[], ...Plan.map((row) => [null, ...row])] },
    {
      more: `<definedNames><definedName name="Model">'My plan'!$B$2:$H$7</definedName>
        <definedName name="Local" localSheetId="1">'My plan'!$B$2:$H$7</definedName>
        <definedName name="Gone">#REF!</definedName></definedNames>`,
      parts: {
        "xl/_rels/sheet1.xml.rels": links(["table", "table.xml"]),
        "xl/table.xml": '<table displayName="Products" ref="B2:H8" totalsRowCount="1"/>',
      },
    },
  );

  test.each([
    "'My plan'!B2:H7",
    "my plan!$B$2:$H$7",
    "'My plan'!A:Z",
    "model",
    "'My plan'!Local",
    "Products",
    "Products[#All]",
    "My plan",
  ])("can be given as %s", (range) => {
    expect(modelIn(book, range)).toEqual(CLEAN);
  });

  test.each([
    ["B2:H7", /which sheet.*Notes or 'My plan'/],
    ["Plan!B2:H7", /no sheet "Plan".*'My plan'/],
    ["Modle", /neither an address nor a name.*Model/],
    ["Gone", /stands for #REF!/],
    ["Notes!K20:M30", /empty/],
  ])("%s is refused with the choices", (range, cause) => {
    expect(failureOf(() => modelIn(book, range)).message).toMatch(cause);
  });
});

function withDeclaredSize(bytes, size) {
  const copy = Buffer.from(bytes);
  copy.writeUInt32LE(size, copy.lastIndexOf(SHEET) - 22);
  return copy;
}

const stored = xlsx({ Plan }, { level: 0 });
const padded = withSheet(Buffer.alloc(25_000_000, " "));
const compound = (name) =>
  Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.from(name, "utf16le")]);
const DATE_STYLE = {
  "xl/styles.xml": '<styleSheet><cellXfs><xf/><xf numFmtId="16"/></cellXfs></styleSheet>',
};

test.each([
  [
    "an error cell",
    xlsx({ Plan: changed(1, 2, ' t="e"><f>1/0</f><v>#DIV/0!</v>') }),
    /\(Plan!C2\) is the error #DIV\/0!/,
  ],
  [
    "a formula without a value",
    xlsx({ Plan: changed(5, 5, "><f>6*5</f><v/>") }),
    /Plan!F6 has no saved value/,
  ],
  [
    "a formula with a stand-in 0",
    xlsx({ Plan: changed(5, 5, "><f>6*5</f><v>0</v>") }, { more: '<calcPr fullCalcOnLoad="1"/>' }),
    /Plan!F6 has no saved value/,
  ],
  [
    "1/2 turned into a date",
    xlsx({ Plan: changed(5, 5, ' s="1"><v>46024</v>') }, { parts: DATE_STYLE }),
    /\(Plan!F6\) is 2026-01-02, which may be a date/,
  ],
  ["a file cut short", stored.subarray(0, 900), /damaged.*cut short/],
  [
    "one changed digit",
    Buffer.from(stored.toString("latin1").replace("<v>30", "<v>80"), "latin1"),
    /damaged.*checksum/,
  ],
  ["broken XML", withSheet(sheetXml(Plan).slice(0, 400)), /damaged/],
  ["a password", compound("EncryptedPackage"), /is password-protected/],
  ["an .xls file", compound("Workbook"), /old \.xls/],
  ["an .ods file", zipSync({ "content.xml": new Uint8Array(1) }), /\.ods/],
  ["empty sheets", xlsx({ Plan: [] }), /empty/],
  ["a small file that unpacks to a huge one", padded, /too large.*unpack/],
  ["one that hides its size", withDeclaredSize(padded, 1000), /larger than it claims/],
  ["a part that claims 4 GB", withDeclaredSize(stored, 4e9), /too large/],
  [
    "cells strewn far and wide",
    withSheet(
      `<sheetData>${Array.from({ length: 700 }, (_, i) => `<row><c r="XFD${i + 1}"><v>1</v></c></row>`).join("")}</sheetData>`,
    ),
    /too large.*cells/,
  ],
  ["more than 100 MB", Buffer.alloc(100_000_001), /too large.*100 MB/],
])("%s is refused with the cause", (_, bytes, cause) => {
  expect(failureOf(() => modelIn(bytes)).message).toMatch(cause);
});

test("text under the name of a workbook is refused", () => {
  expect(failureOf(() => readFile(Buffer.from("a,b"), "plan.xlsx")).message).toMatch(/damaged/);
});

test("with any byte changed, a workbook gives the same model or a refusal", () => {
  const bytes = xlsx({ Plan });
  const property = fc.property(fc.nat(bytes.length - 1), fc.nat(255), (at, byte) => {
    try {
      expect(readModel(choose(bytes.with(at, byte)).grid)).toEqual(CLEAN);
    } catch (error) {
      if (!error.kind) throw error;
    }
  });
  fc.assert(property, { seed: 2012, numRuns: runsOf(1000), unbiased: true });
});

test("a formula that was filled down is given for each cell", () => {
  const rows = [
    [{ xml: '><f t="shared" si="0">B1*2</f><v>0</v>' }],
    [{ xml: '><f t="shared" si="0"/><v>0</v>' }],
  ];
  const { formulas } = readFile(xlsx({ rows }), "a.xlsx").sheets[0];
  expect(formulas.map(({ formula }) => formula)).toEqual(["B1*2", "B2*2"]);
});

test("only relative references are shifted", () => {
  const formula = `LOG10(A1)+$A1+A$1+SUM(Z:Z,1:2)+'Q1 A1'!B2&"A1"&Table1[Q1]+1E5`;
  expect(shiftFormula(formula, 1, 1)).toBe(
    `LOG10(B2)+$A2+B$1+SUM(AA:AA,2:3)+'Q1 A1'!C3&"A1"&Table1[Q1]+1E5`,
  );
});
