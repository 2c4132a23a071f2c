const { Refusal } = require("../../src/table/findings");
const { readTable } = require("../../src/table/read/read-table");

/** The table as read, or null if it is refused, with the refusal or the warnings as `messages`. */
function outcomeOf({ table, goal }) {
  try {
    const read = readTable(table, { goal, address: "Plan!A1:Z99" });
    return { read, messages: read.layout.warnings };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { read: null, messages: [error.finding] };
  }
}

function afterFix({ table, goal }, fix) {
  const rows = table.map((row) => [...row]);
  for (const { row, column, value } of fix.edits) rows[row][column] = value;
  return { table: rows, goal: fix.goal ?? goal };
}

module.exports = { afterFix, outcomeOf };
