// "Add to this table": each thing that a table can say, put in its place with a line on what to type.
import type { VNode } from "preact";
import { kindOf } from "../../../table/read/parse/labels";
import type { Review } from "../../../table/review";
import { type ColumnRole, readRowLabel } from "../../../table/roles/roles";
import { type Addition, addToTable } from "../../add-to-table";
import type { ModelSubject } from "../../find-subject";
import { usePane } from "../context";
import { useEdit } from "../edits";
import { Choice } from "../parts";
import { Working } from "../working";
import { useTableReview } from "./table-screen";

interface Offer {
  readonly title: string;
  readonly hint: string;
  readonly addition: Addition;
  /** What to type. */
  readonly next: string;
}

const PARTS: readonly Offer[] = [
  {
    title: "An item",
    hint: "One more amount to decide",
    addition: { kind: "item", label: "New item" },
    next: "Type its name, then its figures for one unit.",
  },
  {
    title: "A limit",
    hint: "Hours, space, stock: anything that runs out",
    addition: { kind: "limit", label: "New limit", limit: { relation: "<=", value: null } },
    next: "Type its name, what one unit of each item uses, and how much there is.",
  },
  {
    title: "An input",
    hint: "One uncertain price or rate that many figures share",
    addition: { kind: "input", label: "Input: Factor", amounts: ["0.9 to 1.1"] },
    next: "Type its range, and its own name after “Input:”. Then name it in the objective, as in Revenue - Factor * Hours.",
  },
];

/** The rules that the table does not have yet. */
function rulesFor({ columns, objective, variablesRun }: Review): Offer[] {
  const costs = objective?.names.filter((name) => kindOf(name) === "cost") ?? [];
  const line = variablesRun === "down" ? "row" : "column";
  const rules: [role: ColumnRole, label: string, hint: string, next: string][] = [
    [
      "batch",
      "Min if used",
      "None at all, or at least so many",
      "Type the smallest order of each item that has one.",
    ],
    // A set-up names the cost that it adds to.
    [
      "setUp",
      `Setup ${costs.includes("Cost") ? "cost" : (costs[0] ?? "cost")}`,
      "Paid once for each item that is used",
      "Type what it costs to use an item at all.",
    ],
    [
      "requires",
      "Requires",
      "One item only with another",
      "Beside an item, type the names of those that it needs, parted by commas.",
    ],
    [
      "group",
      "Group: Kind",
      "At most so many items of a kind",
      "Give the items of a kind the same word. The limit is for each kind.",
    ],
    [
      "tier",
      "Tier from",
      "Volume discounts and diminishing returns",
      `Repeat an item's name in a new ${line} with its later figures, and type the amount at which they begin.`,
    ],
  ];
  // A column that is still empty may have no role yet.
  return rules
    .filter(([role, label]) => !columns.some((own) => own.role === role || own.label === label))
    .map(([role, label, hint, next]) => {
      const limit = role === "group" ? ({ relation: "<=", value: 1 } as const) : undefined;
      return { title: label.split(":")[0], hint, next, addition: { kind: "rule", label, limit } };
    });
}

/** No name may stand twice. */
function freeLabel(label: string, { rows, columns }: Review): string {
  const taken = new Set([...rows, ...columns].map((line) => line.label));
  let free = label;
  for (let count = 2; taken.has(readRowLabel(free).name); count++) free = `${label} ${count}`;
  return free;
}

export function AddScreen({
  subject,
  onClose,
}: {
  subject: ModelSubject;
  onClose: () => void;
}): VNode {
  const { runner } = usePane();
  const { input } = subject;
  const edit = useEdit(subject, input);

  function list(offers: readonly Offer[], review: Review): VNode {
    const add = ({ addition, next }: Offer): void =>
      edit(async () => {
        const label = freeLabel(addition.label, review);
        const added = await addToTable(runner, input, { ...addition, label });
        onClose();
        return { ...added, done: `Added “${label}”. ${next}` };
      });
    return (
      <ul class="choices">
        {offers.map((offer) => (
          <Choice title={offer.title} hint={offer.hint} onClick={() => add(offer)} />
        ))}
      </ul>
    );
  }
  return (
    <>
      <Working work={useTableReview(input)} doing="Reading the table">
        {(review) => (
          <div class="page">
            <h2>Add to this table</h2>
            {list(PARTS, review)}
            {rulesFor(review).length > 0 && (
              <>
                <h3>A rule</h3>
                {list(rulesFor(review), review)}
              </>
            )}
          </div>
        )}
      </Working>
      <div class="share">
        <button onClick={onClose}>Back</button>
      </div>
    </>
  );
}
