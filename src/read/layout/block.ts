// What layout hands to meaning: runs of cells beside ages, with all the words that the sheet attaches to them.
import type { AgeLabel } from "../age";
import type { Mark } from "../number";

/** A row of a block. Where ages run across the sheet, its rows and columns are exchanged throughout. */
export interface Line {
  /** Its place in the sheet, from 0. */
  readonly row: number;
  /** The cell where its age should be. */
  readonly label: unknown;
  /** A row may have figures and no age that can be read. It is kept, so that it is not lost in silence. */
  readonly age?: AgeLabel;
}

export interface Column {
  /** Its place in the sheet, from 0. */
  readonly index: number;
  /** The text over it, nearest first. */
  readonly headers: readonly string[];
  /** In a long list, what its rows have in each of the key columns. */
  readonly labels: readonly string[];
  readonly lines: readonly Line[];
  /** One for each line. */
  readonly cells: readonly unknown[];
}

/** Columns that share a column of ages and its titles. Columns of different blocks never make one table. */
export interface Block {
  readonly columns: readonly Column[];
  /** The lines above it, from the top. */
  readonly titles: readonly string[];
  /** Text among its rows, beside them and beneath them. */
  readonly footnotes: readonly string[];
  /** The headers of its ages and of its key columns. */
  readonly corner: readonly string[];
  readonly ageColumn: number;
  /** The headers of any further columns of ages, which were not used. */
  readonly otherAges?: readonly string[];
  readonly headerRow?: number;
  readonly across: boolean;
  /** It was printed in parts side by side, so that a row of the sheet holds several ages. */
  readonly folded?: boolean;
  /** The decimal mark of the rest of the sheet. */
  readonly mark?: Mark;
}

/**
 * A file is searched for tables, of which it may hold any number. A range is offered as one table, so its first column
 * may be ages however little it looks like them, and its rows are never cut into several tables for want of a label.
 */
export type Door = "file" | "range";

const MAX_TITLES = 30;

/** A block with fewer titles than the one before replaces the last of them, as a new sex does under the same year. */
export const nextTitles = (before: readonly string[], own: readonly string[]): string[] => [
  ...before.slice(0, Math.max(0, before.length - own.length)),
  ...own.slice(-MAX_TITLES),
];
