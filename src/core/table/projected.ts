// Generational tables, from a table with a scale of improvement or from a grid of rates.
import { checkSize } from "../checks";
import { refuse, show } from "../errors";
import { SAME_TIME } from "../limits";
import { clamp, floorIndex, tabulate } from "../numeric/arrays";
import { improvement, type Scale } from "./adjust";
import { curveOf } from "./curve";
import { GenerationalTable } from "./generational";
import type { LifeTable } from "./life-table";

/** q at each whole age from `firstAge`: to the end of life, or as far as an open table goes. */
function yearlyRates(table: LifeTable, firstAge: number): number[] {
  const curve = curveOf(table);
  const rates: number[] = [];
  for (let age = firstAge; age + 1 <= curve.known + SAME_TIME && curve.l(age) > 0; age++)
    rates.push(1 - curve.l(age + 1) / curve.l(age));
  return rates.length ? rates : refuse("The table covers no whole year of age. Give a longer one.");
}

/** A finished table is first continued until its q is 1, and a q of 1 is not improved, so every life's table closes. */
export function projected(table: LifeTable, scale: Scale, baseYear: number, year: number): GenerationalTable {
  const firstAge = Math.ceil(table.firstAge - SAME_TIME);
  const base = yearlyRates(table, firstAge);
  const years = firstAge + base.length;
  checkSize(base.length, years);
  const rates = base.map((q, k) => {
    const age = firstAge + k;
    const yearly = scale.rates[floorIndex(scale.ages, age + SAME_TIME)];
    let factor = improvement(scale, age, baseYear, year);
    return tabulate(years, (j) => {
      if (j) factor *= 1 - yearly[floorIndex(scale.years, year + j)];
      return q === 1 || q === 0 ? q : Math.min(1, q * factor);
    });
  });
  return new GenerationalTable(year, firstAge, rates);
}

export const ACROSS = ["year", "born"] as const;
export type Across = (typeof ACROSS)[number];

/** A q that a grid gives: at a whole age, under a year that is a calendar year or a year of birth. */
export interface GridRate {
  readonly age: number;
  readonly under: number;
  readonly q: number;
}

const spanOf = (values: readonly number[]): [least: number, most: number] => [
  values.reduce((a, b) => Math.min(a, b)),
  values.reduce((a, b) => Math.max(a, b)),
];

/**
 * A grid covers a span of calendar years, of years of birth, or of both, which leaves corners empty. At each age its
 * last rate continues. Nothing is made up for those born before its first year of birth: the table refuses them. Nor
 * for a hole within the spans, unless everybody on that diagonal has already died.
 */
export function fromGrid(given: readonly GridRate[], across: Across, year: number): GenerationalTable {
  if (!given.length) refuse("The grid has no rates. Give q with ages down and years across.");
  const calendar = given.map(({ age, under }) => (across === "born" ? under + age : under));
  const [firstAge, lastAge] = spanOf(given.map(({ age }) => age));
  // Where l is cut off among the very old, it looks as if they all died in the year after the last.
  const living = calendar.filter((_, k) => given[k].q < 1);
  const [firstYear, lastYear] = spanOf(living.length ? living : calendar);
  const [firstBorn, lastBorn] = spanOf(calendar.map((when, k) => when - given[k].age));
  if (year < firstYear && across === "year")
    refuse(`The grid starts in ${firstYear}, after the valuation year ${year}. Add the years between, or value later.`);
  if (year < firstBorn)
    refuse(`The grid's first year of birth is ${firstBorn}, after the valuation year ${year}. Value later.`);
  const years = clamp(lastYear - year, 0, lastAge) + 1;
  const births = lastBorn - firstBorn + 1;
  checkSize(lastAge - firstAge + 1, Math.max(years, births));

  const known = new Float64Array((lastAge - firstAge + 1) * births).fill(NaN);
  const place = (age: number, born: number): number => (age - firstAge) * births + born - firstBorn;
  const closing = new Map<number, number>();
  given.forEach(({ age, q }, k) => {
    const born = calendar[k] - age;
    known[place(age, born)] = q;
    if (q === 1) closing.set(born, Math.min(age, closing.get(born) ?? age));
  });
  const rateAt = (age: number, when: number): number => {
    const born = clamp(Math.min(when, lastYear) - age, firstBorn, lastBorn);
    const q = known[place(age, born)];
    if (!Number.isNaN(q)) return q;
    if (age > (closing.get(born) ?? Infinity)) return 1;
    const where = across === "born" ? `for those born in ${born}` : `in ${born + age}`;
    return refuse(`The grid has no rate at age ${show(age)} ${where}. Give one for every age and every year.`);
  };
  const rates = tabulate(lastAge - firstAge + 1, (k) => tabulate(years, (j) => rateAt(firstAge + k, year + j)));
  const oldest = year - firstBorn;
  return new GenerationalTable(year, firstAge, rates, oldest < lastAge ? oldest : Infinity);
}
