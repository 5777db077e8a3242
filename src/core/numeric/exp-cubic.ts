const MAX_TERMS = 120;

/** exp(c₀ + c₁s + c₂s² + c₃s³), with s running from −1 at `start` to 1 at `end`, and its integral. */
export class ExpCubic {
  private readonly centre: number;
  private readonly radius: number;
  /** The integral from `start`, as a power series in s. */
  private readonly series: number[] = [0];

  constructor(
    start: number,
    readonly end: number,
    private readonly c: readonly [number, number, number, number],
  ) {
    this.centre = (start + end) / 2;
    this.radius = (end - start) / 2;
    // f = exp(p) satisfies f′ = p′f, which gives each Taylor coefficient from the three before it.
    const size = this.radius * Math.exp(c[0]);
    let term = 1;
    let before = 0;
    let earlier = 0;
    for (let n = 1; Math.abs(term) + Math.abs(before) + Math.abs(earlier) > 1e-17; n++) {
      this.series.push(n < MAX_TERMS ? (size * term) / n : NaN);
      if (n === MAX_TERMS) break;
      const next = (c[1] * term + 2 * c[2] * before + 3 * c[3] * earlier) / n;
      earlier = before;
      before = term;
      term = next;
    }
    this.series[0] = -this.integralTo(start);
  }

  at(x: number): number {
    const { c } = this;
    const s = (x - this.centre) / this.radius;
    return Math.exp(c[0] + s * (c[1] + s * (c[2] + s * c[3])));
  }

  /** NaN if the cubic is too steep for its series. */
  integralTo(x: number): number {
    const { series } = this;
    const s = (x - this.centre) / this.radius;
    let total = 0;
    for (let n = series.length - 1; n >= 0; n--) total = total * s + series[n];
    return total;
  }
}
