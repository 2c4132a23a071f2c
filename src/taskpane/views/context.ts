import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Solved } from "../../sentences/description";
import type { Runner } from "../../analyses/job";
import type { ImportRequest } from "../formula/imports";
import type { ModelInput } from "../formula/read-input";
import type { Tracker } from "../tracker";
import type { Workbook } from "../workbook";

export interface Pane {
  readonly workbook: Workbook;
  readonly runner: Runner;
  readonly tracker: Tracker;
  readonly locale: string;
  /** Runs something that the user asked for, one thing at a time, and shows why if it fails. */
  readonly act: (action: () => Promise<unknown>) => void;
  /** Shows the import's form in place of the page. */
  readonly openImport: (request: ImportRequest) => void;
  /** The sections that are open, which stay so from one model to the next. */
  readonly openSections: Set<string>;
}

/** A solution with the very input that it solves, so that the two cannot drift apart. */
export interface Answer {
  readonly input: ModelInput;
  readonly solved: Solved;
  /** The same formula's answer before the last edit. */
  readonly before: Solved | null;
}

export const PaneContext = createContext<Pane | null>(null);

export function usePane(): Pane {
  return useContext(PaneContext)!;
}
