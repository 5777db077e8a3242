// Assurances on x's death that depend on whether y is then alive.
import { floorIndex } from "../numeric/arrays";
import { gauss, gaussForPace } from "../numeric/gauss";
import { valueAt } from "../numeric/polynomial";
import { type Stretch, stretchesOf } from "../table/stretches";
import { cutsOf, type Life, type Status } from "./status";

/** No longer than the first cut after birth, in which a good share of all infant deaths fall. */
const INSTANT = 1e-11;

/** A life's place among its curve's cuts. Claims are asked for in order of time, so it seldom moves far. */
class Place {
  /** What l would be now, had the life always been on its curve. */
  readonly start: number;
  stretch: Stretch | null = null;
  /** The stretch lasts between these times. */
  private since = Infinity;
  until = -Infinity;
  private k = 0;
  /** The cuts before the life joins its curve. They are its alone, and so not worth a polynomial each. */
  private readonly own: readonly number[];
  private readonly stretchAt: (k: number) => Stretch | null;

  constructor(private readonly life: Life) {
    const { curve, age, joins } = life;
    this.start = curve.l(age + joins) / (joins ? life.alive(joins) : 1);
    this.own = joins ? [0, ...life.cuts(0, joins), joins] : [];
    this.stretchAt = stretchesOf(curve);
  }

  moveTo(t: number): void {
    if (t >= this.since && t < this.until) return;
    const { curve, age, joins } = this.life;
    if (t < joins) {
      const k = floorIndex(this.own, t);
      [this.since, this.until, this.stretch] = [this.own[k], this.own[k + 1], null];
      return;
    }
    const { cuts } = curve;
    while (this.k > 0 && cuts[this.k] - age > t) this.k--;
    while (this.k + 1 < cuts.length && cuts[this.k + 1] - age <= t) this.k++;
    this.since = Math.max(joins, cuts[this.k] - age);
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
    if (!deaths) return 0;
    const { t: nodes, weights } = gauss(8);
    let [all, paid] = [0, 0];
    for (let k = 0; k < nodes.length; k++) {
      const t = a + (b - a) * nodes[k];
      const weight = weights[k] * x.density(t);
      all += weight;
      paid += weight * share(t) * (delta ? Math.exp(-delta * t) : 1);
    }
    return all && (deaths * paid) / all;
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
        : Math.min(x.yearsLeft(t), always ? Infinity : y.yearsLeft(t)),
  };
}
