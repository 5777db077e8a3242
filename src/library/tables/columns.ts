// A table's own columns.
import { type CommutationRow, commutationRows, type LifeRow, lifeRows } from "../../core/table/columns";
import { ASSUMPTION_NAMES } from "../../core/table/curve";
import { wickensYearsLived } from "../../core/table/wickens";
import { SURVIVORS } from "../arguments/survivors";
import { ULTIMATE } from "../arguments/tables";
import { call } from "../define/call";
import { operation } from "../define/operation";
import { choice, optional, RATE } from "../define/parameter";
import type { Assumption, Numbers, Table } from "../types";

export interface ColumnsOptions {
  /** An assumption between ages, or Wickens's formulae. Default `smooth`. */
  method?: Assumption | "wickens";
}

export const COLUMNS = operation(
  { table: ULTIMATE, method: optional(choice([...ASSUMPTION_NAMES, "wickens"]), "smooth") },
  ({ table, method }): LifeRow[] => lifeRows(table, method),
);

/**
 * The full life table, a row for each of the table's ages.
 * @example columns("SULT").find(({ age }) => age === 65)?.qx; // 0.005915
 */
export function columns(table: Table | string, ...options: [options?: ColumnsOptions]): LifeRow[] {
  return call(COLUMNS, { table }, ...options);
}

export const COMMUTATION = operation({ table: ULTIMATE, i: RATE }, ({ table, i }): CommutationRow[] =>
  commutationRows(table, Math.log1p(i)),
);

/**
 * Commutation columns, a row for every year of age.
 * @example
 * const table = lifeTable({ ages: [0, 1, 2], lx: [100, 50, 0] });
 * commutation(table, 0.25)[0].Nx; // 140
 */
export function commutation(table: Table | string, i: number, ...none: []): CommutationRow[] {
  return call(COMMUTATION, { table, i }, ...none);
}

export const YEARS_LIVED = operation({ range: SURVIVORS }, ({ range }) =>
  Float64Array.from(wickensYearsLived(range.table)),
);

/**
 * L for each interval of a table, or of a bare yearly column of l, by Wickens's formula.
 * @example yearsLived([100, 90, 80, 70]); // 95, 85, 75
 */
export function yearsLived(range: Table | string | Numbers, ...none: []): Float64Array {
  return call(YEARS_LIVED, { range }, ...none);
}
