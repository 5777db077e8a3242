import { integrate } from "../numeric/gauss";
import { sumOverCuts } from "../table/area";
import { cutsOf, type Status } from "./status";

/** No longer than the first cut after birth, in which a good share of all infant deaths fall. */
const INSTANT = 1e-11;

/** Pays on x's death, weighted by `share` of the time at which it happens. */
export function onDeathOf(x: Status, y: Status, horizon: number, share: (t: number) => number): Status {
  const cuts = cutsOf(x, y);
  const claims = (from: number, to: number, delta: number): number =>
    sumOverCuts(from, to, cuts(from, to), (a, b) => {
      // The deaths are known exactly, so only their mean value is integrated. That tames the infinite density at birth.
      const deaths = x.alive(a) - x.alive(b);
      if (b - a < INSTANT) return (deaths * Math.exp(-delta * a) * (share(a) + share(b))) / 2;
      const weight = deaths && integrate((t) => x.density(t), a, b);
      return weight && (deaths * integrate((t) => x.density(t) * share(t) * Math.exp(-delta * t), a, b)) / weight;
    });
  return { horizon, alive: x.alive, density: (t) => x.density(t) * share(t), cuts, claims };
}
