// The ranges that a workbook's own IVLFP formulas solve.
import { modelCalls } from "../../formula/calls";
import { locate, scopeOf } from "../../formula/locate";
import { Failure } from "../../grid/failure";
import { cellArea } from "../../grid/areas";
import { shorten } from "../../table/read/parse/text";
import { asBook } from "../as-book";
import type { FileBook, FileSheet, SheetRange } from "../file-book";
import { addressIn, findSheet } from "../ranges";

export interface FormulaRanges {
  readonly ranges: readonly SheetRange[];
  /** The formulas whose model only a spreadsheet could work out. */
  readonly lost: readonly (SheetRange & { readonly argument: string })[];
}

export function rangesInFormulas(file: FileBook): FormulaRanges {
  const book = asBook(file);
  const ranges = new Map<string, SheetRange>();
  const lost: FormulaRanges["lost"][number][] = [];
  for (const sheet of file.sheets) {
    for (const formula of sheet.formulas) {
      for (const call of modelCalls(formula.formula)) {
        const argument = call.args[0].text;
        const source = locate(book, argument, scopeOf(call, sheet.name));
        if (source?.kind === "range") {
          const range = { sheet: findSheet(file, source.area.sheet)!, area: source.area };
          ranges.set(addressIn(range), range);
        } else if (source?.kind !== "converted") {
          lost.push({ sheet, area: cellArea(formula), argument });
        }
      }
    }
  }
  return { ranges: [...ranges.values()], lost };
}

/** Any other range, taken in place of one that cannot be followed, would be a guess. */
export function checkFollowed({ lost }: FormulaRanges, only: FileSheet | null): void {
  const first = lost.find(({ sheet }) => !only || sheet === only);
  if (!first) return;
  throw new Failure(
    "input",
    `The formula in ${addressIn(first)} solves ${shorten(first.argument)}, which cannot be followed to a range.`,
    "Give the model's address with --range, as in --range Sheet1!A1:G6.",
  );
}
