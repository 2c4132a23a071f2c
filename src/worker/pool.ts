import type { Fallback } from "../lp/load-engine";
import type { Failure } from "../grid/failure";
import type { Progress } from "../analyses/analysis";
import { TIME_LIMIT_SECONDS } from "../grid/size-limits";
import {
  type JobOutcome,
  reasonOf,
  type Spawn,
  type WorkerHandle,
  type WorkerMessage,
} from "./messages";
import type { PackedJob } from "./packed-job";
import { needsSameSolve, RecentModels } from "./shared-solves";
import { couldNotStart, crashed, overran } from "./worker-failures";

/** All in milliseconds. */
export const TIMES = {
  /** How often the other times are checked while there is work. */
  tick: 50,
  /** How long jobs wait for a busy worker before another is started. */
  patience: 250,
  /** How long an unwanted job may go on, since a new worker costs about as much. */
  grace: 1_000,
  /** A job that has run this long is slow. Slow jobs may not fill the pool. */
  slow: 1_000,
  /** Jobs keep to the time limit themselves; this catches an engine that cycles. */
  overrun: (TIME_LIMIT_SECONDS + 5) * 1_000,
  /** Long enough to fetch the engine over a poor connection. */
  start: 60_000,
  /** Spare workers give their memory back after this long without work. */
  idle: 30_000,
};

export interface Task {
  readonly job: PackedJob;
  /** When the last caller left, or null while one still waits. */
  abandonedAt: number | null;
  onProgress(progress: Progress): void;
  /** The pool ends each task with exactly one of these three. */
  onOutcome(outcome: JobOutcome, ranOutOfTime: boolean): void;
  onWorkerFailure(failure: Failure): void;
  onDropped(): void;
}

interface Slot {
  handle: WorkerHandle | null;
  /** Whether the worker has loaded its engine. */
  isReady: boolean;
  fallback: Fallback | null;
  task: Task | null;
  /** When it was spawned, or took its last task. */
  since: number;
  readonly recent: RecentModels;
}

/** Gives tasks to workers: to one warm worker while it keeps up, to more when it does not. */
export class Pool {
  private slots: Slot[] = [];
  private readonly queue = new Set<Task>();
  /** Tasks that were stopped to make room, and will run again from the start. */
  private readonly knownSlow = new WeakSet<Task>();
  private waitingSince: number | null = null;
  private canGrow = true;
  private lastTick = 0;
  private ticker: ReturnType<typeof setInterval> | undefined;
  private idleTimer: ReturnType<typeof setTimeout> | undefined;

  /** `size` is at least 2: one worker is kept from slow jobs whenever others wait. */
  constructor(
    private readonly spawn: Spawn,
    private readonly size: number,
  ) {}

  submit(task: Task): void {
    this.queue.add(task);
    this.schedule();
  }

  /** A running task goes on for a moment: it may be about to end, or be asked for again. */
  abandon(task: Task): void {
    task.abandonedAt = performance.now();
    if (this.queue.delete(task)) task.onDropped();
    this.schedule();
  }

  /**
   * Judges by the time of the tick before. If this thread was held up, the answers that came in
   * meanwhile have been read by then, and no worker is blamed for the delay.
   */
  private tick(): void {
    for (const slot of this.slots) this.enforceTimes(slot, this.lastTick);
    this.lastTick = performance.now();
    this.schedule();
  }

  private schedule(): void {
    const now = performance.now();
    const waiting = this.dispatch(now);
    if (!waiting || this.slots.some((slot) => !slot.isReady)) this.waitingSince = null;
    else if (this.slots.length === 0) this.addWorker();
    else if (now - (this.waitingSince ??= now) >= TIMES.patience) this.makeRoom(now);
    this.setTimers();
  }

  private enforceTimes(slot: Slot, now: number): void {
    const { isReady, fallback, task, since } = slot;
    if (!isReady) {
      if (now - since >= TIMES.start) this.failToStart(slot, "it took too long");
    } else if (task && now - since >= TIMES.overrun) {
      this.remove(slot);
      task.onWorkerFailure(overran(fallback));
    } else if (task && now - (task.abandonedAt ?? now) >= TIMES.grace) {
      this.remove(slot);
      task.onDropped();
    }
  }

  /** Starts what can start, and tells whether a task is left that only lacks a worker. */
  private dispatch(now: number): boolean {
    for (const task of this.queue) {
      if (!this.mayStart(task, now)) continue;
      const free = this.slots.filter((slot) => slot.isReady && !slot.task);
      if (free.length === 0) return true;
      const slot = free.find((slot) => slot.recent.has(task.job)) ?? free[0];
      this.queue.delete(task);
      slot.task = task;
      slot.since = now;
      slot.recent.add(task.job);
      slot.handle?.post(task.job);
    }
    return false;
  }

  private mayStart(task: Task, now: number): boolean {
    if (this.slots.some((slot) => slot.task && needsSameSolve(slot.task.job, task.job))) {
      return false;
    }
    return !this.knownSlow.has(task) || this.slowCount(now) < this.size - 1;
  }

  private slowCount(now: number): number {
    const isSlow = ({ task, since }: Slot): boolean =>
      task !== null && (this.knownSlow.has(task) || now - since >= TIMES.slow);
    return this.slots.filter(isSlow).length;
  }

  private makeRoom(now: number): void {
    if (this.slots.length < this.size) {
      if (this.canGrow) this.addWorker();
      return;
    }
    const slot = this.slotToClear(now);
    if (!slot?.task) return;
    this.remove(slot);
    if (slot.task.abandonedAt === null) {
      this.knownSlow.add(slot.task);
      this.queue.add(slot.task);
    } else slot.task.onDropped();
    this.addWorker();
  }

  /** In a full pool: unwanted work, or else the slow task that loses least. None is stopped twice. */
  private slotToClear(now: number): Slot | undefined {
    const unwanted = this.slots.find(({ task }) => task && task.abandonedAt !== null);
    if (unwanted || this.slowCount(now) < this.size) return unwanted;
    return this.slots
      .filter(({ task }) => task && !this.knownSlow.has(task))
      .sort((a, b) => b.since - a.since)[0];
  }

  private addWorker(): void {
    const since = performance.now();
    const slot: Slot = {
      handle: null,
      isReady: false,
      fallback: null,
      task: null,
      since,
      recent: new RecentModels(),
    };
    this.slots.push(slot);
    this.waitingSince = null;
    try {
      slot.handle = this.spawn((message) => this.receive(slot, message));
    } catch (error) {
      this.failToStart(slot, reasonOf(error));
    }
  }

  private receive(slot: Slot, message: WorkerMessage): void {
    if (!this.slots.includes(slot)) return;
    const { task } = slot;
    switch (message.type) {
      case "progress":
        if (task) this.report(task, message.progress);
        return;
      case "ready":
        slot.isReady = true;
        slot.fallback = message.fallback;
        break;
      case "done":
        slot.task = null;
        task?.onOutcome(message.outcome, message.ranOutOfTime);
        break;
      case "broken":
        if (!slot.isReady) this.failToStart(slot, message.reason);
        else this.remove(slot);
        task?.onWorkerFailure(crashed(message.reason));
    }
    this.schedule();
  }

  /** The tasks that wait for this one's solve are getting on too. */
  private report(task: Task, progress: Progress): void {
    const waiting = [...this.queue].filter((other) => needsSameSolve(task.job, other.job));
    for (const each of [task, ...waiting]) each.onProgress(progress);
  }

  /** The other workers carry on. If there is none, the queue fails, and the next task tries anew. */
  private failToStart(slot: Slot, reason: string): void {
    this.remove(slot);
    this.canGrow = false;
    if (this.slots.length > 0) return;
    const tasks = [...this.queue];
    this.queue.clear();
    for (const task of tasks) task.onWorkerFailure(couldNotStart(reason));
  }

  private remove(slot: Slot): void {
    this.slots = this.slots.filter((other) => other !== slot);
    slot.handle?.terminate();
  }

  /** In Node, the ticker is all that keeps the process alive, and only while there is work. */
  private setTimers(): void {
    if (this.queue.size > 0 || this.slots.some((slot) => slot.task)) {
      clearTimeout(this.idleTimer);
      this.ticker ??= setInterval(() => this.tick(), TIMES.tick);
      return;
    }
    clearInterval(this.ticker);
    clearTimeout(this.idleTimer);
    this.ticker = undefined;
    this.canGrow = true;
    if (this.slots.length < 2) return;
    this.idleTimer = setTimeout(() => {
      for (const spare of this.slots.slice(1)) this.remove(spare);
    }, TIMES.idle);
    this.idleTimer.unref?.();
  }
}
