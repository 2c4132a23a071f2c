// Tier from and Setup: figures that do not count for every unit of an item.
import { isSymbol } from "../read/parse/labels";
import { withoutBrackets, wordsOf } from "../read/parse/text";
import { ONCE, TIER_HEADERS } from "../vocabulary/words";
import type { ItemRole, Role } from "./role";

export const TIER: ItemRole = {
  title: "Tier from",
  help: "Rows that repeat an item's name are its tiers. Each counts for the units beyond this.",
  isNamedBy: (key) => TIER_HEADERS.has(key),
  read: (cell) => (cell.reading === null ? null : { from: cell.number() }),
};

/** It is a quantity with ends like any other, so its words are looked for in the quantity's name. */
export const SET_UP: Role = {
  title: "Setup",
  help: "Figures that count once for each item that is used.",
  write: (name) => (setUpOf(name) ? name : `${name} once`),
};

const SET_UP_WORDS = new RegExp(
  ` (?:${[...ONCE].map((words) => (words.endsWith("-") ? words.slice(0, -1) + "(?=[a-z]{4})" : `${words} `)).join("|")})`,
);

/** What a set-up is of: "cost" for "Setup cost", "Cost once" and "Rüstkosten". Else "". */
export function setUpOf(name: string): string {
  const spaced = isSymbol(name)
    ? ""
    : ` ${wordsOf(withoutBrackets(name.replace(/\((once|one.off|one.time)\)/i, "$1"))).join(" ")} `;
  return SET_UP_WORDS.test(spaced) ? spaced.replace(SET_UP_WORDS, " ").trim() : "";
}
