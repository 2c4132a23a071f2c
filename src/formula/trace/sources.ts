// The typed numbers behind a trace's constants, and how much rests on each.
//
// Weight flows down from each constant. A sum parts it among its terms by their size, and a product
// passes all of it to each factor, so a cell ends with about the change that doubling it would make.
import type { SheetCell } from "../../grid/cells";
import { tokensOf } from "../syntax";
import { Evaluator } from "./evaluate";
import { bottomUp } from "./graph";
import { type Live, operandsOf } from "./live";
import { referenceTo } from "./operands";
import { precedentsOf } from "./precedents";
import type { Tracer } from "./tracer";
import { Fault, orFault, type Scalar } from "./values";

export type Flow = readonly [to: Live, share: number];

const LEAST_TOTAL = 0.02;

/** Each term over their total, which counts as no less than a part of them where they cancel. */
export function parted(terms: readonly Flow[]): Flow[] {
  const sum = (of: (term: number) => number): number =>
    terms.reduce((all, [, term]) => all + of(term), 0);
  const total = Math.max(Math.abs(sum(Number)), LEAST_TOTAL * sum(Math.abs)) || 1;
  return terms.map(([live, term]) => [live, Math.abs(term) / total]);
}

function partedCells(scalars: readonly Scalar[]): Flow[] {
  const lives = scalars.filter((scalar) => scalar.kind === "live");
  return parted(lives.map((live) => [live, typeof live.value === "number" ? live.value : 0]));
}

function flowsOf(live: Live, tracer: Tracer, entersRanges: boolean): Flow[] {
  if (live.op === "+") return partedCells(operandsOf(live));
  const text = live.op === "cell" ? tracer.formulaAt(live.cell) : "text" in live && live.text;
  if (!text) return operandsOf(live).map((operand) => [operand, 1]);
  const place =
    live.op === "cell" ? live.cell : { sheet: tracer.book.sheetNames[0], row: 0, column: 0 };
  const on = new Evaluator(tracer, place, true);
  const own = live.op === "cell" && orFault(() => tracer.run(() => on.scalar(on.formula(text))));
  if (own && !(own instanceof Fault) && own.kind === "live") return [[own, 1]];
  return precedentsOf(tracer.book, text, tokensOf(text), place).areas.flatMap((area) => {
    if (!entersRanges && area.rows * area.columns > 1) return [];
    const cells = orFault(() => tracer.run(() => on.list(referenceTo(area))));
    return cells instanceof Fault ? [] : partedCells(cells);
  });
}

/**
 * The heaviest first. `tracer` must not be the model's own, as this adds to what it assumes.
 * Without `entersRanges`, the cells that a function such as VLOOKUP only may read are left out.
 */
export function sourcesOf(
  tracer: Tracer,
  weighted: readonly Flow[],
  entersRanges: boolean,
): { cell: SheetCell; value: number }[] {
  const flows = new Map<Live, Flow[]>();
  // A cell is one node, however many traces have read it.
  const node = (live: Live): Live => {
    const read = live.op === "cell" && orFault(() => tracer.run(() => tracer.read(live.cell)));
    return read && !(read instanceof Fault) && read.kind === "live" ? read : live;
  };
  const below = (live: Live): Live[] => {
    flows.set(
      live,
      flowsOf(live, tracer, entersRanges).map(([to, share]) => [node(to), share]),
    );
    return flows.get(live)!.map(([to]) => to);
  };
  const weights = new Map<Live, number>();
  const add = (live: Live, weight: number): unknown =>
    weights.set(live, (weights.get(live) ?? 0) + weight);
  for (const [live, weight] of weighted) add(node(live), weight);
  for (const live of bottomUp(weights.keys(), below).reverse()) {
    for (const [to, share] of flows.get(live)!) add(to, (weights.get(live) ?? 0) * share);
  }
  return [...weights]
    .sort(([, a], [, b]) => b - a)
    .flatMap(([live]) =>
      live.op === "cell" && typeof live.value === "number" && !tracer.formulaAt(live.cell)
        ? { cell: live.cell, value: live.value }
        : [],
    );
}
