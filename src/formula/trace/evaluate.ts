// Works out one formula over its syntax tree, with linear forms in place of changing cells.
import type { BinaryExpression, CallExpression, UnaryExpression } from "@borgar/fx";
import { bottomOf, cover, overlap, rightOf } from "../../grid/areas";
import type { SheetArea } from "../../grid/cells";
import { resolveReference } from "../references";
import { type Node, parseFormula, withoutPrefixes } from "../syntax";
import { BRANCHES, guardedRatio } from "./functions/branches";
import { FUNCTIONS } from "./functions/functions";
import { spillAt } from "./functions/ranges";
import { literal } from "./live";
import { Operands, referenceTo } from "./operands";
import { hasError, multiply, operate } from "./operators";
import {
  errorOf,
  Fault,
  matrixOf,
  orErrorArgument,
  orFault,
  type Scalar,
  type Value,
} from "./values";

const DEEPEST_NAMES = 32;
const PREFIX_FACTORS = { "-": literal(-1), "%": literal(0.01) };

function intersection(a: SheetArea, b: SheetArea): SheetArea {
  const [row, column] = [Math.max(a.row, b.row), Math.max(a.column, b.column)];
  const [bottom, right] = [Math.min(bottomOf(a), bottomOf(b)), Math.min(rightOf(a), rightOf(b))];
  return { sheet: a.sheet, row, column, rows: bottom - row, columns: right - column };
}

export class Evaluator extends Operands {
  private locals: ReadonlyMap<string, Value> = new Map();
  private depth = 0;

  formula(text: string): Value {
    const node = parseFormula(text);
    if (!node) throw new Fault("not followed", "cannot be read as a formula");
    return this.value(node);
  }

  /** Null is an omitted argument. */
  value(node: Node | null): Value {
    switch (node?.type) {
      case undefined:
        return literal(null);
      case "Literal":
        return literal(node.value);
      case "ErrorLiteral":
        return errorOf(node.value);
      case "ReferenceIdentifier":
        return (
          this.locals.get(withoutPrefixes(node.value).toLowerCase()) ?? this.reference(node.value)
        );
      case "UnaryExpression":
        return this.unary(node);
      case "BinaryExpression":
        return this.chain(node);
      case "CallExpression":
        return this.call(node);
      case "ArrayExpression": {
        const rows = node.elements.map((row) => row.map((each) => this.scalar(this.value(each))));
        const text = rows.map((row) => row.map((cell) => this.textOf(cell)).join(",")).join(";");
        const at = (i: number, j: number): Scalar => rows[i][j] ?? errorOf("#N/A");
        return matrixOf(rows.length, rows[0].length, at, `{${text}}`);
      }
      case "LetExpression":
        return this.within(this.locals, this.isArray, () => {
          for (const { id, init } of node.declarations) {
            const value = this.value(init);
            this.locals = new Map(this.locals).set(withoutPrefixes(id.name).toLowerCase(), value);
          }
          return this.value(node.body);
        });
      case "LambdaExpression":
        throw new Fault("not followed", "uses LAMBDA");
    }
  }

  private within(locals: typeof this.locals, isArray: boolean, run: () => Value): Value {
    const outer = [this.locals, this.isArray, this.depth] as const;
    [this.locals, this.isArray] = [locals, isArray];
    try {
      return run();
    } finally {
      [this.locals, this.isArray, this.depth] = outer;
    }
  }

  private reference(text: string): Value {
    const meaning = resolveReference(this.trace.book, text, {
      sheet: this.place.sheet,
      cell: this.place,
    });
    switch (meaning.kind) {
      case "cells":
        return { kind: "reference", areas: meaning.areas, choice: null };
      case "name":
        return this.within(new Map(), true, () => {
          if (++this.depth > DEEPEST_NAMES) throw new Fault("circular", `uses the name ${text}`);
          return this.formula(meaning.formula);
        });
      case "moving":
        throw new Fault("not followed", `uses ${text}, a name without $ signs`);
      case "unknown":
        throw new Fault("not followed", `refers to ${text}, which is not in this workbook`);
    }
  }

  private unary({ operator, arguments: [node] }: UnaryExpression): Value {
    const value = this.value(node);
    if (operator === "#") return spillAt(value, this);
    if (operator === "@") return this.scalar(value);
    if (operator === "+") return value;
    const factor = PREFIX_FACTORS[operator];
    return this.map(
      [value],
      ([scalar]) => multiply(factor, scalar),
      ([text]) => text && `((${text})*${factor.value})`,
    );
  }

  /** A1+A2+A3 is (A1+A2)+A3. A loop takes it, as a formula can hold more terms than the stack. */
  private chain(last: BinaryExpression): Value {
    const links: BinaryExpression[] = [];
    let node: Node = last;
    for (; node.type === "BinaryExpression"; node = node.arguments[0]) links.push(node);
    return links.reduceRight(
      (left, link) => this.binary(link.operator, left, this.value(link.arguments[1])),
      this.value(node),
    );
  }

  private binary(operator: string, a: Value, b: Value): Value {
    if (operator !== ":" && operator !== "," && operator !== " ") {
      return this.map(
        [a, b],
        ([x, y]) => operate(operator, x, y),
        ([x, y]) => x && y && `((${x})${operator}(${y}))`,
      );
    }
    const broken = [a, b].find((value) => value.kind === "live" && hasError(value));
    if (broken) return broken;
    if (operator === ",") {
      const areas = [a, b].flatMap((value) =>
        value.kind === "reference" && !value.choice ? value.areas : [this.fixedArea(value)],
      );
      return { kind: "reference", areas, choice: null };
    }
    const [x, y] = [this.fixedArea(a), this.fixedArea(b)];
    // In Data!A1:INDEX(…) both ends are on one sheet, or Excel shows an error too.
    if (x.sheet !== y.sheet) return errorOf("#VALUE!");
    if (operator === ":") return referenceTo({ ...cover(x, y), sheet: x.sheet });
    return overlap(x, y) ? referenceTo(intersection(x, y)) : errorOf("#NULL!");
  }

  private call({ callee, arguments: nodes }: CallExpression): Value {
    const name = callee.name ?? "LAMBDA";
    const branch = BRANCHES.get(name);
    if (branch && nodes.length > 1) {
      const args = nodes.map((node) => () => this.value(node));
      const result = orFault(() => orErrorArgument(() => branch(args, this)));
      if (!(result instanceof Fault)) return result;
      const ratio = name === "IF" && !result.at && guardedRatio(nodes, this);
      if (ratio) return ratio;
      throw result;
    }
    const known = FUNCTIONS.get(name);
    const evaluate = (): Value => {
      const args = nodes.map((node) => this.value(node));
      if (known && args.length >= known.least)
        return orErrorArgument(() => known.run(args, this, name));
      if (!args.some((value) => this.varies(value)))
        throw new Fault("not followed", `uses ${name}`);
      throw new Fault("not linear", `takes ${name} of changing cells`);
    };
    return known?.takesArrays ? this.within(this.locals, true, evaluate) : evaluate();
  }
}
