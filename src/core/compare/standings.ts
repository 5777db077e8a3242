// Places in a ranking, with ties.
import { sum } from "../numeric/arrays";
import type { Comparison, Score } from "./rank";
import type { Trust } from "./trust";

export interface Judged extends Comparison {
  readonly trust: Trust;
}

export interface Standing extends Score {
  /** Tied methods share one, and the next is as in a race: 1, 1, 3. It has none if the reference cannot judge it. */
  readonly rank?: number;
  readonly isTied: boolean;
  readonly worstAge: number;
  /** The part of the mean error that comes from that age, from 0 to 1. */
  readonly worstShare: number;
}

/**
 * The rank of each of some rising errors. A tie is with the best of its group and not with a neighbour, so no group is
 * wider than the margin, and small steps cannot chain the best to the worst.
 */
export function ranksOf(errors: readonly number[], margin: number): number[] {
  let leader = 0;
  return errors.map((error, k) => {
    if (error - errors[leader] > margin) leader = k;
    return leader + 1;
  });
}

/** Best first, and then those that are not ranked. */
export function standingsOf({ ages, scores, trust: { margin, unranked } }: Judged): Standing[] {
  const isRanked = ({ name }: Score): boolean => unranked !== "all" && unranked !== name;
  const ranked = scores.filter(isRanked);
  const ranks = ranksOf(
    ranked.map(({ mean }) => mean),
    margin,
  );
  return [...ranked, ...scores.filter((score) => !isRanked(score))].map((score, k) => {
    const sizes = score.errors.map(Math.abs);
    return {
      ...score,
      rank: ranks.at(k),
      isTied: ranks.filter((rank) => rank === ranks[k]).length > 1,
      worstAge: ages[sizes.indexOf(score.max)],
      worstShare: score.max && score.max / sum(sizes),
    };
  });
}
