import { bookWith, fieldOf } from "../../support/preview-books";
import { tryOut } from "../../support/preview-engine";

const names = Object.entries({
  Base: "'Data'!$A$1",
  Both: "'Data'!$A$1:$A$2",
  Gross: "Data!$A$1+Data!$A$2",
  Debt: "-Gross",
  Whole: "Data!$A:$A",
}).map(([name, formula]) => ({ name, formula }));

const RESULTS = {
  "-Base": -2,
  "10-Base-Gross": 3,
  "2^-Base": 0.25,
  "SUM(-Both)": -5,
  "2*Gross": 10,
  "Debt*Debt": 25,
  "SUM(Whole)": 5,
  "LET(x,4,1-x)": -3,
  '"-Base"': "-Base",
  "SUMPRODUCT(A1*{1,4,1})": 12,
  "SUM(2^-{1,2})": 0.75,
  "SUM(60-{0;5})": 115,
  "SUM(-{1,2})": -3,
  "SUM(--(A1={2,3}))": 1,
  "ISTEXT(D1)": true,
  "ISNA(D2)": true,
};

test("a name or an array means what it does in Excel, after a minus sign and among other operators", async () => {
  const formulas = Object.keys(RESULTS).map((formula, k) => [`B${k + 1}`, { formula }]);
  const cells = { A1: 2, A2: 3, D1: "#N/A", D2: { value: { error: "#N/A" } }, ...Object.fromEntries(formulas) };
  const { calculated } = await tryOut(bookWith(cells, { names }), []);
  expect(Object.values(fieldOf("result", calculated.sheets[0])).flat(2)).toEqual(Object.values(RESULTS));
});

test("a spill that is blocked is saved as its one error, and what blocks it stays", async () => {
  const { calculated } = await tryOut(
    bookWith({ A1: { formula: "SEQUENCE(3)" }, A3: 9, B1: { formula: "SEQUENCE(2)" } }),
    [],
  );
  expect([fieldOf("result", calculated.sheets[0]), fieldOf("value", calculated.sheets[0])]).toEqual([
    { A1: [[{ error: "#SPILL!" }]], B1: [[1], [2]] },
    { A3: 9 },
  ]);
});
