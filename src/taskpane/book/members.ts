// A list of members, which may be a hundred times the size of anything else that the pane reads.
import { refuse } from "../../core/errors";
import type { Grid } from "../../read/cells";
import type { Place } from "../../sheet/address";
import type { Area } from "../chosen-cells";
import type { Workbook } from "../workbook";
import { type Strays, straysOf } from "./strays";

export interface Members extends Area {
  readonly strays: Strays;
  /** About how many characters it takes to pass the list to a formula. */
  readonly payload: number;
}

const MOST_CELLS = 5_000_000;
/** Few enough to be read, or copied to a worker, between two of the user's keys. */
const CELLS_PER_STRIP = 25_000;

/** Calls `take` with each strip's first row and its height. The pane has its turn between them. */
export async function inStrips(
  { rows, columns }: Pick<Place, "rows" | "columns">,
  signal: AbortSignal,
  take: (first: number, count: number) => void | Promise<void>,
): Promise<void> {
  const step = Math.ceil(CELLS_PER_STRIP / columns);
  for (let first = 0; first < rows; first += step) {
    if (first) await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    await take(first, Math.min(step, rows - first));
  }
}

const isSameRow = (a: readonly unknown[], b: readonly unknown[] = []): boolean =>
  a.length === b.length && a.every((cell, k) => cell === b[k]);

interface Reading {
  /** The cells as they last were. If none has changed these are kept, and so is their valuation. */
  readonly known?: Grid;
  readonly signal: AbortSignal;
  progress(share: number): void;
}

export async function readMembers(
  workbook: Workbook,
  { place, reference }: Omit<Area, "values">,
  { known = [], signal, progress }: Reading,
): Promise<Members> {
  if (place.rows * place.columns > MOST_CELLS)
    refuse("The list has over 5,000,000 cells. Select fewer columns, or value its file with woolhouse value.");
  const values: Grid[number][] = [];
  let [isSame, payload] = [known.length === place.rows, 0];
  await inStrips(place, signal, async (first, rows) => {
    progress(first / place.rows);
    const strip = await workbook.values({ ...place, row: place.row + first, rows });
    isSame &&= strip.every((row, k) => isSameRow(row, known[first + k]));
    payload += JSON.stringify(strip).length;
    for (const row of strip) values.push(row);
  });
  return { place, reference, values: isSame ? known : values, payload, strays: await straysOf(workbook, place) };
}
