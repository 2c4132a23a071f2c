// Follows an argument of an IVLFP function to its cells, without calculating anything.
import { isReference } from "@borgar/fx";
import type { Grid, SheetArea } from "../grid/cells";
import type { Book } from "./book";
import { type Call, wholeCall } from "./calls";
import { literalGrid } from "./literal";
import { resolveReference } from "./references";
import { tokensOf } from "./syntax";

/** Where an expression stands, which settles what its names mean. */
export interface Scope {
  readonly sheet: string | null;
  /** What LET has named; null for a LAMBDA's parameters. */
  readonly names: ReadonlyMap<string, { readonly text: string; readonly scope: Scope } | null>;
}

export type Source =
  | { readonly kind: "range"; readonly area: SheetArea }
  | { readonly kind: "constant"; readonly grid: Grid }
  | { readonly kind: "converted"; readonly call: Call; readonly scope: Scope };

const MOST_NAMES_IN_A_CHAIN = 16;

export function sheetScope(sheet: string | null): Scope {
  return { sheet, names: new Map() };
}

export function scopeOf(call: Call, sheet: string): Scope {
  if (!call.parent) return sheetScope(sheet);
  const { name, args } = call.parent;
  let scope = scopeOf(call.parent, sheet);
  if (name !== "LET" && name !== "LAMBDA") return scope;
  const before = args.filter(({ end }) => end <= call.start);
  const step = name === "LET" ? 2 : 1;
  for (let at = 0; at + step <= before.length; at += step) {
    const meaning = name === "LET" ? { text: before[at + 1].text, scope } : null;
    scope = { sheet, names: new Map(scope.names).set(before[at].text.toLowerCase(), meaning) };
  }
  return scope;
}

/** Where an argument's value comes from; null if only the spreadsheet could work it out. */
export function locate(book: Book, text: string, scope: Scope, depth = 0): Source | null {
  if (depth > MOST_NAMES_IN_A_CHAIN) return null;
  const follow = (next: string, nextScope = scope): Source | null =>
    locate(book, next, nextScope, depth + 1);

  const grid = text === "" ? [[null]] : literalGrid(text);
  if (grid) return { kind: "constant", grid };

  const call = wholeCall(text);
  if (call?.name === "IVLFP.CONVERT") return { kind: "converted", call, scope };
  if (call?.name === "" && call.args.length === 1) return follow(call.args[0].text);
  if (call?.name === "ANCHORARRAY") return follow(`${call.args[0].text}#`);

  if (text.endsWith("#")) {
    const anchor = follow(text.slice(0, -1));
    const area = anchor?.kind === "range" && book.spillOf(anchor.area);
    return area ? { kind: "range", area } : null;
  }

  const local = scope.names.get(text.toLowerCase());
  if (local !== undefined) return local && follow(local.text, local.scope);

  const [token, more] = tokensOf(text);
  if (more || !isReference(token)) return null;
  const meaning = resolveReference(book, text, { sheet: scope.sheet, cell: null });
  if (meaning.kind === "name") return follow(meaning.formula, sheetScope(scope.sheet));
  const isOneArea = meaning.kind === "cells" && meaning.areas.length === 1;
  return isOneArea ? { kind: "range", area: meaning.areas[0] } : null;
}
