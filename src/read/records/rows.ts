// Which of a list's rows are records, and which are titles, headers, totals and notes.
import { refuse } from "../../core/errors";
import { type Grid, isBlank, isText, textOf } from "../cells";
import { isEmpty } from "./cell";
import { dateIn } from "./date";
import { isFigure } from "./figure";
import { squashed } from "./spelling";
import { unitsOf } from "./units";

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
  /** Whether a text that stands alone in its row heads a section, wherever it comes. */
  readonly isTitle: (text: string) => boolean;
  /** The first column that is not read, which is likely to tell whose each row is. */
  readonly identifier: number | undefined;
  /** Whether the rows come from a program, so that only a label or emptiness shows one to be no record. */
  readonly areRecords: boolean;
  /** The figure that every record needs, such as an age; 0 if the row has none. */
  readonly keyOf: (row: Row) => number;
  /** Whether it has what no sum or average can give, such as a sex. */
  readonly hasTrait: (row: Row) => boolean;
  /** The columns that a row of totals may add up. */
  readonly summed: readonly number[];
  /** The figure in the chief of them: 0 if the row has none, and NaN if the list has no such column. */
  readonly amountOf: (row: Row) => number;
}

export enum Kind {
  Other,
  Record,
  /** It could be a record or a total, and either mistake would change the answer. */
  Doubtful,
}

const SUMMING = "(?:sub-?)?totals?|totaal|totale|summe|gesamt|insgesamt|averages?|mean|avg|count|number of";
const OF_WHAT = String.raw`(?:for|of|all|pension|member|male|female|m[ae]n|wom[ae]n|amount|annual|polic|deferred|active|sum|\d)`;
const TOTAL = new RegExp(String.raw`^\W*(?:\S+ )?(?:${SUMMING})(?:\W*$|\s*[:(–]| ${OF_WHAT})`, "i");
/** These may also be a surname or an employer. */
const PERHAPS_TOTAL = new RegExp(String.raw`\b(?:${SUMMING}|sum|all|overall)\b`, "i");
const STATISTIC = /^(?:(max(?:imum)?|highest)|(min(?:imum)?|lowest)|(median)|((?:std?|standard)\.? ?dev\w*))\W*$/i;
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

  /** Of how many records an amount is the total, or `orMean` the mean; 0 if of none. A whole one may be rounded. */
  totalled(amount: number, orMean: boolean): number {
    if (!amount) return 0;
    const slack = (Number.isInteger(amount) && amount > 1000 ? 0.5 : 0.005) + 1e-9 * amount;
    const countOf = ({ sum, count }: Sums["part"]): number =>
      Math.abs(sum - amount) <= slack || (orMean && Math.abs(sum / count - amount) <= slack) ? count : 0;
    return countOf(this.whole) || countOf(this.part.count ? this.part : this.closed);
  }
}

/** The least and the greatest of some figures. */
class Span {
  least = Infinity;
  most = -Infinity;

  add(figure: number): void {
    if (figure < this.least) this.least = figure;
    if (figure > this.most) this.most = figure;
  }

  holds(figure: number): boolean {
    return figure >= this.least && figure <= this.most;
  }
}

const mayBeLabel = (cell: unknown): boolean => typeof cell === "string" && cell.length > 2 && PERHAPS_TOTAL.test(cell);

/** A plain label is its row's first cell, since Total or Average further on may be a grade of disability or of health. */
function labelOf(row: Row): "plain" | "possible" | undefined {
  if (!row.some(mayBeLabel)) return undefined;
  return TOTAL.test(textOf(row.find((cell) => !isEmpty(cell)))) ? "plain" : "possible";
}

/** The kind of each row. A row that is not plainly something else is a record, to be read or refused as one. */
export function kindsOf(cells: Grid, headerRow: number, firstRow: number, marks: Marks): Uint8Array {
  const { used, summed, identifier, areRecords, isName, isTitle, keyOf, hasTrait, amountOf } = marks;
  const [keys, amounts] = [new Span(), new Span()];
  let areAllNamed = identifier !== undefined;
  const isNamed = (row: Row): boolean => identifier !== undefined && !isEmpty(row[identifier]);
  const kinds = new Uint8Array(cells.length);
  const sums = new Sums();
  const nameOf = (cell: unknown): string => squashed(textOf(cell));
  const isHeader = (row: Row = []): boolean =>
    used.length > 0 && used.every((k) => nameOf(row[k]) === nameOf(cells[headerRow][k]));
  const endsBlock = (r: number): boolean => !cells[r + 1] || !keyOf(cells[r + 1]) || labelOf(cells[r + 1]) === "plain";

  /** Max is also a name, and Maximum a form of pension, so a row's figures must bear its label out. */
  function isStatistic(row: Row, key: number, amount: number): boolean {
    const label = row[identifier ?? 0];
    const [, most, least, median, spread] = (typeof label === "string" && STATISTIC.exec(label)) || [];
    if (!(most || least || median || spread) || row.filter(isWording).length > 1) return false;
    if (spread) return true;
    if (median) return keys.holds(key) && amounts.holds(amount);
    // The oldest member has the greatest age, and the least date of birth.
    const isAtEnd = keys.least < keys.most && (key === keys.least || key === keys.most);
    return isAtEnd && amount === (most ? amounts.most : amounts.least);
  }

  /** It alone has no name, and its key could be the others' mean. */
  const isNamelessTotal = (row: Row, key: number): boolean =>
    areAllNamed && !isNamed(row) && !row.some(isWording) && keys.holds(key);

  /** A row that could be valued is passed over only if its label and its amount both say so. */
  function withKey(r: number, key: number, amount: number): Kind {
    const row = cells[r];
    if (isStatistic(row, key, amount)) return Kind.Doubtful;
    const label = labelOf(row);
    const totalled = sums.totalled(
      amount,
      label !== undefined && (label === "plain" || /^overall/i.test(textOf(row[identifier ?? 0]))),
    );
    if (!label && !totalled) return Kind.Record;
    if (hasTrait(row))
      return label && totalled >= (label === "plain" ? 2 : BEYOND_CHANCE) ? Kind.Doubtful : Kind.Record;
    if (label === "plain")
      return amount === 0 || totalled >= (endsBlock(r) ? 1 : BEYOND_CHANCE) ? Kind.Other : Kind.Doubtful;
    const enough = label || isNamelessTotal(row, key) ? 2 : BEYOND_CHANCE;
    return totalled >= enough && (label || (!areRecords && endsBlock(r))) ? Kind.Doubtful : Kind.Record;
  }

  function isNote(r: number): boolean {
    const filled = cells[r].filter((cell) => !isEmpty(cell));
    const first = textOf(filled[0]);
    if (!isWording(filled[0]) || used.some((k) => isDatum(cells[r][k]))) return false;
    // A second row of the header may give units, which are not to be lost.
    if (r === headerRow + 1 && (filled.length > 1 || unitsOf(first).perYear * unitsOf(first).scale > 1)) return false;
    if (filled.length === 1 && isTitle(first)) return true;
    if (PROSE.test(first)) return filled.length === 1 || kinds[r - 1] === Kind.Other;
    return !REFERENCE.test(first) && filled.length <= 2 && (kinds[r - 1] === Kind.Other || isHeader(cells[r + 1]));
  }

  /** With no label, the sum of a few amounts is a total only if nothing else stands in its row. */
  const isBareTotal = (r: number, totalled: number): boolean =>
    totalled > 1 &&
    endsBlock(r) &&
    cells[r].every((cell, k) => (totalled < BEYOND_CHANCE ? isEmpty(cell) || summed.includes(k) : !isWording(cell)));

  function withoutKey(r: number, amount: number): Kind {
    const row = cells[r];
    if (row.every(isEmpty) || isHeader(row)) return Kind.Other;
    const label = labelOf(row);
    const totalled = sums.totalled(amount, false);
    if (hasTrait(row)) return label && totalled >= (label === "plain" ? 1 : BEYOND_CHANCE) ? Kind.Other : Kind.Record;
    if (label === "plain" || (label && totalled > 1)) return Kind.Other;
    if (areRecords) return Kind.Record;
    if (amount) return isBareTotal(r, totalled) ? Kind.Other : Kind.Record;
    if (!row.some(isDatum) && used.filter((k) => isWording(row[k]) && isName(row[k])).length > 1)
      refuse(
        `Row ${r + 1} is a second header, unlike the first. Put every row under one header, or value each part alone.`,
      );
    return isNote(r) ? Kind.Other : Kind.Record;
  }

  for (let r = firstRow; r < cells.length; r++) {
    const row = cells[r];
    const [key, amount] = [keyOf(row), amountOf(row)];
    kinds[r] = key ? withKey(r, key, amount) : withoutKey(r, amount);
    if (kinds[r] !== Kind.Record) {
      sums.close();
      continue;
    }
    sums.add(amount);
    amounts.add(amount);
    if (key) keys.add(key);
    areAllNamed &&= isNamed(row);
  }
  return kinds;
}

/**
 * How many cells a row of a text file may have. One with more has a separator inside a cell, as in 1,200 without quotes,
 * which moves all that follows it. Some programs end every row but the header with a separator.
 */
export function widthAllowed(cells: Grid, headerRow: number, kinds: Uint8Array): number {
  const width = cells[headerRow]?.length ?? 0;
  const isPadded = (row: Row, r: number): boolean =>
    kinds[r] !== Kind.Record || (row.length === width + 1 && isBlank(row[width]));
  return cells.every(isPadded) ? width + 1 : width;
}
