/** The first half of the chain, which needs no LP. It holds every plan, and judges any truly. */
import type { Requirement } from "../solver/model/diagnosis";
import type { Plan } from "../solver/model/model";
import { amountsOf } from "../statement/rules";
import type { Statement } from "../statement/statement";
import type { Draft, Origin, Step } from "./draft";
import { withLimits } from "./limits";
import { withFlags, withPortions, withRules } from "./rules";
import { shiftedObjective } from "./shift";
import { withTierSums } from "./tiers";

const CHAIN: readonly Step[] = [withLimits, withPortions, withTierSums, withFlags, withRules];

/** Throws `Irreducible`. */
export function relax(statement: Statement): Draft {
  const { objective, shift } = shiftedObjective(statement);
  const start = { statement, helpers: [], rows: [], flags: new Map(), switches: [], shift };
  return CHAIN.reduce<Draft>((draft, step) => step(draft, {}), {
    ...start,
    objectives: [objective],
  });
}

/** A plan of the items as a plan of the model. */
export function lift({ statement, helpers }: Draft, plan: Plan): Plan {
  const amounts = amountsOf(statement, plan);
  return [...plan, ...helpers.map(({ valueAt }) => valueAt(amounts))];
}

/** What the user typed for the model's requirements, each once. */
export function originsOf({ statement, rows }: Draft, found: readonly Requirement[]): Origin[] {
  const origins = found.flatMap((each): Origin | [] => {
    if (each.part === "constraint") return rows[each.index]?.origin ?? [];
    return each.index < statement.variables.length ? each : [];
  });
  return [...new Map(origins.map((each) => [`${each.part} ${each.index}`, each])).values()];
}
