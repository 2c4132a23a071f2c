import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { formatAddress } from "../../../grid/address";
import { firstCell, holds, within } from "../../../grid/areas";
import type { Cell, Position } from "../../../grid/cells";
import type { JobArguments, RunOptions } from "../../../analyses/job";
import { SWEEP_HEADER } from "../../../analyses/sweep";
import { formatNumber, formatSpan } from "../../../grid/format";
import type { Interval } from "../../../solver/model/interval";
import { stepsOver, traceWhatIf, type Trace } from "../../charts/what-if";
import { WhatIfChart } from "../../charts/what-if-chart";
import type { ModelSubject } from "../../find-subject";
import { usePane, type Answer } from "../context";
import { usePage } from "../parts";
import { useEdit } from "../edits";
import { pause } from "../import/pause";
import { failureWords, movements, turnWords } from "./plan-words";
import { roomForSweep, sweepFormula } from "./sweep-formula";
import { readTyped } from "../typed-number";
import {
  aloneOf,
  firstRange,
  isInput,
  movesAsAWhole,
  nameOf,
  sweptValue,
  type Picked,
} from "./varied-cell";
import { useWork } from "../use-work";
import { Working } from "../working";

interface Props {
  readonly subject: ModelSubject;
  readonly answer: Answer;
}

const FIRST_INPUTS = 6;
const MOST_STRIPS = 4;
const LONGEST_AXIS_LABEL = 18;
const FORMULA_STEPS = 10;
const TYPED_DIGITS = 12;

function Findings({ answer, cell, trace }: { answer: Answer; cell: Picked; trace: Trace }): VNode {
  const { locale } = usePane();
  const { variables } = answer.solved.table.statement;
  const { samples, turns } = trace;
  if (samples.every(({ failure }) => failure)) {
    return <p>None of these values has an answer: {failureWords(samples[0].failure!)}.</p>;
  }
  const moved = movements(trace, variables.length);
  const moving = [...variables.keys()].filter((at) => moved[at] > 0);
  const drawn = [...moving].sort((a, b) => moved[b] - moved[a]).slice(0, MOST_STRIPS);
  const setting = { variables, trace, present: cell.value, locale };
  const notes = [
    moving.length > drawn.length &&
      `Of the ${formatNumber(moving.length, locale)} amounts that move, these move most.`,
    trace.isAbridged && "The plan changes more often than is marked.",
    !trace.isSharp && turns.length > 0 && "This model is slow to solve, so the marks are rough.",
  ].filter(Boolean);
  return (
    <>
      <WhatIfChart
        solved={answer.solved}
        trace={trace}
        cell={nameOf(cell, LONGEST_AXIS_LABEL)}
        present={cell.value}
        drawn={drawn.sort((a, b) => a - b)}
      />
      {moving.length === 0 && <p>No value that was tried gives another plan.</p>}
      {turns.length > 0 && (
        <ol class="steps turns">
          {turns.map((turn) => {
            const { place, words } = turnWords(turn, setting);
            return (
              <li>
                <b>{place}:</b> {words}.
              </li>
            );
          })}
        </ol>
      )}
      {notes.length > 0 && <p class="hint">{notes.join(" ")}</p>}
    </>
  );
}

function Varied({ subject, answer, cell }: Props & { cell: Picked }): VNode {
  const { runner, workbook, locale } = usePane();
  const edit = useEdit(subject, answer.input);
  const [typed, setTyped] = useState<{ low?: string; high?: string }>({});
  const { statement, layout } = answer.solved.table;
  const around = firstRange(cell, answer.input.grid, layout.variablesRun === "down");
  const endOf = (end: keyof Interval): number =>
    typed[end] === undefined ? around[end] : (readTyped(typed[end], locale) ?? NaN);
  const range = { low: endOf("low"), high: endOf("high") };
  const isRange = range.low < range.high;

  const swept = (values: number[]): Cell[] => values.map((value) => sweptValue(cell, value));
  const key = useMemo(() => ({ answer, cell }), [cell, range.low, range.high]);
  const work = useWork(key, async (_, options) => {
    const { grid, goal, caution, address } = answer.input;
    if (typed.low ?? typed.high) await pause(options.signal);
    if (!isRange) return null;
    return traceWhatIf(statement, range, cell.value, (values) =>
      runner.run(
        {
          name: "sweep:data",
          args: [grid, cell.row, cell.column, [swept(values)], goal, caution],
          address,
        },
        options,
      ),
    );
  });

  const writeFormula = (): void =>
    edit(async () => {
      const at = await roomForSweep(
        workbook,
        subject,
        SWEEP_HEADER.length + statement.variables.length,
      );
      const formula = sweepFormula(
        subject,
        cell,
        swept(stepsOver(range, cell.value, FORMULA_STEPS)),
      );
      const place = formatAddress({ ...firstCell(at), sheet: null });
      const entries = [
        [`What if: ${nameOf(cell)}${cell.alone && movesAsAWhole(cell) ? " (midpoint)" : ""}`],
        [{ formula }],
      ];
      return { done: `SWEEP is under ${place}.`, blocks: [{ at, entries }] };
    });

  const field = (end: keyof Interval, label: string): VNode => (
    <label>
      {label}
      <input
        value={typed[end] ?? formatNumber(around[end], locale, TYPED_DIGITS)}
        onInput={(event) => setTyped({ ...typed, [end]: event.currentTarget.value })}
      />
    </label>
  );
  return (
    <>
      <div class="fields">
        {field("low", "From")}
        {field("high", "To")}
      </div>
      {/* Above the chart, which changes height as one types and would move it from under a click. */}
      <button
        title="Writes a SWEEP formula into empty cells"
        aria-disabled={!isRange}
        onClick={(event) => isRange && event.detail <= 1 && writeFormula()}
      >
        Put this in the sheet
      </button>
      <Working work={work} doing="Trying other values">
        {(trace, tried) =>
          trace ? (
            <Findings {...tried} trace={trace} />
          ) : (
            <p role="alert">From and To must be numbers, the lower one first.</p>
          )
        }
      </Working>
    </>
  );
}

function Chosen({ cell, ...props }: Props & { cell: Picked }): VNode {
  const { locale } = usePane();
  const [isAlone, setAlone] = useState(false);
  const varied = useMemo(() => (isAlone ? aloneOf(cell) : cell), [cell, isAlone]);
  return (
    <>
      <div>
        <p class="spread">
          <b>{nameOf(varied)}</b>
          <span class="figure">now {formatSpan(varied.estimate, locale, TYPED_DIGITS)}</span>
        </p>
        <p class="hint">
          {isInput(varied) && "Each value is tried as if it were known. "}
          {movesAsAWhole(varied) && "Both ends move, and the chart shows their midpoint. "}
          {cell.alone && (
            <button class="link" onClick={() => setAlone(!isAlone)}>
              {isAlone ? "Move the whole estimate" : "Move only this cell"}
            </button>
          )}
        </p>
      </div>
      <Varied key={nameOf(varied)} {...props} cell={varied} />
    </>
  );
}

function InputLinks({ answer: { input, solved } }: { answer: Answer }): VNode | null {
  const { workbook, act } = usePane();
  const { statement, layout } = solved.table;
  const [cells, more] = usePage(layout.inputs, FIRST_INPUTS);
  if (cells.length === 0) return null;
  return (
    <div class="links">
      Inputs:
      {cells.map((cell, k) => (
        <button class="link" onClick={() => act(() => workbook.select(within(input.area!, cell)))}>
          {statement.inputs![k].name}
        </button>
      ))}
      {more}
    </div>
  );
}

function Prompt({ answer: { input, solved } }: { answer: Answer }): VNode {
  const { workbook, act } = usePane();
  const limit = solved.table.layout.constraints
    .map((source) => source.limit)
    .find(({ row, column }) => typeof input.grid[row][column] === "number");
  const example = limit && input.area && within(input.area, limit);
  return (
    <p>
      Select a number in the table to see the interval and the plan as it varies.{" "}
      {example && (
        <button class="link" onClick={() => act(() => workbook.select(example))}>
          Try the limit in {formatAddress({ ...example, sheet: null })}
        </button>
      )}
    </p>
  );
}

/** Starts on the first input, follows the selection from figure to figure, and stays on the last. */
export function WhatIf({ subject, answer }: Props): VNode {
  const { runner, tracker } = usePane();
  const { active } = tracker.state;
  const { grid, goal, area, address } = answer.input;
  const selected =
    active && area && holds(area, active)
      ? { row: active.row - area.row, column: active.column - area.column }
      : null;
  const last = useRef<{ answer: Answer; cell: Picked } | null>(null);

  async function pick(position: Position, options: RunOptions): Promise<typeof last.current> {
    const args = [grid, goal, position.row, position.column] satisfies JobArguments<"labels:data">;
    const named = await runner.run({ name: "labels:data", args, address }, options);
    return named && { answer, cell: { ...named, position } };
  }

  const key = useMemo(() => ({}), [answer, selected?.row, selected?.column]);
  const work = useWork(key, async (_, options) => {
    const picked = selected && (await pick(selected, options));
    const kept = last.current;
    // After an edit, the cell that was picked before may hold another number.
    const other = kept ? kept.cell.position : answer.solved.table.layout.inputs[0];
    const found = picked ?? (kept?.answer === answer || !other ? kept : await pick(other, options));
    const isRefused =
      !picked && selected !== null && /\d/.test(String(grid[selected.row]?.[selected.column]));
    return { found: (last.current = found), isRefused };
  });
  return (
    <Working work={work} doing="Reading the cell">
      {({ found, isRefused }) => (
        <>
          <InputLinks answer={answer} />
          {isRefused && <p class="hint">The selected cell is not a figure that can be varied.</p>}
          {found ? (
            <Chosen key={nameOf(found.cell)} subject={subject} {...found} />
          ) : (
            <Prompt answer={answer} />
          )}
        </>
      )}
    </Working>
  );
}
