import { refuse, show } from "../../core/errors";
import { LifeTable } from "../../core/table/life-table";

const LONGEST_LIFE = 130;
const FEW_LEFT_AFTER = 110;
const ENOUGH_FOR_YEARLY = 40;

/** A bare column as a table. Its ages are only distances, and start at 0 so that an infant fall is treated as one. */
export const bareTable = (lx: readonly number[], step: number): LifeTable =>
  new LifeTable(
    lx.map((_, k) => k * step),
    lx,
  );

/** How far apart a bare column's rows are: `n`, unless nobody could live so long, when a long column must be yearly. */
export function bareStep(lx: readonly number[], n: number | undefined): number {
  if (n === undefined)
    return refuse("lx_range has no ages, so n is needed. Give the years between its rows, or select the ages too.");
  const span = (lx.length - 1) * n;
  if (span <= LONGEST_LIFE && lx.every((l, k) => k * n < FEW_LEFT_AFTER || l <= 0.01 * lx[0])) return n;
  if (lx.length >= ENOUGH_FOR_YEARLY) return 1;
  return refuse(
    `${lx.length} rows ${show(n)} years apart span ${show(span)} years, too long for a life. Select the ages too.`,
  );
}

export const refuseOpenColumn = (years: number): never =>
  refuse(
    `The column stops ${show(years)} years after its first age, with over 15% alive. Add later ages, give a term, or select the ages too and use LIFE.EXPAND.`,
  );
