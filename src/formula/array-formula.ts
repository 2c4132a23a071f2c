// A formula that a file does not mark as an array is calculated as before Excel had dynamic
// arrays: where it wants one value and gets a range, it takes the one in its own row or column.
import { parseAddress } from "../sheet/grid/address";
import { type Node, parseFormula } from "./syntax";

const words = (list: string): string[] => list.split(/\s+/);

/** These can give an array though each argument is one value. */
const MAKE_ARRAYS = new Set(
  words(`ANCHORARRAY EXPAND FILTERXML FREQUENCY GROWTH HSTACK INDIRECT LINEST LOGEST MAKEARRAY
  MUNIT OFFSET RANDARRAY REGEXEXTRACT SEQUENCE TEXTSPLIT TREND VSTACK WRAPCOLS WRAPROWS`),
);

/** Functions that give one value, each with the places of the arguments that may be ranges. */
const TAKE_RANGES = new Map<string, (place: number) => boolean>([
  ...words(`AND AVERAGE COLUMNS CONCAT COUNT COUNTA MAX MEDIAN MIN OR PRODUCT ROWS STDEV SUM
  SUMPRODUCT SUMSQ VAR`).map((name) => [name, () => true] as const),
  ...words("NPV SUBTOTAL").map((name) => [name, (place: number) => place > 0] as const),
  ...words("HLOOKUP MATCH VLOOKUP").map((name) => [name, (place: number) => place === 1] as const),
  ...words("AVERAGEIF SUMIF").map((name) => [name, (place: number) => place !== 1] as const),
  ["COUNTIF", (place) => place === 0],
  ["COUNTIFS", (place) => place % 2 === 0],
  ["SUMIFS", (place) => place === 0 || place % 2 === 1],
]);

/**
 * Whether an array may come up on the way to the result, so that the formula must be stored as an
 * array formula. In doubt it is: that never changes a result. `namesOneCell` tells of defined names.
 */
export function needsArray(
  formula: string,
  namesOneCell: (name: string) => boolean = () => false,
): boolean {
  function isOneValue(node: Node | null): boolean {
    switch (node?.type) {
      case undefined:
      case "Literal":
      case "ErrorLiteral":
        return true;
      case "ReferenceIdentifier": {
        const area = node.kind === "name" ? null : parseAddress(node.value);
        return area ? area.rows * area.columns === 1 : namesOneCell(node.value);
      }
      case "UnaryExpression":
        return node.operator !== "#" && node.arguments.every(isOneValue);
      case "BinaryExpression":
        return ![":", ",", " "].includes(node.operator) && node.arguments.every(isOneValue);
      case "CallExpression": {
        const name = node.callee.type === "Identifier" ? node.callee.name : "";
        if (!name || name.startsWith("IVLFP.") || MAKE_ARRAYS.has(name)) return false;
        return node.arguments.every(
          (argument, place) =>
            (argument?.type === "ReferenceIdentifier" && TAKE_RANGES.get(name)?.(place)) ||
            isOneValue(argument),
        );
      }
      default:
        return false;
    }
  }
  const tree = parseFormula(formula);
  return tree === null || !isOneValue(tree);
}
