// Whether two labels name different units of one kind, as "Flour (kg)" and "Stock (tonnes)" do.
import { splitBound } from "../read/parse/labels";
import { isPer, keyOf, singular, wordsOf } from "../read/parse/text";
import { moneyKey, timeUnitIn, unitInHeader } from "../read/parse/units";
import * as known from "../vocabulary/words";

const KINDS = Object.entries({
  mass: ["mg", "g", "kg", "tonnes", "oz", "lb"],
  volume: ["ml", "cl", "litres", "hl", "gal"],
  money: ["cents"],
}).flatMap(([kind, symbols]) => symbols.map((symbol) => [symbol, kind] as const));
const KIND_OF = new Map<string, string>(KINDS);

/** By kind, the unit of the figures and, as in "per week", the unit that they are for. */
function unitsIn(label: string): Map<string, string> {
  const found = new Map<string, string>();
  const words = wordsOf(label.replaceAll("/", " per "));
  const inBrackets = wordsOf(/[([（].*/.exec(label)?.[0] ?? "");
  words.forEach((word, i) => {
    const isAfterPer = i > 0 && isPer(words[i - 1]);
    // The L of "Machine L" is no litre, and the French "an" is a year only in "par an".
    if (!isAfterPer && !inBrackets.includes(word) && /^([a-z]|an)$/.test(word)) return;
    const period = known.PERIODS.get(word);
    if (period && period !== "other") found.set("period", `per ${period}`);
    const symbol = known.SIZES.get(word) ?? word;
    const kind = KIND_OF.get(symbol);
    if (!kind || (isAfterPer && kind === "money")) return;
    if (isAfterPer) found.set(`per ${kind}`, `per ${singular(symbol)}`);
    else found.set(kind, `in ${symbol}`);
  });
  const [time, currency] = [timeUnitIn(label), moneyKey(unitInHeader(label)).split(" ").at(-1)];
  if (time) found.set("time", `in ${time}`);
  if (currency && !found.has("money")) found.set("money", `in ${currency.toUpperCase()}`);
  return found;
}

/** The first label's unit is worked out once, as it may be held against thousands. */
export function clashWith(label: string): (other: string) => [string, string] | null {
  const own = unitsIn(label);
  // In "Weekly min", min is no minute.
  if (own.get("time") === "in min" && splitBound(keyOf(label))[0]) own.delete("time");
  return (other) => {
    for (const [kind, unit] of own.size > 0 ? unitsIn(other) : []) {
      const rival = own.get(kind);
      if (rival && rival !== unit) return [rival, unit];
    }
    return null;
  };
}

/** Whether a price is for another unit than its column's, as "Price (per kg)" under "Flour (g)". */
export function clashOfPrice(price: string, column: string): [string, string] | null {
  const [own, used] = [unitsIn(price), unitsIn(column)];
  const time = timeUnitIn(wordsOf(price).at(-1) ?? "");
  if (time) own.set("per time", `per ${time}`);
  for (const [kind, unit] of used) {
    const per = own.get(`per ${kind}`);
    if (per && singular(per.slice("per ".length)) !== singular(unit.slice("in ".length)))
      return [per, unit];
  }
  return null;
}
