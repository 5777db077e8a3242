import type { Grid } from "../cells";
import { isEmpty } from "./cell";
import { Kind } from "./rows";

/**
 * The records that are copies of the first with their identifier. With none, like rows may be like policies; and one
 * member may have several rows that differ, as for tranches.
 */
export function repeatsIn(cells: Grid, kinds: Uint8Array, identifier: number | undefined): number[] {
  const repeats: number[] = [];
  if (identifier === undefined) return repeats;
  const firsts = new Map<unknown, number>();
  cells.forEach((row, r) => {
    const name = row[identifier];
    if (kinds[r] !== Kind.Record || isEmpty(name)) return;
    const first = firsts.get(name);
    if (first === undefined) firsts.set(name, r);
    else if (row.every((cell, k) => cell === cells[first][k])) repeats.push(r);
  });
  return repeats;
}
