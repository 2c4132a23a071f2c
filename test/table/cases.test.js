const { readTable } = require("../../src/table/read/read-table");
const cases = require("../cases/tables.json");
const { expectNear, run } = require("../solver/harness");
const { CHAIRS, failureOf, figuresOf, grid, readModel } = require("./tables");

const named = (list) => list.map((each) => [each.name, each]);
const [refused, accepted] = [true, false].map((fails) =>
  cases.filter((each) => "error" in each.expect === fails),
);
const isTheExample = ({ expect: { low, high } }) =>
  Math.abs(low - 97 / 66) + Math.abs(high - 161 / 19) < 1e-9;

test.each(named(accepted.filter(isTheExample)))(
  "%s: reads as the clean table",
  (_, { table, goal }) => {
    expect(figuresOf(table, { goal })).toEqual(figuresOf(grid(CHAIRS)));
  },
);

test.each(named(accepted.filter((each) => !isTheExample(each))))(
  "%s: the expected plan has the expected interval",
  (_, { table, goal, expect: { plan, low, high } }) => {
    const { numerator, denominator } = readModel(table, { goal }).objective;
    const total = ({ coefficients, constant }) =>
      plan.reduce((sum, x, j) => sum + x * coefficients[j], constant);
    expect(total(numerator.low) / (denominator ? total(denominator.high) : 1)).toBeCloseTo(low, 9);
    expect(total(numerator.high) / (denominator ? total(denominator.low) : 1)).toBeCloseTo(high, 9);
  },
);

test.each(named(refused))(
  "%s: is refused with the cause",
  (_, { table, goal, expect: expected }) => {
    const { kind, message } = failureOf(() => readTable(table, { goal }));
    expect(kind).toBe(expected.error);
    for (const word of expected.mentions)
      expect(message.toLowerCase()).toContain(word.toLowerCase());
  },
);

describe.each(["typed", "expressions"])("%s", (suite) => {
  test.each(require(`../cases/${suite}.json`))(
    "$name",
    ({ table, goal, caution, expect: expected }) => {
      const result = run("solve", table, goal, caution);
      const expectWords = (text, words) =>
        expect(words.filter((word) => !text.toLowerCase().includes(word.toLowerCase()))).toEqual(
          [],
        );
      if (expected.error || (result.kind && expected.orRefuses)) {
        expect(result.kind).toBe(expected.error ?? "input");
        expectWords(result.message, expected.mentions ?? expected.orRefuses);
        return;
      }
      const [low, high, , status, ...plan] = result.map(([, value]) => value);
      expect(status).toBe("Optimal");
      const figures = [expected.low, expected.high, ...expected.plan];
      [low, high, ...plan].forEach((value, i) => expectNear(value, figures[i], 1e-6));
      if (!expected.warns) return;
      const { warnings } = readTable(table, { goal }).layout;
      expect(warnings.length > 0).toBe(expected.warns.length > 0);
      expectWords(warnings.map(({ text }) => text).join(" "), expected.warns);
    },
  );
});

test("no table in a documented form gets a warning", () => {
  const warned = accepted.filter(
    ({ table, goal }) => readTable(table, { goal }).layout.warnings.length > 0,
  );
  expect(warned.map(({ name }) => name)).toEqual([]);
});
