import { formatNumber } from "../grid/format";
import { reviewTable } from "../table/review";
import { analysis } from "./analysis";

const VERBS = { refusal: "correct", warning: "check" };

/** It does not solve, and a fault of the table is text here. */
export const check = analysis({
  parameters: ["model", "goal"],
  help: "All that is wrong or doubtful in the table, without solving it",
  run: ({ model, goal }, { address }) => reviewTable(model, { goal, address }),
  toCells({ findings }) {
    const counts = Object.entries(VERBS).flatMap(([severity, verb]) => {
      const count = findings.filter((each) => each.severity === severity).length;
      return count > 0 ? `${formatNumber(count)} to ${verb}` : [];
    });
    return [counts.join(", ") || "OK", ...findings.map(({ text }) => text)].map((line) => [line]);
  },
});
