import { plainSheet, withSolve } from "../files/plain-sheet";
import { sheetOf } from "../files/xlsx/write/sheet-of";
import { writeWorkbook } from "../files/xlsx/write/workbook";
import { formatAddress } from "../grid/address";
import { usedArea } from "../grid/areas";
import type { Cell, Grid } from "../grid/cells";
import type { Runner } from "../analyses/job";
import { CELL_LOCALE } from "../grid/format";
import { buildReport } from "../report/report";

const MODEL_SHEET = "Model";

/** A file's range ends in an empty row, which tells the reader that its zeros were typed. Any empty cell does. */
function withoutSpareRow(grid: Grid): Grid {
  const rest = grid.slice(0, -1);
  const isSpare = grid[rest.length].every((cell) => cell === null);
  return isSpare && rest.some((row) => row.includes(null)) ? rest : grid;
}

/** A workbook of the model with a live SOLVE formula and its saved result, and of the Report. */
export async function resultBook(
  runner: Runner,
  range: Grid,
  goal: Cell,
  caution: Cell,
  name?: string,
): Promise<Uint8Array> {
  const grid = withoutSpareRow(range);
  const area = usedArea(grid);
  // The Report's warnings must point at the cells of this workbook, not at those of the original.
  const address = formatAddress({ ...area, sheet: MODEL_SHEET });
  const solved = await runner.run({ name: "solve", args: [grid, goal, caution], address });
  const checks = await runner.run({ name: "check", args: [grid, goal], address });
  const report = await buildReport(runner, { grid, goal, caution, address, name }, CELL_LOCALE);
  const model = withSolve(plainSheet(MODEL_SHEET, grid), area, goal, caution);
  return writeWorkbook({ sheets: [sheetOf(model, [solved, checks]), sheetOf(report)] });
}
