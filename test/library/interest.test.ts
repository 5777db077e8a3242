import { discount, segments } from "../../src";
import { tablesIn } from "../read/reading";
import { LIFE } from "../support/life";

const near = (values) => values.map((value) => expect.closeTo(value, 14));

test("a segment's rate runs from now, and changes on the fifth and twentieth anniversaries", () => {
  const times = [0, 4.99, 5, 19.5, 20, 60];
  const wanted = near([1.04, 1.04, 1.05, 1.05, 1.06, 1.06].map((growth, k) => growth ** -times[k]));
  expect(LIFE.DISCOUNT(LIFE.SEGMENTS(0.04, 0.05, 0.06), times).flat()).toEqual(wanted);
  expect([...discount(segments(0.04, 0.05, 0.06), times)]).toEqual(wanted);
});

test.each([
  [0, 0.05, 0.06],
  [0.04, 0, 0.06],
  [0.04, 0.05, 0],
  [0, 0, 0],
])("segments of %d, %d and %d read back from cells", (...rates) =>
  expect(LIFE.DISCOUNT(LIFE.SEGMENTS(...rates), [1, 10, 30]).flat()).toEqual(
    near([1, 10, 30].map((t, k) => (1 + rates[k]) ** -t)),
  ),
);

test("a curve from a file discounts straight in the logarithm, and on at its last forward rate", () => {
  const [curve] = tablesIn(["term,spot", [1, 0.02], [3, 0.04]]);
  const [one, three] = [1 / 1.02, 1.04 ** -3];
  expect([...discount(curve, [0.5, 2, 5])]).toEqual(near([Math.sqrt(one), Math.sqrt(one * three), three ** 2 / one]));
});

test("a range that is no curve is a rate for each cell", () =>
  expect(LIFE.DISCOUNT([[0.25, 1 / 3]], [1, 2])).toEqual([near([0.8, 0.75]), near([0.64, 0.5625])]));

test("a percentage without its sign, and a time past, are refused", () => {
  expect(LIFE.SEGMENTS(0.05, 6.09, 0.07).message).toMatch(/second is 6.09.*6.09%/);
  expect(LIFE.DISCOUNT(0.03, -1).message).toMatch(/t is -1/);
});

test("one column that is headed as factors or forward rates is not taken by EPV for spot rates", () => {
  const valueUnder = (header) =>
    LIFE.EPV(
      [
        [60, 0.1],
        [61, 0.2],
        [62, 1],
      ],
      60,
      [[header], [0.25], [0.25]],
      [0, 1],
    );
  expect(valueUnder("spot")).toBeNear(0.9 / 1.25, 1e-12);
  for (const header of ["discount factor", "forward"]) expect(valueUnder(header).message).toMatch(/column headed term/);
});
