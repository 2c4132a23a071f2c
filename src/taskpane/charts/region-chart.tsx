import type { VNode } from "preact";
import type { Solved } from "../../sentences/description";
import { shorten } from "../../table/read/parse/text";
import { formatList } from "../../grid/format";
import { formatAmount } from "../../sentences/result";
import { caseMeaning } from "../../sentences/sign-case";
import { usePane } from "../views/context";
import { Chart, plotFor } from "./axes";
import {
  casePieces,
  centre,
  feasiblePolygon,
  namedEdges,
  realEdges,
  regionExtent,
  wholePlans,
  type Point,
  type Polygon,
} from "./region";

const MOST_DOTS = 900;
const SHORTEST_NAMED_EDGE = 40;
const LEAST_LABELLED_AREA = 900;

function areaOf(polygon: Polygon): number {
  const doubled = polygon.reduce((sum, [x, y], index) => {
    const [nextX, nextY] = polygon[(index + 1) % polygon.length];
    return sum + x * nextY - nextX * y;
  }, 0);
  return Math.abs(doubled) / 2;
}

/** A constraint's name along its edge, on the side away from the region. All in pixels. */
function EdgeName(props: { name: string; ends: Polygon; inside: Point }): VNode | null {
  const sorted = [...props.ends].sort((a, b) => Math.round(a[0] - b[0]) || b[1] - a[1]);
  const [from, to] = [sorted[0], sorted.at(-1)!];
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const length = Math.hypot(dx, dy);
  if (length < SHORTEST_NAMED_EDGE) return null;
  const [x, y] = centre([from, to]);
  const isRegionBelow = dx * (props.inside[1] - y) - dy * (props.inside[0] - x) > -1e-6;
  const degrees = (Math.atan2(dy, dx) * 180) / Math.PI;
  return (
    <text
      class="edge-name"
      transform={`translate(${x} ${y}) rotate(${degrees})`}
      y={isRegionBelow ? -5 : 13}
      text-anchor="middle"
    >
      {shorten(props.name, Math.floor(length / 5.5))}
    </text>
  );
}

/** The feasible region of two variables, shaded by case. */
export function RegionChart({ solved }: { solved: Solved }): VNode {
  const { locale } = usePane();
  const { statement } = solved.table;
  const { plan } = solved.solution;
  const [first, second] = statement.variables;
  const { box, isUnbounded } = regionExtent(statement, plan);
  const [xs, ys] = box.map(({ low, high }) => ({ values: [low, high] }));
  const plot = plotFor(xs, ys, 240, locale);
  const region = feasiblePolygon(statement, [plot.x, plot.y]);
  const pieces = casePieces(solved.objective, region);
  const dots = wholePlans(statement, [plot.x, plot.y], MOST_DOTS);
  const whole = statement.variables
    .filter(({ type }) => type !== "continuous")
    .map(({ name }) => name);

  const pixel = ([x, y]: Point): Point => [plot.x.at(x), plot.y.at(y)];
  const outline = (polygon: Polygon): string => polygon.map(pixel).join(" ");
  const shade = (label: string): string => `shade-${label.slice(2, -1)}`;
  const where = statement.variables.map(
    ({ name }, at) => `${name} ${formatAmount(plan[at], locale)}`,
  );
  const label = `The feasible region, with this plan at ${formatList(where, locale)}`;
  return (
    <figure>
      <Chart plot={plot} xTitle={first.name} yTitle={second.name} label={label}>
        {solved.objective.form === "ends" && <polygon class="shade-i" points={outline(region)} />}
        {pieces.map((piece) => (
          <polygon class={`piece ${shade(piece.case)}`} points={outline(piece.polygon)} />
        ))}
        {realEdges(statement, region, [plot.x, plot.y]).map((edge) => (
          <polyline class="outline" points={outline(edge)} />
        ))}
        {dots?.map(pixel).map(([x, y]) => (
          <circle class="whole-plan" cx={x} cy={y} r={1.5} />
        ))}
        {pieces.map((piece) => {
          const polygon = piece.polygon.map(pixel);
          const [x, y] = centre(polygon);
          return (
            areaOf(polygon) >= LEAST_LABELLED_AREA && (
              <text class="piece-name" x={x} y={y + 4} text-anchor="middle">
                {piece.case}
              </text>
            )
          );
        })}
        {namedEdges(statement, region).map(({ name, ends }) => (
          <EdgeName name={name} ends={ends.map(pixel)} inside={pixel(centre(region))} />
        ))}
        <circle class="optimum" cx={plot.x.at(plan[0])} cy={plot.y.at(plan[1])} r={6} />
      </Chart>
      <figcaption class="legend stacked">
        <span class="key key-optimum">This plan</span>
        {pieces.map((piece) => (
          <span class={`key ${shade(piece.case)}`}>
            Case {piece.case}: {caseMeaning(piece.case, solved.objective)}
          </span>
        ))}
        {dots && <span class="key key-point">Plans in whole numbers</span>}
        {!dots && whole.length > 0 && (
          <span>Only the points with whole numbers for {formatList(whole, locale)} are plans.</span>
        )}
        {isUnbounded && <span>The region goes on beyond the chart.</span>}
      </figcaption>
    </figure>
  );
}
