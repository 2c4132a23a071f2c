import type { Goal } from "../../solver/model/model";
import { itemsIn } from "../../statement/rules";
import type { Statement } from "../../statement/statement";
import { hasFigures } from "./layout/pair-ends";
import type { Structure } from "./structure";
import { numberAt } from "./values/cell-values";
import { type LimitRead, readLimits } from "./values/constraints";
import { linear, readEnds, readFirstForm, readQuantity } from "./values/estimates";
import { readInput } from "./values/inputs";
import { readPortions, readRules, type RuleRead } from "./values/rules";
import { readItems, variableOf } from "./values/variables";

/** The roles with the values that were read by them: what the checks look at. */
export interface FullReading extends Structure {
  readonly statement: Statement;
  /** The statement's limits, with the cells that they came from. */
  readonly limitsRead: readonly LimitRead[];
  readonly rulesRead: readonly RuleRead[];
  /** For each variable, whether its role is stated, or it has a bound, a type or a rule. */
  readonly declared: readonly boolean[];
}

export function readValues(structure: Structure, goal: Goal): FullReading {
  const { rows, choice, columns } = structure;
  const items = readItems(structure);
  const table = { ...structure, portions: readPortions(structure, items) };
  const quantities = table.quantities.map((each) => readQuantity(table, each));
  if (choice.units) {
    const ones = linear(
      table,
      [...rows.variables, ...rows.tiers].map(() => 1),
    );
    quantities.push({ name: choice.units, low: ones, high: ones });
  }
  // Where the objective is refused, any column may be a part of it.
  for (const each of choice.basis ? [] : table.unused.filter(hasFigures)) readEnds(table, each);
  const objective =
    choice.objective.form === "ends" ? readFirstForm(table, choice.objective) : choice.objective;
  const [limitsRead, rulesRead] = [readLimits(table), readRules(table, items)];
  const optional = {
    portions: table.portions.map(({ portion }) => portion),
    rules: rulesRead.map(({ rule }) => rule),
    inputs: table.inputs.map((cells) => readInput(table, cells)),
    formulas: table.formulas.map(({ name, formula }) => ({ name, sum: formula! })),
    plans: columns.plans.map((field) => ({
      name: field.name,
      plan: rows.variables.map((row) => numberAt(table, row, field, true)),
    })),
  };
  const statement: Statement = {
    goal,
    variables: rows.items.map(({ label }, j) => variableOf(label, items[j])),
    quantities,
    objective,
    limits: limitsRead.map(({ limit }) => limit),
    ...Object.fromEntries(Object.entries(optional).filter(([, list]) => list.length > 0)),
  };
  const ruled = new Set([
    ...optional.rules.flatMap(itemsIn),
    ...optional.portions.map(({ item }) => item),
  ]);
  const declared = rows.items.map(
    ({ isStated }, j) => isStated || ruled.has(j) || Object.keys(items[j]).length > 0,
  );
  return { ...structure, statement, limitsRead, rulesRead, declared };
}
