import { refuse, show } from "../errors";
import { SAME_TIME } from "../limits";
import { carriedOn } from "../table/continuation";
import { LifeTable, refuseOpenEnd } from "../table/life-table";

/** How many times `unit` goes into `length`, if exactly. */
export function exactMultiple(length: number, unit: number): number | undefined {
  const times = Math.round(length / unit);
  return Math.abs(times * unit - length) <= SAME_TIME * Math.max(1, times) ? times : undefined;
}

/** `n`, or the table's own step. A field or a flag has its own `name` for it. */
export function spacingOf(table: LifeTable, n?: number, name = "n"): number {
  const { step } = table;
  if (n === undefined) return step;
  return exactMultiple(n, step)
    ? n
    : refuse(`${name} is ${show(n)}. Give a multiple of the table's step, which is ${show(step)}.`);
}

/** l at a row's age and every nth year after it. Unless the table is open, the last is the first 0. */
export function survivorsEvery(table: LifeTable, row: number, n: number): number[] {
  const { ages, lx, lastAge } = carriedOn(table);
  const grid: number[] = [];
  for (let k = row; ;) {
    grid.push(lx[k]);
    const age = ages[row] + grid.length * n;
    if (age > lastAge + SAME_TIME) break;
    while (ages[k] < age - SAME_TIME) k++;
    if (ages[k] > age + SAME_TIME) {
      refuse(
        `Age ${show(ages[row])} needs l at ${show(age)}, which is not tabulated. Use another age or n, or fill the table in with LIFE.EXPAND.`,
      );
    }
  }
  return table.ending === "open" || grid[grid.length - 1] === 0 ? grid : [...grid, 0];
}

/** No row has more slabs than this before the end of life. */
export function mostSlabs(table: LifeTable, n: number): number {
  const { ages, firstAge, lastAge } = carriedOn(table);
  return Math.min(ages.length, Math.ceil((lastAge - firstAge) / n) + 1);
}

/** The number of slabs in `term`; Infinity for life. */
export const slabsOf = (term: number, n: number): number =>
  term === Infinity
    ? term
    : (exactMultiple(term, n) ?? refuse(`term is ${show(term)}. Give a multiple of n, which is ${show(n)}.`));

/** The same, for a term that the table must reach from a row. */
export function slabsIn(table: LifeTable, row: number, n: number, term: number): number {
  if (table.ending === "open" && table.ages[row] + term > table.lastAge + SAME_TIME) refuseOpenEnd(table.lastAge);
  return slabsOf(term, n);
}

/** A key that ages a multiple of n apart share. */
export const phaseOf = (age: number, n: number): number => Math.round(((age + SAME_TIME) % n) * 1e6);

/** The rows of an age and of every nth above and below it. */
export const rowsOnGrid = ({ ages }: LifeTable, age: number, n: number): number[] =>
  ages.flatMap((other, k) => (exactMultiple(other - age, n) === undefined ? [] : [k]));

/** The table as it would be if only a row's age, and every nth above and below it, had been printed. */
export function abridge(printed: LifeTable, row: number, n: number): LifeTable {
  const table = carriedOn(printed);
  const rows = rowsOnGrid(table, table.ages[row], n);
  const [ages, lx] = [rows.map((k) => table.ages[k]), rows.map((k) => table.lx[k])];
  const last = ages[ages.length - 1];
  const continued = table.ending === "continued" && rows.length > 2;
  if (table.ending === "open" || continued || lx[lx.length - 1] === 0) return new LifeTable(ages, lx, table.ending);
  return new LifeTable([...ages, last + n], [...lx, 0]);
}
