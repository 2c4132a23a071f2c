import type { Interval } from "../../solver/model/interval";
import { limitRows } from "../../reduce/limits";
import type { Linear, Objective, Plan, SignCase } from "../../solver/model/model";
import { unlessCancelled } from "../../solver/rounding";
import type { Statement } from "../../statement/statement";

export type Point = readonly [number, number];

/** Convex, in order. An equality can leave just a segment or a point. */
export type Polygon = readonly Point[];

export type Box = readonly [Interval, Interval];

/** The side of a line to keep: where it is at most 0, exactly 0 or at least 0. */
type Side = -1 | 0 | 1;
type HalfPlane = readonly [line: Linear, side: Side];

const SIDES = { "<=": -1, "=": 0, ">=": 1 } as const;
const ON_THE_LINE = 1e-9;
const FAR = 1e5;

function valueAt({ coefficients: [a, b], constant }: Linear, [x, y]: Point): number {
  const value = a * x + b * y + constant;
  const size = Math.abs(a * x) + Math.abs(b * y) + Math.abs(constant);
  return unlessCancelled(value, size, ON_THE_LINE);
}

function cut(polygon: Polygon, [line, side]: HalfPlane): Polygon {
  return polygon.flatMap((point, index) => {
    const next = polygon[(index + 1) % polygon.length];
    const [here, there] = [valueAt(line, point), valueAt(line, next)];
    const kept: Point[] = here === 0 || Math.sign(here) === side ? [point] : [];
    if (Math.sign(here) * Math.sign(there) < 0) {
      const along = (axis: 0 | 1): number =>
        point[axis] + (here / (here - there)) * (next[axis] - point[axis]);
      kept.push([along(0), along(1)]);
    }
    return kept;
  });
}

function constraintPlanes(statement: Statement): HalfPlane[] {
  return limitRows(statement).map(({ indices, values, relation, limit }) => {
    const coefficients = [0, 1].map((axis) => values[indices.indexOf(axis)] ?? 0);
    return [{ coefficients, constant: -limit }, SIDES[relation]];
  });
}

function boxOf(side: (axis: 0 | 1) => Interval): Box {
  return [side(0), side(1)];
}

/** The plans within a box that meet every constraint and bound, whole or not. */
export function feasiblePolygon(statement: Statement, box: Box): Polygon {
  const [x, y] = boxOf((axis) => ({
    low: Math.max(box[axis].low, statement.variables[axis].min),
    high: Math.min(box[axis].high, statement.variables[axis].max),
  }));
  const corners: Polygon = [
    [x.low, y.low],
    [x.high, y.low],
    [x.high, y.high],
    [x.low, y.high],
  ];
  return constraintPlanes(statement).reduce(cut, corners);
}

/** A box around the origin, the plan and the region's corners, with room where it has no end. */
export function regionExtent(statement: Statement, plan: Plan): { box: Box; isUnbounded: boolean } {
  const sizes = [0, 1].map((axis) => {
    const { min, max } = statement.variables[axis];
    const marks = constraintPlanes(statement)
      .map(([line]) => line.constant / line.coefficients[axis])
      .concat(min, max)
      .map(Math.abs)
      .filter((mark) => mark > 0 && mark < Infinity)
      .sort((a, b) => a - b);
    return Math.max(Math.abs(plan[axis]), marks[(marks.length - 1) >> 1] ?? 1);
  });
  const far = boxOf((axis) => ({ low: -FAR * sizes[axis], high: FAR * sizes[axis] }));
  const isFar = (point: Point, axis: number): boolean =>
    Math.abs(point[axis]) >= 0.999 * far[axis].high;
  const corners = feasiblePolygon(statement, far);
  const near = corners.filter((point) => !isFar(point, 0) && !isFar(point, 1));

  const box = boxOf((axis) => {
    const values = [0, plan[axis], ...near.map((point) => point[axis])];
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const room = (high - low || sizes[axis]) / 2;
    return {
      low: corners.some((point) => point[axis] < low) ? low - room : low,
      high: corners.some((point) => point[axis] > high) || low === high ? high + room : high,
    };
  });
  return { box, isUnbounded: near.length < corners.length };
}

export function centre(polygon: Polygon): Point {
  const mean = (axis: 0 | 1): number =>
    polygon.reduce((sum, point) => sum + point[axis], 0) / polygon.length;
  return [mean(0), mean(1)];
}

/** The region's part in each case. A part that is only the border of another is left out. */
export function casePieces(
  objective: Objective,
  region: Polygon,
): { case: SignCase; polygon: Polygon }[] {
  if (objective.form === "ends") return [];
  const { numerator: p, denominator: q } = objective;
  const halves = q
    ? ([
        ["1", cut(region, [q.low, 1]), (at: Point) => valueAt(q.low, at) > 0],
        ["2", cut(region, [q.high, -1]), (at: Point) => valueAt(q.high, at) < 0],
      ] as const)
    : ([["1", region, () => true]] as const);

  return halves.flatMap(([family, half, hasSign]) => {
    const belowZero = cut(half, [p.low, -1]);
    const parts = [
      ["i", cut(half, [p.low, 1])],
      ["ii", cut(belowZero, [p.high, 1])],
      ["iii", cut(belowZero, [p.high, -1])],
    ] as const;
    return parts.flatMap(([row, polygon]) => {
      if (polygon.length === 0) return [];
      const at = centre(polygon);
      const found = valueAt(p.low, at) >= 0 ? "i" : valueAt(p.high, at) > 0 ? "ii" : "iii";
      return found === row && hasSign(at) ? [{ case: `${family}(${row})` as const, polygon }] : [];
    });
  });
}

/** The region's sides that lie on a constraint, with the constraint's name. */
export function namedEdges(
  statement: Statement,
  region: Polygon,
): { name: string; ends: Polygon }[] {
  return constraintPlanes(statement).flatMap((plane, index) => {
    const ends = region.filter((point) => valueAt(plane[0], point) === 0);
    const isLine = plane[0].coefficients.some((value) => value !== 0);
    return isLine && ends.length >= 2 ? [{ name: statement.limits[index].name, ends }] : [];
  });
}

/** The region's sides, without those where only the chart's box cuts it off. */
export function realEdges(statement: Statement, region: Polygon, box: Box): Polygon[] {
  const named = namedEdges(statement, region);
  const isCutOff = (edge: Polygon): boolean =>
    !named.some(({ ends }) => edge.every((point) => ends.includes(point))) &&
    statement.variables.some(({ min, max }, axis) =>
      [box[axis].low, box[axis].high].some(
        (side) => side > min && side < max && edge.every((point) => point[axis] === side),
      ),
    );
  return region
    .map((point, index) => [point, region[(index + 1) % region.length]])
    .filter((edge) => !isCutOff(edge));
}

/** The feasible plans of two whole variables; null if they are not both whole, or too many. */
export function wholePlans(statement: Statement, box: Box, most: number): Point[] | null {
  if (statement.variables.some(({ type }) => type === "continuous")) return null;
  const [x, y] = boxOf((axis) => ({
    low: Math.ceil(Math.max(box[axis].low, statement.variables[axis].min)),
    high: Math.floor(Math.min(box[axis].high, statement.variables[axis].max)),
  }));
  const [across, down] = [x.high - x.low + 1, y.high - y.low + 1];
  if (across * down > most) return null;
  const planes = constraintPlanes(statement);
  return Array.from({ length: across * down }, (_, index): Point => [
    x.low + (index % across),
    y.low + Math.floor(index / across),
  ]).filter((point) => planes.every((plane) => cut([point], plane).length > 0));
}
