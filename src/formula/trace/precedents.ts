// The cells that a formula may read, found from its tokens without calculating it.
import { isFunction, isReference, type Token } from "@borgar/fx";
import { cover } from "../../grid/areas";
import type { SheetArea, SheetCell } from "../../grid/cells";
import type { Book } from "../book";
import { findCalls } from "../calls";
import { locate, sheetScope } from "../locate";
import { resolveReference } from "../references";
import { functionName, isSign, tokensOf } from "../syntax";

export interface Precedents {
  readonly areas: SheetArea[];
  /** The calls of OFFSET and INDIRECT, whose cells only calculation can tell. */
  readonly computed: string[];
  /** Whether it may read cells that neither of those tells. */
  isOpen: boolean;
}

/** These ask where their first argument is, and not what it holds. */
const BY_PLACE = new Set(["ROW", "ROWS", "COLUMN", "COLUMNS", "OFFSET"]);
const COMPUTED = new Set(["OFFSET", "INDIRECT"]);
const RESIZING = new Set(["SUMIF", "AVERAGEIF"]);

function isOnlyPlace(tokens: readonly Token[], i: number): boolean {
  const isWholeArgument = isSign(tokens[i + 1], ")") || isSign(tokens[i + 1], ",");
  return (
    isWholeArgument && isFunction(tokens[i - 2]) && BY_PLACE.has(functionName(tokens[i - 2].value))
  );
}

function addCalls(book: Book, formula: string, sheet: string, found: Precedents): void {
  for (const { name, args, start, end } of findCalls(formula)) {
    if (COMPUTED.has(name)) found.computed.push(formula.slice(start, end));
    if (!RESIZING.has(name) || args.length < 3) continue;
    const [labels, cells] = [0, 2].map((i) => locate(book, args[i].text, sheetScope(sheet)));
    if (labels?.kind !== "range" || cells?.kind !== "range") continue;
    found.areas.push({ ...cells.area, rows: labels.area.rows, columns: labels.area.columns });
  }
}

export function precedentsOf(
  book: Book,
  formula: string,
  tokens: readonly Token[],
  cell: SheetCell,
): Precedents {
  const found: Precedents = { areas: [], computed: [], isOpen: false };
  const formulas = new Set([formula]);
  let joinsRanges = false;
  const add = (text: string, isRead: boolean): void => {
    const meaning = resolveReference(book, text, { sheet: cell.sheet, cell });
    if (meaning.kind === "name") formulas.add(meaning.formula);
    else if (meaning.kind === "moving") found.isOpen = true;
    else if (meaning.kind === "cells" && isRead) found.areas.push(...meaning.areas);
  };
  for (const text of formulas) {
    const own = text === formula ? tokens : tokensOf(text);
    let hasCalls = false;
    own.forEach((token, i) => {
      joinsRanges ||= isSign(token, ":");
      if (isReference(token)) add(token.value, !isOnlyPlace(own, i));
      if (!isFunction(token)) return;
      const name = functionName(token.value);
      hasCalls ||= COMPUTED.has(name) || RESIZING.has(name);
      // A LAMBDA that has a name may read cells of its own.
      const lambda = book.definedName(token.value, cell.sheet);
      if (lambda) formulas.add(lambda);
    });
    if (hasCalls) addCalls(book, text, cell.sheet, found);
  }
  // A1:INDEX(…) covers whatever lies between its ends.
  if (joinsRanges) {
    found.isOpen ||= found.computed.length > 0;
    for (const sheet of new Set(found.areas.map((area) => area.sheet))) {
      const areas = found.areas.filter((area) => area.sheet === sheet);
      found.areas.push({ ...areas.reduce((a, b) => ({ ...cover(a, b), sheet })), sheet });
    }
  }
  return found;
}
