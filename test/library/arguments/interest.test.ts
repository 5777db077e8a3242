import { INTEREST } from "../../../src/library/arguments/interest";

test.each(["Year", "Discount rate", "term", "yield"])("the header %p among rates says how to head a curve", (header) =>
  expect(() => INTEREST.check("i", header)).toThrow(`i is "${header}". Give a number; or, for a curve, head`),
);
