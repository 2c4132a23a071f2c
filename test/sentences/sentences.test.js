const { changeSentences } = require("../../src/sentences/changes");
const { explanation } = require("../../src/sentences/explanation");
const { planSentence, proofSentences } = require("../../src/sentences/result");
const { DIVISIONS } = require("../../src/solver/model/interval");
const { described, run } = require("../taskpane/solving");
const { furniture } = require("../worker/tables");

test("EXPLAIN gives the answer, the case and the reading of example 4.3", () => {
  expect(run("explain", furniture(), null, null).flat()).toEqual([
    "Make 30 Chairs and no Tables.",
    "Profit / Cost will be between 1.47 and 8.47.",
    "Plans are scored by the midpoint of the interval.",
    "This one scores 4.972, and no plan that meets the constraints scores higher.",
    "With this plan, Profit is between 97 and 161, so it is always positive.",
    "Cost is between 19 and 66, so it is always positive.",
    "That is case 1(i).",
    "The low end is Profit low over Cost high: 97 / 66 = 1.47.",
    "The high end is Profit high over Cost low: 161 / 19 = 8.47.",
    "The goal is to maximize Profit / Cost, as the corner cell says.",
    "The table has 2 variables, one to a row: Chairs and Tables.",
    "It has 2 constraints, one to a column: Material and Mix.",
    "The row “Fixed” holds the amounts that no plan changes.",
  ]);
});

test.each([
  ["1(i)", [2, 3, 5, 7], "is always positive"],
  ["1(ii)", [-2, 3, 5, 7], "could be negative or positive"],
  ["1(iii)", [-3, 0, 5, 7], "is never positive"],
  ["2(i)", [0, 3, -7, -5], "is never negative"],
  ["2(ii)", [-2, 3, -7, -5], "could be negative or positive"],
  ["2(iii)", [-3, -2, -7, -5], "is always negative"],
])("in case %s the divisions that are shown give the result", (label, figures, sign) => {
  const solved = described([
    ["Maximize", "P low", "P high", "Q low", "Q high", "Min", "Max"],
    ["x", ...figures, 1, 1],
  ]);
  const { numerator, denominator, ratio } = solved.solution;
  for (const [end, [top, bottom]] of Object.entries(DIVISIONS[label])) {
    expect(numerator[top] / denominator[bottom]).toBeCloseTo(ratio[end], 12);
  }
  expect(explanation(solved)).toContain(`That is case ${label}.`);
  expect(explanation(solved)).toContainEqual(expect.stringMatching(`P is .*, so it ${sign}`));
});

test.each([
  [["Chairs", "Tables"], [0, 0], "continuous", "Make nothing."],
  [["Chairs", "Tables", "Beds"], [0, 1200, 0], "integer", "Make 1,200 Tables, and nothing else."],
  [["Chairs", "Tables"], [1, 2], "integer", "Set Chairs to 1 and Tables to 2."],
  [["x", "y"], [29.9999997, -2], "continuous", "Set x to 29.9999997 and y to −2."],
  [[..."abc"], [0, 2, 0], "continuous", "Set b to 2, and leave the rest at 0."],
  [
    [..."abcdefg"],
    [1, 2, 3, 4, 5, 6, 0],
    "continuous",
    "Set a to 1, b to 2 and f to 6, and use 3 smaller items too.",
  ],
  [[..."abc"], [1, 0, 1], "binary", "Choose only a and c."],
  [[..."ab"], [0, 0], "binary", "Choose none of the options."],
])("the plan %j = %j", (names, plan, type, sentence) => {
  const variables = names.map((name) => ({ name, type }));
  const profit = { coefficients: names.map((_, j) => [50, 20][j] ?? 1), constant: 0 };
  const numerator = { name: "Profit", low: profit, high: profit };
  const objective = { form: "intervals", numerator, denominator: { ...numerator, name: "Cost" } };
  const table = { statement: { goal: "max", variables } };
  expect(planSentence({ table, objective }, "en-US", plan)).toBe(sentence);
});

test.each([
  [0.004, "This one scores within 0.4% of the best possible."],
  [Infinity, "How much better is not known."],
])("a plan with the gap %d is not called the best", (gap, reach) => {
  const solved = described(furniture());
  const [, proof] = proofSentences({ ...solved, solution: { ...solved.solution, gap } });
  expect(proof).toBe(`Time ran out, so a better plan may exist. ${reach}`);
});

test.each([
  [{ caution: 0.8 }, "Plans are scored by 80% of the worst case plus 20% of the best case."],
  [{ goal: "min", caution: 1 }, "Plans are scored by the worst case (the high end)."],
  [{ goal: "min" }, "The goal is to minimize Profit / Cost, as the goal argument says."],
])("with %j", (settings, sentence) => {
  expect(explanation(described(furniture(), settings))).toContain(sentence);
});

test.each([
  [["<=", 10], "this plan scaled down gives"],
  [[">=", 0], "this plan scaled up or down gives"],
  [["=", 1], null],
])(
  "without fixed amounts, a total of %j leaves the plan's size free or not",
  ([relation, limit], words) => {
    const sentences = explanation(
      described([
        ["Maximize", "Return low", "Return high", "Risk low", "Risk high", "Amount"],
        ["Bonds", 3, 4, 1, 2, 1],
        ["Shares", 2, 9, 4, 5, 1],
        ["Relation", null, null, null, null, relation],
        ["Limit", null, null, null, null, limit],
      ]),
    );
    expect(sentences.filter((line) => line.includes("only the mix counts"))).toEqual(
      words ? [expect.stringContaining(words)] : [],
    );
  },
);

test.each([
  [[97, 161, 19, 66], 0, "between 1.47 and 8.47", "8.47"],
  [[2000.41, 2000.47, 1000, 1000], 0.5, "between 2.0004 and 2.0005", "2.0004"],
  [[1234, 1234, 1000, 1000], 0.5, "1.23", "1.23"],
])("the score of %j lies within the interval as shown", (figures, caution, interval, score) => {
  const table = [
    ["Maximize", "P low", "P high", "Q low", "Q high", "Min", "Max"],
    ["x", ...figures, 1, 1],
  ];
  const [, outcome, , proof] = explanation(described(table, { caution }));
  expect(outcome).toBe(`P / Q will be ${interval}.`);
  expect(proof).toMatch(`This one scores ${score},`);
});

test.each([30, -1])("warnings follow the first two lines, with Material at %d", (material) => {
  const description = described(furniture({ material }));
  const layout = { ...description.table.layout, warnings: [{ text: "Is it so?" }] };
  const warned = explanation({ ...description, table: { ...description.table, layout } });
  expect(warned).toEqual(explanation(description).toSpliced(2, 0, "Check: Is it so?"));
});

test("the first form is explained by its own two fractions", () => {
  const sentences = explanation(described(run("convert", furniture(), null, null)));
  expect(sentences).toContain("The low end is fL: 97 / 66 = 1.47.");
});

test("a failure gives its cause and its fix, then the reading", () => {
  const failed = described(furniture({ material: -1 }));
  const [problem, fix, reading] = explanation(failed);
  expect(failed.failure).toMatchObject({ kind: "infeasible", problem, fix });
  expect(reading).toMatch(/^The goal is/);
});

test("numbers follow the locale", () => {
  const [plan, outcome] = explanation(described(furniture({ material: 1234.5 })), "de-DE");
  expect(plan).toBe("Make 1.234,5 Chairs and no Tables.");
  expect(outcome).toMatch(/between 1,5 and 9,95/);
});

test.each([
  [
    "a limit",
    described(furniture({ material: 24 })),
    "Chairs went from 30 to 24. The low end fell from 1.47 to 1.46 and the high end fell from 8.47 to 8.19. The score fell from 4.97 to 4.83.",
  ],
  [
    "the caution",
    described(furniture(), { caution: 1 }),
    "Caution went from 50% to 100%. The plan and the interval are the same.",
  ],
  [
    "a constant",
    described(furniture().map((row) => (row[0] === "Fixed" ? row.with(2, 30) : row))),
    "The plan is the same. The high end rose from 8.47 to 9.47. The score rose from 4.97 to 5.47.",
  ],
  [
    "the rows",
    described(furniture().filter(([label]) => label !== "Tables")),
    "The list of variables changed. The interval is the same.",
  ],
])("what changed with %s", (_, after, text) => {
  expect(changeSentences(described(furniture()), after, "en-US").join(" ")).toBe(text);
});

test("figures of another objective are not compared", () => {
  const [before, after] = ["max Profit - Cost", "max ROI = (Profit - Cost) / Cost"].map((goal) =>
    described(furniture(), { goal }),
  );
  expect(changeSentences(before, after, "en-US")).toEqual([
    "The objective is now ROI = (Profit − Cost) / Cost, so its figures do not compare with the earlier ones.",
    "The plan is the same.",
  ]);
});
