const { parseExpression } = require("../../src/statement/expression");
const { valueAt } = require("../../src/statement/sums");

const VALUES = {
  Revenue: 50,
  Cost: 20,
  Km: 8,
  "Cost per Km": 3,
  "Set-up (h)": 5,
  "2024 sales": 70,
  "CO2 kg/unit": 4,
  "R&D": 6,
  利润: 9,
  成本: 2,
};
const lexicon = {
  names: new Map([...Object.keys(VALUES).map((name) => [name, name]), ["Umsatz", "Revenue"]]),
  operators: new Map([
    ["per", "/"],
    ["divided by", "/"],
    ["minus", "-"],
    ["每", "/"],
  ]),
  readNumber: (text) =>
    text === "1,200" ? null : parseFloat(text.replace(",", ".")) / (text.endsWith("%") ? 100 : 1),
};
const parse = (text) => parseExpression(text, lexicon);

test.each([
  ["Revenue - Cost", 30, "Revenue - Cost"],
  ["(revenue−COST)÷cost", 1.5, "(Revenue - Cost) / Cost"],
  ["Revenue / Cost - 1", 1.5, "Revenue / Cost - 1"],
  ["1 - Cost / Revenue", 0.6, "1 - Cost / Revenue"],
  ["100*(Revenue-Cost)/Revenue", 60, "100 * (Revenue - Cost) / Revenue"],
  ["(Revenue - Cost) / Revenue × 100", 60, "(Revenue - Cost) / Revenue * 100"],
  ["0,8 Revenue / [Cost + 5]", 1.6, "0,8 Revenue / (Cost + 5)"],
  ["80% * Revenue", 40, "80% * Revenue"],
  ["-Cost / -2", 10, "-Cost / -2"],
  ["Umsatz divided by Cost", 2.5, "Revenue / Cost"],
  ["Revenue minus Cost", 30, "Revenue - Cost"],
  ["1000 / Km", 125, "1000 / Km"],
  ["1 / (Cost / Revenue)", 2.5, "1 / (Cost / Revenue)"],
  ["Revenue / Km - Cost / (2 * Km)", 5, "Revenue / Km - Cost / (2 * Km)"],
  ["Cost per Km", 3, "Cost per Km"],
  ['"Cost" per Km', 2.5, "Cost / Km"],
  ["2024 sales/set - up(h)", 14, "2024 sales / Set-up (h)"],
  ["CO2 kg/unit/R&D", 4 / 6, "CO2 kg/unit / R&D"],
  ["（利润－成本）每成本", 3.5, "(利润 - 成本) / 成本"],
])("%s is %d", (typed, value, text) => {
  const { expression, fault } = parse(typed);
  expect(fault).toBeNull();
  expect(expression.text).toBe(text);
  expect(valueAt(expression, (name) => VALUES[name])).toBeCloseTo(value, 12);
  expect(parse(text).expression).toEqual(expression);
});

test("like terms are collected, and rounding leaves none behind", () => {
  const { expression } = parse("Revenue + 0.3 * Cost - 3 * (0.1 * Cost) + Revenue");
  expect(expression.numerator.terms).toEqual([{ quantity: "Revenue", factor: 2 }]);
});

test("what stands before an equals sign is the name, whatever its words", () => {
  expect(parse(" Return on  Cost = (Revenue - Cost) / Cost")).toMatchObject({
    name: "Return on Cost",
    named: ["Revenue", "Cost"],
    unknown: [],
    fault: null,
  });
});

test.each(
  [
    ["(Revenue - Sales tax) / Cost", "unknown-name", 'names "Sales tax"'],
    ["Costs / Km", "unknown-name", 'names "Costs"'],
    ["1,200 * Cost", "unknown-name", '"1,200"'],
    ["Revenue ^ 2", "unknown-name", '"^"'],
    ["Revenue * Cost", "product", "multiplies Revenue by Cost"],
    ["Revenue / Cost / Km", "product", "multiplies Cost by Km"],
    ["Revenue / Cost + Cost / Revenue", "sum-of-ratios", "is a sum of ratios"],
    ["Revenue - Cost / Cost", "sum-of-ratios", "adds a ratio to Revenue"],
    ["(Revenue - Cost", "syntax", "never closed"],
    ["Revenue - Cost) / Cost", "syntax", "never opened"],
    ["Revenue Cost", "syntax", "has Cost straight after Revenue"],
    ["1/2 Cost", "syntax", "can be read in two ways"],
    ["(Revenue - Cost) per 100 Km", "syntax", "can be read in two ways"],
    ["Revenue /", "syntax", "ends with /"],
    ["ROI = Revenue = Cost", "syntax", "has = straight after Revenue"],
    ["ROI =", "syntax", "is empty"],
    ["Revenue / (Cost - Cost)", "syntax", "divides by 0"],
    ["1e999 * Cost", "syntax", "too large"],
    [`${"(".repeat(5000)}Cost`, "syntax", "too long"],
    ["Cost - Cost", "constant", "same for every plan"],
    ["2 * Cost / Cost", "constant", "same for every plan"],
  ].map(([text, ...rest]) => [text.slice(0, 40), text, ...rest]),
)("%s is refused", (_, text, cause, words) => {
  expect(parse(text)).toMatchObject({
    expression: null,
    fault: { cause, problem: expect.stringContaining(words) },
  });
});

test("a description names no quantity", () => {
  expect(parse("return per dollar spent")).toMatchObject({
    named: [],
    unknown: ["return", "dollar spent"],
  });
});
