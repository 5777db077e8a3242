// Which of a list's rows are records, and which are titles, headers, totals and notes.
import { refuse } from "../../core/errors";
import { type Grid, isText, textOf } from "../cells";
import { isEmpty } from "./cell";
import { dateIn } from "./date";
import { isFigure } from "./figure";
import { squashed, unitsOf } from "./headers";

export type Row = Grid[number];

const MOST_TITLES = 100;

const isDatum = (cell: unknown): boolean => !isEmpty(cell) && (isFigure(cell) || typeof dateIn(cell) === "number");
const isWording = (cell: unknown): cell is string => isText(cell) && /\p{L}/u.test(cell) && !isDatum(cell);

/** The row above the data that names the most fields, or failing any, the one with the most words. */
export function headerRowOf(cells: Grid, isName: (text: string) => boolean): number {
  let best = { row: 0, names: 0, words: 0 };
  for (let row = 0, seen = 0; row < cells.length && seen < MOST_TITLES; row++) {
    if (cells[row].every(isEmpty)) continue;
    seen++;
    const words = cells[row].filter(isWording);
    const names = words.filter(isName).length;
    if (names > best.names || (names === best.names && words.length > best.words && !cells[row].some(isDatum)))
      best = { row, names, words: words.length };
    else if (best.names > 1 && cells[row].some(isDatum)) break;
  }
  return best.row;
}

/** How to know a record of one kind of list. */
export interface Marks {
  /** The columns that are read. */
  readonly used: readonly number[];
  readonly isName: (text: string) => boolean;
  /** Whether a row has what every record needs, such as an age. */
  readonly hasKey: (row: Row) => boolean;
  /** Whether it has what no sum or average can give, such as a sex. */
  readonly hasTrait: (row: Row) => boolean;
  /** What a row of totals would add up; 0 if it has none. */
  readonly amountOf: (row: Row) => number;
}

export enum Kind {
  Other,
  Record,
  /** It could be a record or a total, and either mistake would change the answer. */
  Doubtful,
}

const SUMMING = "(?:grand |sub[ -]?|scheme |overall )?totals?|totaal|totale|summe|gesamt|insgesamt|averages?";
const TOTAL = new RegExp(String.raw`^\W*(?:${SUMMING})(?:\W*$|\s*[:(–-]| (?:for|of|all)\b)`, "i");
/** These may also be a surname or an employer. */
const PERHAPS_TOTAL = new RegExp(String.raw`\b(?:${SUMMING}|sum|mean|avg|count|all|number of)\b`, "i");
const PROSE = /^\s*(?:[*†#]|(?:notes?|source|end of|page|nb)\b|(?:\S+\s+){4}\S)/i;
const REFERENCE = /^\s*\S*\d\S*\s*$/;

/** So many amounts do not add up to the next by chance. */
const BEYOND_CHANCE = 5;

/** The amounts so far, of the whole list and since its last break. */
class Sums {
  private readonly whole = { sum: 0, count: 0 };
  private part = { sum: 0, count: 0 };
  private closed = this.part;

  add(amount: number): void {
    this.whole.sum += amount;
    this.whole.count++;
    this.part.sum += amount;
    this.part.count++;
  }

  close(): void {
    if (this.part.count) [this.closed, this.part] = [this.part, { sum: 0, count: 0 }];
  }

  /** Of how many records an amount is the total, to the nearest unit if it has no pence; 0 if of none. */
  totalled(amount: number): number {
    const slack = (Number.isInteger(amount) && amount > 1000 ? 0.5 : 0.005) + 1e-9 * amount;
    const { whole, part, closed } = this;
    if (Math.abs(whole.sum - amount) <= slack) return whole.count;
    const last = part.count ? part : closed;
    return Math.abs(last.sum - amount) <= slack ? last.count : 0;
  }
}

function labelOf(row: Row): string | undefined {
  for (const cell of row) if (typeof cell === "string" && cell.length > 2 && PERHAPS_TOTAL.test(cell)) return cell;
  return undefined;
}

/** The kind of each row. A row that is not plainly something else is a record, to be read or refused as one. */
export function kindsOf(cells: Grid, headerRow: number, marks: Marks): Uint8Array {
  const { used, isName, hasKey, hasTrait, amountOf } = marks;
  const kinds = new Uint8Array(cells.length);
  const sums = new Sums();
  const nameOf = (cell: unknown): string => squashed(textOf(cell));
  const isHeader = (row: Row = []): boolean => used.every((k) => nameOf(row[k]) === nameOf(cells[headerRow][k]));
  const endsBlock = (r: number): boolean => !cells[r + 1] || cells[r + 1].every(isEmpty) || !hasKey(cells[r + 1]);

  function withKey(r: number, amount: number): Kind {
    const row = cells[r];
    const label = labelOf(row);
    const totalled = amount ? sums.totalled(amount) : 0;
    if (!label) return totalled >= BEYOND_CHANCE && endsBlock(r) && !hasTrait(row) ? Kind.Doubtful : Kind.Record;
    if (hasTrait(row)) return totalled >= (TOTAL.test(label) ? 2 : BEYOND_CHANCE) ? Kind.Doubtful : Kind.Record;
    if (TOTAL.test(label)) return totalled || /^\W*average/i.test(label) ? Kind.Other : Kind.Doubtful;
    return totalled > 1 ? Kind.Doubtful : Kind.Record;
  }

  function isNote(r: number): boolean {
    const filled = cells[r].filter((cell) => !isEmpty(cell));
    const first = textOf(filled[0]);
    if (!isWording(filled[0]) || used.some((k) => isDatum(cells[r][k]))) return false;
    // A second row of the header may give units, which are not to be lost.
    if (r === headerRow + 1 && (filled.length > 1 || unitsOf(first).perYear * unitsOf(first).scale > 1)) return false;
    if (PROSE.test(first)) return filled.length === 1 || kinds[r - 1] === Kind.Other;
    return !REFERENCE.test(first) && filled.length <= 2 && (kinds[r - 1] === Kind.Other || isHeader(cells[r + 1]));
  }

  function withoutKey(r: number, amount: number): Kind {
    const row = cells[r];
    if (row.every(isEmpty) || isHeader(row)) return Kind.Other;
    const label = labelOf(row);
    const totalled = amount ? sums.totalled(amount) : 0;
    if (hasTrait(row)) return label && totalled >= (TOTAL.test(label) ? 1 : 2) ? Kind.Other : Kind.Record;
    if (label && (totalled || TOTAL.test(label))) return Kind.Other;
    if (amount) return totalled > 1 && endsBlock(r) && !row.some(isWording) ? Kind.Other : Kind.Record;
    if (!row.some(isDatum) && used.filter((k) => isWording(row[k]) && isName(row[k])).length > 1)
      refuse(
        `Row ${r + 1} is a second header, unlike the first. Put every row under one header, or value each part alone.`,
      );
    return isNote(r) ? Kind.Other : Kind.Record;
  }

  for (let r = headerRow + 1; r < cells.length; r++) {
    const amount = amountOf(cells[r]);
    kinds[r] = hasKey(cells[r]) ? withKey(r, amount) : withoutKey(r, amount);
    if (kinds[r] === Kind.Record) sums.add(amount);
    else sums.close();
  }
  return kinds;
}
