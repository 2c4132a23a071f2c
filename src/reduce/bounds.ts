/**
 * Gives each switch its row, amount ≤ M × flag, with the least M that the model implies. An item
 * that only the objective holds back gets a bound on trial, and `beyondTrial` is the proof for it.
 */
import { withRegion } from "../solver/feasible/attempts";
import type { Resources } from "../solver/feasible/lp-session";
import { scaleLinear, unscale } from "../solver/feasible/scaling";
import { outcomeOf, Unsolvable, type Requirement } from "../solver/model/diagnosis";
import type { Model } from "../solver/model/model";
import { NeedsMax } from "../solver/model/needs-max";
import { solve } from "../solver/solve";
import { itemAt, tiersOf } from "../statement/rules";
import { modelOf, rowOf, type Draft, type Row, type Step } from "./draft";

/** An implied bound is widened by this share, so that it never binds or takes a limit's price. */
const MARGIN = 1e-5;

/** The most that each item can be, whole numbers aside. Null where there is no plan at all. */
function impliedBounds(model: Model, items: number[], resources: Resources): number[] | null {
  return withRegion(model, resources, (whole) => {
    const region = whole.relaxed();
    const bounds = model.variables.map(({ max }) => max);
    const open = new Set(items);
    /** Pushes some items up together. Any that reaches its Max then needs no LP of its own. */
    const pushUp = (pushed: readonly number[]): number[] | null => {
      const coefficients = bounds.map(() => 0);
      for (const j of pushed) coefficients[j] = pushed.length > 1 ? -1 / bounds[j] : -1;
      const found = region.lowest(scaleLinear({ coefficients, constant: 0 }, region.model));
      if (!found) return null;
      if (found.isRay) return bounds.map(() => Infinity);
      const plan = [...unscale(found.x, region.model)];
      for (const j of open) if (plan[j] >= bounds[j]) open.delete(j);
      return plan;
    };
    for (let before = Infinity; open.size > 1 && open.size < before - 1;) {
      before = open.size;
      pushUp([...open].filter((j) => bounds[j] > 0 && bounds[j] < Infinity));
    }
    for (const j of open) {
      const most = pushUp([j])?.[j];
      if (most === undefined) return null;
      const widened = Number((most * (1 + 2 * MARGIN)).toPrecision(6));
      const isWhole = model.variables[j].type !== "continuous";
      bounds[j] = Math.min(bounds[j], isWhole ? Math.floor(widened) : widened);
    }
    return bounds;
  });
}

/** The largest amount of the item that any figure of the table speaks of. */
function naturalSize({ statement, rows }: Draft, item: number): number {
  const { variables, portions = [], rules = [] } = statement;
  const places = variables.length + portions.length;
  const inLimits = rows.flatMap(({ constraint: { indices, values, limit } }) =>
    indices.flatMap((j, k) =>
      j < places && itemAt(statement, j) === item ? Math.abs(limit / values[k]) : [],
    ),
  );
  const inRules = [...portions, ...rules].flatMap((each) => {
    if (each.kind === "tier" && each.item === item) return each.from;
    return each.kind === "batch" && each.item === item ? each.least : [];
  });
  return Math.ceil(Math.max(variables[item].min, ...inLimits, ...inRules)) || 1;
}

export const withBounds: Step = (draft, { resources, reach }) => {
  const { statement, switches } = draft;
  if (switches.length === 0) return draft;
  const items = [...new Set(switches.map(({ item }) => item))];
  const bounds = resources
    ? impliedBounds(modelOf(draft), items, resources)
    : statement.variables.map(({ max }) => max);
  // The search will find the conflict, and these rows would only blur it.
  if (!bounds) return draft;
  const rows = switches.map(({ amount, flag, item, from, width }): Row => {
    const isTrial = bounds[item] === Infinity && width === Infinity;
    if (isTrial && !reach) throw new NeedsMax(item);
    const most = isTrial ? reach! * naturalSize(draft, item) : bounds[item];
    const size = Math.max(Math.min(width, most - from), 0);
    const row = rowOf([[amount, 1] as const, [flag, -size] as const], "<=", 0);
    if (size === width) return row;
    if (most === statement.variables[item].max)
      return { ...row, origin: { part: "max", index: item } };
    return { ...row, bound: { item, most, isTrial } };
  });
  // With a flag, each of an item's tiers has a switch, and together those hold its Max.
  const capped = [...tiersOf(statement).keys()].filter((item) => {
    const { type, max } = statement.variables[item];
    return draft.flags.has(item) && type === "continuous" && bounds[item] === max;
  });
  return { ...draft, rows: [...draft.rows, ...rows], switches: [], capped: new Set(capped) };
};

/** The requirements of the model that keep an item within a bound that they imply. */
export function reasonsFor(
  draft: Draft,
  { item, most }: NonNullable<Row["bound"]>,
  resources: Resources,
): readonly Requirement[] {
  const isWhole = draft.statement.variables[item].type !== "continuous";
  const beyond = rowOf([[item, 1]], ">=", isWhole ? most + 1 : most || 1);
  const rows = draft.rows.map((row) => (row.bound ? rowOf([], "<=", 0) : row));
  const outcome = outcomeOf(() =>
    solve(modelOf({ ...draft, rows: [...rows, beyond] }), 0, resources),
  );
  return outcome instanceof Unsolvable && outcome.diagnosis.kind === "infeasible"
    ? outcome.diagnosis.conflict
    : draft.statement.limits.map((_, index) => ({ part: "constraint", index }));
}

/** A model that holds every plan which the bounds on trial cut off, or null if there are none. */
export function beyondTrial(draft: Draft): { model: Model; item: number } | null {
  const trials = new Map(
    draft.rows.flatMap(({ bound }) => (bound?.isTrial ? [[bound.item, bound.most]] : [])),
  );
  if (trials.size === 0) return null;
  const beyond = rowOf(
    [...trials].map(([item, most]) => [item, 1 / most]),
    ">=",
    1,
  );
  const rows = [...draft.rows.filter(({ bound }) => !bound?.isTrial), beyond];
  return { model: modelOf({ ...draft, rows }), item: [...trials.keys()][0] };
}
