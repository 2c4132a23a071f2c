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
      const verdict = judge(model, reduced.lift(plan), context.resources);
      const better = verdict.status === "dominated" ? verdict.better : null;
      return {
        statement,
        plan,
        status: verdict.status,
        broken: verdict.status === "breaks" ? reduced.origins(verdict.broken) : [],
        own: verdict.own && reduced.valuation(verdict.own),
        better: better && reduced.valuation(better),
      };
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
