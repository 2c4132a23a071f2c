/**
 * A move of the numerator alone makes each plan's score piecewise linear in δ. In a minimum, the
 * score bends upwards only where pU + δ · step passes 0. So within a span where the best plan's
 * score is α + βδ, a rival leads most at an end of the span or at that kink of its own:
 *
 *   δ(y) = −pU / step,     score − α − βδ  =  β · pU / step + lowWeight · (pL − pU) / qL − α.
 *
 * That is a sum of two fractions, which the search minimises over the plans with δ(y) in the span.
 */
import { negativePlan } from "../../feasible/least-value";
import { combine, negate, nonNegative } from "../../feasible/linear-form";
import { scaleLinear, unscale, type Form } from "../../feasible/scaling";
import type { Interval } from "../../model/interval";
import type { Model, Plan } from "../../model/model";
import { mixedPlan } from "../../outcome/candidate";
import { piecesOf, scalarizationOf } from "../../outcome/objective-pieces";
import { originalScore } from "../../outcome/orientation";
import { OutcomeSet } from "../../outcome/outcome-set";
import { P_HIGH, Q_LOW } from "../../outcome/totals";
import type { Problem } from "../../problem";
import { optimiseBelow } from "../../search/optimise";
import { CLEARLY_APART } from "../../tolerances";
import type { Movement } from "./movement";
import type { ScoreLine } from "./race";

const BOTH_FRACTIONS = { lowWeight: 1, highWeight: 1 };

export interface KinkQuery extends ScoreLine {
  readonly movement: Movement;
  readonly span: Interval;
  readonly caution: number;
  readonly denominatorSign: number;
}

export function movesNumeratorAlone({ objective }: Model, { rates, rows }: Movement): boolean {
  return objective.form === "intervals" && rows.length === 0 && rates[2] === 0 && rates[3] === 0;
}

/** The amount that the estimate multiplies: a variable, or 1 for the fixed row. */
function amountForm({ outcomes, model }: Problem, { variable }: Movement): Form {
  const coefficients = model.variables.map((_, j) => Number(j === variable));
  return scaleLinear({ coefficients, constant: Number(variable === null) }, outcomes.region.model);
}

/** Among the plans with `amount` above 0, where step = rate · amount. */
function leadersWith(amount: Form, rate: number, problem: Problem, query: KinkQuery): Plan[] {
  const { region, ratio } = problem.outcomes;
  const { span, gain, caution } = query;
  const { variable } = query.movement;
  const [pLow, pHigh, qLow] = ratio.forms;
  const kinkAfter = (move: number): Form =>
    combine([pHigh, amount], [-Math.sign(rate), -move * Math.abs(rate)]);
  // A plan with next to none of the variable has a score that the move leaves alone.
  const least = variable === null ? 0 : CLEARLY_APART * region.model.units[variable];
  const conditions = [
    kinkAfter(span.low),
    negate(kinkAfter(span.high)),
    { ...amount, constant: amount.constant - least },
  ];
  const { lowWeight } = scalarizationOf(caution);
  const outcomes = new OutcomeSet(region.within(conditions.map(nonNegative)), {
    forms: [
      combine([pHigh], [-gain / rate]),
      combine([pLow, pHigh], [lowWeight, -lowWeight]),
      amount,
      qLow,
    ],
    pieces: piecesOf("ends", false),
  });
  // The first fraction is gain · δ(y), so the span bounds it. That spares the search a 0 / 0.
  const [lowest, highest] = [gain * span.low, gain * span.high].sort((a, b) => a - b);
  outcomes.cuts.push([1, 0, -lowest, 0], [-1, 0, highest, 0]);
  try {
    if (!outcomes.seed(BOTH_FRACTIONS)) return [];
    const leader = optimiseBelow(outcomes, BOTH_FRACTIONS, -query.start);
    const plans = outcomes.points.filter(({ isRay }) => !isRay).map(({ x }) => x);
    return (leader.finiteShare > 0 ? [mixedPlan(leader)] : plans).map((x) =>
      unscale(x, region.model),
    );
  } finally {
    outcomes.region.close();
  }
}

/** At its kink a plan scores lowWeight · (pL − pU) / qL, whatever has moved. So all moves share this set. */
export function widthsOf({ outcomes: { region, ratio, points } }: Problem): OutcomeSet {
  const forms = [...ratio.forms.slice(0, 3), ratio.forms[Q_LOW]];
  const widths = new OutcomeSet(region, { forms, pieces: piecesOf("intervals", true) });
  for (const point of points) widths.add(point);
  return widths;
}

/** Whether some plan's score at a kink beats the best plan's somewhere in the span. */
function mayLead(widths: OutcomeSet, { span, start, gain, caution }: KinkQuery): boolean {
  const { lowWeight } = scalarizationOf(caution);
  const toBeat = -start - Math.min(gain * span.low, gain * span.high);
  if (toBeat > 0 || lowWeight === 0) return toBeat > 0;
  return optimiseBelow(widths, { lowWeight, highWeight: -lowWeight }, toBeat).value < toBeat;
}

/** If any plan leads inside the span but at neither end, one of these does. */
export function kinkLeaders(problem: Problem, widths: OutcomeSet, query: KinkQuery): Plan[] {
  if (!mayLead(widths, query)) return [];
  const { model, outcomes } = problem;
  const { movement, span, denominatorSign } = query;
  const rate = originalScore(model.goal, denominatorSign * movement.rates[0]);
  const amount = amountForm(problem, movement);
  const ends = [span.low, span.high].map((move) =>
    combine([outcomes.ratio.forms[P_HIGH], amount], [1, move * rate]),
  );
  const occurs = (sign: number): boolean =>
    ends.some((end) => negativePlan(outcomes.region, combine([end], [-sign])));
  if (!occurs(1) || !occurs(-1)) return [];
  const isSigned = movement.variable !== null && model.variables[movement.variable].min < 0;
  return [
    ...leadersWith(amount, rate, problem, query),
    ...(isSigned ? leadersWith(negate(amount), -rate, problem, query) : []),
  ];
}
