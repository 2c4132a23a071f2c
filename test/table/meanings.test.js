const { afterFix, outcomeOf } = require("./outcome");
const { figureLines, summaryOf } = require("./summary");
const { transpose } = require("./tables");
const { writtenCases } = require("./written-cases");

function expectMeaning({ readings, findings, warns, refuses, fix, ...typed }) {
  const { read, messages } = outcomeOf(typed);
  const said = messages.map(({ text }) => text).join("\n");
  const outcome = !read ? "refused" : said ? "warned" : "clean";
  const expected = refuses.length > 0 ? "refused" : warns.length > 0 ? "warned" : "clean";
  expect([outcome, said]).toEqual([expected, said]);
  expect(messages.map(({ id }) => id)).toEqual(findings.map(({ id }) => id));
  for (const words of [...warns, ...refuses]) expect(said).toContain(words);
  if (readings.length === 0) return;
  const offered = messages.flatMap(({ fixes }) => fixes).find(({ label }) => label === fix);
  const meant = fix ? outcomeOf(afterFix(typed, offered)).read : read;
  expect([summaryOf(meant), ...figureLines(meant)]).toEqual(expect.arrayContaining(readings));
}

describe.each(["trades", "weak-spots", "messages", "stated", "rules"])("%s", (file) => {
  test.each(writtenCases(file))("$name", (each) => {
    expectMeaning(each);
    if (!each.isOneWay) expectMeaning({ ...each, table: transpose(each.table) });
  });
});
