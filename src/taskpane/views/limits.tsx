import type { VNode } from "preact";
import type { Cells } from "../../sheet/grid/cells";
import type { Solved } from "../../sheet/jobs/description";
import { formatNumber, formatPercent } from "../../sheet/sentences/format";
import { scoreMeaning } from "../../sheet/sentences/result";

import { usePane, type Answer } from "./context";
import { usePage } from "./parts";
import { useWork } from "./use-work";
import { Working } from "./working";

type Row = Cells[number];

const SYMBOLS: Record<string, string> = { "<=": "≤", ">=": "≥" };

function isBinding([, used, , limit, slack]: Row): boolean {
  const size = Math.max(Math.abs(Number(used)), Math.abs(Number(limit)));
  return Math.abs(Number(slack)) <= 1e-9 * size;
}

/** What a limit 1% further from 0 is worth, which compares across constraints in different units. */
function worth([, , , limit, , price]: Row): number {
  return Math.abs(Number(price) * Number(limit)) / 100 || 0;
}

function priceSentence(row: Row, { table, solution }: Solved, locale: string): string {
  const [, , , limit, , price] = row;
  const { goal, variables } = table.model;
  if (price === "infeasible") return "No plan would meet a higher limit.";
  if (typeof price !== "number") return "The price is not known, as the plan is not proven best.";
  if (variables.every(({ type }) => type !== "continuous")) {
    return "Type another limit in the table to see what it is worth.";
  }
  if (price === 0) return "A slightly higher limit would not change the score.";
  const effect = price > 0 === (goal === "max") ? "improves" : "worsens";
  const perUnit = `Each extra unit ${effect} the score by ${formatNumber(Math.abs(price), locale, 3)}`;
  const share = Number((worth(row) / Math.abs(solution.score)).toPrecision(2));
  if (Number(limit) <= 0 || !(share < 0.1)) return `${perUnit}.`;
  const [more, gain] = [0.01, share].map((part) => formatPercent(part, locale));
  return `${perUnit}. At that rate, ${more} more ${effect} it by ${gain}.`;
}

function Limit({ row, solved }: { row: Row; solved: Solved }): VNode {
  const { locale } = usePane();
  const [name, used, relation, limit, slack] = row;
  const show = (value: Row[number]): string => formatNumber(Number(value), locale, 5);
  const isCapacity = relation === "<=" && Number(limit) > 0 && Number(used) >= 0;
  const room = `${show(Math.abs(Number(slack)))} ${relation === "<=" ? "to spare" : "above the limit"}.`;
  return (
    <li>
      <div class="spread">
        <b>{name}</b>
        <span class="figure">
          {show(used)} {isCapacity ? "of" : (SYMBOLS[relation] ?? relation)} {show(limit)}
        </span>
      </div>
      {isCapacity && (
        <div class={`meter ${isBinding(row) ? "full" : ""}`}>
          <div style={{ width: `${Math.min(100, (100 * Number(used)) / Number(limit))}%` }} />
        </div>
      )}
      <p class="hint">{isBinding(row) ? priceSentence(row, solved, locale) : room}</p>
    </li>
  );
}

function Group({
  title,
  rows,
  solved,
}: {
  title: string;
  rows: Row[];
  solved: Solved;
}): VNode | null {
  const [shown, more] = usePage(rows, 6);
  if (rows.length === 0) return null;
  return (
    <div>
      <h4>{title}</h4>
      <ul class="rows">
        {shown.map((row) => (
          <Limit row={row} solved={solved} />
        ))}
      </ul>
      {more}
    </div>
  );
}

function LimitList({ cells, solved }: { cells: Cells; solved: Solved }): VNode {
  const { locale } = usePane();
  const { goal, variables } = solved.table.model;

  const rows = cells.slice(1);
  const binding = rows.filter(isBinding).sort((a, b) => worth(b) - worth(a));
  const hasWholeNumbers = variables.some(({ type }) => type !== "continuous");
  return (
    <>
      {binding.length === 0 && <p>This plan is not at the limit of any constraint.</p>}
      <Group title="At the limit" rows={binding} solved={solved} />
      <Group title="With room left" rows={rows.filter((row) => !isBinding(row))} solved={solved} />
      {binding.some((row) => typeof row[5] === "number" && row[5] !== 0) && (
        <p class="hint">
          {" "}
          The score is {scoreMeaning(goal, solved.caution, locale)}. Prices hold for small changes.
        </p>
      )}
      {hasWholeNumbers && (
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
    runner.run({ name: "limits", args: [grid, goal, caution], address }, options),
  );
  return (
    <Working work={work} doing="Pricing the limits">
      {(cells, { solved }) => <LimitList cells={cells} solved={solved} />}
    </Working>
  );
}
