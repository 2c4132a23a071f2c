const { readFile } = require("../../src/files/read-file");
const { CHAIRS, failureOf, grid, withColumns, readModel } = require("../table/tables");
const { modelIn } = require("./books");

const TABLE = CHAIRS.replace("Chairs", "Stühle – 5 €");
const joined = (delimiter) => TABLE.replaceAll("|", delimiter);
const [CSV, EUROPEAN] = [joined(","), joined(";").replace("0.5", "0,5")];
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", CSV],
  ["UTF-8 with a byte-order mark", `\ufeff${CSV}`],
  ["UTF-16 text", utf16(`\ufeff${joined("\t")}`)],
  ["big-endian UTF-16", utf16(`\ufeff${CSV}`).swap16()],
  ["UTF-16 without a mark", utf16(CSV)],
  ["Windows-1252", Buffer.from(CSV.replace("–", "\x96").replace("€", "\x80"), "latin1")],
  ["semicolons and decimal commas", EUROPEAN],
  [
    "a comma in every line",
    EUROPEAN.replace(/;(\d+)(?=;|\n)/g, ";$1,00").replace(/^/, "Plan, May\nBy Ann, Bob\n"),
  ],
  ["a sep= line", `\ufeffsep=:\r\n${joined(":")}`],
  ["quotes around every cell", CSV.replace(/[^,\n]+/g, '"$&"').replace("0.5", "0,5")],
  ["a line break in a cell", CSV.replace("Profit low", '"Profit\r\nlow"')],
  ["CR line ends", CSV.replaceAll("\n", "\r")],
  [
    "mixed line ends and Ctrl+Z",
    `${CSV.replace("\n", "\r\n").replace("\nFixed", "\rFixed")}\r\n\x1a`,
  ],
  ["a stray control character", CSV.replace("Profit low", "Profit\x02low")],
  ["spaces after the commas", joined(", ")],
])("%s reads as the same model", (_, bytes) => {
  expect(modelIn(bytes)).toEqual(readModel(grid(TABLE)));
});

test.each([
  [EUROPEAN, "1,125", 1.125],
  [EUROPEAN, "1.125", 1125],
  [EUROPEAN, "1.125 €", 1125],
  [EUROPEAN, "<= 1,125", 1.125],
  [CSV, '"$1,125"', 1125],
  [CSV, "1.125", 1.125],
  [CSV.replace("0.5", "1"), "1.125", 1.125],
])("the file's other numbers settle a doubtful one: %#", (text, typed, limit) => {
  const file = typed.startsWith("<")
    ? text.replace(/Relation.*/s, `Limit;;;;;${typed};<= 5`)
    : text.replace("30", () => typed);
  expect(modelIn(file).constraints[0].limit).toBe(limit);
});

test("a Max of 0 in a file is 0, even with no empty cell", () => {
  expect(modelIn("Maximize,Profit,Max\nChairs,3,5\nTables,1,0").variables[1].max).toBe(0);
});

test("a stray byte does not undo UTF-8", () => {
  const bytes = Buffer.concat([Buffer.from(`${CSV}\nNote `), Buffer.from([0xe9])]);
  expect(modelIn(bytes).variables[0].name).toBe("Stühle – 5 €");
});

test("text stays text, and numbers become numbers", () => {
  const [sheet] = readFile(Buffer.from('007,=1+1,"a ""b""",-2.5,,\n\n'), "a.csv").sheets;
  expect(sheet.values).toEqual([["007", "=1+1", 'a "b"', -2.5]]);
});

test.each([
  [
    "a dot that may group",
    joined(";").replace("0.5", "1").replace("30", "1.200"),
    /"1.200" \(F6\).*two ways/,
  ],
  [
    "a comma that may group",
    CSV.replace("0.5", "1").replace("30", '"1,200"'),
    /Material \(F6\).*"1,200"/,
  ],
  ["an unquoted decimal comma", CSV.replace("0.5", "0,5"), /H1/],
  ["an error cell", CSV.replace("0.5", "#DIV/0!"), /\(D2\) is the error #DIV\/0!/],
  ["a date", withColumns("Max|05-Mar|none").replaceAll("|", ","), /\(H2\) is "05-Mar"/],
  ["an open quote", CSV.replace("Tables", '"Tables'), /row 3.*closing quote/],
  [
    "another code page",
    Buffer.from(CHAIRS.replace("Chairs", "\xd1\xf2\xf3\xeb"), "latin1"),
    /code page/,
  ],
  ["nothing", "", /empty/],
  ["nothing but delimiters", "\ufeff,,\r\n, ,\r\n", /empty/],
  ["a picture", "\x89PNG\r\n\x1a\n\0\0\0\rIHDR", /binary/],
  ["a web page", "<!DOCTYPE html><table>", /web page/],
])("%s is refused with the cause", (_, bytes, cause) => {
  expect(failureOf(() => modelIn(bytes))).toMatchObject({
    kind: "input",
    message: expect.stringMatching(cause),
  });
});

test("too many cells are refused", () => {
  expect(failureOf(() => modelIn(`sep=,\n${",".repeat(10_000_001)}`)).kind).toBe("too-large");
});
