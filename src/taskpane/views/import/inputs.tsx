/** The figures that the model rests on, of which the user ticks those that are uncertain. */
import type { VNode } from "preact";
import { useContext, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { SetUp, SetUpInput } from "../../../formula/import/set-up";
import type { Candidate } from "../../../formula/import/uncertainty";
import { formatAddress, quoteSheet } from "../../../grid/address";
import { firstCell } from "../../../grid/areas";
import type { SheetCell } from "../../../grid/cells";
import { formatNumber } from "../../../grid/format";
import { usePane } from "../context";
import { usePage } from "../parts";
import { asTyped, readSpread, readTyped } from "../typed-number";
import { PickerContext } from "./cell-fields";

export type InputRange = Omit<SetUpInput, "cells">;

const FIRST_SHOWN = 5;
/** What a cell has when it is ticked, for the user to change. */
export const FIRST_RANGE = { share: 0.1 };

/** As the form has it, where the set-up's own sheet goes without saying. */
export function textFor(cell: SheetCell, { sheet }: SetUp): string {
  return formatAddress({ ...firstCell(cell), sheet: cell.sheet === sheet ? null : cell.sheet });
}

function Range(props: {
  name: string;
  range: InputRange;
  /** Its spread is then ready to be typed over. */
  isJustTicked: boolean;
  onChange: (range: InputRange) => void;
}): VNode {
  const { locale } = usePane();
  const { low, high, share } = props.range;
  const textOf = (value?: number): string => (value === undefined ? "" : asTyped(value, locale));
  // Kept as typed, or "0." would be written back as "0".
  const [typed, setTyped] = useState<Record<keyof InputRange, string> | null>(null);
  const texts = typed ?? {
    low: textOf(low),
    high: textOf(high),
    share: textOf(share && 100 * share),
  };
  const spread = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (!props.isJustTicked) return;
    spread.current?.focus();
    spread.current?.select();
  }, [props.isJustTicked]);
  function type(key: keyof InputRange, text: string): void {
    const next =
      key === "share" ? { low: "", high: "", share: text } : { ...texts, share: "", [key]: text };
    setTyped(next);
    const [from, to] = [next.low, next.high].map((end) => readTyped(end, locale) ?? NaN);
    props.onChange(
      next.share === "" ? { low: from, high: to } : { share: readSpread(next.share, locale) },
    );
  }
  const box = (key: keyof InputRange, label: string, placeholder: string): VNode => (
    <input
      ref={key === "share" ? spread : undefined}
      aria-label={label}
      placeholder={placeholder}
      value={texts[key]}
      onInput={(event) => type(key, event.currentTarget.value)}
    />
  );
  return (
    <div class="input-range">
      {box("low", `Low of ${props.name}`, "Low")} to {box("high", `High of ${props.name}`, "High")}
      or&nbsp;± {box("share", `Spread of ${props.name}, in percent`, "")} %
    </div>
  );
}

interface Props {
  readonly setUp: SetUp;
  readonly candidates: readonly Candidate[];
  /** Those that the table has, by address. */
  readonly ranges: ReadonlyMap<string, InputRange>;
  readonly onChange: (inputs: SetUp["inputs"]) => void;
}

export function Inputs({ setUp, candidates, ranges, onChange }: Props): VNode {
  const { locale } = usePane();
  const { address } = useContext(PickerContext)!;
  const [addressAtFirst] = useState(address);
  const { inputs } = setUp;
  const all = candidates.map((each) => ({ ...each, cells: textFor(each.cell, setUp) }));
  const [first, more] = usePage(all, FIRST_SHOWN);
  // Whatever is ticked is in view, also if it is far down the list or not in it.
  const listed = [...new Set([...first, ...inputs].map(({ cells }) => cells))];
  const [justTicked, setJustTicked] = useState<string | null>(null);
  function add(cells: string): void {
    setJustTicked(cells);
    onChange([...inputs, { cells, ...FIRST_RANGE }]);
  }
  const replace = (cells: string, ...others: SetUpInput[]): void =>
    onChange(inputs.flatMap((input) => (input.cells === cells ? others : input)));
  return (
    <fieldset>
      <legend>What is uncertain?</legend>
      <p class="hint">The figures that matter most come first.</p>
      {listed.map((cells) => {
        const [input, candidate] = [
          inputs.find((each) => each.cells === cells),
          all.find((each) => each.cells === cells),
        ];
        const name = candidate?.name ?? cells;
        return (
          <div key={cells}>
            <label class="option">
              <input
                type="checkbox"
                checked={!!input}
                onChange={() => (input ? replace(cells) : add(cells))}
              />
              <span>{name}</span>
              {candidate && (
                <span class="hint">
                  {cells}: {formatNumber(candidate.value, locale)}
                </span>
              )}
            </label>
            {input && (
              <Range
                name={name}
                isJustTicked={cells === justTicked}
                range={
                  (input.low ?? input.share) === undefined
                    ? (ranges.get(cells) ?? ranges.get(`${quoteSheet(setUp.sheet)}!${cells}`) ?? {})
                    : input
                }
                onChange={(range) => replace(cells, { cells, ...range })}
              />
            )}
          </div>
        );
      })}
      <div class="links">
        {more}
        {address && address !== addressAtFirst && !listed.includes(address) && (
          <button type="button" class="link" onClick={() => add(address)}>
            Add the selection, {address}
          </button>
        )}
      </div>
    </fieldset>
  );
}
