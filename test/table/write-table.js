// Draws a model, and writes it out in a random mix of the accepted forms.
const { transpose } = require("./tables");

const NAMES = [
  "Chairs",
  "Tables",
  "x1",
  "Fixed income",
  "Stühle",
  "桌子",
  "Plan B",
  "=1+1",
  "Max's special",
];
const RESOURCES = ["Material", "Mix", "Labour (h)", "Low fat", "Budget", "c1"];
const ENDS = [
  ["# low", "# high"],
  ["Min #", "Max #"],
  ["#_lo", "#_hi"],
  ["# (lower)", "# (upper)"],
  ["# from", "# to"],
];
const RELATIONS = {
  "<=": ["<=", "≤", "=<", "<", "at most"],
  ">=": [">=", "≥", "=>", ">", "At least"],
  "=": ["=", "==", "equals"],
};

/** Helpers over a source of whole numbers, `integer(min, max)`. */
function choices(integer) {
  const pick = (list) => list[integer(0, list.length - 1)];
  const shuffle = (list) =>
    list
      .map((item) => [integer(0, 999), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  return { integer, pick, shuffle, flip: () => integer(0, 1) === 1 };
}

function drawModel({ integer, pick, shuffle, flip }) {
  const names = shuffle(NAMES).slice(0, integer(1, 4));
  const figure = () => integer(-40, 80) / 4 || 1;
  const quantity = (name) => {
    const lows = [...names, "Fixed"].map(figure);
    const highs = lows.map((low) => low + integer(0, 12) / 2);
    const [low, high] = [lows, highs].map((all) => ({
      coefficients: all.slice(0, -1),
      constant: all.at(-1),
    }));
    return { name, low, high };
  };
  const constraints = shuffle(RESOURCES)
    .slice(0, integer(1, 3))
    .map((name, i) => {
      const indices = names.map((_, j) => j).filter(() => i === 0 || flip());
      return {
        name,
        indices,
        values: indices.map(figure),
        relation: pick(["<=", ">=", "="]),
        limit: pick([0, figure(), figure()]),
      };
    });
  const [hasBounds, hasTypes] = [flip(), flip()];
  const variables = names.map((name) => ({
    name,
    min: hasBounds ? pick([0, 0, 1.5]) : 0,
    max: hasBounds ? pick([Infinity, 0, 20]) : Infinity,
    type: hasTypes ? pick(["continuous", "integer"]) : "continuous",
  }));
  const objective = {
    form: "intervals",
    numerator: quantity("Profit"),
    denominator: flip() ? quantity("Cost") : null,
  };
  return { goal: pick(["max", "min"]), variables, constraints, objective };
}

function writeNumber({ pick }, value) {
  const text = String(value);
  return pick([
    value,
    value,
    value,
    text,
    ` ${text} `,
    text.replace("-", "−"),
    `${text.replace(".", ",")} €`,
    `$${text}`,
    `${value * 4}/4`,
    `${value * 100}%`,
  ]);
}

function writeInterval(random, low, high) {
  if (low === high) return writeNumber(random, low);
  return random.pick([
    `[${low}, ${high}]`,
    `[${low}; ${high}]`.replaceAll(".", ","),
    `${low}..${high}`,
    `${low} to ${high}`,
    `${low}–${high}`,
    `${(low + high) / 2} ± ${(high - low) / 2}`,
  ]);
}

/** A column has a header, or a `group` above an end, then `cells` for the variables and the constants. */
function quantityColumns(random, { name, low, high }, isTwoRow) {
  const [lows, highs] = [low, high].map(({ coefficients, constant }) => [
    ...coefficients,
    constant,
  ]);
  if (!isTwoRow && random.flip())
    return [
      { header: name, cells: lows.map((value, j) => writeInterval(random, value, highs[j])) },
    ];
  const words = isTwoRow
    ? random.pick([
        ["Low", "High"],
        ["Min", "Max"],
      ])
    : random.pick(ENDS);
  const ends = [lows, highs].map((values, end) => ({
    header: words[end].replace("#", name),
    cells: values.map((value) => writeNumber(random, value)),
  }));
  const [first, second] = random.shuffle(ends);
  return isTwoRow
    ? [
        { ...first, group: name },
        { ...second, group: null },
      ]
    : [first, second];
}

function constraintColumn(random, { name, indices, values, relation, limit }, count, isOneCell) {
  const slack = relation === "=" ? 0 : relation === "<=" ? -1 : 1;
  const loosened = (value, by) => {
    const other = value + by * random.pick([0, 0, 0, 2]);
    return writeInterval(random, Math.min(value, other), Math.max(value, other));
  };
  const cells = Array.from({ length: count }, (_, j) =>
    indices.includes(j) ? loosened(values[indices.indexOf(j)], slack) : random.pick([null, 0]),
  );
  const [sign, bound] = [random.pick(RELATIONS[relation]), loosened(limit, -slack)];
  return { header: name, cells, relation: isOneCell ? `${sign} ${bound}` : sign, limit: bound };
}

function variableColumns({ pick, flip }, variables, empty) {
  // Where empty cells arrive as 0, only words say what a Max of 0 means.
  const max = (value) =>
    value === 20 ? 20 : value === 0 ? "off" : pick(["none", empty === 0 ? "None" : null]);
  const columns = [
    [(each) => each.min !== 0, pick(["Min", "Lower bound"]), (each) => each.min || null],
    [(each) => each.max < Infinity, pick(["Max", "Upper bound"]), (each) => max(each.max)],
    [
      (each) => each.type === "integer",
      "Type",
      ({ type }) => (type === "integer" || flip() ? type : null),
    ],
    [() => false, pick(["Notes", "Supplier"]), () => pick(["oak", "ask first"])],
  ];
  return columns
    .filter(([isNeeded]) => variables.some(isNeeded) || flip())
    .map(([, header, cell]) => ({ header, cells: variables.map(cell) }));
}

/** Puts each extra item at a random place, and keeps the order of the others. */
function scatter({ integer }, items, extras, from = 0) {
  const all = [...items];
  for (const extra of extras) all.splice(integer(from, all.length), 0, extra);
  return all;
}

function writeTable(random, { goal, variables, constraints, objective }) {
  const { pick, flip, integer } = random;
  const [empty, isTwoRow, isOneCell, isTitled] = [pick([null, "", 0]), flip(), flip(), flip()];
  const quantities = [objective.numerator, objective.denominator].filter(Boolean);
  const isSwapped = quantities.length === 2 && flip();
  const verb = pick(goal === "max" ? ["Maximize", "MAXIMISE"] : ["Minimize", "minimise"]);
  const statement = isSwapped ? `${verb} Profit / Cost` : verb;

  const ratio = (isSwapped ? quantities.reverse() : quantities).map((each) =>
    quantityColumns(random, each, isTwoRow),
  );
  const others = variableColumns(random, variables, empty).map((column) => [column]);
  const gaps = flip() ? [[{ header: null, cells: [] }]] : [];
  const limited = constraints.map((each) => [
    constraintColumn(random, each, variables.length, isOneCell),
  ]);
  const at = integer(0, ratio.length);
  const columns = scatter(
    random,
    [...ratio.slice(0, at), ...limited, ...ratio.slice(at)],
    [...others, ...gaps],
  ).flat();
  const line = (label, cellOf) => [label, ...columns.map((column) => cellOf(column) ?? null)];

  const corner = isTitled ? pick(["Product", null]) : statement;
  const header = isTwoRow
    ? [
        line(corner, (each) => ("group" in each ? each.group : each.header)),
        line(null, (each) => ("group" in each ? each.header : null)),
      ]
    : [line(corner, (each) => each.header)];
  const relations = line(pick(["Relation", "Sign", null]), (each) => each.relation);
  const limits = isOneCell
    ? [relations]
    : random.shuffle([relations, line(pick(["Limit", "RHS"]), (each) => each.limit)]);
  const fixed = line(pick(["Fixed", "CONSTANT"]), (each) => each.cells[variables.length]);
  const rows = variables.map(({ name }, j) => [line(name, (each) => each.cells[j])]);
  const body = scatter(random, rows, [
    [fixed],
    limits,
    flip() ? [line(null, () => null)] : [],
  ]).flat();

  const table = flip() ? transpose([...header, ...body]) : [...header, ...body];
  const titles = isTitled ? [[statement]] : pick([[], [["Spring plan"]]]);
  const lines = [
    ...Array(integer(0, 1)).fill([]),
    ...titles,
    ...Array(integer(0, 1)).fill([]),
    ...table,
    [],
  ];
  const [left, width] = [integer(0, 2), table[0].length + integer(2, 3)];
  return lines.map((cells) =>
    Array.from({ length: width }, (_, column) => cells[column - left] ?? empty),
  );
}

module.exports = { choices, drawModel, writeTable };
