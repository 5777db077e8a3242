// A curve as polynomials, one pair between each two cuts, for integrals that visit the same ages again and again.
import { paceOf, polynomialFor, valueAt } from "../numeric/polynomial";
import type { Curve } from "./curve";

/** l and lμ as polynomials in s = (age − centre) / radius. */
export interface Stretch {
  readonly centre: number;
  readonly radius: number;
  readonly survivors: readonly number[];
  readonly deaths: readonly number[];
  /** Each changes no faster than an exponential with this yearly rate. */
  readonly survivorsPace: number;
  readonly deathsPace: number;
}

const NOBODY: Stretch = { centre: 0, radius: 1, survivors: [], deaths: [], survivorsPace: 0, deathsPace: 0 };

/** It is the deaths that are fitted, since at young ages they would lose their digits as differences of l. */
function fit(curve: Curve, from: number, to: number): Stretch | null {
  const [centre, radius] = [(from + to) / 2, (to - from) / 2];
  const deaths = polynomialFor((s) => curve.l(centre + radius * s) * curve.mu(centre + radius * s));
  if (!deaths) return null;
  const survivors = [0, ...deaths.map((term, k) => (-radius * term) / (k + 1))];
  survivors[0] = curve.l(to) - valueAt(survivors, 1);
  return {
    centre,
    radius,
    survivors,
    deaths,
    survivorsPace: paceOf(survivors) / radius,
    deathsPace: paceOf(deaths) / radius,
  };
}

const fitted = new WeakMap<Curve, (Stretch | null)[]>();

/**
 * The stretch from each of the curve's cuts, fitted when it is first asked for. There is none past an open table's end,
 * nor where no polynomial fits, as in infancy.
 */
export function stretchesOf(curve: Curve): (k: number) => Stretch | null {
  const { cuts, known } = curve;
  const stretches = fitted.get(curve) ?? new Array<Stretch | null>(cuts.length);
  fitted.set(curve, stretches);
  return (k) => {
    if (cuts[k] >= known) return null;
    if (stretches[k] === undefined) stretches[k] = k + 1 < cuts.length ? fit(curve, cuts[k], cuts[k + 1]) : NOBODY;
    return stretches[k];
  };
}
