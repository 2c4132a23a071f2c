const fc = require("fast-check");
const { reduce } = require("../../src/reduce/reduce");
const { readTable } = require("../../src/table/read/read-table");
const { valueAt } = require("../../src/statement/sums");
const { runsOf } = require("../runs");
const { calculate } = require("./calculator");
const { importOf, typedOn } = require("./sheets");

const RUNS = {
  seed: 2012,
  numRuns: runsOf(60),
  endOnFailure: true,
};
const ITEMS = 4;

// Plan has a row for each item: its group, its amount (the changing cell), two inputs and a line
// of formulas. Column G has totals, each of which may use those above it. Data has more inputs.
function drawFormulas(int) {
  const pick = (...choices) => choices[int(0, choices.length - 1)]();
  const row = () => int(1, ITEMS);
  const inputs = () =>
    pick(
      () => "C1:C4",
      () => "$D$1:$D$4",
      () => "Data!B1:B4",
    );
  const constant = (depth) =>
    pick(
      () => `${int(1, 40) / 4}`,
      () => `${int(1, 90)}%`,
      () => `C${row()}`,
      () => `Data!$B$${row()}`,
      () => "Data!D1",
      () => `VLOOKUP(A${row()},Data!A1:B4,2,FALSE)`,
      () => "INDEX(C1:C4,Data!C1)",
      () => `OFFSET(C1,Data!C1-1,0)`,
      () => `INDIRECT("C"&Data!C1)`,
      () => `MAX(1,${inputs()})`,
      () => "SUM(Data!B1:B4)",
      ...(depth > 0
        ? [
            () => `(${constant(depth - 1)}${"+*"[int(0, 1)]}${constant(depth - 1)})`,
            () => `(${constant(depth - 1)})^2`,
            () => `IF(Data!C2,${constant(depth - 1)},${constant(depth - 1)})`,
            () => `(1+ROUND(C${row()},0))`,
          ]
        : []),
    );
  const linear = (depth, totals, amounts) => {
    const inner = () => linear(depth - 1, totals, amounts);
    return pick(
      () => `B${row()}`,
      () => (totals > 0 ? `G${int(1, totals)}` : `$B$${row()}`),
      () => `SUM(${amounts()})`,
      () => `SUM(B1:D${row()},${constant(0)})`,
      () => `AVERAGE(${amounts()},D1:D4)`,
      () => `SUMPRODUCT(${inputs()},${amounts()})`,
      () => `SUMPRODUCT((A1:A4="North")*(C1:C4-Data!B1:B4)*${amounts()})`,
      () => `SUM(IF(C1:C4>5,${amounts()},-Data!B1:B4))`,
      () => `SUMIF(A1:A4,A${row()},${amounts()})`,
      () => `SUMIFS(${amounts()},A1:A4,"<>East",C1:C4,">"&Data!B1)`,
      () => `NPV(Data!B2/10,${amounts()})`,
      () => `MMULT(TRANSPOSE(C1:C4),${amounts()})`,
      () => `INDEX(${amounts()},Data!C1)`,
      () => `SUM(OFFSET(B1,0,0,Data!C1,1))`,
      ...(depth > 0
        ? [
            () => `${inner()}+${inner()}`,
            () => `${inner()}-(${inner()})`,
            () => `${constant(1)}-${inner()}`,
            () => `-(${inner()})*${constant(1)}`,
            () => `${constant(1)}*(${inner()})`,
            () => `(${inner()})/${constant(1)}`,
            () => `IF(Data!C2,${inner()},${inner()})`,
            () => `CHOOSE(Data!C1,${inner()},1,B1,${constant(0)})`,
            () => `IFERROR(${inner()},0)`,
          ]
        : []),
    );
  };
  const lines = Array.from({ length: ITEMS }, () => `=${linear(1, 0, () => "B1:B4")}`);
  const amounts = () =>
    pick(
      () => "B1:B4",
      () => "E1:E4",
    );
  const totals = [0, 1, 2, 3].map((above) => `=${linear(2, above, amounts)}`);
  // G5 and G6 surely vary, and G6 is positive.
  totals.push("=G4+1000*B1+SUM(B1:B4)", "=Data!D1+SUMPRODUCT(C1:C4,B1:B4)");
  const objective = pick(
    () => "=G5",
    () => "=G5/G6",
    () => `=(G5-${constant(0)}*G6)/G6`,
    () => `=${constant(0)}*(1-G5/G6)`,
    () => "=G5/G6+G1/G6-2",
    () => "=IFERROR(G6/(G5+G6),0)",
  );
  return { lines, totals: [...totals, objective] };
}

function drawInputs(int, structure = null) {
  const list = (draw) => Array.from({ length: ITEMS }, draw);
  const figure = () => int(4, 40) / 4;
  return {
    groups: list(() => ["North", "South", "East"][int(0, 2)]),
    first: list(figure),
    second: list(() => (int(0, 3) === 0 ? null : figure() - 4)),
    data: list(figure),
    isOn: int(0, 1),
    choice: structure?.choice ?? int(1, ITEMS),
  };
}

function sheetsOf({ lines, totals }, { groups, first, second, data, isOn, choice }, plan) {
  return {
    Plan: totals.map((total, i) => [
      groups[i],
      plan[i],
      first[i],
      second[i],
      lines[i],
      null,
      total,
    ]),
    Data: ["North", "South", "East", "West"].map((group, i) => [
      group,
      data[i],
      [choice, isOn][i],
      i === 0 ? "=B1+B2" : null,
    ]),
  };
}

const SET_UP = { objective: "G7", changing: "B1:B4", limits: ["G1:G2 <= G3", "G4 >= 2*Data!B1"] };

/** The objective at a plan, and whether the plan meets the limits, by the table alone. */
function byTable(grid, plan) {
  const { statement } = readTable(grid);
  const { model } = reduce(statement);
  const total = (name) => {
    const { low } = statement.quantities.find((quantity) => quantity.name === name);
    return plan.reduce((sum, x, j) => sum + x * low.coefficients[j], low.constant);
  };
  const slacks = [
    ...model.constraints.map(({ indices, values, relation, limit }) => {
      const used = indices.reduce((sum, j, k) => sum + values[k] * plan[j], 0);
      return relation === "<=" ? limit - used : used - limit;
    }),
    ...model.variables.flatMap(({ min, max }, j) => [plan[j] - min, max - plan[j]]),
  ];
  return { value: valueAt(statement.objective.expression, total), slacks };
}

function expectSame(grid, values, plan) {
  const [a, b, c, d, , , objective] = values.Plan.map((row) => row[6]);
  const { value, slacks } = byTable(grid, plan);
  expect(Math.abs(value - objective)).toBeLessThan(1e-8 * (1 + Math.abs(objective)));
  const isMet = (slack) => slack > -1e-7;
  const own = [c - a, c - b, d - 2 * values.Data[0][1]];
  expect(slacks.every(isMet)).toBe(own.every(isMet));
  // A limit that stays a column has the sheet's own slack. The others became bounds.
  for (const slack of slacks.slice(0, -2 * ITEMS)) {
    expect(
      Math.min(...own.map((each) => Math.abs(each - slack) / (1 + Math.abs(each)))),
    ).toBeLessThan(1e-8);
  }
}

test("a random sheet's table equals the sheet at other plans, and after its inputs change", () => {
  let followed = 0;
  const property = fc.property(fc.gen(), fc.context(), (draw, context) => {
    const int = (min, max) => draw(fc.integer, { min, max });
    const drawPlan = () => Array.from({ length: ITEMS }, () => int(0, 80) / 8);
    const [formulas, inputs] = [drawFormulas(int), drawInputs(int)];
    context.log(JSON.stringify(formulas));
    // At a plan of zeros, the check against the sheet sees the least.
    const { grid, content } = importOf(
      sheetsOf(formulas, inputs, int(0, 1) ? drawPlan() : [0, 0, 0, 0]),
      SET_UP,
    );
    const plan = drawPlan();
    expectSame(grid, calculate(sheetsOf(formulas, inputs, plan)), plan);

    const edited = drawInputs(int, int(0, 3) > 0 ? inputs : null);
    const values = calculate({ ...sheetsOf(formulas, edited, plan), Model: typedOn(content) });
    const table = grid.map((row, i) => values.Model[i].slice(0, row.length));
    if (table.flat().includes("Out of date"))
      return void expect(edited.choice).not.toBe(inputs.choice);
    const [min, max] = ["Min", "Max"].map((header) => table[0].indexOf(header));
    const boundsCross = (row) => row[min] > (row[max] === "off" ? 0 : row[max]);
    if (table.slice(1).some(boundsCross)) return;
    expectSame(table, values, plan);
    followed++;
  });
  fc.assert(property, { ...RUNS, unbiased: true });
  expect(followed).toBeGreaterThan(RUNS.numRuns / 2);
});
