import type { VNode } from "preact";
import { formatAddress, quoteSheet } from "../../grid/address";
import { within } from "../../grid/areas";
import type { Area, SheetArea } from "../../grid/cells";
import { usePane } from "./context";
import { useOwnCells } from "./import/use-review";
import { usePage } from "./parts";

/** A message whose cells have links beside it can do without their sheet's name. */
export function withoutSheet(text: string, range: SheetArea | null): string {
  return range ? text.replaceAll(`${quoteSheet(range.sheet)}!`, "") : text;
}

/** Links that select parts of the model's range. */
export function Places(props: { range: SheetArea | null; areas: readonly Area[] }): VNode | null {
  const { workbook, act } = usePane();
  const { range } = props;
  const places = useOwnCells(range, range ? props.areas.map((area) => within(range, area)) : []);
  const [areas, more] = usePage(places, 5);
  if (areas.length === 0) return null;
  return (
    <div class="links">
      {areas.map((area) => (
        <button class="link" onClick={() => act(() => workbook.select(area))}>
          Select{" "}
          {formatAddress({ ...area, sheet: area.sheet === range?.sheet ? null : area.sheet })}
        </button>
      ))}
      {more}
    </div>
  );
}
