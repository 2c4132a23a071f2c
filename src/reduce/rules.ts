/** The rules on whether an item is used. Each is a row over flags y, where y = 0 leaves x at 0. */
import { amountNames, switchedItems } from "../statement/rules";
import type { Rule } from "../statement/statement";
import { flagOf, rowOf, type Draft, type Helper, type Row, type Step } from "./draft";

/** Each portion becomes a variable, in the place that the quantities have for its figures. */
export const withPortions: Step = (draft) => {
  const { variables, portions = [] } = draft.statement;
  const names = amountNames(draft.statement);
  const helpers = portions.map(({ kind }, k): Helper => {
    const place = variables.length + k;
    if (kind === "set-up") return flagOf(names[place], (amounts) => amounts[place] > 0);
    const valueAt: Helper["valueAt"] = (amounts) => amounts[place];
    return { name: names[place], min: 0, max: Infinity, type: "continuous", valueAt };
  });
  return { ...draft, helpers };
};

/** A yes-or-no item is its own flag, and a set-up serves as one. */
export const withFlags: Step = (draft) => {
  const { variables, portions = [] } = draft.statement;
  const [helpers, rows, switches] = [[...draft.helpers], [...draft.rows], [...draft.switches]];
  const flags = new Map<number, number>();
  for (const item of switchedItems(draft.statement)) {
    const { name, type } = variables[item];
    let helper = portions.findIndex((each) => each.kind === "set-up" && each.item === item);
    if (helper < 0 && type !== "binary")
      helper = helpers.push(flagOf(`${name} used`, (amounts) => amounts[item] > 0)) - 1;
    const flag = helper < 0 ? item : variables.length + helper;
    flags.set(item, flag);
    if (flag === item) continue;
    if (type !== "continuous") rows.push(atLeast(item, 1, flag));
    switches.push({ amount: item, flag, item, from: 0, width: type === "binary" ? 1 : Infinity });
  }
  return { ...draft, helpers, rows, switches, flags };
};

/** amount ≥ least × flag */
export function atLeast(amount: number, least: number, flag: number): Row {
  const terms = [[amount, 1] as const, [flag, -least] as const];
  return rowOf(terms, ">=", 0);
}

function rowFor(rule: Rule, { flags }: Draft): Row {
  switch (rule.kind) {
    case "batch":
      return atLeast(rule.item, rule.least, flags.get(rule.item)!);
    case "requires":
      return atLeast(flags.get(rule.required)!, 1, flags.get(rule.item)!);
    case "group": {
      const terms = rule.members.map((item) => [flags.get(item)!, 1] as const);
      return rowOf(terms, rule.relation, rule.limit);
    }
  }
}

export const withRules: Step = (draft) => {
  const rows = (draft.statement.rules ?? []).map((rule, index): Row => ({
    ...rowFor(rule, draft),
    origin: { part: "rule", index },
  }));
  return { ...draft, rows: [...draft.rows, ...rows] };
};
