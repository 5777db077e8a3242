// The fast path for whole ages and terms: (N at x − N at x+n) / D at x.
import { attempt } from "../errors";
import type { Discount } from "../interest/discount";
import type { Curve } from "../table/curve";
import { flowValue } from "./flow";
import { type Flow, lifeStatus } from "./status";

/** Beyond this ratio of N to D, as at very negative interest, a difference of two N loses too many digits. */
const MAX_CANCELLATION = 1000;

export class WholeAges {
  private readonly first: number;
  private readonly count: number;
  private readonly N: Float64Array;
  private readonly D: Float64Array;

  /** The rate must be flat. */
  constructor(curve: Curve, flow: Flow, discount: Discount) {
    const open = curve.known < Infinity;
    this.first = Math.ceil(curve.firstAge);
    this.count = Math.max(0, (open ? Math.floor(curve.known) : Math.ceil(curve.limit)) - this.first);
    this.N = new Float64Array(this.count + 2);
    this.D = new Float64Array(this.count);
    this.N[this.count + 1] = open ? NaN : 0;
    for (let k = this.count - 1; k >= 0; k--) {
      const age = this.first + k;
      const D = discount.at(k) * curve.l(age);
      const year = attempt(() => flowValue(lifeStatus(curve, age), flow, discount, 0, 0, 1));
      // A year is refused at birth, when nothing earlier depends on it, or at ages too old to matter.
      this.N[k] = this.N[k + 1] + (typeof year === "number" ? D * year : 0);
      this.D[k] = typeof year === "number" && D > 1e-290 && this.N[k] <= MAX_CANCELLATION * D ? D : NaN;
    }
  }

  /** NaN unless the age and the term are whole and in range. A term of Infinity is for life. */
  value(age: number, term: number): number {
    const k = age - this.first;
    const row = k | 0;
    if (row !== k || row < 0 || row >= this.count) return NaN;
    const years = term | 0;
    if (years === term ? years < 0 : term !== Infinity) return NaN;
    const end = years === term && years <= this.count - row ? row + years : this.count + 1;
    return (this.N[row] - this.N[end]) / this.D[row];
  }

  /** Sets `values` as `value` would, and says whether all of them were known. The usual case is spelt out, for speed. */
  fill(values: Float64Array, ages: ArrayLike<number>, terms: number | ArrayLike<number>): boolean {
    const { first, count, N, D } = this;
    let complete = true;
    for (let k = 0; k < values.length; k++) {
      const age = ages[k];
      const term = typeof terms === "number" ? terms : terms[k];
      const row = (age | 0) - first;
      const end = row + (term | 0);
      const usual = (age | 0) === age && (term | 0) === term && row >= 0 && row <= end && end < count;
      const value = usual ? (N[row] - N[end]) / D[row] : this.value(age, term);
      values[k] = value;
      if (value !== value) complete = false;
    }
    return complete;
  }
}
