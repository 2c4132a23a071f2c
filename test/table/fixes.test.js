const { afterFix, outcomeOf } = require("./outcome");
const { transpose, withEmptyAs } = require("./tables");
const { writtenCases } = require("./written-cases");

const MESSAGES = writtenCases("messages");
const WRITTEN = [...MESSAGES, ...["trades", "weak-spots", "stated", "rules"].flatMap(writtenCases)];
const WITH_FIXES = WRITTEN.filter(({ findings }) => findings.some(({ fixes }) => fixes.length > 0));

/** Enough clicks to settle any of these tables. */
const MOST_CLICKS = 12;

function faultsOfFixes(typed) {
  const [rows, columns] = [typed.table.length, typed.table[0].length];
  const isInRange = ({ row, column }) => row >= 0 && row < rows && column >= 0 && column < columns;
  return outcomeOf(typed).messages.flatMap(({ text, fixes }) =>
    fixes.flatMap((fix) => {
      if (!fix.edits.every(isInRange)) return `"${fix.label}" edits outside the range`;
      const isBack = outcomeOf(afterFix(typed, fix)).messages.some((each) => each.text === text);
      return isBack ? `"${fix.label}" leaves: ${text}` : [];
    }),
  );
}

test.each(WITH_FIXES)("$name: each fix is offered, and settles its finding", (typed) => {
  const offered = outcomeOf(typed).messages.map(({ id, fixes }) => ({
    id,
    fixes: fixes.map(({ label }) => label),
  }));
  expect(offered).toEqual(typed.findings);
  expect(faultsOfFixes(typed)).toEqual([]);
});

test.each(["tables", "typed", "expressions"])("so does every fix in the cases of %s", (suite) => {
  expect(require(`../cases/${suite}.json`).flatMap(faultsOfFixes)).toEqual([]);
});

test("so it does where variables run across and empty cells arrive as 0", () => {
  const turned = MESSAGES.map(({ table, goal }) => ({
    table: withEmptyAs(0, transpose(table)),
    goal,
  }));
  expect(turned.flatMap(faultsOfFixes)).toEqual([]);
});

test("clicking the first fix again and again never goes round in a circle", () => {
  const isEndless = (typed, clicks) => {
    const [fix] = outcomeOf(typed).messages.flatMap(({ fixes }) => fixes);
    return Boolean(fix) && (clicks === MOST_CLICKS || isEndless(afterFix(typed, fix), clicks + 1));
  };
  expect(MESSAGES.filter((each) => isEndless(each, 0)).map(({ name }) => name)).toEqual([]);
});
