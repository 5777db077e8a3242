// Array arguments.
import { checkFinite, checkSize } from "../core/checks";
import { InputError, refuse, UndefinedError } from "../core/errors";
import { tabulate } from "../core/numeric/arrays";
import type { Grid, Plain } from "../read/cells";
import { rowErrors } from "./delivery";

export type Result = (Plain | CustomFunctions.Error)[][];

/** What a cell reads as when its whole row is to show this text, and not be computed. */
export class Instead {
  constructor(readonly text: string) {}
}

export const NOTHING = new Instead("");

/** An argument as Excel sent it, with the way to read one of its cells. An omitted one reads `null`. */
export interface Argument<T> {
  readonly cells: Grid | null;
  readonly read: (cell: unknown) => T | Instead;
}

export const isSingle = ({ cells }: Argument<unknown>): boolean =>
  !cells || (cells.length === 1 && cells[0].length === 1);

/** The value of an argument that cannot be a range, because the result already spills. */
export function only<T>(argument: Argument<T>, name: string): T {
  if (!isSingle(argument)) refuse(`${name} is a range, and this function returns a table. Give a single value.`);
  const value = argument.read(argument.cells?.[0][0] ?? null);
  return value instanceof Instead ? refuse(`${name} is empty. Give a value.`) : value;
}

/** The size of the result: an argument with one row or column is repeated along it. */
function shapeOf(args: readonly Argument<unknown>[]): { rows: number; columns: number } {
  let rows = 1;
  let columns = 1;
  for (const { cells } of args) {
    if (!cells) continue;
    rows = Math.max(rows, cells.length);
    columns = Math.max(columns, cells[0].length);
  }
  checkSize(rows, columns);
  return { rows, columns };
}

export function sizeOf(args: readonly Argument<unknown>[]): number {
  const { rows, columns } = shapeOf(args);
  return rows * columns;
}

export const cellAt = (cells: Grid, r: number, c: number): unknown => {
  const row = cells[cells.length === 1 ? 0 : r];
  return row?.[row.length === 1 ? 0 : c];
};

function checkReach(cells: Grid, r: number, c: number): Grid {
  if ((cells.length === 1 || r < cells.length) && (cells[0].length === 1 || c < cells[0].length)) return cells;
  throw new UndefinedError(
    "The ranges are of different sizes, and one has no cell for this row. Select the same rows for all.",
  );
}

/**
 * Computes one number for each cell, as Excel's own functions do with ranges. A single value is read once, and if it is
 * bad the whole call fails; a bad cell in a range spoils only its own result. `quick`, if given, is asked first with
 * the cell's place, and declines with NaN.
 */
export function broadcast<const T extends readonly unknown[]>(
  args: { readonly [K in keyof T]: Argument<T[K]> },
  compute: (...values: T) => number,
  quick?: (r: number, c: number) => number,
): Result {
  const run = compute as unknown as Compute;
  const values = new Array<unknown>(args.length);
  let single = true;
  for (let k = 0; k < args.length; k++) {
    const { cells, read } = args[k];
    if (!isSingle(args[k])) single = false;
    else if ((values[k] = read(cells && cells[0][0])) instanceof Instead) return filledWith(values[k] as Instead, args);
  }
  return single ? [[checkFinite(run(...values))]] : overRanges(args, values, run, quick);
}

type Compute = (...values: unknown[]) => number;

function filledWith({ text }: Instead, args: readonly Argument<unknown>[]): Result {
  const { rows, columns } = shapeOf(args);
  return tabulate(rows, () => tabulate(columns, () => text));
}

/** `values` holds the single arguments, already read, and is reused for each cell's. */
function overRanges(
  args: readonly Argument<unknown>[],
  values: unknown[],
  run: Compute,
  quick?: (r: number, c: number) => number,
): Result {
  const varying = args.flatMap((argument, k) => (isSingle(argument) ? [] : [k]));
  const errorFor = rowErrors();
  const slow = (r: number, c: number): Result[number][number] => {
    try {
      for (const k of varying) {
        const value = args[k].read(cellAt(checkReach(args[k].cells as Grid, r, c), r, c));
        if (value instanceof Instead) return value.text;
        values[k] = value;
      }
      return checkFinite(run(...values));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return errorFor(error);
    }
  };

  const { rows, columns } = shapeOf(args);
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
