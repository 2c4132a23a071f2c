/** What the best ratio gives up in size: the best plans under rising floors on it. */
import { Failure } from "../grid/failure";
import { checkResultSize } from "../grid/size-limits";
import type { SizedPlan } from "../sentences/description";
import type { Solution } from "../solver/model/model";
import { totalAt } from "../statement/extremes";
import { sizeOf } from "../statement/size";
import { itemNames, type Expression } from "../statement/statement";
import type { Table } from "../table/table";
import { analysis, type Context } from "./analysis";
import { readCaution, readCount } from "./arguments";
import { failureOf } from "./failures";
import { bestIf, bestOf, withModel } from "./with-model";

const HEADER = ["Low", "High", "Size low", "Size high"];
/** Sizes within this share of each other are the same, as a size is proven no closer. */
const SAME_SIZE = 1e-9;

/** The plans of one table, by the least size that they must have. */
export class Sizes {
  constructor(
    private readonly table: Table,
    private readonly size: Expression,
    private readonly caution: number,
    private readonly context: Context,
  ) {}

  sized({ plan, ratio, score }: Solution, floor: number | null = null): SizedPlan {
    const size = totalAt(this.table.statement, this.size.numerator, plan);
    return { plan, ratio, score, size, floor };
  }

  /** Throws the `Failure` where there is none. */
  greatest(): number {
    const objective = { form: "expression", name: null, expression: this.size } as const;
    const statement = { ...this.table.statement, goal: "max", objective } as const;
    const biggest = bestIf(this.table, statement, 1, this.context);
    if (biggest instanceof Failure) throw biggest;
    return biggest.ratio.low;
  }

  atLeast(floor: number): SizedPlan {
    const { table, size: subject } = this;
    const bestFrom = (least: number): Solution | Failure => {
      const limit = { low: least, high: least };
      const added = { name: subject.text, subject, average: false, relation: ">=", limit } as const;
      const limits = [...table.statement.limits, added];
      return bestIf(table, { ...table.statement, limits }, this.caution, this.context);
    };
    let best = bestFrom(floor);
    // The greatest size was itself rounded, and may lie a hair out of reach.
    if (best instanceof Failure && best.kind !== "time-limit")
      best = bestFrom(floor - SAME_SIZE * Math.abs(floor));
    if (best instanceof Failure) throw best;
    return this.sized(best, floor);
  }
}

export const scale = analysis({
  parameters: ["model", "points", "goal", "caution"],
  help: "What the best ratio gives up in size [--points 5]",
  run(args, context) {
    const [count, caution] = [readCount(args.points, "points", 5), readCaution(args.caution)];
    return withModel(args, context, (reduced, table) => {
      const { statement } = table;
      const size = sizeOf(statement);
      if (!size || statement.objective.form === "ends") {
        throw new Failure(
          "input",
          "SCALE needs a total to measure a plan's size by, but this table is in the first form (fL and fU).",
          "Use a table with columns such as Profit low, Profit high, Cost low and Cost high.",
        );
      }
      const items = itemNames(statement);
      checkResultSize(count + 1, HEADER.length + items.length, "Ask for fewer points.");
      const best = bestOf(reduced, caution, context);
      if (best.gap !== null) throw failureOf({ kind: "time-limit" }, table, context);
      const sizes = new Sizes(table, size, caution, context);
      const plans = [sizes.sized(best)];
      const least = plans[0].size.low;
      const most =
        count > 1 && statement.objective.expression.denominator ? sizes.greatest() : least;
      for (let step = 1; step < count; step++) {
        context.onShare(step / count);
        const floor = step === count - 1 ? most : least + ((most - least) * step) / (count - 1);
        const isMet = plans.at(-1)!.size.low >= floor - 2 * SAME_SIZE * Math.abs(floor);
        if (!isMet) plans.push(sizes.atLeast(floor));
      }
      return { items, size: size.text, plans };
    });
  },
  toCells: ({ items, plans }) => [
    [...HEADER, ...items],
    ...plans.map(({ ratio, size, plan }) => [ratio.low, ratio.high, size.low, size.high, ...plan]),
  ],
});
