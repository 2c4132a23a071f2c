import { locate, type Scope, type Source } from "../../formula/locate";
import type { Contents } from "../workbook";
import { withBook } from "./with-book";

export { type Scope, scopeOf } from "../../formula/locate";

/** Where an argument's value comes from; null if only the spreadsheet could work it out. */
export function locateArgument(
  workbook: Contents,
  text: string,
  scope: Scope,
): Promise<Source | null> {
  return withBook(workbook, (book) => locate(book, text, scope));
}
