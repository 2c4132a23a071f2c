import type { Builtin } from "./builtin";
import { CONSTANTS } from "./constants";
import { CRITERIA } from "./criteria";
import { LOOK_UPS } from "./look-ups";
import { RANGES } from "./ranges";
import { TOTALS } from "./totals";

/** The functions that a trace can follow, but for those in `branches.ts`. */
export const FUNCTIONS: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({ ...TOTALS, ...CRITERIA, ...RANGES, ...LOOK_UPS, ...CONSTANTS }),
);
