import { unaccented } from "./cells";
import { isNumeric } from "./number";

/** An age, or a group of ages, as a table labels it. */
export interface AgeLabel {
  readonly age: number;
  /** The second number of a group such as 1-4 or 0–1. */
  readonly upper?: number;
  /** A group with no upper end, such as 85+. */
  readonly open?: boolean;
}

const FILLER =
  /years? old|years?|yrs?|\bans?\b|jahren?|jahr|anni|anno|anos?|^aged?|^y_?(?=\d|lt|ge)|^(de|da|von|from) |(?<=\d)ans?\b|[[\]*]/g;
const NUMBER = String.raw`(\d{1,3}(?:[.,]\d+)?)`;
const SINGLE = new RegExp(`^${NUMBER}$`);
// A dash that has been through the wrong code page comes out as ð, ? or the replacement character.
const GROUP = new RegExp(`^${NUMBER} ?(?:[-‐–—−_ð?\uFFFD]|to|a|bis(?: unter)?|- ?<|to under) ?${NUMBER}$`);
const FIRST =
  /^(?:<|&lt;|lt|under|less than|moins d(?:e|')|unter|menos de|menor(?:es)? de|meno di|fino a) ?(?:\d{1,2}|un|one)$/;
const OPEN = new RegExp(
  `^(?:(?:≥|>=|&gt;=|ge|ab) ?${NUMBER}|${NUMBER} ?(?:\\+|plus|w|(?:and|or|&|et|ou|und|oder|u\\.|e|o|y) ?(?:over|older|above|up|more|plus|\\+|alter|mehr|oltre|piu|mas)))$`,
);

const toNumber = (digits: string): number => Number(digits.replace(",", "."));

export function ageIn(cell: unknown): AgeLabel | undefined {
  if (typeof cell === "number") return Number.isFinite(cell) ? { age: cell } : undefined;
  if (typeof cell !== "string" || cell.length > 40) return undefined;
  if (/^\d+$/.test(cell)) return { age: Number(cell) };
  const text = unaccented(cell).toLowerCase().replace(FILLER, " ").replace(/ +/g, " ").trim();
  if (SINGLE.test(text)) return { age: toNumber(text) };
  if (FIRST.test(text)) return { age: 0 };
  const group = GROUP.exec(text);
  if (group) return { age: toNumber(group[1]), upper: toNumber(group[2]) };
  const open = OPEN.exec(text);
  return open ? { age: toNumber(open[1] ?? open[2]), open: true } : undefined;
}

/**
 * How a column ends: in an open group, or where the last label says. 90-94, 95-99 ends at 100, and so does 98–99,
 * 99–100.
 */
export function endOf(labels: readonly AgeLabel[]): { openGroup: boolean; end?: number } {
  const [before, last] = [labels.at(-2), labels[labels.length - 1]];
  if (last.open || last.upper === undefined || before?.upper === undefined) return { openGroup: last.open === true };
  return { openGroup: false, end: last.upper + last.age - before.upper };
}

export const isFigure = (cell: unknown): boolean => isNumeric(cell) || ageIn(cell) !== undefined;
