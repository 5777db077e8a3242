import fc from "fast-check";
import { toCsv } from "../../src/cli/output";

test("no text becomes a formula where a spreadsheet splits at semicolons or tabs", () =>
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...';\t\n\r "=+@x') }), (text) =>
      toCsv([[1, text, 2]])
        .split(/[;\t\r\n]/)
        .every((cell) => !/^[ "]*[=+@]/.test(cell)),
    ),
  ));

test("other text is as it was", () => expect(toCsv([["a; b-c", -1, "-2.5"]])).toBe("a; b-c,-1,-2.5"));
