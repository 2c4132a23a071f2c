/**
 * One corner of a small program, and simplex steps from it: dual ones until the bounds are met,
 * then primal ones. Variables are numbered columns first, then the rows' activities. A line gives a
 * basic variable in terms of the nonbasic ones. Only the basic columns' lines are kept, as those of
 * the slack rows follow from them.
 */
import { provesInfeasible, provesLowest } from "./certificates";
import type { Box, LpResult, Program } from "./engine";
import { LP_TOLERANCE } from "./tolerances";
import { addMultiple } from "./vectors";

const LEAST_PIVOT = 1e-9;
/** A reduced cost below this has no sign. */
const NO_COST = 1e-11;
/** Added to each room in a ratio test, so that of ties the steepest is taken. */
const NO_ROOM = 1e-12;

/** A program with its coefficients by column, and with the bounds of all its variables. */
export interface DenseProgram extends Box {
  readonly program: Program;
  readonly columns: readonly Float64Array[];
}

export class Tableau {
  /** Whether the corner meets the bounds, so that a new cost needs only primal steps. */
  isFeasible = false;
  private readonly count: number;
  private readonly basic: number[] = [];
  private readonly lines: Float64Array[] = [];
  private readonly nonbasic: Int32Array;
  /** Where each variable stands among the nonbasic ones; -1 if it is basic. */
  private readonly places: Int32Array;
  readonly values: Float64Array;
  private readonly costLine: Float64Array;
  /** The cost that `costLine` stands for. */
  private priced: Float64Array | null = null;
  private readonly direction: Float64Array;
  private readonly multipliers: Float64Array;
  private spareLine: Float64Array;

  /** Starts from the other's corner, or else from that of the bounds. */
  constructor(
    private readonly dense: DenseProgram,
    other?: Tableau,
  ) {
    const [count, all] = [(this.count = dense.columns.length), dense.lower.length];
    this.nonbasic = other?.nonbasic.slice() ?? new Int32Array(count).map((_, j) => j);
    this.places = other?.places.slice() ?? new Int32Array(all).map((_, v) => (v < count ? v : -1));
    this.values = other?.values.slice() ?? new Float64Array(all);
    this.costLine = other?.costLine ?? new Float64Array(count);
    this.direction = other?.direction ?? new Float64Array(all);
    this.multipliers = other?.multipliers ?? new Float64Array(all - count);
    this.spareLine = new Float64Array(count);
    if (!other) return;
    this.basic = [...other.basic];
    this.lines = other.lines.map((line) => line.slice());
    this.isFeasible = other.isFeasible;
  }

  /** Null where it is unbounded, or where the outcome has no certificate. */
  minimize(cost: Float64Array): LpResult | null {
    const { program, lower } = this.dense;
    this.price(cost);
    if (!this.isFeasible) this.standAtBounds();
    for (let left = 2 * lower.length; left > 0; left--) {
      const missed = this.mostMissed(LP_TOLERANCE / 10);
      this.isFeasible = missed < 0;
      if (missed >= 0) {
        const [line, way] = [this.lineOf(missed), this.values[missed] < lower[missed] ? 1 : -1];
        if (this.dualStep(missed, line, way)) continue;
        const isProven = provesInfeasible(program, this.multipliersOf(line, way, missed));
        return isProven ? { status: "infeasible" } : null;
      }
      this.price(cost);
      const place = this.steepestEdge();
      if (place < 0) return this.checkedOptimum(cost);
      if (!this.primalStep(place, -Math.sign(this.costLine[place]))) return null;
    }
    return null;
  }

  reducedCosts(): Float64Array {
    return this.costLine.map((_, j) => this.costLine[this.places[j]] ?? 0);
  }

  private price(cost: Float64Array): void {
    const { costLine, nonbasic, count } = this;
    if (cost === this.priced) return;
    this.priced = cost;
    for (let c = 0; c < count; c++) costLine[c] = nonbasic[c] < count ? cost[nonbasic[c]] : 0;
    this.basic.forEach((j, r) => addMultiple(costLine, cost[j], this.lines[r]));
  }

  /** Puts each nonbasic variable at its cheaper bound. Where that is missing, its cost is set aside. */
  private standAtBounds(): void {
    const { values, nonbasic, costLine } = this;
    const { lower, upper } = this.dense;
    for (let c = 0; c < nonbasic.length; c++) {
      const v = nonbasic[c];
      const isLow = Math.abs(costLine[c]) > NO_COST ? costLine[c] > 0 : values[v] !== upper[v];
      let bound = isLow ? lower[v] : upper[v];
      if (Math.abs(bound) === Infinity) {
        bound = lower[v] > -Infinity ? lower[v] : upper[v] < Infinity ? upper[v] : 0;
        costLine[c] = 0;
        this.priced = null;
      }
      if (bound !== values[v]) this.move(c, bound);
    }
  }

  /** The variable that lies furthest outside its bounds, if by more than `allowed`; else -1. */
  private mostMissed(allowed: number): number {
    const { values } = this;
    const { lower, upper } = this.dense;
    let found = -1;
    for (let v = 0; v < values.length; v++) {
      const miss = values[v] < lower[v] ? lower[v] - values[v] : values[v] - upper[v];
      if (miss > allowed) [found, allowed] = [v, miss];
    }
    return found;
  }

  /** The place of the nonbasic variable along whose edge the cost falls most steeply; -1 for none. */
  private steepestEdge(): number {
    const { costLine, nonbasic, lines, count } = this;
    let found = -1;
    for (let c = 0, most = 0; c < count; c++) {
      if (Math.abs(costLine[c]) <= NO_COST || this.room(nonbasic[c], -costLine[c]) <= 0) continue;
      let square = nonbasic[c] < count ? 1 : 0;
      for (const line of lines) square += line[c] ** 2;
      if (costLine[c] ** 2 > most * square) [found, most] = [c, costLine[c] ** 2 / square];
    }
    return found;
  }

  private room(v: number, way: number): number {
    return way > 0 ? this.dense.upper[v] - this.values[v] : this.values[v] - this.dense.lower[v];
  }

  /** Brings a basic variable to its bound, by the variable that does so most cheaply. False if none can. */
  private dualStep(leaving: number, line: Float64Array, way: number): boolean {
    const { costLine, nonbasic } = this;
    let entering = -1;
    for (let c = 0, least = Infinity; c < line.length; c++) {
      const [slope, price] = [Math.abs(line[c]), Math.abs(costLine[c]) + NO_COST];
      if (slope > LEAST_PIVOT && price < least * slope && this.room(nonbasic[c], way * line[c]) > 0)
        [entering, least] = [c, price / slope];
    }
    if (entering >= 0) this.pivot(leaving, line, entering, -way);
    return entering >= 0;
  }

  /** Moves a nonbasic variable until some variable reaches a bound. False if none does. */
  private primalStep(place: number, way: number): boolean {
    const { places, dense } = this;
    const [direction, entering] = [this.directionOf(place), this.nonbasic[place]];
    let [leaving, least] = [-1, this.room(entering, way)];
    for (let v = 0; v < direction.length; v++) {
      const slope = way * direction[v];
      if (places[v] >= 0 || Math.abs(slope) < LEAST_PIVOT) continue;
      const step = (Math.max(0, this.room(v, slope)) + NO_ROOM) / Math.abs(slope);
      if (step < least) [leaving, least] = [v, step];
    }
    if (leaving >= 0) this.pivot(leaving, this.lineOf(leaving), place, way * direction[leaving]);
    else if (least < Infinity) this.move(place, (way > 0 ? dense.upper : dense.lower)[entering]);
    return least < Infinity;
  }

  private lineOf(v: number): Float64Array {
    const { count, basic, lines, nonbasic, spareLine: line } = this;
    if (v < count) return lines[basic.indexOf(v)];
    const { columns } = this.dense;
    for (let c = 0; c < count; c++)
      line[c] = nonbasic[c] < count ? columns[nonbasic[c]][v - count] : 0;
    basic.forEach((j, r) => addMultiple(line, columns[j][v - count], lines[r]));
    return line;
  }

  /** How the basic variables change as a nonbasic one rises by 1. */
  private directionOf(place: number): Float64Array {
    const { direction, basic, lines, count } = this;
    const { columns } = this.dense;
    const v = this.nonbasic[place];
    direction.fill(0);
    if (v < count) direction.set(columns[v], count);
    for (let r = 0; r < basic.length; r++)
      addMultiple(direction, (direction[basic[r]] = lines[r][place]), columns[basic[r]], count);
    return direction;
  }

  private move(place: number, to: number): void {
    const { values, places, basic, count } = this;
    const direction = this.directionOf(place);
    const step = to - values[this.nonbasic[place]];
    for (const j of basic) values[j] += step * direction[j];
    for (let v = count; v < values.length; v++) if (places[v] < 0) values[v] += step * direction[v];
    values[this.nonbasic[place]] = to;
  }

  /** Swaps a basic variable, which goes to its bound on the given side, with a nonbasic one. */
  private pivot(leaving: number, line: Float64Array, place: number, side: number): void {
    const { values, basic, lines, places, count, dense } = this;
    const [entering, inverse] = [this.nonbasic[place], 1 / line[place]];
    const bound = (side > 0 ? dense.upper : dense.lower)[leaving];
    this.move(place, values[entering] + (bound - values[leaving]) * inverse);
    values[leaving] = bound;
    this.nonbasic[place] = leaving;
    places[leaving] = place;
    places[entering] = -1;
    for (let c = 0; c < count; c++) line[c] *= -inverse;
    line[place] = inverse;
    for (const other of [...lines, this.costLine]) {
      const factor = other[place];
      if (other === line) continue;
      other[place] = 0;
      addMultiple(other, factor, line);
    }
    if (leaving < count) {
      const r = basic.indexOf(leaving);
      if (entering < count) basic[r] = entering;
      else [basic, lines].forEach((list) => list.splice(r, 1));
    } else if (entering < count) {
      basic.push(entering);
      lines.push(line);
      this.spareLine = new Float64Array(count);
    }
  }

  /** The rows' activities in the program's own numbers, after the rows' places in `into`. */
  private measureRows(into: Float64Array): void {
    const { count, values } = this;
    into.fill(0, count);
    for (let j = 0; j < count; j++) addMultiple(into, values[j], this.dense.columns[j], count);
  }

  /** Corrects the corner for what its binding rows are missed by, and checks it. */
  private checkedOptimum(cost: Float64Array): LpResult | null {
    const { values, places, basic, lines, count, direction: measured } = this;
    const { lower, upper, program } = this.dense;
    this.measureRows(measured);
    for (let v = count; v < values.length; v++) {
      for (let r = 0; r < basic.length && places[v] >= 0; r++)
        values[basic[r]] += lines[r][places[v]] * (values[v] - measured[v]);
    }
    this.measureRows(measured);
    for (let v = 0; v < values.length; v++) {
      const value = v < count ? values[v] : measured[v];
      if (!(value >= lower[v] - LP_TOLERANCE && value <= upper[v] + LP_TOLERANCE)) return null;
      if (places[v] < 0) values[v] = value;
    }
    const x = values.slice(0, count);
    const isProven = provesLowest(program, cost, x, this.multipliersOf(this.costLine, -1));
    return isProven ? { status: "optimal", x } : null;
  }

  /** The multiples of the rows that make up `sign` times a line: that of variable v, if given. */
  private multipliersOf(line: Float64Array, sign: number, v = -1): Float64Array {
    const { places, multipliers, count } = this;
    for (let i = 0; i < multipliers.length; i++) {
      const entry = places[count + i] < 0 ? -Number(count + i === v) : line[places[count + i]];
      multipliers[i] = Math.abs(entry) > NO_COST ? sign * entry : 0;
    }
    return multipliers;
  }
}
