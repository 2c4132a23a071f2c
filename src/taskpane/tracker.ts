import type { Runner } from "../analyses/job";
import { parseAddress } from "../grid/address";
import { firstCell, isSameCell } from "../grid/areas";
import { findSubject, startSubject, type Subject } from "./find-subject";
import { isSameInput } from "./formula/read-input";
import { remembering } from "./remembering";
import type { SheetArea, SheetCell } from "../grid/cells";
import type { Contents, Selection, Workbook } from "./workbook";

export interface Tracked {
  /** Null until the workbook is first read, and when it cannot be. */
  readonly subject: Subject | null;
  readonly error: unknown;
  readonly isReading: boolean;
  /** Cells have changed since the subject was read. Moving the selection does not count. */
  readonly isStale: boolean;
  readonly isPinned: boolean;
  /** The selected cell, as of the last reading. */
  readonly active: SheetCell | null;
  /** The selected block that holds it. */
  readonly selected: SheetArea | null;
  /** The cells as last read. After any edit it is another object, so work can be keyed by it. */
  readonly contents: Contents;
  /** The workbook answers nothing until the user finishes the cell that is being edited. */
  readonly isBlocked: boolean;
  /** Cells may change without the tracker hearing of it. */
  readonly isUnwatched: boolean;
}

/** Follows the selection and the edits. One reading runs at a time, and only the last one counts. */
export class Tracker {
  state: Tracked;
  private contents: Contents;
  private reading: Promise<void> | null = null;
  private isOutdated = false;
  private lastFormula: SheetCell | null = null;
  private selection: Selection | null = null;
  /** What to show in place of the selection's subject, until the selection moves from `at`. */
  private asked: { at: SheetCell | null; readonly page: "start" | SheetCell } | null = null;

  constructor(
    private readonly workbook: Workbook,
    private readonly runner: Runner,
    private readonly onChange: (state: Tracked) => void,
  ) {
    this.contents = remembering(workbook);
    this.state = {
      subject: null,
      error: null,
      isReading: true,
      isStale: true,
      isPinned: false,
      active: null,
      selected: null,
      contents: this.contents,
      isBlocked: false,
      isUnwatched: false,
    };
  }

  /** Returns a function that stops the tracking. */
  start(onSolveTable?: () => void): () => void {
    void this.reread();
    return this.workbook.subscribe((event) => {
      if (event === "cells") void this.reread();
      else if (event === "selection") void this.refresh();
      else if (event === "solve-table") onSolveTable?.();
      else if (event === "blocked" || event === "unblocked") {
        this.update({ isBlocked: event === "blocked" });
      } else if (event === "unwatched" || event === "watched") {
        this.update({ isUnwatched: event === "unwatched" });
      }
    });
  }

  /** Forgets what was read, and resolves when the state is current. */
  reread(): Promise<void> {
    this.contents = remembering(this.workbook);
    if (!this.state.isStale) this.update({ isStale: true });
    return this.refresh();
  }

  showStart(): void {
    this.asked = { at: null, page: "start" };
    this.pin(false);
  }

  /** Shows the model at an address without selecting it. */
  showTable(address: string | null): void {
    const area = address === null ? null : parseAddress(address);
    if (!area?.sheet) return;
    this.asked = { at: null, page: { ...area, sheet: area.sheet } };
    void this.refresh();
  }

  showSelection(): Promise<void> {
    this.asked = null;
    return this.reread();
  }

  pin(isPinned: boolean): void {
    this.update({ isPinned });
    void this.refresh();
  }

  private update(change: Partial<Tracked>): void {
    this.state = { ...this.state, ...change };
    this.onChange(this.state);
  }

  private refresh(): Promise<void> {
    this.isOutdated = true;
    if (!this.state.isReading) this.update({ isReading: true });
    return (this.reading ??= this.readUntilCurrent());
  }

  private async readUntilCurrent(): Promise<void> {
    let found: Pick<Tracked, "subject" | "error">;
    do {
      this.isOutdated = false;
      found = await this.read().then(
        (subject) => ({ subject, error: null }),
        (error: unknown) => ({ subject: null, error }),
      );
    } while (this.isOutdated);
    this.reading = null;

    const { subject } = found;
    const formula = subject && subject.kind !== "start" ? subject.at : null;
    const isKept = formula !== null && !!this.lastFormula && isSameCell(formula, this.lastFormula);
    this.lastFormula = formula;
    const isPinned = this.state.isPinned && isKept;
    const { active = null, area: selected = null } = this.selection ?? {};
    const place = { active, selected, contents: this.contents };
    this.update({ ...found, ...place, isReading: false, isStale: false, isPinned });
  }

  private async read(): Promise<Subject> {
    const { contents, lastFormula, asked } = this;
    const selection = await this.workbook.selection();
    this.selection = selection;
    const page =
      asked && isSameCell((asked.at ??= selection.active), selection.active) && asked.page;
    if (page === "start") return startSubject(contents, selection.active.sheet);
    if (!page && this.asked === asked) this.asked = null;
    const place = page ? { active: page, area: firstCell(page) } : selection;
    const following = lastFormula && { cell: lastFormula, isPinned: this.state.isPinned };
    const subject = await findSubject(contents, this.runner, place, following);

    // Jobs are keyed by the input object, so an unchanged one is handed on as it is.
    const before = this.state.subject;
    const isUnchanged =
      subject.kind === "model" &&
      before?.kind === "model" &&
      isSameInput(subject.input, before.input);
    return isUnchanged ? { ...subject, input: before.input } : subject;
  }
}
