import { refuse } from "../core/errors";
import { ASSUMPTION_NAMES } from "../core/table/curve";
import type { LifeTable } from "../core/table/life-table";
import { type Mortality, SelectTable, ultimateOf } from "../core/table/select";
import { bareTable } from "../read/series/bare";
import { cachedTable } from "../read/cache";
import { type RangeTable, withAges } from "../read/range";
import { ageNamed, choice, isOmitted, type Range } from "./arguments";
import { type Argument, Instead, NOTHING } from "./broadcast";
import { eachRow } from "./results";

export const ASSUMPTION = choice("method", ASSUMPTION_NAMES, "smooth");

export const rangeTable = (range: Range): RangeTable => cachedTable(range ?? [[""]]);

export const mortalityIn = (range: Range): Mortality => withAges(rangeTable(range)).mortality;

/** For functions with no age at selection, which use a select table's ultimate column. */
export const ultimateIn = (range: Range): LifeTable => ultimateOf(mortalityIn(range));

export function aggregateIn(range: Range): LifeTable {
  const mortality = mortalityIn(range);
  return mortality instanceof SelectTable
    ? refuse("table is a select table. Take one life from it first, with LIFE.SELECT.")
    : mortality;
}

/** For the functions that also take a bare column, whose rows are then `step` apart. */
export const tableOf = (read: RangeTable, step: number): LifeTable =>
  "bare" in read ? bareTable(read.bare, step) : ultimateOf(read.mortality);

const AGES = ageNamed("ages");

/** The table's rows: those of `ages` in that shape, or else every row of the range that has survivors. */
export function rowsOf(read: RangeTable, ages: Range, label: string): Argument<number> {
  if ("bare" in read) {
    if (!isOmitted(ages))
      refuse("ages is given, but the range has none to match. Select the ages too, or leave ages out.");
    return eachRow(read.layout, label, (k) => read.bare[k] > 0);
  }
  const table = ultimateOf(read.mortality);
  if (!ages) return eachRow(read.layout, label, (k) => table.lx[k] > 0);
  const argument = AGES(ages);
  return {
    cells: argument.cells,
    read(cell) {
      // Where the table has no age 0, a 0 is an empty cell.
      const age = cell === 0 && table.firstAge > 0 ? NOTHING : argument.read(cell);
      return age instanceof Instead ? age : table.livingRow(age);
    },
  };
}
