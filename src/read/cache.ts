import type { Grid } from "./cells";
import { type RangeTable, readTable } from "./range";

const MAX_TABLES = 32;
const MAX_CELLS = 500_000;

interface Entry {
  readonly rows: number;
  readonly cells: readonly unknown[];
  /** The same cells unboxed, with NaN for any that is not a number. */
  readonly numbers: Float64Array;
  readonly table: RangeTable;
}

/** The most recently used first. */
const entries: Entry[] = [];

function matches({ rows, cells, numbers }: Entry, range: Grid): boolean {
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
 * `readTable`, remembered by content: a formula filled down is sent a fresh copy of its table for every row. Each cell
 * is compared, which is as quick as hashing it and cannot mistake one table for another.
 */
export function cachedTable(range: Grid): RangeTable {
  for (let k = 0; k < entries.length; k++) {
    if (!matches(entries[k], range)) continue;
    if (k) entries.unshift(...entries.splice(k, 1));
    return entries[0].table;
  }
  const table = readTable(range);
  const cells = range.flatMap((row) => Array.from(row));
  const numbers = Float64Array.from(cells, (cell) => (typeof cell === "number" ? cell : NaN));
  entries.unshift({ rows: range.length, cells, numbers, table });
  while (entries.length > MAX_TABLES || entries.reduce((total, entry) => total + entry.cells.length, 0) > MAX_CELLS)
    entries.pop();
  return table;
}

export const cachedTableCount = (): number => entries.length;
