// What a header, or a note, says of the units of a list's figures.
import { wordsOf } from "./spelling";

export interface Units {
  /** 12 for a month's money, or for a time in months; 1 if it does not say. */
  readonly perYear: number;
  /** How often it says that money is paid. That is `perYear`, but for an "annual pension paid monthly". */
  readonly frequency: number;
  /** Whether its period can be taken in two ways, as in "bi-monthly" or "pension paid monthly". */
  readonly isUnclear: boolean;
  /** 1,000 for £000. */
  readonly scale: number;
  readonly percent: boolean;
}

/** The `name` is one way to write it in a header. */
type Unit = readonly [pattern: RegExp, size: number, name: string];

/** The first that fits. */
const PERIODS: readonly Unit[] = [
  [/\b(?:(?:half|semi) ?(?:year|annual)(?:ly)?|six ?monthly)\b/, 2, "half-yearly"],
  [/\bthree ?monthly\b|(?:\b(?:in|per|(?<!\bp )a) )?(?:quarter(?:ly|s)?|\b(?:qtr(?:ly|s)?|p q)\b)/, 4, "per quarter"],
  [/\b(?:(?:4|four) ?weekly|(?:per|every) (?:4|four) weeks)\b/, 13, "four-weekly"],
  [/\b(?:half|semi|twice) ?monthly\b/, 24, "semi-monthly"],
  [/\b(?:bi|two) ?weekly\b|(?:\b(?:per|(?<!\bp )a) )?(?:fortnight(?:ly)?|\bp f\b)/, 26, "per fortnight"],
  [
    /(?:\b(?:in|per|(?<!\bp )a) )?(?:month(?:ly|s)?|mth(?:ly|s)?\b|\b(?:mos?|pm|p m|pcm)\b|(?<=(?:duration(?: ?if)?|dur|term|guarantee) )m$|\b(?:monat(?:lich\w*|s)|maand(?:elijks\w*)?|mensu[ae]l\w*))/,
    12,
    "per month",
  ],
  [/(?:\b(?:in|per|(?<!\bp )a) )?(?:\bweek(?:ly|s)?|\bp ?w\b)/, 52, "per week"],
];
const SCALES: readonly Unit[] = [
  [/(?:\bin )?(?:\b(?:millions?|mio|meur|mchf|mn? ¤)(?!\w)|¤ ?(?:mn?|000 000s?)\b)/, 1e6, "millions"],
  [/(?:\bin )?(?:\bthousands?\b|(?<!\d ?|per 1 ?)\b1? ?000 ?s?\b|\b(?:k|[kt](?:eur|chf|usd)|tsd)\b)/, 1e3, "000s"],
];
export const PERCENT = /%|percent(?:age)?|\bper cent\b|\bpct\b/;
const FORMAT = /\b(?:dd ?mm ?y+|mm ?dd ?y+|y+ ?mm ?dd|m f|y n)$/;

const YEARLY = /\b(?:annual(?:i[sz]ed)?|yearly|(?:per|a) (?:annum|year)|p ?a)\b/;
const PAID = /(?<=\S )(?:paid|payable) (?=(?:\w+ )?\w+ly$)/;
/** The 3 of "3 monthly" may be a tranche's number, and "bi-" may mean twice in one or once in two. */
const SEVERAL = /\b(?:[236]|bi|two) ?(?=(?:month|mth|week)(?:ly|s)\b)|\bbi ?(?:annual(?:ly)?|yearly)\b/;

const unitIn = (units: readonly Unit[], words: string): Unit | undefined =>
  units.find(([pattern]) => pattern.test(words));

export function unitsOf(header: string): Units {
  const words = wordsOf(header);
  const period = unitIn(PERIODS, words);
  const frequency = period?.[1] ?? 1;
  const [isYearly, isPaid] = [YEARLY.test(period ? words.replace(period[0], "") : words), PAID.test(words)];
  const isSeveral = [1, 12, 52].includes(frequency) && SEVERAL.test(words);
  return {
    perYear: isYearly && isPaid ? 1 : frequency,
    frequency,
    isUnclear: isSeveral || (frequency > 1 && isYearly !== isPaid),
    scale: unitIn(SCALES, words)?.[1] ?? 1,
    percent: PERCENT.test(words),
  };
}

/** How a header could give a period, if it can; and the scale that a text has. */
export const periodName = (perYear: number): string | undefined => PERIODS.find(([, size]) => size === perYear)?.[2];
export const scaleIn = (text: string): string => unitIn(SCALES, wordsOf(text))?.[2] ?? "000s";

export const withoutUnits = (words: string): string =>
  [...PERIODS, ...SCALES].reduce(
    (rest, [pattern]) => rest.replace(pattern, ""),
    words.replace(FORMAT, "").replace(PAID, "").replace(SEVERAL, ""),
  );

const PLAIN_UNITS = /¤|%|\b(?:p ?a|(?:per|a) (?:annum|year)|annual|yearly|(?:in )?(?:years|yrs))\b/g;

/** Whether a text gives units or a format and nothing else, as "£ per month" does. */
export function isUnit(text: string): boolean {
  const words = wordsOf(text);
  return words !== "" && !/[1-9]/.test(words) && withoutUnits(words).replace(PLAIN_UNITS, "").trim() === "";
}
