// What one group's figures say, each heard by itself.
import { yearsLived } from "../area";
import { curveOf } from "../curve";
import type { LifeTable } from "../life-table";
import type { Formula } from "./formulae";
import type { Estimate, LivedColumn } from "./printed";
import { type Share, usualError } from "./share";

/** What can be held against a figure. One that is `doubtful` is used all the same. */
export type Objection =
  | { readonly kind: "fine" | "coarse" | "impossible" | "offset" | "wild" | "doubtful" | "missing" | "unmet" }
  | { readonly kind: "convention"; readonly formula: Formula }
  | { readonly kind: "contradicted"; readonly by: LivedColumn };

/** A group's share, with the best of its figures. */
export interface Weighed extends Share {
  readonly believed?: Estimate;
  readonly against?: Objection & { readonly column: LivedColumn };
}

/** A share says nothing if its rounding is over this, and less than l does if that is so many times the usual error. */
const [MUTE, COARSE] = [0.05, 8];
/** Figures differ by more than rounding if they are this many standard deviations apart, and their shares by this. */
const [APART, MATERIAL] = [4, 0.005];

/** `usual` is the column that is said to be missing, if none has a figure. */
export function hear(
  table: LifeTable,
  row: number,
  hazard: number,
  estimates: readonly Estimate[],
  usual: LivedColumn,
): Weighed {
  const { ages, lx } = table;
  const [width, deaths] = [ages[row + 1] - ages[row], lx[row] - lx[row + 1]];
  // The years that turn on when in the group its deaths fall.
  const stake = (width * deaths) / lx[row];
  const shareOf = (years: number): number => 1 - (width - years) / stake;
  const smooth = shareOf(yearsLived(curveOf(table), ages[row], ages[row + 1]) / lx[row]);
  const unheard = { age: ages[row], width, hazard, deaths, smooth, printed: NaN, spread: NaN };
  const [sharpest, ...others] = estimates.toSorted((a, b) => a.spread - b.spread);
  if (!sharpest) return { ...unheard, against: { column: usual, kind: "missing" } };

  // Where two columns disagree, one is misprinted, and l says which.
  const distance = ({ years }: Estimate): number => Math.abs(years - width + stake * (1 - smooth));
  const overrules = (next: Estimate, kept: Estimate): boolean =>
    distance(next) < distance(kept) &&
    Math.abs(next.years - kept.years) > APART * Math.hypot(next.spread, kept.spread) + MATERIAL * stake;
  const best = others.reduce((kept, next) => (overrules(next, kept) ? next : kept), sharpest);
  const { column, years, spread } = best;
  const beyond = Math.abs(width - stake / 2 - years) - stake / 2;
  if (beyond > APART * spread) return { ...unheard, against: { column: sharpest.column, kind: "impossible" } };

  const isHeard = beyond < 0 && spread < MUTE * stake;
  const isSharp = isHeard && spread < COARSE * usualError(unheard) * stake;
  const share = isHeard ? { ...unheard, printed: shareOf(years), spread: spread / stake } : unheard;
  const heard = isSharp ? { ...share, believed: best } : share;
  if (best !== sharpest) return { ...heard, against: { column: sharpest.column, kind: "contradicted", by: column } };
  return isSharp ? heard : { ...heard, against: { column, kind: "coarse" } };
}

export const objectedTo = (group: Weighed, objection: Objection): Weighed =>
  group.believed
    ? {
        ...group,
        believed: objection.kind === "doubtful" ? group.believed : undefined,
        against: { ...objection, column: group.believed.column },
      }
    : group;
