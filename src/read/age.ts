import { isNumeric } from "./number";
import { anyOf, folded, remembered } from "./words/vocabulary";

/** An age, or a group of ages, as a table labels it. */
export interface AgeLabel {
  readonly age: number;
  /** The second number of a group such as 1-4 or 0–1. */
  readonly upper?: number;
  /** A group with no upper end, such as 85+. */
  readonly open?: boolean;
  /** Words after the number that are in no language we have. */
  readonly unknown?: string;
}

const pattern = (source: string, flags = ""): RegExp => new RegExp(source, `u${flags}`);

const FOOTNOTE = /(?<=[\d+a-z]) ?(\([a-z\d]\)|\[note[^\]]*\])$|[[\]*†]/g;
const FILLER = pattern(
  String.raw`(?<![a-z])${anyOf("years")}(?![a-z]| mas)|^${anyOf("from")} |^(?:age|y)(?=lt|ge)`,
  "g",
);
const NUMBER = String.raw`(\d{1,3}(?:[.,]\d+)?)`;
const SINGLE = pattern(`^${NUMBER}$`);
// A dash that has been through the wrong code page comes out as ð, ? or the replacement character.
const GROUP = pattern(`^${NUMBER} ?(?:[-‐–—−_~〜ð?\uFFFD]|â€“|- ?<|${anyOf("to")}) ?${NUMBER}$`);
const FIRST = pattern(String.raw`^(?:<|&lt;|${anyOf("under")}) ?(?:\d{1,2}|un|one)$`);
const AT_MOST = pattern(`^(?:(?:≤|<=|=<) ?${NUMBER}|${NUMBER} (?:and|or|&) (?:under|younger|below|less))$`);
const OPEN = pattern(String.raw`^(?:(?:≥|>=|&gt;=|ge|ab) ?${NUMBER}|${NUMBER} ?(?:\+|[-–]|${anyOf("over")}))$`);
const UNKNOWN = pattern(String.raw`^(\d{1,3})(?: ?[-–~] ?(\d{1,3}))? ?(\+)? ?([^\d\s.,%‰:;/()+-][^\d]{0,24})$`);
const INFANCY = pattern(String.raw`(?<![a-z])${anyOf("infancy")}(?![a-z])`);
/** A spreadsheet turns the group 1-4 into a date, which it may save as 1 Apr. */
const MONTH = /^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/;

const toNumber = (digits: string): number => Number(digits.replace(",", "."));

const ageInText = remembered((cell): AgeLabel | undefined => {
  const text = folded(cell.replace(/[¹²³⁰⁴-⁹⁽⁾]/g, ""))
    .replace(/^agegroup_/, "")
    .replace(FOOTNOTE, "")
    .replace(FILLER, " ")
    .replace(/^ ?_/, "")
    .replace(/ +/g, " ")
    .trim();
  if (SINGLE.test(text)) return { age: toNumber(text) };
  if (FIRST.test(text)) return { age: 0 };
  const group = GROUP.exec(text);
  if (group) return { age: toNumber(group[1]), upper: toNumber(group[2]) };
  const [open, atMost] = [OPEN.exec(text), AT_MOST.exec(text)];
  if (open) return { age: toNumber(open[1] ?? open[2]), open: true };
  if (atMost) return { age: toNumber(atMost[1] ?? atMost[2]) };
  const [, age, upper, plus, unknown] = (!INFANCY.test(text) && UNKNOWN.exec(text)) || [];
  if (!unknown || MONTH.test(unknown)) return undefined;
  return { age: Number(age), upper: upper ? Number(upper) : undefined, open: plus === "+", unknown };
});

/** The age in a cell, also if it is followed by words that we do not know. */
export function looseAgeIn(cell: unknown): AgeLabel | undefined {
  if (typeof cell === "number") return Number.isFinite(cell) ? { age: cell } : undefined;
  if (typeof cell !== "string" || cell.length > 40) return undefined;
  if (/^\d+$/.test(cell)) return { age: Number(cell) };
  return /^\d+\.\d+$/.test(cell) ? { age: Number(cell) } : ageInText(cell);
}

export function ageIn(cell: unknown): AgeLabel | undefined {
  const label = looseAgeIn(cell);
  return label?.unknown ? undefined : label;
}

export const isPartOfInfancy = (cell: unknown): boolean =>
  typeof cell === "string" && cell.length <= 40 && /\d/.test(cell) && INFANCY.test(folded(cell));

/** Where the last label says that its group ends: 90-94, 95-99 ends at 100, and so does 98–99, 99–100. */
export function statedEnd(labels: readonly AgeLabel[]): number | undefined {
  const [before, last] = [labels.at(-2), labels.at(-1)];
  if (last?.upper === undefined || before?.upper === undefined) return undefined;
  return last.upper + last.age - before.upper;
}

export const isFigure = (cell: unknown): boolean => isNumeric(cell) || ageIn(cell) !== undefined;
