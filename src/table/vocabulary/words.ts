// The words of all the languages together, folded as `fold` folds a label. `Language` says what
// each list is for. Signs and codes that belong to no language are added here.
import type { Language } from "./language";
import { CHINESE } from "./languages/chinese";
import { ENGLISH } from "./languages/english";
import { FRENCH } from "./languages/french";
import { GERMAN } from "./languages/german";
import { PORTUGUESE } from "./languages/portuguese";
import { SPANISH } from "./languages/spanish";
import { fold, HAN } from "./spelling";

const LANGUAGES = [ENGLISH, GERMAN, FRENCH, SPANISH, PORTUGUESE, CHINESE];

type ListKey = {
  [Key in keyof Language]: Language[Key] extends string ? Key : never;
}[keyof Language];
type Sense<Key extends keyof Language> = keyof Language[Key] & string;

function entriesOf(text: string): string[] {
  return text.split(",").flatMap((entry) => fold(entry.trim()) || []);
}

function list(key: ListKey, more = ""): ReadonlySet<string> {
  return new Set([...LANGUAGES.map((language) => language[key]), more].flatMap(entriesOf));
}

/** Where two languages disagree, the earlier one holds. */
function meanings<Key extends Exclude<keyof Language, ListKey>>(
  key: Key,
  more: Partial<Record<Sense<Key>, string>> = {},
): ReadonlyMap<string, Sense<Key>> {
  const found = new Map<string, Sense<Key>>();
  for (const lists of [...LANGUAGES.map((language) => language[key]), more]) {
    for (const [meaning, text] of Object.entries(lists) as [Sense<Key>, string][]) {
      for (const word of entriesOf(text)) if (!found.has(word)) found.set(word, meaning);
    }
  }
  return found;
}

function unspaced<Value>(words: ReadonlyMap<string, Value>): ReadonlyMap<string, Value> {
  return new Map([...words].map(([word, value]) => [word.replaceAll(" ", ""), value]));
}

/** Chinese has no spaces, so its text is cut into words wherever one of these stands. */
export const CHINESE_WORDS = Object.values(CHINESE)
  .flatMap((entry: string | Record<string, string>) =>
    typeof entry === "string" ? entry : Object.values(entry),
  )
  .flatMap(entriesOf)
  .filter((word) => HAN.test(word[0]));

export const RELATIONS = unspaced(
  meanings("relations", { "<=": "<=, =<, <, ≤, ≦, ⩽", ">=": ">=, =>, >, ≥, ≧, ⩾", "=": "=, ==" }),
);
export const LOOSE_RELATIONS = unspaced(meanings("looseRelations"));
export const MEASURES = meanings("measures");
export const INTERVAL_WORDS = meanings("intervals");
export const TYPES = meanings("types", { integer: "intero, geheel", binary: "binair" });
export const ANSWERS = meanings("answers");
export const OR = list("or");
export const NO_MAX = list("noLimit", "inf, ∞, +∞");
export const NO_MIN = list("noLimit", "free, -inf, -infinity, -∞, −∞");
export const MAX_OF_ZERO = list("off");
export const NOT_APPLICABLE = list("notApplicable");
export const PLACEHOLDERS = list("placeholders");
export const VAGUE = list("vague");

export const CURRENCY_CODES: ReadonlySet<string> = new Set(
  entriesOf(`usd, eur, gbp, chf, jpy, cny, inr, cad, aud, nzd, sek, nok, dkk, pln, czk, brl, mxn,
    zar, kr, zł, kč`),
);
export const UNITS = list("units");
export const HOURS = list("hours");
export const MINUTES = list("minutes");
export const DURATIONS = list("durations");
export const PERCENT = list("percent");
export const MONEY = list("money");
export const SIZES = meanings("sizes", { tonnes: "t", litres: "l" });
export const PERIODS = meanings("periods");
export const SCALES = list("scales");

export const PREFIXES = meanings("prefixes");
export const FIXED_LABELS = list("fixed");
export const OVERHEADS = list("overheads");
export const BURDENS = list("burdens");
export const OVERHEAD_WORDS = list("overheadWords");
export const COMMITMENTS = list("commitments");
export const RELATION_LABELS = list("relationLabels");
export const LIMIT_LABELS = list("limitLabels");
export const LIMIT_NOUNS = meanings("limitNouns");
export const BUDGETS = list("budgets");
export const STOCKS = list("stocks");
export const TOTAL_LABELS = list("totals");
export const TOTAL_WORDS = list("totalWords");
export const PLAN_WORDS = list("planWords");

export const NAME_HEADERS = list("names");
export const IDENTIFIERS = list("identifiers");
export const RANKS = list("ranks");
export const DATES = list("dates");
export const NOTE_HEADERS = list("notes");
export const GROUP_HEADERS = list("groups");
export const TYPE_HEADERS = meanings("typeHeaders");
export const TYPE_QUESTIONS = meanings("typeQuestions");
export const SWITCHES = list("switches");
export const DUTIES = list("duties");
export const REQUIRES_WORDS = list("requires");
export const TIES = list("ties");
export const BOUND_HEADERS = meanings("bounds");
export const BOUND_NOUNS = list("boundNouns");
export const AMOUNTS = list("amounts");
export const RESULTS = list("results");
export const AVERAGED = list("averaged");

export const BATCH_HEADERS = meanings("batches");
export const TIER_HEADERS = list("tiers");
export const ONCE = list("once");
export const PRICE_ROWS = list("priceRows");

/** With the few Italian, Dutch and Russian words that saved workbooks may rely on. */
export const ENDS = meanings("ends", {
  low: "basso, laag, мин",
  high: "massimo, massima, hoog, макс",
});
export const LOOSE_ENDS = meanings("looseEnds");
export const END_NOUNS = list("endNouns");
export const LIKELY = list("likely");
export const PLUS_OR_MINUS = list("plusOrMinus");
export const SPREADS = list("spreads");

export const QUANTITIES = meanings("quantities");
export const PRICES = list("prices");
export const NET = list("net");
export const ADJUSTMENTS = list("adjustments");
export const PARTS = meanings("parts");
export const GOAL_VERBS = meanings("goalVerbs");
export const GOAL_NOUNS = meanings("goalNouns");
export const GOAL_PREFIXES = list("goalPrefixes");
export const OPERATORS = meanings("operators");
/** With their accents as well as without, for the expression parser. */
export const SPELLED_OPERATORS = new Map([
  ...OPERATORS,
  ...LANGUAGES.flatMap(({ operators }) => Object.values(operators))
    .flatMap((text) => text.split(", "))
    .map((word) => [word, OPERATORS.get(fold(word))!] as const),
]);
export const LOOSE_DIVIDERS = list("looseDividers");
export const FILLERS = list("fillers");
export const ALONE = list("alone");
export const AVERAGES = list("averages");
export const RATIOS = meanings("ratios");

/** The first form's two fractions, spelled without spaces. */
export const FRACTIONS: ReadonlyMap<string, "low" | "high"> = new Map([
  ...entriesOf("fl, flow, flower, fᴸ").map((word) => [word, "low"] as const),
  ...entriesOf("fu, fhigh, fupper, fᵁ").map((word) => [word, "high"] as const),
]);
