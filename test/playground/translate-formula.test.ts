import { translateFormula } from "../../src/playground/open/translate-formula";

const SHEETS = { Plan: "Plan (2)", "Bob's data": "Bob's data", Data: "Data" };
const WORDS = { Model: "Model_2", Broken: null };
const translation = {
  sheet: (name) => SHEETS[name] ?? null,
  word: (word) => (word in WORDS ? WORDS[word] : word),
  tablePart: (reference) => (reference === "Mix[#All]" ? "Data!$A$1:$G$6" : null),
  hasFunction: (name) => ["IVLFP.SOLVE", "SUM", "LET", "SORT", "IF", "LOG10"].includes(name),
};

test.each([
  ["_xldudf_IVLFP_SOLVE(A1:G6)", "=IVLFP.SOLVE(A1:G6)"],
  ['=ivlfp.solve($A$1:$G$6,"max",0.8)', '=IVLFP.SOLVE($A$1:$G$6,"max",0.8)'],
  ["_xldudf_IVLFP_SOLVE(Plan!A1:G6)", "=IVLFP.SOLVE('Plan (2)'!A1:G6)"],
  ["'Bob''s data'!B2*1.5E+3+LOG10(Data!C3)", "='Bob''s data'!B2*1.5E+3+LOG10(Data!C3)"],
  ["IVLFP.SOLVE(Model)", "=IVLFP.SOLVE(Model_2)"],
  ["IVLFP.SOLVE(Mix[#All])", "=IVLFP.SOLVE(Data!$A$1:$G$6)"],
  ["SUM(_xlfn.ANCHORARRAY(Plan!$D$1))", "=SUM('Plan (2)'!$D$1#)"],
  ["_xlfn.LET(_xlpm.x,_xlfn._xlws.SORT(A:A),_xlpm.x)", "=LET(x,SORT(A:A),x)"],
  ["IF(A1,#REF!,#N/A)", "=IF(A1,#REF!,#N/A)"],
  ['"Plan!A1 ""Model"" ANCHORARRAY(B2) [x]"&A1', '="Plan!A1 ""Model"" ANCHORARRAY(B2) [x]"&A1'],
])("%s becomes %s", (stored, expected) => {
  expect(translateFormula(stored, translation)).toBe(expected);
});

test.each([
  ["an unknown function", "_xldudf_OTHER_PRICE(A1)"],
  ["another workbook", "[1]Plan!A1"],
  ["another workbook's quoted sheet", "'[1]My plan'!A1"],
  ["a run of sheets", "SUM(Plan:Data!A1)"],
  ["a name that cannot work", "Broken+1"],
  ["an unknown part of a table", "SUM(Mix[[#This Row],[Cost]])"],
])("a formula with %s cannot work here", (_, stored) => {
  expect(translateFormula(stored, translation)).toBeNull();
});
