import { listOf } from "../../table/read/parse/text";
import type { Origin } from "./origins";

/** Of the cells that a notice is about. */
export const MOST_LISTED = 3;
const OWN_SUFFIX = / \(IVLFP(?: (\d+))?\)$/i;

/** After the first of the opened files, but never the name of any: the copy may hold less. */
export function suggestedName(opened: readonly string[]): string {
  if (opened.length === 0) return "IVLFP playground.xlsx";
  const stems = opened.map((name) => name.replace(/\.\w+$/, ""));
  const taken = new Set(stems.map((stem) => stem.toLowerCase()));
  const first = Number(OWN_SUFFIX.exec(stems[0])?.[1] ?? 1);
  for (let copy = first; ; copy++) {
    const stem = `${stems[0].replace(OWN_SUFFIX, "")} (IVLFP${copy > 1 ? ` ${copy}` : ""})`;
    if (!taken.has(stem.toLowerCase())) return `${stem}.xlsx`;
  }
}

/** What a saved file would lack: of the files that were opened, and of the sheets. Null if nothing. */
export function lossWarning(origins: readonly Origin[], own: readonly string[]): string | null {
  const ofFiles = origins
    .filter(({ dropped }) => dropped.length > 0)
    .map(({ fileName, dropped }) => {
      const parts = listOf(dropped, "and", Infinity);
      return `${fileName} has parts that the saved file will lack: ${parts}. Keep the original for those.`;
    });
  const sentences = [...new Set([...ofFiles, ...own])];
  return sentences.length > 0 ? sentences.join(" ") : null;
}
