/** What if's turning points, in words. */
import type { FailureKind } from "../../../grid/failure";
import { FAILURE_TITLES } from "../../../sentences/explanation";
import { digitsToTellApart, formatList, formatNumber } from "../../../grid/format";
import { isNear, planDifference } from "../../../sentences/plan-difference";
import type { Plan, Variable } from "../../../solver/model/model";
import {
  standingOf,
  type SolvedSample,
  type Standing,
  type Stretch,
  type Trace,
  type Turn,
} from "../../charts/what-if";

const MOST_NAMED = 4;
const TURN_DIGITS = 6;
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

/** "Above 12", or "At 12 or above" where 12 itself is past the turn. */
function turnPlace(turn: Turn, isUp: boolean, isPast: boolean, setting: Setting): string {
  const { trace, present, locale } = setting;
  const at = formatNumber(turn.at, locale, digitsToTellApart([present, turn.at], TURN_DIGITS));
  if (isPast) return `At ${at} or ${isUp ? "above" : "below"}`;
  return `${isUp ? "Above" : "Below"} ${trace.isSharp ? "" : "about "}${at}`;
}

/** Where a turn is and what happens past it, going away from the present value. */
export function turnWords(turn: Turn, setting: Setting): { place: string; words: string } {
  const { below, above, exactly } = turn;
  const { variables, trace, present, locale } = setting;
  const isUp = above[0].value > present;
  const [near, beyond] = isUp ? [below.at(-1)!, above] : [above[0], [...below].reverse()];
  const far = beyond[0];
  if (far.failure || near.failure) {
    return {
      place: turnPlace(turn, isUp, exactly?.failure === far.failure, setting),
      words: far.failure ? failureWords(far.failure) : "there is a best plan again",
    };
  }

  const moved = movements(trace, variables.length);
  const jumps = (from: Plan, to: Plan): boolean =>
    moved.some((all, at) => all > 0 && Math.abs(to[at] - from[at]) > JUMP_SHARE * all);
  const shifts = (from: Plan, to: Plan): string[] =>
    variables.flatMap((variable, at) => {
      const [was, is] = [from, to].map((plan) => standingOf(plan[at], variable));
      return was === is ? [] : `${variable.name} ${ARRIVALS[is] || DEPARTURES[was]}`;
    });
  const newCase = far.case === near.case ? "" : `the case becomes ${far.case}`;
  const plan = jumps(near.plan, far.plan)
    ? planDifference(variables, near.plan, far.plan, locale)
    : formatList(shifts(near.plan, far.plan), locale, MOST_NAMED);
  const words = [plan, newCase].filter(Boolean).join("; ");
  const isPast =
    words !== "" &&
    exactly?.failure === null &&
    exactly.case === far.case &&
    !jumps(exactly.plan, far.plan) &&
    shifts(exactly.plan, far.plan).length === 0;
  return {
    place: turnPlace(turn, isUp, isPast, setting),
    words: words || trendWords(variables, beyond, locale),
  };
}
