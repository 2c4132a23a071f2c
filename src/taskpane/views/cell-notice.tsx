import type { VNode } from "preact";
import type { Solved } from "../../sentences/description";
import type { ModelSubject } from "../find-subject";
import { Notice } from "./parts";
import { useHasLasted } from "./working";

// The cells get their values a moment after the pane does.
const SETTLE_MS = 2500;

const STILL_BUSY =
  "The formula's cell is still busy, though the pane has its answer. Excel on the web can stay so " +
  "after an error is corrected. If it does, select the cell, then press F2 and Enter.";

const ERROR_ADVICE: Record<string, string> = {
  "#BUSY!": STILL_BUSY,
  "#GETTING_DATA": STILL_BUSY,
  "#SPILL!": "The result has no room on the sheet. Clear the cells below and beside the formula.",
  "#NAME?": "The formula's cell shows #NAME?. Select it, then press F2 and Enter.",
};

function disagreement({ at, call, shown }: ModelSubject, { solution }: Solved): string | null {
  const isWholeFormula = call.start === 1 && call.end === at.formula.length;
  if (!isWholeFormula) return null;
  const corner = shown[0]?.[0];
  if (corner && typeof corner === "object") {
    const advice = `The formula's cell shows ${corner.code}. The pane solved the model by itself.`;
    return ERROR_ADVICE[corner.code] ?? advice;
  }
  const differs = [solution.ratio.low, solution.ratio.high].some((end, row) => {
    const cell = shown[row]?.[1];
    return typeof cell === "number" && Math.abs(cell - end) > 1e-6 * Math.abs(end) + 1e-12;
  });
  return call.name === "IVLFP.SOLVE" && differs
    ? "The cells show another result than the pane, which has just solved the table. " +
        "Recalculate the workbook, and check that the formula's caution is not an empty cell."
    : null;
}

/** Says so where the pane and the formula's cells do not show the same thing. */
export function CellNotice(props: { subject: ModelSubject; solved: Solved }): VNode {
  const { name } = props.subject.call;
  const problem = disagreement(props.subject, props.solved);
  const hasLasted = useHasLasted(problem !== null, SETTLE_MS);
  return (
    <>
      {name !== "IVLFP.SOLVE" && (
        <p class="hint">This is the best plan for the model in your {name} formula.</p>
      )}
      {hasLasted && (
        <Notice tone="warning">
          <p>{problem}</p>
        </Notice>
      )}
    </>
  );
}
