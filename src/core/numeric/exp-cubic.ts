import { tabulate } from "./arrays";
import { valueAt } from "./polynomial";
import type { Cubic } from "./spline";

const MAX_TERMS = 118;
const RECIPROCALS = new Float64Array(tabulate(MAX_TERMS + 5, (n) => 1 / n));
/** The series last expanded, and a 0 after it. */
const terms = new Float64Array(MAX_TERMS + 1);

/** Writes the Taylor series of exp(c₁s + c₂s² + c₃s³) to `terms`, and gives its length. It is NaN if too long. */
function expand(c: Cubic): number {
  // f = exp(p) satisfies f′ = p′f, so each term adds to the next three. `first` to `third` are what those have so far.
  let first = c[1];
  let second = 2 * c[2];
  let third = 3 * c[3];
  let n = 1;
  terms[0] = 1;
  for (; Math.abs(first) + Math.abs(second) + Math.abs(third) > 1e-17 * n && n < MAX_TERMS; n++) {
    const term = (terms[n] = first * RECIPROCALS[n]);
    first = second + c[1] * term;
    second = third + 2 * c[2] * term;
    third = 3 * c[3] * term;
  }
  if (n === MAX_TERMS) terms[0] = NaN;
  terms[n] = 0;
  return n;
}

/** The integrals of 1, u, u² and u³ times the cubic's exponential, where u = r(1 + s) runs from 0 to 2r. */
export function moments(c: Cubic, r: number): [number, number, number, number] {
  const count = expand(c);
  // The same in s, where odd powers cancel.
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  for (let n = 0; n < count; n += 2) {
    s0 += terms[n] * RECIPROCALS[n + 1];
    s1 += terms[n + 1] * RECIPROCALS[n + 3];
    s2 += terms[n] * RECIPROCALS[n + 3];
    s3 += terms[n + 1] * RECIPROCALS[n + 5];
  }
  const size = 2 * r * Math.exp(c[0]);
  return [
    size * s0,
    size * r * (s0 + s1),
    size * r * r * (s0 + 2 * s1 + s2),
    size * r * r * r * (s0 + 3 * s1 + 3 * s2 + s3),
  ];
}

/** A cubic's exponential, with s running from −1 at `from` to 1 at `to`, which may be the lower; and its integral. */
export class ExpCubic {
  private readonly centre: number;
  private readonly radius: number;
  /** The integral as a power series in s. */
  private readonly series: number[];

  /** The integral is `before` at the lower end. */
  constructor(
    from: number,
    to: number,
    private readonly c: Cubic,
    before: number,
  ) {
    this.centre = (from + to) / 2;
    this.radius = (to - from) / 2;
    const size = this.radius * Math.exp(c[0]);
    const count = expand(c);
    this.series = [before];
    for (let n = 1; n <= count; n++) this.series.push(size * terms[n - 1] * RECIPROCALS[n]);
    this.series[0] += before - this.integralTo(Math.min(from, to));
  }

  at(x: number): number {
    const { c } = this;
    const s = (x - this.centre) / this.radius;
    return Math.exp(c[0] + s * (c[1] + s * (c[2] + s * c[3])));
  }

  integralTo(x: number): number {
    return valueAt(this.series, (x - this.centre) / this.radius);
  }
}
