import type { VNode } from "preact";
import { cover, within } from "../../grid/areas";
import { formatAddress } from "../../grid/address";
import type { Area, SheetArea } from "../../grid/cells";
import { formatCount, formatList } from "../../grid/format";
import { readingSentences } from "../../sentences/reading";
import type { Table } from "../../table/table";
import { usePane } from "./context";
import { Section } from "./section";

interface Props {
  readonly table: Table;
  readonly range: SheetArea | null;
}

function Parts({ table: { statement, layout }, range }: Props & { range: SheetArea }): VNode {
  const { workbook, locale, act } = usePane();
  const { objective } = statement;
  const titled = (part: "numerator" | "denominator", title: string): string => {
    if (objective.form === "ends") return `${title}s`;
    const { expression } = objective;
    const names = expression[part]?.terms.map(({ quantity }) => quantity) ?? [];
    return `${expression.denominator ? title : "Objective"}: ${formatList(names, locale, 4)}`;
  };
  const parts: [string, readonly Area[]][] = [
    ["Whole table", [{ ...range, row: 0, column: 0 }]],
    ["Variables", layout.variables.map(({ name }) => name)],
    [titled("numerator", "Numerator"), layout.numerator],
    [titled("denominator", "Denominator"), layout.denominator],
    ["Constraints", layout.constraints.flatMap(({ name, limit }) => [name, limit])],
  ];
  return (
    <table>
      <tbody>
        {parts.map(([name, areas]) => {
          if (areas.length === 0) return null;
          const area = within(range, areas.reduce(cover));
          return (
            <tr>
              <th scope="row">{name}</th>
              <td>
                <button
                  class="link"
                  title="Select"
                  onClick={() => act(() => workbook.select(area))}
                >
                  {formatAddress({ ...area, sheet: null })}
                </button>
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

export function Reading({ table, range }: Props): VNode {
  return (
    <>
      <ul class="sentences">
        {readingSentences(table, usePane().locale).map((sentence) => (
          <li>{sentence}</li>
        ))}
      </ul>
      {range && <Parts table={table} range={range} />}
    </>
  );
}

export function ReadingSection({ table, range }: Props): VNode {
  const { locale } = usePane();
  const { variables, limits } = table.statement;
  const counts = [
    formatCount(variables.length, "variable", locale),
    formatCount(limits.length, "constraint", locale),
  ];
  return (
    <Section
      id="reading"
      title="How the table was read"
      hint={counts.join(", ")}
      views={[
        { id: "reading", label: "Your table", content: <Reading table={table} range={range} /> },
      ]}
    />
  );
}
