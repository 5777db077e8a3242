// The fast path for any age: a commutation column, N or M, as a continuous function.
import { flatForce } from "../interest/discount";
import { dot, tabulate } from "../numeric/arrays";
import { chebyshev } from "../numeric/chebyshev";
import { cutsBetween } from "../table/area";
import type { Curve } from "../table/curve";
import { plainValue } from "./flow";
import type { Flow, Status } from "./status";

const DEGREE = 8;
/** Each cell holds its Chebyshev coefficients, then a bound on its error. */
const SLOTS = DEGREE + 2;
const TOLERANCE = 5e-13;

const { nodes: NODES, toCoefficients: TO_COEFFICIENTS } = chebyshev(DEGREE);

/** Cells begin at every payment date and every knot, which are at the ends and middles of years. */
function cellsPerYear({ frequency }: Flow): number {
  const least = frequency % 2 ? 2 * frequency : frequency;
  return least * Math.ceil(12 / least);
}

/** l itself from an age on, undivided, and continued past an open end. */
const survivorsFrom = (curve: Curve, age: number): Status => ({
  horizon: curve.limit - age,
  alive: (t) => curve.l(age + t),
  density: () => NaN,
  cuts: (from, to) => cutsBetween(curve, age + from, age + to).map((cut) => cut - age),
});

/**
 * T(y), the value at age y of a flow for life to all l(y) lives, as a polynomial in each of many narrow cells. Where
 * the polynomial is not good to the last digits, as in infancy, or a difference of two would cancel, it declines.
 */
export class Tails {
  private readonly perYear: number;
  private readonly cells: number;
  private readonly slots: Float64Array;

  static cellsFor(curve: Curve, flow: Flow): number {
    return Math.ceil((curve.limit - curve.firstAge) * cellsPerYear(flow));
  }

  constructor(
    private readonly curve: Curve,
    flow: Flow,
    private readonly delta: number,
  ) {
    this.perYear = cellsPerYear(flow);
    this.cells = Tails.cellsFor(curve, flow);
    this.slots = new Float64Array((this.cells + 1) * SLOTS);
    const stride = flow.timing === "continuous" ? 1 : this.perYear / flow.frequency;
    const period = stride / this.perYear;
    const discount = flatForce(delta);
    const v = discount.at(period);
    // The values at the nodes of the next `stride` cells: T(y) = one period's value + v·T(y + period).
    const later = tabulate(stride, () => NODES.map(() => 0));
    for (let cell = this.cells - 1; cell >= 0; cell--) {
      const values = later[cell % stride];
      NODES.forEach((node, k) => {
        const status = survivorsFrom(curve, curve.firstAge + (cell + node) / this.perYear);
        values[k] = plainValue(status, flow, discount, 0, period) + v * values[k];
      });
      const c = TO_COEFFICIENTS.map((row) => dot(row, values));
      this.slots.set([...c, Math.abs(c[DEGREE]) + Math.abs(c[DEGREE - 1]) + 4e-16 * Math.abs(c[0])], cell * SLOTS);
    }
  }

  /** T at `age`, or NaN if its error may pass `allowed`. */
  private at(age: number, allowed: number): number {
    const place = (age - this.curve.firstAge) * this.perYear;
    if (place >= this.cells) return 0;
    const cell = place | 0;
    const { slots } = this;
    const base = cell * SLOTS;
    if (!(slots[base + DEGREE + 1] <= allowed)) return NaN;
    const x = 2 * (place - cell) - 1;
    let next = 0;
    let afterNext = 0;
    for (let j = DEGREE; j > 0; j--) {
      const term = slots[base + j] + 2 * x * next - afterNext;
      afterNext = next;
      next = term;
    }
    return slots[base] + x * next - afterNext;
  }

  /** For a life now at `age`, of whom there are `l`, the flow's value between two times; or NaN. */
  value(age: number, l: number, from: number, to: number): number {
    if (age + to > this.curve.known) return NaN;
    const early = from ? Math.exp(-this.delta * from) / l : 1 / l;
    const late = Math.exp(-this.delta * to) / l;
    return Math.max(0, early * this.at(age + from, TOLERANCE / early) - late * this.at(age + to, TOLERANCE / late));
  }
}
