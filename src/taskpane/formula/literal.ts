import type { Cell, Grid } from "../../sheet/grid/cells";

const NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(%?)$/i;
const TEXT = /^"((?:[^"]|"")*)"$/;
const ERROR = /^(?:.*!)?(#[A-Z/0]+[!?]?)$/i;
const ARRAY = /^\{((?:"[^"]*"|[^"{}])*)\}$/;
const ARRAY_ITEM = /((?:"[^"]*"|[^",;])+)([,;]?)/g;

/** Undefined where the text is not a constant. */
function constant(text: string): Cell {
  const number = NUMBER.exec(text);
  if (number) return Number(number[1]) / (number[2] ? 100 : 1);
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
  const quoted = TEXT.exec(text);
  if (quoted) return quoted[1].replaceAll('""', '"');
  const error = ERROR.exec(text);
  return error ? { code: error[1] } : undefined;
}

/** The cells of a constant such as `80%`, `"max"` or `{1,2;3,4}`; null for anything else. */
export function literalGrid(text: string): Grid | null {
  const array = ARRAY.exec(text);
  const grid: Cell[][] = [array ? [] : [constant(text)]];
  for (const [, item, separator] of array?.[1].matchAll(ARRAY_ITEM) ?? []) {
    grid.at(-1)!.push(constant(item.trim()));
    if (separator === ";") grid.push([]);
  }
  return grid.some((row) => row.includes(undefined)) ? null : grid;
}
