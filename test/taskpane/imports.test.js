const { solverNames } = require("../../src/formula/import/set-up");
const {
  findSolverSetUp,
  importedFrom,
  importStatus,
  planEntries,
  prepareImport,
} = require("../../src/taskpane/formula/imports");
const { calculate } = require("../formula/calculator");
const { MIX, MIX_SET_UP, rowsOf, setUpOf, typedOn } = require("../formula/sheets");
const { asWorkbook, MemoryBook } = require("./memory-book");

const TEXT = MIX.replace("Overhead|200", "Overhead|=Rent");

/** The rent is on a second sheet, behind a name. `model` is what is typed on the imported sheet. */
function workbookOf(text, { parts = MIX_SET_UP, model = null, sheet = "Plan" } = {}) {
  const Plan = rowsOf(text);
  const values = calculate({ Plan: rowsOf(text.replace("=Rent", "200")), Data: [[200]] }).Plan;
  const book = new MemoryBook({
    [`${sheet}!A1`]: values,
    "Data!A1": [[200]],
    "Other!A1": [[1]],
    "Model!A1": model ?? [],
  });
  for (const [name, rows] of [
    [sheet, Plan],
    ["Model", model ?? []],
  ]) {
    rows.forEach((cells, row) =>
      cells.forEach((formula, column) => {
        const entry = {
          formula: `${formula}`.replaceAll("Plan!", `${sheet}!`),
          value: values[row]?.[column],
        };
        if (/^=./.test(formula)) book.set({ sheet: name, row, column }, entry);
      }),
    );
  }
  book.names.set("rent", "=Data!$A$1");
  for (const { name, formula } of solverNames({ ...setUpOf(parts), sheet }))
    book.names.set(`${sheet}!${name}`.toLowerCase(), formula);
  return asWorkbook(book);
}

async function imported(more = {}) {
  const workbook = workbookOf(TEXT);
  return prepareImport(workbook, { ...(await findSolverSetUp(workbook, "Plan")), ...more });
}

test("only the sheets that the model reaches are read, each once", async () => {
  const workbook = workbookOf(TEXT.replace("=B8+", "=Data!A1+"));
  const read = jest.spyOn(workbook, "values");
  expect(await findSolverSetUp(workbook, "Other")).toBeNull();
  const { content, present } = await prepareImport(
    workbook,
    await findSolverSetUp(workbook, "Plan"),
  );
  expect(read.mock.calls.map(([area]) => area.sheet)).toEqual(["Plan", "Data"]);
  expect([content.name, typedOn(content)[4][3]]).toEqual(["Plan model", "=Data!A1"]);
  expect(present.value).toBeCloseTo(261 / 359 - 1, 12);
});

test.each([
  ["a price", TEXT.replace("Price|20", "Price|25"), {}],
  ["the plan", TEXT.replace("4|3|2", "9|0|1"), {}],
  ["a limit, to 0", TEXT.replace("50|20|25", "50|0|25"), {}],
  ["the sheet's name", TEXT, { sheet: "Mix" }],
])("an import stays current after a change of %s", async (_, text, options) => {
  const workbook = workbookOf(text, { model: typedOn((await imported()).content), ...options });
  const sheet = options.sheet ?? "Plan";
  expect(await importedFrom(workbook, "Model")).toBe(sheet);
  expect(await importStatus(workbook, "Model")).toMatchObject({
    kind: "current",
    variables: [{ cell: { sheet } }, {}, {}],
  });
  expect(await importStatus(workbook, sheet)).toBeNull();
});

test.each([
  ["a formula", TEXT.replace("=B8+", "=2*B8+"), MIX_SET_UP, /does not follow/, 3],
  [
    "a formula, to one that is not linear",
    TEXT.replace("=B9-B10", "=B9*B10"),
    MIX_SET_UP,
    /not linear/,
    3,
  ],
  ["Solver's set-up", TEXT, { ...MIX_SET_UP, limits: ["E6 <= G6"] }, /Solver's set-up/, 1],
])(
  "a change of %s is told, and the spreads are kept for the next import",
  async (_, text, parts, reason, count) => {
    const model = typedOn((await imported({ spreads: { Cost: 0.1 } })).content);
    expect(await importStatus(workbookOf(text, { model, parts }), "Model")).toMatchObject({
      kind: "changed",
      reason: expect.stringMatching(reason),
      setUp: { constraints: { length: count }, spreads: { Revenue: 0, Cost: 0.1 } },
    });
  },
);

test("a plan goes to its cells by name, or not at all", async () => {
  const { variables } = await imported();
  const entries = planEntries(variables, ["Plus", "Deluxe", "Basic"], [1, 2, 3]);
  expect(entries.map(({ cell, value }) => [cell.column, value])).toEqual([
    [1, 3],
    [2, 1],
    [3, 2],
  ]);
  expect(planEntries(variables, ["Plus", "Deluxe", "Other"], [1, 2, 3])).toBeNull();
});
