const { tableToSave } = require("../../src/playground/save/tables");
const { lossWarning, suggestedName } = require("../../src/playground/save/wording");

test.each([
  [[], "IVLFP playground.xlsx"],
  [["plan.v2.xlsx"], "plan.v2 (IVLFP).xlsx"],
  [["plan (IVLFP).xlsx"], "plan (IVLFP 2).xlsx"],
  [["plan (IVLFP 7).xlsx"], "plan (IVLFP 8).xlsx"],
  [["plan.xlsx", "PLAN (ivlfp).XLSX"], "plan (IVLFP 2).xlsx"],
])("after opening %j, the name is %s", (opened, name) => {
  expect(suggestedName(opened)).toBe(name);
});

test("a file's losses are told once, however many sheets it had, and none are none", () => {
  const origin = { fileName: "a.xlsm", dropped: ["macros", "pictures"] };
  expect(lossWarning([origin, origin], []).match(/macros and pictures/g)).toHaveLength(1);
  expect(lossWarning([{ ...origin, dropped: [] }], [])).toBeNull();
});

describe("a table", () => {
  const area = { row: 0, column: 0, rows: 3, columns: 2 };
  const kept = { name: "Mix", area, headerRows: 1, totalsRows: 0, columns: ["Item", "Low"] };
  const sheet = { name: "Plan", values: [["Item", "Price"]], formulas: [], merges: [] };

  test("takes its columns from its header, and a name that is free", () => {
    const table = tableToSave(kept, sheet, ["MIX"]);
    expect(table).toMatchObject({ name: "Mix_2", sheet: "Plan", columns: ["Item", "Price"] });
  });

  test.each([
    ["two headers alike", { values: [["Item", "item"]] }],
    ["a header that is no text", { values: [["Item", 2026]] }],
    ["a formula in its header", { formulas: [{ row: 0, column: 1, spill: null }] }],
    ["a spill in it", { formulas: [{ row: 2, column: 0, spill: { ...area, row: 2 } }] }],
    ["merged cells", { merges: [{ ...area, row: 2 }] }],
  ])("with %s is not saved as one", (_, change) => {
    expect(tableToSave(kept, { ...sheet, ...change }, [])).toBeNull();
  });
});
