import type { VNode } from "preact";
import { beyondSentence, strayAreas } from "../../files/find/beyond";
import { formatAddress, parseAddress } from "../../grid/address";
import type { SheetArea } from "../../grid/cells";
import type { ModelSubject } from "../find-subject";
import { findBeyond, type FoundBeyond, noteBlocks, rangeBlocks, withRoom } from "../range-edge";
import { usePane } from "./context";
import { useEdit } from "./edits";
import { Notice } from "./parts";
import { Places } from "./places";
import { useWork } from "./use-work";

/** What lies beyond the subject's range, looked for again after every edit. */
export function useBeyond({ input: { area } }: ModelSubject): FoundBeyond | null {
  const { contents } = usePane().tracker.state;
  const { outcome } = useWork(contents, async () => area && findBeyond(contents, area));
  return outcome?.state === "done" ? outcome.value : null;
}

interface Props {
  readonly subject: ModelSubject;
  readonly range: SheetArea;
  readonly beyond: FoundBeyond;
}

export function BeyondNotice({ subject, range, beyond }: Props): VNode {
  const { workbook, locale } = usePane();
  const edit = useEdit(subject, subject.input);
  const address = formatAddress({ ...beyond.extended, sheet: null });
  const typed = subject.call.args[0].text;
  const notes = noteBlocks(range.sheet, beyond);

  const extend = (): void =>
    edit(async () => {
      const extended = await withRoom(workbook, { ...range, ...beyond.extended });
      const done = `The range is now ${formatAddress({ ...extended, sheet: null })}.`;
      return { done, blocks: await rangeBlocks(workbook, range, extended) };
    });
  const hint = !beyond.canExtend
    ? "A longer range would take in a result. Insert a line within the table, and move them there."
    : !parseAddress(typed) && `If they belong to the model, make ${typed} reach over ${address}.`;
  return (
    <Notice tone="warning">
      <h3>Figures outside the range</h3>
      <p>
        {beyondSentence(beyond, range, locale)} {hint}
      </p>
      <div class="fixes">
        {!hint && (
          <button onClick={extend}>
            Extend the range
            <span class="hint">To take in all of {address}</span>
          </button>
        )}
        {notes && (
          <button onClick={() => edit(async () => ({ done: "Marked as notes.", blocks: notes }))}>
            They are not part of the model
            <span class="hint">
              Puts “Note:” before “{beyond.strays[0].label}”
              {notes.length > 1 && " and the other labels"}
            </span>
          </button>
        )}
      </div>
      {!notes && <p>If they are not part of the model, leave two empty lines before them.</p>}
      <Places range={{ ...range, row: 0, column: 0 }} areas={strayAreas(beyond)} />
    </Notice>
  );
}
