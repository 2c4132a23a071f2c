// Holds a goal in words, such as "Maximize profit per hour", against the objective that the rule
// gives. Words that name a column must agree with it in full. Others only describe it.
import type { Doubt } from "../evidence";
import type { Saying } from "../layout/goal";
import type { QuantityColumns } from "../layout/pair-ends";
import { hasWord, isBenefit, isMoney, kindOf, phrasesIn } from "../parse/labels";
import { listOf, shorten, singular, wordsOf } from "../parse/text";
import type { RatioKind } from "../../vocabulary/language";
import * as known from "../../vocabulary/words";
import { likelyObjectives } from "./by-rule";
import { type Parts, partOf } from "./order";
import type { Described } from "./interpret";
import { alone, hasFixedSum, joined, quoted, sayingAreas, type Setting, spell } from "./setting";

interface Disagreement {
  readonly against: Doubt["against"];
  /** Continues a sentence that begins with the words as typed. */
  readonly cause: string;
  /** What else may be meant. */
  readonly objectives: readonly string[];
}

/** The kind of ratio that some words speak of, unless a quantity has that word in its name. */
export function ratioNamedIn({
  text,
  quantities,
}: {
  readonly text: string;
  readonly quantities: readonly { readonly name: string }[];
}): RatioKind | undefined {
  const own = quantities.flatMap(({ name }) => wordsOf(name).map(singular));
  const kinds = phrasesIn(text, known.RATIOS.keys())
    .filter((phrase) => !own.includes(singular(phrase)))
    .map((phrase) => known.RATIOS.get(phrase));
  return (["roi", "margin", "any", "perUnit"] as const).find((kind) => kinds.includes(kind));
}

function textOf([top, bottom]: Parts): string {
  return bottom ? joined(top, "/", bottom) : alone(top);
}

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
  return { against: "plain", cause, objectives: [joined(top, "-", cost)] };
}

function withDivisor(
  setting: Setting,
  { above, below }: Described,
  hasSlash: boolean,
  [top, bottom]: Parts,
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
    const cause = `does not say whether "${shorten(part.text)}" is ${listOf(
      choices.map(({ name }) => name),
      "or",
      4,
    )}`;
    return { against: "plain", cause, objectives: objectives.slice(0, 4) };
  }
  const lacks = (
    text: string,
    against: Doubt["against"],
    ...objectives: string[]
  ): Disagreement => ({
    against,
    cause: `names "${shorten(text)}", but no ${setting.view.columnWord} is called that`,
    objectives,
  });
  if (under.length === 1) {
    if (under[0] !== bottom)
      return lacks(above.text, "plain", ...(under[0] === top ? [] : [joined(top, "/", under[0])]));
    const net = profitFromParts(above.text, top, bottom);
    if (net) return { ...net, objectives: [`(${net.objectives[0]}) / ${bottom.name}`] };
    return hasSlash ? lacks(above.text, "plain") : null;
  }
  if (named.length === 0) {
    // Headers such as cL or Numerator leave the corner free to describe the ratio in its own words.
    const areSymbols =
      bottom && [top, bottom].every((each) => each.name.length <= 1 || partOf(each));
    const net = profitFromParts(above.text, top, bottom);
    if (net || areSymbols || (bottom && !hasSlash) || (!bottom && hasFixedSum(setting))) return net;
    return lacks(divisor.text, "hint");
  }
  if (named[0] !== top) return lacks(divisor.text, "plain");
  if (!bottom) {
    // Where the amounts have a fixed sum, the best total is also the best figure per unit.
    if (hasFixedSum(setting)) return hasSlash ? lacks(divisor.text, "hint") : null;
    return lacks(divisor.text, /\/| per /i.test(top.name) ? "hint" : "plain");
  }
  if (hasSlash) return lacks(divisor.text, "plain");
  const kind = hasWord(divisor.text, known.MONEY) ? "cost" : kindOf(divisor.text);
  if (kind !== null && kind === kindOf(bottom.name) && kind !== "effort") return null;
  return lacks(divisor.text, isMoney(bottom.name) && kind !== "cost" ? "plain" : "hint");
}

function withRatioWord(
  setting: Setting,
  ratio: RatioKind,
  [top, bottom]: Parts,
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
      ? [joined(top, "/", cost), `ROI = (${joined(top, "-", cost)}) / ${cost.name}`]
      : limited.slice(0, 2).map((each) => joined(top, "/", each));
    return {
      against: cost ? "plain" : "hint",
      cause: "speaks of a ratio, but the table has no denominator",
      objectives,
    };
  }
  const isGross = kindOf(top.name) === "gross";
  if (ratio === "any" || kindOf(bottom.name) !== "cost" || (ratio === "roi" && !isGross))
    return null;
  if (ratio === "perUnit") {
    return {
      against: "hint",
      cause: `speaks of a figure per unit, but the denominator is ${shorten(bottom.name)}`,
      objectives: [...limited.slice(0, 2).map((each) => joined(top, "/", each)), alone(top)],
    };
  }
  const [profit, revenue] = isGross
    ? [`(${joined(top, "-", bottom)})`, top.name]
    : [top.name, `(${joined(top, "+", bottom)})`];
  const meant =
    ratio === "roi" ? `ROI = ${profit} / ${bottom.name}` : `Margin = ${profit} / ${revenue}`;
  return {
    against: "hint",
    cause: `usually means ${meant.split(" = ")[1]}`,
    objectives: isGross ? [meant] : [],
  };
}

function withoutDivisor(
  setting: Setting,
  { above }: Described,
  parts: Parts,
  limited: readonly QuantityColumns[],
): Disagreement | null {
  const [top, bottom] = parts;
  const { text, quantities: named, isTight } = above;
  const kind = kindOf(text);
  const ratio = ratioNamedIn(above);
  // "Minimize average cost" does not describe a ratio that has Cost below the line.
  const isAboutBottom = isTight && named[0] === bottom;
  // "Emission intensity" has the emissions on top, where "fuel efficiency" has the fuel below.
  if (
    ratio &&
    !isTight &&
    bottom &&
    named.length === 1 &&
    named[0] === bottom &&
    setting.goal === "min"
  ) {
    const cause = `names ${shorten(bottom.name)}, which is below the line`;
    return { against: "hint", cause, objectives: [joined(bottom, "/", top)] };
  }
  if (ratio && !isAboutBottom) return withRatioWord(setting, ratio, parts, limited);
  if (bottom && named.length > 1) {
    const isSum = kindOf(top.name) === kindOf(bottom.name);
    const objectives = [joined(top, isSum ? "+" : "-", bottom)];
    return {
      against: isSum ? "plain" : "hint",
      cause: `does not say how to combine ${listOf([top.name, bottom.name])}`,
      objectives,
    };
  }
  if (bottom && named.length === 1) {
    const other = named[0] === top ? bottom : top;
    const cause = `names ${shorten(named[0].name)} but not ${shorten(other.name)}`;
    const mayBeNet = kindOf(top.name) === "gross" && kindOf(bottom.name) === "cost" && !isTight;
    const objectives = [
      mayBeNet ? joined(top, "-", bottom) : alone(named[0]),
      joined(named[0], "/", other),
    ];
    return { against: named[0] === top ? "hint" : "plain", cause, objectives };
  }
  if (named.length > 0) return null;
  const net = profitFromParts(
    text,
    top,
    bottom ?? limited.find(({ name }) => kindOf(name) === "cost"),
  );
  if (net || kind === null) return net;
  const own = kindOf(top.name);
  const isOpposite =
    kind === "cost" ? own === "net" || own === "gain" : isBenefit(kind) && own === "cost";
  const cause = `speaks of ${shorten(text)}, but no ${setting.view.columnWord} is called that`;
  if (isOpposite)
    return {
      against: "plain",
      cause,
      objectives: bottom ? [alone(bottom), joined(bottom, "/", top)] : [],
    };
  if (!bottom)
    return kind === "net" && own === "gross" ? { against: "hint", cause, objectives: [] } : null;
  // A return may be a ratio. Over Revenue and Cost it may as well be their difference.
  if (kind === "gain" && !(own === "gross" && kindOf(bottom.name) === "cost")) return null;
  const objectives = [alone(top), joined(top, kind === "cost" ? "+" : "-", bottom)];
  return { against: "hint", cause, objectives };
}

export function checkAgreement(
  setting: Setting,
  saying: Saying,
  described: Described,
  parts: Parts,
  limited: readonly QuantityColumns[],
): void {
  const hasSlash = /[/÷]/.test(saying.text);
  const found = described.below
    ? withDivisor(setting, described, hasSlash, parts)
    : withoutDivisor(setting, described, parts, limited);
  if (!found) return;
  const { against, cause, objectives } = found;
  const reading = textOf(parts);
  const [example = reading] = [
    ...objectives,
    ...likelyObjectives(setting, [parts[0], parts[1] ?? []].flat()),
  ];
  setting.doubts.weigh({
    evidence: "rule",
    against,
    problem: `${quoted(setting, saying)} ${cause}${against === "hint" ? `. The result is for ${shorten(reading, 80)}` : ""}.`,
    advice: `Spell the objective with the table's own names, such as ${shorten(example, 80)}.`,
    areas: sayingAreas(setting, saying),
    fixes: spell(setting, ...objectives, reading),
  });
}
