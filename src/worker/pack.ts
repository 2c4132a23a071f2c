import type { Grid } from "../grid/cells";
import { Failure } from "../grid/failure";
import type { Job } from "../analyses/job";
import { checkRangeSize } from "../grid/size-limits";
import { type PackedJob, Tag, TAG_BITS, TAG_MASK } from "./packed-job";

/** So much of a range tells how full the rest will be. */
const SAMPLE_SHARE = 0.05;
const FNV_PRIME = 0x01000193;
const asNumber = new Float64Array(1);
const asWords = new Int32Array(asNumber.buffer);

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, FNV_PRIME);
  // Round numbers differ only in their high bits, which a product alone never carries down.
  return product ^ (product >>> 15);
}

/** Where the run of cells equal to `row[start]` ends. */
function endOfRun(row: readonly unknown[], start: number): number {
  const cell = row[start];
  const length = row.length;
  let end = start + 1;
  // Comparing with a constant is several times quicker than with a value of unknown type.
  if (cell === null) while (end < length && row[end] === null) end++;
  else if (cell === 0) while (end < length && row[end] === 0) end++;
  else if (cell === "") while (end < length && row[end] === "") end++;
  return end;
}

function notACell(value: unknown): Failure {
  const found = value instanceof Date ? "date" : Array.isArray(value) ? "list" : typeof value;
  return new Failure(
    "input",
    `A cell holds a value of type ${found}, which a spreadsheet cell cannot hold.`,
    'Use numbers, text, booleans, null for an empty cell, or an error such as { code: "#N/A" }.',
  );
}

class Packer {
  private readonly runs: number[] = [];
  private values = new Float64Array(256);
  private valueCount = 0;
  private text = "";
  private cellCount = 0;
  /** Numbers that are arguments of their own must not join a run. */
  private isInRow = false;
  /** Blind to null, "" and 0, since a formula and the pane may get the same empty cell as any. */
  hash = 0;

  private addRun(tag: Tag, count: number): void {
    this.runs.push((count << TAG_BITS) | tag);
    this.cellCount += count;
  }

  /** Makes room for `more` values. A large range gets at once what it needs at its rate so far. */
  private reserve(more: number, shareDone: number): void {
    const { values, valueCount } = this;
    if (valueCount + more <= values.length) return;
    const expected = shareDone > SAMPLE_SHARE ? Math.ceil(valueCount / shareDone) : 0;
    this.values = new Float64Array(Math.max(2 * valueCount, expected) + 2 * more);
    this.values.set(values);
  }

  private addText(tag: Tag, text: string, count: number): void {
    this.addRun(tag, count);
    this.values[this.valueCount++] = text.length;
    this.text += text;
    for (let i = 0; i < text.length; i++) this.addToHash(text.charCodeAt(i));
  }

  private addNumber(value: number): void {
    const { runs } = this;
    if (!this.isInRow || (runs[runs.length - 1] & TAG_MASK) !== Tag.Numbers)
      this.addRun(Tag.Numbers, 0);
    runs[runs.length - 1] += 1 << TAG_BITS;
    this.cellCount++;
    this.values[this.valueCount++] = asNumber[0] = value;
    this.addToHash(asWords[0]);
    this.addToHash(asWords[1]);
  }

  private addToHash(word: number): void {
    this.hash = mix(mix(this.hash, this.cellCount), word);
  }

  addArgument(argument: unknown): void {
    this.isInRow = Array.isArray(argument);
    if (Array.isArray(argument)) return this.addRange(argument);
    this.reserve(1, 0);
    this.addCells(argument, 1);
    // A caution of 0 is not an omitted one.
    if (argument === 0) this.addToHash(0);
  }

  private addCells(cell: unknown, count: number): void {
    if (cell === 0) this.addRun(Tag.Zero, count);
    else if (typeof cell === "number") this.addNumber(cell);
    else if (cell === null || cell === undefined) this.addRun(Tag.Empty, count);
    else if (typeof cell === "string") this.addText(Tag.Text, cell, count);
    else if (typeof cell === "boolean") this.addRun(cell ? Tag.True : Tag.False, count);
    else this.addObject(cell, count);
  }

  /** An error, or one of Excel's data types: a formatted number, or an entity such as a stock. */
  private addObject(cell: object, count: number): void {
    const { code, text, basicType, basicValue } = cell as Record<string, unknown>;
    if (typeof code === "string") this.addText(Tag.Error, code, count);
    else if (basicType === undefined || typeof basicValue === "object") throw notACell(cell);
    else if (typeof text === "string") this.addCells(text, count);
    else if (basicType === "Error") this.addText(Tag.Error, String(basicValue), count);
    else this.addCells(basicValue, count);
  }

  private addRange(grid: Grid): void {
    checkRangeSize(grid);
    this.addRun(Tag.Range, grid.length);
    for (const [index, row] of grid.entries()) {
      this.reserve(row.length, index / grid.length);
      this.addRun(Tag.Row, row.length);
      for (let start = 0; start < row.length;) {
        const end = endOfRun(row, start);
        this.addCells(row[start], end - start);
        start = end;
      }
    }
  }

  contents(): Pick<PackedJob, "runs" | "values" | "text"> {
    const { values, valueCount } = this;
    const isNearlyFull = valueCount > 0.9 * values.length;
    return {
      runs: new Uint32Array(this.runs),
      values: isNearlyFull ? values.subarray(0, valueCount) : values.slice(0, valueCount),
      text: this.text,
    };
  }
}

/** Takes a snapshot of the job. Throws a `Failure` at once where a range is past the size limit. */
export function pack({ name, args, address }: Job): PackedJob {
  const packer = new Packer();
  let modelHash = 0;
  args.forEach((argument, index) => {
    packer.addArgument(argument);
    if (index === 0) modelHash = packer.hash;
  });
  const argumentsHash = packer.hash;
  return { name, address: address ?? null, modelHash, argumentsHash, ...packer.contents() };
}
