import { SevenDiagonals } from "./seven-diagonals";

/** c₀ + c₁s + c₂s² + c₃s³. */
export type Cubic = readonly [number, number, number, number];

/** Towards the knot before, or the one after. */
export type Side = -1 | 1;

// Knot k has two unknowns, the changes in its value and second derivative, and an equation for each.
const VALUE = 0;
const SECOND = 1;

/** One set serves every spline, since each is fitted before the next is made. */
const equations = new SevenDiagonals();

/**
 * A cubic spline that is a parabola between its outer two knots at each end, and straight beyond them. A natural spline
 * would force the curvature to 0 at the ends, where a life table has plenty.
 */
export class Spline {
  private readonly values: number[];
  private readonly seconds: number[];

  constructor(
    private readonly knots: readonly number[],
    values: readonly number[],
  ) {
    this.values = knots.map(() => 0);
    this.seconds = knots.map(() => 0);
    this.gather();
    this.raise(values);
  }

  private has(k: number): boolean {
    return k >= 0 && k < this.knots.length;
  }

  /** The spline for 2r on one side of knot k, with s running from −1 at the knot to 1. */
  beside(k: number, side: Side, r: number): Cubic {
    const { knots, values, seconds } = this;
    const next = this.has(k + side) ? k + side : k - side;
    if (!this.has(next)) return [values[k], 0, 0, 0];
    const gap = Math.abs(knots[next] - knots[k]);
    const slope = (values[next] - values[k]) / gap - (gap * (2 * seconds[k] + seconds[next])) / 6;
    if (next !== k + side) return [values[k] - slope * r, -slope * r, 0, 0];
    const c1 = slope * r;
    const c2 = (seconds[k] * r * r) / 2;
    const c3 = ((seconds[next] - seconds[k]) * r * r * r) / (6 * gap);
    return [values[k] + c1 + c2 + c3, c1 + 2 * c2 + 3 * c3, c2 + 3 * c3, c3];
  }

  /**
   * Spreads some of knot k's weight to one side, for the next `raise`. With u the distance from the knot, the last three
   * arguments are that weight's moments in u, u² and u³.
   */
  spread(k: number, side: Side, u1: number, u2: number, u3: number): void {
    if (this.has(k + side)) this.add(VALUE, k, side, u1, u2, u3);
    else if (this.has(k - side)) this.add(VALUE, k, -side, -u1, 0, 0);
  }

  /** Takes all weight back to the knots. */
  gather(): void {
    equations.clear(2 * this.knots.length);
  }

  /** Raises the spline's weighted mean about each knot. Where no weight was spread, that is its value at the knot. */
  raise(rises: readonly number[]): void {
    const { values, seconds } = this;
    const last = rises.length - 1;
    for (let k = 0; k <= last; k++) {
      equations.x[2 * k + VALUE] = rises[k];
      equations.add(2 * k + VALUE, 2 * k + VALUE, 1);
      if (k > 0 && k < last) {
        // The slopes away from the knot cancel.
        this.add(SECOND, k, -1, 1, 0, 0);
        this.add(SECOND, k, 1, 1, 0, 0);
      } else {
        equations.add(2 * k + SECOND, 2 * k + SECOND, 1);
        if (last > 1) equations.add(2 * k + SECOND, 2 * (k ? k - 1 : 1) + SECOND, -1);
      }
    }
    const changes = equations.solve();
    for (let k = 0; k <= last; k++) {
      values[k] += changes[2 * k + VALUE];
      seconds[k] += changes[2 * k + SECOND];
    }
    this.gather();
  }

  /** Adds to one of knot k's equations the Taylor terms in u, u² and u³ on one side, with those powers as given. */
  private add(equation: number, k: number, side: number, u1: number, u2: number, u3: number): void {
    const { knots } = this;
    const gap = Math.abs(knots[k + side] - knots[k]);
    const row = 2 * k + equation;
    const onNext = (u3 / gap - u1 * gap) / 6;
    equations.add(row, 2 * k + VALUE, -u1 / gap);
    equations.add(row, 2 * (k + side) + VALUE, u1 / gap);
    equations.add(row, 2 * k + SECOND, (u2 - u1 * gap) / 2 - onNext);
    equations.add(row, 2 * (k + side) + SECOND, onNext);
  }
}
