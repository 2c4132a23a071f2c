export interface Argument {
  /** Without the spaces around it; "" where it is omitted. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export interface Call {
  /** In upper case, without the prefixes under which a file stores it: `IVLFP.SOLVE`, `LET`. */
  readonly name: string;
  readonly args: readonly Argument[];
  readonly start: number;
  readonly end: number;
  /** The call in whose arguments this one stands. */
  readonly parent: Call | null;
}

// Text, a quoted sheet, a table's brackets and an array each hide the punctuation within them.
const TEXT = String.raw`"(?:[^"]|"")*"`;
const COLUMN = String.raw`\[(?:'.|[^[\]'])*\]`;
const TOKEN = new RegExp(
  [
    TEXT,
    String.raw`'(?:[^']|'')*'`,
    String.raw`\[(?:'.|[^[\]']|${COLUMN})*\]`,
    String.raw`\{(?:${TEXT}|[^"}])*\}`,
    String.raw`[\p{L}\p{N}_.]+\(?`,
    "[(),]",
  ].join("|"),
  "gu",
);

function plainName(stored: string): string {
  return stored
    .toUpperCase()
    .replace(/^(_XLFN\.|_XLWS\.|_XLUDF\.)+/, "")
    .replace(/^_XLDUDF_IVLFP[_.]/, "IVLFP.");
}

/** Every closed function call of a formula, outer ones before those within them. */
export function findCalls(formula: string): Call[] {
  type Growing = Call & { args: Argument[]; end: number; next: number };
  const calls: Growing[] = [];
  const open: Growing[] = [];
  for (const { 0: token, index } of formula.matchAll(TOKEN)) {
    const parent = open.at(-1) ?? null;
    const next = index + token.length;
    if (token.endsWith("(")) {
      const name = plainName(token.slice(0, -1));
      const call = { name, args: [], start: index, end: -1, parent, next };
      calls.push(call);
      open.push(call);
    } else if (parent && (token === "," || token === ")")) {
      const text = formula.slice(parent.next, index).trim();
      parent.args.push({ text, start: parent.next, end: index });
      parent.next = next;
      if (token === ")") open.pop()!.end = next;
    }
  }
  return calls.filter(({ end }) => end >= 0);
}

/** The call that is the whole expression, if there is one. Brackets count as a call named "". */
export function wholeCall(expression: string): Call | null {
  const [call] = findCalls(expression);
  return call?.start === 0 && call.end === expression.length ? call : null;
}
