import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { encodeShareLink } from "../../grid/share-link";
import { buildReport } from "../../report/report";
import { addSheet } from "../solve-table";
import { usePane, type Answer } from "./context";
import { checkIsCurrent } from "./edits";
import { checkIsUpToDate } from "./import/use-review";
import { Icon, Notice } from "./parts";
import { useWork } from "./use-work";
import { Working } from "./working";

interface Link {
  readonly answer: Answer;
  readonly url: string;
  readonly isCopied: boolean;
}

function isLocal(url: string): boolean {
  return ["localhost", "127.0.0.1", "[::1]"].includes(new URL(url).hostname);
}

interface Props {
  readonly answer: Answer;
  readonly doubts: readonly string[];
}

/** Adds the Report while it is shown. After an edit it starts again, for the new answer. */
function Reporting({ answer, doubts, onEnd }: Props & { onEnd: () => void }): VNode {
  const { workbook, runner, tracker, locale } = usePane();
  const work = useWork(answer, async ({ input }, options) => {
    const content = await buildReport(runner, { ...input, doubts }, locale, options);
    await tracker.reread();
    options.signal?.throwIfAborted();
    checkIsCurrent(tracker, input);
    await checkIsUpToDate(tracker, input.area);
    await addSheet(workbook, content);
    onEnd();
  });
  return (
    <Working work={{ ...work, cancel: onEnd }} doing="Writing the report">
      {() => null}
    </Working>
  );
}

export function Share({ answer, doubts }: Props): VNode {
  const { workbook, tracker, act } = usePane();
  const [link, setLink] = useState<Link | null>(null);
  const [isReporting, setReporting] = useState(false);

  async function copyLink(): Promise<void> {
    // No rereading here: Safari allows a copy only at once, within the click.
    checkIsCurrent(tracker, answer.input);
    await checkIsUpToDate(tracker, answer.input.area);
    const url = encodeShareLink(workbook.playgroundUrl, answer.input);
    try {
      await navigator.clipboard.writeText(url);
      setLink({ answer, url, isCopied: true });
    } catch {
      setLink({ answer, url, isCopied: false });
    }
  }

  return (
    <div class="share">
      {isReporting && (
        <Reporting answer={answer} doubts={doubts} onEnd={() => setReporting(false)} />
      )}
      {link?.answer === answer && (
        <Notice tone="info" onClose={() => setLink(null)}>
          <p>
            {link.isCopied ? "Link copied." : "Copy this link."} It holds the whole model, so anyone
            who has it can see your figures.
          </p>
          {isLocal(link.url) && <p>It opens only on a computer that runs IVLFP itself.</p>}
          <input
            readOnly
            aria-label="Link to this model"
            value={link.url}
            onFocus={(event) => event.currentTarget.select()}
          />
        </Notice>
      )}
      <div class="buttons">
        <button
          title="Add a sheet that reads without the add-in"
          onClick={() => setReporting(true)}
        >
          <Icon name="report" />
          Report
        </button>
        <button title="A link that opens this model in a browser" onClick={() => act(copyLink)}>
          <Icon name="link" />
          Copy link
        </button>
      </div>
    </div>
  );
}
