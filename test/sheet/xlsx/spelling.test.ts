import { BARE } from "../../../src/functions/registry";
import { BARE_FUNCTIONS, storedFormula, typedFormula } from "../../../src/sheet/xlsx/spelling";

test("every bare function is known to need the add-in's prefix", () => expect(BARE_FUNCTIONS).toEqual(BARE));

test.each([
  ["LIFE.MU_LAGRANGE(A1)+SIMPSON_REPL(B:B,1)", "_xldudf_LIFE_MU_LAGRANGE(A1)+_xldudf_SIMPSON_REPL(B:B,1)"],
  ["SORT(UNIQUE(A1:A9))", "_xlfn._xlws.SORT(_xlfn.UNIQUE(A1:A9))"],
  ["NORM.S.INV(LOG10(A1))", "_xlfn.NORM.S.INV(LOG10(A1))"],
  ["SUM('My sheet'!C1#,$D$2#)", "SUM(_xlfn.ANCHORARRAY('My sheet'!C1),_xlfn.ANCHORARRAY($D$2))"],
  ["@A1:A9+1", "_xlfn.SINGLE(A1:A9)+1"],
  ["LET(v,1/(1+i),n,5,v^n)+v", "_xlfn.LET(_xlpm.v,1/(1+i),_xlpm.n,5,_xlpm.v^_xlpm.n)+v"],
  ["MAP(Ages,LAMBDA(x,x+Shift))", "_xlfn.MAP(Ages,_xlfn.LAMBDA(_xlpm.x,_xlpm.x+Shift))"],
  ['IFNA(#N/A,"SORT(@#")', '_xlfn.IFNA(#N/A,"SORT(@#")'],
  ["_xldudf_OTHER_ADDIN(1)+_xlfn.FUTURE(2)", "_xldudf_OTHER_ADDIN(1)+_xlfn.FUTURE(2)"],
])("%s is stored as Excel stores it, and read back", (typed, stored) =>
  expect([storedFormula(typed), typedFormula(stored)]).toEqual([stored, typed]),
);
