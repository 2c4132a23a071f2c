const { readTable } = require("../../src/table/read/read-table");
const {
  CHAIRS,
  failureOf,
  figuresOf,
  grid,
  transpose,
  withColumns,
  withEmptyAs,
  readModel,
} = require("./tables");

const LINES = CHAIRS.split("\n");
const edit = (from, to) => CHAIRS.replace(from, to);
const headed = (headers) => edit("Profit low|Profit high|Cost low|Cost high", headers);
const under = (header) => [header, ...LINES.slice(1)].join("\n");
const before = (label, line) => edit(`\n${label}`, `\n${line}\n${label}`);
const modelOf = (text) => readModel(grid(text));

/** Both ways round, and with each kind of empty cell. */
function deliveries(text) {
  const turns = [grid(text), transpose(grid(text))];
  return turns.flatMap((rows) => [null, "", 0].map((empty) => withEmptyAs(empty, rows)));
}

test.each([
  ["worst and best", headed("Profit worst|Profit best|Cost best|Cost worst")],
  ["bare ends", headed("Low|High|Low|High")],
  ["signs for ends", headed("Profit-|Profit+|Cost-|Cost+")],
  ["one known pair and one unknown", headed("Profit low|Profit high|Cost P10|Cost P90")],
  [
    "a unit that looks like an end",
    headed("Profit low|Profit high|Time (min) low|Time (min) high"),
  ],
  [
    "names that hold an end's word",
    headed("Top line low|Top line high|Lower deck low|Lower deck high"),
  ],
  ["Chinese headers", headed("利润下限|利润上限|成本下限|成本上限")],
  ["a ratio in words", edit("Maximize", "Maximize return on cost")],
  ["a hyphenated ratio", edit("Maximize", "Maximize profit-cost ratio")],
  ["a goal beside its label", `Goal|Maximize\n${edit("Maximize", "Product")}`],
  ["constants with a unit", edit("Fixed", "Fixed (per month)")],
  ["limits under any name", edit("Limit", "Grenze")],
  ["relations under the header", [0, 4, 5, 1, 2, 3].map((i) => LINES[i]).join("\n")],
  ["one limit in its relation's cell", edit("<=|<=\nLimit|||||30", "<= 30|<=\nLimit|||||")],
  ["a variable called Limit", edit("Tables", "Limit")],
  ["a variable called <18", edit("Tables", "<18")],
  ["a constraint called Max", edit("Mix", "Max")],
  ["a constraint called 2025", edit("Mix", "2025")],
  ["a row of units", before("Chairs", "|$|$|$|$|kg|pcs")],
  ["headings between rows", before("Relation", "Constraints")],
  ["a footnote", `${CHAIRS}\n\nSource: accounts`],
  ["notes with numbers", withColumns("Notes|2024|<5")],
  ["text under another header", withColumns("Supplier|Acme|Bolt")],
  ["group headers", under("|Profit||Cost||Constraints|\nMaximize|Low|High|Low|High|Material|Mix")],
  [
    "three header rows",
    under("Maximize|Numerator||Denominator\n|Profit||Cost\n|Low|High|Low|High|Material|Mix"),
  ],
])("%s: reads as the clean table", (_, text) => {
  for (const range of deliveries(text)) expect(figuresOf(range)).toEqual(figuresOf(grid(CHAIRS)));
});

test.each([
  ["a name that no column has", edit("Maximize", "Maximize Profit - Tax"), "A1", /"Tax"/],
  [
    "a goal for the denominator",
    edit("Maximize", "Minimize cost"),
    "A1",
    /names Cost but not Profit/,
  ],
  ["a misspelled end", edit("Profit high", "Proft high"), "B1", /other end/],
  ["a third quantity", withColumns("Price|10|12"), "H1", /how to combine Profit, Cost and Price/],
  ["bounds as relations", withColumns("Bound|<=20|"), "H2", /looks like a bound/],
  ["a column of switches", withColumns("Include|yes|no"), "H3", /looks like a bound/],
  ["an unknown type", withColumns("Type|I|C"), "H2", /not a type/],
  ["a dash for a Max", withColumns("Max|20|-"), "H3", /none for no limit/],
  ["a bound by name alone", withColumns("Chairs||||<=|20"), "H1", /named after a variable/],
  ["amounts used", before("Relation", "Verbrauch|||||30|-30"), "A5", /limits or totals/],
  ["a total under another name", before("Fixed", "Gesamt|4|9|1.5|4|4|1"), "A4", /sum of the other/],
  ["a row that is not filled in", before("Fixed", "Stools|tbd|tbd|tbd|tbd|tbd|tbd"), "B4", /"tbd"/],
  ["a scale after a number", edit("|30|", "|30k|"), "F6", /"30k"/],
  ["a merged relation", edit("<=|<=", "<=|"), "G5", /no relation/],
  [
    "a name twice, composed two ways",
    edit("Chairs", "Caf\u00e9").replace("Tables", "Cafe\u0301"),
    "A2",
    /Two variables/,
  ],
])("%s: is refused at its cell", (_, text, cell, cause) => {
  const turned = String.fromCharCode(64 + Number(cell[1])) + (cell.charCodeAt(0) - 64);
  deliveries(text).forEach((range, i) => {
    const { kind, message } = failureOf(() => readTable(range, { address: "Plan!A1:Z9" }));
    expect([kind, message]).toEqual(["input", expect.stringMatching(cause)]);
    expect(message).toContain(`Plan!${i < 3 ? cell : turned}`);
  });
});

test("addresses allow for margins, a turned table and where the range lies", () => {
  const turned = transpose(grid(edit("Tables|1|4|1", "Tables|1|4|tbd")));
  const range = [[], ...turned.map((row) => [null, null, ...row])];
  const { message, areas } = failureOf(() => readTable(range, { address: "'My plan'!B3:I10" }));
  expect(message).toContain("Cost low for Tables ('My plan'!F7)");
  expect(areas).toEqual([{ row: 4, column: 4, rows: 1, columns: 1 }]);
});

test("the layout says where each part came from", () => {
  const cell = (row, column) => ({ row, column, rows: 1, columns: 1 });
  const { layout } = readTable(grid(`Spring plan\n${withColumns("Max|20|none", "Notes|oak")}`));
  expect(layout).toMatchObject({
    variablesRun: "down",
    goalFrom: "corner",
    variables: [{ name: cell(2, 0), min: null, max: cell(2, 7) }, { name: cell(3, 0) }],
    constraints: [{ name: cell(1, 5), limit: cell(6, 5) }, { name: cell(1, 6) }],
    denominator: [3, 4].map((column) => ({ row: 1, column, rows: 4, columns: 1 })),
    ignored: [{ label: "Spring plan" }, { label: "Notes" }],
  });
});

test.each([
  ["<=", [1.5, 3], 24 - 2],
  [">=", [1, 3], 36 - 1],
])("under %s, intervals give their strictest ends", (relation, values, limit) => {
  const [, , uncertain] = modelOf(withColumns(`Wood|1..1.5|3|1..2|${relation}|24..36`)).constraints;
  expect(uncertain).toMatchObject({ values, relation, limit });
});

test("bounds and types are read, and a Min above its Max is left to the solver", () => {
  expect(modelOf(withColumns("Min|5|", "Max|2|off", "Integer?|yes|no")).variables).toEqual([
    { name: "Chairs", min: 5, max: 2, type: "integer" },
    { name: "Tables", min: 0, max: 0, type: "continuous" },
  ]);
});

test("a Max of 0 is refused where no cell at all is empty", () => {
  const range = grid("Maximize|Profit|Max\nChairs|3|5\nTables|1|0");
  expect(failureOf(() => readTable(range)).message).toMatch(/Tables.*none.*off/);
  expect(readModel([...range, [null]]).variables[1].max).toBe(0);
});

test("two columns that may be one quantity's ends are not taken for a ratio", () => {
  const range = grid("Maximize|Zisk dolní|Zisk horní|Max\nChairs|3|5|1\nTables|1|4|1");
  expect(failureOf(() => readTable(range)).message).toMatch(/could be the denominator/);
});

test("too many variables, constraints or cells are refused as too large", () => {
  const rows = Array.from({ length: 5001 }, (_, j) => [`x${j}`, 1, 1]);
  const wide = transpose([
    ["Maximize", "Chairs", "Limit"],
    ["Profit", 1, null],
    ...rows.map(([name]) => [name, 1, "<= 1"]),
  ]);
  const long = [["Maximize", "Profit", "Max"], ...rows];
  for (const range of [long, wide, Array(50_000).fill(Array(1000))]) {
    expect(failureOf(() => readTable(range))).toMatchObject({
      kind: "too-large",
      message: expect.stringMatching(/the limit is [\d,]+ /),
    });
  }
});
