import type { VNode } from "preact";
import type { CellEdit, Fix } from "../../grid/fix";
import { formatAddress } from "../../grid/address";
import { cellArea, cover, within } from "../../grid/areas";
import type { Cell, SheetArea } from "../../grid/cells";
import { shorten } from "../../table/read/parse/text";
import { formatCount, formatNumber } from "../../grid/format";
import { isCheckOf, type ModelFormula, modelFormulas } from "../find-subject";
import { settingText, takes } from "../formula/model-call";
import type { ModelInput } from "../formula/read-input";
import type { Block, Entry, Workbook } from "../workbook";
import { usePane } from "./context";
import { settingBlock, useEdit } from "./edits";
import { useWork } from "./use-work";

interface Props {
  readonly formula: ModelFormula;
  readonly input: ModelInput;
  readonly fixes: readonly Fix[];
}

/** An edit, with its place on the sheet and what it would replace. */
interface Replacement {
  readonly at: SheetArea;
  readonly from: Entry;
  readonly to: Entry;
}

interface Offer {
  readonly fix: Fix;
  readonly replacements: readonly Replacement[];
}

const MOST_SHOWN = 3;
const LONGEST_ENTRY = 60;
const TYPED_DIGITS = 12;

const isBlank = (cell: Cell): boolean => (cell ?? "") === "";

/** Null where the cells cannot be typed in: the model is a constant, or a formula spills it. */
async function replacementsFor(
  workbook: Workbook,
  { area, grid }: ModelInput,
  edits: readonly CellEdit[],
): Promise<Replacement[] | null> {
  if (edits.length === 0) return [];
  if (!area) return null;
  const spill = await workbook.spill(area);
  if (spill && spill.rows * spill.columns > 1) return null;
  const box = edits.map(cellArea).reduce(cover);
  const entries = await workbook.entries(within(area, box));
  const replacements = edits.map((edit) => ({
    at: within(area, cellArea(edit)),
    from: entries[edit.row - box.row][edit.column - box.column],
    to: edit.value === "" ? null : edit.value,
  }));
  const isSpilled = ({ row, column }: CellEdit, index: number): boolean =>
    replacements[index].from === null && !isBlank(grid[row][column]);
  return edits.some(isSpilled) ? null : replacements;
}

function entryText(entry: Entry, locale: string): string {
  if (entry === null) return "empty";
  if (typeof entry === "number") return formatNumber(entry, locale, TYPED_DIGITS);
  if (typeof entry === "object")
    return shorten("formula" in entry ? entry.formula : entry.code, LONGEST_ENTRY);
  return `“${shorten(String(entry), LONGEST_ENTRY)}”`;
}

/** A line for each cell that the fix changes. Formulas come first, as they are the greater loss. */
function editLines({ fix, replacements }: Offer, { call }: ModelFormula, locale: string): string[] {
  const isFormula = ({ from }: Replacement): number =>
    Number(from instanceof Object && "formula" in from);
  const lines = [...replacements]
    .sort((a, b) => isFormula(b) - isFormula(a))
    .map(({ at, from, to }) => {
      const place = formatAddress({ ...at, sheet: null });
      return `${place}: ${entryText(from, locale)} →\u00a0${entryText(to, locale)}`;
    });
  if (fix.goal !== undefined) {
    lines.unshift(
      `The formula's goal: ${settingText(call, "goal") || "none"} →\u00a0"${fix.goal}"`,
    );
  }
  const left = lines.length - MOST_SHOWN;
  return left > 1
    ? [...lines.slice(0, MOST_SHOWN), `and ${formatCount(left, "more cell", locale)}`]
    : lines;
}

/** Gives a function that makes a fix's edits, so that they can be undone. */
export function useFix(formula: ModelFormula, input: ModelInput): (fix: Fix) => void {
  const { workbook } = usePane();
  const edit = useEdit(formula, input);
  return (fix) =>
    edit(async () => {
      const replacements = await replacementsFor(workbook, input, fix.edits);
      if (!replacements) throw new Error("A formula makes this table, so change it at its source.");
      const blocks: Block[] = replacements.map(({ at, to }) => ({ at, entries: [[to]] }));
      if (fix.goal !== undefined) {
        const all = await modelFormulas(workbook, formula.at.sheet);
        for (const { at } of [formula, ...all.filter((other) => isCheckOf(other, formula))]) {
          blocks.push(await settingBlock(workbook, at, "goal", fix.goal));
        }
      }
      return { done: `Done: ${fix.label}`, blocks };
    });
}

/** A button for each reading of a doubtful table, which says what it would change. */
export function Fixes({ formula, input, fixes }: Props): VNode | null {
  const { workbook, locale } = usePane();
  const apply = useFix(formula, input);
  const { outcome, isRunning } = useWork(fixes, async () => {
    const offers: Offer[] = [];
    for (const fix of fixes) {
      if (fix.goal !== undefined && !takes(formula.call, "goal")) continue;
      const replacements = await replacementsFor(workbook, input, fix.edits);
      if (replacements) offers.push({ fix, replacements });
    }
    return offers;
  });
  if (isRunning) return fixes.length > 0 ? <div aria-busy="true" /> : null;
  if (outcome?.state !== "done" || outcome.value.length === 0) return null;

  return (
    <div class="fixes">
      {outcome.value.map((offer) => (
        <button onClick={() => apply(offer.fix)}>
          {offer.fix.label}
          {editLines(offer, formula, locale).map((line) => (
            <span class="hint">{line}</span>
          ))}
        </button>
      ))}
    </div>
  );
}
