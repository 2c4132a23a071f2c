import { isPlain } from "../reduce/reduce";
import { brokenBy, valuationAt } from "../reduce/value";
import { cornerVerdict } from "../solver/corners/analyses";
import { hasCorners } from "../solver/corners/corner-model";
import { brokenWords } from "../sentences/limits";
import { evaluate as judge } from "../solver/analyses/evaluate";
import { analysis } from "./analysis";
import { readPlan } from "./arguments";
import { labelled, planCells } from "./solve";
import { withModel } from "./with-model";

const MOST_BROKEN = 20;
const VERDICTS = { dominated: "Dominated", nondominated: "Nondominated" };

export const evaluate = analysis({
  parameters: ["model", "plan", "goal"],
  run: (args, context) =>
    withModel(args, context, (reduced) => {
      const { statement, model } = reduced;
      const plan = readPlan(args.plan, statement);
      const broken = brokenBy(statement, plan);
      const own = valuationAt(statement, plan);
      if (broken.length > 0 && !isPlain(statement))
        return { statement, plan, status: "breaks" as const, broken, own, better: null };
      const verdict = hasCorners(model)
        ? cornerVerdict(model, reduced.lift(plan), context.resources)
        : judge(model, reduced.lift(plan), context.resources);
      const { status } = verdict;
      const found = verdict.status === "dominated" ? verdict.better : null;
      const better = found && reduced.valuation(found);
      // A plan that meets all that was typed can still lie beyond a bound on trial.
      reduced.checkTrialBounds(status === "breaks" ? null : (better ?? own), [0, 1]);
      const exact = isPlain(statement) ? verdict.own && reduced.valuation(verdict.own) : own;
      return { statement, plan, status, broken, own: exact, better };
    }),
  toCells({ statement, plan, status, broken, own, better }) {
    const names = broken.slice(0, MOST_BROKEN).map((each) => brokenWords(statement, each, plan));
    const rest = broken.length > MOST_BROKEN ? ` and ${broken.length - MOST_BROKEN} more` : "";
    const words =
      status === "breaks" ? `Breaks: ${[...new Set(names)].join(", ")}${rest}` : VERDICTS[status];
    return labelled(
      statement,
      own ? planCells(own, words) : ["", "", "", words, ...plan],
      better ? planCells(better, VERDICTS.nondominated) : [],
    );
  },
});
