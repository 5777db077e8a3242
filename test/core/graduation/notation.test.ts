import fc from "fast-check";
import { column, LIFE, range, total } from "../../support/life";

test("any text gives weights or a refusal", () => {
  const piece = fc.constantFrom(..."[]{}()^/*+-. x", "[3]", "[5]", "[201]", "0", "2", "19", "99999999999", "^20");
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 25 }), (pieces) => {
      const result = LIFE.GRADUATE_WEIGHTS(pieces.join(""));
      if (Array.isArray(result)) expect(column(result, "weight").every(Number.isFinite)).toBe(true);
      else expect(result).toBeRefused(/formula/);
    }),
    { numRuns: 1500 },
  );
});

test("a product of summations is the same as summing again and again", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 7 }), { minLength: 1, maxLength: 4 }), (lengths) => {
      const summed = lengths.reduce(
        (values, p) => range(values.length + p - 1, (k) => total(values.slice(Math.max(0, k - p + 1), k + 1))),
        [1],
      );
      expect(column(LIFE.GRADUATE_WEIGHTS(lengths.map((p) => `[${p}]`).join("")), "weight")).toEqual(summed);
    }),
  );
});

test.each([
  ["[5]^3{10[1]-3[3]", /closing \} at the end/],
  ["[5]x", /character 4.*\[5\]▸x/],
  ["[0]", /whole number from 1.*\[▸0\]/],
  ["{[2]+[3]}", /odd and an even/],
  ["[3]/0", /division by 0/],
  ["[200]^20", /more than 201 terms/],
  ["spencer", /spencer15/],
  ["henderson12", /odd length/],
])("%s is refused at the place", (formula, message) => expect(LIFE.GRADUATE_WEIGHTS(formula)).toBeRefused(message));

test("weights that cannot graduate are refused", () => {
  expect(LIFE.GRADUATE(range(9), "[5]")).toBeRefused(/add up to 5/);
  expect(LIFE.GRADUATE(range(9), "[2]/2")).toBeRefused(/between the rows/);
});
