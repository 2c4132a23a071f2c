/**
 * The words of one language. Each entry is a list of words or phrases between commas. Letter case
 * and accents do not count. All languages are in force at once, and a new word changes how saved
 * workbooks are read, so add only what cannot mean anything else in any of them.
 */
export interface Language {
  // What cells hold

  readonly relations: Lists<"<=" | ">=" | "=">;
  /** Relations only in a row that is known to hold relations. */
  readonly looseRelations: Lists<"<=" | ">=" | "=" | "between">;
  /** Beside a relation, these say what it limits. */
  readonly measures: Lists<"average" | "total">;
  /** "from 3 to 5": what may stand before an interval, and between its ends. */
  readonly intervals: Lists<"from" | "to">;
  readonly types: Lists<"continuous" | "integer" | "binary" | "semi-continuous" | "semi-integer">;
  readonly answers: Lists<"yes" | "no">;
  /** As in "0 or 9". */
  readonly or: string;
  readonly noLimit: string;
  readonly off: string;
  readonly notApplicable: string;
  /** What stands in for a number that is not known yet, or before one that is vague. */
  readonly placeholders: string;
  readonly vague: string;

  // Units

  readonly units: string;
  readonly hours: string;
  readonly minutes: string;
  /** A column with one of these may hold hours and minutes, such as 1:30. */
  readonly durations: string;
  readonly percent: string;
  readonly money: string;
  /** The names of units that are easily mixed up. Their symbols belong to no language. */
  readonly sizes: Lists<"g" | "kg" | "tonnes" | "litres" | "cents">;
  /** "Profit per week" says what the figures cover, and divides by nothing. */
  readonly periods: Lists<"day" | "week" | "month" | "quarter" | "year" | "other">;
  /** After a number these change its size, so they cannot be dropped as a unit can. */
  readonly scales: string;

  /** Before a colon, these state a role. Min and Max have their `bounds` for that. */
  readonly prefixes: Lists<
    | "item"
    | "fixed"
    | "<="
    | ">="
    | "="
    | "input"
    | "note"
    | "figures"
    | "plan"
    | "group"
    | "prices"
  >;

  // The labels of rows

  /** Always the constants. */
  readonly fixed: string;
  /** The constants, unless the row has a bound or a type. */
  readonly overheads: string;
  /** A variable with one of these in its name may be meant as constants. */
  readonly overheadWords: string;
  /** Beside the words for a cost, these say that the constants are something to pay. */
  readonly burdens: string;
  /** A variable with one of these in its name may be meant as amounts that are settled. */
  readonly commitments: string;
  readonly relationLabels: string;
  readonly limitLabels: string;
  /** What a row of limits, or a column of bounds, may be called, by the relation that it implies. */
  readonly limitNouns: Lists<"<=" | ">=" | "unclear">;
  /** Of those nouns, a budget for each variable is as likely its cost as its bound. */
  readonly budgets: string;
  /** Of those nouns, a stock may also be a variable. */
  readonly stocks: string;
  /** Always a row of totals. */
  readonly totals: string;
  /** A variable with one of these in its name may be a row of totals, or some plan's figures. */
  readonly totalWords: string;
  readonly planWords: string;

  // The headers of columns

  readonly names: string;
  /** Numbers that name a thing or date it, and count nothing. */
  readonly identifiers: string;
  /** These count nothing only as a whole header: a "Quality index" does. */
  readonly ranks: string;
  readonly dates: string;
  readonly notes: string;
  /** Headings that group rows or columns, and say nothing more. */
  readonly groups: string;
  /** Always the types; and the types only if the cells agree. */
  readonly typeHeaders: Lists<"always" | "perhaps">;
  /** Under one of these, a yes gives the variable that type. */
  readonly typeQuestions: Lists<"integer" | "binary">;
  /** A no under a switch, or a yes under a duty, is meant to restrict the variable. */
  readonly switches: string;
  readonly duties: string;
  /** Before the name of another item, these say that it is needed; and these tie the two otherwise. */
  readonly requires: string;
  readonly ties: string;
  readonly bounds: Lists<"min" | "max">;
  /** Beside Min or Max these still mean a bound: "Max units", but not "Max profit". */
  readonly boundNouns: string;
  /** These do so only where no column has the other end: "Max sales". */
  readonly amounts: string;
  /** Columns of numbers that are never a part of the objective, unless it names them. */
  readonly results: string;
  /** A column with one of these holds figures that are averaged, not added up. */
  readonly averaged: string;

  // Rules and inputs

  /** "Min if used", and the header that may mean either that or Min. */
  readonly batches: Lists<"always" | "perhaps">;
  readonly tiers: string;
  /** Beside a name, these count its figures once for each item that is used. A dash marks the start of a compound. */
  readonly once: string;
  /** The label of a row of prices, under columns of usage. */
  readonly priceRows: string;

  // Estimates

  /** Which of worst and best is the low end differs: the worst profit is low, the worst cost high. */
  readonly ends: Lists<End>;
  /** These name an end only where another column has the opposite one. */
  readonly looseEnds: Lists<End>;
  /** What may follow the word for an end: "lower bound", "worst case". */
  readonly endNouns: string;
  readonly likely: string;
  /** The sign ± in words. */
  readonly plusOrMinus: string;
  /** These describe a spread without goalText whether it is an amount or a share. */
  readonly spreads: string;

  // The objective

  readonly quantities: Lists<Kind>;
  /** A price is what a seller earns, but what a buyer spends. */
  readonly prices: string;
  /** In a goal, these speak of what is left after costs. */
  readonly net: string;
  /** Beside the name of a quantity, these ask for another figure: "revenue after tax". */
  readonly adjustments: string;
  readonly parts: Lists<"numerator" | "denominator">;
  /** How the verbs begin. */
  readonly goalVerbs: Lists<"max" | "min">;
  readonly goalNouns: Lists<"max" | "min">;
  readonly goalPrefixes: string;
  readonly operators: Lists<"+" | "-" | "*" | "/">;
  /** These divide only if a quantity follows: "return on cost", but not "profit on time". */
  readonly looseDividers: string;
  /** Words that add nothing to a name. */
  readonly fillers: string;
  /** "Profit alone" leaves the table's other quantity out. */
  readonly alone: string;
  /** In a goal, these ask for the figure for each unit of all the items. */
  readonly averages: string;
  /** Names for a ratio: profit over cost, profit over revenue, anything over a count, or any. */
  readonly ratios: Lists<RatioKind>;
}

type Lists<Sense extends string> = Readonly<Record<Sense, string>>;

export type End = "low" | "high" | "worst" | "best";

export type RatioKind = "roi" | "margin" | "perUnit" | "any";

/** Profit is net of cost and revenue is gross. A gain may be either; an effort is not money. */
export type Kind = "net" | "gross" | "gain" | "cost" | "effort";
