// Holds a goal in words, such as "Maximize profit per hour", against the objective that the rule
// gives. Words that name a column must agree with it in full. Others only describe it.
import type { Doubts } from "../findings";
import { cellOfText } from "../read/layout/goal";
import type { QuantityColumns } from "../read/layout/pair-ends";
import { likelyObjectives, namedRatio } from "../read/objective/by-rule";
import type { ByRule } from "../read/objective/choose";
import { type Prose, ratioNamedIn } from "../read/objective/interpret";
import { partOf, type Ratio } from "../read/objective/order";
import { alone, hasFixedSum, joined, quoted, type Setting, spell } from "../read/objective/setting";
import { asEnds, isPlainColumn } from "../read/objective/spare-columns";
import {
  hasWord,
  isBenefit,
  isMoney,
  kindOf,
  phrasesIn,
  relationOfNoun,
} from "../read/parse/labels";
import { listNames, shorten, wordsOf } from "../read/parse/text";
import type { Structure } from "../read/structure";
import type { RatioKind } from "../vocabulary/language";
import * as known from "../vocabulary/words";

interface Disagreement {
  readonly isPlain: boolean;
  /** Continues a sentence that begins with the words as typed. */
  readonly cause: string;
  /** What else may be meant. */
  readonly objectives: readonly string[];
}

const plain = (cause: string, ...objectives: string[]): Disagreement => ({
  isPlain: true,
  cause,
  objectives,
});
const hint = (cause: string, ...objectives: string[]): Disagreement => ({
  isPlain: false,
  cause,
  objectives,
});

/** "Profit" where the table has only Price and Cost. */
function profitFromParts(
  text: string,
  top: QuantityColumns,
  cost: QuantityColumns | undefined,
): Disagreement | null {
  const isNet =
    kindOf(text) === "net" || (kindOf(text) !== "cost" && phrasesIn(text, known.NET).length > 0);
  if (!isNet || kindOf(top.name) !== "gross" || !cost || kindOf(cost.name) !== "cost") return null;
  const cause = `speaks of ${shorten(text)}, but the table has ${shorten(top.name)} and ${shorten(cost.name)}`;
  return plain(cause, joined(top, "-", cost));
}

function withDivisor(
  setting: Setting,
  { above, below }: Prose,
  hasSlash: boolean,
  [top, bottom]: Ratio,
): Disagreement | null {
  const divisor = below!;
  const [named, under] = [above.quantities, divisor.quantities];
  if (named.length > 1 || under.length > 1) {
    const [part, choices] = named.length > 1 ? [above, named] : [divisor, under];
    const objectives = choices.map((each) =>
      part === above
        ? joined(each, "/", under[0] ?? bottom ?? top)
        : joined(named[0] ?? top, "/", each),
    );
    const cause = `does not say whether "${shorten(part.text)}" is ${listNames(choices, 4, "or")}`;
    return plain(cause, ...objectives.slice(0, 4));
  }
  const [noTop, noBottom] = [above, divisor].map(
    ({ text }) => `names "${shorten(text)}", but no ${setting.view.columnWord} is called that`,
  );
  if (under.length === 1) {
    if (under[0] !== bottom)
      return plain(noTop, ...(under[0] === top ? [] : [joined(top, "/", under[0])]));
    const net = profitFromParts(above.text, top, bottom);
    if (net) return { ...net, objectives: [`(${net.objectives[0]}) / ${bottom.name}`] };
    return hasSlash ? plain(noTop) : null;
  }
  if (named.length === 0) {
    // Headers such as cL or Numerator leave the corner free to describe the ratio in its own words.
    const areSymbols =
      bottom && [top, bottom].every((each) => each.name.length <= 1 || partOf(each));
    const net = profitFromParts(above.text, top, bottom);
    if (net || areSymbols || (bottom && !hasSlash) || (!bottom && hasFixedSum(setting))) return net;
    return hint(noBottom);
  }
  if (named[0] !== top) return plain(noBottom);
  if (!bottom) {
    // Where the amounts have a fixed sum, the best total is also the best figure per unit.
    if (hasFixedSum(setting)) return hasSlash ? hint(noBottom) : null;
    return (/\/| per /i.test(top.name) ? hint : plain)(noBottom);
  }
  if (hasSlash) return plain(noBottom);
  const kind = hasWord(divisor.text, known.MONEY) ? "cost" : kindOf(divisor.text);
  if (kind !== null && kind === kindOf(bottom.name) && kind !== "effort") return null;
  return (isMoney(bottom.name) && kind !== "cost" ? plain : hint)(noBottom);
}

function withRatioWord(
  setting: Setting,
  ratio: RatioKind,
  [top, bottom]: Ratio,
  limited: readonly QuantityColumns[],
): Disagreement | null {
  if (!bottom) {
    const cost = limited.find(({ name }) => kindOf(name) === "cost");
    const isRatioAlready =
      /[%/]| per /i.test(top.name) ||
      hasWord(top.name, known.RATIOS) ||
      (ratio === "margin" && kindOf(top.name) === "net");
    if (isRatioAlready || hasFixedSum(setting)) return null;
    const objectives = cost
      ? [...namedRatio(ratio, top, cost.name), joined(top, "/", cost)]
      : limited.slice(0, 2).map((each) => joined(top, "/", each));
    const cause = "speaks of a ratio, but the table has no denominator";
    return { isPlain: cost !== undefined, cause, objectives };
  }
  const isGross = kindOf(top.name) === "gross";
  if (ratio === "any" || kindOf(bottom.name) !== "cost" || (ratio === "roi" && !isGross))
    return null;
  if (ratio === "perUnit") {
    const cause = `speaks of a figure per unit, but the denominator is ${shorten(bottom.name)}`;
    return hint(cause, ...limited.slice(0, 2).map((each) => joined(top, "/", each)), alone(top));
  }
  const [meant] = namedRatio(ratio, top, bottom.name);
  return hint(`usually means ${meant.split(" = ")[1]}`, ...(isGross ? [meant] : []));
}

function withoutDivisor(
  setting: Setting,
  { above }: Prose,
  parts: Ratio,
  limited: readonly QuantityColumns[],
): Disagreement | null {
  const [top, bottom] = parts;
  const { text, quantities: named, isTight } = above;
  const kind = kindOf(text);
  const ratio = ratioNamedIn(text, named);
  // "Minimize average cost" does not describe a ratio that has Cost below the line.
  const isAboutBottom = isTight && named[0] === bottom;
  // "Emission intensity" has the emissions on top, where "fuel efficiency" has the fuel below.
  const namesBottom = bottom && named.length === 1 && named[0] === bottom;
  if (ratio && !isTight && namesBottom && setting.goal === "min")
    return hint(`names ${shorten(bottom.name)}, which is below the line`, joined(bottom, "/", top));
  if (ratio && !isAboutBottom) return withRatioWord(setting, ratio, parts, limited);
  if (bottom && named.length > 1) {
    const isSum = kindOf(top.name) === kindOf(bottom.name);
    const cause = `does not say how to combine ${listNames([top, bottom])}`;
    return (isSum ? plain : hint)(cause, joined(top, isSum ? "+" : "-", bottom));
  }
  if (bottom && named.length === 1) {
    const other = named[0] === top ? bottom : top;
    const cause = `names ${shorten(named[0].name)} but not ${shorten(other.name)}`;
    const mayBeNet = kindOf(top.name) === "gross" && kindOf(bottom.name) === "cost" && !isTight;
    const whole = mayBeNet ? joined(top, "-", bottom) : alone(named[0]);
    // "Minimize total cost" does not divide by a column such as Capacity.
    const isTotal = wordsOf(text).some((word) => known.MEASURES.get(word) === "total");
    const isNoDivisor =
      isPlainColumn(other) && !isMoney(other.name) && (isTotal || relationOfNoun(other.name));
    return (named[0] === top && !isNoDivisor ? hint : plain)(
      cause,
      whole,
      joined(named[0], "/", other),
    );
  }
  if (named.length > 0) return null;
  const cost = bottom ?? limited.find(({ name }) => kindOf(name) === "cost");
  const net = profitFromParts(text, top, cost);
  if (net || kind === null) return net;
  const own = kindOf(top.name);
  const isOpposite =
    kind === "cost" ? own === "net" || own === "gain" : isBenefit(kind) && own === "cost";
  const cause = `speaks of ${shorten(text)}, but no ${setting.view.columnWord} is called that`;
  if (isOpposite) return plain(cause, ...(bottom ? [alone(bottom), joined(bottom, "/", top)] : []));
  if (!bottom) return kind === "net" && own === "gross" ? hint(cause) : null;
  // A return may be a ratio. Over Revenue and Cost it may as well be their difference.
  if (kind === "gain" && !(own === "gross" && kindOf(bottom.name) === "cost")) return null;
  return hint(cause, alone(top), joined(top, kind === "cost" ? "+" : "-", bottom));
}

export function disagreementOf(setting: Setting, basis: ByRule): Disagreement | null {
  const { prose, ratio, limited } = basis;
  if (!prose?.below) return prose && withoutDivisor(setting, prose, ratio, limited);
  return withDivisor(setting, prose, /[/÷]/.test(prose.source.text), ratio);
}

export function* goalAgainstColumns(table: Structure): Doubts {
  const { basis } = table.choice;
  const found = basis?.kind === "rule" && disagreementOf(table, basis);
  if (!found) return;
  const { isPlain, cause, objectives } = found;
  const [[top, bottom], { source }] = [basis.ratio, basis.prose!];
  const reading = bottom ? joined(top, "/", bottom) : alone(top);
  const [example = reading] = [
    ...objectives,
    ...likelyObjectives(table, [top, bottom ?? []].flat()),
  ];
  const problem = `${quoted(table, source)} ${cause}${isPlain ? "" : `. The result is for ${shorten(reading, 80)}`}.`;
  const advice = `Spell the objective with the table's own names, such as ${shorten(example, 80)}.`;
  const fixes = [
    ...asEnds(table, [top, bottom ?? []].flat()),
    ...spell(table, ...objectives, reading),
  ];
  yield { problem, advice, at: cellOfText(source), fixes, isPlain };
}
