// A list's numbers as text: money, percentages and the rest.
import { type Mark, onlyMark, parse } from "../number";
import { type CellReader, type Evidence, lazy } from "./cell";

const CODE = "GBP|USD|EUR|CHF|CAD|AUD|NZD|ZAR|JPY|INR|HKD|SGD|SEK|NOK|DKK|PLN|kr\\.?";
const CURRENCY = new RegExp(String.raw`\s*(?:(?:US|CA?|AU?|NZ|HK|S|R)?\p{Sc}|${CODE})\s*`, "iu");
const YEARLY = /\s*(?:p\.?a\.?|(?:a|per) (?:year|annum))$/i;

/** No reader takes this in any other way: it has no comma, and is not like 1.200. */
const PLAIN = /^-?\d+(?:\.(?:\d\d?|\d{4,}))?$/;

/** Without its currency, and with a minus sign for an accountant's brackets. */
function bare(text: string): string {
  const figures = text.replace(CURRENCY, "").trim().replace(YEARLY, "");
  return figures.startsWith("(") && figures.endsWith(")") ? `-${figures.slice(1, -1).trim()}` : figures || text;
}

/** So many cells that can be read in only one way settle a column. */
const ENOUGH = 200;

/** The decimal mark of most of the texts that show theirs. */
export function usualMark(cells: readonly unknown[]): Mark | undefined {
  const votes = { ".": 0, ",": 0 };
  for (const cell of cells) {
    const mark = typeof cell === "string" && /\d[.,]\d/.test(cell) && onlyMark(bare(cell));
    if (mark && ++votes[mark] === ENOUGH) break;
  }
  return votes["."] === votes[","] ? undefined : votes["."] > votes[","] ? "." : ",";
}

/** Whether a cell is a number under either mark. */
export function isFigure(cell: unknown): boolean {
  if (typeof cell !== "string") return typeof cell === "number";
  return PLAIN.test(cell) || (/\d/.test(cell) && (parse(bare(cell), ".") ?? parse(bare(cell), ",")) !== undefined);
}

const NO_NUMBER = "which is not a number. Give one, such as 1200.5 or 3%.";

/**
 * Reads the numbers of one column. Whether 1,200 is a thousand and more is for the column to show, or else the `list`.
 * Failing both it is, and 1.200 is not, unless it is `money`, which seldom has three decimals.
 */
export function figureReader(column: Evidence, list: () => Mark | undefined, money = false): CellReader {
  const shown = lazy(() => usualMark(column()) ?? list());
  return (cell) => {
    if (typeof cell !== "string") return typeof cell === "number" && Number.isFinite(cell) ? cell : NO_NUMBER;
    if (PLAIN.test(cell)) return Number(cell);
    if (money && cell.includes("%")) return "which is a percentage. Give a sum of money.";
    const text = bare(cell);
    const mark = /[.,]/.test(text) ? shown() : ".";
    if (!mark && money && /^[1-9]\d{0,2}\.\d{3}$/.test(text))
      return "and nothing shows whether its point marks thousands. Write it with two decimals, or none.";
    const value = parse(text, mark ?? onlyMark(text) ?? ".");
    if (value !== undefined) return value;
    return isFigure(cell) ? `but the decimal mark of the others is "${mark}". Write them all in one way.` : NO_NUMBER;
  };
}

const SIGNS: Partial<Record<string, string>> = {
  GBP: "£",
  EUR: "€",
  JPY: "¥",
  INR: "₹",
  US$: "USD",
  C$: "CAD",
  CA$: "CAD",
  A$: "AUD",
  AU$: "AUD",
  NZ$: "NZD",
  HK$: "HKD",
  S$: "SGD",
};

function currencyIn(cell: unknown): string | undefined {
  const sign = typeof cell === "string" ? CURRENCY.exec(cell)?.[0].trim().toUpperCase().replace(".", "") : undefined;
  return sign && (SIGNS[sign] ?? sign);
}

/** $ may be any dollar, and kr any crown. */
const covers = (sign: string, code: string): boolean =>
  sign === code || (sign === "$" && code.endsWith("D")) || (sign === "KR" && code.endsWith("K"));

/** Finds fault with money that is not in its column's first currency. */
export function inOneCurrency(read: CellReader, column: Evidence): CellReader {
  const first = lazy(() => currencyIn(column().find((cell) => currencyIn(cell) && isFigure(cell))));
  return (cell) => {
    const own = currencyIn(cell);
    const usual = own && first();
    return !usual || covers(usual, own) || covers(own, usual)
      ? read(cell)
      : `but its column began in ${usual}. Convert them all to one currency.`;
  };
}

const RATIO = /^\s*(?:(\d+)[ -])?(\d)\s*\/\s*([1-9])\s*(%?)\s*$/;

/** The share in a text such as 2/3 or 66 2/3%. */
export function ratioIn(cell: unknown): number | undefined {
  const [, whole = 0, top, bottom, percent] = (typeof cell === "string" && RATIO.exec(cell)) || [];
  return top ? (Number(whole) + Number(top) / Number(bottom)) / (percent ? 100 : 1) : undefined;
}

/** A number that stands alone. */
export const figureIn: CellReader = figureReader(
  () => [],
  () => undefined,
);
