import { firstCell } from "../../grid/areas";
import type { Selection } from "../workbook";
import { hasCode } from "./batches";
import { loadArea } from "./ranges";

/** Null if Excel refuses to say. A cell that is being edited is waited for instead. */
function unlessRefused<Answer>(answer: Promise<Answer>): Promise<Answer | null> {
  return answer.catch((error: unknown) => {
    if (hasCode(error, "InvalidOperationInCellEditMode")) throw error;
    return null;
  });
}

function cornerOf(sheet: string): Selection {
  const corner = firstCell({ sheet, row: 0, column: 0 });
  return { active: corner, area: corner };
}

/** Where Excel cannot tell what is selected, the last selection stands, and with it the answer. */
export async function readSelection(
  context: Excel.RequestContext,
  last: Selection | null,
): Promise<Selection> {
  const { workbook } = context;
  // A chart sheet is not a worksheet.
  const sheet = await unlessRefused(
    context.sync(workbook.worksheets.getActiveWorksheet().load("name")),
  );
  if (!sheet) {
    const { items } = await context.sync(workbook.worksheets.load("items/name"));
    const isStillThere = items.some(({ name }) => name === last?.active.sheet);
    return last && isStillThere ? last : cornerOf(items[0].name);
  }
  // There is no active cell while the workbook lacks the focus.
  const active = await unlessRefused(loadArea(sheet.name, workbook.getActiveCell()));
  if (!active) return last?.active.sheet === sheet.name ? last : cornerOf(sheet.name);
  // Nor is there one range while several blocks, or a chart, are selected.
  const area = await unlessRefused(loadArea(sheet.name, workbook.getSelectedRange()));
  return { active, area: area ?? active };
}
