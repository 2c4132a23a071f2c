const { formulaExampleSheet } = require("../../src/formula/import/example");
const { readSolverSetUp, solverNames } = require("../../src/formula/import/set-up");
const { asBook } = require("../../src/files/as-book");
const { traceModel } = require("../../src/formula/import/traced-model");
const { reduce } = require("../../src/reduce/reduce");
const { readTable } = require("../../src/table/read/read-table");
const { failureOf } = require("../table/tables");
const { calculate } = require("./calculator");
const { fileOf, importOf, MIX, MIX_SET_UP, rowsOf, setUpOf, typedOn } = require("./sheets");

const mix = (parts = {}, text = MIX) =>
  importOf({ Plan: rowsOf(text) }, { ...MIX_SET_UP, ...parts });
const withResult = (formula) => MIX.replace("=B11/B10", formula);
const column = ({ grid }, header) => grid.slice(1).map((row) => row[grid[0].indexOf(header)]);

test("the table is live, readable and ready for ranges", () => {
  const { content, grid, variables, present, notes } = mix();
  const typed = typedOn(content).map((row) => row.slice(0, grid[0].length));
  expect(typed.slice(0, 2)).toEqual([
    [
      "Maximize Result = (Revenue - Cost) / Cost",
      "Revenue",
      "± %",
      "Cost",
      "± %",
      "Hours",
      "Min",
      "Max",
    ],
    ["Basic", "=Plan!B4", 0, "=Plan!B5", 0, "=Plan!B6", 1, '=IF(Plan!B7=0,"off",Plan!B7)'],
  ]);
  expect([typed[4][3], typed[6][5]]).toEqual(["=Plan!B8", "=Plan!G6"]);
  expect(content.values.slice(0, 7).map((row) => row.slice(0, 8))).toEqual(grid);
  expect(content.formulas.map(({ formula }) => formula)).toContain("=IVLFP.SOLVE(A1:I8)");
  expect(variables[2]).toEqual({ name: "Deluxe", cell: { sheet: "Plan", row: 2, column: 3 } });
  expect(present).toEqual({
    plan: [4, 3, 2],
    value: expect.closeTo(261 / 359 - 1, 12),
    broken: [],
  });
  expect(notes).toEqual([]);
});

test("a total that could pass for an average is called one, and keeps its name", () => {
  const withLimit = (limit) => mix({}, MIX.replace("Hours", "Ash %").replace("|90", `|${limit}`));
  const [doubtful, plain] = [withLimit(2.5), withLimit(90)];
  expect(column(doubtful, "Ash %").slice(-2)).toEqual(["total <=", 2.5]);
  expect(readTable(doubtful.grid).layout.warnings).toEqual([]);
  expect(doubtful.content.dropDowns.flatMap(({ choices }) => choices)).toContain("total <=");
  expect(column(plain, "Ash %").slice(-2)).toEqual(["<=", 90]);
});

test.each([
  ["=B11", "Profit"],
  ["=B9/B10-1", "Result = (Revenue - Cost) / Cost"],
  ["=100*(1-B10/B9)", "Result = 100 * (Revenue - Cost) / Revenue"],
  ["=IFERROR(B10/E6,0)", "Result = Cost / Hours"],
  ["=B11/E6", "Result = Profit / Hours"],
  ["=B10/(B10+B9)", "Result = Cost / (Revenue + Cost)"],
  ["=B11*(1-B8/1000)/B10", "Result = 0.8 * (Revenue - Cost) / Cost"],
  ["=B10/SUM(B3:D3)", "Result = Cost / Total Units"],
  [
    "=(B9-SUMPRODUCT(B5:D5,B3:D3))/SUMPRODUCT(B5:D5,B3:D3)",
    "Result = (Revenue - Total Unit cost) / Total Unit cost",
  ],
])("the objective %s is spelled %s", (formula, spelled) => {
  expect(mix({}, withResult(formula)).objective.replace(/Cost \+ Revenue/, "Revenue + Cost")).toBe(
    `Maximize ${spelled}`,
  );
});

test("a total that is priced into the numerator row by row is still one quantity", () => {
  const Plan = rowsOf(`Item|Make|Sales|Outlay|Gain
    ${[2, 3, 4, 5, 6].map((r) => `P${r}|1|=B${r}*${r + 5}|=B${r}*${r}|=C${r}-D${r}`).join("\n")}
    Outlay|=SUM(D2:D6)
    Gain|=SUM(E2:E6)`);
  const { objective } = importOf({ Plan }, { objective: "B8", per: "B7", changing: "B2:B6" });
  expect(objective).toBe("Maximize (Total Sales - Outlay) / Outlay");
});

test("however many costs stand on both sides of the line, they are one quantity", () => {
  const Plan = rowsOf(`Item|Make|Sales|Outlay
    ${[2, 3, 4, 5, 6].map((r) => `P${r}|1|=B${r}*${r + 5}|=B${r}*${r}`).join("\n")}
    Freight|=SUM(B2:B6)/2
    Cost|=SUM(D2:D6)+B7
    Profit|=SUM(C2:C6)-D2-D3-D4-D5-D6`);
  const { objective } = importOf({ Plan }, { objective: "B9", per: "B8", changing: "B2:B6" });
  expect(objective).toBe("Maximize (Total Sales - Total Outlay) / (Freight + Total Outlay)");
});

test("each quantity takes its spread, and one out of range is refused", () => {
  const imported = mix({ spreads: { Cost: 0.2 }, spread: 0.1 });
  expect(imported.quantities).toEqual(["Revenue", "Cost"]);
  const [revenue, cost] = readTable(imported.grid).statement.quantities;
  expect([revenue.low.coefficients[0], cost.high.constant]).toEqual([
    expect.closeTo(18),
    expect.closeTo(240),
  ]);
  expect(failureOf(() => mix({ spread: 10 })).message).toMatch(/between 0% and 100%/);
});

test("a budget stands under its quantity, and a share is a limit on a ratio", () => {
  const imported = mix({ limits: ["B10 <= 900", "B13 <= 50%"] }, `${MIX}\nShare|=B3/SUM(B3:D3)`);
  expect(column(imported, "Cost").slice(-2)).toEqual(["<=", 900]);
  expect(column(imported, "Basic / Total Units").slice(-2)).toEqual(["<=", 0.5]);
});

test.each([
  ["a number", ["B3 >= -5"], -5],
  ["a range of constants", ["B3:D3 >= B13:D13"], -7],
  ["a formula", ["B3 >= -5*2"], 0],
  ["a reversed constraint", ["B13 <= B3"], 0],
  ["a cell that repeats it", ["E13 >= -5"], 0],
  ["a number, if it is binary", ["B3 >= -5", "B3 bin"], 0],
])("with a lower bound from %s, Min is %j", (_, limits, min) => {
  expect(column(mix({ limits }, `${MIX}\nLeast|-7|-7|-7|=B3`), "Min")[0]).toBe(min);
});

test("Solver's options and types reach the table", () => {
  const limits = ["B3:C3 int", "C3 bin"];
  expect(column(mix({ limits, nonNegative: false }), "Min").slice(0, 3)).toEqual([
    "none",
    0,
    "none",
  ]);
  expect(column(mix({ limits }), "Type").slice(0, 3)).toEqual(["integer", "binary", "continuous"]);
  const relaxed = mix({ limits, ignoreIntegers: true });
  expect([relaxed.grid[0].includes("Type"), column(relaxed, "Max")[1]]).toEqual([false, 1]);
  expect(relaxed.notes.join()).toMatch(/ignore integer/);
  const { limits: read } = readTable(mix({ goal: "value", target: "0.2" }).grid).statement;
  expect(read.at(-1)).toMatchObject({ relation: "=", limit: { low: 0.2 } });
});

test("bounds that cross stay limits, and the present plan says what it breaks", () => {
  const crossed = mix({ limits: ["B3 >= 9", "B3 <= 5", "E6 <= 10", "C3 >= 3.5", "D3 bin"] });
  expect(crossed.constraints).toBe(3);
  expect(crossed.present.broken.slice(1)).toEqual(["Hours", "Min of Plus", "Max of Deluxe"]);
});

test("SUBTOTAL passes over other subtotals, and is refused over hidden rows", () => {
  const Plan = rowsOf("0\n0\n=SUBTOTAL(9,A1:A2)\n0\n=SUBTOTAL(109,A1:A4)");
  const options = { values: { Plan: Plan.map(() => [0]) } };
  const parts = { objective: "A5", changing: "A1:A2,A4" };
  const { grid } = importOf({ Plan }, parts, options);
  expect(grid.slice(1, 4).map((row) => row[1])).toEqual([1, 1, 1]);
  const failure = failureOf(() => importOf({ Plan }, parts, { ...options, hiddenRows: [3] }));
  expect(failure.message).toMatch(/A5 depends on rows that are hidden/);
});

test("a limit that is met but for rounding errors does not hold the plan back", () => {
  const text = `${MIX}\nBalance|=B3*(C13-D13)-B3*E13+C3-D3|1000.1|1000|0.1|=C13-D13`;
  const imported = mix({ limits: ["B13 = 0", "F13 = E13"] }, text);
  expect([imported.constraints, column(imported, "Balance").slice(0, 3)]).toEqual([1, [0, 1, -1]]);
  expect(typedOn(imported.content)[1][5]).toBe("=ROUND(Plan!C13-Plan!D13-Plan!E13,8)");
});

test("at a plan of zeros a ratio has no value, and is imported all the same", () => {
  const { present } = mix({}, withResult("=B10/E6").replace("4|3|2", "||"));
  expect(present).toMatchObject({ plan: [0, 0, 0], value: null, broken: ["Min of Basic"] });
});

describe("names", () => {
  const namesOf = (text, changing, objective = "Z1") => {
    const Plan = rowsOf(text);
    Plan[0] = Array.from({ length: 26 }, (_, at) =>
      at === 25 ? `=SUM(${changing})` : Plan[0][at],
    );
    return importOf({ Plan }, { objective, changing }).variables.map(({ name }) => name);
  };

  test.each([
    [
      "a grid",
      "|York|Hull\nLeeds|0|0\nBath|0|0",
      "B2:C3",
      ["Leeds to York", "Leeds to Hull", "Bath to York", "Bath to Hull"],
    ],
    [
      "periods",
      "|Make|Buy\nJan|0|0\nFeb|0|0",
      "B2:C3",
      ["Jan, Make", "Jan, Buy", "Feb, Make", "Feb, Buy"],
    ],
    ["a list of routes", "From|To\nA|X|0\nA|Y|0\nB|X|0", "C2:C4", ["A to X", "A to Y", "B to X"]],
    ["years", "Year|2024|2025\nBuild|0|0", "B2:C2", ["Year 2024", "Year 2025"]],
    [
      "two lines",
      "|Oak|Elm\nMake|0|0\nBuy|0|0",
      "B2:C2,B3:C3",
      ["Make, Oak", "Make, Elm", "Buy, Oak", "Buy, Elm"],
    ],
    ["cells given one by one", "Year|2024|2025\nBuild|0|0", "B2,C2", ["Year 2024", "Year 2025"]],
    ["a repeated label", "|\nOak|0\nOak|0", "B2:B3", ["Oak (B2)", "Oak (B3)"]],
    ["no label", "|\n0|0", "A2:B2", ["A2", "B2"]],
  ])("come from %s", (_, text, changing, names) => expect(namesOf(text, changing)).toEqual(names));

  const AWKWARD = [
    "Total",
    "Fixed",
    "Min",
    "Max",
    "Capacity",
    "Cost low",
    "Limit",
    "Relation",
    "Notes",
    "Type",
    "± %",
    "Overhead",
    "Average",
    "At least",
    "Minimize",
    "Denominator",
    "Revenue / Cost",
    "=1+1",
    "1/2",
    "Hours",
    "Basic",
  ];

  test.each(AWKWARD)("a label %s cannot change the model", (label) => {
    const bare = (grid) => {
      const { statement, layout } = readTable(grid);
      const { model, shift } = reduce(statement);
      return [
        JSON.stringify(model, (key, value) => (key === "name" ? undefined : value)),
        shift,
        layout.warnings,
      ];
    };
    const expected = bare(mix().grid);
    for (const [row, at] of [
      [1, 2],
      [5, 0],
      [8, 0],
      [9, 0],
      [11, 0],
    ]) {
      const Plan = rowsOf(MIX);
      const values = calculate({ Plan });
      values.Plan[row][at] = label;
      const { grid, variables } = importOf({ Plan }, MIX_SET_UP, { values });
      expect([row, bare(grid)]).toEqual([row, expected]);
      expect(variables[2].name).toBe("Deluxe");
    }
  });
});

describe("refusals", () => {
  const refusal = (formula, parts = {}, shown = 1) => {
    const values = calculate({ Plan: rowsOf(MIX) });
    values.Plan[11][1] = shown;
    return failureOf(() =>
      importOf({ Plan: rowsOf(withResult(formula)) }, { ...MIX_SET_UP, ...parts }, { values }),
    );
  };

  test.each([
    ["=B9*B10", /B12 is not linear: it multiplies.*=B9\*B10/],
    ["=B9^2", /not linear: it has a power/],
    ["=IF(B3>0,B9,0)", /not linear: it tests/],
    ['=COUNTIF(B3:D3,">0")', /not linear: it tests/],
    ["=MAX(B9,B10)", /not linear: it takes MAX/],
    ["=B9/B10+B9/E6", /not linear: it adds ratios/],
    ["=INDEX(B4:D4,B3)", /not linear/],
    ["=B9*SKEW(B4:D4)", /cannot be followed: it uses SKEW.*cell of its own/],
    ['=SUMIF(B4:D4,">1,000",B3:D3)', /cannot be followed: it takes the text "1,000" as a number/],
    ['=IFERROR(B3*"$5",C3)', /cannot be followed: it takes the text "\$5"/],
    ["=B9*[1]Rates!A1", /cannot be followed/],
    ["=B9+B12", /B12 has a circular reference/],
    ["=B9", /B12 does not agree with its formula: it shows 1, but works out as 261/],
    ["=B4-19", /B12, does not depend on the changing cells.*Solver/],
  ])("the objective %s", (formula, message) => {
    expect(refusal(formula)).toMatchObject({
      kind: "input",
      message: expect.stringMatching(message),
      cell: { row: 11, column: 1 },
    });
  });

  test.each([
    [{ objective: "", limits: [] }, /objective cell is missing.*Solver/],
    [{ limits: ["E6 <= "] }, /right side of constraint 1 is missing/],
    [{ objective: "H1" }, /is empty.*Solver/],
    [{ objective: "B9:B10" }, /must be one cell/],
    [{ objective: "Plan!#REF!" }, /#REF!.*Solver/],
    [{ objective: "Profit" }, /refers to Profit, which is not in this workbook. Correct it/],
    [{ changing: "B3:D3,#REF!" }, /changing cells is #REF!/],
    [{ changing: "B3:" }, /neither cells nor a formula/],
    [{ limits: ["E6 <= F6"] }, /F6 holds the text "<=".*Solver/],
    [{ limits: ["B3:D3 <= B7:C7"] }, /3 cells on its left and 2 on its right/],
    [{ limits: ["B3:D3 dif"] }, /all different/],
    [{ limits: ["E6 int"] }, /E6, which is not a changing cell/],
    [{ limits: ["B12 <= B9"] }, /Constraint 1 is not linear/],
    [{ per: "E6" }, /B12 divided by E6 is not linear/],
    [{ changing: "B:B" }, /1,048,576 variables/],
  ])("the set-up %j", (parts, message) =>
    expect(failureOf(() => mix(parts)).message).toMatch(message),
  );

  const chain = (length) => {
    const Plan = Array.from({ length }, (_, row) => [row === 0 ? 0 : `=A${row}+1`]);
    const file = fileOf({ Plan }, { values: { Plan: Plan.map((_, row) => [row]) } });
    return traceModel(asBook(file), setUpOf({ objective: `A${length}`, changing: "A1" }));
  };

  test("a chain deeper than the stack is traced, and one beyond all reason is refused", () => {
    expect(chain(12_000).objective.now).toBe(11_999);
    expect(failureOf(() => chain(50_010))).toMatchObject({
      kind: "too-large",
      message: expect.stringMatching(/chain/),
    });
  });
});

describe("formulas that the random sheets lack", () => {
  const names = [
    { name: "Units", sheet: null, formula: "Plan!$B$3:$D$3" },
    { name: "Price", sheet: null, formula: "Plan!$B$4:$D$4" },
    { name: "Sales", sheet: null, formula: "_xlfn.LAMBDA(Plan!$B$9)" },
  ];
  const area = { row: 1, column: 0, rows: 3, columns: 4 };
  const tables = [
    {
      name: "Mix",
      sheet: "Plan",
      area,
      headerRows: 1,
      totalsRows: 0,
      columns: ["Row", "Basic", "Plus", "Deluxe"],
    },
  ];
  const traced = (formula, shown) => {
    const values = calculate({ Plan: rowsOf(MIX) });
    values.Plan[11][1] = shown;
    const sheets = { Plan: rowsOf(withResult(formula)) };
    return importOf(
      sheets,
      { ...MIX_SET_UP, limits: [] },
      { values, names, tables, isArray: false },
    );
  };

  test.each([
    ["=Units*Price", 80, [20, 0, 0]],
    ["=SUMPRODUCT(Units,Price)", 261, [20, 31, 44]],
    ["=SUM(Mix[Plus])", 34, [0, 1, 0]],
    ["=_xlfn.LET(_xlpm.a,SUM(Units),2*_xlpm.a)", 18, [2, 2, 2]],
    ['=_xlfn.XLOOKUP("Plus",B2:D2,B3:D3)*HLOOKUP("De*",B2:D4,3,FALSE)', 132, [0, 44, 0]],
    ["=SUM(B3:INDEX(Units,2))+SUM(3:3 D:D)", 9, [1, 1, 1]],
    ['=SUMIF(B2:D2,"*lu*",B3)', 5, [0, 1, 1]],
    ["=-PMT(0.5,2,B3)+FV(0.5,2,0,-C3)", 10.35, [0.9, 2.25, 0]],
    ['=IFERROR(MATCH("Oak",B2:D2,0)*B3,C3)', 3, [0, 1, 0]],
    ["=IF(B8>0,B3,B3*C3)", 4, [1, 0, 0]],
    ['=SUMIF(B6:D6,"<=200%",B3:D3)', 6, [1, 0, 1]],
    ["=SUM(B3:D3)*3/COUNTA(B3:D3)+B3*INT(4.35*100)", 1749, [436, 1, 1]],
    ['=SUMPRODUCT(B3:D3,--ISNUMBER(SEARCH("LU",B2:D2)))', 5, [0, 1, 1]],
    ["=B3*MEDIAN(B4:C4)+C3*LARGE(B4:D4,1)+D3*STDEV(B6:D6)", 236, [25.5, 44, 1]],
    ["=INDIRECT(ADDRESS(3,C6))+LOOKUP(30,B4:D5)*B3", 51, [12, 1, 0]],
  ])("%s", (formula, shown, weights) => {
    const { grid } = traced(formula, shown);
    expect(grid.slice(1, 4).map((row) => row[1])).toEqual(
      weights.map((weight) => expect.closeTo(weight, 12)),
    );
  });

  test("a named function that reads changing cells is not taken for a constant", () => {
    expect(failureOf(() => traced("=Sales()", 261)).message).toMatch(
      /cannot be followed: it uses SALES/,
    );
  });
});

test("a long sum of inputs stays live as SUM, and what is too long is a value that is told of", () => {
  const Plan = Array.from({ length: 900 }, (_, i) => [
    i === 0 ? 1 : `=A${i}-B${i + 1}`,
    2,
    i === 0 ? "=A1" : `=C${i}+B${i + 1}*B${i}`,
  ]);
  const values = { Plan: Plan.map((_, i) => [1 - 2 * i, 2, 1 + 4 * i]) };
  const [short, long] = ["A900", "C900"].map((objective) =>
    importOf({ Plan }, { objective, changing: "A1" }, { values }),
  );
  expect([typedOn(short.content)[2][1], short.notes]).toEqual(["=-SUM(Plan!B2:B900)", []]);
  expect(typedOn(long.content)[2][1]).toBe(3596);
  expect(long.notes).toEqual([expect.stringMatching(/1 figure under .* is a value/)]);
});

test("the example's Solver names give its set-up, and only the constraints in use count", () => {
  const sheet = formulaExampleSheet("Roastery (2)");
  const rows = sheet.values.map((row) => [...row]);
  for (const { row, column, formula } of sheet.formulas) rows[row][column] = formula;
  const stale = [
    { name: "solver_lhs3", formula: "#REF!" },
    { name: "solver_rel3", formula: "1" },
  ];
  const names = [...sheet.names, ...stale].map((name) => ({ ...name, sheet: sheet.name }));
  const book = asBook(fileOf({ [sheet.name]: rows }, { names }));
  const setUp = readSolverSetUp(book, sheet.name);
  expect(setUp).toMatchObject({
    goal: "max",
    objective: "B15",
    changing: "B4:D4",
    constraints: { length: 2 },
  });
  expect(solverNames(setUp)).toEqual(sheet.names);
  expect(traceModel(book, setUp).objective.kind).toBe("ratio");
});
