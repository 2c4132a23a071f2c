// The set-up that an imported table should stand for now.
import type { Cell } from "../../grid/cells";
import type { SetUp } from "../import/set-up";
import type { ImportRecord } from "./record";

const areasOf = ({ changing }: SetUp): string[] => changing.split(",").map((area) => area.trim());

/** The user's own list, less what Solver's has lost and with what it has gained. */
function merged<Item>(own: readonly Item[], before: readonly Item[], now: readonly Item[]): Item[] {
  const [inOwn, inBefore, inNow] = [own, before, now].map((items) => {
    const texts = new Set(items.map((item) => JSON.stringify(item)));
    return (item: Item): boolean => texts.has(JSON.stringify(item));
  });
  return [
    ...own.filter((item) => inNow(item) || !inBefore(item)),
    ...now.filter((item) => !inBefore(item) && !inOwn(item)),
  ];
}

function withSolversChanges(own: SetUp, before: SetUp, now: SetUp): SetUp {
  const keys = ["goal", "target", "objective", "nonNegative", "ignoreIntegers"] as const;
  const changes = keys.flatMap((key) => (now[key] === before[key] ? [] : [[key, now[key]]]));
  return {
    ...own,
    ...Object.fromEntries(changes),
    changing: merged(areasOf(own), areasOf(before), areasOf(now)).join(", "),
    constraints: merged(own.constraints, before.constraints, now.constraints),
  };
}

/** With the goal that the table's corner has, Solver's changes since, and nothing that was deleted. */
export function setUpNow(
  { setUp, solver: before }: Pick<ImportRecord, "setUp" | "solver">,
  solver: SetUp | null,
  corner: Cell,
): SetUp {
  const typed = /^(max|min)/i.exec(String(corner))?.[0].toLowerCase() as "max" | "min" | undefined;
  const own = { ...setUp, goal: setUp.goal === "value" ? setUp.goal : (typed ?? setUp.goal) };
  const now = before && solver ? withSolversChanges(own, before, solver) : own;
  const isThere = (text: string): boolean => text !== "#REF!";
  return {
    ...now,
    changing: areasOf(now).filter(isThere).join(", ") || now.changing,
    constraints: now.constraints.filter(({ left }) => isThere(left)),
    inputs: now.inputs.filter(({ cells }) => isThere(cells)),
  };
}
