/**
 * Where rows move with an estimate, a rival may be feasible for only a stretch of the moves, and
 * lead only there. A span of moves is clear of such rivals if none leads at either of its ends
 * while each row stands at its loosest within the span. A span that is not clear is split.
 */
import { Unsolvable } from "../../model/diagnosis";
import type { Interval } from "../../model/interval";
import { PRECISION, ranOutOfTime, witnessesOf, type Field } from "./field";
import { feasibleMoves, type Movement } from "./movement";
import { canMix, contenderOf, type Contender, type Race } from "./race";

/** Where a rival lies exactly on a moving row, spans can shrink without end. */
const MOST_SPANS = 40;
/** A cut on each side of a point leaves a sliver between them. */
const BESIDE = [1 + PRECISION / 3, 1 - PRECISION / 3];

export interface SpanTask {
  readonly field: Field;
  readonly movement: Movement;
  readonly race: Race;
  /** The least move that counts, and a typical one. */
  readonly least: number;
  readonly typical: number;
  /** Follows a rival under the true rows. True if it overtakes within the moves to be cleared. */
  readonly overtakes: (rival: Contender) => boolean;
}

type Finding = "clear" | "overtaken" | "time-limit";

/** Where to split a span, in falling order. */
function cutsOf(task: SpanTask, { low, high }: Interval, leader: Contender | undefined): number[] {
  const { field, movement, least, typical } = task;
  const middle = low > 0 ? Math.sqrt(low * high) : Math.min(high / 2, typical);
  if (!leader || canMix(field.model, leader.plan, field.best.plan)) return [middle];
  // A plan with other integers is cut off for good where it stops meeting the rows.
  const { from, to } = feasibleMoves(field.model, leader.plan, movement);
  const cuts = [to, from]
    .flatMap((edge) => (edge === 0 ? [least] : BESIDE.map((side) => side * edge)))
    .filter((cut) => cut > low && cut < high);
  return cuts.length > 0 ? [...new Set(cuts)].sort((a, b) => b - a) : [middle];
}

function examine(task: SpanTask, span: Interval): Finding | number[] {
  const { field, movement, race, overtakes } = task;
  for (const move of [span.high, span.low]) {
    const { outcome } = field.solveMoved(movement, move, span);
    if (ranOutOfTime(outcome)) return "time-limit";
    const rivals = witnessesOf(outcome).map((plan) => contenderOf(field.model, plan));
    if (rivals.some(overtakes)) return "overtaken";
    const leader = rivals.find((rival) => race.isAhead(rival, move));
    if (leader || outcome instanceof Unsolvable) return cutsOf(task, span, leader);
  }
  return "clear";
}

/** Works up through the moves, and tells how far they are clear and why it stopped. */
export function clearSpans(task: SpanTask, moves: Interval): { upTo: number; finding: Finding } {
  const highs = [moves.high];
  let low = moves.low;
  for (let spans = 0; spans < MOST_SPANS && low < moves.high;) {
    const high = highs[highs.length - 1];
    const isSliver = high <= task.least || high - low <= PRECISION * high;
    if (!isSliver) spans++;
    const finding = isSliver ? "clear" : examine(task, { low, high });
    if (Array.isArray(finding)) highs.push(...finding);
    else if (finding === "clear") low = highs.pop() ?? high;
    else return { upTo: low, finding };
  }
  return { upTo: low, finding: "clear" };
}
