// What the readers of a list's columns have in common.
import { isBlank } from "../cells";

/** Why a cell cannot be read, and the cure, in words that follow "date of birth is 03/04/60, ". */
export type Fault = string;

/** A cell's number or its fault. Most cells speak for themselves, and the rest of the column is consulted at most once. */
export type CellReader = (cell: unknown) => number | Fault;

/** A column's cells, for a reader that needs them as evidence. */
export type Evidence = () => readonly unknown[];

const NIL = /^\s*(?:0|[-–—])?\s*$/;

/** Desktop Excel sends a blank as 0, a file saved from it may hold that as text, and accountants write it as a dash. */
export const isEmpty = (cell: unknown): boolean =>
  typeof cell === "string" ? NIL.test(cell) : cell === 0 || isBlank(cell);

/** Computes on the first call only. */
export function lazy<T>(compute: () => T): () => T {
  let known: { value: T } | undefined;
  return () => (known ??= { value: compute() }).value;
}
