/** Every function, under its own name. The workers and the command are driven by this list. */
import { alternatives } from "./alternatives";
import { ARITHMETIC } from "./arithmetic";
import { check } from "./check";
import { convert } from "./convert";
import { drivers } from "./drivers";
import { evaluate } from "./evaluate";
import { explain } from "./explain";
import { frontier } from "./frontier";
import { limits } from "./limits";
import { cases, labels } from "./pane-queries";
import { ranges } from "./ranges";
import { scale } from "./scale";
import { simulate } from "./simulate";
import { solve } from "./solve";
import { sweep } from "./sweep";
import { totals } from "./totals";

export const FUNCTIONS = {
  solve,
  check,
  explain,
  evaluate,
  convert,
  frontier,
  sweep,
  limits,
  drivers,
  ranges,
  alternatives,
  simulate,
  totals,
  scale,
  ...ARITHMETIC,
};

/** The functions, and what only the pane asks. */
export const CATALOGUE = { ...FUNCTIONS, cases, labels };
