// Calculates the Solver example's formulas, whose results a file has to hold.
const { parseFormula } = require("../../src/formula/syntax");
const { parseAddress } = require("../../src/grid/address");
const { cellsOf } = require("../../src/grid/areas");

/** @import { Node } from "../../src/formula/syntax" */
/** @import { SheetContent } from "../../src/grid/sheet-content" */

/** @type {Record<string, (a: number, b: number) => number>} */
const OPERATORS = { "+": (a, b) => a + b, "-": (a, b) => a - b, "/": (a, b) => a / b };

/**
 * Each formula's result. A formula may only use those before it.
 * @param {SheetContent} sheet
 */
function calculate(sheet) {
  const values = sheet.values.map((row) => [...row]);

  /** @type {(node: Node | null) => number[]} */
  function numbersOf(node) {
    const area = node?.type === "ReferenceIdentifier" && parseAddress(node.value);
    if (area) return cellsOf(values, area).flat().map(Number);
    if (node?.type === "BinaryExpression" && node.operator in OPERATORS) {
      const [[a], [b]] = node.arguments.map(numbersOf);
      return [OPERATORS[node.operator](a, b)];
    }
    const callee = node?.type === "CallExpression" && node.callee;
    if (callee && callee.type === "Identifier" && callee.name === "SUMPRODUCT") {
      const [left, right] = node.arguments.map(numbersOf);
      return [left.reduce((sum, factor, i) => sum + factor * right[i], 0)];
    }
    throw new Error(`This script cannot calculate ${JSON.stringify(node)}.`);
  }

  return sheet.formulas.map(({ row, column, formula }) => {
    const [result] = numbersOf(parseFormula(formula));
    values[row][column] = result;
    return [[result]];
  });
}

module.exports = { calculate };
