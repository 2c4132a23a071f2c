// Stage 8: settle the objective. What the user spelled comes first, and the rule fills in the rest.
import { plainExpression, type SpelledObjective } from "../../../statement/statement";
import { refusalOf } from "../evidence";
import type { Saying } from "../layout/goal";
import { pairByPosition, type QuantityColumns } from "../layout/pair-ends";
import { isMoney, quantityWords, relationOfNoun } from "../parse/labels";
import { shorten } from "../parse/text";
import { checkAgreement, ratioNamedIn } from "./agreement";
import { checkDistinct, checkQuantities, likelyObjectives } from "./by-rule";
import {
  type Parts,
  checkDenominator,
  checkLimitedPart,
  checkOrder,
  isUpsideDown,
  orderByHeaders,
} from "./order";
import type { Described, Spelled } from "./interpret";
import { headerAreas, isLimited, type Setting, spell } from "./setting";
import { sortSpareColumns } from "./spare-columns";
import {
  asSpelled,
  type Choice,
  findSaid,
  namedAlone,
  namesOf,
  refuseFault,
  type Said,
} from "./spelled";

const YEAR = /\b(19|20)\d\d\b/;

/** Four headers in unknown words, or with years, may as well be two scenarios as two quantities. */
function checkPositions(setting: Setting, quantities: readonly QuantityColumns[]): void {
  const { view, doubts } = setting;
  const pairs = quantities.filter(
    ({ by, name, low }) =>
      by === "position" &&
      (YEAR.test(low.label) || (name.length !== 1 && quantityWords(name).length === 0)),
  );
  if (pairs.length === 0) return;
  const edits = pairs.flatMap(({ name, low, high }) =>
    [low, high].map((end) =>
      view.edit(end.row, end.column, `${name || low.label} ${end === low ? "low" : "high"}`),
    ),
  );
  doubts.hint({
    problem: `By their order, ${pairs.map(({ low, high }) => `${shorten(low.label)} and ${shorten(high.label)}`).join(", then ")} are read as a low and a high${view.at(pairs[0].low.row, pairs[0].low.column)}.`,
    advice: "Put low or high in each header to be sure.",
    areas: headerAreas(setting, ...pairs),
    fixes: [{ label: "They are low and high", edits }],
  });
}

/** The order that words give, as in "return per Cost" or "benefit-cost ratio". */
function orderByWords(
  setting: Setting,
  { above, below }: Described,
  [one, other]: Required<Parts>,
): Parts | null {
  const [top, second] = above.quantities;
  if (below?.quantities.length === 1 && [one, other].includes(below.quantities[0]))
    return below.quantities[0] === one ? [other, one] : [one, other];
  const isRatio = below ? !second : ratioNamedIn(above) && (second || above.isTight);
  const order: Parts = top === one ? [one, other] : [other, one];
  return isRatio && [one, other].includes(top) && !isUpsideDown(setting, order[0], order[1]!)
    ? order
    : null;
}

function partsByRule(
  setting: Setting,
  free: readonly QuantityColumns[],
  said: Said<Described> | null,
  limited: readonly QuantityColumns[],
): Parts {
  const [first, second] = free;
  const typed: Parts = second ? [first, second] : [first];
  const stated =
    orderByHeaders(setting, typed) ??
    (said && second ? orderByWords(setting, said.meaning, [first, second]) : null);
  const parts =
    stated ?? (second && isUpsideDown(setting, first, second) ? ([second, first] as const) : typed);
  const [top, bottom] = parts;
  const doubted = setting.doubts.warnings.length;
  if (said) checkAgreement(setting, said.saying, said.meaning, parts, limited);
  const isSettled = setting.doubts.warnings.length > doubted;
  const saysRatio = said && (said.meaning.below || ratioNamedIn(said.meaning.above));
  if (bottom && !stated && !isSettled) checkOrder(setting, top, bottom);
  if (bottom && !saysRatio && (!isSettled || relationOfNoun(bottom.name)))
    checkDenominator(setting, top, bottom);
  if (!bottom && !said?.meaning.above.quantities.length) checkLimitedPart(setting, top, limited);
  return parts;
}

function namesSeveral({ above, below }: Described): boolean {
  return [above, below].some((part) => part && part.quantities.length > 1);
}

/** `claimed` has the quantities that limits name. */
export function chooseObjective(
  setting: Setting,
  sayings: readonly Saying[],
  all: readonly QuantityColumns[],
  claimed: ReadonlySet<string>,
): Choice {
  const { view } = setting;
  const limited = all.filter((each) => isLimited(setting, each));
  const spare = all.filter((each) => !isLimited(setting, each));
  const settle = (
    quantities: readonly QuantityColumns[],
    free: readonly QuantityColumns[],
  ): Choice | Said | null => {
    const said = findSaid(setting, sayings, quantities);
    if (!said) return null;
    const { saying, meaning } = said;
    if (meaning.kind === "spelled")
      return asSpelled(setting, { saying, meaning }, quantities, claimed);
    const only = meaning.kind === "described" && namedAlone(setting, { saying, meaning }, free);
    if (!only) return said;
    const spelled: Spelled = {
      kind: "spelled",
      name: null,
      expression: plainExpression(only.name),
      isDoubtful: meaning.isDoubtful && saying.from !== "title",
    };
    return asSpelled(setting, { saying, meaning: spelled }, quantities, claimed);
  };
  const byPosition = pairByPosition(spare);
  // A spelled objective is tried first, against all the columns as they are headed.
  const first = settle(all, byPosition);
  if (first && "objective" in first) return first;

  const { quantities: kept, ...sorted } = sortSpareColumns(setting, byPosition, 2);
  const free = pairByPosition(kept);
  checkDistinct(setting, free);
  checkPositions(setting, free);
  const isChanged = free.length !== spare.length;
  const second = isChanged ? settle([...free, ...limited], free) : first;
  if (second && "objective" in second)
    return {
      ...second,
      notes: [...sorted.notes, ...second.notes],
      bounds: { ...second.bounds, ...sorted.bounds },
    };
  if (
    second &&
    (second.meaning.kind !== "described" ||
      second.saying.from === "argument" ||
      (free.length > 2 && namesSeveral(second.meaning)))
  )
    throw refuseFault(setting, second, namesOf(setting, [...free, ...limited]));
  if (free.length === 0) {
    throw refusalOf({
      problem: "The table has no quantity to maximize or minimize.",
      advice: `Spell the objective in the corner, or add ${view.columnWord}s without a relation, such as Profit low, Profit high, Cost low and Cost high.`,
      areas: [],
      fixes: spell(
        setting,
        ...likelyObjectives(
          setting,
          limited.filter(({ name }) => isMoney(name)),
        ),
      ),
    });
  }
  checkQuantities(setting, free);
  const standIns = free.length === 2 ? ["Numerator", "Denominator"] : ["Objective"];
  const named = free.map((each, i) => (each.name ? each : { ...each, name: standIns[i] }));
  const [top, bottom] = partsByRule(setting, named, second as Said<Described> | null, limited);
  const objective: SpelledObjective = {
    form: "expression",
    name: null,
    expression: plainExpression(top.name, bottom?.name),
  };
  return { objective, quantities: [...named, ...limited], ...sorted };
}
