// What to optimise and under which limits, as Solver keeps it in a sheet's hidden names.
import { isRange } from "@borgar/fx";
import { absoluteAddress, parseAddress } from "../../grid/address";
import type { SheetName } from "../../grid/sheet-content";
import type { Book } from "../book";
import { isSign, tokensOf } from "../syntax";

/** Solver's default precision, to which the plans that it leaves in a sheet are right. */
export const SOLVER_PRECISION = 1e-6;

/** In the order of Solver's codes, from 1. */
const GOALS = ["max", "min", "value"] as const;
const RELATIONS = ["<=", "=", ">=", "int", "bin", "dif"] as const;
/** Far more than Solver or OpenSolver would write. */
const MOST_CONSTRAINTS = 10_000;

export interface SetUpConstraint {
  readonly left: string;
  readonly relation: (typeof RELATIONS)[number];
  /** Not used for int, bin and dif. */
  readonly right: string;
}

/** Uncertain cells. With neither both ends nor a share, each keeps the range that its table has. */
export interface SetUpInput {
  readonly cells: string;
  readonly low?: number;
  readonly high?: number;
  /** 0.1 is ±10% of what the cell holds. */
  readonly share?: number;
}

/** Cells and formulas are text as a user would type it on `sheet`: `B3:D3, F5` or `L29 + 1%`. */
export interface SetUp {
  readonly sheet: string;
  readonly goal: (typeof GOALS)[number];
  /** What the goal "value" is to reach. */
  readonly target: string;
  readonly objective: string;
  /** The cell to divide the objective by, or "". */
  readonly per: string;
  readonly changing: string;
  readonly constraints: readonly SetUpConstraint[];
  readonly nonNegative: boolean;
  readonly ignoreIntegers: boolean;
  readonly inputs: readonly SetUpInput[];
  /** By the name of a quantity; 0.1 is ±10%. One that is not named keeps those that its table has. */
  readonly spreads: Readonly<Record<string, number>>;
  /** For the quantities that `spreads` does not name. */
  readonly spread?: number;
}

export function emptySetUp(sheet: string): SetUp {
  return {
    sheet,
    goal: "max",
    target: "",
    objective: "",
    per: "",
    changing: "",
    constraints: [],
    nonNegative: true,
    ignoreIntegers: false,
    inputs: [],
    spreads: {},
  };
}

/** The set-up with each of its cells and formulas changed. */
export function mapTexts(setUp: SetUp, change: (text: string) => string): SetUp {
  const { target, objective, per, changing, constraints, inputs } = setUp;
  return {
    ...setUp,
    target: change(target),
    objective: change(objective),
    per: change(per),
    changing: change(changing),
    constraints: constraints.map(({ left, relation, right }) => {
      return { left: change(left), relation, right: change(right) };
    }),
    inputs: inputs.map((input) => ({ ...input, cells: change(input.cells) })),
  };
}

export function takesRightSide(
  relation: SetUpConstraint["relation"],
): relation is "<=" | "=" | ">=" {
  return relation === "<=" || relation === "=" || relation === ">=";
}

/** A deleted cell leaves Plan!#REF! behind, and a deleted sheet #REF!A1. */
const DELETED = /(?:(?:'(?:[^']|'')+'|[\p{L}\p{N}_.]+)!)?#REF!(?:#REF!|[$A-Z\d:]*)/gu;

/** Without the `$` signs and the sheet's own name. */
export function asTyped(formula: string, sheet: string): string {
  const tokens = tokensOf(formula.replace(/^=/, "").replace(DELETED, "#REF!"));
  const typed = tokens.map((token, i) => {
    if (isSign(token, ",") && tokens[i + 1]?.type !== "whitespace") return ", ";
    if (!isRange(token)) return token.value;
    const cells = token.value.lastIndexOf("!") + 1;
    const prefix = parseAddress(token.value)?.sheet === sheet ? "" : token.value.slice(0, cells);
    return prefix + token.value.slice(cells).replaceAll("$", "");
  });
  return typed.join("").trim();
}

/** Null where the sheet has no changing cells: merely opening Solver leaves its other names. */
export function readSolverSetUp(book: Book, sheet: string): SetUp | null {
  const read = (key: string): string | null => {
    const formula = book.definedName(`solver_${key}`, sheet);
    return formula === null ? null : asTyped(formula, sheet);
  };
  const changing = read("adj");
  if (changing === null) return null;
  const count = Math.min(MOST_CONSTRAINTS, Number(read("num")) || 0);
  const constraints = Array.from({ length: count }, (_, i): SetUpConstraint => {
    const relation = RELATIONS[Number(read(`rel${i + 1}`)) - 1];
    if (!relation) return { left: "#REF!", relation: "<=", right: "" };
    const right = takesRightSide(relation) ? (read(`rhs${i + 1}`) ?? "#REF!") || "0" : "";
    return { left: read(`lhs${i + 1}`) ?? "#REF!", relation, right };
  });
  const goal = GOALS[Number(read("typ")) - 1] ?? "min";
  return {
    ...emptySetUp(sheet),
    goal,
    target: goal === "value" ? (read("val") ?? "0") : "",
    objective: read("opt") ?? "",
    changing,
    constraints,
    nonNegative: (read("neg") ?? "1") === "1",
    ignoreIntegers: read("rlx") === "1",
  };
}

/** The names under which Solver would keep the set-up. */
export function solverNames(setUp: SetUp): SheetName[] {
  const absolute = (typed: string): string =>
    tokensOf(typed)
      .map((token) => {
        const address = isRange(token) ? parseAddress(token.value) : null;
        if (address) return absoluteAddress({ ...address, sheet: address.sheet ?? setUp.sheet });
        return token.type === "whitespace" ? "" : token.value;
      })
      .join("");
  const words = { int: '"integer"', bin: '"binary"', dif: '"AllDifferent"' };
  const entries: [key: string, formula: string | number][] = [
    ["adj", absolute(setUp.changing)],
    ["opt", absolute(setUp.objective)],
    ["typ", GOALS.indexOf(setUp.goal) + 1],
    ["val", setUp.target || 0],
    ["neg", setUp.nonNegative ? 1 : 2],
    ["rlx", setUp.ignoreIntegers ? 1 : 2],
    ["num", setUp.constraints.length],
    ...setUp.constraints.flatMap(({ left, relation, right }, i): typeof entries => [
      [`lhs${i + 1}`, absolute(left)],
      [`rel${i + 1}`, RELATIONS.indexOf(relation) + 1],
      [`rhs${i + 1}`, takesRightSide(relation) ? absolute(right) : words[relation]],
    ]),
  ];
  return entries.map(([key, formula]) => ({
    name: `solver_${key}`,
    formula: `=${formula}`,
    hidden: true,
  }));
}
