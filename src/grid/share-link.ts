import { Gunzip, gzipSync, strToU8 } from "fflate";
import { addToChecksum } from "./checksum";
import type { Cell, Grid } from "./cells";
import { Failure } from "./failure";

/** A model's range and SOLVE's other two arguments, which are null where omitted. */
export interface SharedModel {
  readonly grid: Grid;
  readonly goal: Cell;
  readonly caution: Cell;
}

const KEY = "model";
const VERSION = 1;

// Links that were made under these limits must keep opening, so they may only rise.
const MAX_CHARACTERS = 64_000;
const MAX_UNPACKED_BYTES = 8_000_000;
const MAX_CELLS = 1_000_000;

/** Gzip packs about 1,000 to 1 at most, so one step never unpacks to much more than 1 MB. */
const STEP_BYTES = 1_024;

const SEND_THE_FILE = "Share the workbook as a file instead.";

/** The playground's URL with the model in its fragment, which browsers send to no server. */
export function encodeShareLink(playgroundUrl: string, model: SharedModel): string {
  const tooLarge = new Failure("too-large", "This model is too large for a link.", SEND_THE_FILE);
  if (countCells(model.grid) > MAX_CELLS) throw tooLarge;
  const json = strToU8(
    JSON.stringify({
      grid: model.grid.map((row) => row.map(storedCell)),
      goal: storedCell(model.goal),
      caution: storedCell(model.caution),
    }),
  );
  if (json.length > MAX_UNPACKED_BYTES) throw tooLarge;
  const packed = toBase64Url(gzipSync(json, { level: 9, mtime: 0 }));
  if (packed.length > MAX_CHARACTERS) throw tooLarge;
  return `${playgroundUrl.split("#")[0]}#${KEY}=${VERSION}.${packed}`;
}

/** The model in a URL or its fragment; null if there is none. A bad link rejects with a `Failure`. */
export async function decodeShareLink(link: string): Promise<SharedModel | null> {
  const fragment = link.slice(link.indexOf("#") + 1);
  const value = new URLSearchParams(fragment).get(KEY);
  if (value === null) return null;

  // Mail programs wrap long links, and sentences leave their punctuation at the end.
  const parts = /^(\d+)\.(.*)$/.exec(value.replace(/\s/g, ""));
  if (!parts) throw damaged();
  if (Number(parts[1]) > VERSION) {
    throw new Failure(
      "input",
      "This link was made by a newer version of IVLFP.",
      "Open it in an up-to-date playground, or ask for the workbook as a file.",
    );
  }
  if (parts[2].length > MAX_CHARACTERS + 10) throw oversized();
  const packed = /^([\w-]+)[.,;:!?)\]>"']*$/.exec(parts[2]);
  if (!packed || Number(parts[1]) !== VERSION) throw damaged();

  let stored: unknown;
  try {
    stored = JSON.parse(unpack(fromBase64Url(packed[1])));
  } catch (error) {
    throw error instanceof Failure ? error : damaged();
  }
  if (!isSharedModel(stored)) throw damaged();
  if (countCells(stored.grid) > MAX_CELLS) throw oversized();
  return { grid: stored.grid, goal: stored.goal, caution: stored.caution };
}

function damaged(): Failure {
  return new Failure(
    "input",
    "This link is damaged: part of it was cut off or changed on the way.",
    "Copy the whole link into the address bar, or ask for it again.",
  );
}

function oversized(): Failure {
  return new Failure(
    "too-large",
    "This link holds more than a link may: it is too large to open.",
    "Ask for the workbook as a file instead.",
  );
}

function countCells(grid: Grid): number {
  return grid.length * grid.reduce((widest, row) => Math.max(widest, row.length), 0);
}

function storedCell(cell: Cell): Cell {
  if (cell === undefined || cell === null || cell === "") return null;
  // JSON would turn these into null, which reads as 0.
  if (typeof cell === "number" && !Number.isFinite(cell)) return { code: "#NUM!" };
  return typeof cell === "object" ? { code: cell.code } : cell;
}

function isCell(value: unknown): value is Cell {
  if (value === null || typeof value === "string" || typeof value === "boolean") return true;
  if (typeof value === "number") return Number.isFinite(value);
  return typeof value === "object" && "code" in value && typeof value.code === "string";
}

function isSharedModel(value: unknown): value is SharedModel {
  if (typeof value !== "object" || value === null) return false;
  const { grid, goal, caution } = value as Record<string, unknown>;
  return (
    Array.isArray(grid) &&
    grid.every((row) => Array.isArray(row) && row.every(isCell)) &&
    grid.some((row) => row.length > 0) &&
    isCell(goal) &&
    isCell(caution)
  );
}

/** DecompressionStream would do this, but Safari has it only from 16.4. */
function unpack(bytes: Uint8Array): string {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let [text, size, checksum] = ["", 0, 0];
  const gunzip = new Gunzip((piece) => {
    size += piece.length;
    if (size > MAX_UNPACKED_BYTES) throw oversized();
    checksum = addToChecksum(checksum, piece);
    text += decoder.decode(piece, { stream: true });
  });
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    gunzip.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
  }
  // Gzip ends with the checksum and the size of what it holds.
  const trailer = new DataView(bytes.slice(-8).buffer);
  if (trailer.getUint32(0, true) !== checksum || trailer.getUint32(4, true) !== size)
    throw damaged();
  return text + decoder.decode();
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
