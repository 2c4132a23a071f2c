import type { FileBook } from "./file-book";
import { checkFileSize, damaged, emptyFile, otherFormat, passwordProtected } from "./refusals";
import { readTextFile } from "./text/read-text";
import { readWorkbook } from "./xlsx/read/workbook";

const ZIP = /^PK[^ -~]{2}/;
const COMPOUND_FILE = "\xd0\xcf\x11\xe0";
/** The name, in UTF-16, of the stream that holds an encrypted workbook. */
const ENCRYPTED_STREAM = [..."EncryptedPackage"].flatMap((letter) => [letter.charCodeAt(0), 0]);
const OTHER_FORMATS: readonly [start: RegExp, format: string][] = [
  [/^%PDF/, "a PDF"],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF[^]{4}WEBP|[^]{4}ftyp(hei[cx]|avif))/, "a picture"],
  [/^\{\\rtf/, "a text document"],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i, "a web page or XML"],
];

function contains(bytes: Uint8Array, pattern: readonly number[]): boolean {
  for (let at = bytes.indexOf(pattern[0]); at >= 0; at = bytes.indexOf(pattern[0], at + 1)) {
    if (pattern.every((byte, i) => bytes[at + i] === byte)) return true;
  }
  return false;
}

/** Reads .xlsx, .csv or .tsv, told apart by content. Throws a `Failure` that names the cause. */
export function readFile(bytes: Uint8Array, fileName: string): FileBook {
  checkFileSize(bytes.length);
  if (bytes.length === 0) throw emptyFile();
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  if (start.startsWith(COMPOUND_FILE)) {
    if (contains(bytes, ENCRYPTED_STREAM)) throw passwordProtected();
    throw otherFormat("an old .xls workbook or a password-protected one");
  }
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(start));
  if (other) throw otherFormat(other[1]);
  const isZip = ZIP.test(start);
  if (!isZip && /\.xl[st][xm]$/i.test(fileName))
    throw damaged("its content is not that of an .xlsx file");
  const book = isZip ? readWorkbook(bytes) : readTextFile(bytes);
  if (book.sheets.every(({ values }) => values.length === 0)) throw emptyFile();
  return book;
}
