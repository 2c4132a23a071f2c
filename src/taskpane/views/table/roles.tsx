// "Your table, as read": every row and column with its role, which the user can set.
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { columnLetters } from "../../../grid/address";
import { overlap, within } from "../../../grid/areas";
import type { Area, SheetArea } from "../../../grid/cells";
import type { Fix } from "../../../grid/fix";
import type { Line, Review } from "../../../table/review";
import type { ModelFormula } from "../../find-subject";
import type { ModelInput } from "../../formula/read-input";
import { usePane } from "../context";
import { useFix } from "../fixes";
import { Icon, usePage } from "../parts";
import { ObjectiveForm } from "./objective-form";

/** A pointer that only passes over a line must not move the selection. */
const POINT_AFTER_MS = 250;
const FIRST_PLAIN_LINES = 20;

function usePointing(range: SheetArea | null): (area: Area | null) => void {
  const { workbook } = usePane();
  const timer = useRef(0);
  useEffect(() => () => clearTimeout(timer.current), []);
  return (area) => {
    clearTimeout(timer.current);
    if (!area || !range) return;
    const show = (): Promise<void> => workbook.select(within(range, area)).catch(() => undefined);
    timer.current = window.setTimeout(show, POINT_AFTER_MS);
  };
}

interface LinesProps {
  readonly kind: "Row" | "Column";
  readonly lines: readonly Line[];
  readonly findings: Review["findings"];
  readonly range: SheetArea | null;
  readonly apply: (fix: Fix) => void;
}

function Lines({ kind, lines, findings, range, apply }: LinesProps): VNode {
  const point = usePointing(range);
  const doubted = findings.flatMap(({ areas }) => areas.slice(0, 1));
  const isDoubted = (line: Line): boolean =>
    line.role === null || doubted.some((area) => overlap(area, line.cell));
  // In a long table, the limits and the lines in doubt must not lie behind "Show more".
  const plain = lines.filter((line) => /^(item|figures)$/.test(`${line.role}`) && !isDoubted(line));
  const [page, more] = usePage(plain, FIRST_PLAIN_LINES);
  const hidden = new Set(plain.slice(page.length));

  function lineView(line: Line): VNode {
    const { label, cell, area, role, detail, choices } = line;
    const place =
      kind === "Row"
        ? `${(range?.row ?? 0) + cell.row + 1}`
        : columnLetters((range?.column ?? 0) + cell.column);
    const name = label || `${kind} ${place}`;
    const current = choices.find((choice) => choice.role === role);
    // A doubted guess is not shown as chosen, so that choosing it can confirm it.
    const isGuess = role === null || (isDoubted(line) && !line.isStated);
    function choose(chosen: string): void {
      const { title, edits } = choices.find((choice) => choice.role === chosen)!;
      apply({ label: `${name} is now “${title}”`, edits });
    }
    return (
      <li
        key={place}
        onPointerEnter={({ pointerType }) => pointerType === "mouse" && point(area)}
        onPointerLeave={() => point(null)}
      >
        <span class="hint">{place}</span>
        <span>
          {isDoubted(line) && <Icon name="warning" />}
          {name}
          {detail && <span class="hint">{detail}</span>}
        </span>
        <select
          aria-label={`Role of ${name}`}
          title={current?.help}
          value={isGuess ? "" : role}
          onFocus={() => point(area)}
          onChange={(event) => choose(event.currentTarget.value)}
        >
          {isGuess && (
            <option value="" disabled>
              {current ? `${current.title}?` : "Choose…"}
            </option>
          )}
          {choices.map((choice) => (
            <option value={choice.role} title={choice.help}>
              {choice.title}
            </option>
          ))}
        </select>
      </li>
    );
  }
  return (
    <section>
      <h3>{kind}s</h3>
      <ul class="roles">{lines.filter((line) => !hidden.has(line)).map(lineView)}</ul>
      {more}
    </section>
  );
}

interface Props {
  readonly formula: ModelFormula;
  readonly input: ModelInput;
  readonly review: Review;
}

export function Roles({ formula, input, review }: Props): VNode | null {
  const { findings, objective, rows, columns, variablesRun } = review;
  const apply = useFix(formula, input);
  const [first, second] =
    variablesRun === "down" ? (["Row", "Column"] as const) : (["Column", "Row"] as const);
  const common = { findings, range: input.area, apply };
  if (!objective) return null;
  return (
    <>
      <ObjectiveForm
        key={`${objective.goal} ${objective.text}`}
        objective={objective}
        apply={apply}
      />
      <Lines kind={first} lines={rows} {...common} />
      <Lines kind={second} lines={columns} {...common} />
      <p class="hint">A choice is written before the label, as in “Fixed: Depot”.</p>
    </>
  );
}
