import fc from "fast-check";
import { _, integral, LIFE, makeham, range, total } from "../../support/life";
import { CURVE, onSpots } from "../../support/plain-book";

const SEGMENTS = [
  ["term", "segment"],
  [0, 0.02],
  [5, 0.04],
  [20, 0.055],
];
const segmentRate = (t) => (t < 5 - 1e-9 ? 0.02 : t < 20 - 1e-9 ? 0.04 : 0.055);
const onSegments = (t) => (1 + segmentRate(t)) ** -t;

/** In parts, between which v is smooth. */
const area = (f, cuts) => total(cuts.slice(1).map((end, k) => integral(f, cuts[k], end - 2e-9, 400)));
const CUTS = [0, 1, 3, 5, 10, 20, 30, 35];

describe.each([
  ["spot rates", CURVE, onSpots()],
  ["segment rates", SEGMENTS, onSegments],
])("on %s and Makeham's law", (_name, curve, v) => {
  const [x, y] = [(t) => makeham.p(52.3, t), (t) => makeham.p(47.9, t)];
  const dies = (t) => x(t) * makeham.mu(52.3 + t);
  const couple = ["SULT", 52.3, "SULT", 47.9, curve];

  test.each([
    [
      "a deferred annuity keeps the clock of the curve",
      () => LIFE.ANNUITY("SULT", 52.3, curve, 30, "arrears", 12, 2.5, 0.02),
      () => total(range(360, (k) => (1.02 ** Math.floor(k / 12) * x(2.5 + (k + 1) / 12) * v(2.5 + (k + 1) / 12)) / 12)),
    ],
    [
      "a continuous annuity",
      () => LIFE.ANNUITY("SULT", 52.3, curve, 35, "continuous"),
      () => area((t) => x(t) * v(t), CUTS),
    ],
    [
      "an assurance at death",
      () => LIFE.ASSURANCE("SULT", 52.3, curve, 35, "continuous"),
      () => area((t) => dies(t) * v(t), CUTS),
    ],
    [
      "an endowment",
      () => LIFE.ENDOWMENT("SULT", 52.3, curve, 20),
      () => total(range(20, (k) => (x(k) - x(k + 1)) * v(k + 1))) + x(20) * v(20),
    ],
    [
      "a premium",
      () => LIFE.PREMIUM("SULT", 52.3, curve, "pure", 25),
      () => (x(25) * v(25)) / total(range(25, (k) => x(k) * v(k))),
    ],
    [
      "a joint annuity",
      () => LIFE.JOINT_ANNUITY(...couple, "joint", 35, "due", 4),
      () => total(range(140, (k) => (x(k / 4) * y(k / 4) * v(k / 4)) / 4)),
    ],
    [
      "a contingent assurance",
      () => LIFE.JOINT_ASSURANCE(...couple, "x-first", 35, "continuous"),
      () => area((t) => dies(t) * y(t) * v(t), CUTS),
    ],
    [
      "amounts by year",
      () =>
        LIFE.EPV(
          "SULT",
          52.3,
          curve,
          range(35, (k) => k + 1),
          "survival",
          "arrears",
        ),
      () => total(range(35, (k) => (k + 1) * x(k + 1) * v(k + 1))),
    ],
  ])("%s", (_what, value, expected) => expect(value()).toBeNear(expected(), 2e-6));
});

test("under Woolhouse's formula both ends of a year take the segment rate at its start", () => {
  const years = range(30, (k) => {
    const [start, end] = [k, k + 1].map((t) => makeham.p(60, t) * (1 + segmentRate(k)) ** -t);
    return (13 * start + 11 * end) / 24;
  });
  expect(LIFE.ANNUITY("SULT", 60, SEGMENTS, 30, "due", 12, _, _, "woolhouse2")).toBeNear(total(years), 1e-11);
});

test("a level curve of any kind is the flat rate", () =>
  fc.assert(
    fc.property(
      fc.constantFrom("spot", "forward", "discount", "segment"),
      fc.constantFrom(-0.02, 0, 0.045),
      fc.constantFrom("due", "arrears", "continuous"),
      fc.constantFrom("smooth", "udd", "woolhouse2", "woolhouse3"),
      (kind, i, timing, method) => {
        const terms = [kind === "segment" ? 0 : 0.25, 2.6, 7, 30];
        const curve = [["term", kind], ...terms.map((t) => [t, kind === "discount" ? (1 + i) ** -t : i])];
        const [onCurve, flat] = [curve, i].map((rate) =>
          LIFE.ANNUITY("US2023M", 61.7, rate, _, timing, 12, 1.3, _, method),
        );
        expect(onCurve).toBeNear(flat, 1e-12 * flat);
      },
    ),
  ));

test("two columns of rates that are not headed as a curve still give a value for each", () =>
  expect(
    LIFE.PURE_ENDOWMENT(
      "SULT",
      40,
      [
        [0.01, 0.02],
        [0.03, 0.04],
      ],
      10,
    ),
  ).toEqual(
    [
      [0.01, 0.02],
      [0.03, 0.04],
    ].map((row) => row.map((i) => expect.closeTo(makeham.p(40, 10) / (1 + i) ** 10, 12))),
  ));

test.each([
  [
    [
      ["term", "spot"],
      [1, 3],
      [2, 3.5],
    ],
    /too high to be fractions/,
  ],
  [
    [
      ["term", "spot"],
      [2, 0.03],
      [1, 0.035],
    ],
    /Term 1 follows term 2/,
  ],
  [
    [
      ["term", "discount"],
      [1, 0.97],
      [2, -0.9],
    ],
    /factor at term 2 is -0.9/,
  ],
  [
    [
      ["term", "segment"],
      [5, 0.03],
      [20, 0.035],
    ],
    /first segment starts at term 5/,
  ],
  [
    [
      ["term", "forward"],
      [0, 0.03],
      [1, 0.035],
    ],
    /forward rate at term 0/,
  ],
])("a curve that cannot be meant is refused: %#", (curve, message) =>
  expect(LIFE.ANNUITY("SULT", 65, curve).message).toMatch(message),
);

test("RESERVE points to BOOK for a curve", () =>
  expect(LIFE.RESERVE("SULT", 40, CURVE, "whole", 5).message).toMatch(/curve.*LIFE\.BOOK/));
