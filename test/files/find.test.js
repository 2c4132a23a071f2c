const fc = require("fast-check");
const Papa = require("papaparse");
const cases = require("../cases/tables.json");
const { CHAIRS, failureOf, grid, transpose, withColumns, readModel } = require("../table/tables");
const { choices, drawModel, writeTable } = require("../table/write-table");
const { runsOf } = require("../runs");
const { choose, modelIn, xlsx } = require("./books");

const RESULT =
  "Profit / Cost low|1.47\nProfit / Cost high|8.47\nCase|1(i)\nStatus|Optimal\nChairs|30\nTables|0";
const LIMITS = "Constraint|Used|Relation|Limit|Slack|Shadow price\nMaterial|30|<=|30|0|0.02";
const OTHER = CHAIRS.replace("|30|", "|40|");
const sheetsOf = (texts) =>
  Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, grid(text)]));
const book = (texts, options) => xlsx(sheetsOf(texts), options);

test.each([
  ["results below it", { Plan: `${CHAIRS}\n\n${RESULT}\n\n${LIMITS}` }, "Plan!A1:G6"],
  [
    "a result saved without the add-in",
    { Plan: `${CHAIRS}\n${"\n#NAME?|#NAME?".repeat(6)}` },
    "Plan!A1:G6",
  ],
  [
    "checks saved without the add-in",
    { Plan: `${CHAIRS}\n\n|||Checks on the table\n|||#NAME?` },
    "Plan!A1:G6",
  ],
  ["a result that touches it", { Plan: `${CHAIRS}\n${RESULT}` }, "Plan!A1:G6"],
  [
    "notes that speak of goals",
    { Plan: `${CHAIRS}\n\nWe maximize the low end next year` },
    "Plan!A1:G6",
  ],
  ["assumptions around it", { Plan: `Wage|12\nRate|0.2\n\n${CHAIRS}\n\nVersion|3` }, "Plan!A4:G9"],
  ["a list beside it", { Plan: withColumns("", "Rates|Wage|Tax", "|12|0.2") }, "Plan!A1:G6"],
  ["another kind of table below", { Plan: `${CHAIRS}\n\nMonth|Sold|Made\nMay|3|4` }, "Plan!A1:G6"],
  [
    "sheets of notes, data and results",
    { Notes: "Read me", Data: "Month|Low|High\nMay|3|4", Plan: CHAIRS, Out: RESULT },
    "Plan!A1:G6",
  ],
  [
    "a copy in a report",
    { Plan: CHAIRS, Report: `Report\n\n${RESULT}\n\n${CHAIRS}` },
    "Plan!A1:G6",
  ],
  [
    "its goal in a title",
    { Plan: `Maximize it\n\n${CHAIRS.replace("Maximize", "Item")}` },
    "Plan!A1:G8",
  ],
  ["a Max beyond an empty column", { Plan: withColumns("", "Max|20|none") }, "Plan!A1:I6"],
  [
    "constants beyond an empty row",
    { Plan: CHAIRS.replace(/\n(Fixed.*)([^]*)/, "$2\n\n$1") },
    "Plan!A1:G7",
  ],
])("the model is found with %s", (_, texts, address) => {
  expect(choose(book(texts)).address).toBe(address);
});

test.each([
  ["on two sheets", { A: CHAIRS, B: OTHER }, "A!A1:G6, B!A1:G6"],
  ["on one sheet", { A: `${CHAIRS}\n\n${OTHER}` }, "A!A1:G6, A!A8:G13"],
  ["one of them faulty", { A: CHAIRS.replace("0.5", "tbd"), B: OTHER }, "A!A1:G6, B!A1:G6"],
])("two models are listed, %s", (_, texts, addresses) => {
  expect(failureOf(() => choose(book(texts))).message).toContain(addresses);
});

test("a hidden model gives way to a visible one", () => {
  expect(choose(book({ Old: OTHER, Plan: CHAIRS }, { hidden: ["Old"] })).address).toBe(
    "Plan!A1:G6",
  );
});

test("a formula's range is taken, whatever touches it", () => {
  const Plan = grid(withColumns("Price|10|12"));
  const Out = [
    [
      {
        xml: ' t="str"><f t="array" ref="A1">_xldudf_IVLFP_SOLVE(Plan!$A$1:$G$6,"max")</f><v>x</v>',
      },
    ],
  ];
  expect(choose(xlsx({ Out, Plan })).address).toBe("Plan!A1:G6");
});

test.each([
  ["a faulty row", `${CHAIRS}\n\nStools|2|1|1|2|1|1`, /Stools/],
  ["a faulty column", withColumns("", "Price|10|12"), /Price/],
  [
    "constraints under a header of their own",
    "Maximize|Profit|Max\nChairs|3|9\n\nItem|Wood|Glue\nChairs|1|2\n|<=|<=\n|5|6",
    /./,
  ],
])("%s beyond a gap is not left out", (_, Plan, cause) => {
  expect(failureOf(() => modelIn(book({ Plan }))).message).toMatch(cause);
});

test("each reference table gives the same in a file, either way round", () => {
  const outcome = (read) => {
    try {
      return read();
    } catch (error) {
      return error.kind;
    }
  };
  const isPlain = ({ table }) =>
    table.flat().every((cell) => cell !== 0 && cell !== true && !cell?.code);
  const tables = cases.filter(isPlain).flatMap(({ table }) => [table, transpose(table)]);
  expect(tables.length).toBeGreaterThan(120);
  for (const Plan of tables) {
    expect([Plan, outcome(() => modelIn(xlsx({ Plan })))]).toEqual([
      Plan,
      outcome(() => readModel(Plan)),
    ]);
  }
});

test("a model in any mix of the accepted forms is found whole, above its result", () => {
  const property = fc.property(fc.gen(), fc.context(), (draw, context) => {
    const random = choices((min, max) => draw(fc.integer, { min, max }));
    const model = drawModel(random);
    const range = writeTable(random, model);
    fc.pre(range.at(-1)[0] !== 0);
    const Plan = [...range, ...grid(RESULT)];
    context.log(JSON.stringify(Plan));
    const delimiter = random.pick([",", ";", "\t", null]);
    expect(modelIn(delimiter ? Papa.unparse(Plan, { delimiter }) : xlsx({ Plan }))).toEqual(model);
  });
  fc.assert(property, { seed: 2012, numRuns: runsOf(500), unbiased: true, endOnFailure: true });
});
