// Statuses of two independent lives.
import type { Times } from "../interest/times";
import { scratch } from "../numeric/scratch";
import { type Curve } from "../table/curve";
import { RADIX } from "../table/from-column";
import { isFinished, refuseOpenEnd } from "../table/life-table";
import { onDeathOf } from "./contingent";
import { cutsOf, type Life, lifeStatus, type Status } from "./status";

const roomForY = scratch();

/** The unary signs let the compiler settle each number's type once, outside the loop. */
function blendSamples(times: Times, xs: number[], ys: number[], onX: number, onY: number, onBoth: number): void {
  const [a, b, c] = [+onX, +onY, +onBoth];
  for (let k = times.first | 0, end = times.end | 0; k < end; k++) xs[k] = a * xs[k] + ys[k] * (b + c * xs[k]);
}

/** Pays `onX` while x lives, `onY` while y lives, and `onBoth` more while both do. */
export function blend(x: Status, y: Status, onX: number, onY: number, onBoth: number): Status {
  // A life is consulted only while it matters, so an open table is not asked for ages that nothing depends on.
  const [first, second] = x.horizon < y.horizon ? [x, y] : [y, x];
  const together = (t: number): number => first.alive(t) && first.alive(t) * second.alive(t);
  return {
    horizon: Math.max(onX && x.horizon, onY && y.horizon, first.horizon),
    alive: (t) => (onX && onX * x.alive(t)) + (onY && onY * y.alive(t)) + onBoth * together(t),
    density: (t) =>
      (onX && onX * x.density(t)) +
      (onY && onY * y.density(t)) +
      (together(t) && onBoth * (x.density(t) * y.alive(t) + x.alive(t) * y.density(t))),
    cuts: cutsOf(x, y),
    sample:
      x.sample &&
      y.sample &&
      ((times, into, scale) => {
        const ys = roomForY(times.end);
        if (!x.sample?.(times, into, 1) || !y.sample?.(times, ys, scale)) return false;
        blendSamples(times, into, ys, scale * onX, onY, onBoth);
        return true;
      }),
  };
}

const joint = (x: Status, y: Status): Status => blend(x, y, 0, 0, 1);
const last = (x: Status, y: Status): Status => blend(x, y, 1, 1, -1);

export const ANNUITY_STATUSES = {
  joint,
  last,
  reversionary: (x, y, fraction) => blend(x, y, 0, fraction, -fraction),
  survivor: (x, y, fraction) => blend(x, y, 1, fraction, -fraction),
} satisfies Record<string, (x: Status, y: Status, fraction: number) => Status>;

export const ASSURANCE_STATUSES = {
  joint,
  last,
  "x-first": (x, y) => onDeathOf(x, y, 0, 1),
  "x-second": (x, y) => onDeathOf(x, y, 1, -1),
} satisfies Record<string, (x: Life, y: Life) => Status>;

/** l of the joint life of any number of lives, by years from now. */
export function jointSurvivors(lives: readonly { curve: Curve; age: number }[]): number[] {
  const statuses = lives.map(({ curve, age }) => lifeStatus(curve, age));
  const lx = [RADIX];
  while (lx[lx.length - 1] > 0) {
    const t = lx.length;
    const ended = lives.find(({ curve, age }) => age + t > curve.known);
    if (ended && statuses.every(({ horizon }) => t < horizon)) {
      // An open result must not pass for a finished one, whose last lives would be taken to die at once.
      return t > 1 && !isFinished(RADIX, lx[t - 1]) ? lx : refuseOpenEnd(ended.curve.known);
    }
    const alive = ended ? 0 : statuses.reduce((all, status) => all * status.alive(t), 1);
    lx.push(alive > 1e-30 ? RADIX * alive : 0);
  }
  return lx;
}
