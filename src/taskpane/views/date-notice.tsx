import type { VNode } from "preact";
import { formatAddress } from "../../grid/address";
import { formatList, formatNumber } from "../../grid/format";
import { type DateCell, findDates } from "../dates";
import type { ModelInput } from "../formula/read-input";
import { usePane } from "./context";
import { Notice } from "./parts";
import { useWork } from "./use-work";

export function useDates(input: ModelInput): DateCell[] {
  const { workbook } = usePane();
  const { outcome, isRunning } = useWork(input, () => findDates(workbook, input));
  return !isRunning && outcome?.state === "done" ? outcome.value : [];
}

const MOST_NAMED = 4;
const WORDS = {
  date: ["3-5 or 1/2 becomes a date", "3 to 5, or =1/2"],
  time: ["1:30 becomes a part of a day", "1.5 for an hour and a half"],
};

export function dateSentences(dates: readonly DateCell[], locale: string): string[] {
  return dates
    .slice(0, MOST_NAMED)
    .map(
      ({ kind, value, ...cell }) =>
        `${formatAddress(cell)} holds a ${kind}, which counts as ${formatNumber(value, locale)}.`,
    );
}

export function DateNotice({ dates }: { dates: readonly DateCell[] }): VNode | null {
  const { workbook, locale, act } = usePane();
  const [first] = dates;
  if (!first) return null;
  const { kind, value } = first;
  const addresses = dates
    .filter((cell) => cell.kind === kind)
    .map((cell) => formatAddress({ ...cell, sheet: null }));
  const [cause, cure] = WORDS[kind];
  return (
    <Notice tone="warning">
      <p>
        <b>
          {formatList(addresses, locale, MOST_NAMED)}{" "}
          {addresses.length > 1 ? `hold ${kind}s` : `holds a ${kind}`}.
        </b>{" "}
        A typed {cause}, so {addresses[0]} counts as {formatNumber(value, locale)}. Set the format
        to General, then type {cure}.
      </p>
      <button onClick={() => act(() => workbook.select(first))}>Select {addresses[0]}</button>
    </Notice>
  );
}
