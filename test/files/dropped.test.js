const { readFile } = require("../../src/files/read-file");
const { links, sheetXml, xlsx } = require("./books");

const ROWS = [[{ xml: ' s="1"><v>1</v>' }]];
const read = (parts, more) => readFile(xlsx({ Plan: ROWS }, { parts, more }), "a.xlsx");
const after = (xml) => ({ "xl/sheet0.xml": sheetXml(ROWS).replace("</sheetData>", `$&${xml}`) });
const linked = (type, xml = "<a/>") => ({
  "xl/_rels/sheet0.xml.rels": links([type, "part.xml"]),
  "xl/part.xml": xml,
});
const drawing = (xml) => linked("drawing", `<wsDr><twoCellAnchor>${xml}</twoCellAnchor></wsDr>`);
const rule = (xml) => after(`<dataValidations>${xml}</dataValidations>`);

test.each([
  ["comments", linked("comments")],
  ["pivot tables", linked("pivotTable")],
  ["data of other programs", linked("somethingNew")],
  ["pictures", drawing("<pic/>")],
  ["charts", drawing('<graphicFrame><cNvPr name="Chart 1"/><chart r:id="r0"/></graphicFrame>')],
  ["conditional formats", after("<conditionalFormatting/>")],
  ["protection", after("<sheetProtection/>")],
  ["validation other than lists", rule('<dataValidation type="whole" sqref="A1"/>')],
  ["some print settings", after('<pageSetup scale="80"/>')],
  ["mixed formats within a cell", { "xl/strings.xml": "<sst><si><r><rPr/></r></si></sst>" }],
  ["iterative calculation", {}, '<calcPr iterate="1"/>'],
])("the reader says that it drops %s", (words, parts, more = "") => {
  expect(read(parts, more).dropped).toEqual([words]);
});

test("what Excel puts in any workbook is no loss", () => {
  const printing = after('<pageMargins left="0.7"/><pageSetup orientation="portrait"/>');
  expect(read({ ...printing, ...linked("printerSettings") }).dropped).toEqual([]);
});

test("a drop-down from another sheet, in its newer form, is kept", () => {
  const list = "<formula1><f>Lists!$A$1:$A$3</f></formula1><sqref>B2 D4:D5</sqref>";
  const { sheets, dropped } = read(rule(`<dataValidation type="list">${list}</dataValidation>`));
  expect(sheets[0].dropDowns.map(({ area, source }) => [area.rows, source])).toEqual([
    [1, "Lists!$A$1:$A$3"],
    [2, "Lists!$A$1:$A$3"],
  ]);
  expect(dropped).toEqual([]);
});

test("colours of the theme, tinted, and of the old palette are kept", () => {
  const { sheets } = read({
    "xl/_rels/workbook.xml.rels": links(
      ["worksheet", "sheet0.xml"],
      ["styles", "styles.xml"],
      ["theme", "theme.xml"],
    ),
    "xl/theme.xml":
      '<theme><clrScheme><accent1><srgbClr val="4472C4"/></accent1></clrScheme></theme>',
    "xl/styles.xml": `<styleSheet><fonts><font/><font><color indexed="16"/></font></fonts>
      <fills><fill><patternFill patternType="solid"><fgColor theme="4" tint="0.6"/></patternFill></fill></fills>
      <cellXfs><xf/><xf fontId="1" fillId="0"/></cellXfs></styleSheet>`,
  });
  expect(sheets[0].styles[0].style).toEqual({ color: "#800000", fill: "#B4C7E7" });
});
