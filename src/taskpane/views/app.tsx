import type { VNode } from "preact";
import {
  useEffect,
  useErrorBoundary,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "preact/hooks";
import { formatAddress } from "../../sheet/grid/address";
import { reasonOf } from "../../worker/messages";
import type { Runner } from "../../worker/runner";
import { firstCell } from "../../sheet/grid/areas";
import type { Subject } from "../find-subject";
import { Tracker, type Tracked } from "../tracker";
import type { Workbook } from "../workbook";
import { PaneContext, type Pane } from "./context";
import { FormulaView } from "./formula-view";
import { Notice } from "./parts";
import { Start } from "./start";
import { useDark } from "./use-dark";
import { useHasLasted } from "./working";

function useLocale(workbook: Workbook): string {
  const [locale, setLocale] = useState(navigator.language);
  useEffect(() => {
    workbook
      .locale()
      .then((tag) => setLocale(Intl.NumberFormat.supportedLocalesOf(tag)[0] ?? navigator.language))
      .catch(() => setLocale(navigator.language));
  }, [workbook]);
  return locale;
}

function viewKey(subject: Subject | null): string {
  if (!subject) return "";
  return subject.kind === "start" ? "start" : formatAddress(firstCell(subject.at));
}

interface Props {
  readonly host: HTMLElement;
  readonly workbook: Workbook;
  readonly runner: Runner;
}

export function App({ host, workbook, runner }: Props): VNode {
  const [, setTracked] = useState<Tracked | null>(null);
  const [tracker] = useState(() => new Tracker(workbook, runner, setTracked));
  const [actionError, setActionError] = useState<unknown>(null);
  const [viewError, resetView] = useErrorBoundary();
  const isActing = useRef(false);
  const root = useRef<HTMLDivElement>(null);
  const locale = useLocale(workbook);
  const isDark = useDark(host);
  useLayoutEffect(() => tracker.start(), [tracker]);

  const [openSections] = useState(() => new Set<string>());
  const pane = useMemo<Pane>(() => {
    function act(action: () => Promise<unknown>): void {
      if (isActing.current) return;
      isActing.current = true;
      setActionError(null);
      action()
        .catch(setActionError)
        .finally(() => (isActing.current = false));
    }
    return { workbook, runner, tracker, locale, act, openSections };
  }, [locale]);

  const { subject, error, isReading, isStale, isPinned } = tracker.state;
  const key = viewKey(subject);
  const hadFocus = root.current?.contains(document.activeElement) ?? false;
  useLayoutEffect(() => {
    setActionError(null);
    if (viewError) resetView();
    root.current?.scrollTo(0, 0);
  }, [key]);
  useLayoutEffect(() => {
    // A control that goes away must not throw a keyboard user out of the pane.
    if (hadFocus && document.activeElement === document.body) root.current?.focus();
  });

  const isSlow = useHasLasted(isReading, 1000);
  const fault = viewError ?? error;
  return (
    <PaneContext.Provider value={pane}>
      <div class={isDark ? "ivlfp-pane dark" : "ivlfp-pane"} lang="en" ref={root} tabIndex={-1}>
        {isSlow && (
          <p class="reading" role="status">
            <span>Reading the workbook…</span>
          </p>
        )}
        {fault ? (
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
              <p>{reasonOf(actionError)}</p>
            </Notice>
          </div>
        )}
      </div>
    </PaneContext.Provider>
  );
}
