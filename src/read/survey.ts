// A range laid out and weighed, once, for whatever it may hold.
import { refuse } from "../core/errors";
import { MAX_ROWS } from "../core/limits";
import { type Grid, mayBeBlank, textOf, widthOf } from "./cells";
import { blocksIn } from "./layout";
import type { Block } from "./layout/block";
import { type Verdict, weigh } from "./meaning";
import type { Insistence } from "./meaning/context";
import { isNumeric } from "./number";

export interface Survey {
  readonly range: Grid;
  readonly insist?: Insistence;
  /** A range of one cell of text names a built-in table. */
  readonly name?: string;
  /** Those that have ages. */
  readonly blocks: readonly Block[];
  readonly verdicts: readonly Verdict[];
}

/** Titles and notes may add this many rows to the longest table. */
const MARGIN = 100;

function nameIn(range: Grid): string | undefined {
  const cell = range[0]?.[0];
  return range.length === 1 && range[0].length === 1 && !isNumeric(cell) ? textOf(cell) : undefined;
}

/** Without the empty rows and columns at its ends, of which a whole column's selection has a million. */
export function trimmed(range: Grid): Grid {
  // Two of zeros are kept, since one closes a table and several may be blanks.
  const rows = range.slice(0, range.findLastIndex((row) => !row.every(mayBeBlank)) + 3);
  const width = rows.reduce((most, row) => Math.max(most, row.findLastIndex((cell) => !mayBeBlank(cell)) + 3), 0);
  const length = Math.max(rows.length, width) - 2;
  if (length > MAX_ROWS + MARGIN)
    refuse(`The table has about ${length.toLocaleString("en")} rows. Give at most 10,000.`);
  return width < widthOf(rows) ? rows.map((row) => row.slice(0, width)) : rows;
}

export const blocksOf = (range: Grid): Block[] => blocksIn(trimmed(range), "range");

export function survey(range: Grid, insist?: Insistence): Survey {
  const name = nameIn(range);
  const blocks = name === undefined ? blocksOf(range) : [];
  const verdicts = blocks.flatMap((block) => weigh(block, { door: "range", sources: [], insist }));
  return { range, insist, name, blocks, verdicts };
}
