// An operation over ranges, a number for each cell.
import { checkFinite, checkSize } from "../core/checks";
import { InputError, UndefinedError } from "../core/errors";
import { tabulate } from "../core/numeric/arrays";
import { type LookUp, type Operation, type Signature, SINGLE, type Slot } from "../library/define/operation";
import type { Grid } from "../read/cells";
import { Instead, isSingle, type Range, type Ranges, type Read, readCell, startFrom } from "./arguments";
import { rowErrors } from "./delivery";
import type { Result } from "./results";

type Varying = Slot & { readonly cells: Grid };

/** The size of the result: an argument with one row or column is repeated along it. */
function shapeOf(ranges: readonly Range[]): { rows: number; columns: number } {
  const rows = Math.max(1, ...ranges.map((cells) => cells?.length ?? 1));
  const columns = Math.max(1, ...ranges.map((cells) => cells?.[0].length ?? 1));
  checkSize(rows, columns);
  return { rows, columns };
}

const cellAt = (cells: Grid, r: number, c: number): unknown => {
  const row = cells[cells.length === 1 ? 0 : r];
  return row?.[row.length === 1 ? 0 : c];
};

function checkReach(cells: Grid, r: number, c: number): Grid {
  if ((cells.length === 1 || r < cells.length) && (cells[0].length === 1 || c < cells[0].length)) return cells;
  throw new UndefinedError(
    "The ranges are of different sizes, and one has no cell for this row. Select the same rows for all.",
  );
}

/** Looks ages and terms up straight from their cells. */
function lookingUp(
  lookUp: LookUp,
  values: Read<string>,
  varying: readonly Varying[],
): (r: number, c: number) => number {
  const [ages, terms] = ["age", "term"].map((key) => varying.find((one) => one.key === key)?.cells ?? [[values[key]]]);
  return (r, c) => {
    const age = cellAt(ages, r, c);
    const term = cellAt(terms, r, c);
    return typeof age === "number" && typeof term === "number" ? lookUp.value(age, term) : NaN;
  };
}

/** `values` holds the single arguments, already read, and is reused for each cell's. */
function overRanges(
  operation: Operation<Signature, number>,
  values: Record<string, unknown>,
  varying: readonly Varying[],
): Result {
  const { rows, columns } = shapeOf(varying.map(({ cells }) => cells));
  const kernel = operation.prepare(values, { size: rows * columns, varying: varying.map(({ key }) => key) });
  const quick = kernel.lookUp && lookingUp(kernel.lookUp, values, varying);
  const errorFor = rowErrors();
  const slow = (r: number, c: number): Result[number][number] => {
    try {
      for (const slot of varying) {
        const value = readCell(slot, cellAt(checkReach(slot.cells, r, c), r, c));
        if (value instanceof Instead) return value.text;
        values[slot.key] = value;
      }
      return checkFinite(kernel(values));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return errorFor(error);
    }
  };

  const result: Result = new Array(rows);
  for (let r = 0; r < rows; r++) {
    const first = quick ? quick(r, 0) : NaN;
    // Two literals, so that the engine keeps rows of plain numbers unboxed.
    result[r] = Number.isNaN(first) ? [slow(r, 0)] : [first];
    for (let c = 1; c < columns; c++) {
      const value = quick ? quick(r, c) : NaN;
      result[r].push(Number.isNaN(value) ? slow(r, c) : value);
    }
  }
  return result;
}

/**
 * Computes one number for each cell, as Excel's own functions do with ranges. A single value is read once, and if it is
 * bad the whole call fails; a bad cell in a range spoils only its own result.
 */
export function broadcast<P extends Signature, K extends keyof P = never>(
  operation: Operation<P, number>,
  read: Read<K>,
  ranges: Ranges<P, NoInfer<K>>,
): Result {
  const values = startFrom(operation, read);
  const varying: Varying[] = [];
  for (const slot of operation.checkingOrder) {
    const cells = (ranges as Record<string, Range>)[slot.key];
    if (cells && !isSingle(cells)) {
      values[slot.key] = slot.parameter.asOne?.(cells);
      if (values[slot.key] === undefined) varying.push({ ...slot, cells });
    } else if (cells || !(slot.parameter.omitted || slot.key in read)) {
      const value = (values[slot.key] = readCell(slot, cells?.[0][0]));
      if (!(value instanceof Instead)) continue;
      const { rows, columns } = shapeOf(Object.values(ranges));
      return tabulate(rows, () => tabulate(columns, () => value.text));
    }
  }
  return varying.length
    ? overRanges(operation, values, varying)
    : [[checkFinite(operation.prepare(values, SINGLE)(values))]];
}
