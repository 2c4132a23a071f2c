import type { VNode } from "preact";
import type { Solved } from "../../sentences/description";
import { shorten } from "../../table/read/parse/text";
import { formatSpan } from "../../grid/format";
import { isPercent, objectiveLabel } from "../../sentences/objective";
import type { Interval } from "../../solver/model/interval";
import { usePane } from "../views/context";
import { Chart, plotFor, type Plot } from "./axes";
import { CHART_WIDTH, extent } from "./scale";
import type { Sample, SolvedSample, Trace } from "./what-if";

const HEIGHT = 170;
const STRIP = { name: 13, bars: 20, gap: 7 };
const MARK_RADIUS = 7;

/** The unbroken runs of samples that have a plan. */
function solvedRuns(samples: readonly Sample[]): SolvedSample[][] {
  const runs: SolvedSample[][] = [[]];
  for (const sample of samples) {
    if (sample.failure) runs.push([]);
    else runs.at(-1)!.push(sample);
  }
  return runs.filter((run) => run.length > 0);
}

/** Where there is no plan, out to the nearest values that have one. */
function gapsIn(samples: readonly Sample[], runs: SolvedSample[][]): Interval[] {
  const edges = [samples[0], ...runs.flatMap((run) => [run[0], run.at(-1)!]), samples.at(-1)!];
  return Array.from({ length: runs.length + 1 }, (_, index) => ({
    low: edges[2 * index].value,
    high: edges[2 * index + 1].value,
  })).filter(({ low, high }) => low < high);
}

/** The area between two curves along a run, in pixels. */
function band(run: SolvedSample[], plot: Plot, ends: (sample: SolvedSample) => number[]): string {
  const side = (end: number): string[] =>
    run.map((sample) => `${plot.x.at(sample.value)},${ends(sample)[end]}`);
  return [...side(0), ...side(1).reverse()].join(" ");
}

/** Pixels for the turns' numbers, moved apart where they would cover each other. */
function spacedOut(places: number[]): number[] {
  const gap = 2 * MARK_RADIUS + 1;
  let last = -Infinity;
  return places.map((x, index) => {
    const furthest = CHART_WIDTH - MARK_RADIUS - gap * (places.length - 1 - index);
    return (last = Math.min(furthest, Math.max(x, last + gap)));
  });
}

interface Props {
  readonly solved: Solved;
  readonly trace: Trace;
  readonly cell: string;
  readonly present: number;
  /** The variables whose amounts are drawn under the interval. */
  readonly drawn: readonly number[];
}

/** The interval as a band, and under it a strip for each amount, over the values of one cell. */
export function WhatIfChart({ solved, trace, cell, present, drawn }: Props): VNode {
  const { locale } = usePane();
  const { samples, turns } = trace;
  const { variables } = solved.table.statement;
  const runs = solvedRuns(samples);
  const values = samples.map(({ value }) => value);
  const ends = runs.flat().flatMap(({ ratio }) => [ratio.low, ratio.high]);
  const plot = plotFor(
    { values },
    { values: ends, isPercent: isPercent(solved.table) },
    HEIGHT,
    locale,
  );
  const { x, y } = plot;
  const [top, bottom] = [y.at(y.high), y.at(y.low)];
  const gaps = gapsIn(samples, runs);
  const isPresentShown = present >= values[0] && present <= values.at(-1)!;
  const marks = spacedOut(turns.map(({ at }) => x.at(at)));

  const guides = (from: number, to: number): VNode => (
    <>
      {turns.map(({ at }) => (
        <line class="turn" x1={x.at(at)} x2={x.at(at)} y1={from} y2={to} />
      ))}
      {isPresentShown && (
        <line class="present" x1={x.at(present)} x2={x.at(present)} y1={from} y2={to} />
      )}
    </>
  );

  function strip(variable: number): VNode {
    const { name, type } = variables[variable];
    const amounts = runs.flat().map(({ plan }) => plan[variable]);
    const { low, high } = extent([0, ...amounts]);
    const floor = STRIP.name + STRIP.bars + 3;
    const at = (amount: number): number => floor - (STRIP.bars * (amount - low)) / (high - low);
    const span = type === "binary" ? "in where shaded" : formatSpan(extent(amounts), locale);
    return (
      <svg
        class="chart strip"
        viewBox={`0 0 ${CHART_WIDTH} ${floor + STRIP.gap}`}
        role="img"
        aria-label={`${name} over the same values: ${span}`}
      >
        <text class="axis-title" x={x.at(x.low)} y={STRIP.name - 2}>
          {shorten(name, Math.max(8, 34 - span.length))}
        </text>
        <text x={x.at(x.high)} y={STRIP.name - 2} text-anchor="end">
          {span}
        </text>
        {runs.map((run) => (
          <polygon
            class="amount"
            points={band(run, plot, ({ plan }) => [at(0), at(plan[variable])])}
          />
        ))}
        {guides(floor - STRIP.bars - 1, floor + 1)}
      </svg>
    );
  }

  const name = objectiveLabel(solved.table);
  return (
    <figure>
      <Chart plot={plot} xTitle={cell} yTitle={name} label={`${name} as ${cell} varies`}>
        {gaps.map(({ low, high }) => (
          <rect
            class="no-plan"
            x={x.at(low)}
            width={x.at(high) - x.at(low)}
            y={top}
            height={bottom - top}
          />
        ))}
        {runs.map((run) => (
          <polygon
            class="band"
            points={band(run, plot, ({ ratio }) => [y.at(ratio.low), y.at(ratio.high)])}
          />
        ))}
        {guides(top, bottom)}
        {marks.map((at, index) => (
          <g class="mark" transform={`translate(${at} ${top})`}>
            <circle r={MARK_RADIUS} />
            <text y={3.5} text-anchor="middle">
              {index + 1}
            </text>
          </g>
        ))}
      </Chart>
      {drawn.map(strip)}
      <figcaption class="legend">
        <span class="key key-band">Worst to best</span>
        {isPresentShown && <span class="key key-present">Now</span>}
        {gaps.length > 0 && <span class="key key-no-plan">No answer</span>}
      </figcaption>
    </figure>
  );
}
