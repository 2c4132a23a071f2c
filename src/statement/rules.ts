/** What the rules mean, in terms of a plan of the items alone. */
import type { Plan } from "../solver/model/model";
import { Irreducible, isColumn, namesIn, type Rule, type Statement } from "./statement";

export interface Tier {
  /** Its place among the amounts. */
  readonly place: number;
  readonly from: number;
  /** Infinity for the last tier. */
  readonly width: number;
}

/** Each tiered item's tiers, in rising order. */
export function tiersOf({ variables, portions = [] }: Statement): Map<number, Tier[]> {
  const byItem = new Map<number, Tier[]>();
  portions.forEach((portion, k) => {
    if (portion.kind !== "tier") return;
    const { item, from } = portion;
    const earlier = (byItem.get(item) ?? []).map((tier) =>
      tier.width === Infinity ? { ...tier, width: from - tier.from } : tier,
    );
    byItem.set(item, [...earlier, { place: variables.length + k, from, width: Infinity }]);
  });
  return byItem;
}

/** What each figure of a quantity is multiplied by: the items' amounts, then the portions'. */
export function amountsOf(statement: Statement, plan: Plan): Plan {
  const { portions = [] } = statement;
  const amounts = [...plan, ...portions.map(({ item }) => Number(plan[item] > 0))];
  for (const [item, tiers] of tiersOf(statement)) {
    for (const { place, from, width } of tiers)
      amounts[place] = Math.min(Math.max(plan[item] - from, 0), width);
  }
  return amounts;
}

export function amountCount({ variables, portions = [] }: Statement): number {
  return variables.length + portions.length;
}

/** The item that an amount belongs to. */
export function itemAt({ variables, portions = [] }: Statement, place: number): number {
  return place < variables.length ? place : portions[place - variables.length].item;
}

/** "Search", "Search from 20" or "Search set-up", for each amount. */
export function amountNames({ variables, portions = [] }: Statement): string[] {
  return [
    ...variables.map(({ name }) => name),
    ...portions.map((portion) => {
      const { name } = variables[portion.item];
      return portion.kind === "tier" ? `${name} from ${portion.from}` : `${name} set-up`;
    }),
  ];
}

export function hasRules({ rules = [], portions = [] }: Statement): boolean {
  return rules.length + portions.length > 0;
}

export function itemsIn(rule: Rule): readonly number[] {
  if (rule.kind === "group") return rule.members;
  return rule.kind === "requires" ? [rule.item, rule.required] : [rule.item];
}

/** The items for which it matters whether they are used at all, in rising order. */
export function switchedItems({ rules = [], portions = [] }: Statement): number[] {
  const setUps = portions.flatMap(({ kind, item }) => (kind === "set-up" ? item : []));
  return [...new Set([...rules.flatMap(itemsIn), ...setUps])].sort((a, b) => a - b);
}

/** The refusal for an item that could count as used with an amount of next to nothing. */
export function needsSmallestAmount(statement: Statement, item: number, why: string): Irreducible {
  const { name } = statement.variables[item];
  return new Irreducible(
    `${name} needs a smallest amount: ${why}, and any amount above 0 would count, however small.`,
    `Give ${name} a Min if used, or make its Type integer or binary.`,
    null,
    item,
  );
}

/** The items that an "at least" counts, through a column that has figures only for set-ups. */
function countedByLimits(statement: Statement): [item: number, by: string][] {
  const { variables, portions = [], quantities, limits } = statement;
  const isSetUp = (place: number): boolean => portions[place - variables.length]?.kind === "set-up";
  const placesIn = (name: string): number[] => {
    const figures = quantities.find((each) => each.name === name)?.high.coefficients ?? [];
    return [...figures.keys()].filter((place) => figures[place] !== 0);
  };
  return limits.flatMap(({ name, subject, relation }) => {
    if (relation === "<=" || portions.length === 0) return [];
    const places = isColumn(subject) ? subject.indices : namesIn(subject).flatMap(placesIn);
    if (!places.every(isSetUp)) return [];
    return places.map((place): [number, string] => [itemAt(statement, place), name]);
  });
}

/** Throws `Irreducible` for rules that have no exact meaning. */
export function checkRules(statement: Statement): void {
  const { variables, rules = [], portions = [] } = statement;
  for (const item of [...rules.flatMap(itemsIn), ...portions.map((each) => each.item)]) {
    const { name, min } = variables[item];
    if (min >= 0) continue;
    throw new Irreducible(
      `${name} has a rule, but may go below 0, where being used has no meaning.`,
      `Give ${name} a Min of 0 or more.`,
      null,
      item,
    );
  }
  const batched = new Set(rules.flatMap((rule) => (rule.kind === "batch" ? rule.item : [])));
  const check = (item: number, why: string): void => {
    const { type, min, max } = variables[item];
    if (type === "continuous" && min === 0 && max > 0 && !batched.has(item))
      throw needsSmallestAmount(statement, item, why);
  };
  for (const rule of rules) {
    if (rule.kind === "requires") check(rule.required, `${variables[rule.item].name} requires it`);
    if (rule.kind === "group" && rule.relation !== "<=" && rule.limit > 0)
      rule.members.forEach((item) => check(item, `${rule.name} counts it`));
  }
  for (const [item, name] of countedByLimits(statement)) check(item, `${name} counts it`);
}
