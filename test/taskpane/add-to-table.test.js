const { parseAddress, formatAddress } = require("../../src/grid/address");
const { addToTable } = require("../../src/taskpane/add-to-table");
const { undo, writeUndoably } = require("../../src/taskpane/undoable");
const { grid, transpose } = require("../table/tables");
const { asWorkbook, MemoryBook } = require("./memory-book");
const { described, runner } = require("./solving");

const TABLES = {
  "the standard layout":
    "Maximize|Profit|Cost|Wood|Type|\nChairs|5|2|1|integer|\nTables|9|4|3|integer|\nFixed||9|||\nRelation|||<=||\nLimit|||30||\n|||||",
  "limits in one row, and no spare line":
    "Maximize Profit / Cost|Wood|Profit|Cost low|Cost high\nChairs|1|5|2|3\nTables|3|9|4|5\nFixed|||9|9\nLimit|<= 30|||",
  "no limits": "Maximize Profit|Profit|Max\nChairs|5|10\nTables|9|4",
};
const CASES = Object.entries(TABLES).flatMap(([name, text]) => [
  [name, grid(text)],
  [`${name}, across`, transpose(grid(text))],
]);

/** The table after the addition, within its range as the insertions have stretched it. */
async function added(table, addition) {
  const book = new MemoryBook({ "Plan!C3": table });
  const area = { ...parseAddress("Plan!C3"), rows: table.length, columns: table[0].length };
  const { blocks, inserts } = await addToTable(runner, { area, grid: table, goal: null }, addition);
  const grown = { ...area };
  for (const { kind, index } of inserts) {
    expect(index).toBeGreaterThan(area[kind]);
    expect(index).toBeLessThan(area[kind] + grown[`${kind}s`]++);
  }
  const written = await writeUndoably(asWorkbook(book), blocks, inserts);
  const after = book.typed(formatAddress(grown));
  await undo(asWorkbook(book), written);
  expect(book.typed(formatAddress(area))).toEqual(table);
  return after;
}

describe.each(CASES)("to %s", (_, table) => {
  const before = described(table).table.statement;

  test("a limit is added, and nothing else changes", async () => {
    const limit = { relation: ">=", value: 2 };
    const after = await added(table, { kind: "limit", label: "Hours", amounts: [1, 2], limit });
    const { limits, ...rest } = described(after).table.statement;
    expect({ ...rest, limits: limits.filter(({ name }) => name !== "Hours") }).toEqual(before);
    expect(limits.find(({ name }) => name === "Hours")).toMatchObject({
      relation: ">=",
      limit: { low: 2 },
      subject: { low: [1, 2] },
    });
  });

  test("an item is added, of the others' type", async () => {
    const after = await added(table, { kind: "item", label: "Stools", amounts: [-1] });
    const { variables } = described(after).table.statement;
    expect(variables.find(({ name }) => name === "Stools").type).toBe(before.variables[1].type);
  });

  test.each([
    ["Min if used", undefined],
    ["Requires", undefined],
    ["Tier from", undefined],
    ["Group: Kind", { relation: "<=", value: 1 }],
  ])("an empty column %s changes nothing", async (label, limit) => {
    const after = await added(table, { kind: "rule", label, limit });
    expect(described(after).solution).toEqual(described(table).solution);
  });

  test("an input is added", async () => {
    const after = await added(table, { kind: "input", label: "Input: Tax", amounts: ["1 to 2"] });
    expect(described(after).table.layout.warnings.map(({ id }) => id)).toContain("unused-input");
  });

  test("a plan is added", async () => {
    const after = await added(table, { kind: "plan", label: "Plan: Mine", amounts: [3, 4] });
    expect(described(after).table.statement).toEqual({
      ...before,
      plans: [{ name: "Mine", plan: [3, 4] }],
    });
  });
});
