/**
 * Every row and column takes its role on some evidence. Where a stage sees a sign of another role,
 * it reports both here, and this one table decides what the user gets:
 *
 *   for the reading \ against it      a hint     plain
 *   stated by the user                nothing    nothing
 *   stated, but perhaps by default    warning    warning
 *   a documented rule                 warning    refusal
 *   none: nothing else claimed it     refusal    refusal
 */
import { Failure } from "../../grid/failure";
import type { Fix, Warning } from "../../grid/fix";
import type { Area } from "../../grid/cells";

export type Evidence = "stated" | "default" | "rule" | "none";

export interface Doubt {
  readonly evidence: Evidence;
  readonly against: "hint" | "plain";
  /** What is in doubt and where, then what to do about it. */
  readonly problem: string;
  readonly advice: string;
  readonly areas: readonly Area[];
  /** One for each reading that a few cells can state. */
  readonly fixes: readonly Fix[];
}

/** More than this would bury the answer. The rest show once these are settled. */
const MOST_WARNINGS = 8;

export function refusalOf({
  problem,
  advice,
  areas,
  fixes,
}: Omit<Doubt, "evidence" | "against">): Failure {
  return new Failure("input", problem, advice, areas, fixes);
}

export class Doubts {
  private readonly found: Warning[] = [];

  /** Throws the refusal, or keeps the warning. */
  weigh(doubt: Doubt): void {
    const { evidence, against, problem, advice, areas, fixes } = doubt;
    if (evidence === "stated") return;
    if (evidence === "none" || (evidence === "rule" && against === "plain")) throw refusalOf(doubt);
    this.found.push({ text: `${problem} ${advice}`, assumed: problem, areas, fixes });
  }

  /** The commonest doubt: a hint against what a rule says. */
  hint(doubt: Omit<Doubt, "evidence" | "against">): void {
    this.weigh({ ...doubt, evidence: "rule", against: "hint" });
  }

  get warnings(): Warning[] {
    const more = this.found.length - MOST_WARNINGS;
    if (more <= 1) return this.found;
    const text = `There are ${more} more things to check, which show once these are settled.`;
    return [...this.found.slice(0, MOST_WARNINGS), { text, assumed: text, areas: [], fixes: [] }];
  }
}
