import { inEnglishNotation } from "../../formula/local-notation";
import type { DefinedName } from "../workbook";
import { hasCode, inBatches } from "./batches";

const BROKEN = "=#REF!";

/** A name whose formula is an error can fail its whole batch, and Solver leaves such names behind. */
async function withFormulas(
  context: Excel.RequestContext,
  collection: () => Excel.NamedItemCollection,
  names: readonly string[],
): Promise<DefinedName[]> {
  try {
    const items = await inBatches(context, names, (name) =>
      collection().getItem(name).load("formula"),
    );
    return items.map(({ formula }, index) => ({ name: names[index], formula }));
  } catch (error) {
    // A failure of the workbook, not of a name, must not pass for a broken name.
    await context.sync(collection().getCount());
    if (hasCode(error, "InvalidOperationInCellEditMode")) throw error;
    if (names.length === 1) return [{ name: names[0], formula: BROKEN }];
    const half = names.length >> 1;
    const first = await withFormulas(context, collection, names.slice(0, half));
    return [...first, ...(await withFormulas(context, collection, names.slice(half)))];
  }
}

export async function readNames(
  context: Excel.RequestContext,
  sheet: string | null,
): Promise<DefinedName[]> {
  const { workbook } = context;
  const collection = (): Excel.NamedItemCollection =>
    sheet === null ? workbook.names : workbook.worksheets.getItem(sheet).names;
  const { items } = await context.sync(collection().load("items/name,items/scope"));
  // A sheet's list has been seen to include the workbook's names.
  const own = items.filter(({ scope }) => scope === (sheet === null ? "Workbook" : "Worksheet"));
  const names = await withFormulas(
    context,
    collection,
    own.map(({ name }) => name),
  );
  // Only the desktop gives names in the user's notation.
  const hasDecimalComma =
    names.some(({ formula }) => /\(.*\d,\d/.test(formula)) &&
    String(Office.context.platform) !== "OfficeOnline" &&
    (await context.sync(context.application.load("decimalSeparator"))).decimalSeparator === ",";
  return names.map(({ name, formula }) => ({
    name,
    formula: inEnglishNotation(formula, hasDecimalComma),
  }));
}
