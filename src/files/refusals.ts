import { Failure } from "../grid/failure";
import { MAX_CELLS_IN } from "../grid/size-limits";

const MEGABYTE = 1_000_000;
const MAX_FILE_BYTES = 100 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 300 * MEGABYTE;
/** Room for the largest model, and as much again beside it. */
export const MAX_FILE_CELLS = 2 * MAX_CELLS_IN;

const COPY_IT_OUT = "Copy the model into a file of its own.";

function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE).toLocaleString("en-US")} MB`;
}

/** Can be called before the file is loaded. */
export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  const problem = `The file is too large: ${megabytes(bytes)}, where the limit is ${megabytes(MAX_FILE_BYTES)}.`;
  throw new Failure("too-large", problem, COPY_IT_OUT);
}

export function checkCellCount(cells: number): void {
  if (cells <= MAX_FILE_CELLS) return;
  const problem = `The file is too large: it spans more than ${MAX_FILE_CELLS.toLocaleString("en-US")} cells.`;
  throw new Failure("too-large", problem, COPY_IT_OUT);
}

export function unpacksTooLarge(bytes: number): Failure {
  const problem = `The workbook is too large: it would unpack to ${megabytes(bytes)}.`;
  return new Failure("too-large", problem, COPY_IT_OUT);
}

export function emptyFile(): Failure {
  return new Failure("input", "The file is empty.", "Choose a file that holds the model's table.");
}

export function damaged(detail: string): Failure {
  return new Failure(
    "input",
    `The workbook is damaged: ${detail}.`,
    "Get a fresh copy, or let Excel repair it and save it again.",
  );
}

export function passwordProtected(): Failure {
  return new Failure(
    "input",
    "The workbook is password-protected.",
    "Open it in Excel and save a copy without the password.",
  );
}

export function otherFormat(format: string): Failure {
  return new Failure(
    "input",
    `The file is ${format}, which cannot be read.`,
    "Save the table as .xlsx or .csv.",
  );
}
