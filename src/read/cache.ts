import type { Yields } from "../core/interest/yields";
import type { Grid } from "./cells";
import { curveIn, mayBeCurve } from "./curve";
import { type RangeTable, readTable } from "./range";

const MAX_ENTRIES = 32;
const MAX_CELLS = 500_000;

interface Entry<T> {
  readonly rows: number;
  readonly cells: readonly unknown[];
  /** The same cells unboxed, with NaN for any that is not a number. */
  readonly numbers: Float64Array;
  readonly value: T;
}

function matches({ rows, cells, numbers }: Entry<unknown>, range: Grid): boolean {
  if (rows !== range.length) return false;
  let k = 0;
  for (let r = 0; r < rows; r++) {
    const row = range[r];
    // An age and a figure make the usual row, which is quicker without the inner loop.
    if (row.length === 2 && row[0] === numbers[k] && row[1] === numbers[k + 1]) k += 2;
    else for (let c = 0; c < row.length; c++, k++) if (row[c] !== numbers[k] && row[c] !== cells[k]) return false;
  }
  return k === cells.length;
}

/**
 * A reader that remembers by content: a formula filled down is sent a fresh copy of its table for every row. Each cell
 * is compared, which is as quick as hashing it and cannot mistake one table for another. `entries` has the most recently
 * used first.
 */
const remembering =
  <T>(read: (range: Grid) => T, entries: Entry<T>[] = []) =>
  (range: Grid): T => {
    for (let k = 0; k < entries.length; k++) {
      if (!matches(entries[k], range)) continue;
      if (k) entries.unshift(...entries.splice(k, 1));
      return entries[0].value;
    }
    const value = read(range);
    const cells = range.flatMap((row) => Array.from(row));
    const numbers = Float64Array.from(cells, (cell) => (typeof cell === "number" ? cell : NaN));
    entries.unshift({ rows: range.length, cells, numbers, value });
    while (entries.length > MAX_ENTRIES || entries.reduce((total, entry) => total + entry.cells.length, 0) > MAX_CELLS)
      entries.pop();
    return value;
  };

const tables: Entry<RangeTable>[] = [];

export const cachedTable = remembering(readTable, tables);

export const cachedTableCount = (): number => tables.length;

const rememberedCurve = remembering(curveIn);

/** A range of rates, one for each policy, is not worth keeping. */
export const cachedCurve = (range: Grid): Yields | undefined =>
  mayBeCurve(range) ? rememberedCurve(range) : undefined;
