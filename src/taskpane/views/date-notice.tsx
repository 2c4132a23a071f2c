import type { VNode } from "preact";
import { formatAddress } from "../../grid/address";
import type { Cell, SheetArea } from "../../grid/cells";
import { formatList, formatNumber } from "../../grid/format";
import { firstCell } from "../../grid/areas";
import type { ModelInput } from "../formula/read-input";
import { usePane } from "./context";
import { Notice } from "./parts";
import { useWork } from "./use-work";

/** Days from 1900, for the years that Excel makes of a typed `3-5` or `10-50`. */
function couldBeDate(cell: Cell): boolean {
  return typeof cell === "number" && Number.isInteger(cell) && cell > 10_000 && cell < 73_000;
}

type DateCell = SheetArea & { readonly value: Cell };

/** Excel turns `3-5` and `1/2` into dates, which reach a function as plain, large numbers. */
export function useDates(input: ModelInput): DateCell[] {
  const { workbook } = usePane();
  const { outcome, isRunning } = useWork(input, async ({ area, grid }) => {
    if (!area || !workbook.dateCells || !grid.some((row) => row.some(couldBeDate))) return [];
    const cells = await workbook.dateCells({ ...area, rows: grid.length, columns: grid[0].length });
    return cells
      .map((cell) => ({
        ...firstCell(cell),
        value: grid[cell.row - area.row][cell.column - area.column],
      }))
      .filter(({ value }) => couldBeDate(value));
  });
  return !isRunning && outcome?.state === "done" ? outcome.value : [];
}

export function DateNotice({ dates }: { dates: readonly DateCell[] }): VNode | null {
  const { workbook, locale, act } = usePane();
  const [first, ...others] = dates;
  if (!first) return null;
  const addresses = dates.map((cell) => formatAddress({ ...cell, sheet: null }));
  return (
    <Notice tone="warning">
      <p>
        <b>
          {formatList(addresses, locale, 4)} {others.length > 0 ? "hold dates" : "holds a date"}.
        </b>{" "}
        Excel turns 3-5 or 1/2 into a date, so {addresses[0]} counts as{" "}
        {formatNumber(Number(first.value), locale)}. Set the format to General, then type 3 to 5, or
        =1/2.
      </p>
      <button onClick={() => act(() => workbook.select(first))}>Select {addresses[0]}</button>
    </Notice>
  );
}
