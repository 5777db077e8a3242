import { checkSize } from "../checks";
import { refuse, show } from "../errors";
import { sum, tabulate } from "../numeric/arrays";
import { carriedOn } from "../table/continuation";
import { curveOf } from "../table/curve";
import { type LifeTable, refuseOpenEnd } from "../table/life-table";
import { lifeStatus } from "../values/status";
import { deathsOf } from "./abar";

/** Phillips's formula of 1934 (§13), from l at the ten durations where vᵗ is 1, .9, …, .1. */
export function abar1934(table: LifeTable, age: number, delta: number): number {
  if (delta <= 0)
    refuse(`i is ${show(Math.expm1(delta))}. The 1934 formula steps down through v, so give a rate above 0.`);
  const { alive } = lifeStatus(curveOf(table.closed()), age);
  return 1.05 - sum(tabulate(10, (k) => alive(-Math.log1p(-k / 10) / delta))) / 10;
}

/**
 * Phillips §41: for each age at entry, the deaths in each later n years, with l scaled to the radix, rounded, then
 * differenced.
 */
export function hundredDeaths(table: LifeTable, n: number, radix: number): { ages: number[]; deaths: number[][] } {
  if (table.ending === "open") refuseOpenEnd(table.lastAge);
  const count = Math.floor((carriedOn(table).lastAge - table.firstAge) / n + 1e-9) + 1;
  checkSize(count + 1, count + 1);
  const curve = curveOf(table);
  const ages = tabulate(count, (k) => table.firstAge + k * n).filter((age) => curve.l(age) > 0);
  const lx = [...ages.map((age) => curve.l(age)), 0];
  return {
    ages,
    deaths: ages.map((_, entry) => deathsOf(lx.slice(entry).map((l) => Math.round((radix * l) / lx[entry])))),
  };
}
