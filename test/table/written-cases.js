// Model-labelled tables in test/cases/*.txt, each with the meaning that its writer had in mind.
//
//   # name          starts a case; the lines that follow are its cells, between bars
//   goal max        the goal argument
//   only as typed   the table means something else once rows and columns are swapped
//   = max Profit…   the reading, as `summaryOf` or `figureLines` writes it
//   @ id | fix…     one line for each finding: its id, then the labels of its fixes
//   ? words         a warning has these words; a case without such a line must get none
//   ! words         the table is refused with these words
//   > Use Profit    with `=`, the reading is the one that this fix leads to
const fs = require("node:fs");
const path = require("node:path");
const { grid } = require("./tables");

const DIRECTIVE = /^(goal|only|[=@?!>]) /;

function parseCase(block) {
  const [name, ...lines] = block.trimEnd().split("\n");
  const after = (sign) =>
    lines.filter((line) => line.startsWith(`${sign} `)).map((line) => line.slice(sign.length + 1));
  return {
    name,
    table: grid(lines.filter((line) => !DIRECTIVE.test(line)).join("\n")),
    goal: after("goal")[0],
    readings: after("="),
    findings: after("@")
      .map((line) => line.split(" | "))
      .map(([id, ...fixes]) => ({ id, fixes })),
    warns: after("?"),
    refuses: after("!"),
    isOneWay: after("only").length > 0,
    fix: after(">")[0],
  };
}

function writtenCases(file) {
  const text = fs.readFileSync(path.resolve(__dirname, "../cases", `${file}.txt`), "utf8");
  return text.split(/^# /m).slice(1).map(parseCase);
}

module.exports = { writtenCases };
