const fs = require("node:fs");
const path = require("node:path");
const { Lexer } = require("marked");
const { readTable } = require("../../src/table/read/read-table");
const { asInterval, readCell } = require("../../src/table/read/parse/parse-cell");
const { run } = require("../solver/harness");
const { figureLines, summaryOf } = require("./summary");
const { CHAIRS, figuresOf, grid, readModel } = require("./tables");

const page = fs.readFileSync(path.join(__dirname, "../../docs/table.md"), "utf8");
const tables = Lexer.lex(page)
  .filter(({ type }) => type === "table")
  .map(({ header, rows }) => [header, ...rows].map((row) => row.map(({ text }) => text)));
const headed = (corner) => tables.filter((rows) => rows[0][0].startsWith(corner));
const quoted = (text) => [...text.matchAll(/`(.*?)`/g)].map((match) => match[1]);
const examplesIn = (rows) =>
  rows.slice(1).flatMap(([typed, meaning]) => quoted(typed).map((text) => [text, meaning]));

const [down, roi, limited, estimated, across, untidy, firstForm] = headed("Maximize");
const [[german], [diet], [objectives]] = ["Maximieren", "Minimize", "Objective"].map(headed);
const [relations, numbers] = headed("Typed");
const clean = readModel(grid(CHAIRS));

test.each(Object.entries({ down, across, untidy }))("the table %s is the example", (_, rows) => {
  expect(readModel(rows)).toEqual(clean);
});

test("the German table is the example", () => {
  expect(figuresOf(german)).toEqual(figuresOf(grid(CHAIRS)));
});

test.each([...headed("Maximi"), diet].map((rows) => [rows[0].join(), rows]))(
  "%s is solved without a warning",
  (_, rows) => {
    expect(readTable(rows).layout.warnings).toEqual([]);
    expect(run("solve", rows)[3]).toEqual(["Status", "Optimal"]);
  },
);

test("the ROI and its plan are as the page says", () => {
  const [[label, low], [, high], , , ...plan] = run("solve", roi);
  const amounts = plan.map(([name, amount]) => `${amount} ${name}`).join(" and ");
  expect(label).toBe("ROI low");
  expect(page).toContain(`${low.toFixed(2)} to ${high.toFixed(2)}, with ${amounts}.`);
});

test("each objective is read as spelled, in the corner and as the argument", () => {
  const texts = examplesIn(objectives).map(([text]) => text);
  const inCorner = (text) => readTable(roi.with(0, roi[0].with(0, text)));
  for (const read of [inCorner, (goal) => readTable(roi, { goal })]) {
    expect(texts.map((text) => summaryOf(read(text)).split(";")[0])).toEqual([
      "max Revenue - Cost",
      "max (Revenue - Cost) / Revenue",
      "max 0.8 * Revenue / (Cost + 500)",
      "min Cost / Days",
      "max Revenue",
    ]);
  }
});

test("the objectives that the page calls refused are", () => {
  const texts = quoted(/margin\. (.*) are refused\./.exec(page)[1]);
  expect(texts.map((text) => run("solve", roi, `max ${text}`).kind)).toEqual(
    Array(3).fill("input"),
  );
});

test.each([
  [
    limited,
    "{Cost} <= 500, Weight >= 120, Weight <= 150, avg Sugar <= 20, avg Organic >= 0.7, {(Revenue - Cost) / Revenue} >= 0.4",
  ],
  [diet, "Protein >= 200, Protein <= 300, Labour <= 40"],
])("the limits are read as described: %#", (rows, limits) => {
  expect(summaryOf(readTable(rows)).split("; ").at(-1)).toBe(limits);
});

test("a spread, a likely value and a unit are read as described", () => {
  const table = readTable(estimated);
  expect(figureLines(table)).toEqual(["Profit: 3..5, 1..4", "Cost: 0.5..2, 1..2"]);
  expect(table.statement.quantities[1].likely.coefficients).toEqual([1, 1.2]);
  expect(summaryOf(table)).toBe("max Profit / Cost; Chairs <=30, Tables <=10");
});

test("the first form is the example in case 1(i)", () => {
  const { numerator, denominator } = clean.objective;
  expect(readModel(firstForm).objective).toEqual({
    form: "ends",
    low: { numerator: numerator.low, denominator: denominator.high },
    high: { numerator: numerator.high, denominator: denominator.low },
  });
});

test.each(
  headed("Low end")[0]
    .slice(1)
    .map((row) => row.flatMap(quoted)),
)("%s and %s are known, also with the high end first", (low, high) => {
  const range = grid(CHAIRS.replace("Profit low|Profit high", `${low}|${high}`));
  const swapped = range.map(([name, first, second, ...rest]) => [name, second, first, ...rest]);
  expect(figuresOf(swapped)).toEqual(figuresOf(grid(CHAIRS)));
});

test.each(examplesIn(numbers))("%s is read as: %s", (text, meaning) => {
  const [low, high = low] = meaning.split(" to ").map(Number);
  expect(asInterval(readCell(text))).toEqual(meaning === "Refused" ? null : { low, high });
});

test.each(examplesIn(relations))("the relation %s is %s", (text, meaning) => {
  const { constraints } = readModel(grid(CHAIRS.replaceAll("<=", text)));
  expect(constraints.map(({ relation }) => relation)).toEqual([meaning, meaning]);
});
