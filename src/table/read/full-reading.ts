import type { Goal } from "../../solver/model/model";
import type { Statement } from "../../statement/statement";
import type { Structure } from "./structure";
import { numberAt } from "./values/cell-values";
import { type LimitRead, readLimits } from "./values/constraints";
import { readEnds, readFirstForm, readQuantity } from "./values/estimates";
import { readVariables } from "./values/variables";

/** The roles with the values that were read by them: what the checks look at. */
export interface FullReading extends Structure {
  readonly statement: Statement;
  /** The statement's limits, with the cells that they came from. */
  readonly limitsRead: readonly LimitRead[];
  /** For each variable, whether a Min, Max or Type was typed for it. */
  readonly declared: readonly boolean[];
}

export function readValues(table: Structure, goal: Goal): FullReading {
  const quantities = table.quantities.map((columns) => readQuantity(table, columns));
  const { units } = table.choice;
  const ones = { coefficients: table.rows.variables.map(() => 1), constant: 0 };
  if (units) quantities.push({ name: units, low: ones, high: ones });
  for (const each of table.choice.basis ? [] : table.unused) readEnds(table, each);
  const stated = table.choice.objective;
  const objective = stated.form === "ends" ? readFirstForm(table, stated) : stated;
  const limitsRead = readLimits(table);
  const { variables, declared } = readVariables(table);
  const limits = limitsRead.map(({ limit }) => limit);
  const plans = table.columns.plans.map((field) => ({
    name: field.name,
    plan: table.rows.variables.map((row) => numberAt(table, row, field, true)),
  }));
  const statement = {
    goal,
    variables,
    quantities,
    objective,
    limits,
    ...(plans.length > 0 && { plans }),
  };
  return { ...table, statement, limitsRead, declared };
}
