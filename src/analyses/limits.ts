/** What holds a plan back and what more of it would be worth: LIMITS, and the items at a bound. */
import { restoreLimit, type LimitUsage } from "../reduce/limit-usage";
import { isRatio, strictLimit } from "../reduce/limits";
import { reduce } from "../reduce/reduce";
import { limits as priceRows, type Limit } from "../solver/analyses/limits";
import type { Plan, Relation } from "../solver/model/model";
import type { StatedLimit, Statement } from "../statement/statement";
import { analysis } from "./analysis";
import { readCaution } from "./arguments";
import { withModel } from "./with-model";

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

export interface Limits {
  /** One for each of the statement's limits. */
  readonly limits: readonly LimitLine[];
  readonly bounds: readonly BoundLine[];
}

type Held = Omit<BoundLine, "price">;

/** A solve may have used up the time limit, and its plan still deserves its prices. */
const PRICING_GRACE_MS = 2000;

/** An item whose Min is its Max is listed under Max, as only that one can rise. */
function heldItems({ variables }: Statement, plan: Plan): Held[] {
  return variables.flatMap(({ name, min, max, type }, variable): Held[] => {
    if (type === "binary") return [];
    const [least, most] = type === "integer" ? [Math.ceil(min), Math.floor(max)] : [min, max];
    if (plan[variable] >= most) return [{ variable, name, bound: "max", limit: max }];
    return min !== 0 && plan[variable] <= least
      ? [{ variable, name, bound: "min", limit: min }]
      : [];
  });
}

/** The same statement with these bounds as limits, after its own, so that they are priced too. */
function withBoundsAsLimits(statement: Statement, held: readonly Held[]): Statement {
  const variables = [...statement.variables];
  const added = held.map(({ variable, name, bound, limit }): StatedLimit => {
    if (bound === "max") variables[variable] = { ...variables[variable], max: Infinity };
    const one = [1];
    return {
      name,
      subject: { indices: [variable], low: one, high: one, fixed: { low: 0, high: 0 } },
      average: false,
      relation: bound === "max" ? "<=" : ">=",
      limit: { low: limit, high: limit },
    };
  });
  return { ...statement, variables, limits: [...statement.limits, ...added] };
}

export const limits = analysis({
  parameters: ["model", "goal", "caution"],
  help: "How much of each limit is used, and its price",
  isOneSolve: true,
  run(args, context): Limits {
    const caution = readCaution(args.caution);
    return withModel(args, context, (reduced, { statement }) => {
      const plan = reduced.itemsOf(context.solve(reduced.model, caution).plan);
      const held = context.isForCells ? [] : heldItems(statement, plan);
      const priced = held.length > 0 ? reduce(withBoundsAsLimits(statement, held)) : reduced;
      const deadline = Math.max(context.resources.deadline, performance.now() + PRICING_GRACE_MS);
      const resources = { ...context.resources, deadline };
      const rows = priceRows(priced.model, priced.lift(plan), caution, resources);
      return {
        limits: statement.limits.map((limit, index) => ({
          name: limit.name,
          kind: limit.average ? "average" : isRatio(limit) ? "ratio" : "total",
          relation: limit.relation,
          limit: strictLimit(limit),
          ...restoreLimit(statement, limit, plan, rows[index]),
        })),
        bounds: held.map((item, k) => ({
          ...item,
          price: rows[statement.limits.length + k].price,
        })),
      };
    });
  },
  toCells: (found) => [
    ["Constraint", "Used", "Relation", "Limit", "Slack", "Shadow price"],
    ...found.limits.map(({ name, used, relation, limit, slack, price }) => {
      return [name, used ?? "", relation, limit, slack ?? "", price];
    }),
  ],
});
