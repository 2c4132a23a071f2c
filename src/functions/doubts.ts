// SOLVE's cells cannot show a check, so in Excel the first one opens the pane. The page lives as
// long as the workbook is open, which makes that once for each opening.
import type { Job } from "../analyses/job";
import { sharedRunner } from "../worker/browser-runner";

/** Excel sends results on in batches, and the checks must not hold those up. */
const QUIET_MS = 1000;

/** By address, as only a range's latest cells matter. */
const unchecked = new Map<unknown, Job<"check:data">>();
let state: "off" | "waiting" | "checking" = "off";
let timer: ReturnType<typeof setTimeout> | undefined;
let announce: (address: string | null) => void;

/** The address of the first table that has a check, where Excel gives it. */
export const firstDoubt = new Promise<string | null>((resolve) => (announce = resolve));

export function watchForDoubts(): void {
  state = "waiting";
}

async function checkAll(): Promise<void> {
  state = "checking";
  for (const [key, job] of unchecked) {
    unchecked.delete(key);
    const review = await sharedRunner()
      .run(job)
      .catch(() => null);
    if (!review?.findings.length || unchecked.has(key)) continue;
    state = "off";
    unchecked.clear();
    announce(job.address ?? null);
    return Office.addin.showAsTaskpane();
  }
  state = "waiting";
}

export function checkLater(job: Job<"check:data">): void {
  if (state === "off") return;
  unchecked.set(job.address ?? job, job);
  if (state === "checking") return;
  clearTimeout(timer);
  // If Excel will not open the pane, CHECK's cells still tell.
  timer = setTimeout(() => checkAll().catch(() => undefined), QUIET_MS);
}
