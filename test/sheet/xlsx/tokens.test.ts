import { isWellFormed, shifted } from "../../../src/sheet/xlsx/tokens";

test.each([
  ["A1+$A1+A$1+$A$1", "B3+$A3+B$1+$A$1"],
  ["SUM(Q1!Z9:AA10,C:$D,4:$5)", "SUM(Q1!AA11:AB12,D:$D,6:$5)"],
  ["LOG10(1E5)&\"A1\"&'B2'!A1&AM_92&Pri2012x", "LOG10(1E5)&\"A1\"&'B2'!B3&AM_92&Pri2012x"],
  ["XFD1", "#REF!"],
])("%s, copied two down and one across, is %s", (formula, expected) =>
  expect(shifted(formula, { row: 2, column: 1 })).toBe(expected),
);

test("a formula's brackets and operators are checked", () => {
  const sound = [
    "-A1%*+2",
    "F(,1,)",
    '{1,-2;"a",TRUE}',
    "A1:INDEX(B:B,2)",
    "SUM((A1,B1))",
    "S!#REF!<>C1#",
    "LAMBDA(x,x)(1)",
    "A:A 1:1",
  ];
  const faulty = [
    "1+",
    "SUM(1",
    "1)",
    "2 3",
    "1*/2",
    '"a',
    "SUM(1;2)",
    "{A1+1}",
    "3(4)",
    "T[x]",
    `"${"a".repeat(256)}"`,
    "",
  ];
  expect([sound.filter((one) => !isWellFormed(one)), faulty.filter(isWellFormed)]).toEqual([[], []]);
});
