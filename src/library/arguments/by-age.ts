// Figures by age that are not life tables: improvement scales and tabulated values.
import { refuse } from "../../core/errors";
import { checkImprovement, type Scale } from "../../core/table/adjust";
import { checkAges } from "../../core/table/life-table";
import { readScale, readTabulated } from "../../read/by-age";
import { checkNumber, data, has } from "../define/parameter";
import { checkList, checkSeries, checkTogether } from "./series";
import { cellsOf } from "./sheets";

export function agesOf(value: Record<"ages", unknown>): number[] {
  const ages = checkSeries("ages", value.ages);
  checkAges(ages);
  return ages;
}

function scaleOf(name: string, value: unknown): Scale {
  if (!has(value, "ages") || !has(value, "rates"))
    refuse(`${name} is not a scale. Give one rate, { ages, rates }, { ages, years, rates }, or rows of cells.`);
  const [ages, years] = [agesOf(value), value.years ? checkSeries("years", value.years) : [0]];
  if (years.some((year, k) => year <= years[k - 1])) refuse("years do not rise. Sort them, and the rates with them.");
  const rates = value.years
    ? checkList("rates", value.rates).map((row, k) => checkSeries(`rates[${k}]`, row))
    : checkSeries("rates", value.rates).map((rate) => [rate]);
  checkTogether({ ages, rates });
  rates.forEach((row, k) => checkTogether({ years, [`rates[${k}]`]: row }));
  return checkImprovement({ ages, years, rates });
}

export const SCALE = data((name, value) => {
  const cells = typeof value === "object" ? cellsOf(value, "scale") : [[checkNumber(name, value)]];
  return cells ? readScale(cells) : scaleOf(name, value);
});

export const TABULATED = data((name, value): ReadonlyMap<number, number> => {
  const cells = cellsOf(value);
  if (cells) return readTabulated(cells, name);
  if (!has(value, "ages") || !has(value, "values"))
    refuse(`${name} has no ages and values. Give { ages, values }, or rows of cells.`);
  const [ages, values] = [agesOf(value), checkSeries("values", value.values)];
  checkTogether({ ages, values });
  return new Map(ages.map((age, k) => [age, values[k]]));
});
