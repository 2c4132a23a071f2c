import type { VNode } from "preact";
import {
  useEffect,
  useErrorBoundary,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "preact/hooks";
import { formatAddress } from "../../grid/address";
import { reasonOf } from "../../worker/messages";
import type { Runner } from "../../analyses/job";
import { firstCell } from "../../grid/areas";
import type { Subject } from "../find-subject";
import type { ImportRequest } from "../formula/imports";
import { solveTable } from "../solve-table";
import { Tracker, type Tracked } from "../tracker";
import type { Workbook } from "../workbook";
import { PaneContext, type Pane } from "./context";
import { FormulaView } from "./formula-view";
import { ImportForm } from "./import/import-form";
import { Notice } from "./parts";
import { Start } from "./start";
import { useDark } from "./use-dark";
import { useHasLasted } from "./working";

const SLOW_READING_MS = 1000;

/** Some systems give a language tag, such as "en-US@posix", that `Intl` throws on. */
function usableLocale(tag: string): string | undefined {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag)[0];
  } catch {
    return undefined;
  }
}

function useLocale(workbook: Workbook): string {
  const [locale, setLocale] = useState(() => usableLocale(navigator.language) ?? "en-US");
  useEffect(() => {
    workbook.locale().then(
      (tag) => setLocale(usableLocale(tag) ?? locale),
      () => undefined,
    );
  }, [workbook]);
  return locale;
}

/** What "Solve this table" on the cell menu does. A table that has its formula is only shown. */
async function solveSelection({ workbook, tracker, openImport }: Pane): Promise<void> {
  tracker.pin(false);
  await tracker.showSelection();
  const { subject } = tracker.state;
  if (subject?.kind !== "start") return;
  if (!subject.table && subject.solver) return openImport(subject.solver);
  if (!subject.table) throw new Error("There is no table here. Select a cell of one first.");
  await solveTable(workbook, subject.table);
  await tracker.showSelection();
}

/** Why the pane has nothing newer to show yet. */
function Waiting({ isReading, isBlocked }: Pick<Tracked, "isReading" | "isBlocked">): VNode | null {
  const isSlow = useHasLasted(isReading, SLOW_READING_MS);
  if (!isBlocked && !isSlow) return null;
  return (
    <p class="reading" role="status">
      <span>{isBlocked ? "Press Enter or Esc to finish the cell." : "Reading the workbook…"}</span>
    </p>
  );
}

function viewKey(subject: Subject | null): string {
  if (!subject) return "";
  return subject.kind === "start"
    ? `Start on ${subject.sheet}`
    : formatAddress(firstCell(subject.at));
}

interface Props {
  readonly host: HTMLElement;
  readonly workbook: Workbook;
  readonly runner: Runner;
  readonly doubted?: Promise<string | null>;
}

export function App({ host, workbook, runner, doubted }: Props): VNode {
  const [, setTracked] = useState<Tracked | null>(null);
  const [tracker] = useState(() => new Tracker(workbook, runner, setTracked));
  const [actionError, setActionError] = useState<{ error: unknown; key: string } | null>(null);
  const [importing, openImport] = useState<ImportRequest | null>(null);
  const [viewError, resetView] = useErrorBoundary();
  const isActing = useRef(false);
  const hasClickActed = useRef(false);
  const root = useRef<HTMLDivElement>(null);
  const locale = useLocale(workbook);
  const isDark = useDark(host);

  const [openSections] = useState(() => new Set<string>());
  const pane = useMemo<Pane>(() => {
    function act(action: () => Promise<unknown>): void {
      if (isActing.current) return;
      isActing.current = hasClickActed.current = true;
      setActionError(null);
      action()
        .catch((error: unknown) => setActionError({ error, key: viewKey(tracker.state.subject) }))
        .finally(() => (isActing.current = false));
    }
    return { workbook, runner, tracker, locale, act, openImport, openSections };
  }, [locale]);
  useLayoutEffect(() => tracker.start(() => pane.act(() => solveSelection(pane))), [tracker]);
  useEffect(() => void doubted?.then((address) => tracker.showTable(address)), [tracker]);

  const {
    subject,
    error,
    isReading,
    isStale,
    isPinned,
    isBlocked,
    isUnwatched,
    contents,
    selected,
  } = tracker.state;
  const key = viewKey(subject);
  const hadFocus = root.current?.contains(document.activeElement) ?? false;
  useLayoutEffect(() => {
    if (actionError?.key !== key) setActionError(null);
    if (viewError) resetView();
  }, [key]);
  useLayoutEffect(() => root.current?.scrollTo(0, 0), [importing ?? key]);
  useLayoutEffect(() => {
    // A control that goes away must not throw a keyboard user out of the pane.
    if (hadFocus && document.activeElement === document.body) root.current?.focus();
  });

  /** After an action, another button may lie under the second click of a double click. */
  function dropSecondClick(event: MouseEvent): void {
    if (event.detail < 2) hasClickActed.current = false;
    if (!hasClickActed.current) return;
    event.preventDefault();
    event.stopPropagation();
  }

  const fault = viewError ?? error;
  return (
    <PaneContext.Provider value={pane}>
      <div
        class={isDark ? "ivlfp-pane dark" : "ivlfp-pane"}
        lang="en"
        ref={root}
        tabIndex={-1}
        onMouseDownCapture={dropSecondClick}
        onClickCapture={dropSecondClick}
      >
        <Waiting isReading={isReading} isBlocked={isBlocked} />
        {isUnwatched && (
          <div class="page">
            <Notice tone="warning">
              <p>Excel is not telling the pane of every change, so it may be out of date.</p>
              <button onClick={() => void tracker.reread()}>Refresh</button>
            </Notice>
          </div>
        )}
        {importing && !viewError ? (
          <ImportForm
            initial={importing}
            contents={contents}
            selected={selected}
            onClose={() => openImport(null)}
          />
        ) : fault ? (
          <div class="page">
            <Notice tone="error">
              <p>The pane could not show this part of the workbook: {reasonOf(fault)}</p>
              <button onClick={() => void tracker.reread().then(resetView)}>Try again</button>
            </Notice>
          </div>
        ) : (
          <div class="outcome subject" aria-busy={isStale}>
            {subject?.kind === "start" && <Start subject={subject} />}
            {subject && subject.kind !== "start" && (
              <FormulaView key={key} subject={subject} isPinned={isPinned} />
            )}
          </div>
        )}
        {actionError !== null && (
          <div class="toast">
            <Notice tone="error" onClose={() => setActionError(null)}>
              <p>{reasonOf(actionError.error)}</p>
            </Notice>
          </div>
        )}
      </div>
    </PaneContext.Provider>
  );
}
