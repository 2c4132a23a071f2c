const LONGEST_SHEET_NAME = 31;

/** A name that a sheet may have and none of `taken` has, such as "Plan (2)". */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  // Excel keeps "History" for itself.
  const lowerCase = new Set(["history", ...taken.map((name) => name.toLowerCase())]);
  const allowed = wanted.replace(/[\\/?*[\]:]/g, " ").replace(/^[\s']+|[\s']+$/g, "") || "Sheet";
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const start = allowed.slice(0, LONGEST_SHEET_NAME - suffix.length).replace(/[\s']+$/, "");
    if (!lowerCase.has((start + suffix).toLowerCase())) return start + suffix;
  }
}

/** For the sheet that a model on `source` is imported to. */
export function importSheetName(source: string, taken: readonly string[]): string {
  const ending = /model/i.test(source) ? " table" : " model";
  return freeSheetName(source.slice(0, LONGEST_SHEET_NAME - ending.length).trim() + ending, taken);
}

/** Whether Excel would open a workbook with such a sheet. */
export function isSheetName(name: string): boolean {
  return name.length <= LONGEST_SHEET_NAME && !/^$|^'|'$|[\\/?*[\]:]/.test(name);
}
