// What the table will hold, with the names that its rows and columns would best have.
import type { SheetCell } from "../../grid/cells";
import { MAX_CONSTRAINTS, tooLarge } from "../../grid/size-limits";
import type { Goal, Relation } from "../../solver/model/model";
import { type Form, original, type Terms, termsOf } from "../trace/forms";
import type { Share } from "../trace/inputs";
import { type Live, minus, ZERO } from "../trace/live";
import { cellAddress, formulaText } from "../trace/live-text";
import { TraceFailure } from "../trace/refusals";
import { type Bounds, sidesOf, splitLimits } from "./bounds";
import { distinctNames, Labeller, ownAddress } from "./labels";
import { type QuantityRatio, ratioOfQuantities, whole } from "./quantities";
import { withoutResidues } from "./rounding";
import { inRuns } from "./runs";
import type { SetUp, SetUpInput } from "./set-up";
import type { TracedLimit, TracedModel } from "./traced-model";

export interface Limit {
  readonly relation: Relation;
  readonly value: Live<number>;
  readonly traced: TracedLimit;
}

/** What a column of the table stands for. One that inputs affect takes a column for each share. */
export type Total = { readonly cell: SheetCell | null } &
  /** The objective or a ratio names it. One of the objective's has a spread. */
  (
    | {
        readonly kind: "quantity";
        readonly shares: readonly Share[];
        readonly form: Form;
        readonly hasSpread: boolean;
        limit: Limit | null;
      }
    | { readonly kind: "constraint"; readonly shares: readonly Share[]; readonly limit: Limit }
    | { readonly kind: "ratio"; readonly ratio: QuantityRatio; readonly limit: Limit }
  );

export interface Names {
  readonly objective: string | null;
  readonly variables: readonly string[];
  readonly totals: readonly string[];
  readonly inputs: readonly string[];
}

export interface Outline {
  readonly goal: Goal;
  readonly objective: QuantityRatio;
  readonly variables: readonly (Bounds & { readonly cell: SheetCell })[];
  /** The quantities come first. */
  readonly totals: readonly Total[];
  readonly inputs: readonly (SetUpInput & { cell: SheetCell; value: number; isUsed: boolean })[];
  /** The cells of the limits that were left out, as no changing cell affects them. */
  readonly idle: readonly string[];
  readonly labelled: Names;
  /** With addresses for the names that stand in formulas. */
  readonly plain: Names;
}

/** A limit is a certain number, so a right side that inputs affect is taken to the left. */
function constraintOf(traced: TracedLimit, { inputs }: TracedModel): Total {
  const { weights, constant, limit } = sidesOf(traced)!;
  const [cell, isMoved] = [traced.at?.cell ?? null, inputs.affect(limit)];
  const terms: Terms = { weights, constant: isMoved ? minus(constant, limit) : constant };
  const shares = inputs
    .sharesOf(terms, cell)
    .map((share) => ({ ...share, terms: withoutResidues(share.terms) }));
  const value = isMoved ? ZERO : limit;
  return { kind: "constraint", cell, shares, limit: { relation: traced.relation, value, traced } };
}

function totalsOf(
  model: TracedModel,
  limits: readonly TracedLimit[],
): Pick<Outline, "objective" | "totals"> {
  const { inputs } = model;
  const quantities = new Map<Form, Total & { kind: "quantity" }>();
  function inQuantities(traced: TracedModel["objective"], hasSpread: boolean): QuantityRatio {
    const isFactor = (live: Live): boolean => formulaText(live) !== null && !inputs.affect(live);
    const ratio =
      traced.kind === "ratio"
        ? ratioOfQuantities(traced.numerator, traced.denominator, isFactor)
        : { above: whole(traced), below: null };
    for (const { form } of [...ratio.above.summands, ...(ratio.below?.summands ?? [])]) {
      if (quantities.has(original(form))) continue;
      const { cell } = form;
      const shares = inputs.sharesOf(termsOf(form), cell ?? traced.cell);
      quantities.set(original(form), {
        kind: "quantity",
        cell,
        shares,
        form,
        hasSpread,
        limit: null,
      });
    }
    return ratio;
  }
  const objective = inQuantities(model.objective, true);
  const others = limits.flatMap((traced): Total | [] => {
    const { left, relation, right, at } = traced;
    const limit = { relation, value: right as Live<number>, traced };
    if (left.kind === "ratio")
      return { kind: "ratio", cell: at?.cell ?? null, ratio: inQuantities(left, false), limit };
    // A budget on Cost stands under Cost, so that it holds for every estimate. An equation cannot.
    const quantity = left.kind === "form" ? quantities.get(original(left)) : undefined;
    const isBudget = relation !== "=" && right.kind === "live" && !inputs.affect(right);
    if (!quantity?.hasSpread || quantity.limit || !isBudget) return constraintOf(traced, model);
    quantity.limit = limit;
    return [];
  });
  return { objective, totals: [...quantities.values(), ...others] };
}

function checkEquations(totals: readonly Total[], { inputs }: TracedModel): void {
  for (const total of totals) {
    if (total.kind !== "constraint" || total.limit.relation !== "=" || !total.shares[1]) continue;
    const input = inputs.cells[total.shares[1].inputs[0]];
    throw new TraceFailure(
      `${total.limit.traced.subject} is an equation, so no plan can meet it for every value of the input ${cellAddress(input)}.`,
      "Make it ≤ or ≥, or leave that input out.",
      total.cell,
    );
  }
}

export function outlineOf(model: TracedModel, setUp: SetUp): Outline {
  const { bounds, idle, columns: limits } = splitLimits(model, setUp);
  if (limits.length > MAX_CONSTRAINTS)
    throw tooLarge("The model", limits.length, "constraints", MAX_CONSTRAINTS);
  const { objective, totals } = totalsOf(model, limits);
  checkEquations(totals, model);
  model.inputs.settleAssumptions();
  const used = new Set(
    totals.flatMap((total) =>
      "shares" in total ? total.shares.flatMap(({ inputs }) => inputs) : [],
    ),
  );

  const labeller = new Labeller(model.tracer);
  const plainTotals = totals.map(({ cell }, i) => [
    ...(cell ? [`Cell ${ownAddress(cell)}`] : []),
    `Part ${i + 1}`,
  ]);
  const variableInRun = inRuns(model.variables);
  const limitInRun = inRuns(limits.flatMap(({ at }) => at ?? []));
  const variableNames = distinctNames(
    model.variables.map((member) => labeller.candidates(variableInRun(member), "variable")),
  );
  const ofQuantity = (form: Form): string[] => {
    if (form === model.objective && !form.cell && form.summands.length === 0)
      return ["No objective"];
    const { variable } = original(form);
    return variable !== null && form === original(form)
      ? [variableNames[variable]]
      : labeller.ofQuantity(form);
  };
  const taken = new Set<string | null>(variableNames);
  const quantityNames = distinctNames(
    totals.flatMap((total, i) =>
      total.kind === "quantity" ? [[...ofQuantity(total.form), ...plainTotals[i]]] : [],
    ),
  );
  const totalNames = distinctNames(
    totals.map((total, i) => {
      if (total.kind === "quantity") return [quantityNames[i]];
      const { at } = total.limit.traced;
      if (!at) return plainTotals[i];
      // "March, Stock" says more than "March", where that is a variable too.
      return labeller
        .candidates(limitInRun(at), "constraint")
        .filter((name, rank) => rank > 0 || !taken.has(name));
    }),
  );
  const traced = model.objective;
  const ownName = traced.kind === "ratio" && traced.cell ? labeller.ofTotal(traced.cell) : null;
  const isTaken = totalNames.some((name) => name.toLowerCase() === ownName?.toLowerCase());
  const inputNames = (isPlain: boolean): string[] =>
    distinctNames(
      model.inputs.cells.map((cell) => [
        ...(isPlain ? [] : labeller.ofInput(cell).filter((name) => !totalNames.includes(name))),
        `Input ${ownAddress(cell)}`,
      ]),
    );
  return {
    goal: setUp.goal === "max" ? "max" : "min",
    objective,
    variables: bounds.map((each, i) => ({ ...each, cell: model.variables[i].cell })),
    totals,
    inputs: model.inputs.cells.map((cell, k) => {
      return {
        ...model.ranges[k],
        cell,
        value: Number(model.tracer.shown(cell)),
        isUsed: used.has(k),
      };
    }),
    idle: idle.flatMap(({ at }) => (at ? ownAddress(at.cell) : [])),
    labelled: {
      objective: isTaken ? null : ownName,
      variables: variableNames,
      totals: totalNames,
      inputs: inputNames(false),
    },
    plain: {
      objective: null,
      variables: variableNames,
      totals: distinctNames(plainTotals),
      inputs: inputNames(true),
    },
  };
}
