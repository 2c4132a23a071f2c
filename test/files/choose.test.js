const { chooseModel } = require("../../src/files/choose-model");
const { solverNames } = require("../../src/formula/import/set-up");
const { fileOf, MIX, MIX_SET_UP, rowsOf, setUpOf } = require("../formula/sheets");
const { calculate } = require("../formula/calculator");
const { CHAIRS, failureOf, grid } = require("../table/tables");

/** The sheets named in `solver` hold the product mix with its set-up, and `formula` stands on Out. */
function fileWith({ solver = [], sheets = {}, formula = null, tables = [] }) {
  const all = { ...Object.fromEntries(solver.map((name) => [name, rowsOf(MIX)])), ...sheets };
  const names = solver.flatMap((sheet) =>
    solverNames({ ...setUpOf(MIX_SET_UP), sheet }).map((name) => ({ ...name, sheet })),
  );
  const values = { ...calculate(all), Out: [["Low"]] };
  return fileOf(formula ? { ...all, Out: [[formula]] } : all, { values, names, tables });
}
const refusal = (...args) => failureOf(() => chooseModel(...args)).message;
const Table = grid(CHAIRS);

test("an IVLFP formula comes first, then a Solver model, then a table", () => {
  const parts = { solver: ["Plan"], sheets: { Table } };
  expect(chooseModel(fileWith({ ...parts, formula: "=IVLFP.SOLVE(Table!A1:G6)" })).address).toBe(
    "Table!A1:G6",
  );
  expect(chooseModel(fileWith(parts)).notes).toEqual([
    "Solver model on Plan: Maximize Result = (Revenue - Cost) / Cost.",
  ]);
  expect(chooseModel(fileWith(parts), "Table").address).toBe("Table!A1:G6");
});

test("several Solver models are listed by sheet, and any sheet's bare name chooses one", () => {
  const solver = ["Bad!Name", "BadName!", "Q1", "=Bob's"];
  const file = fileWith({ solver });
  expect(refusal(file)).toContain(solver.join(", "));
  for (const name of solver)
    expect(chooseModel(file, name).imported.variables[0].cell.sheet).toBe(name);
});

test("changing cells are never read as a table", () => {
  expect(refusal(fileWith({ solver: ["Plan"] }), "Plan!A2:G7")).toMatch(
    /B3 is one of Solver's changing cells/,
  );
});

test("a cell to divide by and a spread are for a Solver model only", () => {
  const file = fileWith({ solver: ["Plan"], sheets: { Table } });
  file.names.find(({ name }) => name === "solver_opt").formula = "Plan!$B$11";
  const [header, first] = chooseModel(file, "Plan", { per: "E6", spread: 0.1 }).grid;
  expect([header[0], first.slice(1, 5)]).toEqual(["Maximize Profit / Hours", [8, 0.1, 1, 0.1]]);
  expect(refusal(file, "Table", { spread: 0.1 })).toMatch(/for a Solver model/);
});

describe("a formula's reference", () => {
  const area = { row: 0, column: 0, rows: 6, columns: 7 };
  const tables = [
    { name: "Goods", sheet: "Table", area, headerRows: 1, totalsRows: 0, columns: Table[0] },
  ];
  const solving = (argument) =>
    fileWith({ sheets: { Table }, tables, formula: `=_xldudf_IVLFP_SOLVE(${argument})` });

  test("is followed into a part of a table", () => {
    expect(chooseModel(solving("Goods[[#All],[Maximize]:[Material]]")).address).toBe("Table!A1:F6");
  });

  test.each(["Goods[[#All],[Maximize]:[Gone]]", "OFFSET(Table!A1,0,0,6,6)", "Nowhere"])(
    "is not guessed at for %s",
    (argument) => {
      expect(refusal(solving(argument))).toMatch(/Out!A1 solves .* cannot be followed/);
    },
  );
});

test.each([
  ["words", { Notes: "Read me\nThank you" }],
  ["a list of figures", { Sales: "Month|Sold|Made\nMay|3|4\nJune|5|6" }],
  ["several lists", { A: "Month|Sold\nMay|3", B: "Name|Age\nAnn|30\nBo|41" }],
])("a file of %s says just that it has no model", (_, texts) => {
  const sheets = Object.fromEntries(
    Object.entries(texts).map(([name, text]) => [name, grid(text)]),
  );
  expect(refusal(fileWith({ sheets }))).toMatch(/^The file holds no model/);
});
