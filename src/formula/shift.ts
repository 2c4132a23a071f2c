import { columnIndex, columnLetters } from "../sheet/grid/address";

const TEXT_OR_REFERENCE = new RegExp(
  String.raw`"[^"]*"|'[^']*'|\[[^\]]*\]|(?<![\p{L}\p{N}_.$])` +
    String.raw`(\$?[A-Z]{1,3}\$?\d+|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)(?![\p{L}\p{N}_.(![])`,
  "gu",
);

function shiftReference(reference: string, rows: number, columns: number): string {
  const shifted = reference.replace(/\$?(?:[A-Z]+|\d+)/g, (part) => {
    if (part.startsWith("$")) return part;
    const isRow = /\d/.test(part);
    const index = isRow ? Number(part) - 1 + rows : columnIndex(part) + columns;
    if (index < 0) return "#";
    return isRow ? String(index + 1) : columnLetters(index);
  });
  return shifted.includes("#") ? "#REF!" : shifted;
}

/** A formula that was filled down or across is stored once, for its first cell. */
export function shiftFormula(formula: string, rows: number, columns: number): string {
  return formula.replace(TEXT_OR_REFERENCE, (text, reference?: string) =>
    reference ? shiftReference(reference, rows, columns) : text,
  );
}
