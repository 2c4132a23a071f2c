const fs = require("node:fs");
const path = require("node:path");
const { marked } = require("marked");
const { run } = require("../solver/harness");

const ARGUMENT = /\{[^}]*\}|"[^"]*"|[^,\s]+/g;

function tokensOf(file) {
  const text = fs.readFileSync(path.join(__dirname, "../..", file), "utf8");
  return marked.lexer(text).filter(({ type }) => type !== "space");
}

function cellsOf({ header, rows }) {
  const cellOf = ({ text }) =>
    text === "" || Number.isNaN(Number(text)) ? text.replaceAll("`", "") : Number(text);
  return [header, ...rows]
    .map((row) => row.map(cellOf))
    .filter((row) => row.some((cell) => cell !== ""));
}

const literalOf = (text) =>
  JSON.parse(text.replace("{", "[[").replace("}", "]]").replaceAll(";", "],["));

/** Each formula with its result after or beside it, and with its ranges taken from the tables that name them. */
function examplesIn(file) {
  const tokens = tokensOf(file);
  const ranges = {};
  const exampleOf = (text, shown) => {
    const [formula, name, list] = /^=IVLFP\.(\w+)\((.*)\)$/.exec(text);
    const args = list.match(ARGUMENT).map((each) => ranges[each] ?? literalOf(each));
    return { formula, name: name.toLowerCase(), args, shown };
  };
  return tokens.flatMap((token, k) => {
    const range = token.type === "paragraph" && /in `([A-Z]\d+:[A-Z]\d+)`:$/.exec(token.text);
    if (range) ranges[range[1]] = cellsOf(tokens[k + 1]);
    if (token.header?.[0].text === "Formula")
      return cellsOf(token)
        .slice(1)
        .map(([text, result]) => exampleOf(text, literalOf(result)));
    return token.lang === "excel" ? exampleOf(token.text, cellsOf(tokens[k + 1])) : [];
  });
}

const MANUAL = examplesIn("docs/functions.md");

test("the manual has an example for each function", () => {
  expect(MANUAL.map(({ name }) => name).sort()).toEqual(Object.keys(require("../..")).sort());
});

test.each([...MANUAL, ...["README.md", "docs/start.md"].flatMap(examplesIn)])(
  "$formula",
  ({ name, args, shown }) => {
    const isArithmetic = ["add", "sub", "mul", "div", "compare"].includes(name);
    const cells = run(
      name,
      ...args.map((arg) => (isArithmetic && !Array.isArray(arg) ? [[arg]] : arg)),
    );
    const rounded = (cell) => (typeof cell === "number" ? Number(cell.toPrecision(4)) : cell);
    expect(cells.map((row) => row.map(rounded))).toEqual(shown);
  },
);
