import { FUNCTIONS } from "../analyses/catalogue";

const COMMAND_LINES = Object.entries(FUNCTIONS).flatMap(([name, { help }]) =>
  help ? `  ${`ivlfp ${name} FILE`.padEnd(26)}${help}` : [],
);

export const USAGE = `IVLFP finds the best plan for a ratio whose coefficients are each a low and a high.

Usage
${COMMAND_LINES.join("\n")}
  ivlfp serve               Serve the playground and the add-in, to this computer only
  ivlfp site --url URL --out DIR   Write the site and its manifest.xml, for any static host

Options of the commands with a FILE, which may be - for standard input
  --range Sheet1!A1:G6   The model's address, or a name, table or sheet (default: find it)
  --goal max|min         Overrides the table's goal; it may spell one, as in "max Revenue - Cost"
  --caution 0.8          The weight on the worst case, from 0 to 1 (default: 0.5); not for frontier
  --per B9               For a Solver model: divide its objective by this cell
  --input B2=0.6..0.95   For a Solver model: an uncertain cell, or B2:B6=10%; may be repeated
  --spread 10%           For a Solver model: how far each figure of the objective may be off
  --json                 Print the result's cells, or the failure, as JSON
  --out result.xlsx      Also write a new workbook with the model, its formula and the Report

Options of serve
  --port 3000            The port (default: 3000, or a free one if that is taken)
  --cert FILE --key FILE Serve over HTTPS with this certificate, both files in PEM format

Options of site
  --url URL              The https:// address that the site will have; a sub-path is fine
  --out DIR              The folder to write to; files of your own there are never replaced

  -h, --help             Print this text
  -v, --version          Print the version

Warnings go to standard error. So does a failure, with exit status 1.`;
