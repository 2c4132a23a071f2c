/** The paper's example 4.3. */
function furniture({ material = 30, empty = null } = {}) {
  const _ = empty;
  return [
    ["Maximize", "Profit low", "Profit high", "Cost low", "Cost high", "Material", "Mix"],
    ["Chairs", 3, 5, 0.5, 2, 1, -1],
    ["Tables", 1, 4, 1, 2, 3, 2],
    ["Fixed", 7, 11, 4, 6, _, _],
    ["Relation", _, _, _, _, "<=", "<="],
    ["Limit", _, _, _, _, material, 5],
  ];
}

const FURNITURE_SOLVED = [
  ["Profit / Cost low", expect.closeTo(97 / 66, 9)],
  ["Profit / Cost high", expect.closeTo(161 / 19, 9)],
  ["Case", "1(i)"],
  ["Status", "Optimal"],
  ["Chairs", 30],
  ["Tables", 0],
];

/** A market split problem, which branch and bound cannot finish within the time limit. */
function endless(seed = 1) {
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) % 100;
  const shares = Array.from({ length: 7 }, (_, i) => `Share ${i + 1}`);
  const shops = Array.from({ length: 60 }, () => shares.map(random));
  const half = (_, i) => Math.floor(shops.reduce((sum, shop) => sum + shop[i], 0) / 2);
  return [
    ["Maximize", "Profit", "Type", ...shares],
    ...shops.map((shop, j) => [`Shop ${j + 1}`, 1 + random(), "binary", ...shop]),
    ["Relation", null, null, ...shares.map(() => "=")],
    ["Limit", null, null, ...shares.map(half)],
  ];
}

/** Arguments for every function, and the first row that it answers with. */
const CALLS = {
  solve: [[furniture(), "max", 0.5], FURNITURE_SOLVED[0]],
  evaluate: [
    [furniture(), [[0], [0]], "max"],
    ["Profit / Cost low", expect.closeTo(7 / 6, 9), expect.any(Number)],
  ],
  check: [[furniture(), "max"], ["OK"]],
  totals: [
    [furniture(), "max", 0.5],
    ["Plan", "Quantity", "Low", "High"],
  ],
  scale: [
    [furniture(), 2, "max", 0.5],
    ["Low", "High", "Size low", "Size high", "Chairs", "Tables"],
  ],
  convert: [[furniture(), "max", 0.5], expect.arrayContaining(["fL numerator"])],
  frontier: [
    [furniture(), 3, "max"],
    ["Low", "High", "Case", "Chairs", "Tables"],
  ],
  sweep: [
    [furniture(), "Limit", "Material", [[10, 20]], "max", 0.5],
    ["Value", "Low", "High", "Case", "Status", "Chairs", "Tables"],
  ],
  limits: [
    [furniture(), "max", 0.5],
    ["Constraint", "Used", "Relation", "Limit", "Slack", "Shadow price"],
  ],
  drivers: [
    [furniture(), "max", 0.5],
    ["Row", "Quantity", "Low", "High", "Narrows by"],
  ],
  ranges: [
    [furniture(), "max", 0.5],
    ["Row", "Quantity", "Low", "High", "Can fall by", "Can rise by"],
  ],
  alternatives: [
    [furniture(), 2, "max", 0.5],
    ["Low", "High", "Case", "Score", "Chairs", "Tables"],
  ],
  simulate: [
    [furniture(), 3, "max", 0.5],
    ["P5", expect.closeTo(1.9, 1)],
  ],
  explain: [[furniture(), "max", 0.5], [expect.stringMatching(/\w+ \w+.*\.$/)]],
  add: [
    [[[2, 6]], [[1, 2]]],
    [3, 8],
  ],
  sub: [
    [[[2, 6]], [[1, 2]]],
    [0, 5],
  ],
  mul: [
    [[[2, 6]], [[1, 2]]],
    [2, 12],
  ],
  div: [
    [[[2, 6]], [[1, 2]]],
    [1, 6],
  ],
  compare: [[[[2, 6]], [[1, 2]]], [">"]],
};

module.exports = { CALLS, endless, furniture, FURNITURE_SOLVED };
