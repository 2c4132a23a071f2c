import type { Cell, Grid } from "../grid/cells";
import { type Node, parseFormula } from "./syntax";

/** Undefined where the node is not a constant. */
function literalOf(node: Node): Cell {
  if (node.type === "Literal") return node.value;
  if (node.type === "ErrorLiteral") return { code: node.value };
  if (node.type !== "UnaryExpression") return undefined;
  const value = literalOf(node.arguments[0]);
  if (typeof value !== "number") return undefined;
  return { "%": value / 100, "-": -value, "+": value, "#": undefined, "@": value }[node.operator];
}

/** The cells of a constant such as `80%`, `"max"` or `{1,2;3,4}`; null for anything else. */
export function literalGrid(text: string): Grid | null {
  const node = parseFormula(text);
  if (!node) return null;
  const nodes = node.type === "ArrayExpression" ? node.elements : [[node]];
  const grid = nodes.map((row) => row.map(literalOf));
  return grid.some((row) => row.includes(undefined)) ? null : grid;
}
