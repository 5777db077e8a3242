import fc from "fast-check";
import { curveIn } from "../../src/read/curve";
import { flip } from "../support/life";

const [TERMS, RATES] = [
  [0.5, 1, 5, 10],
  [0.031, 0.032, -0.001, 0.0405],
];
const SPOT = { kind: "spot", terms: TERMS, values: RATES };
const under = (header, terms: unknown[] = TERMS, rates: unknown[] = RATES) => [header, ...flip([terms, rates])];

test.each([
  ["term", "spot", "spot"],
  ["year", "zero_spot", "spot"],
  ["Maturity (years)", "Zero-coupon yield", "spot"],
  ["t", "SpotRate", "spot"],
  ["Term", "Spot discount rate", "spot"],
  ["Tenor", "1-year forward rate", "forward"],
  ["Time to maturity", "FWD", "forward"],
])("%s and %s head a curve of %s rates", (term, rate, kind) =>
  expect(curveIn(under([term, rate]))).toEqual({ ...SPOT, kind }),
);

test.each(["discount", "Discount factor", "v(t)", "Zero-coupon discount factor"])("%s heads factors", (header) =>
  expect(curveIn(under(["term", header], [0, 1, 2], [1, 0.97, 1.01]))).toEqual({
    kind: "discount",
    terms: [0, 1, 2],
    values: [1, 0.97, 1.01],
  }),
);

test.each([
  ["as text", under(["term", "spot"], ["0.5", "1", "5", "10"], ["3.1%", "3.2 %", "−0.1%", "4.05%"])],
  ["with decimal commas", under(["term", "spot"], ["0,5", "1", "5", "10"], ["3,1%", "3,2%", "-0,1%", "4,05%"])],
  ["in per cent", under(["term", "spot (%)"], TERMS, [3.1, 3.2, -0.1, 4.05])],
  ["in per cent by its title", [["Rates in per cent", ""], ...under(["term", "spot"], TERMS, [3.1, 3.2, -0.1, 4.05])]],
  ["over a line of units", under(["term", "spot"], ["", ...TERMS], ["%", 3.1, 3.2, -0.1, 4.05])],
  ["in basis points", under(["term", "spot, bps"], TERMS, [310, 320, -10, 405])],
  ["shown as per cent, and so already fractions", under(["term", "spot (%)"])],
  ["by tenor", under(["term", "spot"], ["6M", "12 Mo", "5Y", "10 years"])],
  ["in months", under(["term_mths", "spot"], [6, 12, 60, 120])],
  ["across", flip(under(["term", "spot"]))],
  ["with its terms second", under(["term", "spot"]).map((row) => row.toReversed())],
  ["named by its title", [["Gilt spot curve", ""], ...under(["term", "rate"])]],
  ["with an empty rate at term 0", under(["year", "spot"], [0, ...TERMS], ["", ...RATES])],
  ["with any rate at term 0", under(["year", "spot"], [0, ...TERMS], [7, ...RATES])],
])("a curve %s is the same curve", (_, cells) => expect(curveIn(cells)).toEqual(SPOT));

test("titles, notes and empty rows and columns change nothing, however a blank is sent", () =>
  fc.assert(
    fc.property(
      fc.constantFrom(0, "", null),
      fc.array(fc.nat(6), { maxLength: 5 }),
      fc.nat(2),
      (blank, gaps, wider) => {
        const rows = [["At 31 December", blank], ...under(["term", "spot"]), ["Source: our own", blank]];
        for (const row of gaps) rows.splice(row, 0, [blank, blank]);
        expect(curveIn(rows.map((row) => [...row, ...Array(wider).fill(blank)]))).toEqual(SPOT);
      },
    ),
  ));

test("two zeros are a first segment at no interest, unless another starts at term 0", () => {
  const segments = (terms, rates) => curveIn(under(["term", "segment"], terms, rates)).values;
  expect(segments([0, 5], [0, 0.02])).toEqual([0, 0.02]);
  expect(segments([0, 0, 5, 0], [0, 0.01, 0.02, 0])).toEqual([0.01, 0.02]);
});

test("a rate of 0 stands where the curve is near it, and as a last forward rate", () => {
  expect(curveIn(under(["term", "spot"], [1, 2, 3], [-0.002, 0, 0.003])).values[1]).toBe(0);
  expect(curveIn(under(["term", "forward"], [1, 2], [0.04, 0])).values[1]).toBe(0);
});

test.each([
  ["spot (continuously compounded)", Math.exp(0.04) - 1],
  ["spot, semi-annual", 1.02 ** 2 - 1],
  ["spot (cc)", Math.exp(0.04) - 1],
  ["Spot (cont.)", Math.exp(0.04) - 1],
  ["Spot (s.a.)", 1.02 ** 2 - 1],
  ["Spot NACS", 1.02 ** 2 - 1],
  ["Spot NACQ", 1.01 ** 4 - 1],
  ["spot BEY", 1.02 ** 2 - 1],
])("%s becomes an effective rate", (header, rate) =>
  expect(curveIn(under(["term", header], [1], [0.04])).values[0]).toBeCloseTo(rate, 15),
);

test("a curve that may be in percentages under 1 is refused until its header says", () => {
  const valuesUnder = (header, rates) => curveIn(under(["term", header], [1, 5, 10], rates)).values;
  expect(() => valuesUnder("spot", [0.35, 0.5, 0.8])).toThrow(/put "%" in their header/);
  expect(() => valuesUnder("spot", [-0.75, -0.6, -0.3])).toThrow(/put "%" in their header/);
  expect(valuesUnder("spot %", [0.35, 0.5, 0.8])).toEqual([0.0035, 0.005, 0.008]);
  expect(valuesUnder("spot (fraction)", [0.35, 0.5, 0.8])).toEqual([0.35, 0.5, 0.8]);
});

test.each([
  ["one rate", [[0.03]]],
  ["a column of rates", [["spot"], [0.03], [0.04]]],
  ["two columns with no header", flip([TERMS, RATES])],
  ["two scenarios", under(["low", "high"], RATES)],
  ["rates of no stated kind", under(["term", "rate"])],
  ["two kinds without terms", under(["spot", "forward"], RATES)],
])("%s is no curve", (_, cells) => expect(curveIn(cells)).toBeUndefined());

test.each([
  ["par yields", under(["term", "par yield"]), /not spot rates/],
  ["instantaneous forwards", under(["term", "instantaneous forward"]), /Give the spot curve/],
  ["percentages that nothing announces", under(["term", "spot"], TERMS, [0.9, 3.2, 3.5, 4]), /put "%" in their header/],
  ["one percentage", under(["term", "spot"], TERMS, [0.03, 3.2, 0.035, 0.04]), /term 1 is 3.2.*3.2%/],
  ["units in doubt", under(["term", "spot %"], [1, 2], [0.1, 0.12]), /may be 0.0012 or 0.12/],
  ["rates headed as factors", under(["term", "discount"], [1, 2], [0.03, 0.04]), /head them "spot"/],
  ["calendar years", under(["year", "spot"], [2027, 2028], [0.03, 0.04]), /years from now/],
  ["falling terms", under(["term", "spot"], [2, 1], [0.03, 0.04]), /rising terms/],
  ["text among the rates", under(["term", "spot"], TERMS, [0.03, "tbc", 0.03, 0.03]), /"tbc" at term 1/],
  ["an empty rate", under(["term", "spot"], TERMS, [0.03, "", 0.03, 0.03]), /empty at term 1/],
  ["an empty rate sent as 0", under(["term", "spot"], TERMS, [0.03, 0, 0.03, 0.03]), /term 1 is 0 or empty/],
  ["an empty last rate", under(["term", "spot"], TERMS, [0.03, 0.03, 0.03, null]), /no figure at term 10/],
  ["an empty last rate sent as 0", under(["term", "spot"], TERMS, [0.03, 0.03, 0.03, 0]), /term 10 is 0 or empty/],
  ["an empty term", under(["term", "spot"], [1, "", 5, 10]), /Row 3 .* its term is empty/],
  ["an empty term sent as 0", under(["term", "spot"], [1, 0, 5, 10]), /Row 3 .* its term is empty/],
  ["a row that cannot be read", under(["term", "spot"], ["０.５", 1], ["０.０３", 0.04]), /Row 2 .* its term is/],
  ["no rates", under(["term", "spot"], [1, 2], ["", ""]), /no figures/],
  [
    "two curves",
    flip([
      ["term", ...TERMS],
      ["spot", ...RATES],
      ["forward", ...RATES],
    ]),
    /2 curves/,
  ],
])("a curve with %s is refused", (_, cells, cure) => expect(() => curveIn(cells)).toThrow(cure));
