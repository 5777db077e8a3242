// One table from two.
import { refuse, show } from "../errors";
import { SAME_TIME } from "../limits";
import { carriedOn } from "./continuation";
import { curveOf } from "./curve";
import { RADIX } from "./from-column";
import { LifeTable, tidyAge } from "./life-table";

/** A table's own ages strictly between two others, and a row a year where it is only continued. */
function agesWithin(table: LifeTable, from: number, to: number): number[] {
  const ages = [...table.ages];
  for (let age = tidyAge(table.lastAge + 1); age < to; age = tidyAge(age + 1)) ages.push(age);
  return ages.filter((age) => age > from + SAME_TIME && age < to - SAME_TIME);
}

/** The rates of `before` below `age`, and those of `after` from it. It ends as `after` does. */
export function splice(before: LifeTable, after: LifeTable, age: number): LifeTable {
  const [early, late] = [curveOf(before), curveOf(after)];
  if (age < after.firstAge - SAME_TIME)
    refuse(
      `age is ${show(age)}, and the table after it starts at ${show(after.firstAge)}. Splice at that age or a later one.`,
    );
  if (age > late.known - SAME_TIME || !(late.l(age) > 0))
    refuse(`age is ${show(age)}, and the table after it ends at ${show(after.lastAge)}. Splice at an earlier age.`);
  if (age < before.firstAge - SAME_TIME)
    refuse(
      `age is ${show(age)}, and the table before it starts at ${show(before.firstAge)}. Splice at a later age, or use the other table alone.`,
    );
  if (age > early.known + SAME_TIME || !(early.l(age) > 0))
    refuse(`age is ${show(age)}, and the table before it ends at ${show(before.lastAge)}. Splice at an earlier age.`);

  const ages = [...agesWithin(before, -Infinity, age), age];
  const lx = ages.map((one) => (RADIX * early.l(one)) / before.lx[0]);
  const share = lx[lx.length - 1] / late.l(age);
  const add = (one: number): void => {
    ages.push(one);
    lx.push(Math.min(lx[lx.length - 1], share * late.l(one)));
  };
  const rows = after.ending === "cut" ? after.closed() : carriedOn(after);
  rows.ages.filter((one) => one > age + SAME_TIME).forEach(add);
  // More may be left at the last age than `after` had, and they must not make an open table of a finished one.
  const isUnfinished = (): boolean => ages.length < 2 || ["open", "cut"].includes(new LifeTable(ages, lx).ending);
  while (after.ending !== "open" && isUnfinished()) add(tidyAge(ages[ages.length - 1] + 1));
  return new LifeTable(ages, lx);
}

/** At the ages that both tables have, q is `weight` of the first's and the rest of the other's. */
export function blend(table: LifeTable, other: LifeTable, weight: number): LifeTable {
  const [first, second] = [carriedOn(table), carriedOn(other)];
  const ages = first.ages.filter((age) => second.rowOf(age) >= 0);
  if (ages.length < 2)
    refuse(
      `table has ages ${show(first.firstAge)} to ${show(first.lastAge)} and other ${show(second.firstAge)} to ${show(second.lastAge)}, with fewer than two in common. Give them the same ages, with LIFE.EXPAND.`,
    );
  const p = (one: LifeTable, k: number): number => one.lx[one.rowOf(ages[k + 1])] / one.lx[one.rowOf(ages[k])];
  const lx = [RADIX];
  for (let k = 0; k < ages.length - 1; k++)
    lx.push(lx[k] * Math.min(1, weight * p(first, k) + (1 - weight) * p(second, k)));
  return new LifeTable(ages, lx);
}
