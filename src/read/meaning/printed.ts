// The L, T and e that stand beside a reading, by row of its table.
import { roundingUnits } from "../../core/numeric/rounding";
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

/** The rounding of rates builds up in an l that is made from them. Neighbours share it, so each counts it twice. */
function builtUp(rates: readonly number[], lx: readonly number[]): number[] {
  const spreads = spreadsOf(rates);
  let variance = 0;
  return lx.map((l, k) => l && l * Math.sqrt((variance += k && 2 * ((spreads[k - 1] * lx[k - 1]) / l) ** 2)));
}

const isRounded = (column: readonly number[]): boolean => roundingUnits(column).some(Boolean);

/** An l that comes from m or μ is our own model's, and the publisher's L does not belong to it. */
export function printedBeside(
  table: LifeTable,
  kind: Kind,
  values: readonly number[],
  witnesses: readonly Testimony[],
  isOpen: boolean,
): Printed | undefined {
  const heard = witnesses.filter(({ part }) => LIVED_COLUMNS.some((column) => column === part));
  if (!heard.length || kind === "mx" || kind === "mu") return undefined;
  const { ages } = table;
  const columns = Object.fromEntries(heard.map((one) => [one.part, figuresOf(one, ages)]));

  const fromRates = (rates: readonly number[], lx: readonly number[]): Printed | undefined =>
    printedOf({ ...columns, ages, lx, isOpen, lSpreads: builtUp(rates, lx) });

  if (kind === "qx" || kind === "px") {
    // L and T are taken to have a radix that is a power of ten. If they have not, they will not fit.
    const radix = 10 ** Math.round(Math.log10(heard.find(({ part }) => part !== "ex")?.scale ?? 1));
    return fromRates(
      values,
      table.lx.map((l) => (l / table.lx[0]) * radix),
    );
  }
  const rates = witnesses.find(({ part }) => part === "qx");
  if (!rates || isRounded(table.lx) || !Object.values(columns).some(isRounded))
    return printedOf({ ...columns, ages, lx: table.lx, isOpen });
  // An imported table has an l that we worked out: from its q, if that is as it was printed, and otherwise from m.
  const qx = figuresOf(rates, ages).map((q) => q / rates.scale);
  return isRounded(qx) ? fromRates(qx, table.lx) : undefined;
}
