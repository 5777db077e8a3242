// What a file turns out to hold, as plain data.
import type { Plain } from "../cells";

/** One line of the account of a reading, as LIFE.DESCRIBE gives it. */
export type Item = [item: string, value: Plain];

export interface FoundTable {
  /** A name that a person would recognise, such as "2022-2024, Males". */
  name: string;
  /**
   * For a `select` table, l and q are the ultimate ones. The next four have ages but no l or q: an improvement `scale`;
   * `counts` of deaths or exposure; a `grid` of q by age and year, whose columns are also life tables of their own; and
   * a `generational` table, whose corner says when it is valued. A `curve` of interest has its terms as its `ages`.
   */
  kind: "life" | "select" | "scale" | "counts" | "grid" | "generational" | "curve";
  ages: number[];
  lx: number[];
  /** Per unit, over the interval to the next age; as printed where the file has it and it agrees with l. */
  qx: number[];
  /** The last row stands for that age and all later ones. The table ends there, and its q of 1 is not a year's. */
  open: boolean;
  /** Anything that had to be inferred, was left out, or disagrees. */
  notes: string[];
  /** The table with a header row, in the form that the worksheet functions take. */
  cells: Plain[][];
  /** Which column was used, in what units, and what the others had to say. */
  reading: Item[];
  /** Where it stands, and the text above and below it. */
  source: { file: string; sheet: string; titles: string[]; footnotes: string[] };
}

export interface Reading {
  tables: FoundTable[];
  /** What looked like a table but could not be read, and why. */
  skipped: { name: string; reason: string }[];
}

export const KIND_WORDS: Record<FoundTable["kind"], string> = {
  life: "life table",
  select: "select table",
  scale: "improvement scale",
  counts: "table of counts",
  grid: "grid of rates",
  generational: "generational table",
  curve: "interest curve",
};

/** The kinds that value a life, improve a table or discount. Counts and grids are data for making one. */
export const isBasis = ({ kind }: Pick<FoundTable, "kind">): boolean => kind !== "counts" && kind !== "grid";

/** A table before it has been named. */
export type Body = Omit<FoundTable, "name" | "source">;

/** A table with no l or q. */
export const bodyOfCells = (
  kind: Body["kind"],
  ages: readonly number[],
  cells: Plain[][],
  notes: string[] = [],
): Body => ({
  kind,
  ages: [...ages],
  lx: [],
  qx: [],
  open: false,
  notes,
  cells,
  reading: [],
});
