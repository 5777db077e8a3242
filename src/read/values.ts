// What a column's values say about themselves.
import { median } from "../core/numeric/arrays";

/**
 * The kind of a column with no header: l starts at 1 or above and never rises; q lies within 0…1 and ends higher than
 * it runs. If `forgiving`, a few faults are let through, so that the table's own checks can name the age at fault.
 */
export function unnamedKind(values: readonly number[], scale = 1, forgiving = false): "lx" | "qx" | undefined {
  const allowed = forgiving ? Math.floor((values.length + 4) / 8) : 0;
  const rises = values.filter((value, k) => value > values[k - 1]).length;
  if (values[0] >= 1 && rises <= allowed && values[0] >= values[values.length - 1]) return "lx";
  const rates = withoutBlankRates(values.map((value) => value / scale));
  const outside = rates.filter((rate) => rate < 0 || rate > 1).length;
  const middle = median(rates);
  return outside <= Math.min(allowed, 2) && middle < 1 && rates[rates.length - 1] > middle ? "qx" : undefined;
}

/** Deaths do not stop in old age, so zeros that follow a high rate are blanks. */
export function withoutBlankRates<T extends number | string>(rates: readonly T[]): T[] {
  const last = rates.findLastIndex((rate) => rate !== 0);
  return Number(rates[last]) > 0.05 || rates.length - last > 3 ? rates.slice(0, last + 1 || undefined) : [...rates];
}
