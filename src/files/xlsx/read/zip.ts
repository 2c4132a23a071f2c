// fflate's own unzip neither checks checksums nor stops at the size that an entry declares.
import { Inflate } from "fflate";
import { addToChecksum } from "../../../grid/checksum";
import { Failure } from "../../../grid/failure";
import { damaged, MAX_UNPACKED_BYTES, passwordProtected, unpacksTooLarge } from "../../refusals";

interface Entry {
  readonly isEncrypted: boolean;
  readonly isStored: boolean;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

const END_RECORD = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
const LONGEST_END_RECORD = 22 + 0xffff;
/** Deflate packs about 1,000 to 1 at most, so one step never unpacks to more than 17 MB. */
const STEP_BYTES = 16_384;
/** Sheets pack about 10 to 1. A large part that packs far tighter holds padding, not cells. */
const TIGHTEST_PACKING = 200;
const LARGE_PART_BYTES = 20_000_000;

export class Zip {
  private readonly entries = new Map<string, Entry>();
  private readonly data: DataView;
  private unpacked = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.data = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = this.findDirectory();
    while (this.integer(at, 4) === DIRECTORY_ENTRY) at = this.readEntry(at);
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  /** Hands over a part piece by piece, so that it is never in memory whole. */
  unpack(path: string, take: (piece: Uint8Array) => void): void {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damaged(`its part ${path} is missing`);
    this.admit(entry);
    const { offset, packedSize, isStored } = entry;
    const start = offset + 30 + this.integer(offset + 26, 2) + this.integer(offset + 28, 2);
    const packed = this.bytes.subarray(start, start + packedSize);
    let [size, checksum] = [0, 0];
    const receive = (piece: Uint8Array): void => {
      size += piece.length;
      if (size > entry.size) throw damaged(`its part ${path} is larger than it claims`);
      checksum = addToChecksum(checksum, piece);
      take(piece);
    };
    const inflate = new Inflate(receive);
    try {
      for (let at = 0; at < packed.length; at += STEP_BYTES) {
        const piece = packed.subarray(at, at + STEP_BYTES);
        if (isStored) receive(piece);
        else inflate.push(piece, at + STEP_BYTES >= packed.length);
      }
    } catch (error) {
      throw error instanceof Failure ? error : damaged(`its part ${path} cannot be read`);
    }
    if (size !== entry.size || checksum !== entry.checksum) {
      throw damaged(`its part ${path} fails its checksum`);
    }
  }

  private admit({ isEncrypted, size, packedSize }: Entry): void {
    if (isEncrypted) throw passwordProtected();
    this.unpacked += size;
    const isPadded = size > LARGE_PART_BYTES && size > TIGHTEST_PACKING * packedSize;
    if (isPadded || this.unpacked > MAX_UNPACKED_BYTES) throw unpacksTooLarge(this.unpacked);
  }

  private integer(at: number, width: 2 | 4 | 8): number {
    if (at < 0 || at + width > this.bytes.length) throw damaged("it is cut short");
    if (width === 8) return Number(this.data.getBigUint64(at, true));
    return width === 4 ? this.data.getUint32(at, true) : this.data.getUint16(at, true);
  }

  private findDirectory(): number {
    let end = this.bytes.length - 22;
    for (; this.integer(end, 4) !== END_RECORD; end--) {
      if (end < this.bytes.length - LONGEST_END_RECORD) throw damaged("it is cut short");
    }
    const isZip64 = end >= 20 && this.integer(end - 20, 4) === ZIP64_LOCATOR;
    return isZip64 ? this.integer(this.integer(end - 12, 8) + 48, 8) : this.integer(end + 16, 4);
  }

  /** Gives the place of the next entry. */
  private readEntry(at: number): number {
    const extras = at + 46 + this.integer(at + 28, 2);
    const comment = extras + this.integer(at + 30, 2);
    let zip64 = extras;
    while (zip64 < comment && this.integer(zip64, 2) !== 1) zip64 += 4 + this.integer(zip64 + 2, 2);
    let wide = 0;
    const [size, packedSize, offset] = [24, 20, 42]
      .map((field) => this.integer(at + field, 4))
      .map((value) => (value === IN_ZIP64_FIELD ? this.integer(zip64 + 4 + 8 * wide++, 8) : value));
    const path = new TextDecoder().decode(this.bytes.subarray(at + 46, extras));
    this.entries.set(path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase(), {
      isEncrypted: (this.integer(at + 8, 2) & 1) === 1,
      isStored: this.integer(at + 10, 2) === 0,
      checksum: this.integer(at + 16, 4),
      size,
      packedSize,
      offset,
    });
    return comment + this.integer(at + 32, 2);
  }
}
