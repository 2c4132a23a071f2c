const { fromStoredFormula, toStoredFormula } = require("../../src/formula/stored-form");

test.each([
  ['=IVLFP.SOLVE(A1:G6,"IFS(J1#)")', '_xldudf_IVLFP_SOLVE(A1:G6,"IFS(J1#)")'],
  ["=SUM('My plan'!$J$1#)", "SUM(_xlfn.ANCHORARRAY('My plan'!$J$1))"],
  ["=SORT(UNIQUE(A:A))", "_xlfn._xlws.SORT(_xlfn.UNIQUE(A:A))"],
  ["=@Price*@INDEX(A:B,,2)", "_xlfn.SINGLE(Price)*_xlfn.SINGLE(INDEX(A:B,,2))"],
  ["=@J1#", "_xlfn.SINGLE(_xlfn.ANCHORARRAY(J1))"],
  ["=LET(x,x+1,y,x,x*y)+y", "_xlfn.LET(_xlpm.x,x+1,_xlpm.y,_xlpm.x,_xlpm.x*_xlpm.y)+y"],
  ["=MAP(A1:A3,LAMBDA(a,a*Rate))", "_xlfn.MAP(A1:A3,_xlfn.LAMBDA(_xlpm.a,_xlpm.a*Rate))"],
  ["=BYROW(A1:C3, SUM)+Sum", "_xlfn.BYROW(A1:C3, _xleta.SUM)+Sum"],
  ["=MAP(Sum,Max,STDEV.S)", "_xlfn.MAP(Sum,Max,_xleta.STDEV.S)"],
  [
    "=GROUPBY(A:A,B:B,HSTACK(SUM,MAX))",
    "_xlfn.GROUPBY(A:A,B:B,_xlfn.HSTACK(_xleta.SUM,_xleta.MAX))",
  ],
  ["=LAMBDA(f,BYCOL(A:B,f))", "_xlfn.LAMBDA(_xlpm.f,_xlfn.BYCOL(A:B,_xlpm.f))"],
])("%s is stored as %s", (typed, stored) => {
  expect(toStoredFormula(typed)).toBe(stored);
  expect(toStoredFormula(stored)).toBe(stored);
  expect(fromStoredFormula(stored)).toBe(typed);
});

test.each([
  ["=T[@Cost]*T[Cost]", "T[[#This Row],[Cost]]*T[Cost]"],
  ['=SUM(T[@[Unit cost]:[Tax]])&"T[@Cost]"', 'SUM(T[[#This Row],[Unit cost]:[Tax]])&"T[@Cost]"'],
  ["=SUM(T[@])", "SUM(T[#This Row])"],
])("%s is stored with its row spelled out", (typed, stored) => {
  expect(toStoredFormula(typed)).toBe(stored);
});

test("a LAMBDA that is passed by its defined name is no function of Excel's", () => {
  const stored = toStoredFormula("=BYROW(A:B,Twice)", (name) => name === "Twice");
  expect(stored).toBe("_xlfn.BYROW(A:B,Twice)");
});
