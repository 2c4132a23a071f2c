import { reasonOf } from "../../worker/messages";
import { download } from "../page/download";
import { element } from "../page/elements";
import { closeNotice, showNotice } from "../page/notices";
import { Conflict, exportStored, saveWork, type Stored, type Work } from "./saved-work";

const LEAST_DELAY_MS = 200;
/** A large workbook is saved less often, so that saving takes at most a fifth of the time. */
const DELAY_PER_SAVE_TIME = 4;
const KEEP_IT = "To keep it, choose Save as .xlsx.";

async function downloadStored(): Promise<void> {
  download("ivlfp-saved-work.json", new Blob([await exportStored()], { type: "application/json" }));
}

/** Keeps the workbook in this browser, and says so whenever it cannot. */
export class Autosave {
  private revision: string | null;
  private edits = 0;
  private savedEdits = 0;
  /** While the user has a choice to make, nothing stored is touched. */
  private isPaused = false;
  private delay = LEAST_DELAY_MS;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private lastSave = Promise.resolve();
  private readonly otherTabs = new BroadcastChannel("ivlfp-playground");

  constructor(
    stored: Stored,
    private readonly currentWork: () => Promise<Work>,
  ) {
    this.revision = stored.revision;
    if (stored.state === "found") this.showStatus("Saved in this browser");
    if (stored.state === "blocked") this.reportFailure(null);
    if (stored.state === "damaged" || stored.state === "newer") this.reportUnreadable(stored.state);

    this.otherTabs.addEventListener("message", () => this.reportConflict());
    document.addEventListener("visibilitychange", () => void this.save());
    addEventListener("beforeunload", (event) => {
      if (this.isSaved) return;
      event.preventDefault();
      void this.save();
    });
  }

  private get isSaved(): boolean {
    return this.edits === this.savedEdits;
  }

  noteEdit(): void {
    this.edits++;
    if (this.isPaused) return;
    this.showStatus("Saving…");
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.save(), this.delay);
  }

  /** Gives whether the edits until now are stored. Never rejects: a failure is shown to the user. */
  async save(): Promise<boolean> {
    const { edits } = this;
    await this.inTurn(async () => {
      if (!this.isSaved && !this.isPaused) await this.write(this.revision);
    });
    return this.savedEdits >= edits;
  }

  /** Removes the saved work and opens the page as a newcomer sees it. */
  startAfresh(): Promise<void> {
    return this.inTurn(async () => {
      try {
        await saveWork(null, "anything");
      } catch (error) {
        // Where nothing could ever be stored, there is nothing to remove.
        if (this.revision !== null) throw error;
      }
      this.otherTabs.postMessage("changed");
      history.replaceState(null, "", location.pathname + location.search);
      this.reloadWithoutSaving();
    });
  }

  private inTurn(step: () => Promise<void>): Promise<void> {
    this.lastSave = this.lastSave.then(step).catch((error: unknown) => {
      if (error instanceof Conflict) this.reportConflict();
      else this.reportFailure(error);
    });
    return this.lastSave;
  }

  private async write(replacing: string | null): Promise<void> {
    const [edits, start] = [this.edits, performance.now()];
    this.revision = await saveWork(await this.currentWork(), replacing);
    this.delay = Math.max(LEAST_DELAY_MS, DELAY_PER_SAVE_TIME * (performance.now() - start));
    this.savedEdits = edits;
    this.otherTabs.postMessage("changed");
    if (this.isPaused) return;
    closeNotice("storage");
    if (this.isSaved) this.showStatus("Saved in this browser");
  }

  private overwrite(): void {
    this.isPaused = false;
    void this.inTurn(() => this.write("anything"));
  }

  private reloadWithoutSaving(): void {
    this.isPaused = true;
    this.savedEdits = this.edits;
    location.reload();
  }

  private pause(text: string, actions: Record<string, () => void>): void {
    this.isPaused = true;
    this.showStatus("Not saved");
    showNotice("storage", { tone: "warning", text, actions });
  }

  private reportConflict(): void {
    this.pause("Another tab has changed your saved work, so this tab is no longer saved.", {
      "Load the other tab's work": () => this.reloadWithoutSaving(),
      "Replace it with this tab's": () => this.overwrite(),
    });
  }

  private reportUnreadable(state: "damaged" | "newer"): void {
    const cause =
      state === "newer"
        ? "Your saved work is from a newer version of the playground"
        : "Your saved work is damaged";
    this.pause(`${cause} and cannot be opened. Until you replace it, nothing here is saved.`, {
      "Download it": () => void downloadStored(),
      "Replace it": () => this.overwrite(),
    });
  }

  private reportFailure(error: unknown): void {
    const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
    const detail = error ? ` (${reasonOf(error).replace(/\.$/, "")})` : "";
    const cause = isFull
      ? "This browser's storage is full, so your latest changes are not saved."
      : `This browser does not let the playground save your work${detail}.`;
    this.showStatus("Not saved");
    showNotice("storage", { tone: "warning", text: `${cause} ${KEEP_IT}` });
  }

  private showStatus(text: string): void {
    element("save-status").textContent = text;
  }
}
