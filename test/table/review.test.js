const { tryReading } = require("../../src/table/read/read-table");
const { objectiveFix, reviewTable } = require("../../src/table/review");
const { columnLabel, itemLabel } = require("../../src/table/roles/plain-labels");
const { expectNear, run } = require("../solver/harness");
const { afterFix } = require("./outcome");
const { CHAIRS, grid, transpose, withColumns, withEmptyAs } = require("./tables");
const { writtenCases } = require("./written-cases");

const idsOf = (table, goal) => reviewTable(table, { goal }).findings.map(({ id }) => id);

test("all faults are told at once, refusals first and none twice", () => {
  const table = grid(`Maximize|Profit low|Profit high|Cost low|Cost high|Wood|Capacity
Chairs|3|plenty|1|2|1|5
Tables|9|4|1|2|3|5
Stools|1|2|tbd|2|1|5
Total|13|6|2|6|5|15
Limit|||||30`);
  for (const range of [table, transpose(table)]) {
    expect(idsOf(range)).toEqual([
      ...["no-relation", "row-of-totals", "not-a-figure", "ends-reversed", "not-a-figure"],
      "guessed-bound",
    ]);
  }
});

test("a table without a goal is not said to have the wrong one", () => {
  expect(idsOf(grid("Product|Sales|Cost|Max\nMugs|8|3|100\nBowls|12|5|60"))).toEqual(["no-goal"]);
});

test("each line has its role, and a choice keeps the user's words", () => {
  const table = grid(withColumns("Capacity|20|30", "SKU|101|102"));
  const { rows, columns, objective, unused } = reviewTable(transpose(table));
  expect(rows.map(({ role }) => role)).toEqual(["item", "item", "fixed", "relation", "limit"]);
  expect(columns.slice(3).map(({ label, role, detail }) => [label, role, detail])).toEqual([
    ["Cost high", "figures", "high end of Cost, in the objective"],
    ["Material", "figures", "limited"],
    ["Mix", "figures", "limited"],
    ["Capacity", "max", ""],
    ["SKU", "note", ""],
  ]);
  expect(columns[6].choices.find(({ role }) => role === "plan").edits).toEqual([
    { row: 7, column: 0, value: "Plan: Capacity" },
  ]);
  expect(objective).toMatchObject({ goal: "max", text: "Profit / Cost" });
  expect(unused.map(({ label }) => label)).toEqual(["SKU"]);
});

test.each([
  ["Max hours", "<="],
  ["Min hours", ">="],
  ["Limit", "limit"],
])("a row of limits called %s has the role %s", (label, role) => {
  const table = grid(`Maximize|Profit|Cost|Hours\nChairs|3|1|2\nTables|9|2|3\n${label}|||30`);
  expect(reviewTable(table).rows.at(-1).role).toBe(role);
});

test("a row that a formula names is offered as an input", () => {
  const table = grid(`Maximize Revenue - Cost|Revenue|Hours|Cost = Wage * Hours
Mugs|18|1
At most||120
Wage|8..10`);
  const [fix] = reviewTable(table).findings.flatMap(({ fixes }) => fixes);
  expect(fix.edits).toEqual([{ row: 3, column: 0, value: "Input: Wage" }]);
});

test("a plan is read, and changes nothing else", () => {
  const { plans, ...rest } = tryReading(grid(withColumns("Plan: Today|4|"))).statement;
  expect(plans).toEqual([{ name: "Today", plan: [4, 0] }]);
  expect(rest).toEqual(tryReading(grid(CHAIRS)).statement);
});

test("an objective without end is refused whole", () => {
  const text = `Maximize ${"(".repeat(100_000)}Profit`;
  expect(idsOf(grid(CHAIRS), text)).toEqual(["objective-too-long"]);
  expect(idsOf(grid(CHAIRS.replace("Maximize", text)))).toEqual(["objective-too-long"]);
});

test("a written label states its role only where its name could be misread", () => {
  const names = [
    "Chairs",
    "x1",
    "Overhead",
    "Total",
    "Fixed",
    "At most",
    "Note: oak",
    "Item: A",
    "Limit low",
    "12",
    "Budget",
    "Last year",
  ];
  expect(names.filter((name) => itemLabel(name) === name)).toEqual(["Chairs", "x1"]);
  const { statement, layout } = tryReading([
    ["Maximize Type", columnLabel("Type"), columnLabel("Wood"), "Max"],
    ...names.map((name, j) => [itemLabel(name), j + 1, 1, "none"]),
    ["Limit", null, "<= 9", null],
  ]);
  expect(statement.variables.map(({ name }) => name)).toEqual(names);
  expect([statement.objective.expression.text, layout.warnings]).toEqual(["Type", []]);
});

/** A step is a fix's label, a line's label with a role, or a goal with an objective. */
function afterStep(typed, step) {
  const { findings, rows, columns, objective } = reviewTable(typed.table);
  if (typeof step === "string")
    return afterFix(
      typed,
      findings.flatMap(({ fixes }) => fixes).find(({ label }) => label === step),
    );
  if (step.goal) return afterFix(typed, objectiveFix(objective, step.goal, step.text));
  const [[name, role]] = Object.entries(step);
  const line = [...rows, ...columns].find(({ label }) => label === name);
  return afterFix(
    typed,
    line.choices.find((choice) => choice.role === role),
  );
}

const STEPS = {
  "arable farmer": ["Maximize", { "We have": "<=" }],
  "charity director": [{ goal: "max", text: "People helped / Cost" }, { Limit: "<=" }],
  "hotel manager (two header rows)": [{ Demand: "max" }],
  "baker (Italian)": ["Maximize"],
  "nursery grower (Dutch)": ["Maximize"],
  "food truck (limits on top)": ["Limit is a maximum"],
  "recruiter (current plan column)": ["Last year is a plan to compare"],
  "machine shop (uncertain hours, used row)": [{ Total: "note" }, { "Order book": "max" }],
  "a budget beside its label": ["It limits Cost"],
  "a budget in one cell": ["It limits Cost"],
};

test.each(require("../cases/stated.json"))("$name: choices alone lead to the answer", (each) => {
  const { table } = (STEPS[each.name] ?? []).reduce(afterStep, each);
  const [[, low], [, high]] = run("solve", table);
  expectNear((low + high) / 2, each.expect.score, 1e-6);
});

describe("over the written tables that are read", () => {
  const tables = ["stated", "rules"]
    .flatMap(writtenCases)
    .filter(({ refuses }) => refuses.length === 0);
  const statementOf = (table, goal) => JSON.stringify(tryReading(table, { goal }).statement);
  const wordsOf = ({ findings, rows, columns, unused }) =>
    JSON.stringify([
      findings.map(({ text }) => text),
      [...rows, ...columns, ...unused].map(({ label }) => label),
    ]);
  const holds = (area, row, column) =>
    row >= area.row &&
    row < area.row + area.rows &&
    column >= area.column &&
    column < area.column + area.columns;

  test("a change to any filled cell shows, unless the cell is listed as not used", () => {
    const silent = tables.flatMap(({ name, table, goal }) => {
      const [statement, review] = [statementOf(table, goal), reviewTable(table, { goal })];
      const listed = review.unused.map(({ area }) => area);
      // The header of the names, such as Product, says nothing about the model.
      const [{ cell: first }, { cell: header }] = [review.rows[0], review.columns[0]];
      if (review.variablesRun === "down") listed.push({ ...header, column: first.column });
      return table.flatMap((cells, row) =>
        cells.flatMap((cell, column) => {
          if (cell === null || listed.some((area) => holds(area, row, column))) return [];
          const changed = table.with(
            row,
            cells.with(column, typeof cell === "number" ? cell + 0.37 : "Zebra"),
          );
          if (statementOf(changed, goal) !== statement) return [];
          return wordsOf(reviewTable(changed, { goal })) === wordsOf(review)
            ? `${name}: ${cell}`
            : [];
        }),
      );
    });
    expect(silent).toEqual([]);
  });

  test.each([null, 0])("a spare row and column of %s change nothing", (empty) => {
    for (const { table, goal } of tables) {
      const { statement, layout } = tryReading(withEmptyAs(empty, table), { goal });
      if (!statement) continue;
      const wide = table.map((cells) => [...cells, null]);
      for (const row of [layout.variables.at(-1).name.row + 1, table.length]) {
        const spare = withEmptyAs(
          empty,
          wide.toSpliced(
            row,
            0,
            wide[0].map(() => null),
          ),
        );
        expect(tryReading(spare, { goal }).statement).toEqual(statement);
      }
    }
  });
});
