// l as a polynomial in each month of age. Payments that are whole months apart all fall at the same place in their
// months, so the polynomials' terms are worked out once for all of them.
import type { Times } from "../interest/times";
import { dot } from "../numeric/arrays";
import { chebyshev } from "../numeric/chebyshev";
import type { Curve } from "../table/curve";
import type { Status } from "./status";

/** Each month is fitted to the sixth degree and kept to the fourth. The two terms that are dropped bound the error. */
const { nodes: NODES, toCoefficients: TO_COEFFICIENTS } = chebyshev(6);
const TERMS = 5;
const TOLERANCE = 2e-11;

/** Below this share of the first l, the error is measured against that share. So no sample may start there. */
const FEW = 1e-4;

/** Sets `into`, from `first` to `end`, to `scale` times the series at x that start at `c[j]`, `c[j + step]`, …. */
function evaluate(
  c: readonly number[],
  j: number,
  step: number,
  x: number,
  scale: number,
  into: number[],
  first: number,
  end: number,
): void {
  // The unary sign and the ors settle each type once, outside the loop.
  const t0 = +scale;
  const t1 = scale * x;
  const t2 = 2 * x * t1 - scale;
  const t3 = 2 * x * t2 - t1;
  const t4 = 2 * x * t3 - t2;
  for (let k = first | 0, at = j | 0, stop = end | 0, by = step | 0; k < stop; k++, at += by)
    into[k] = t0 * c[at] + t1 * c[at + 1] + (t2 * c[at + 2] + t3 * c[at + 3] + t4 * c[at + 4]);
}

export class Months {
  private readonly firstAge: number;
  private readonly count: number;
  /** The months at whose end more than a few are left. */
  private readonly populous: number = 0;
  private readonly lastUnfit: number = -1;
  /** NaN in a month that no polynomial fits, as in infancy or where l has a corner. Plain, as `scratch` is. */
  private readonly coefficients: number[] = [];

  static countFor({ firstAge, limit }: Curve): number {
    return Math.ceil(12 * (limit - Math.floor(firstAge)));
  }

  constructor(private readonly curve: Curve) {
    this.firstAge = Math.floor(curve.firstAge);
    this.count = Months.countFor(curve);
    const few = FEW * curve.l(curve.firstAge);
    for (let month = 0; month < this.count; month++) {
      const values = NODES.map((node) => this.l(this.firstAge + (month + node) / 12));
      const c = TO_COEFFICIENTS.map((row) => dot(row, values));
      const fits = Math.abs(c[5]) + Math.abs(c[6]) <= TOLERANCE * Math.max(c[0], few);
      if (!fits) this.lastUnfit = month;
      if (values[0] > few) this.populous++;
      for (let j = 0; j < TERMS; j++) this.coefficients.push(fits ? c[j] : NaN);
    }
  }

  private l(age: number): number {
    return this.curve.l(Math.max(age, this.curve.firstAge));
  }

  /** For a life now at `age`, sets each `into[k]` to `scale` times l at the kth time, or declines. */
  sample(age: number, { origin, frequency, first, end }: Times, into: number[], scale: number): boolean {
    const stride = 12 / frequency;
    const place = Math.max(0, 12 * (age + origin - this.firstAge) + first * stride);
    const month = Math.floor(place);
    if (stride % 1 || !(month < this.populous)) return false;

    const last = Math.min(end, first + Math.ceil((this.count - month) / stride));
    evaluate(this.coefficients, month * TERMS, stride * TERMS, 2 * (place - month) - 1, scale, into, first, last);
    if (month <= this.lastUnfit)
      for (let k = first; k < last; k++)
        if (Number.isNaN(into[k])) into[k] = scale * this.l(age + origin + k / frequency);
    if (last < end) into.fill(0, last, end);
    return true;
  }
}

const fitted = new WeakMap<Curve, Months>();

/** Fitted once, and kept for as long as the curve is. */
export function monthsOf(curve: Curve): Months {
  let months = fitted.get(curve);
  if (!months) fitted.set(curve, (months = new Months(curve)));
  return months;
}

/** Samples a life now at `age`: from any months that are `earned` by so many periods, and else from the curve itself. */
export function samplerOn(
  curve: Curve,
  age: number,
  earned?: (periods: number) => Months | undefined,
): Status["sample"] {
  return (times, into, scale) => {
    const { origin, frequency, first, end } = times;
    if (age + origin + (end - 1) / frequency > curve.known) return false;
    const unit = scale / curve.l(age);
    if (!earned?.(end - first)?.sample(age, times, into, unit))
      for (let k = first; k < end; k++) into[k] = unit * curve.l(age + Math.max(0, origin + k / frequency));
    return true;
  };
}
