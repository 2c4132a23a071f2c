import { checkResultSize } from "../grid/size-limits";
import { frontier as traceFrontier } from "../solver/analyses/frontier";
import { itemNames } from "../statement/statement";
import { analysis } from "./analysis";
import { readCount } from "./arguments";
import { withModel } from "./with-model";

const HEADER = ["Low", "High", "Case"];

export const frontier = analysis({
  parameters: ["model", "points", "goal"],
  help: "The trade-off between the worst case and the best [--points 11]",
  run(args, context) {
    const count = readCount(args.points, "points", 11);
    return withModel(args, context, (reduced) => {
      const items = itemNames(reduced.statement);
      checkResultSize(count + 1, HEADER.length + items.length, "Ask for fewer points.");
      const found = traceFrontier(reduced.model, count, context.resources, context.onShare);
      return { items, plans: found.map((each) => reduced.valuation(each)) };
    });
  },
  toCells: ({ items, plans }) => [
    [...HEADER, ...items],
    ...plans.map(({ ratio, case: label, plan }) => [ratio.low, ratio.high, label, ...plan]),
  ],
});
