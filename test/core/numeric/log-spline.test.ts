import fc from "fast-check";
import { logSplines } from "../../../src/core/numeric/log-spline";
import { integral, range, total } from "../../support/life";

const edgesOf = (widths) => range(widths.length + 1, (k) => total(widths.slice(0, k)));
const between = (least, most) => fc.integer({ min: 0, max: 1000 }).map((k) => least + ((most - least) * k) / 1000);

/** The spline with these second derivatives at its knots, and none beyond them, as a sum of truncated powers. */
function splineOf(knots, seconds, slope) {
  const past = (x, k, power) => Math.max(0, x - knots[k]) ** power;
  const gap = (x, k) =>
    (seconds[k] * past(x, k, 2) - seconds[k + 1] * past(x, k + 1, 2)) / 2 +
    ((seconds[k + 1] - seconds[k]) * (past(x, k, 3) - past(x, k + 1, 3))) / (6 * (knots[k + 1] - knots[k]));
  return (x) => -6 + slope * x + total(range(knots.length - 1, (k) => gap(x, k)));
}

test.each([
  ["gentle", 0.03, [0.01, 0.5, 1, 1, 2]],
  ["rough", 12, [1]],
])("a %s spline is found again from the areas under its exponential", (_name, bend, widths) => {
  const intervals = fc.array(fc.tuple(fc.constantFrom(...widths), between(0.8 * bend, bend)), {
    minLength: 2,
    maxLength: 8,
  });
  fc.assert(
    fc.property(intervals, between(-0.3, 0.3), (rows, slope) => {
      const edges = edgesOf(rows.map(([width]) => width));
      const knots = rows.map(([width], k) => edges[k] + width / 2);
      const inner = (k) => Math.max(1, Math.min(k, rows.length - 2));
      const seconds = knots.map((_, k) => (rows.length > 2 ? (-1) ** inner(k) * rows[inner(k)][1] : 0));
      const spline = splineOf(knots, seconds, slope - (seconds[0] * 3) / 2);
      const f = (x) => Math.exp(spline(x));
      // Simpson's rule, with Richardson's step.
      const area = (a, b) => (16 * integral(f, a, b, 200) - integral(f, a, b, 100)) / 15;
      const areas = knots.map((knot, k) => area(edges[k], knot) + area(knot, edges[k + 1]));
      logSplines(edges, areas).forEach((arc, k) => {
        const [early, late] = [0.2, 0.9].map((share) => edges[k] + share * rows[k][0]);
        expect([early, late].map((x) => Math.log(arc.at(x)))).toBeNear([early, late].map(spline), 1e-8);
        expect(arc.integralTo(early) / areas[k]).toBeNear(area(edges[k], early) / areas[k], 1e-9);
        expect(arc.endSlope).toBeNear((spline(edges[k + 1] + 1e-5) - spline(edges[k + 1] - 1e-5)) / 2e-5, 1e-6);
      });
    }),
    { numRuns: 25 },
  );
});

test("areas are given back to the last digits, however they jump and whatever their widths", () => {
  const intervals = fc.array(fc.tuple(fc.constantFrom(0.01, 1, 1, 5, 10), between(0, 1)), { minLength: 1 });
  fc.assert(
    fc.property(intervals, fc.constantFrom(0.01, 0.3, 2, 15, 60), (rows, roughness) => {
      const edges = edgesOf(rows.map(([width]) => width));
      const areas = rows.map(([width, height]) => width * Math.exp(roughness * height));
      expect(logSplines(edges, areas).map((arc, k) => arc.integralTo(edges[k + 1]) / areas[k])).toBeNear(
        areas.map(() => 1),
        1e-11,
      );
    }),
  );
});
