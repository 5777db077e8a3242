// The words of a curve of interest: its terms, what its rates are, and how they are compounded.
import type { YieldKind } from "../../core/interest/yields";
import { numberIn } from "../number";
import { folded, remembered } from "./vocabulary";

/** In lower case and apart, however they were joined. */
const spaced = (text: string): string =>
  folded(text.slice(0, 400).replace(/(?<=[a-z])(?=[A-Z])/g, " "))
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();

/** Each unit of time, and how many of it make a year. */
const UNITS: readonly (readonly [words: RegExp, perYear: number])[] = [
  [/^(y|yrs?|years?|jahren?|jahr|ans?|annees?|anos?|jaar)$/, 1],
  [/^(quarters?|qtrs?)$/, 4],
  [/^(m|mos?|mths?|months?|monaten?|mois|meses)$/, 12],
  [/^(w|wks?|weeks?)$/, 365 / 7],
  [/^(d|days?)$/, 365],
];

const perYearOf = (word: string): number | undefined => UNITS.find(([words]) => words.test(word))?.[1];

const TERM = /^(t|n|terms?|time|maturit(y|ies|e)|tenors?|duration|(rest)?laufzeit|echeance|plazo|looptijd)$/;
const FILLER = /^(in|en|to|of|from|now|ahead|s|start|end|residual|remaining|projection|payment)$/;

/** If a cell heads terms, as "Maturity (months)" does: how many of them make a year. */
export function termsPerYear(cell: unknown): number | undefined {
  return typeof cell === "string" && cell.length <= 40 ? perYearUnder(cell) : undefined;
}

const perYearUnder = remembered((text): number | undefined => {
  const words = spaced(text)
    .split(" ")
    .filter((word) => !FILLER.test(word));
  const isHeader =
    words.every((word) => TERM.test(word) || perYearOf(word)) && words.some((word) => TERM.test(word) || word[2]);
  return isHeader ? (words.map(perYearOf).find(Boolean) ?? 1) : undefined;
});

/** The years in a term that carries its own unit, as 6M and "10 Yr" do. */
export function tenorIn(cell: unknown): number | undefined {
  if (typeof cell !== "string" || cell.length > 20) return undefined;
  const [, count, unit] = /^\s*(\d+(?:[.,]\d+)?)[ -]?([a-z]+)\.?\s*$/i.exec(cell) ?? [];
  const perYear = unit && perYearOf(unit.toLowerCase());
  return perYear ? (numberIn(count) ?? NaN) / perYear : undefined;
}

/** What figures are said to be. A `par` yield and an `instantaneous` forward rate give no discount as they stand. */
export type Quote = YieldKind | "par" | "instantaneous";

/** The first that fits: a "zero-coupon discount factor" is a factor, and a "spot discount rate" a spot rate. */
const QUOTES: readonly (readonly [Quote, RegExp])[] = [
  [
    "par",
    /^par$|\bpar (\w+ )?(yields?|rates?|curves?)\b|\b(constant maturity|cmt|redemption yields?|yields? to maturity)\b/,
  ],
  ["instantaneous", /\binst(antaneous)?\b.*\b(forwards?|fwds?)\b/],
  ["discount", /\bdiscount(ing)? factors?\b|\b(zero|zcb|bond) prices?\b|^(discounts?|disc factor|df|v|v t)$/],
  ["segment", /^segments?$|\bsegment rates?\b/],
  ["forward", /(?<!\b(set|carried|brought) )\b(forwards?|fwds?)\b/],
  ["spot", /\bspots?\b|\bzero (coupon|rates?|yields?|curve)\b|^(zeros?|zc|zcb)( rates?| yields?)?$/],
];

export const quoteIn = remembered((text): Quote | undefined => {
  const words = spaced(text.replace(/\((?!t\))[^)]*\)/g, "")) || spaced(text);
  const [quote] = QUOTES.find(([, says]) => says.test(words) || says.test(spaced(text))) ?? [];
  return quote;
});

/** It speaks of interest, whether or not it says which rates. */
export const namesInterest = (text: string): boolean =>
  quoteIn(text) !== undefined ||
  /\b(yields?|interest|discount|swaps?|treasury|gilts?|rfr|maturity|tenor)\b/.test(spaced(text));

/** The Bank of England's curves are in per cent and continuously compounded, which only its notes on them say. */
export const isBankOfEngland = (title: string): boolean =>
  /^uk (implied |instantaneous )*(nominal|real|ois|inflation|commercial bank liability) .*curve/.test(spaced(title));

const COMPOUNDINGS: readonly (readonly [words: RegExp, timesAYear: number])[] = [
  [
    /\b(continuous(ly)?|cont comp\w*|cc|cts|nacc|force of interest|(spot|zero|forward|rates?|yields?) cont)\b/,
    Infinity,
  ],
  [/\b(semi ?annual(ly)?|half yearly|bond equiv\w*|bey|nacs|(spot|zero|forward|rates?|yields?) (semi|s ?a))\b/, 2],
  [/\b(compounded|convertible) quarterly|quarterly compound|\bnacq\b/, 4],
  [/\b(compounded|convertible) monthly|monthly compound|\bnacm\b/, 12],
  [/\b(effective|compounded (annually|yearly)|(annual|yearly)(ly)? compound\w*)\b/, 1],
];

/** How many times a year the rates are said to be compounded. */
export const compoundingIn = remembered((text): number | undefined =>
  isBankOfEngland(text) ? Infinity : COMPOUNDINGS.find(([words]) => words.test(spaced(text)))?.[1],
);
