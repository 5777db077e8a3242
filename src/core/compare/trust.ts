// How far a comparison's errors can be trusted: the doubt in its reference, and the rounding of l.
import { attempt, InputError, refuse, show } from "../errors";
import { SAME_TIME } from "../limits";
import { differences, mean, median, sum, tabulate } from "../numeric/arrays";
import { roundingUnits } from "../numeric/rounding";
import { LifeTable } from "../table/life-table";
import type { Tabulated } from "./ages";
import type { ByAge } from "./polynomials";
import type { Comparison } from "./rank";

/** Which methods the reference is too like to judge. */
export type Unranked = "none" | "smooth" | "all";

/** Each figure is a mean over the ages compared, as a method's error is. */
export interface Trust {
  /** How far the reference may be from the truth. */
  readonly doubt: number;
  /** The most that the rounding of l could move the closest method's error. */
  readonly rounding: number;
  /** Mean errors no further apart than this cannot be told apart. */
  readonly margin: number;
  readonly unranked: Unranked;
  /** The true values are too far from the table to be of it. */
  readonly isAstray?: boolean;
}

/** Half a unit in the last place of each true value. */
export function tabulatedDoubt({ ages }: Comparison, tabulated: ReadonlyMap<number, number>): number {
  const units = roundingUnits([...tabulated.values()]);
  const unitAt = new Map([...tabulated.keys()].map((age, k) => [age, units[k]]));
  return mean(ages.map((age) => unitAt.get(age) ?? 0)) / 2;
}

/** The reference's distance from another way to the same figures. */
export const distanceFrom = ({ ages, truth }: Comparison, check: ByAge): number =>
  mean(ages.map((age, k) => Math.abs(check(age) - truth[k])));

/**
 * The smooth model on every row knows no more than the methods do if they see every row too. If they see half the rows
 * it is still mostly the same fit as `smooth`, with the same faults, and flatters it.
 */
export function tooLikeReference(table: LifeTable, n: number, { ages }: Comparison): Unranked {
  const step = median(differences(table.ages.slice(Math.min(table.rowOf(ages[0]), table.ages.length - 2))));
  return n <= step + SAME_TIME ? "all" : n <= 2 * step + SAME_TIME ? "smooth" : "none";
}

/** No rounding or approximation explains a difference of this share of the true values. */
const FAR = 0.1;

/** Values this many times too large or small are of another quantity, or in other units. */
const OTHER_UNITS = 5;

/** The methods that are listed may all be poor, so the whole table must be far from the true values too. */
export function isAstray(comparison: Comparison, check: ByAge): boolean {
  const size = mean(comparison.truth.map(Math.abs));
  if (!(comparison.scores[0].mean > FAR * size && distanceFrom(comparison, check) > FAR * size)) return false;
  const expected = mean(comparison.ages.map((age) => Math.abs(check(age))));
  if (size > OTHER_UNITS * expected || expected > OTHER_UNITS * size)
    refuse(
      `Nothing is ranked, since the true values average ${show(Number(size.toPrecision(3)))} where the table gives ${show(Number(expected.toPrecision(3)))}. Check their quantity and rate, and that they are not per 100 or per 1,000.`,
    );
  return true;
}

/** Rows this far apart are moved together, which caps the work. It is prime, so that they seldom share a grid. */
const BATCHES = 23;

/**
 * The most that errors could move, to first order, if each l were out by half its last unit in the worst direction.
 * `errorsOn` gives them for a table with other values of l.
 */
export function roundingEffect(table: LifeTable, errorsOn: (table: LifeTable) => readonly number[]): number {
  const { ages, lx, ending, remaining } = table;
  const units = roundingUnits(lx);
  if (!units.some(Boolean)) return 0;
  const errors = errorsOn(table);
  const lowered = (l: number, row: number): number => Math.max(l - units[row] / 2, (l + (lx[row + 1] ?? 0)) / 2);
  const shifts = tabulate(Math.min(BATCHES, lx.length), (batch) => {
    const others = lx.map((l, row) => (row % BATCHES === batch ? lowered(l, row) : l));
    // A method on the very edge of refusing, as one whose μ is almost 0, has no error to move on that side.
    const moved = attempt(() => errorsOn(new LifeTable(ages, others, ending, remaining)));
    return moved instanceof InputError ? 0 : mean(moved.map((error, k) => Math.abs(error - errors[k])));
  });
  return sum(shifts);
}

/** Arithmetic alone parts equal methods by less than this share of the values. */
const ARITHMETIC = 1e-13;

export const trustIn = ({ truth }: Comparison, doubt: number, rounding: number, unranked: Unranked): Trust => ({
  doubt,
  rounding,
  margin: doubt + rounding + ARITHMETIC * mean(truth.map(Math.abs)),
  unranked,
});

export const referenceInWords = (tabulated: Tabulated): string =>
  tabulated ? "the tabulated values" : "the smooth model on every row";

const CAUTIONS: Record<Unranked, string | undefined> = {
  none: undefined,
  smooth:
    "smooth is not ranked. It sees half the rows that the reference is fitted to, so it is largely compared with itself. Widen the spacing, or give true values.",
  all: "Nothing is ranked. At the table's own spacing the reference knows no more than the methods, and smooth is compared with itself. Widen the spacing, or give true values.",
};

const ASTRAY =
  "No method comes near your true values. Check that they are of this quantity, on this table and at this rate.";

export const cautionOn = ({ unranked, isAstray }: Trust): string | undefined =>
  isAstray ? ASTRAY : CAUTIONS[unranked];
