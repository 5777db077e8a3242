// What a law or a graduation is fitted to.
import { refuse, show } from "../errors";
import type { LifeTable } from "../table/life-table";

/** Deaths, and the years of exposure in which they occurred, between two ages. */
export interface Observation {
  readonly from: number;
  readonly to: number;
  readonly deaths: number;
  readonly exposure: number;
}

/** A table's own deaths, with the exposure that gives each interval its hazard. */
export const observationsOf = ({ ages, lx, hazards }: LifeTable): Observation[] =>
  hazards.flatMap((hazard, k) => {
    const [from, to, deaths] = [ages[k], ages[k + 1], lx[k] - lx[k + 1]];
    return hazard < Infinity ? [{ from, to, deaths, exposure: (to - from) * (hazard ? deaths / hazard : lx[k]) }] : [];
  });

/** An interval wider than those on both sides is a missing row, not a wider group. */
function widthAt(ages: readonly number[], k: number): number {
  const [before, after] = [ages[k] - ages[k - 1] || Infinity, ages[k + 1] - ages[k] || Infinity];
  const width = after === Infinity || (after > before && after > ages[k + 2] - ages[k + 1]) ? before : after;
  return width < Infinity ? width : 1;
}

interface Counts {
  readonly ages: readonly number[];
  readonly deaths: readonly number[];
  readonly exposure: readonly number[];
  /** The exposure is initial, and half the deaths are to be taken off it. */
  readonly isInitial?: boolean;
  /** The last row is an open group. It has no middle age, and is left out. */
  readonly openGroup?: boolean;
  /** Where the last interval ends, if that is stated. */
  readonly end?: number;
}

export const observationsIn = ({ ages, deaths, exposure, isInitial, openGroup, end }: Counts): Observation[] =>
  (openGroup ? ages.slice(0, -1) : ages).map((from, k) => {
    const [count, given] = [deaths[k], exposure[k]];
    if (count < 0 || given < 0 || (isInitial ? count > given : count > 0 && given === 0))
      refuse(
        `At age ${show(from)} deaths are ${show(count)} and exposure is ${show(given)}, which is impossible. Correct them.`,
      );
    const to = (k === ages.length - 1 && end) || from + widthAt(ages, k);
    return { from, to, deaths: count, exposure: isInitial ? given - count / 2 : given };
  });
