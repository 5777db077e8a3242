// A run of figures by age, with all the words that the sheet attaches to it.
import { ageIn, type AgeLabel } from "../age";
import type { Mark } from "../number";

export interface Series {
  readonly ages: readonly AgeLabel[];
  readonly cells: readonly unknown[];
  /** The text over its column, nearest first. */
  readonly headers: readonly string[];
  /** The text beside its rows. */
  readonly labels: readonly string[];
  /** The lines above its block, from the top. */
  readonly titles: readonly string[];
  /** Series from different blocks never make one table, unless one carries on from the other. */
  readonly block: string;
  readonly notes?: readonly string[];
  /** The decimal mark of the rest of the sheet. */
  readonly mark?: Mark;
}

const OLDEST = 150;

export function humanAge(cell: unknown): AgeLabel | undefined {
  const label = ageIn(cell);
  return label && label.age >= 0 && label.age <= OLDEST && Number.isInteger(2 * label.age) ? label : undefined;
}

/** A block with fewer titles than the one before replaces the last of them, as a new sex does under the same year. */
export const nextTitles = (before: readonly string[], own: readonly string[]): string[] => [
  ...before.slice(0, Math.max(0, before.length - own.length)),
  ...own.slice(-MAX_TITLES),
];

const MAX_TITLES = 30;
