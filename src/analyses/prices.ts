/** What holds a plan back and what more of it would be worth: LIMITS, and the items at a bound. */
import { limits, type Limit } from "../solver/analyses/limits";
import type { Resources } from "../solver/feasible/lp-session";
import type { Constraint, Model, Plan, Relation } from "../solver/model/model";
import type { Cells } from "../grid/cells";
import { isRatio, strictLimit } from "../reduce/limit-rows";
import { restoreLimit, type LimitUsage } from "../reduce/limit-usage";
import type { Reduced } from "../reduce/reduce";
import { readCaution } from "./arguments";
import { withTable, type Context } from "./context";
import type { JobArguments } from "./job";

export interface LimitLine extends LimitUsage {
  readonly name: string;
  readonly kind: "total" | "average" | "ratio";
  readonly relation: Relation;
  /** Of an uncertain limit, the strictest end. */
  readonly limit: number;
}

/** An item that is held at its Max, or at a Min other than 0. */
export interface BoundLine {
  readonly variable: number;
  readonly name: string;
  readonly bound: "min" | "max";
  readonly limit: number;
  readonly price: Limit["price"];
}

export interface Prices {
  /** One for each of the statement's limits. */
  readonly limits: readonly LimitLine[];
  readonly bounds: readonly BoundLine[];
}

type Held = Omit<BoundLine, "price">;

/** A solve may have used up the time limit, and its plan still deserves its prices. */
const PRICING_GRACE_MS = 2000;

/** An item whose Min is its Max is listed under Max, as only that one can rise. */
function heldItems({ variables }: Model, plan: Plan): Held[] {
  return variables.flatMap(({ name, min, max, type }, variable): Held[] => {
    if (type === "binary") return [];
    const [least, most] = type === "integer" ? [Math.ceil(min), Math.floor(max)] : [min, max];
    if (plan[variable] >= most) return [{ variable, name, bound: "max", limit: max }];
    return min !== 0 && plan[variable] <= least
      ? [{ variable, name, bound: "min", limit: min }]
      : [];
  });
}

/** The same model with these bounds as rows, after its own, so that they are priced like limits. */
function withBoundsAsRows(model: Model, held: readonly Held[]): Model {
  const variables = [...model.variables];
  const rows = held.map(({ variable, name, bound, limit }): Constraint => {
    if (bound === "max") variables[variable] = { ...variables[variable], max: Infinity };
    const relation = bound === "max" ? "<=" : ">=";
    return { name, indices: [variable], values: [1], relation, limit };
  });
  return { ...model, variables, constraints: [...model.constraints, ...rows] };
}

function pricesAt(
  { statement, model }: Reduced,
  plan: Plan,
  caution: number,
  resources: Resources,
  held: readonly Held[],
): Prices {
  const deadline = Math.max(resources.deadline, performance.now() + PRICING_GRACE_MS);
  const rows = limits(withBoundsAsRows(model, held), plan, caution, { ...resources, deadline });
  return {
    limits: statement.limits.map((limit, index) => ({
      name: limit.name,
      kind: limit.average ? "average" : isRatio(limit) ? "ratio" : "total",
      relation: limit.relation,
      limit: strictLimit(limit),
      ...restoreLimit(statement, limit, plan, rows[index]),
    })),
    bounds: held.map((item, k) => ({ ...item, price: rows[statement.limits.length + k].price })),
  };
}

export function pricesOf(
  [grid, goal, cautionCell]: JobArguments["limits"],
  context: Context,
): Prices {
  const caution = readCaution(cautionCell);
  return withTable(grid, goal, context, (table) => {
    const { plan } = context.solve(table.model, caution);
    return pricesAt(table, plan, caution, context.resources, heldItems(table.model, plan));
  });
}

export function limitsCells(
  [grid, goal, cautionCell]: JobArguments["limits"],
  context: Context,
): Cells {
  const caution = readCaution(cautionCell);
  return withTable(grid, goal, context, (table) => {
    const { plan } = context.solve(table.model, caution);
    const lines = pricesAt(table, plan, caution, context.resources, []).limits;
    return [
      ["Constraint", "Used", "Relation", "Limit", "Slack", "Shadow price"],
      ...lines.map(({ name, used, relation, limit, slack, price }) => [
        name,
        used ?? "",
        relation,
        limit,
        slack ?? "",
        price,
      ]),
    ];
  });
}
