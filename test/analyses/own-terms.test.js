const fc = require("fast-check");
const { expectNear, forAll, run, withCell } = require("../solver/harness");
const { pick, statements, tableOf } = require("../reduce/random-statements");

const _ = null;
const ROI = "Maximize ROI = (Revenue - Cost) / Cost";
const MARGIN = "max Margin = (Revenue - Cost) / Revenue";
const DRINKS = [
  [ROI, "Revenue low", "Revenue high", "Cost low", "Cost high", "Hours"],
  ["Cola", 28, 30, 8, 10, 1],
  ["Water", 15, 20, 8, 10, 1],
  ["Fixed", 0, 0, 50, 100, _],
  ["Relation", _, _, _, _, "<="],
  ["Limit", _, _, _, _, 40],
];
const withColumn = (table, ...cells) => table.map((row, i) => [...row, cells[i] ?? null]);
const withLimit = (table, heading, relation, limit) =>
  withColumn(table, heading, _, _, _, relation, limit);
const LOW_SUGAR = withColumn(DRINKS, "Sugar", "8 to 10", 0, _, "average <=", 5);
const explained = (table, goal = null) => run("explain", table, goal, null).flat();
const near = (value) => expect.closeTo(value, 9);

describe("a spelled objective", () => {
  test("labels SOLVE's result, and counts a shared quantity once", () => {
    expect(run("solve", DRINKS, MARGIN, null).slice(0, 3)).toEqual([
      ["Margin low", near(1 - 500 / 1120)],
      ["Margin high", near(1 - 370 / 1200)],
      ["Case", "1(iii)"],
    ]);
    expect(run("solve", DRINKS, "max revenue−cost", null)[0]).toEqual(["Revenue - Cost low", 620]);
  });

  test("is explained with the step to the paper's ratio", () => {
    expect(explained(LOW_SUGAR)).toEqual([
      "Set Cola to 20 and Water to 20.",
      "ROI will be between 72% and 170%.",
      "Plans are scored by the midpoint of the interval.",
      "This one scores 121.1%, and no plan that meets the constraints scores higher.",
      "Each quantity has one value at a time, so (Revenue − Cost) / Cost is Revenue / Cost − 1.",
      "The case is that of Revenue / Cost.",
      "With this plan, Revenue is between 860 and 1,000, so it is always positive.",
      "Cost is between 370 and 500, so it is always positive.",
      "That is case 1(i).",
      "The low end comes from Revenue low over Cost high: 860 / 500 − 1 = 72%.",
      "The high end comes from Revenue high over Cost low: 1,000 / 370 − 1 = 170%.",
      "The goal is to maximize ROI = (Revenue − Cost) / Cost, as the corner cell says.",
      "The table has 2 variables, one to a row: Cola and Water.",
      "It has 2 constraints, one to a column: Hours and Sugar.",
      "Average Sugar, taken over all units, must be at most 5.",
      "The row “Fixed” holds the amounts that no plan changes.",
      "A plan must meet Sugar for every value in the intervals there.",
    ]);
  });

  test.each([
    [MARGIN, "Margin will be between 55.4% and 69.2%."],
    ["max Margin = 100 * (Revenue - Cost) / Revenue", "Margin will be between 55.4 and 69.2."],
    ["max Margin = (1 - Cost / Revenue) * 100", "Margin will be between 55.4 and 69.2."],
    ["max ROI = (12 * Revenue - Cost - 100) / Cost", "ROI will be between 2,568% and 3,765%."],
    ["max Margin = Revenue - Cost", "Margin will be between 620 and 830."],
    [
      "max Margin per hour = (Revenue - Cost) / Hours",
      "Margin per hour will be between 15.5 and 20.8.",
    ],
  ])("%s is a percentage only if it is a share", (goal, sentence) => {
    expect(explained(DRINKS, goal)[1]).toBe(sentence);
  });

  test("lists the quantities that it passes over", () => {
    expect(explained(DRINKS, "max Sales = 2 * Revenue")).toContain(
      "Passed over, as neither the objective nor a limit uses it: Cost.",
    );
  });

  test("is named, with its own value, where the best is never reached", () => {
    const { kind, problem } = run("solve", withCell(DRINKS, "Relation", "Hours", ">="), null, null);
    expect(kind).toBe("not-attained");
    expect(problem).toMatch("ROI approaches [180%, 275%] as Cola grows.");
  });
});

describe("a limit", () => {
  test("has LIMITS' line in its own terms, and two lines if it has two sides", () => {
    const table = withLimit(
      withColumn(LOW_SUGAR, "Crates", 2, 1, 5, "between", "10 to 90"),
      "Revenue / Cost",
      ">=",
      1.5,
    );
    // A point more sugar turns 4 Water into Cola.
    const sugarPrice = (4 * (13 / 500 + 10 / 370)) / 2;
    expect(run("limits", table, null, null).slice(2)).toEqual([
      ["Sugar", 5, "<=", 5, 0, near(sugarPrice)],
      ["Crates", 65, ">=", 10, 55, 0],
      ["Crates", 65, "<=", 90, 25, 0],
      ["Revenue / Cost", 1.72, ">=", 1.5, 0.22, 0],
    ]);
  });

  test("on an average keeps its price where every multiple of the plan ties", () => {
    const table = LOW_SUGAR.filter(([label]) => label !== "Fixed");
    const scoreOf = (each) => run("explain:data", each, null, null).solution.score;
    const slope = (scoreOf(withCell(table, "Limit", "Sugar", 5.001)) - scoreOf(table)) / 0.001;
    expectNear(run("limits", table, null, null)[2][5], slope, 1e-6);
  });

  test("on an average has no value where nothing is made", () => {
    const [, , sugar] = run("limits", LOW_SUGAR, "min Cost + 0 * Revenue", null);
    expect(sugar).toEqual(["Sugar", "", "<=", 5, "", 0]);
    expect(explained(LOW_SUGAR, "min Cost + 0 * Revenue")).toContain(
      "With this plan Average Sugar divides by 0, so its limit counts as met.",
    );
  });

  test("on an average counts the fixed row towards the total", () => {
    const table = withCell(LOW_SUGAR, "Fixed", "Sugar", 100);
    expect(run("solve", table, null, null).slice(4)).toEqual([
      ["Cola", 10],
      ["Water", 30],
    ]);
  });

  test("that a plan breaks is named with what the plan reaches", () => {
    const table = withLimit(LOW_SUGAR, "(Revenue - Cost) / Revenue", ">=", 0.6);
    expect(run("evaluate", table, [[45, 5]], null)[3][1]).toBe(
      "Breaks: Hours, Sugar (average 9), (Revenue - Cost) / Revenue (reaches 0.551)",
    );
  });

  test("stands in a conflict as typed", () => {
    expect(run("solve", withLimit(LOW_SUGAR, "Revenue / Cost", ">=", 2), null, null).problem).toBe(
      "No plan meets these together: Hours at most 40, Average Sugar at most 5 and Revenue / Cost at least 2. An interval in a constraint counts at its strictest end.",
    );
  });

  test("that only a plan of nothing meets is named as the cause", () => {
    const table = withCell(LOW_SUGAR, "Water", "Sugar", 6).filter(([label]) => label !== "Fixed");
    expect(run("solve", table, null, null).problem).toMatch(
      "This may be the only plan that meets Average Sugar at most 5.",
    );
  });

  test("is refused while its denominator can be negative, and taken once other limits prevent that", () => {
    const doubtful = withLimit(DRINKS, "Cost / (Revenue - Cost)", "<=", 1);
    expect(run("solve", doubtful, null, null)).toMatchObject({
      kind: "input",
      problem:
        "The denominator in Cost / (Revenue - Cost) can be negative, which a limit does not allow: with every variable at 0 it can be −100.",
    });
    const safe = withColumn(doubtful, "Min", 10);
    expect(run("solve", safe, null, null)[4]).toEqual(["Cola", 40]);
    const swept = run("sweep", safe, "Cola", "Min", [[1, 5, 6, 9]], null, null);
    expect(swept.map((row) => row[4])).toEqual(["Status", "input", "input", "Optimal", "Optimal"]);
  });

  test.each([
    ["Revenue - Cost", "=", "no plan can make it equal"],
    ["Revenue / Cost", "average <=", "is a ratio already"],
  ])("%s %s is refused", (heading, relation, words) => {
    expect(run("solve", withLimit(DRINKS, heading, relation, 2), null, null)).toMatchObject({
      kind: "input",
      problem: expect.stringContaining(words),
    });
  });
});

test("the items held at a Max or a Min are priced as the score's slope", () => {
  const table = withColumn(
    withColumn(withCell(DRINKS, "Limit", "Hours", 50), "Min", 0, 12),
    "Max",
    30,
    "none",
  );
  const scoreOf = (each) => run("explain:data", each, null, null).solution.score;
  const { bounds } = run("limits:data", table, null, null);
  expect(bounds.map(({ name, bound, limit }) => [name, bound, limit])).toEqual([
    ["Cola", "max", 30],
    ["Water", "min", 12],
  ]);
  for (const { name, bound, limit, price } of bounds) {
    const raised = withCell(table, name, bound === "max" ? "Max" : "Min", limit + 1e-5);
    expectNear(price, (scoreOf(raised) - scoreOf(table)) / 1e-5, 1e-4);
  }
});

describe("on random tables", () => {
  const tables = statements(["continuous", "continuous", "integer"]).map(tableOf);
  const endsOf = (cells) => [cells[0][1], cells[1][1]];
  const sumOf = ([low, high]) => low + high;

  test("CONVERT, EVALUATE and FRONTIER agree with SOLVE", () => {
    forAll(15, [tables], (table) => {
      const solved = run("solve", table, null, null);
      const again = run("solve", run("convert", table, null, null), null, null);
      expect(again.message).toBeUndefined();
      expectNear(sumOf(endsOf(again)), sumOf(endsOf(solved)), 1e-6);

      const judged = run(
        "evaluate",
        table,
        solved.slice(4).map(([, amount]) => [amount]),
        null,
      );
      expect([...endsOf(judged), judged[3][1]]).toEqual([...endsOf(solved), "Nondominated"]);

      const [, cautious] = run("frontier", table, 2, null);
      endsOf(run("solve", table, null, 1)).forEach((end, k) => expectNear(cautious[k], end, 1e-5));
    });
  });

  test("SWEEP equals separate solves as a typed estimate varies", () => {
    const cell = fc.tuple(
      pick("x0", "x1", "Fixed"),
      pick("Revenue high", "Labour high", "Km high"),
    );
    forAll(12, [tables, cell], (table, [row, column]) => {
      const typed = table.find(([label]) => label === row)[table[0].indexOf(column)];
      const values = [0, 0.5, 1, 4].map((step) => typed + step);
      const swept = run("sweep", table, row, column, [values], null, null);
      const { quantities } = run("explain:data", table, null, null).table.statement;
      if (!quantities.some(({ name }) => column.startsWith(name)))
        return expect(swept.kind).toBe("input");
      values.forEach((value, k) => {
        const alone = run("solve", withCell(table, row, column, value), null, null);
        expect(swept[k + 1][4]).toBe(alone.kind ?? "Optimal");
        if (!alone.kind) expectNear(sumOf(swept[k + 1].slice(1)), sumOf(endsOf(alone)), 1e-6);
      });
    });
  });

  test("DRIVERS narrows by what EVALUATE shows with that estimate at its midpoint", () => {
    forAll(12, [tables], (table) => {
      const solved = run("solve", table, null, null);
      const plan = [solved.slice(4).map(([, amount]) => amount)];
      const widthOf = (cells) => cells[1][1] - cells[0][1];
      for (const [row, quantity, low, high, by] of run("drivers", table, null, null).slice(1, 4)) {
        const pinned = ["low", "high"].reduce(
          (each, end) => withCell(each, row, `${quantity} ${end}`, (low + high) / 2),
          table,
        );
        expectNear(by, widthOf(solved) - widthOf(run("evaluate", pinned, plan, null)), 1e-7);
      }
    });
  });
});
