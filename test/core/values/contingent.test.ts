import fc from "fast-check";
import { _, integral, LIFE, makeham, range, total } from "../../support/life";
import { METHODS } from "../edge-tables";

const thousandths = (least, most) => fc.integer({ min: 1000 * least, max: 1000 * most }).map((k) => k / 1000);
const terms = fc.record({
  status: fc.constantFrom("x-first", "x-second"),
  frequency: fc.constantFrom(1, 12, Infinity),
  i: fc.constantFrom(0.04, 0, -0.03, 0.9),
});

const assurance = (tableX, x, tableY, y, { status, frequency, i }, term, method) =>
  frequency < Infinity
    ? LIFE.JOINT_ASSURANCE(tableX, x, tableY, y, i, status, term, "end", frequency, method)
    : LIFE.JOINT_ASSURANCE(tableX, x, tableY, y, i, status, term, "continuous", _, method);

const GAUSS = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
];

/** Gauss's three points, on `parts` of each stretch between the ends of months and the given corners. */
function byIntegral(densityAt, aliveAt, { status, frequency, i }, term, corners, parts) {
  const edges = [...range(12 * term + 1, (k) => k / 12), ...corners.filter((t) => t > 0 && t < term)];
  edges.sort((a, b) => a - b);
  const nodes = edges.slice(1).flatMap((b, k) => {
    const [a, h] = [edges[k], (b - edges[k]) / parts];
    return range(h < 1e-9 ? 0 : parts, (j) => GAUSS.map(([t, weight]) => [a + h * (j + t), h * weight])).flat();
  });
  const times = nodes.map(([t]) => t);
  const [density, alive] = [densityAt(times), aliveAt(times)];
  return total(
    nodes.map(([t, weight], k) => {
      const paid = frequency < Infinity ? Math.ceil(t * frequency) / frequency : t;
      return (weight * density[k] * (status === "x-first" ? alive[k] : 1 - alive[k])) / (1 + i) ** paid;
    }),
  );
}

test("for life, on a continued table, a contingent assurance is the integral of Makeham's law", () => {
  fc.assert(
    fc.property(thousandths(25, 95), thousandths(25, 95), terms, (x, y, how) => {
      const density = (times) => times.map((t) => makeham.p(x, t) * makeham.mu(x + t));
      const alive = (times) => times.map((t) => makeham.p(y, t));
      expect(assurance("SULT", x, "SULT", y, how)).toBeNear(byIntegral(density, alive, how, 105, [], 1), 1e-8);
    }),
    { numRuns: 20 },
  );
});

test.each(METHODS)("on rough tables, under %s, it is the integral of SURVIVAL and MU", (method) => {
  const rate = fc.oneof({ arbitrary: thousandths(-4, -1).map(Math.exp), weight: 6 }, fc.constant(0));
  const tables = fc
    .array(rate, { minLength: 6, maxLength: 6 })
    .map((rates) => range(8, (k) => [60 + k, k < 7 ? rates.slice(0, k).reduce((l, q) => l * (1 - q), 1000) : 0]));
  fc.assert(
    fc.property(tables, tables, thousandths(60, 62), thousandths(60, 62), terms, (tableX, tableY, x, y, how) => {
      const density = (times) => {
        const mu = LIFE.MU(
          tableX,
          times.map((t) => x + t),
          method,
        );
        return LIFE.SURVIVAL(tableX, x, times, method).map(([p], k) => p * mu[k][0]);
      };
      const alive = (times) => LIFE.SURVIVAL(tableY, y, times, method).flat();
      const corners = [x, y].flatMap((age) => range(14, (k) => 60 + k / 2 - age));
      expect(assurance(tableX, x, tableY, y, how, 4, method)).toBeNear(
        byIntegral(density, alive, how, 4, corners, 8),
        1e-11,
      );
    }),
    { numRuns: 8 },
  );
});

test.each(METHODS)("from birth to the end of closed tables, under %s, one of two dies first", (method) => {
  fc.assert(
    fc.property(fc.constantFrom(0, 0.001, 0.7), thousandths(10, 97), terms, (x, y, how) => {
      const first = { ...how, status: "x-first" };
      expect(
        assurance("US2023M", x, "HM", y, first, _, method) + assurance("HM", y, "US2023M", x, first, _, method),
      ).toBeNear(assurance("US2023M", x, "HM", y, { ...how, status: "joint" }, _, method), 1e-11);
    }),
    { numRuns: 10 },
  );
});

test("an open table is refused past its end, however few claims are left by then", () => {
  const open = range(61, (k) => [20 + k, 1000 - k]);
  const how = { status: "x-first", frequency: 1, i: 0.04 };
  expect(assurance(open, 70, "SULT", 60, how, 10)).toBeGreaterThan(0);
  expect(assurance(open, 70, "SULT", 60, how, 11)).toBeRefused(/stops at age 80/);
  expect(assurance("SULT", 125, open, 76, how)).toBeRefused(/stops at age 80/);
});

test("the last few lives are counted where negative interest makes them matter", () => {
  const slope = 0.03;
  const p = (t) => Math.exp((-0.3 * Math.expm1(slope * t)) / slope);
  const table = range(31, (k) => [80 + k, 1000 * p(k)]);
  const exact = total(range(70, (t) => p(t) * 5 ** t));
  const paid = LIFE.ANNUITY(table, 80, -0.8, 70);
  expect(paid / exact).toBeNear(1, 1e-9);
  const claims = integral((t) => 0.3 * Math.exp(slope * t) * p(t) * (1 - p(t)) * 5 ** t, 0, 70);
  expect(assurance(table, 80, table, 80, { status: "x-second", frequency: Infinity, i: -0.8 }, 70) / claims).toBeNear(
    1,
    1e-9,
  );
});
