import { isReference, type Token } from "@borgar/fx";
import { DAY_ZERO_1900, type FileBook, type FileName, type FileSheet } from "../../files/file-book";
import { stylesByCell } from "../../files/file-style";
import { type NewSheet, plainSheet } from "../../files/plain-sheet";
import { fromStoredFormula } from "../../formula/stored-form";
import { tokensOf } from "../../formula/syntax";
import { bottomOf, cellArea, rightOf } from "../../grid/areas";
import type { Cell } from "../../grid/cells";
import { isDateFormat } from "../../grid/date-format";
import type { BookTranslator } from "./book-translator";

export const SOME_NAMES = "some defined names";
const DEFAULT_WIDTH = 72;
const DAY_MS = 86_400_000;

/** Solver and other add-ins keep their settings in hidden names, each sheet its own. */
export function isSetting({ name, sheet, hidden }: FileName): boolean {
  return sheet !== null && (hidden === true || /^solver_/i.test(name));
}

/**
 * The cells as the grid needs them: dates counted from 1900, and no number under the format for
 * text, which the grid's formulas would pass over and Excel's do not.
 */
function cellsForGrid(
  source: FileSheet,
  dayZero: number,
): Pick<NewSheet, "styles"> & { values: Cell[][] } {
  const values = source.values.map((row) => [...row]);
  const lateDays = (dayZero - DAY_ZERO_1900) / DAY_MS;
  const styles = [...source.styles];
  stylesByCell(source.styles).forEach((own, row) =>
    own.forEach(({ numberFormat }, column) => {
      const value = values[row]?.[column];
      if (typeof value !== "number") return;
      if (lateDays > 0 && isDateFormat(numberFormat)) values[row][column] = value + lateDays;
      if (numberFormat !== "@") return;
      styles.push({ area: cellArea({ row, column }), style: { numberFormat: undefined } });
    }),
  );
  return { values, styles };
}

/**
 * A formula that cannot be calculated here, with those of its references that can be followed in
 * the playground's terms: an import must see what it depends on.
 */
function frozenText(stored: string, translate: (part: string) => string | null): string {
  const tokens = tokensOf(fromStoredFormula(stored));
  const own = (token: Token): string | undefined =>
    isReference(token) ? translate(token.value)?.slice(1) : undefined;
  return tokens.map((token) => own(token) ?? token.value).join("");
}

/** A file's sheet as one to add under `name`. What it loses on the way is added to `dropped`. */
export function importSheet(
  book: FileBook,
  source: FileSheet,
  name: string,
  translator: BookTranslator,
  dropped: Set<string>,
): NewSheet {
  const { values, styles } = cellsForGrid(source, book.dayZero);
  const frozen: NonNullable<NewSheet["frozen"]>[number][] = [];
  const formulas = source.formulas.flatMap(({ row, column, ...stored }) => {
    const spill = stored.spill ?? cellArea({ row, column });
    const inCell = (text: string): string | null => translator.translate(text, source.name, row);
    const formula = inCell(stored.formula);
    if (formula === null) frozen.push({ ...spill, formula: frozenText(stored.formula, inCell) });
    return formula === null ? [] : [{ row, column, formula, spill }];
  });
  // Saved results would stand in the way of the new ones.
  for (const { spill } of formulas) {
    for (const row of values.slice(spill.row, bottomOf(spill))) {
      row.fill(null, spill.column, rightOf(spill));
    }
  }

  const translate = (formula: string, lost: string): string | null => {
    const translated = translator.translate(formula, source.name, null);
    if (translated === null && !formula.includes("#REF!")) dropped.add(lost);
    return translated;
  };
  const names = book.names
    .filter((own) => isSetting(own) && own.sheet === source.name)
    .map((own) => {
      const formula = translate(own.formula, SOME_NAMES) ?? "=#REF!";
      return { name: own.name, formula, hidden: true };
    });
  const dropDowns = (source.dropDowns ?? []).flatMap((dropDown) => {
    const list = dropDown.source && translate(dropDown.source, "some drop-downs");
    return list === null ? [] : { ...dropDown, source: list };
  });
  const charts = (source.charts ?? []).flatMap(({ data, ...chart }) =>
    "row" in data ? { ...chart, data } : [],
  );

  const plain = plainSheet(name, source.values);
  const hasWidths = source.columnWidths.some((width) => width !== null);
  const widths = Array.from(source.columnWidths, (width) => width ?? DEFAULT_WIDTH);
  const columnWidths = hasWidths ? widths : plain.columnWidths;
  const { merges, hidden, layout } = source;
  const looks = { columnWidths, styles, merges, hidden, layout, dropDowns, charts };
  return { ...plain, values, formulas, frozen, names, ...looks };
}
