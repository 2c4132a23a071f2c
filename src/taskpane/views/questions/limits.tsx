import type { VNode } from "preact";
import type { Solved } from "../../../sentences/description";
import type { BoundLine, LimitLine, Limits as PricedLimits } from "../../../analyses/limits";
import { formatNumber, formatPercent } from "../../../grid/format";
import { limitLabel } from "../../../sentences/limits";
import { isPercent } from "../../../sentences/objective";
import { scoreMeaning } from "../../../sentences/result";
import { usePane, type Answer } from "../context";
import { Group } from "../parts";
import { formatScoreChange } from "../ratio-words";
import { useWork } from "../use-work";
import { Working } from "../working";

type Priced = Pick<LimitLine, "limit" | "price">;

const SYMBOLS = { "<=": "≤", ">=": "≥", "=": "=" };
/** Of the limit's size. Plans are cleaned to far better than this. */
const AT_THE_LIMIT = 1e-9;
/** Past this share of the score, a price that holds for small changes says little about 1% more. */
const LARGEST_GAIN_QUOTED = 0.1;
const LARGE_TOTAL = 10_000;

function isBinding({ used, limit, slack }: LimitLine): boolean {
  if (used === null || slack === null) return false;
  return Math.abs(slack) <= AT_THE_LIMIT * Math.max(Math.abs(used), Math.abs(limit));
}

/** What a limit 1% further from 0 is worth, which compares across limits in different units. */
function worth({ limit, price }: Priced): number {
  return typeof price === "number" ? Math.abs(price * limit) / 100 : 0;
}

const byWorth = (a: Priced, b: Priced): number => worth(b) - worth(a);

/**
 * The rise for which a price is quoted. One unit is too much of an average or a share, and too
 * little of a large total, so those go by a power of ten that is at most 5% of the limit.
 */
function quotedRise({ kind, limit }: LimitLine): number {
  if (kind === "total" && Math.abs(limit) < LARGE_TOTAL) return 1;
  return 10 ** Math.floor(Math.log10((Math.abs(limit) || 1) / 20));
}

function priceSentence(line: Priced, step: number, solved: Solved, locale: string): string {
  const { limit, price } = line;
  const { table, solution } = solved;
  if (price === "infeasible") return "No plan would meet a higher limit.";
  if (price === "unknown") return "The price is not known, as the plan is not proven best.";
  if (price === 0) return "A slightly higher limit would not change the score.";
  const effect = price > 0 === (table.statement.goal === "max") ? "improves" : "worsens";
  const each = step === 1 ? "Each extra unit" : `Each ${formatNumber(step, locale)} more`;
  const perStep = `${each} ${effect} the score by ${formatScoreChange(table, Math.abs(price * step), locale)}.`;
  const share = Number((worth(line) / Math.abs(solution.score)).toPrecision(2));
  if (limit <= 0 || !(share < LARGEST_GAIN_QUOTED) || isPercent(table)) return perStep;
  const [more, gain] = [0.01, share].map((part) => formatPercent(part, locale));
  return `${perStep} At that rate, ${more} more ${effect} it by ${gain}.`;
}

const UNPRICED = "To see what more is worth, select its cell and open What if.";

function Limit({ line, solved }: { line: LimitLine; solved: Solved }): VNode {
  const { locale } = usePane();
  const { name, kind, used, relation, limit, slack } = line;
  const show = (value: number): string => formatNumber(value, locale, 5);
  const isCapacity =
    kind === "total" && relation === "<=" && limit > 0 && used !== null && used >= 0;
  const isAllWhole = solved.table.statement.variables.every(({ type }) => type !== "continuous");
  function remark(): string {
    if (slack === null) return "With nothing to divide by, this plan has no such figure.";
    if (!isBinding(line)) {
      return `${show(Math.abs(slack))} ${relation === "<=" ? "to spare" : "above the limit"}.`;
    }
    return isAllWhole ? UNPRICED : priceSentence(line, quotedRise(line), solved, locale);
  }
  return (
    <li>
      <div class="spread">
        <b>{name}</b>
        <span class="figure">
          {used !== null && show(used)} {isCapacity ? "of" : SYMBOLS[relation]} {show(limit)}
        </span>
      </div>
      {isCapacity && (
        <div class={`meter ${isBinding(line) ? "full" : ""}`}>
          <div style={{ width: `${Math.min(100, (100 * used) / limit)}%` }} />
        </div>
      )}
      <p class="hint">{remark()}</p>
    </li>
  );
}

function Bound({ line, solved }: { line: BoundLine; solved: Solved }): VNode {
  const { locale } = usePane();
  const isWhole = solved.table.statement.variables[line.variable].type !== "continuous";
  return (
    <li>
      <div class="spread">
        <b>{line.name}</b>
        <span class="figure">
          {line.bound === "max" ? "Max" : "Min"} {formatNumber(line.limit, locale, 5)}
        </span>
      </div>
      <p class="hint">{isWhole ? UNPRICED : priceSentence(line, 1, solved, locale)}</p>
    </li>
  );
}

function LimitList({ prices, solved }: { prices: PricedLimits; solved: Solved }): VNode {
  const { locale } = usePane();
  const { statement } = solved.table;
  const lines = prices.limits.map((line, at) => ({
    ...line,
    name: limitLabel(statement.limits[at]),
  }));
  const binding = lines.filter(isBinding).sort(byWorth);
  const held = [...prices.bounds].sort(byWorth);
  const limit = (line: LimitLine): VNode => <Limit line={line} solved={solved} />;
  return (
    <>
      {binding.length + held.length === 0 && <p>This plan is not at any limit.</p>}
      <Group title="At the limit" items={binding} row={limit} />
      <Group
        title="Held at their Max or Min"
        items={held}
        row={(line) => <Bound line={line} solved={solved} />}
      />
      <Group title="With room left" items={lines.filter((line) => !isBinding(line))} row={limit} />
      {[...binding, ...held].some(({ price }) => typeof price === "number" && price !== 0) && (
        <p class="hint">
          The score is {scoreMeaning(statement.goal, solved.caution, locale)}. Prices hold for small
          changes.
        </p>
      )}
      {statement.variables.some(({ type }) => type !== "continuous") && (
        <p class="hint">
          With whole numbers, a looser limit may allow a better plan even where there is room left
          or the price is 0.
        </p>
      )}
    </>
  );
}

export function Limits({ answer }: { answer: Answer }): VNode {
  const { runner } = usePane();
  const work = useWork(answer, ({ input: { grid, goal, caution, address } }, options) =>
    runner.run({ name: "limits:data", args: [grid, goal, caution], address }, options),
  );
  return (
    <Working work={work} doing="Pricing the limits">
      {(prices, { solved }) => <LimitList prices={prices} solved={solved} />}
    </Working>
  );
}
