import type { Mortality } from "../core/table/select";
import type { ValuationTable } from "../core/table/valuation-table";
import { checkHasAges, livingAges, SURVIVORS } from "../library/arguments/survivors";
import { cachedTable } from "../read/cache";
import type { Grid } from "../read/cells";
import { valuationTableOf, withAges } from "../read/range";
import type { Layout } from "../read/series/series";
import { isOmitted, type Range } from "./arguments";
import { besideRows } from "./results";

export const cellsIn = (range: Range): Grid => range ?? [[""]];

export const mortalityIn = (range: Range): Mortality => withAges(cachedTable(cellsIn(range))).mortality;

export const valuationTableIn = (range: Range): ValuationTable => valuationTableOf(cachedTable(cellsIn(range)));

interface Column {
  /** A table, or a bare column of l. */
  readonly survivors: Mortality | readonly number[];
  readonly layout: Layout;
}

/** For the functions that need no ages. */
export function columnIn(range: Range): Column {
  const read = cachedTable(cellsIn(range));
  if ("bare" in read) return { survivors: read.bare, layout: read.layout };
  const { mortality, layout } = withAges(read);
  return { survivors: mortality, layout };
}

/** The cells of `ages`, or else an age beside every row of the range that has survivors. */
export function agesFor({ survivors, layout }: Column, ages: Range, label: string): Grid {
  const checked = SURVIVORS.check("range", survivors);
  if (!isOmitted(ages)) checkHasAges(checked);
  if (!ages || checked.isBare) return besideRows(layout, label, livingAges(checked));
  // Where the table has no age 0, a 0 is an empty cell.
  return checked.table.firstAge > 0 ? ages.map((row) => row.map((cell) => (cell === 0 ? "" : cell))) : ages;
}
