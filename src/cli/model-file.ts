import { createReadStream, existsSync } from "node:fs";
import { stat, writeFile } from "node:fs/promises";
import { checkFileSize } from "../files/refusals";

type Causes = Readonly<Record<string, string>>;

const READ_CAUSES: Causes = {
  ENOENT: "does not exist. Check its name and folder",
  ENOTDIR: "does not exist. Check its name and folder",
  EISDIR: "is a folder. Give a .csv, .tsv or .xlsx file",
  EACCES: "may not be read by this user",
  EPERM: "may not be read by this user",
  EBUSY: "is locked by another program. Close it there",
};

const WRITE_CAUSES: Causes = {
  EEXIST: "exists already, and --out never replaces a file. Choose another name",
  ENOENT: "is in a folder that does not exist",
  ENOTDIR: "is in a folder that does not exist",
  EACCES: "may not be written by this user",
  EPERM: "may not be written by this user",
  EROFS: "is on a disk that cannot be written to",
  ENOSPC: "does not fit on the disk",
};

function worded(error: unknown, path: string, causes: Causes): unknown {
  const cause = causes[(error as NodeJS.ErrnoException).code ?? ""];
  return cause ? new Error(`"${path}" ${cause}.`) : error;
}

/** The bytes of a file, or of standard input for "-". Stops as soon as there are too many. */
export async function loadBytes(path: string): Promise<Uint8Array> {
  try {
    if (path !== "-") checkFileSize((await stat(path)).size);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      checkFileSize((size += chunk.length));
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw worded(error, path, READ_CAUSES);
  }
}

/** Refuses a bad name at once, and not after a long solve. */
export function checkNewWorkbook(path: string): void {
  if (!/\.xlsx$/i.test(path))
    throw new Error(`--out writes a workbook, so "${path}" must end in .xlsx.`);
  if (existsSync(path)) throw worded({ code: "EEXIST" }, path, WRITE_CAUSES);
}

export async function saveNewFile(path: string, bytes: Uint8Array): Promise<void> {
  try {
    await writeFile(path, bytes, { flag: "wx" });
  } catch (error) {
    throw worded(error, path, WRITE_CAUSES);
  }
}
