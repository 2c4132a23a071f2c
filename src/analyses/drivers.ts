/** What knowing one estimate or input to be its midpoint would take off the best plan's interval. */
import { Failure } from "../grid/failure";
import { estimatesOf, inputEstimates, type Estimate } from "../statement/estimates";
import { boxAt, extremesOf } from "../statement/extremes";
import { expand } from "../statement/inputs";
import { amountsOf } from "../statement/rules";
import { namesIn, quantityNamed } from "../statement/statement";
import { analysis } from "./analysis";
import { readCaution } from "./arguments";
import { bestOf, withModel } from "./with-model";

export interface Driver extends Estimate {
  /** How far each end of the interval would move inward. */
  readonly lowRises: number;
  readonly highFalls: number;
}

/** A narrowing this small beside the ratio is the division's rounding. */
const NO_EFFECT = 1e-13;

export const narrowing = ({ lowRises, highFalls }: Driver): number => lowRises + highFalls;

export const drivers = analysis({
  parameters: ["model", "goal", "caution"],
  help: "Which estimates make the interval wide",
  run(args, context): Driver[] {
    const caution = readCaution(args.caution);
    return withModel(args, context, (reduced, { statement, layout }) => {
      if (statement.objective.form === "ends") {
        throw new Failure(
          "input",
          "DRIVERS needs coefficients with a low and a high, but this table is in the first form (fL and fU).",
          "Use a table with columns such as Profit low, Profit high, Cost low and Cost high.",
        );
      }
      const { expression } = statement.objective;
      const amounts = amountsOf(statement, bestOf(reduced, caution, context).plan);
      const box = boxAt(statement, amounts);
      const whole = extremesOf(statement, expression, box)!;
      const driverOf = (line: Estimate): Driver[] => {
        const { source, estimate } = line;
        const half = ((amounts[source.place ?? -1] ?? 1) * (estimate.high - estimate.low)) / 2;
        if (half === 0) return [];
        const { low, high } = box.get(source.name)!;
        const drawnIn = { low: low + half, high: Math.max(high - half, low + half) };
        const narrowed = extremesOf(
          statement,
          expression,
          new Map([...box, [source.name, drawnIn]]),
        )!;
        return [
          { ...line, lowRises: narrowed.low - whole.low, highFalls: whole.high - narrowed.high },
        ];
      };
      const size = Math.max(Math.abs(whole.low), Math.abs(whole.high), Math.abs(reduced.shift));
      const quantities = namesIn(expand(statement, expression)).map((name) =>
        quantityNamed(statement, name),
      );
      return [
        ...inputEstimates(statement),
        ...estimatesOf(statement, quantities, layout.fixedLabel),
      ]
        .flatMap(driverOf)
        .filter((driver) => narrowing(driver) > NO_EFFECT * size)
        .sort((a, b) => narrowing(b) - narrowing(a));
    });
  },
  toCells: (found) => [
    ["Row", "Quantity", "Low", "High", "Narrows by"],
    ...found.map((driver) => {
      const { row, quantity, estimate } = driver;
      return [row, quantity, estimate.low, estimate.high, narrowing(driver)];
    }),
  ],
});
