import { DenseLp, suitsDenseLp } from "../../lp/dense-lp";
import {
  checkDeadline,
  type Changing,
  type Engine,
  type Lp,
  type Program,
  type LpSource,
} from "../../lp/engine";

/** What one piece of work may use. */
export interface Resources {
  readonly engine: Engine;
  /** On the clock of `performance.now()`. */
  readonly deadline: number;
  /** Told the relative gap that is proven so far. */
  readonly onGap?: (gap: number) => void;
  /** A hint that the same constraints will be asked about hundreds of times. */
  readonly isRepeated?: boolean;
}

/** One attempt at a piece of work. It owns the LPs that are opened for it. */
export class LpSession implements LpSource {
  readonly engine: Engine;
  readonly deadline: number;
  readonly onGap?: (gap: number) => void;
  readonly isRepeated?: boolean;
  private readonly opened = new Set<Lp>();

  constructor(
    resources: Resources,
    readonly careful: boolean,
  ) {
    this.engine = resources.engine;
    this.deadline = resources.deadline;
    this.onGap = resources.onGap;
    this.isRepeated = resources.isRepeated;
  }

  open(program: Program): Lp {
    checkDeadline(this);
    const lp = this.engine.open(program, this);
    this.opened.add(lp);
    return lp;
  }

  openDense(program: Program, changing: Changing): Lp {
    if (this.careful || !suitsDenseLp(program, changing)) return this.open(program);
    const lp = new DenseLp(program, this);
    this.opened.add(lp);
    return lp;
  }

  close(lp: Lp): void {
    if (this.opened.delete(lp)) lp.dispose();
  }

  closeAll(): void {
    for (const lp of this.opened) this.close(lp);
  }
}
