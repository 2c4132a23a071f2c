import { parseAddress } from "../../../grid/address";
import type { Area } from "../../../grid/cells";
import type { FileStyle } from "../../file-style";
import type { Theme } from "./colors";

/** What the sheets of one workbook share while they are read. */
export interface Shared {
  readonly strings: readonly string[];
  readonly styles: readonly (FileStyle | null)[];
  readonly theme: Theme;
  /** What has been left out so far, in words. */
  readonly dropped: Set<string>;
  /** The cells taken up so far, the empty ones before a value included. */
  cells: number;
  /** The empty cells that have been given a style. */
  styledBlanks: number;
}

export function areaOf(reference = ""): Area | null {
  const address = parseAddress(reference);
  if (!address) return null;
  const { row, column, rows, columns } = address;
  return { row, column, rows, columns };
}
