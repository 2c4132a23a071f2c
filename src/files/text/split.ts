import Papa from "papaparse";
import { Failure } from "../../grid/failure";
import { checkCellCount, MAX_FILE_CELLS } from "../refusals";

export interface Fields {
  readonly rows: string[][];
  readonly delimiter: string;
}

const DELIMITERS = ["\t", ";", ",", "|"];
const DECLARATION = /^"?sep=(.)"?[\t;, ]*(?:\n|$)/i;
const SAMPLE_LENGTH = 200_000;
/** A cell may hold a decimal comma or two, but this is a row that was split at the wrong sign. */
const UNSPLIT = /[\t;|]|,[^,]*,[^,]*,/;

/** Papa's own guess takes the commas in `1,5;2,5` for the delimiter. */
function chooseDelimiter(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const scores = DELIMITERS.map((delimiter) => {
    const rows = Papa.parse<string[]>(sample, { delimiter, newline: "\n" }).data;
    const fields = rows.filter((row) => row.length > 1).flat();
    return fields.filter((field) => !UNSPLIT.test(field)).length;
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

function countOf(sign: string, text: string): number {
  let [count, at] = [0, text.indexOf(sign)];
  for (; at >= 0 && count <= MAX_FILE_CELLS; at = text.indexOf(sign, at + 1)) count++;
  return count;
}

/** A `sep=` line is no row, so addresses are those that Excel shows. */
export function splitFields(whole: string): Fields {
  const [declaration = "", declared] = DECLARATION.exec(whole) ?? [];
  const text = whole.slice(declaration.length);
  const delimiter = declared ?? chooseDelimiter(text);
  checkCellCount(countOf(delimiter, text) + countOf("\n", text));
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  const unclosed = errors.find(({ type }) => type === "Quotes");
  if (!unclosed) return { rows: data, delimiter };
  throw new Failure(
    "input",
    `A quoted cell in row ${(unclosed.row ?? 0) + 1} does not end with its closing quote.`,
    'Close the quote, and type a quote within a cell twice: "12"" board".',
  );
}
