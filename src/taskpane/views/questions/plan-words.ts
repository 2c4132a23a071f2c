/** How one plan differs from another, in words, for What if and Next best. */
import type { FailureKind } from "../../../grid/failure";
import { FAILURE_TITLES } from "../../../sentences/explanation";
import { digitsToTellApart, formatList, formatNumber } from "../../../grid/format";
import type { Plan, Variable } from "../../../solver/model/model";
import {
  isNear,
  standingOf,
  type SolvedSample,
  type Standing,
  type Stretch,
  type Trace,
  type Turn,
} from "../../charts/what-if";

const MOST_NAMED = 4;
/** An amount jumps at a turn if it moves this much of all that it moves across the chart. */
const JUMP_SHARE = 0.02;

const ARRIVALS: Record<Standing, string> = {
  unused: "drops out",
  min: "reaches its Min",
  max: "reaches its Max",
  between: "",
};
const DEPARTURES: Record<Standing, string> = {
  unused: "comes in",
  min: "leaves its Min",
  max: "leaves its Max",
  between: "",
};

/** "add Solar roof; drop Training and Web shop; Vans 4 → 5" */
export function planDifference(
  variables: readonly Variable[],
  from: Plan,
  to: Plan,
  locale: string,
): string {
  const [added, dropped, moved]: string[][] = [[], [], []];
  variables.forEach(({ name, type }, at) => {
    if (isNear(from[at], to[at])) return;
    if (type === "binary") (to[at] === 0 ? dropped : added).push(name);
    else {
      const digits = digitsToTellApart([from[at], to[at]]);
      const [before, after] = [from, to].map((plan) => formatNumber(plan[at], locale, digits));
      moved.push(`${name}\u00a0${before}\u00a0→\u00a0${after}`);
    }
  });
  const part = (verb: string, items: string[]): string[] =>
    items.length > 0 ? [verb + formatList(items, locale, MOST_NAMED)] : [];
  return [...part("add ", added), ...part("drop ", dropped), ...part("", moved)].join("; ");
}

export function failureWords(kind: FailureKind): string {
  return kind === "input"
    ? "the table would need a fix, as when a low passes its high"
    : FAILURE_TITLES[kind].toLowerCase();
}

/** How far each variable moves across the chart. */
export function movements({ samples }: Trace, count: number): number[] {
  const plans = samples.flatMap((sample) => (sample.failure ? [] : [sample.plan]));
  return Array.from({ length: count }, (_, at) => {
    const amounts = plans.map((plan) => plan[at]);
    const [least, most] = [Math.min(...amounts), Math.max(...amounts)];
    return plans.length === 0 || isNear(least, most) ? 0 : most - least;
  });
}

/** What the amounts do along a stretch. */
function trendWords(variables: readonly Variable[], stretch: Stretch, locale: string): string {
  const [first, last] = [stretch[0], stretch.at(-1)] as SolvedSample[];
  const trends = variables.flatMap(({ name }, at) =>
    isNear(first.plan[at], last.plan[at])
      ? []
      : `${name} ${last.plan[at] > first.plan[at] ? "rises" : "falls"}`,
  );
  return formatList(trends, locale, MOST_NAMED) || "the amounts stop moving";
}

interface Setting {
  readonly variables: readonly Variable[];
  readonly trace: Trace;
  readonly present: number;
  readonly locale: string;
}

/** What happens past a turn, going away from the present value. */
export function turnWords(
  { below, above }: Turn,
  { variables, trace, present, locale }: Setting,
): { side: "Above" | "Below"; words: string } {
  const side = above[0].value > present ? "Above" : "Below";
  const [near, beyond] =
    side === "Above" ? [below.at(-1)!, above] : [above[0], [...below].reverse()];
  const far = beyond[0];
  if (far.failure) return { side, words: failureWords(far.failure) };
  if (near.failure) return { side, words: "there is a best plan again" };

  const moved = movements(trace, variables.length);
  const isJump = moved.some(
    (all, at) => all > 0 && Math.abs(far.plan[at] - near.plan[at]) > JUMP_SHARE * all,
  );
  const shifts = variables.flatMap((variable, at) => {
    const [from, to] = [near, far].map(({ plan }) => standingOf(plan[at], variable));
    return from === to ? [] : `${variable.name} ${ARRIVALS[to] || DEPARTURES[from]}`;
  });
  const newCase = far.case === near.case ? "" : `the case becomes ${far.case}`;
  const plan = isJump
    ? planDifference(variables, near.plan, far.plan, locale)
    : formatList(shifts, locale, MOST_NAMED);
  const words = [plan, newCase].filter(Boolean).join("; ");
  return { side, words: words || trendWords(variables, beyond, locale) };
}
