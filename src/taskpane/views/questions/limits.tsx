import type { VNode } from "preact";
import type { Solved } from "../../../sentences/description";
import type { BoundLine, LimitLine, Limits as PricedLimits } from "../../../analyses/limits";
import { formatNumber } from "../../../grid/format";
import { limitLabel } from "../../../sentences/limits";
import {
  bindingRules,
  boundRemark,
  isBinding,
  limitRemark,
  priceNotes,
  worth,
} from "../../../sentences/prices";
import { usePane, type Answer } from "../context";
import { Group } from "../parts";
import { useWork } from "../use-work";
import { Working } from "../working";

const SYMBOLS = { "<=": "≤", ">=": "≥", "=": "=" };

const byWorth = (a: LimitLine | BoundLine, b: LimitLine | BoundLine): number => worth(b) - worth(a);

function Limit({ line, solved }: { line: LimitLine; solved: Solved }): VNode {
  const { locale } = usePane();
  const { name, kind, used, relation, limit } = line;
  const show = (value: number): string => formatNumber(value, locale, 5);
  const isCapacity =
    kind === "total" && relation === "<=" && limit > 0 && used !== null && used >= 0;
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
      <p class="hint">{limitRemark(line, solved, locale)}</p>
    </li>
  );
}

function Bound({ line, solved }: { line: BoundLine; solved: Solved }): VNode {
  const { locale } = usePane();
  return (
    <li>
      <div class="spread">
        <b>{line.name}</b>
        <span class="figure">
          {line.bound === "max" ? "Max" : "Min"} {formatNumber(line.limit, locale, 5)}
        </span>
      </div>
      <p class="hint">{boundRemark(line, solved, locale)}</p>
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
  const rules = bindingRules(prices.rules, solved, locale);
  const limit = (line: LimitLine): VNode => <Limit line={line} solved={solved} />;
  return (
    <>
      {binding.length + held.length + rules.length === 0 && <p>This plan is not at any limit.</p>}
      <Group title="At the limit" items={binding} row={limit} />
      <Group
        title="Rules that bind"
        items={rules}
        row={({ name, remark }) => (
          <li>
            <b>{name}</b>
            <p class="hint">{remark}</p>
          </li>
        )}
      />
      <Group
        title="Held at their Max or Min"
        items={held}
        row={(line) => <Bound line={line} solved={solved} />}
      />
      <Group title="With room left" items={lines.filter((line) => !isBinding(line))} row={limit} />
      <p class="hint">
        {priceNotes([...binding, ...held], solved, locale)} To try a larger change, select the
        limit's cell and open What if.
      </p>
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
