import { Failure } from "../../grid/failure";
import { otherFormat } from "../refusals";

const SAMPLE_BYTES = 4096;
const LONGEST_COUNT = 1_000_000;
/** No Western word has four accented letters in a row; Cyrillic or Chinese read as Western does. */
const FOREIGN_CODE_PAGE = /[^\s!-~–—…€]{4}/;
// eslint-disable-next-line no-control-regex -- these are what tells a binary file from text
const CONTROL_CHARACTER = /[\x00-\x08\x0e-\x19]/g;
/** Exports and pasted text leave a stray control character or two. Random bytes have 8% of them. */
const STRAY_CONTROLS = { count: 2, share: 0.02 };

/** By its byte-order mark, or else by the zero byte that each Latin letter and digit has. */
function utf16Of(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) <= sample.length / 4) return null;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function countOf(pattern: RegExp, text: string): number {
  return text.slice(0, LONGEST_COUNT).match(pattern)?.length ?? 0;
}

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  const text = new TextDecoder(utf16 ?? "utf-8").decode(bytes);
  if (utf16 || !text.includes("\ufffd")) return text;
  // One stray byte does not undo the rest of a file in UTF-8.
  const strays = countOf(/\ufffd/g, text);
  if (
    (bytes[0] === 0xef && bytes[1] === 0xbb) ||
    (strays > 0 && countOf(/[\x80-\ufffc]/g, text) > 2 * strays)
  )
    return text;
  // Unless it streams, Node 20 decodes this as Latin-1 and loses the euro sign and the dashes.
  const western = new TextDecoder("windows-1252").decode(bytes, { stream: true });
  if (isBinary(western) || !FOREIGN_CODE_PAGE.test(western)) return western;
  throw new Failure(
    "input",
    "The file is in a code page other than Windows-1252, so its names cannot be read.",
    'Save it as "CSV UTF-8" or as .xlsx.',
  );
}

function isBinary(text: string): boolean {
  const { count, share } = STRAY_CONTROLS;
  const counted = Math.min(text.length, LONGEST_COUNT);
  return countOf(CONTROL_CHARACTER, text) > Math.max(count, share * counted);
}

/** The file's text, with every line ending in \n. */
export function decodeText(bytes: Uint8Array): string {
  const text = decode(bytes);
  if (isBinary(text)) throw otherFormat("binary, or text in an unusual encoding");
  // MS-DOS programs end a file with Ctrl+Z.
  return (text.endsWith("\x1a") ? text.slice(0, -1) : text).replace(/\r{1,2}\n|\r/g, "\n");
}
