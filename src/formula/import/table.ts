// Hands an outline to the writer of tables, with formulas on the user's cells as its figures.
import type { Position, SheetCell } from "../../grid/cells";
import { SPREAD_HEADER } from "../../grid/sheet-content";
import { columnLabel, itemLabel } from "../../table/roles/plain-labels";
import { writeTable, type WrittenColumn } from "../../table/write/write-table";
import { quoteText } from "../syntax";
import { type Form, original, type Summand, type Terms } from "../trace/forms";
import { isNothing, literal, type Live, scaled, written, ZERO } from "../trace/live";
import { cellAddress, formulaText, isSameLive, numberText, operandText } from "../trace/live-text";
import type { Names, Outline, Total } from "./outline";
import type { QuantityRatio, QuantitySum } from "./quantities";

/** A row or a column of the table, and the user's cells that it stands for. */
export interface Line {
  readonly kind:
    | ("header" | "item" | "Fixed" | "Relation" | "Limit" | "input")
    | ("names" | Total["kind"] | "share" | "spread" | "bound");
  readonly cells: readonly SheetCell[];
  /** For a spread, its quantity's. */
  readonly name: string;
  /** Whether the set-up gives this spread or this input's range, which is otherwise the table's own. */
  readonly isGiven?: boolean;
}

export interface LiveCell extends Position {
  readonly live: Live;
}

export interface LiveTable {
  readonly grid: (number | string | null)[][];
  /** The cells that depend on the user's own. */
  readonly lives: readonly LiveCell[];
  readonly rows: readonly Line[];
  readonly columns: readonly (Line & { readonly total?: Total })[];
}

type Column = WrittenColumn<Live> & LiveTable["columns"][number];

/** Text, with the factors that follow the user's cells in it. */
type Phrase = (string | Live<number>)[];

function sumPhrase(
  summands: readonly Summand[],
  constant: number,
  nameOf: (form: Form) => string,
): Phrase {
  const sign = (value: number, i: number): string =>
    value < 0 ? (i > 0 ? " - " : "-") : i > 0 ? " + " : "";
  const terms = summands.flatMap(({ weight, form }, i): Phrase => {
    const size = scaled(weight.value < 0 ? -1 : 1, weight);
    const isOne = size.op === "literal" && size.value === 1;
    return [sign(weight.value, i), ...(isOne ? [] : [size, " * "]), nameOf(form)];
  });
  return constant === 0 && summands.length > 0
    ? terms
    : [...terms, sign(constant, summands.length), literal(Math.abs(constant))];
}

function ratioPhrase({ above, below }: QuantityRatio, nameOf: (form: Form) => string): Phrase {
  const bracketed = ({ summands, constant }: QuantitySum, isBelow: boolean): Phrase => {
    const phrase = sumPhrase(summands, constant, nameOf);
    const isSum = summands.length + Number(constant !== 0) > 1;
    return isSum || (isBelow && phrase.filter(Boolean).length > 1) ? ["(", ...phrase, ")"] : phrase;
  };
  if (!below) return sumPhrase(above.summands, above.constant, nameOf);
  const under = [" / ", ...bracketed(below, true)];
  // 100 * (Revenue - Cost), and not 100 * Revenue - 100 * Cost.
  const signs = above.summands.map(({ weight }) => (weight.value < 0 ? -1 : 1));
  const sizes = above.summands.map(({ weight }, i) => scaled(signs[i], weight));
  const isCommon =
    sizes.length > 1 && above.constant === 0 && sizes.every((size) => isSameLive(size, sizes[0]));
  if (!isCommon || isSameLive(sizes[0], literal(1))) return [...bracketed(above, false), ...under];
  const summands = above.summands.map(({ form }, i) => ({ form, weight: literal(signs[i]) }));
  return [sizes[0], " * ", ...bracketed({ summands, constant: 0 }, false), ...under];
}

function phraseCell(phrase: Phrase): Live<string> {
  const textOf = (piece: Phrase[number]): string =>
    typeof piece === "string" ? piece : numberText(piece.value);
  const value = phrase.map(textOf).join("");
  const isLive = (piece: Phrase[number]): piece is Live<number> =>
    typeof piece !== "string" && piece.op !== "literal";
  if (!phrase.some(isLive)) return literal(value);
  // A number becomes text with the decimal sign of whoever opens the workbook.
  const pieces = phrase.map((piece) =>
    isLive(piece) ? `SUBSTITUTE(${formulaText(piece)},",",".")` : quoteText(textOf(piece)),
  );
  return written(pieces.filter((piece) => piece !== '""').join("&"), value);
}

/** Some versions of Excel deliver an empty cell as 0, so a Max of 0 has a word of its own. */
function maxCell(max: Live<number>): Live {
  const [text, value] = [operandText(max), max.value === 0 ? "off" : max.value];
  return max.op === "literal"
    ? literal(value)
    : written(text && `IF(${text}=0,"off",${text})`, value);
}

/** The low and the high. With a share they follow the cell. */
function endsOf({ cell, value, low, high, share }: Outline["inputs"][number]): Live[] {
  const radius = (share ?? 0) * Math.abs(value);
  const ends = [low ?? value - radius, high ?? value + radius];
  // Some versions of Excel deliver an empty cell as 0, so such an end cannot stand by itself.
  if (ends.includes(0)) return [literal(ends.map(numberText).join(".."))];
  if (share === undefined) return ends.map(literal);
  const [address, percent] = [cellAddress(cell), numberText(100 * share)];
  return ["-", "+"].map((sign, i) =>
    written(`${address}${sign}${percent}%*ABS(${address})`, ends[i]),
  );
}

function figuresOf({ weights, constant }: Terms, count: number, isFull: boolean): Partial<Column> {
  // An empty column would be read as an expression.
  const hasZeros = isFull || weights.size === 0;
  const figures = hasZeros ? new Array<Live>(count).fill(ZERO) : [];
  weights.forEach((weight, variable) => (figures[variable] = weight));
  return { figures, fixed: hasZeros || !isNothing(constant) ? constant : undefined };
}

export function layOut(
  outline: Outline,
  names: Names,
  spreadOf: (quantity: string) => number | undefined,
): LiveTable {
  const { variables, totals, objective, inputs } = outline;
  const quantities = new Map(
    totals.flatMap((total, i) =>
      total.kind === "quantity" ? [[original(total.form), names.totals[i]]] : [],
    ),
  );
  const nameOf = (form: Form): string => quantities.get(original(form))!;

  function columnsOf(total: Total, i: number): Column[] {
    const [name, cells] = [names.totals[i], total.cell ? [total.cell] : []];
    const { relation, value: limit } = total.limit ?? {};
    const own = {
      kind: total.kind,
      cells,
      name,
      total,
      header: columnLabel(name),
      relation,
      limit,
    };
    if (total.kind === "ratio") {
      const header = phraseCell(ratioPhrase(total.ratio, nameOf));
      return [{ ...own, header, name: header.value }];
    }
    const isQuantity = total.kind === "quantity";
    const share = literal(spreadOf(name) ?? 0);
    const isGiven = spreadOf(name) !== undefined;
    const figures = variables.map(() => share);
    const spread: Column[] =
      isQuantity && total.hasSpread
        ? [
            {
              kind: "spread",
              isGiven,
              cells,
              name,
              total,
              header: SPREAD_HEADER,
              figures,
              fixed: share,
            },
          ]
        : [];
    const [base, ...others] = total.shares;
    if (others.length === 0)
      return [{ ...own, ...figuresOf(base.terms, variables.length, isQuantity) }, ...spread];

    const shares = total.shares.filter(
      ({ terms }) => terms.weights.size > 0 || !isNothing(terms.constant),
    );
    const hasItems = shares.some(({ terms }) => terms.weights.size > 0);
    const columns: Column[] = [];
    const summands = shares.map(({ inputs: by, terms }) => {
      const factors = by.map((k) => names.inputs[k]);
      const { op, value } = terms.constant;
      // Inputs times a number, such as a demand that is taken off, need no column.
      if (hasItems && by.length > 0 && terms.weights.size === 0 && op === "literal") {
        const size = Math.abs(value) === 1 ? [] : [numberText(Math.abs(value))];
        return `${value < 0 ? "-" : "+"} ${[...size, ...factors].join(" * ")}`;
      }
      const header = by.length > 0 ? `${name} by ${factors.join(" and ")}` : `${name} base`;
      const line = { kind: "share", cells: [...cells, ...by.map((k) => inputs[k].cell)] } as const;
      const figures = figuresOf(terms, variables.length, isQuantity);
      columns.push(
        { ...line, name: header, total, header, ...figures },
        ...(by.length > 0 ? [] : spread),
      );
      return `+ ${[...factors, header].join(" * ")}`;
    });
    return [...columns, { ...own, header: `${name} = ${summands.join(" ").replace(/^\+ /, "")}` }];
  }

  const bound = (name: string, figures: Column["figures"]): Column => {
    return { kind: "bound", cells: [], name, header: name, figures };
  };
  const hasTypes = variables.some(({ type }) => type !== "continuous");
  const columns = [
    ...totals.flatMap(columnsOf),
    bound(
      "Min",
      variables.map(({ min }) => min ?? "none"),
    ),
    bound(
      "Max",
      variables.map(({ max }) => (max ? maxCell(max) : "none")),
    ),
    ...(hasTypes
      ? [
          bound(
            "Type",
            variables.map(({ type }) => type),
          ),
        ]
      : []),
  ];
  const goal = outline.goal === "max" ? "Maximize " : "Minimize ";
  const alone = !objective.below && quantities.size > 1 ? " alone" : "";
  const title = names.objective ? `${names.objective} = ` : "";
  const corner = phraseCell([goal + title, ...ratioPhrase(objective, nameOf), alone]);
  const used = inputs.flatMap((input, k) =>
    input.isUsed ? { ...input, name: names.inputs[k] } : [],
  );
  const cells = [
    ...writeTable(corner, names.variables.map(itemLabel), columns),
    ...used.map((input) => {
      const ends = endsOf(input);
      return [`Input: ${input.name}`, ...columns.map((_, at) => ends[at] ?? null)];
    }),
  ];

  const lives: LiveCell[] = [];
  const grid = cells.map((line, row) =>
    line.map((cell, column) => {
      if (cell === null || typeof cell === "string") return cell;
      if (cell.op !== "literal") lives.push({ row, column, live: cell });
      // 13.600000000000003 is what adding 0.4 many times makes of 13.6.
      const isNoisy =
        cell.op === "literal" && typeof cell.value === "number" && !Number.isInteger(cell.value);
      return isNoisy ? Number(numberText(cell.value)) : (cell.value as number | string);
    }),
  );
  const frame = (kind: Line["kind"]): Line => ({ kind, cells: [], name: kind });
  return {
    grid,
    lives,
    rows: [
      frame("header"),
      ...variables.map(({ cell }, j): Line => ({
        kind: "item",
        cells: [cell],
        name: names.variables[j],
      })),
      ...(["Fixed", "Relation", "Limit"] as const).map(frame),
      ...used.map(({ cell, name, low, share }): Line => ({
        kind: "input",
        cells: [cell],
        name,
        isGiven: (low ?? share) !== undefined,
      })),
    ],
    columns: [
      frame("names"),
      ...columns.map(({ kind, cells, name, total, isGiven }) => ({
        kind,
        cells,
        name,
        total,
        isGiven,
      })),
    ],
  };
}
