// A formula that a file does not mark as an array is calculated as before Excel had dynamic
// arrays: where it wants one value and gets a range, it takes the one in its own row or column.
import { parseAddress } from "../grid/address";
import { type Node, parseFormula } from "./syntax";

const words = (list: string): string[] => list.split(/\s+/);

/** These can give an array though each argument is one value. */
const MAKE_ARRAYS = new Set(
  words(`ANCHORARRAY EXPAND FILTERXML FREQUENCY GROWTH HSTACK INDIRECT LINEST LOGEST MAKEARRAY
  MUNIT OFFSET RANDARRAY REGEXEXTRACT SEQUENCE TEXTSPLIT TREND VSTACK WRAPCOLS WRAPROWS`),
);

/** Functions that give one value, each with the places of the arguments that may be ranges. */
const TAKE_RANGES = new Map<string, (place: number) => boolean>([
  ...words(`AND AVERAGE COLUMNS CONCAT CORREL COUNT COUNTA MAX MEDIAN MIN OR PRODUCT ROWS STDEV STDEV.P STDEV.S SUM
  SUMPRODUCT SUMSQ VAR VAR.P VAR.S`).map((name) => [name, () => true] as const),
  ...words("NPV SUBTOTAL").map((name) => [name, (place: number) => place > 0] as const),
  ...words("HLOOKUP MATCH RANK RANK.EQ VLOOKUP").map(
    (name) => [name, (place: number) => place === 1] as const,
  ),
  ...words("AVERAGEIF SUMIF").map((name) => [name, (place: number) => place !== 1] as const),
  ["COUNTIF", (place) => place === 0],
  ["COUNTIFS", (place) => place % 2 === 0],
  ["SUMIFS", (place) => place === 0 || place % 2 === 1],
]);

function calleeOf({ callee }: Extract<Node, { type: "CallExpression" }>): string {
  return callee.type === "Identifier" ? callee.name : "";
}

/** INDEX gives a whole row or column for a place that is 0 or left out. */
function picksOneCell([range, ...places]: readonly (Node | null)[]): boolean {
  const area = range?.type === "ReferenceIdentifier" ? parseAddress(range.value) : null;
  const isPositive = (place: Node | null): boolean =>
    place?.type === "Literal"
      ? Number(place.value) >= 1
      : place?.type === "CallExpression" && calleeOf(place) === "MATCH";
  const needed = area && Math.min(area.rows, area.columns) === 1 ? 1 : 2;
  return area !== null && places.length >= needed && places.every(isPositive);
}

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
        const name = calleeOf(node);
        if (name === "INDEX" && picksOneCell(node.arguments)) {
          return node.arguments.slice(1).every(isOneValue);
        }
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
