/** A trace reads every formula of a model, so it waits for a gap in the typing. */
const PAUSE_MS = 300;

/** Rejects if the work that waits has been called off meanwhile. */
export async function pause(signal: AbortSignal | undefined): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  if (signal?.aborted) throw new Error("Cancelled.");
}
