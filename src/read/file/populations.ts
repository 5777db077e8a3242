// Which of a block's columns describe the same lives.
import { attempt, InputError } from "../../core/errors";
import type { Kind } from "../../core/table/from-column";
import { groupBy } from "./group-by";
import { runsOf, sexAndYearsIn, wordsOf } from "./identify";
import type { Series } from "./series";

export type Known = Series & { readonly kind: Kind };

export const sexAndYears = (series: Series): string[] => wordsOf(series).flatMap(sexAndYearsIn);
const identityOf = (series: Series): string =>
  [...new Set(sexAndYears(series).map((word) => word.toLowerCase().replace(/s$/, "")))].sort().join();
const hasRepeats = (group: readonly Known[]): boolean => new Set(group.map(({ kind }) => kind)).size < group.length;

/** In a header that has lost its capitals, Lx reads as a second lx; it lies between the first one's values. */
function withoutYearsLived(group: readonly Known[]): Known[] {
  const first = group.find(({ kind }) => kind === "lx");
  const valuesOf = (series: Known): readonly number[] => {
    const runs = attempt(() => runsOf(series, "lx"));
    return runs instanceof InputError ? [] : runs[0].values;
  };
  return group.filter((series) => {
    if (!first || series === first || series.kind !== "lx") return true;
    const [l, other] = [valuesOf(first), valuesOf(series)];
    const step = (k: number): number => first.ages[k + 1].age - first.ages[k].age;
    return (
      l.slice(1).filter((next, k) => other[k] < step(k) * l[k] && other[k] > step(k) * next).length < 0.7 * l.length
    );
  });
}

/** One population's columns: those of the same sex and years; if a kind repeats, of the same words; then in turn. */
export function populations(block: readonly Known[]): Known[][] {
  if (!hasRepeats(block) && new Set(block.map(identityOf).filter(Boolean)).size < 2) return [[...block]];
  const groups = groupBy(block, identityOf)
    .map(withoutYearsLived)
    .flatMap((group) => (hasRepeats(group) ? groupBy(group, wordsOf) : [group]))
    .flatMap((group) => {
      const seen = new Map<Kind, number>();
      return groupBy(group, ({ kind }) => seen.set(kind, (seen.get(kind) ?? 0) + 1).get(kind));
    });
  const isFull = (group: readonly Known[]): boolean => group.some(({ kind }) => kind === "lx" || kind === "qx");
  const named = new Set(groups.filter(isFull).map((group) => identityOf(group[0])));
  // Stray columns, such as the commutation Mx beside a full table, are not tables of their own.
  return groups.filter(
    (group) => isFull(group) || !named.size || (identityOf(group[0]) && !named.has(identityOf(group[0]))),
  );
}
