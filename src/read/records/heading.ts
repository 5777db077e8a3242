// A list's header, which may take two or three rows, and the notes that give its units.
import { type Grid, isText, lineOf, textOf, widthOf } from "../cells";
import { isEmpty } from "./cell";
import { squashed, wordsOf } from "./spelling";
import { isUnit, unitsOf } from "./units";
import type { Row } from "./rows";

export interface Lexicon {
  readonly fieldOf: (header: string) => string | undefined;
  /** Whether a text changes the sense of any header under it, as Spouse does. */
  readonly qualifies: (text: string) => boolean;
  /** Whether it may be the title of a whole list, as Widows may. */
  readonly isTitle: (text: string) => boolean;
}

export interface Header {
  /** Empty if the column has none. */
  readonly text: string;
  /** A cell above and to the left, which would change the sense if it were merged this far. */
  readonly perhapsUnder?: string;
}

export interface Heading {
  readonly headers: readonly Header[];
  /** The first row under the header, from 0. */
  readonly firstRow: number;
}

const GROUP = /\s+(?:details|data|info|information)$/i;

const textsOf = (row: Row | undefined, width: number): string[] =>
  Array.from({ length: width }, (_, k) => (isEmpty(row?.[k]) ? "" : textOf(row?.[k]).replace(/\s+/g, " ")));

/** Puts the row above into the headers whose sense it changes. A merged cell has its text in its first column alone. */
function under(upper: readonly string[], lower: readonly Header[], { fieldOf, qualifies, isTitle }: Lexicon): Header[] {
  const filled = upper.filter(Boolean);
  const isLone = filled.length === 1 && upper[0] !== "";
  const isSetting = filled.length === 2 && upper[1] !== "" && (upper[0].endsWith(":") || fieldOf(upper[0]));
  if (isSetting || (isLone && isTitle(upper[0]))) return [...lower];
  return lower.map((header, k) => {
    const start = upper.findLastIndex((text, j) => text && j <= k);
    if (start < 0 || (isLone && k > 0)) return header;
    const [above, { text }] = [upper[start].replace(GROUP, ""), header];
    if (!text) return start === k && fieldOf(above) ? { text: above } : header;
    const joined = { text: `${above} ${text}` };
    const [field, own] = [fieldOf(joined.text), fieldOf(text)];
    if (start === k && !field) return !isLone && (qualifies(above) || isUnit(above)) ? joined : header;
    const { perYear, scale } = unitsOf(above);
    const givesUnits = perYear * scale > 1 && lower[start].text !== "" && isUnit(above);
    if (start === k) return field !== own || isUnit(above) || perYear * scale > 1 ? joined : header;
    if (!field || (field === own && !givesUnits)) return header;
    const isTwin = lower.some((other, j) => j < start && fieldOf(other.text) === own);
    return !own || isTwin ? joined : { text, perhapsUnder: above };
  });
}

/** The headers with the row below them, if that holds only units and the ends of names. */
function over(upper: readonly string[], lower: readonly string[], lexicon: Lexicon): Header[] | undefined {
  const { fieldOf, isTitle } = lexicon;
  const above = (k: number): string => upper.findLast((text, j) => text && j <= k) ?? "";
  const continues = (text: string, k: number): boolean =>
    isUnit(text) || (/\p{L}{2}/u.test(text) && !isTitle(text) && fieldOf(`${above(k)} ${text}`) !== undefined);
  if (!lower.some(Boolean) || !lower.every((text, k) => !text || continues(text, k))) return undefined;
  return lower.map((text, k) => ({ text: text ? `${above(k)} ${text}`.trim() : upper[k] }));
}

export function headingOf(cells: Grid, headerRow: number, lexicon: Lexicon): Heading {
  const width = widthOf(cells);
  const [above, own, below] = [-1, 0, 1].map((step) => textsOf(cells[headerRow + step], width));
  const both = over(own, below, lexicon);
  const distinct = above.map((text, k) => (squashed(text) === squashed(own[k]) && !isUnit(text) ? "" : text));
  return {
    headers: under(distinct, both ?? own.map((text) => ({ text })), lexicon),
    firstRow: headerRow + (both ? 2 : 1),
  };
}

/** A note is one or two cells of text, and nothing else. */
function isNote(row: Row): boolean {
  let texts = 0;
  for (const cell of row) if (!isEmpty(cell) && (!isText(cell) || ++texts > 2)) return false;
  return texts > 0;
}

const MONEY = "(?:amounts?|figures|values|pensions?|benefits?|annuit(?:y|ies)|premiums?|payments|payroll)";
const OFTEN = String.raw`(?:(?:bi|semi|half|two|three|four|six|\d) ?)?(?:monthly|weekly)|quarterly|fortnightly|half ?yearly|semi ?annual`;
const SAYS_SCALE = new RegExp(
  String.raw`¤ (?:000 ?s?|k|mn?|thousands?|millions?)\b|(?<!\d )\b(?:k|mn?) ¤|\b(?:[ktm](?:eur|chf)|[kt]usd|tsd|mio)\b|` +
    String.raw`\bin (?:thousands|millions|000 ?s|(?:¤ )?1 ?000 ?s?)\b|^000 ?s\b`,
);
const SAYS_PENCE = /\bin (?:pence|cents)\b/;
const SAYS_PERIOD = new RegExp(
  String.raw`(?:${MONEY}|¤).* (?:(?:per|a) (?:calendar )?(?:month|week|quarter|fortnight)|pcm)\b|(?:${OFTEN}) ${MONEY}\b|` +
    String.raw`${MONEY} (?:(?:shown|given|quoted|stated|are|is|all) )*(?:${OFTEN})`,
);

export interface UnitsNote {
  readonly text: string;
  readonly isOfScale: boolean;
  readonly isOfPeriod: boolean;
  readonly isOfPence: boolean;
}

/** The titles and notes that say money is in thousands or pence, or a month's. "Paid monthly" says none of those. */
export function unitsNotes(cells: Grid, headerRow: number, firstRow: number): UnitsNote[] {
  return cells
    .filter((row, r) => r < headerRow || (r >= firstRow && isNote(row)))
    .flatMap((row) => {
      const text = lineOf(row.filter(isText));
      if (!/\p{L}|\p{Sc}\W*000/u.test(text)) return [];
      const words = wordsOf(text);
      const [isOfScale, isOfPeriod, isOfPence] = [SAYS_SCALE, SAYS_PERIOD, SAYS_PENCE].map((says) => says.test(words));
      return isOfScale || isOfPeriod || isOfPence ? { text, isOfScale, isOfPeriod, isOfPence } : [];
    });
}
