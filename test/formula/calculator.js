// A small spreadsheet that shares nothing with the tracer, not even the parser.
const TOKEN =
  /\s*("(?:[^"]|"")*"|(?:(?:'[^']+'|\w+)!)?\$?[A-Z]+\$?\d+(?::\$?[A-Z]+\$?\d+)?(?![\w(])|[\d.]+(?:E[+-]?\d+)?|[A-Za-z_]\w*|<>|<=|>=|\S)/gy;
const LEVELS = [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"], ["^"]];

const number = (value) => Number(value ?? 0);
const isSame = (a, b) =>
  typeof a === "string" || typeof b === "string" ? a === b : number(a) === number(b);
const OPERATORS = {
  "=": isSame,
  "<>": (a, b) => !isSame(a, b),
  "<": (a, b) => number(a) < number(b),
  ">": (a, b) => number(a) > number(b),
  "<=": (a, b) => number(a) <= number(b),
  ">=": (a, b) => number(a) >= number(b),
  "&": (a, b) => `${a ?? ""}${b ?? ""}`,
  "+": (a, b) => number(a) + number(b),
  "-": (a, b) => number(a) - number(b),
  "*": (a, b) => number(a) * number(b),
  "/": (a, b) => number(a) / number(b),
  "^": (a, b) => number(a) ** number(b),
};

// Every value is a matrix; one that comes from cells also has their `area`.
const one = (matrix) => matrix[0][0];
const numbers = (...args) => args.flat(2).filter((value) => typeof value === "number");
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const each = (apply, ...args) =>
  Array.from({ length: Math.max(...args.map((m) => m.length)) }, (_, i) =>
    Array.from({ length: Math.max(...args.map((m) => m[0].length)) }, (_, j) =>
      apply(...args.map((m) => (m[i] ?? m[0])[m[0].length > 1 ? j : 0])),
    ),
  );
const meets = (value, criterion) => {
  const [, sign, rest] = /^([<>=]*)(.*)$/.exec(criterion);
  const isNumber = !Number.isNaN(Number(rest));
  if (isNumber && typeof value !== "number") return sign === "<>";
  return OPERATORS[sign || "="](value, isNumber ? Number(rest) : rest);
};
const matching = (cells, ...tests) =>
  cells
    .flat()
    .filter((_, at) =>
      tests.every((test, k) => k % 2 || meets(test.flat()[at], one(tests[k + 1]))),
    );
const transposed = (matrix) => matrix[0].map((_, j) => matrix.map((row) => row[j]));

const FUNCTIONS = {
  SUM: (...args) => total(numbers(...args)),
  AVERAGE: (...args) => total(numbers(...args)) / numbers(...args).length,
  COUNT: (...args) => numbers(...args).length,
  MIN: (...args) => Math.min(...numbers(...args)),
  MAX: (...args) => Math.max(...numbers(...args)),
  N: (value) => total(numbers(value)),
  ROWS: (range) => range.length,
  ROUND: (value, digits) => Number(number(one(value)).toFixed(one(digits))),
  AND: (...args) => args.flat(2).every(Boolean),
  ISBLANK: (value) => one(value) === null,
  SUBSTITUTE: (text, from, to) => String(one(text)).replaceAll(one(from), one(to)),
  SUMPRODUCT: (...args) =>
    total(
      each(
        (...row) => row.reduce((all, v) => all * (typeof v === "number" ? v : 0), 1),
        ...args,
      ).flat(),
    ),
  NPV: (rate, ...flows) =>
    total(numbers(...flows).map((flow, i) => flow / (1 + one(rate)) ** (i + 1))),
  TRANSPOSE: transposed,
  MMULT: (a, b) =>
    a.map((row) => transposed(b).map((column) => total(row.map((v, k) => v * column[k])))),
  IF: (...args) => each((test, yes, no) => (test ? yes : no), ...args),
  IFERROR: (value, otherwise) =>
    typeof one(value) !== "number" || Number.isFinite(one(value)) ? value : otherwise,
  ABS: (value) => Math.abs(one(value)),
  CHOOSE: (index, ...args) => args[one(index) - 1],
  INT: (value) => Math.floor(one(value)),
  COUNTIF: (range, criterion) => matching(range, range, criterion).length,
  SUMIF: (range, criterion, cells) => total(numbers(matching(cells, range, criterion))),
  SUMIFS: (...args) => total(numbers(matching(...args))),
  MATCH: (key, list) => list.flat().indexOf(one(key)) + 1 || NaN,
  VLOOKUP: (key, table, column) => [[table.find((row) => row[0] === one(key))[one(column) - 1]]],
  INDEX: (range, i, j) => [[j ? range[one(i) - 1][one(j) - 1] : range.flat()[one(i) - 1]]],
};

function cornerOf(address) {
  const [, letters, digits] = /([A-Z]+)\$?(\d+)/.exec(address);
  return [
    Number(digits) - 1,
    [...letters].reduce((all, letter) => all * 26 + letter.charCodeAt(0) - 64, 0) - 1,
  ];
}

/** `sheets` maps each name to its rows, in which text that starts with = is a formula. */
function calculate(sheets) {
  const known = new Map();
  function valueAt(sheet, row, column) {
    const entry = sheets[sheet][row]?.[column] ?? null;
    if (typeof entry !== "string" || !/^=./.test(entry)) return entry;
    const key = `${sheet} ${row} ${column}`;
    if (!known.has(key)) known.set(key, one(evaluate(entry.slice(1), sheet)) ?? 0);
    return known.get(key);
  }
  function cellsAt(area) {
    const [sheet, top, left, rows, columns] = area;
    const row = (i) => Array.from({ length: columns }, (_, j) => valueAt(sheet, top + i, left + j));
    return Object.assign(
      Array.from({ length: rows }, (_, i) => row(i)),
      { area },
    );
  }
  function reference(text, home) {
    const [cells, sheet = home] = text.replaceAll("'", "").split("!").reverse();
    const [[top, left], [bottom, right] = [top, left]] = cells.split(":").map(cornerOf);
    return cellsAt([sheet, top, left, bottom - top + 1, right - left + 1]);
  }
  function evaluate(formula, home) {
    const tokens = [...formula.matchAll(TOKEN)].map(([, token]) => token);
    const functions = {
      ...FUNCTIONS,
      INDIRECT: (text) => reference(one(text), home),
      OFFSET: ({ area: [sheet, top, left, ...size] }, down, across, ...more) =>
        cellsAt([
          sheet,
          top + one(down),
          left + one(across),
          ...(more.length ? more.map(one) : size),
        ]),
    };
    function primary() {
      const token = tokens.shift();
      if (token === "-") return each((value) => -number(value), primary());
      if (token === "(") return [level(0), tokens.shift()][0];
      if (token[0] === '"') return [[token.slice(1, -1).replaceAll('""', '"')]];
      if (/^[\d.]/.test(token))
        return [[tokens[0] === "%" ? (tokens.shift(), token / 100) : Number(token)]];
      if (/^(TRUE|FALSE)$/.test(token)) return [[token === "TRUE"]];
      if (tokens[0] !== "(") return reference(token, home);
      const args = [];
      while (tokens.shift() !== ")") args.push(level(0));
      const result = functions[token](...args);
      return Array.isArray(result) ? result : [[result]];
    }
    function level(depth) {
      if (depth === LEVELS.length) return primary();
      let left = level(depth + 1);
      while (LEVELS[depth].includes(tokens[0]))
        left = each(OPERATORS[tokens.shift()], left, level(depth + 1));
      return left;
    }
    return level(0);
  }
  const shown = (value) =>
    typeof value === "number" && !Number.isFinite(value) ? { code: "#DIV/0!" } : value;
  return Object.fromEntries(
    Object.entries(sheets).map(([name, rows]) => [
      name,
      rows.map((row, i) => row.map((_, j) => shown(valueAt(name, i, j)))),
    ]),
  );
}

module.exports = { calculate };
