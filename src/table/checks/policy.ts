/**
 * Every check under its id, in the order in which their findings are told, with its severity.
 * A check is a pure rule over a reading. "either" refuses where the evidence is plain, and warns
 * where it is a hint. A warning is for a reading that is probably right.
 */
import type { Doubts, Finding } from "../findings";
import type { FullReading } from "../read/full-reading";
import type { Structure } from "../read/structure";
import { goalAgainstColumns } from "./agreement";
import {
  boundsInText,
  endsByPosition,
  figuresAsNotes,
  figuresUnderFormulas,
  guessedBounds,
  limitsUnderBothEnds,
  passedOver,
  typesInText,
} from "./columns";
import {
  dates,
  emptyCosts,
  emptyEnds,
  likelyOutsideEnds,
  negativeCosts,
  spreadsOfOne,
  timesOfDay,
} from "./figures";
import { inputEndsAtZero, inputsInPerCent, unusedInputs } from "./inputs";
import {
  emptyLimits,
  impliedRelations,
  limitsOnLikely,
  limitsOnNothing,
  limitsUnderRoles,
} from "./limits";
import {
  denominatorByPlace,
  formulaAgainstHeaders,
  loneQuantity,
  looseFormula,
  orderOfRatio,
} from "./objective";
import { formulasInRemarks, rulesInRemarks, typeInGoal } from "./remarks";
import {
  boundsOfConstants,
  doubtfulVariables,
  fixedCostsAdded,
  guessedConstants,
  idleItems,
  negativeMins,
  overheadAsVariable,
  overheadThatEarns,
} from "./rows";
import {
  bareSetUps,
  emptyInLaterTiers,
  limitsOfOneGroup,
  limitsOnText,
  listsOfGroups,
  looseSetUps,
  minOrders,
  rulesOfLaterTiers,
  setUpsApart,
} from "./rules";
import { averagesAsTotals, perCentAsNumber, sharesAsBounds } from "./shares";
import { irreducible } from "./solvable";
import {
  limitsBesideLabels,
  limitsInLabels,
  limitsOfZero,
  linksInText,
  rulesInNames,
} from "./stray-rules";
import { unitsOfCells, unitsOfEnds, unitsOfPrices, unitsOfRows, unitsOfTerms } from "./units";

type Checks<Read> = Record<
  string,
  [check: (table: Read) => Doubts, Finding["severity"] | "either"]
>;

/** These need only the roles, so they can be told of a table whose figures are refused. */
const OF_ROLES: Checks<Structure> = {
  "limit-beside-label": [limitsBesideLabels, "refusal"],
  "limit-in-label": [limitsInLabels, "refusal"],
  "limit-under-role": [limitsUnderRoles, "either"],
  "limit-on-text": [limitsOnText, "refusal"],
  "list-of-groups": [listsOfGroups, "either"],
  "figure-under-formula": [figuresUnderFormulas, "refusal"],
  "limit-of-one-group": [limitsOfOneGroup, "refusal"],
  "bare-set-up": [bareSetUps, "refusal"],
  "loose-set-up": [looseSetUps, "refusal"],
  "set-up-apart": [setUpsApart, "warning"],
  "rule-of-later-tier": [rulesOfLaterTiers, "refusal"],
  "link-in-text": [linksInText, "refusal"],
  "bound-in-text": [boundsInText, "either"],
  "type-in-text": [typesInText, "warning"],
  "guessed-bound": [guessedBounds, "warning"],
  "figures-as-notes": [figuresAsNotes, "warning"],
  "ends-by-position": [endsByPosition, "warning"],
  "passed-over": [passedOver, "warning"],
  "formula-against-headers": [formulaAgainstHeaders, "refusal"],
  "loose-formula": [looseFormula, "warning"],
  "goal-against-columns": [goalAgainstColumns, "either"],
  "order-of-ratio": [orderOfRatio, "either"],
  "denominator-by-place": [denominatorByPlace, "warning"],
  "lone-quantity": [loneQuantity, "either"],
  "limits-under-both-ends": [limitsUnderBothEnds, "either"],
};

const OF_VALUES: Checks<FullReading> = {
  date: [dates, "warning"],
  "time-of-day": [timesOfDay, "warning"],
  "empty-end": [emptyEnds, "warning"],
  "likely-outside-ends": [likelyOutsideEnds, "warning"],
  "spread-of-one": [spreadsOfOne, "warning"],
  "unit-of-row": [unitsOfRows, "warning"],
  "unit-of-price": [unitsOfPrices, "warning"],
  "unit-of-cell": [unitsOfCells, "either"],
  "unit-of-end": [unitsOfEnds, "warning"],
  "unit-of-term": [unitsOfTerms, "warning"],
  "negative-cost": [negativeCosts, "warning"],
  "empty-in-later-tier": [emptyInLaterTiers, "warning"],
  "min-order": [minOrders, "warning"],
  "input-end-at-zero": [inputEndsAtZero, "warning"],
  "input-in-per-cent": [inputsInPerCent, "warning"],
  "empty-cost": [emptyCosts, "warning"],
  "type-in-goal": [typeInGoal, "warning"],
  "rule-in-remark": [rulesInRemarks, "either"],
  "rule-in-name": [rulesInNames, "warning"],
  "formula-in-remark": [formulasInRemarks, "warning"],
  "empty-limit": [emptyLimits, "warning"],
  "limits-of-zero": [limitsOfZero, "warning"],
  "limit-on-likely": [limitsOnLikely, "warning"],
  "implied-relation": [impliedRelations, "warning"],
  "limit-on-nothing": [limitsOnNothing, "either"],
  "share-as-bound": [sharesAsBounds, "warning"],
  "average-as-total": [averagesAsTotals, "warning"],
  "per-cent-as-number": [perCentAsNumber, "warning"],
  "bound-of-constants": [boundsOfConstants, "refusal"],
  "negative-min": [negativeMins, "refusal"],
};

const OF_REDUCTION: Checks<FullReading> = { irreducible: [irreducible, "refusal"] };

/** These look at the model as a whole, so it must have been read whole and be reducible. */
const OF_MODEL: Checks<FullReading> = {
  "unused-input": [unusedInputs, "either"],
  "overhead-as-variable": [overheadAsVariable, "warning"],
  "guessed-constants": [guessedConstants, "warning"],
  "overhead-that-earns": [overheadThatEarns, "warning"],
  "fixed-cost-added": [fixedCostsAdded, "warning"],
  "doubtful-variable": [doubtfulVariables, "either"],
  "idle-item": [idleItems, "warning"],
};

/** More than this would bury the answer. The rest show once these are settled. */
const MOST_WARNINGS = 8;

function* findingsOf<Read extends Structure>(
  table: Read,
  checks: Checks<Read>,
  wanted: Finding["severity"],
): Iterable<Finding> {
  for (const [id, [check, severity]] of Object.entries(checks)) {
    if (severity !== wanted && severity !== "either") continue;
    for (const doubt of check(table)) {
      const isWanted = severity === wanted || (doubt.isPlain ? "refusal" : "warning") === wanted;
      if (isWanted) yield table.view.finding(id, wanted, doubt);
    }
  }
}

/** Raises the refusals of some checks, and says whether there were none. */
function passing<Read extends Structure>(checks: Checks<Read>): (table: Read) => boolean {
  return (table) => {
    const refusals = [...findingsOf(table, checks, "refusal")];
    for (const refusal of refusals) table.view.raise(refusal);
    return refusals.length === 0;
  };
}

export const checkRoles = passing(OF_ROLES);
export const checkValues = passing(OF_VALUES);
export const checkReduction = passing(OF_REDUCTION);
export const checkModel = passing(OF_MODEL);

export function warningsOf(table: FullReading, isWhole = true): Finding[] {
  return [...findingsOf(table, { ...OF_ROLES, ...OF_VALUES, ...(isWhole && OF_MODEL) }, "warning")];
}

/** The warnings that come with a result. */
export function firstWarnings(table: FullReading): Finding[] {
  const found = warningsOf(table);
  const more = found.length - MOST_WARNINGS;
  if (more <= 1) return found;
  const text = `There are ${more} more things to check, which show once these are settled.`;
  const rest = { id: "more", text, assumed: text, areas: [], fixes: [] };
  return [...found.slice(0, MOST_WARNINGS), { ...rest, severity: "warning" }];
}
