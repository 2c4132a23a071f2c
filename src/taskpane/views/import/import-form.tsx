/** The form behind Import. It stays up while the user moves about the workbook to pick cells. */
import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Import } from "../../../formula/import/import-model";
import { mapTexts, type SetUp } from "../../../formula/import/set-up";
import type { Candidate } from "../../../formula/import/uncertainty";
import { inEnglishNotation } from "../../../formula/local-notation";
import { InputFailure, TraceFailure } from "../../../formula/trace/refusals";
import { rangesIn, spreadsIn } from "../../../formula/view/decisions";
import { importedSheet } from "../../../formula/view/imported-sheet";
import { importSheetName } from "../../../files/sheet-names";
import type { SheetArea } from "../../../grid/cells";
import { Failure } from "../../../grid/failure";
import { formatAddress } from "../../../grid/address";
import { firstCell } from "../../../grid/areas";
import { formatCount } from "../../../grid/format";
import { typeset } from "../../../sentences/objective";
import { reasonOf } from "../../../worker/messages";
import { type ImportRequest, prepareImport } from "../../formula/imports";
import { remembering } from "../../remembering";
import type { Tracked } from "../../tracker";
import type { Contents } from "../../workbook";
import { usePane } from "../context";
import { Icon, Notice } from "../parts";
import { useWork } from "../use-work";
import { PickerContext } from "./cell-fields";
import { EMPTY_CONSTRAINT } from "./constraints";
import { ImportNotes, lossesOf, SelectCell, updateTable } from "./imported-model";
import { FIRST_RANGE, type InputRange, Inputs, textFor } from "./inputs";
import { Fields, type FieldsProps } from "./set-up-fields";
import { pause } from "./pause";
import { Spreads } from "./spreads";

function Refusal({ error, setUp, change }: FieldsProps & { error: unknown }): VNode {
  const cell = error instanceof TraceFailure && error.cell;
  const instead = error instanceof InputFailure && error.canReplace && textFor(error.cell!, setUp);
  function replace(cells: string, { input }: InputFailure): void {
    const others = setUp.inputs.filter(
      (each) => ![cells, textFor(input, setUp)].includes(each.cells),
    );
    change({ inputs: [...others, { cells, ...FIRST_RANGE }] });
  }
  return (
    <Notice tone="error">
      <p>{error instanceof Failure ? error.problem : reasonOf(error)}</p>
      {instead ? (
        <button type="button" onClick={() => replace(instead, error)}>
          Make {instead} the input instead
        </button>
      ) : (
        error instanceof Failure && <p>{error.fix}</p>
      )}
      {cell && <SelectCell cell={cell} />}
    </Notice>
  );
}

function Preview({ found }: { found: Import }): VNode {
  const { locale } = usePane();
  const variables = formatCount(found.variables.length, "variable", locale);
  const limits = formatCount(found.constraints, "limit", locale);
  return (
    <p role="status">
      <b>{typeset(found.objective)}</b>, with {variables} and {limits}.
    </p>
  );
}

interface Props extends Pick<Tracked, "contents" | "selected"> {
  readonly initial: ImportRequest;
  readonly onClose: () => void;
}

/** What the form offers. It stays while a set-up is refused, so that the user can take a tick back. */
interface Offer {
  readonly imported: Import;
  readonly candidates: readonly Candidate[];
  readonly ranges: ReadonlyMap<string, InputRange>;
  readonly spreads: ReadonlyMap<string, number | null>;
  readonly losses: readonly string[];
}

const DOUBT =
  "Check each address below. An earlier version made this import, and they have not followed any cells that have moved since.";

const inEnglish = (setUp: SetUp): SetUp => mapTexts(setUp, inEnglishNotation);

async function offerFor(contents: Contents, setUp: SetUp, table?: SheetArea): Promise<Offer> {
  const { imported, review } = await prepareImport(contents, inEnglish(setUp), table);
  const comparison = review?.comparison;
  return {
    imported,
    candidates: imported.candidates(),
    ranges: comparison ? rangesIn(comparison) : new Map(),
    spreads: comparison ? spreadsIn(comparison) : new Map(),
    losses: review ? lossesOf(review) : [],
  };
}

export function ImportForm({
  initial: { table, isDoubtful, ...initial },
  contents,
  selected,
  onClose,
}: Props): VNode {
  const pane = usePane();
  const { workbook, tracker, act } = pane;
  const [setUp, setSetUp] = useState<SetUp>(() =>
    initial.constraints.length > 0 ? initial : { ...initial, constraints: [EMPTY_CONSTRAINT] },
  );
  const [field, setField] = useState<string | null>(null);
  const [isAsked, setAsked] = useState(initial.changing !== "");
  const change = (part: Partial<SetUp>): void => setSetUp((now) => ({ ...now, ...part }));

  // A form that is still being filled in is not yet at fault.
  const isDue = isAsked || (setUp.objective !== "" && setUp.changing !== "");
  const key = useMemo(() => ({ setUp, contents, isDue }), [setUp, contents, isDue]);
  const { outcome, isRunning } = useWork(key, async (_, { signal }) => {
    if (!isDue) return null;
    await pause(signal);
    return offerFor(contents, setUp, table);
  });
  const found = outcome?.state === "done" ? outcome.value : null;
  const lastFound = useRef(found);
  const offer = (lastFound.current = found ?? lastFound.current);

  async function importNow(): Promise<void> {
    setAsked(true);
    try {
      const { imported, review } = await prepareImport(
        remembering(workbook),
        inEnglish(setUp),
        table,
      );
      const name = importSheetName(setUp.sheet, await workbook.sheetNames());
      if (!review) await workbook.addSheet(importedSheet(imported, name));
      else await updateTable(pane, review).then(() => workbook.select(firstCell(review.area)));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      // The form shows it, with its cell.
      return tracker.reread();
    }
    tracker.pin(false);
    await tracker.showSelection();
    onClose();
  }

  const address =
    selected &&
    formatAddress({ ...selected, sheet: selected.sheet === setUp.sheet ? null : selected.sheet });
  return (
    <form
      class="import-form"
      onSubmit={(event) => {
        event.preventDefault();
        act(importNow);
      }}
    >
      <div class="top-bar">
        <button type="button" class="quiet" onClick={onClose}>
          <Icon name="back" />
          Back
        </button>
      </div>
      <div class="page">
        <div>
          <h2>{table ? `Update ${table.sheet}` : `Import from ${setUp.sheet}`}</h2>
          <p class="hint">
            {table
              ? `It follows ${setUp.sheet}, and keeps what you have typed in its table.`
              : "This adds a sheet that follows your cells, and changes none of them."}
          </p>
        </div>
        <ImportNotes tone="warning" notes={isDoubtful ? [DOUBT] : []} />
        <PickerContext.Provider value={{ field, setField, address }}>
          <Fields
            setUp={setUp}
            change={change}
            isWanted={!initial.changing || !!isDoubtful || (outcome?.state === "failed" && !offer)}
          />
          {(offer || setUp.inputs.length > 0) && (
            <Inputs
              setUp={setUp}
              candidates={offer?.candidates ?? []}
              ranges={offer?.ranges ?? new Map()}
              onChange={(inputs) => change({ inputs })}
            />
          )}
        </PickerContext.Provider>
        {offer && offer.imported.quantities.length > 0 && (
          <Spreads
            quantities={offer.imported.quantities}
            setUp={setUp}
            typed={offer.spreads}
            onChange={(spreads) => change({ spreads })}
          />
        )}
        {found && (
          <ImportNotes notes={[...found.imported.notes, ...found.imported.formulas.notes]} />
        )}
      </div>
      <div class="import-bar">
        <div class="outcome" aria-busy={isRunning}>
          {found && <Preview found={found.imported} />}
          {found && <ImportNotes tone="warning" notes={found.losses} />}
          {outcome?.state === "failed" && (
            <Refusal error={outcome.error} setUp={setUp} change={change} />
          )}
        </div>
        <button class="primary">{table ? "Update the table" : "Import"}</button>
      </div>
    </form>
  );
}
