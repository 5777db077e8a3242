// The papers' formulae need only l, so they take a bare column of it as well as a table, and give a value by row.
import { refuse, show } from "../../core/errors";
import { checkSurvivors, type LifeTable } from "../../core/table/life-table";
import { bareTable } from "../../read/series/bare";
import { optionsAmong, type Positional } from "../define/call";
import { valuesOf } from "../define/call-each";
import type { Operation, Signature } from "../define/operation";
import { data, isList } from "../define/parameter";
import type { Numbers } from "../types";
import { checkSeries } from "./series";
import { ULTIMATE } from "./tables";

export interface Survivors {
  /** A bare column's ages are its indices. */
  readonly table: LifeTable;
  readonly isBare: boolean;
}

export const SURVIVORS = data((name, value): Survivors => {
  if (!isList(value) || isList(value[0])) return { table: ULTIMATE.check(name, value), isBare: false };
  return {
    table: bareTable(
      checkSurvivors(checkSeries(name, value), (k) => `index ${k}`),
      1,
    ),
    isBare: true,
  };
});

export const livingAges = ({ table }: Survivors): number[] => table.ages.filter((_, row) => table.lx[row] > 0);

export function checkHasAges({ isBare }: Survivors): void {
  if (isBare) refuse("ages is given, but the range has none to match. Select the ages too, or leave ages out.");
}

export interface RowOptions {
  /** The tabulated ages that are wanted. Default: every age with survivors. */
  ages?: Numbers;
}

/** An operation whose first parameter is `SURVIVORS`, and which has `ages`. */
export function callByRow<P extends Signature>(
  operation: Operation<P, number>,
  required: Positional<P>,
  ...rest: unknown[]
): Float64Array {
  const options = optionsAmong(operation, required, rest);
  const [{ key, name }] = operation.slots;
  const survivors = SURVIVORS.check(name, required[key]);
  const wanted = options.ages ?? undefined;
  if (wanted !== undefined) checkHasAges(survivors);
  const ages = wanted === undefined ? livingAges(survivors) : isList(wanted) ? wanted : [wanted];
  const atAge = (message: string, k: number): string =>
    `At age ${show(ages[k])}: ${message} Or give ages that leave this one out.`;
  return valuesOf(
    operation,
    required,
    { ...options, ages },
    wanted === undefined && !survivors.isBare ? atAge : undefined,
  ) as Float64Array;
}
