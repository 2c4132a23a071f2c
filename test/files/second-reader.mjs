// Reads workbooks with @borgar/xlsx-convert, which Jest cannot load. Both ways, the data is JSON.
import { json } from "node:stream/consumers";
import { convertBinary } from "@borgar/xlsx-convert";

const read = (file) => convertBinary(Buffer.from(file, "base64"), "a.xlsx", { cellFormulas: true });
process.stdout.write(JSON.stringify(await Promise.all((await json(process.stdin)).map(read))));
