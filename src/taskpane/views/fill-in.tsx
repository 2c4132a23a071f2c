import type { VNode } from "preact";
import type { Grid } from "../../grid/cells";
import { formatList } from "../../grid/format";
import { estimatedIn, fillingOf } from "../../templates/model-sheet";

/** How to complete a new model. */
export function FillIn({ grid }: { grid: Grid }): VNode {
  const names = estimatedIn(grid);
  return (
    <div class="page">
      {fillingOf(grid) === "begun" ? (
        <h3>Fill in the rest of the table</h3>
      ) : (
        <h2>Fill in the table</h2>
      )}
      <ol class="steps">
        <li>
          <b>Name what you decide.</b> Each row is one item, such as a product.
        </li>
        <li>
          <b>Estimate each item.</b> Type a low and a high for the {formatList(names)} of one unit.
          {names.includes("Revenue") && " Revenue is all that comes in, before any cost."} Amounts
          that no plan changes go in the Fixed row.
        </li>
        <li>
          <b>Say what limits you.</b> Under each resource, type how much one unit uses, and in the
          Limit row how much there is. The relation “between” takes a limit such as 10 to 20.
        </li>
      </ol>
      <p class="hint">The formula shows an error until the table has its figures.</p>
    </div>
  );
}
