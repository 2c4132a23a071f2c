import type { Grid, SheetArea, SheetCell } from "../../sheet/grid/cells";
import { isDateFormat } from "../../sheet/grid/date-format";
import { bands } from "../../sheet/grid/areas";
import type { FormulaArea } from "../workbook";
import { areaOf, CELLS_PER_REQUEST, PLACE, rangeAt } from "./ranges";

export async function readValues(context: Excel.RequestContext, area: SheetArea): Promise<Grid> {
  const parts: Grid[] = [];
  for (const band of bands(area, CELLS_PER_REQUEST)) {
    const range = rangeAt(context, band).load("values");
    await context.sync();
    // An error arrives as its text, so only the type tells it from a typed "#N/A".
    const mayHaveErrors = range.values.some((row) => row.some((cell) => `${cell}`[0] === "#"));
    if (mayHaveErrors) await context.sync(range.load("valueTypes"));
    parts.push(
      range.values.map((row, r) =>
        row.map((cell, c) => {
          if (mayHaveErrors && range.valueTypes[r][c] === "Error") return { code: String(cell) };
          return cell === "" ? null : cell;
        }),
      ),
    );
  }
  return parts.flat();
}

export async function findDates(
  context: Excel.RequestContext,
  area: SheetArea,
): Promise<SheetCell[]> {
  const found: SheetCell[] = [];
  for (const band of bands(area, CELLS_PER_REQUEST)) {
    const range = rangeAt(context, band).load("numberFormat");
    await context.sync();
    range.numberFormat.forEach((line, r) =>
      line.forEach((code, c) => {
        if (isDateFormat(code))
          found.push({ sheet: area.sheet, row: band.row + r, column: band.column + c });
      }),
    );
  }
  return found;
}

async function formulaBlocks(context: Excel.RequestContext, sheet: string): Promise<SheetArea[]> {
  const used = (): Excel.Range => context.workbook.worksheets.getItem(sheet).getUsedRange(true);
  try {
    const cells = used().getSpecialCellsOrNullObject("Formulas").load("areaCount");
    await context.sync();
    if (cells.isNullObject) return [];
    await context.sync(cells.areas.load(PLACE));
    return cells.areas.items.map((block) => areaOf(sheet, block));
  } catch {
    // Excel does not list the special cells of a protected sheet.
    return [await loadArea(sheet, used())];
  }
}

export async function findFormulas(
  context: Excel.RequestContext,
  sheet: string,
  pattern: RegExp,
): Promise<FormulaArea[]> {
  const pending = (await formulaBlocks(context, sheet)).flatMap((at) =>
    bands(at, CELLS_PER_REQUEST),
  );
  const found: FormulaArea[] = [];
  while (pending.length > 0) {
    const batch = [];
    for (let size = 0; size < CELLS_PER_REQUEST && pending.length > 0;) {
      const area = pending.shift()!;
      batch.push({ area, range: rangeAt(context, area).load(["formulas", "values"]) });
      size += area.rows * area.columns;
    }
    await context.sync();
    for (const { area, range } of batch) {
      range.formulas.forEach((line, r) =>
        line.forEach((formula, c) => {
          // A constant is its own formula, also text that begins with "=".
          if (formula === range.values[r][c] || !/^=/.test(formula) || !pattern.test(formula))
            return;
          const [row, column] = [area.row + r, area.column + c];
          found.push({ sheet, row, column, rows: 1, columns: 1, formula });
        }),
      );
    }
  }

  const spills = found.map((at) =>
    rangeAt(context, at).getSpillingToRangeOrNullObject().load(PLACE),
  );
  await context.sync();
  return found.map((cell, index) =>
    spills[index].isNullObject ? cell : { ...cell, ...areaOf(sheet, spills[index]) },
  );
}

export async function loadArea(sheet: string, range: Excel.Range): Promise<SheetArea> {
  await range.context.sync(range.load(PLACE));
  return areaOf(sheet, range);
}
