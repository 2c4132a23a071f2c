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

const [down, stated, roi, limited, estimated, ruled, inputs, priced, across] = headed("Maximize");
const [[grouped], [objectives], [numbers]] = ["Minimize", "Objective", "Typed"].map(headed);
const quotedAfter = (start) => quoted(new RegExp(`${start}.*?\\.(?= |$)`, "m").exec(page)[0]);
const clean = readModel(grid(CHAIRS));

test("the first table is the example, also turned", () => {
  expect([down, across].map((rows) => readModel(rows))).toEqual([clean, clean]);
});

test.each([...headed("Maximi"), grouped].map((rows) => [rows[0].join(), rows]))(
  "%s is solved without a check",
  (_, rows) => {
    expect(readTable(rows).layout.warnings).toEqual([]);
    expect(run("solve", rows)[3]).toEqual(["Status", "Optimal"]);
  },
);

test.each([[roi], [ruled], [inputs], [grouped]])("the result is as the page says: %#", (rows) => {
  const [[label, low], [, high], , , ...plan] = run("solve", rows);
  const amounts = plan
    .flatMap(([name, amount]) => (amount ? `${amount} ${name}` : []))
    .join(" and ");
  const ends =
    label === "ROI low" ? `ROI of ${low.toFixed(2)} to ${high.toFixed(2)}, with` : "in all:";
  expect(page.split("\n")).toContainEqual(expect.stringContaining(`${ends} ${amounts}.`));
});

test.each([
  [stated, "Overhead lamp <=40; fixed: Rent + Cleaning; Hours <= 60"],
  [
    limited,
    "{Cost} <= 500, Weight >= 120, Weight <= 150, avg Sugar <= 20, avg Organic >= 0.7, {(Revenue - Cost) / Revenue} >= 0.4",
  ],
  [
    ruled,
    "Retargeting once, Search from 0, Search from 20, Search 0 or 5, Retargeting 0 or 10, Retargeting requires Search",
  ],
  [
    priced,
    "{Flour} <= 150; Flour price 0.6..0.9, Butter price 5..8, Cost = Flour price * Flour + Butter price * Butter",
  ],
])("the table is read as described: %#", (rows, reading) => {
  expect(summaryOf(readTable(rows))).toContain(reading);
});

test.each([
  ...["MOQ", "Min batch", "Min lot", "Min run", "Min buy"].map((name) => ["Min if used", name]),
  ...["Depends on", "Only if"].map((name) => ["Requires", name]),
  ["Setup cost", "Cost once"],
])("%s may be called %s", (usual, name) => {
  const renamed = ruled.with(0, ruled[0].with(ruled[0].indexOf(usual), name));
  expect(page).toContain(`\`${name}\``);
  expect(summaryOf(readTable(renamed))).toBe(summaryOf(readTable(ruled)));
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
      "max Revenue / Units",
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

test("a spread, a likely value and a unit are read as described", () => {
  const table = readTable(estimated);
  expect(figureLines(table)).toEqual(["Profit: 3..5, 1..4", "Cost: 0.5..2, 1..2"]);
  expect(table.statement.quantities[1].likely.coefficients).toEqual([1, 1.2]);
  expect(summaryOf(table)).toBe("max Profit / Cost; Chairs <=30, Tables <=10");
});

test("the first form is the example in case 1(i)", () => {
  const { numerator, denominator } = clean.objective;
  const [fL, fU] = ["fL", "fU"].map((end) =>
    quotedAfter("Head four").filter((name) => name.startsWith(end)),
  );
  const headers = [fL[0], fU[0], fU[1], fL[1]].join("|");
  const firstForm = grid(CHAIRS.replace(/Profit low.*Cost high/, headers));
  expect(readModel(firstForm).objective).toEqual({
    form: "ends",
    low: { numerator: numerator.low, denominator: denominator.high },
    high: { numerator: numerator.high, denominator: denominator.low },
  });
});

const ENDS = quotedAfter("The word for an end");

test.each(ENDS.flatMap((low, k) => (k % 2 ? [] : [[low, ENDS[k + 1]]])))(
  "%s and %s are known, also with the high end first",
  (low, high) => {
    const range = grid(CHAIRS.replace("Profit low|Profit high", `${low}|${high}`));
    const swapped = range.map(([name, first, second, ...rest]) => [name, second, first, ...rest]);
    expect(figuresOf(swapped)).toEqual(figuresOf(grid(CHAIRS)));
  },
);

test.each(examplesIn(numbers))("%s is read as: %s", (text, meaning) => {
  const [low, high = low] = meaning.split(" to ").map(Number);
  expect(asInterval(readCell(text))).toEqual(meaning === "Refused" ? null : { low, high });
});

const RELATIONS = quotedAfter("Relations may also be");

test.each(RELATIONS.map((text, k) => [text, k < RELATIONS.indexOf("=") ? "<=" : "="]))(
  "the relation %s is %s",
  (text, meaning) => {
    const { constraints } = readModel(grid(CHAIRS.replaceAll("<=", text)));
    expect(constraints.map(({ relation }) => relation)).toEqual([meaning, meaning]);
  },
);
