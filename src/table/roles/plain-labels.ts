// Labels for the tables that we write. They state a role only where the bare name could be misread.
import { voteOf } from "../read/layout/orient";
import { isKind } from "../read/layout/oriented-grid";
import {
  hasGoalVerb,
  hasWord,
  isMoney,
  isSpreadLabel,
  isSymbol,
  isTotalLabel,
} from "../read/parse/labels";
import { readCell } from "../read/parse/parse-cell";
import * as known from "../vocabulary/words";
import { setUpOf } from "./portions";
import {
  COLUMN_ROLES,
  endOfPrices,
  isOverhead,
  readRowLabel,
  roleOfHeader,
  roleOfLabel,
  ROW_ROLES,
  statedLabel,
} from "./roles";

const TELLING = [
  known.TOTAL_WORDS,
  known.PLAN_WORDS,
  known.OVERHEAD_WORDS,
  known.COMMITMENTS,
  known.STOCKS,
];

/** For an item that has a Max, if only `none`. Without one, its figures may be doubted too. */
export function itemLabel(name: string): string {
  const isPlain =
    isSymbol(name) ||
    (isKind(readCell(name), "word") &&
      !(roleOfLabel(name) || isOverhead(name) || isTotalLabel(name) || hasGoalVerb(name)) &&
      endOfPrices(readRowLabel(name)) === null &&
      !(voteOf(name) || isMoney(name) || TELLING.some((words) => hasWord(name, words))));
  return isPlain ? name : statedLabel(ROW_ROLES.item, name);
}

/** For a column of figures that the objective names or that has a limit. */
export function columnLabel(name: string): string {
  const isPlain = roleOfHeader(name) === null && !isSpreadLabel(name) && !setUpOf(name);
  return isPlain ? name : statedLabel(COLUMN_ROLES.figures, name);
}
