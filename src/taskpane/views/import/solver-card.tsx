/** On the start page of a sheet that has a Solver set-up, or a table that was imported from it. */
import type { VNode } from "preact";
import type { SetUp } from "../../../formula/import/set-up";
import { firstCell } from "../../../grid/areas";
import { formatCount } from "../../../grid/format";
import { shorten } from "../../../table/read/parse/text";
import type { StartSubject } from "../../find-subject";
import { usePane } from "../context";

const MOST_ADDRESS_LETTERS = 60;

export function summaryOf(
  { goal, target, objective, changing, constraints }: SetUp,
  locale: string,
): string {
  const aim = {
    max: `Maximize ${objective}`,
    min: `Minimize ${objective}`,
    value: `Bring ${objective || "no cell"} to ${target}`,
  };
  const cells = shorten(changing, MOST_ADDRESS_LETTERS) || "no cells";
  const start = objective || goal === "value" ? aim[goal] : "Find any plan";
  return `${start} by changing ${cells}, with ${formatCount(constraints.filter(({ left }) => left).length, "constraint", locale)}.`;
}

export function SolverCard({
  solver,
  imports,
}: Pick<StartSubject, "solver" | "imports">): VNode | null {
  const { workbook, tracker, locale, act, openImport } = usePane();
  if (!solver && imports.length === 0) return null;
  return (
    <div class="card">
      <h3>{solver ? "Solver model on this sheet" : "This sheet has been imported"}</h3>
      {solver && <p>{summaryOf(solver, locale)}</p>}
      {imports.map(({ at }, index) => (
        <button
          class={index === imports.length - 1 ? "primary" : ""}
          onClick={() =>
            act(() => workbook.select(firstCell(at)).then(() => tracker.showSelection()))
          }
        >
          Show the result on {at.sheet}
        </button>
      ))}
      {solver && (
        <button
          class={imports.length === 0 ? "primary" : "link"}
          onClick={() => openImport(solver)}
        >
          {imports.length === 0 ? "Import…" : "Start a separate import…"}
        </button>
      )}
    </div>
  );
}
