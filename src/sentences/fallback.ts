import type { Fallback } from "../lp/load-engine";

/** For a model that the backup engine could not solve: why that engine ran, and what to do. */
export function fallbackAdvice(fallback: Fallback): string {
  const backup = "so the backup solver ran, which suits only small models.";
  return fallback === "blocked"
    ? `WebAssembly is not available here, ${backup} Allow WebAssembly, or make the model smaller.`
    : `The main solver's file could not be loaded, ${backup} Check your connection, then reload IVLFP.`;
}
