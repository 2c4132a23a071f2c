/** What holds a plan back and what more of it would be worth: LIMITS, and the items at a bound. */
import { Failure } from "../grid/failure";
import { restoreLimit, type LimitUsage } from "../reduce/limit-usage";
import { isRatio, strictLimit } from "../reduce/limits";
import { isPlain } from "../reduce/reduce";
import { ruleLabel } from "../sentences/limits";
import { hasCorners } from "../solver/corners/corner-model";
import { limits as priceRows, type Limit } from "../solver/analyses/limits";
import type { Plan, Relation } from "../solver/model/model";
import type { Rule, StatedLimit, Statement } from "../statement/statement";
import { analysis } from "./analysis";
import { readCaution } from "./arguments";
import { bestIf, bestOf, withModel, type Trial } from "./with-model";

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

export interface RuleLine extends Omit<LimitLine, "kind"> {
  /** What the score would improve by without this rule. Null where that is not known. */
  readonly gain: number | null;
}

export interface Limits {
  /** One for each of the statement's limits. */
  readonly limits: readonly LimitLine[];
  readonly bounds: readonly BoundLine[];
  /** One for each of the statement's rules. */
  readonly rules: readonly RuleLine[];
}

type Held = Omit<BoundLine, "price">;

/** A solve may have used up the time limit, and its plan still deserves its prices. */
const PRICING_GRACE_MS = 2000;
/** A price that is found by solving again is the slope over this share of the limit. */
const TRIAL_RISE = 1e-3;
/** A gain below this share of the score is within what is proven. */
const NO_GAIN = 1e-6;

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

/** The score's change under another statement, or why there is none. */
function changeIf(
  statement: Statement,
  { table, best, caution, context }: Trial,
): number | Failure {
  const other = bestIf(table, statement, caution, context);
  if (other instanceof Failure) return other;
  const change = other.score - best.score;
  return Math.abs(change) > NO_GAIN * Math.abs(best.score) ? change : 0;
}

/** For a limit whose rows tie between corners of the inputs, where no one row has its price. */
function priceByTrial(statement: Statement, index: number, trial: Trial): Limit["price"] {
  const own = statement.limits[index];
  const rise = TRIAL_RISE * (Math.abs(strictLimit(own)) || 1);
  const limit = { low: own.limit.low + rise, high: own.limit.high + rise };
  const limits = statement.limits.map((each) => (each === own ? { ...own, limit } : each));
  const variables = statement.variables.map((each, j) => {
    const amount = trial.best.plan[j];
    return each.type === "continuous" ? each : { ...each, min: amount, max: amount };
  });
  const change = changeIf({ ...statement, variables, limits }, trial);
  if (change instanceof Failure) return change.kind === "infeasible" ? "infeasible" : "unknown";
  return Number((change / rise).toPrecision(3));
}

/** A batch is on the item's amount, if it is used. The others count the items that are used. */
function ruleUsage(rule: Rule, plan: Plan, row: Limit): Omit<RuleLine, "name" | "gain"> {
  const { slack, price } = row;
  const isUsed = (item: number): number => Number(plan[item] > 0);
  if (rule.kind === "batch") {
    const usage = isUsed(rule.item) ? { slack, price } : { slack: null, price: 0 };
    return { used: plan[rule.item], relation: ">=", limit: rule.least, ...usage };
  }
  if (rule.kind === "group") return { ...row, relation: rule.relation, limit: rule.limit };
  return { used: isUsed(rule.required), relation: ">=", limit: isUsed(rule.item), slack, price };
}

function gainWithout(rule: Rule, trial: Trial): number | null {
  const { statement } = trial.table;
  const rules = statement.rules!.filter((each) => each !== rule);
  const change = changeIf({ ...statement, rules }, trial);
  return change instanceof Failure ? null : Math.abs(change);
}

export const limits = analysis({
  parameters: ["model", "goal", "caution"],
  help: "How much of each limit is used, and its price",
  run(args, context): Limits {
    const caution = readCaution(args.caution);
    return withModel(args, context, (reduced, table) => {
      const { statement } = table;
      const best = bestOf(reduced, caution, context);
      const { plan } = best;
      const held = context.isForCells ? [] : heldItems(statement, plan);
      const priced = held.length > 0 ? reduced.again(withBoundsAsLimits(statement, held)) : reduced;
      const deadline = Math.max(context.resources.deadline, performance.now() + PRICING_GRACE_MS);
      const resources = { ...context.resources, deadline };
      const trial = { table, best, caution, context: { ...context, resources } };
      const found = priceRows(priced.model, priced.lift(plan), caution, resources);
      const isShared = hasCorners(priced.model);
      const tried = new Map<number, Limit["price"]>();
      const rows = priced.statement.limits.map((_, index): Limit => {
        const own = isPlain(statement)
          ? [found[index]]
          : priced.rowsOf("constraint", index).map((row) => found[row]);
        const [tightest, next] = own.sort((a, b) => a.slack - b.slack);
        if (tightest.slack !== 0 || !(isShared || next?.slack === 0)) return tightest;
        tried.set(index, priceByTrial(priced.statement, index, trial));
        return { ...tightest, price: tried.get(index)! };
      });
      return {
        limits: statement.limits.map((limit, index) => ({
          name: limit.name,
          kind: limit.average ? "average" : isRatio(limit) ? "ratio" : "total",
          relation: limit.relation,
          limit: strictLimit(limit),
          ...restoreLimit(statement, limit, plan, rows[index]),
          ...(tried.has(index) && { price: tried.get(index) }),
        })),
        bounds: held.map((item, k) => ({
          ...item,
          price: rows[statement.limits.length + k].price,
        })),
        rules: (statement.rules ?? []).map((rule, index) => {
          const row = found[priced.rowsOf("rule", index)[0]];
          const price =
            isShared && row.slack === 0 && rule.kind === "batch" ? "unknown" : row.price;
          return {
            name: ruleLabel(statement, rule),
            ...ruleUsage(rule, plan, { ...row, price }),
            gain: context.isForCells ? null : gainWithout(rule, trial),
          };
        }),
      };
    });
  },
  toCells: (found) => [
    ["Constraint", "Used", "Relation", "Limit", "Slack", "Shadow price"],
    ...[...found.limits, ...found.rules].map(({ name, used, relation, limit, slack, price }) => {
      return [name, used ?? "", relation, limit, slack ?? "", price];
    }),
  ],
});
