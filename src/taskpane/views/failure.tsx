import type { VNode } from "preact";
import { formatAddress, quoteSheet } from "../../sheet/grid/address";
import type { Failed } from "../../sheet/jobs/description";
import { fillingOf } from "../../sheet/templates/model-sheet";
import { FAILURE_TITLES } from "../../sheet/sentences/explanation";
import { within } from "../../sheet/grid/areas";
import type { ModelFormula } from "../find-subject";
import type { ModelInput } from "../formula/read-input";
import { usePane } from "./context";
import { FillIn } from "./fill-in";
import { Icon, usePage } from "./parts";
import { ReadingSection } from "./reading";
import { useSetting } from "./use-setting";

interface Props extends Failed {
  readonly formula: ModelFormula;
  readonly input: ModelInput | null;
}

export function FailureView({ formula, input, failure, table }: Props): VNode {
  const { workbook, act } = usePane();
  const write = useSetting(formula);
  const range = input?.area;
  const [areas, more] = usePage(range ? failure.areas.map((area) => within(range, area)) : [], 6);
  const needsGoal = input?.goal === null && /whether to maximize or minimize/.test(failure.problem);
  // The buttons below lead to the cells, so their addresses can do without the sheet.
  const brief = (text: string): string =>
    range ? text.replaceAll(`${quoteSheet(range.sheet)}!`, "") : text;
  return (
    <>
      <div class="page failure">
        <div role="alert" class="stack">
          <h2>
            <Icon name="warning" />
            {FAILURE_TITLES[failure.kind]}
          </h2>
          <p>{brief(failure.problem)}</p>
        </div>
        <div class="card">
          <h3>What to do</h3>
          <p>{brief(failure.fix)}</p>
          {needsGoal && (
            <div class="buttons">
              <button onClick={() => write("goal", "max")}>Maximize</button>
              <button onClick={() => write("goal", "min")}>Minimize</button>
            </div>
          )}
          {areas.length > 0 && (
            <div class="buttons">
              {areas.map((area) => (
                <button onClick={() => act(() => workbook.select(area))}>
                  Select {formatAddress({ ...area, sheet: null })}
                </button>
              ))}
            </div>
          )}
          {more}
        </div>
      </div>
      {input && fillingOf(input.grid) === "begun" && <FillIn isBegun />}
      {table && <ReadingSection table={table} range={range ?? null} />}
    </>
  );
}
