// What a column's values say about themselves.
import { median } from "../../core/numeric/arrays";

/** A few faults are let through, so that the table's own checks can name the age at fault. */
const faultsAllowed = (values: readonly number[]): number => Math.floor((values.length + 4) / 8);

/** Zeros before the first l are blanks: a cohort that is not yet in the table. */
export const withoutLeadingZeros = <T>(items: readonly T[], valueOf: (item: T) => unknown): T[] =>
  items.slice(
    Math.max(
      0,
      items.findIndex((item) => valueOf(item) !== 0),
    ),
  );

export function neverRises(all: readonly number[]): boolean {
  const values = withoutLeadingZeros(all, (value) => value);
  const rises = values.filter((value, k) => value > values[k - 1]).length;
  return rises <= faultsAllowed(values) && values[0] >= values[values.length - 1];
}

/** l starts at 1 or above, and never rises. */
export const isShapedLikeL = (values: readonly number[]): boolean =>
  (values.find(Boolean) ?? 0) >= 1 && neverRises(values) && values.filter(Boolean).length > Number(values[0] === 0);

/** q lies within 0…1, and ends higher than it runs. */
export function isShapedLikeQ(values: readonly number[], per = 1): boolean {
  const rates = withoutBlankRates(values.map((value) => value / per));
  const outside = rates.filter((rate) => rate < 0 || rate > 1).length;
  const middle = median(rates);
  return outside <= Math.min(faultsAllowed(values), 2) && middle < 1 && rates[rates.length - 1] > middle;
}

/** Deaths do not stop in old age, so zeros that follow a high rate are blanks. */
export function withoutBlankRates<T extends number | string>(rates: readonly T[]): T[] {
  const last = rates.findLastIndex((rate) => rate !== 0);
  return Number(rates[last]) > 0.05 || rates.length - last > 3 ? rates.slice(0, last + 1 || undefined) : [...rates];
}

/** An expectation of life falls as l does, but by less than a year each year, so that the age at death keeps rising. */
export function isShapedLikeE(ages: readonly number[], values: readonly number[]): boolean {
  const ends = values.map((value, k) => ages[k] + value);
  const isRising = ends.every((end, k) => !(end < ends[k - 1] - 0.11));
  return (
    values[0] > 1 &&
    ends.length >= 8 &&
    isRising &&
    ends[0] > 25 &&
    ends[0] < 100 &&
    ends[ends.length - 1] > ends[0] + 0.5
  );
}

/** T falls as l does too, but divided by its own yearly fall it is an expectation of life. */
export function isShapedLikeT(ages: readonly number[], values: readonly number[]): boolean {
  const ratios = values
    .slice(1)
    .map((next, k) => ((values[k] + next) / 2 / (values[k] - next)) * (ages[k + 1] - ages[k]));
  const middles = ratios.map((_, k) => (ages[k] + ages[k + 1]) / 2);
  const adult = (_: number, k: number): boolean => ages[k] >= 5 && ages[k] < 85;
  return isShapedLikeE(middles.filter(adult), ratios.filter(adult));
}
