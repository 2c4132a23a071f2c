// A column such as "Setup cost" adds to Cost, unless something names it or it has its own limit.
import { sumOf } from "../../../statement/sums";
import { setUpOf } from "../../roles/portions";
import { hasFigures, type QuantityColumns } from "../layout/pair-ends";
import { isMentioned, plus } from "./formulas";
import { isSameName } from "./names";
import { isLimited, type Setting } from "./setting";

/** The quantity that a set-up is of, if the table has it. */
export function baseOf(
  { name }: QuantityColumns,
  all: readonly QuantityColumns[],
): QuantityColumns | undefined {
  const base = setUpOf(name);
  return all.find(
    (each) =>
      !each.isOnce &&
      (each.low.content === "figures" || each.high.content === "figures") &&
      isSameName(each.name, base),
  );
}

/** `loose` has the set-ups with nothing to add to. `texts` are those that may name a quantity. */
export function withSetUps(
  setting: Setting,
  quantities: QuantityColumns[],
  texts: readonly string[],
): { all: QuantityColumns[]; loose: QuantityColumns[] } {
  const isSetUp = ({ name, low, high }: QuantityColumns): boolean =>
    !low.isStated && (low.content !== "empty" || high.content !== "empty") && setUpOf(name) !== "";
  let all = quantities.map((each) => (isSetUp(each) ? { ...each, isOnce: true } : each));
  const loose: QuantityColumns[] = [];
  for (const once of all.filter(({ isOnce }) => isOnce)) {
    if (isLimited(setting, once) || isMentioned(once.name, texts)) continue;
    const base = baseOf(once, all);
    if (base && !hasFigures(base)) {
      const term = sumOf({ quantity: once.name, factor: 1 });
      all = all.map((each) => (each === base ? plus(base, term) : each));
      continue;
    }
    if (!base || base.once) loose.push(once);
    all = all
      .filter((each) => each !== once)
      .map((each) => (each === base && !base.once ? { ...base, once } : each));
  }
  return { all, loose };
}
