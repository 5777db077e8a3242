// New tables from old, by changing each yearly q.
import { checkRate } from "../checks";
import { refuse, show } from "../errors";
import { SAME_TIME } from "../limits";
import { clamp, floorIndex } from "../numeric/arrays";
import { carriedOn } from "./continuation";
import { curveOf } from "./curve";
import { LifeTable, tidyAge } from "./life-table";

/**
 * The yearly table whose q at each age is `change` of the q at `age + shift`. If the change would leave a finished
 * table open, it is carried on into that table's continuation.
 */
function changeRates(table: LifeTable, shift: number, change: (q: number, age: number) => number): LifeTable {
  const curve = curveOf(table);
  const ages = [Math.max(table.firstAge - shift, shift > 0 ? table.firstAge : 0)];
  const lx = [table.lx[0]];
  const addYear = (): boolean => {
    const age = ages[ages.length - 1];
    const alive = curve.l(age + shift);
    if (!(alive > 0 && lx[lx.length - 1] > 0)) return false;
    const q = change((alive - curve.l(age + shift + 1)) / alive, age);
    if (q < 0)
      refuse(`The change makes q ${show(q)} at age ${show(age)}. Make it smaller, so that no rate is negative.`);
    ages.push(tidyAge(age + 1));
    lx.push(lx[lx.length - 1] * (1 - Math.min(1, q)));
    return true;
  };
  const last =
    (table.ending === "cut" ? curve.limit : carriedOn(table).lastAge) -
    shift -
    (table.ending === "open" ? 1 - 2 * SAME_TIME : 0);
  while (ages[ages.length - 1] < last - SAME_TIME && addYear());
  if (ages.length < 2) refuse(`age_rating is ${show(shift)}, which leaves no ages in the table. Give a smaller one.`);
  let changed = new LifeTable(ages, lx);
  while (table.ending === "continued" && ["open", "cut"].includes(changed.ending) && addYear())
    changed = new LifeTable(ages, lx);
  return changed;
}

/** A multiple above this is a slip for a percentage. */
const MOST_MULTIPLE = 50;

export const checkMultiple = (name: string, multiple: number): number =>
  multiple <= MOST_MULTIPLE
    ? multiple
    : refuse(
        `${name} is ${show(multiple)}, which is ${show(multiple)} times the rates. For ${show(multiple)} percent of them, write ${show(multiple)}% or ${show(multiple / 100)}.`,
      );

export function adjust(table: LifeTable, multiple: number, ageRating: number, addition: number): LifeTable {
  checkMultiple("multiple", multiple);
  return changeRates(table, ageRating, (q) => multiple * q + addition);
}

/** A q of 1 closes the table, so it stays. */
export const scaleRates = (table: LifeTable, factor: number): LifeTable =>
  changeRates(table, 0, (q) => (q < 1 ? factor * q : 1));

/** Yearly rates of improvement: `rates[age][year]`. Outside its ages or years, the nearest ones continue. */
export interface Scale {
  readonly ages: readonly number[];
  readonly years: readonly number[];
  readonly rates: readonly (readonly number[])[];
}

const MOST_IMPROVEMENT = 0.2;

/** A yearly improvement above 20% is a percentage without its sign, or the factor that is left after one. */
export function checkImprovement(scale: Scale): Scale {
  const { ages, years, rates } = scale;
  rates.forEach((row, k) =>
    row.forEach((rate, j) => {
      if (rate > -1 && rate <= MOST_IMPROVEMENT) return;
      const name = `scale${ages.length > 1 ? ` at age ${show(ages[k])}` : ""}${years.length > 1 ? ` in ${years[j]}` : ""}`;
      checkRate(name, rate);
      refuse(
        `${name} has ${show(rate)}, an improvement of ${show(100 * rate)}% a year. For a factor, give 1 less it; for ${show(rate)} percent, write ${show(rate)}%.`,
      );
    }),
  );
  return scale;
}

/** What takes q at `age` from one calendar year to another, forward or back. */
export function improvement({ ages, years, rates }: Scale, age: number, from: number, to: number): number {
  const row = rates[floorIndex(ages, age + SAME_TIME)];
  const [early, late] = [Math.min(from, to), Math.max(from, to)];
  let factor = 1;
  years.forEach((year, k) => {
    // A year's rate acts from the year before it until the next column's takes over.
    const start = clamp(k ? year - 1 : -Infinity, early, late);
    const end = clamp((years[k + 1] ?? Infinity) - 1, early, late);
    factor *= (1 - row[k]) ** (end - start);
  });
  return to >= from ? factor : 1 / factor;
}

export const BASES = ["period", "cohort"] as const;

/** A q of 1 closes the table, so it is not improved. */
export const improve = (
  table: LifeTable,
  scale: Scale,
  baseYear: number,
  year: number,
  basis: (typeof BASES)[number],
): LifeTable =>
  changeRates(table, 0, (q, age) =>
    q === 1 || q === 0 ? q : q * improvement(scale, age, baseYear, basis === "cohort" ? year + age : year),
  );
