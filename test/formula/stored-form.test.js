const { fromStoredFormula, toStoredFormula } = require("../../src/formula/stored-form");

test.each([
  ['=IVLFP.SOLVE(A1:G6,"IFS(J1#)")', '_xldudf_IVLFP_SOLVE(A1:G6,"IFS(J1#)")'],
  ["=SUM('My plan'!$J$1#)", "SUM(_xlfn.ANCHORARRAY('My plan'!$J$1))"],
  ["=SORT(UNIQUE(A:A))", "_xlfn._xlws.SORT(_xlfn.UNIQUE(A:A))"],
  ["=@Price*@INDEX(A:B,,2)", "_xlfn.SINGLE(Price)*_xlfn.SINGLE(INDEX(A:B,,2))"],
  ["=@J1#", "_xlfn.SINGLE(_xlfn.ANCHORARRAY(J1))"],
  ["=LET(x,x+1,y,x,x*y)+y", "_xlfn.LET(_xlpm.x,x+1,_xlpm.y,_xlpm.x,_xlpm.x*_xlpm.y)+y"],
  ["=MAP(A1:A3,LAMBDA(a,a*Rate))", "_xlfn.MAP(A1:A3,_xlfn.LAMBDA(_xlpm.a,_xlpm.a*Rate))"],
])("%s is stored as %s", (typed, stored) => {
  expect(toStoredFormula(typed)).toBe(stored);
  expect(toStoredFormula(stored)).toBe(stored);
  expect(fromStoredFormula(stored)).toBe(typed);
});
