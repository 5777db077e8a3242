// Assurances on x's death that depend on whether y is then alive.
import { gaussForPace, integrate } from "../numeric/gauss";
import { valueAt } from "../numeric/polynomial";
import { type Stretch, stretchesOf } from "../table/stretches";
import { cutsOf, type Life, type Status } from "./status";

/** No longer than the first cut after birth, in which a good share of all infant deaths fall. */
const INSTANT = 1e-11;

/** A life's place among its curve's cuts. Claims are asked for in order of time, so it seldom moves far. */
class Place {
  /** l now. */
  readonly start: number;
  stretch: Stretch | null = null;
  /** The stretch lasts between these times. */
  private since = Infinity;
  until = -Infinity;
  private k = 0;
  private readonly stretchAt: (k: number) => Stretch | null;

  constructor(private readonly life: Life) {
    this.start = life.curve.l(life.age);
    this.stretchAt = stretchesOf(life.curve);
  }

  moveTo(t: number): void {
    if (t >= this.since && t < this.until) return;
    const { curve, age } = this.life;
    const { cuts } = curve;
    while (this.k > 0 && cuts[this.k] - age > t) this.k--;
    while (this.k + 1 < cuts.length && cuts[this.k + 1] - age <= t) this.k++;
    this.since = cuts[this.k] - age;
    this.until = this.k + 1 < cuts.length ? cuts[this.k + 1] - age : Infinity;
    this.stretch = this.stretchAt(this.k);
  }
}

/** Pays `always` on x's death, and `whileY` more if y is then alive. */
export function onDeathOf(x: Life, y: Life, always: number, whileY: number): Status {
  const share = (t: number): number => always + whileY * y.alive(t);
  const [xPlace, yPlace] = [new Place(x), new Place(y)];

  /** The deaths are known exactly, so only their mean value is integrated. That tames the infinite density at birth. */
  function plainly(a: number, b: number, delta: number): number {
    const deaths = x.alive(a) - x.alive(b);
    if (b - a < INSTANT) return (deaths * Math.exp(-delta * a) * (share(a) + share(b))) / 2;
    const weight = deaths && integrate((t) => x.density(t), a, b);
    return weight && (deaths * integrate((t) => x.density(t) * share(t) * Math.exp(-delta * t), a, b)) / weight;
  }

  /** The claims between two times that no cut parts: from the lives' polynomials, if they are gentle. */
  function claimsWithin(a: number, b: number, delta: number): number {
    const dying = xPlace.stretch;
    const other = yPlace.stretch;
    const rule = dying && other && gaussForPace((b - a) * (dying.deathsPace + other.survivorsPace + Math.abs(delta)));
    if (!rule) return plainly(a, b, delta);
    const onY = whileY / yPlace.start;
    let total = 0;
    for (let k = 0; k < rule.t.length; k++) {
      const t = a + (b - a) * rule.t[k];
      const deaths = valueAt(dying.deaths, (x.age + t - dying.centre) / dying.radius);
      const survivors = valueAt(other.survivors, (y.age + t - other.centre) / other.radius);
      total += rule.weights[k] * deaths * (always + onY * survivors) * (delta ? Math.exp(-delta * t) : 1);
    }
    return ((b - a) * total) / xPlace.start;
  }

  function claims(from: number, to: number, delta: number): number {
    let total = 0;
    for (let a = from; a < to;) {
      xPlace.moveTo(a);
      yPlace.moveTo(a);
      const b = Math.min(to, xPlace.until, yPlace.until);
      total += claimsWithin(a, b, delta);
      a = b;
    }
    return total;
  }

  return {
    horizon: always ? x.horizon : Math.min(x.horizon, y.horizon),
    alive: x.alive,
    density: (t) => x.density(t) * share(t),
    cuts: cutsOf(x, y),
    claims,
    // Claims past an open table's end are refused, however few they are.
    yearsLeft: (t) =>
      Math.min(x.curve.known, y.curve.known) < Infinity
        ? Infinity
        : Math.min(x.curve.yearsLeft(x.age + t), always ? Infinity : y.curve.yearsLeft(y.age + t)),
  };
}
