// The L, T and e that stand beside a reading, by row of its table.
import { tailSums } from "../../core/numeric/arrays";
import type { Kind } from "../../core/table/from-column";
import type { LifeTable } from "../../core/table/life-table";
import { LIVED_COLUMNS, type Printed, printedOf, spreadsOf } from "../../core/table/lived/printed";
import type { Testimony } from "./witness";

/** A 0 may be a blank. An L is of no use unless its group ends where the table's does. */
function figuresOf({ exhibit: { entries }, part }: Testimony, ages: readonly number[]): number[] {
  const rows = new Map(entries.map(({ label }, k) => [label.age, k]));
  return ages.map((age, row) => {
    const k = rows.get(age) ?? NaN;
    const [value, next] = [entries[k]?.value, entries[k + 1]?.label.age];
    const isSameGroup = part !== "Lx" || next === undefined || next === (ages[row + 1] ?? next);
    return typeof value === "number" && value > 0 && isSameGroup ? value : NaN;
  });
}

/** The rounding of deaths or rates builds up in an l that is made from them. */
function builtUp(kind: Kind, values: readonly number[], lx: readonly number[]): number[] | undefined {
  if (kind === "lx") return undefined;
  const variances = spreadsOf(values).map((spread) => 2 * spread ** 2);
  if (kind === "dx") return [...tailSums(variances), 0].map(Math.sqrt);
  let variance = 0;
  return lx.map((l, k) => l && l * Math.sqrt((variance += k ? variances[k - 1] * (lx[k - 1] / l) ** 2 : 0)));
}

/** An l that comes from m or μ is our own model's, and the publisher's L does not belong to it. */
export function printedBeside(
  table: LifeTable,
  kind: Kind,
  values: readonly number[],
  witnesses: readonly Testimony[],
): Printed | undefined {
  const heard = witnesses.filter(({ part }) => LIVED_COLUMNS.some((column) => column === part));
  if (!heard.length || kind === "mx" || kind === "mu") return undefined;
  // Beside rates, L and T are taken to have a radix that is a power of ten. If they have not, they will not fit.
  const counted = kind === "qx" || kind === "px" ? heard.find(({ part }) => part !== "ex") : undefined;
  const radix = counted ? 10 ** Math.round(Math.log10(counted.scale)) : table.lx[0];
  const lx = counted ? table.lx.map((l) => (l / table.lx[0]) * radix) : table.lx;
  const columns = Object.fromEntries(heard.map((one) => [one.part, figuresOf(one, table.ages)]));
  return printedOf({ ...columns, ages: table.ages, lx, lSpreads: builtUp(kind, values, lx) });
}
