// A reference for small models that shares no code or method with the solver. It tries every whole
// point, and for each samples every line on which all but one of the other variables are pinned.

const SIDES = { "<=": [1], ">=": [-1], "=": [1, -1] };
const SAMPLES = 24;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

// These run by the million, so they are plain loops.
function dot(a, x) {
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += a[j] * x[j];
  return sum;
}

function sizeOfTerms(a, x) {
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += Math.abs(a[j] * x[j]);
  return sum;
}

function totalOf({ coefficients, constant }, x) {
  const total = dot(coefficients, x) + constant;
  const size = sizeOfTerms(coefficients, x) + Math.abs(constant);
  return Math.abs(total) <= 1e-11 * size ? 0 : total;
}

/** [low, high], or null where the denominator can be 0. */
function ratioAt({ objective }, x) {
  if (objective.form === "ends") {
    const ends = [objective.low, objective.high].map(
      (end) => totalOf(end.numerator, x) / totalOf(end.denominator, x),
    );
    return ends.every(Number.isFinite) ? ends : null;
  }
  const { numerator, denominator } = objective;
  const qLow = denominator ? totalOf(denominator.low, x) : 1;
  const qHigh = denominator ? totalOf(denominator.high, x) : 1;
  if (qLow * qHigh <= 0) return null;
  const pLow = totalOf(numerator.low, x);
  const pHigh = totalOf(numerator.high, x);
  return [
    Math.min(pLow / qLow, pLow / qHigh, pHigh / qLow, pHigh / qHigh),
    Math.max(pLow / qLow, pLow / qHigh, pHigh / qLow, pHigh / qHigh),
  ];
}

/** The score, turned so that higher is better. */
function meritOf({ goal }, [low, high], caution) {
  return goal === "max"
    ? caution * low + (1 - caution) * high
    : -(caution * high + (1 - caution) * low);
}

/** Every constraint and bound as `a · x <= b`. Missing bounds are put at `reach`. */
function halfSpaces({ variables, constraints }, reach) {
  const unit = (j, sign) => variables.map((_, k) => (k === j ? sign : 0));
  return [
    ...variables.flatMap(({ min, max }, j) => [
      { a: unit(j, -1), b: Math.min(-min, reach) },
      { a: unit(j, 1), b: Math.min(max, reach) },
    ]),
    ...constraints.flatMap(({ indices, values, relation, limit }) =>
      SIDES[relation].map((sign) => ({
        a: variables.map((_, j) => sign * (values[indices.indexOf(j)] ?? 0)),
        b: sign * limit,
      })),
    ),
  ];
}

function isFeasible(model, x, spaces = halfSpaces(model, Infinity)) {
  const isWhole = model.variables.every(
    ({ type }, j) => type === "continuous" || Number.isInteger(x[j]),
  );
  const holds = ({ a, b }) => dot(a, x) - b <= 1e-9 * sizeOfTerms(a, x);
  return isWhole && spaces.every(holds);
}

function determinant(matrix) {
  if (matrix.length === 0) return 1;
  if (matrix.length === 2) return matrix[0][0] * matrix[1][1] - matrix[0][1] * matrix[1][0];
  const minor = (j) => matrix.slice(1).map((row) => row.filter((_, k) => k !== j));
  return matrix[0].reduce(
    (sum, value, j) => (value ? sum + (-1) ** j * value * determinant(minor(j)) : sum),
    0,
  );
}

/** The point on all the planes, by Cramer's rule, which is exact for small whole coefficients. */
function intersection(planes) {
  const scale = determinant(planes.map(({ a }) => a));
  if (Math.abs(scale) < 1e-12) return null;
  return planes.map((_, j) => determinant(planes.map(({ a, b }) => a.with(j, b))) / scale + 0);
}

function* subsets(items, size, start = 0) {
  if (size === 0) return yield [];
  for (let i = start; i <= items.length - size; i++) {
    for (const rest of subsets(items, size - 1, i + 1)) yield [items[i], ...rest];
  }
}

/** For each whole variable, every value that it can take; null for the others. */
function* wholePoints([variable, ...rest], reach) {
  if (!variable) return yield [];
  for (const tail of wholePoints(rest, reach)) {
    if (variable.type === "continuous") yield [null, ...tail];
    else
      for (
        let v = Math.ceil(Math.max(variable.min, -reach));
        v <= Math.min(variable.max, reach);
        v++
      )
        yield [v + 0, ...tail];
  }
}

/** The feasible corners, in groups that share their whole values. Sign changes count as faces. */
function cornerGroups(model, reach = 1e6) {
  const { objective } = model;
  const kinks =
    objective.form === "ends" ? [] : [objective.numerator.low, objective.numerator.high];
  const spaces = halfSpaces(model, reach);
  const planes = [
    ...spaces,
    ...kinks.map(({ coefficients, constant }) => ({ a: coefficients, b: -constant })),
  ];
  return [...wholePoints(model.variables, reach)].map((whole) => {
    const free = [...whole.keys()].filter((j) => whole[j] === null);
    const reduced = planes
      .map(({ a, b }) => ({ a: free.map((j) => a[j]), b: b - dot(a, whole) }))
      .filter(({ a }) => a.some((value) => value !== 0));
    const corners = new Map();
    for (const chosen of subsets(reduced, free.length)) {
      const point = intersection(chosen);
      const x = point && whole.map((value, j) => value ?? point[free.indexOf(j)]);
      if (x && isFeasible(model, x, spaces))
        corners.set(x.map((value) => value.toPrecision(11)).join(), x);
    }
    return [...corners.values()];
  });
}

function between(a, b, share) {
  return a.map((value, j) => value + share * (b[j] - value));
}

function bestBetween(merit, a, b) {
  const x = new Float64Array(a.length);
  const at = (share) => {
    for (let j = 0; j < x.length; j++) x[j] = a[j] + share * (b[j] - a[j]);
    return merit(x);
  };
  const samples = Array.from({ length: SAMPLES + 1 }, (_, k) => at(k / SAMPLES));
  const top = samples.indexOf(Math.max(...samples));
  let [left, right] = [Math.max(top - 1, 0) / SAMPLES, Math.min(top + 1, SAMPLES) / SAMPLES];
  for (let step = 0; step < 30; step++) {
    const [inner, outer] = [right - GOLDEN * (right - left), left + GOLDEN * (right - left)];
    if (at(inner) > at(outer)) right = outer;
    else left = inner;
  }
  return Math.max(samples[top], at((left + right) / 2));
}

/** The highest merit of any plan within `reach`. Null where there is no plan. */
function bestMerit(model, caution, reach) {
  const merit = (x) => {
    const ratio = ratioAt(model, x);
    return ratio ? meritOf(model, ratio, caution) : -Infinity;
  };
  let best = null;
  for (const corners of cornerGroups(model, reach)) {
    for (const corner of corners) best = Math.max(best ?? -Infinity, merit(corner));
    for (const [a, b] of subsets(corners, 2)) best = Math.max(best, bestBetween(merit, a, b));
  }
  return best;
}

/** Feasible plans spread over the region: its corners, and points between them. */
function samplePlans(model) {
  return cornerGroups(model).flatMap((corners) => [
    ...corners,
    ...[...subsets(corners, 2)].flatMap(([a, b]) =>
      [0.125, 0.5, 0.875].map((share) => between(a, b, share)),
    ),
  ]);
}

module.exports = { bestMerit, cornerGroups, isFeasible, meritOf, ratioAt, samplePlans, totalOf };
