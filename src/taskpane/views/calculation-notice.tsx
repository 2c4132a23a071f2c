import type { VNode } from "preact";
import { usePane } from "./context";
import { Notice } from "./parts";
import { useWork } from "./use-work";

/** Excel tells of no change of its calculation mode, so this asks again after each edit. */
export function CalculationNotice(): VNode | null {
  const { workbook, tracker } = usePane();
  const { outcome } = useWork(tracker.state.contents, async () => workbook.isCalculationManual?.());
  if (outcome?.state !== "done" || !outcome.value) return null;
  return (
    <Notice tone="warning">
      <p>
        <b>Calculation is set to manual.</b> The result's cells may be behind the pane, and the
        table's own formulas behind your edits. Press F9 to bring them up to date.
      </p>
    </Notice>
  );
}
