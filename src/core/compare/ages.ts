// The ages at which methods are compared.
import { exactMultiple } from "../cubature/grid";
import { refuse, show } from "../errors";
import { SAME_TIME } from "../limits";
import type { LifeTable } from "../table/life-table";

/** True values by age, if there are any. */
export type Tabulated = ReadonlyMap<number, number> | undefined;

/** Both ends are included, and either may be left open. */
export interface Span {
  readonly firstAge?: number;
  readonly lastAge?: number;
}

/** Errors among the last 1% of lives would swamp the mean, so they count only where a last age asks for them. */
const WORTH_COMPARING = 0.01;

const outlives = ({ lx }: LifeTable, row: number, share: number): boolean => lx[row] > share * lx[0];

/** Age 1 of 0, 1, 5, 10, … is tabulated, but no steps of n can be taken from it. */
const startsSteps = (table: LifeTable, age: number, n: number): boolean =>
  table.rowOf(age) >= 0 && (age + n > table.lastAge || table.rowOf(age + n) >= 0);

/** The ages of `tabulated` that the table has, or else every nth: through the span's first if it can be, or the table's. */
export function agesOnOffer(table: LifeTable, n: number, tabulated: Tabulated, span: Span = {}): number[] {
  if (!tabulated) {
    const { firstAge = table.firstAge, lastAge } = span;
    const origin = startsSteps(table, firstAge, n) ? firstAge : table.firstAge;
    const least = lastAge === undefined ? WORTH_COMPARING : 0;
    return table.ages.filter((age, row) => exactMultiple(age - origin, n) !== undefined && outlives(table, row, least));
  }
  const ages = [...tabulated.keys()].filter((age) => outlives(table, table.rowOf(age), 0));
  return ages.length
    ? ages
    : refuse(
        `No age of tabulated is in the table, which runs from ${show(table.firstAge)} to ${show(table.lastAge)}. Check that its first column is the age.`,
      );
}

/** Such as "ages 20, 30, …, 70". Ages that are not evenly spaced are counted. */
export function agesInWords(ages: readonly number[]): string {
  const [first, second, last] = [ages[0], ages[1], ages[ages.length - 1]];
  if (ages.length === 1) return `age ${show(first)}`;
  if (ages.length <= 4) return `ages ${ages.slice(0, -1).map(show).join(", ")} and ${show(last)}`;
  return ages.every((age, k) => exactMultiple(age - first, second - first) === k)
    ? `ages ${show(first)}, ${show(second)}, …, ${show(last)}`
    : `${ages.length} ages from ${show(first)} to ${show(last)}`;
}

export function within(ages: readonly number[], { firstAge = 0, lastAge = Infinity }: Span = {}): number[] {
  if (firstAge > lastAge)
    refuse(`The ages run from ${show(firstAge)} back to ${show(lastAge)}. Give the younger age first.`);
  const inside = ages.filter((age) => age >= firstAge - SAME_TIME && age <= lastAge + SAME_TIME);
  const end = lastAge === Infinity ? "on" : `to ${show(lastAge)}`;
  return inside.length
    ? inside
    : refuse(
        `There is no age to compare from ${show(firstAge)} ${end}. The methods can be compared at ${agesInWords(ages)}: widen the span to take in one.`,
      );
}

const USUAL = { firstAge: 20, lastAge: 70, leastYears: 20, leastAlive: 0.2 };

/**
 * A span in which no one age is likely to outweigh the rest, as birth does, or an age with few intervals left. It is 20
 * to 70, or twenty years on a table that starts late, and it ends while over a fifth of the lives are left.
 */
export function usualSpan(table: LifeTable, n: number): Required<Span> {
  const early = agesOnOffer(table, n, undefined).filter((age) => outlives(table, table.rowOf(age), USUAL.leastAlive));
  const adult = early.filter((age) => age >= USUAL.firstAge);
  const ages = adult.length > 1 ? adult : early;
  const end = Math.max(USUAL.lastAge, ages[0] + USUAL.leastYears);
  return { firstAge: ages[0], lastAge: ages.findLast((age) => age <= end) ?? ages[0] };
}
