import { parseAddress } from "../../sheet/grid/address";
import type { Grid, SheetArea } from "../../sheet/grid/cells";
import { isSameCell } from "../../sheet/grid/areas";
import type { Contents } from "../workbook";
import { wholeCall, type Call } from "../../formula/calls";
import { literalGrid } from "./literal";
import { tableArea } from "./table-reference";

/** Where an expression stands, which settles what its names mean. */
export interface Scope {
  readonly sheet: string;
  /** What LET has named; null for a LAMBDA's parameters. */
  readonly names: ReadonlyMap<string, { readonly text: string; readonly scope: Scope } | null>;
}

export type Source =
  | { readonly kind: "range"; readonly area: SheetArea }
  | { readonly kind: "constant"; readonly grid: Grid }
  | { readonly kind: "converted"; readonly call: Call; readonly scope: Scope };

const MOST_NAMES_IN_A_CHAIN = 16;
const NAME = /^(?:(.+)!)?([\p{L}_\\][\p{L}\p{N}_.\\?]*)$/u;

export function scopeOf(call: Call, sheet: string): Scope {
  if (!call.parent) return { sheet, names: new Map() };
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

async function addressArea(
  workbook: Contents,
  text: string,
  home: string,
): Promise<SheetArea | null> {
  const address = parseAddress(text);
  if (!address) return null;
  const wanted = (address.sheet ?? home).toLowerCase();
  const sheet = (await workbook.sheetNames()).find((name) => name.toLowerCase() === wanted);
  return sheet === undefined ? null : { ...address, sheet };
}

/** Where an argument's value comes from; null if only the spreadsheet could work it out. */
export async function locateArgument(
  workbook: Contents,
  text: string,
  scope: Scope,
  depth = 0,
): Promise<Source | null> {
  if (depth > MOST_NAMES_IN_A_CHAIN) return null;
  const follow = (next: string, nextScope = scope): Promise<Source | null> =>
    locateArgument(workbook, next, nextScope, depth + 1);

  const grid = text === "" ? [[null]] : literalGrid(text);
  if (grid) return { kind: "constant", grid };

  const call = wholeCall(text);
  if (call?.name === "IVLFP.CONVERT") return { kind: "converted", call, scope };
  if (call?.name === "" && call.args.length === 1) return follow(call.args[0].text);
  if (call?.name === "ANCHORARRAY") return follow(`${call.args[0].text}#`);
  if (call) return null;

  if (text.endsWith("#")) {
    const anchor = await follow(text.slice(0, -1));
    if (anchor?.kind !== "range") return null;
    const formulas = await workbook.formulas(anchor.area.sheet, /^=/);
    const area = formulas.find((formula) => isSameCell(formula, anchor.area));
    return area ? { kind: "range", area } : null;
  }

  const local = scope.names.get(text.toLowerCase());
  if (local !== undefined) return local && follow(local.text, local.scope);

  const area =
    (await addressArea(workbook, text, scope.sheet)) ?? (await tableArea(workbook, text));
  if (area) return { kind: "range", area };

  const [, prefix, name] = NAME.exec(text) ?? [];
  if (!name) return null;
  const home = await addressArea(workbook, prefix ? `${prefix}!A1` : "A1", scope.sheet);
  const meaning = home && (await workbook.definedName(name, home.sheet))?.replace(/^=/, "").trim();
  // A name without $ signs moves with the cell that uses it, which its text does not tell.
  if (!meaning || (parseAddress(meaning) && /[!:][A-Z\d]|[A-Z]\d+(:[^!]*)?$/i.test(meaning))) {
    return null;
  }
  return follow(meaning, { sheet: scope.sheet, names: new Map() });
}
