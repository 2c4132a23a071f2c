import { checkResultSize } from "../grid/size-limits";
import { frontier as traceFrontier } from "../solver/analyses/frontier";
import { cornerFrontier } from "../solver/corners/analyses";
import { hasCorners } from "../solver/corners/corner-model";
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
      const { model } = reduced;
      const found = hasCorners(model)
        ? cornerFrontier(model, count, context.resources, context.onShare)
        : traceFrontier(model, count, context.resources, context.onShare);
      const plans = found.map((each) => reduced.valuation(each));
      reduced.checkTrialBounds(plans[0], [1]);
      if (count > 1) reduced.checkTrialBounds(plans.at(-1)!, [0]);
      for (const plan of plans) reduced.checkTrialBounds(plan, [0, 1]);
      return { items, plans };
    });
  },
  toCells: ({ items, plans }) => [
    [...HEADER, ...items],
    ...plans.map(({ ratio, case: label, plan }) => [ratio.low, ratio.high, label, ...plan]),
  ],
});
