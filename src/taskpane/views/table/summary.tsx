import type { VNode } from "preact";
import { formatCount, formatList } from "../../../grid/format";
import { shorten } from "../../../table/read/parse/text";
import { readRowLabel } from "../../../table/roles/roles";
import type { Table } from "../../../table/table";
import { usePane } from "../context";

const LONGEST_LABEL = 24;

/** What was solved and what was left out: "3 items, 2 limits. Not used: SKU." */
function summaryOf({ statement, layout }: Table, locale: string): string {
  // The two sides of a limit are one to its user.
  const limits = new Set(statement.limits.map(({ name }) => name)).size;
  const { rules = [], portions = [], inputs = [] } = statement;
  const ruleCount = rules.length + new Set(portions.map(({ kind, item }) => kind + item)).size;
  const counts = [
    formatCount(statement.variables.length, "item", locale),
    limits > 0 ? formatCount(limits, "limit", locale) : "no limits",
    ...(ruleCount > 0 ? [formatCount(ruleCount, "rule", locale)] : []),
    ...(inputs.length > 0 ? [formatCount(inputs.length, "input", locale)] : []),
  ];
  const left = [...layout.unused, ...layout.ignored].map(({ label }) =>
    shorten(readRowLabel(label).name, LONGEST_LABEL),
  );
  return `${counts.join(", ")}.${left.length > 0 ? ` Not used: ${formatList(left, locale, 4)}.` : ""}`;
}

export type Screen = "roles" | "add";

interface Props {
  readonly table: Table;
  readonly canAdd: boolean;
  readonly open: (screen: Screen) => void;
}

export function Summary({ table, canAdd, open }: Props): VNode {
  return (
    <div class="table-summary">
      <p>{summaryOf(table, usePane().locale)}</p>
      <div class="links">
        <button class="link" onClick={() => open("roles")}>
          Your table, as read
        </button>
        {canAdd && (
          <button class="link" onClick={() => open("add")}>
            Add to this table
          </button>
        )}
      </div>
    </div>
  );
}
