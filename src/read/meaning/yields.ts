// What a column of figures beside terms means, from a range or from a file.
import { refuse, show } from "../../core/errors";
import { discountOn, type YieldKind, type Yields } from "../../core/interest/yields";
import { largest, median } from "../../core/numeric/arrays";
import { isMissing, isText, mayBeBlank, textOf } from "../cells";
import { hasDigit, LONGEST_TERM, type Strip, type TermBlock } from "../layout/terms";
import { numbersIn } from "../number";
import { compoundingIn, isBankOfEngland, type Quote, quoteIn, tenorIn } from "../words/interest";
import { perName, unitIn } from "../words/units";
import type { Remark } from "./context";

export interface YieldsContent {
  /** Per unit, and effective yearly. */
  readonly yields: Yields;
  readonly remarks: readonly Remark[];
}

interface Point {
  readonly term: number;
  readonly cell: unknown;
  readonly value: number | undefined;
}

/** What there is to go by for the units. */
interface Said {
  /** The headers and the titles, nearest first. */
  readonly words: readonly string[];
  readonly isPercent: boolean;
}

/** What the nearest of these texts to say anything says that the figures are. */
export const quoteAmong = (texts: readonly unknown[]): Quote | undefined =>
  texts.filter(isText).map(quoteIn).find(Boolean);

function kindOf(quote: Quote): YieldKind {
  if (quote === "par")
    refuse("These are par yields, which are not spot rates. Give the spot (zero-coupon) curve that goes with them.");
  if (quote === "instantaneous")
    refuse("These are instantaneous forward rates, which hold only at their own terms. Give the spot curve.");
  return quote;
}

/** The rows that have a term, and a remark on any figure that has none. */
function pointsOf(block: TermBlock, { cells }: Strip, kind: YieldKind, remarks: Remark[]): Point[] {
  const { terms, perYear, firstRow, across } = block;
  const [counts, values] = [numbersIn(terms, false), numbersIn(cells, false)];
  const first = terms.findIndex((cell, k) => !mayBeBlank(cell) || !mayBeBlank(cells[k]));
  // The next curve's titles, or notes, may follow the last term.
  const last = terms.findLastIndex((label, k) => counts[k] || tenorIn(label));
  return terms.flatMap((label, k) => {
    const [term, cell, value] = [tenorIn(label) ?? (counts[k] ?? NaN) / perYear, cells[k], values[k]];
    // Two zeros are an empty row, unless they are the first segment, which every such curve needs.
    const isFirstSegment = kind === "segment" && k === first - 1 && cell === 0 && counts[first] !== 0;
    if (label === 0 && (mayBeBlank(cell) || isMissing(cell)) && !isFirstSegment) return [];
    if (term > LONGEST_TERM)
      refuse(`The curve has a term of ${show(label)}. Give years from now, not dates, or head the terms "months".`);
    if (!Number.isNaN(term) && !(term === 0 && k > first)) return [{ term, cell, value }];
    if (k > first && k < last && isText(label) && isText(cell) && !isMissing(cell) && !hasDigit(cell))
      refuse(`The curve is followed by more figures, under ${show(label)} and ${show(cell)}. Put the curve by itself.`);
    if (value || (k < last && hasDigit(cell)))
      remarks.push({
        cause: `${across ? "Column" : "Row"} ${firstRow + k + 1} of the curve has a figure, but its term is ${show(label || "")}`,
        done: "it is passed over",
        cure: 'Give it a term, such as 10 or "6M", or leave it out.',
      });
    return [];
  });
}

/** A curve does not leap to exactly 0 from this far away. */
const FAR_FROM_ZERO = 0.005;

/** Desktop Excel sends an empty cell as 0. A last forward rate may well be meant as one. */
function checkZeros({ kind, terms, values }: Yields): void {
  values.forEach((rate, k) => {
    if (rate !== 0 || !(Math.abs(values[k - 1]) > FAR_FROM_ZERO)) return;
    const next = values.slice(k).find(Boolean);
    const isLost = next ? next * Math.sign(values[k - 1]) > FAR_FROM_ZERO : kind === "spot" || k < values.length - 1;
    if (isLost)
      refuse(
        `The ${kind} rate at term ${show(terms[k])} is 0 or empty. Fill it in or leave the row out; for a true 0, write 1E-12.`,
      );
  });
}

/** No curve stays under a tenth of one per cent throughout, and few reach a quarter of the whole. */
const [LEAST_PERCENT, MOST_PER_UNIT] = [0.1, 0.25];

/** Most are too high to be fractions, and some cannot be. A single such figure is a slip. */
export function looksLikePercent(cells: readonly unknown[]): boolean {
  const sizes = numbersIn(cells, false).flatMap((rate) => (rate ? Math.abs(rate) : []));
  return median(sizes) > MOST_PER_UNIT && largest(sizes) >= 1 && largest(sizes) < 50;
}

/** In the years of low interest a whole curve could stay under 1%, so that none of its percentages was too high to pass. */
function checkNotSmallPercent(points: readonly Point[], words: readonly string[]): void {
  const usual = median(points.map(({ value }) => Math.abs(value ?? 0)));
  if (points.length > 2 && usual > MOST_PER_UNIT && usual < 1 && !words.some((text) => /fraction|decimal/i.test(text)))
    refuse(
      `The curve's rates are about ${show(usual)}, which is ${show(100 * usual)}%. If they are percentages, put "%" in their header; if they are truly so high, put "(fraction)".`,
    );
}

/** A cell that is shown as 3% holds 0.03, so a header's "%" may say no more than how the cells look. */
function unitOf(points: readonly Point[], { words, isPercent }: Said, remarks: Remark[]): number {
  if (words.some(isBankOfEngland)) return 100;
  const per = words.map(unitIn).find(Boolean) ?? 1;
  const size = largest(points.map(({ value }) => Math.abs(value ?? 0)));
  if (per === 1 && isPercent) {
    remarks.push({
      cause: "The rates are too high to be fractions",
      done: "they are taken as percentages",
      cure: 'If they are percentages, put "%" in their header.',
    });
    return 100;
  }
  if (per === 1) checkNotSmallPercent(points, words);
  if (per === 1 || isPercent || size > MOST_PER_UNIT) return per;
  if (size > LEAST_PERCENT)
    refuse(
      `The rates are said to be ${perName(per)}, and the largest is ${show(size)}, which may be ${show(size / per)} or ${show(size)}. Give them as fractions or with their own % signs, and take the unit out of the header.`,
    );
  if (size > 0) remarks.push({ cause: "The rates are already fractions", done: `they are not taken ${perName(per)}` });
  return 1;
}

const hasOwnUnit = ({ cell }: Point): boolean => typeof cell === "string" && /[%‰]/.test(cell);

function ratesOf(points: readonly Point[], said: Said, remarks: Remark[]): number[] {
  const bare = points.filter((point) => !hasOwnUnit(point));
  const per = unitOf(bare, said, remarks);
  const rates = points.map((point) => Number(point.value) / (hasOwnUnit(point) ? 1 : per));
  const m = said.words.map(compoundingIn).find(Boolean) ?? 1;
  if (m === 1) return rates.map((rate) => (per === 1 ? rate : Number(rate.toPrecision(15))));
  remarks.push({
    cause: `The rates are compounded ${m < Infinity ? `${m} times a year` : "continuously"}`,
    done: "they are turned into effective yearly rates",
  });
  return rates.map((rate) => Math.expm1(m < Infinity ? m * Math.log1p(rate / m) : rate));
}

/** Rates under the header "discount" would otherwise pass for factors, at thousands of per cent. */
function checkFactors({ terms, values }: Yields): void {
  const k = values.findIndex((v, j) => terms[j] > 0 && Math.abs(Math.log(v)) >= terms[j] * Math.LN2);
  if (k >= 0)
    refuse(
      `The discount factor at term ${show(terms[k])} is ${show(values[k])}, which no rate under 100% gives. Give the value now of 1 paid then or, if these are rates, head them "spot" or "forward".`,
    );
}

export function yieldsOf(
  block: TermBlock,
  strip: Strip,
  quote: Quote,
  isPercent = looksLikePercent(strip.cells),
): YieldsContent {
  const kind = kindOf(quote);
  const said = { words: [...strip.headers.filter(isText), ...block.titles.toReversed()], isPercent };
  const remarks: Remark[] = [];
  const all = pointsOf(block, strip, kind, remarks).filter(({ term }) => kind !== "spot" || term !== 0);
  const isGiven = ({ cell }: Point): boolean => !isMissing(cell);
  const [first, end] = [all.findIndex(isGiven), all.findLastIndex(isGiven) + 1];
  const points = all.slice(first, end);
  if (!points.length) refuse("The curve has no figures. Give at least one term above 0, with its rate.");
  const dropped = [...all.slice(0, first), ...all.slice(end)];
  if (dropped.length)
    remarks.push({
      cause: `The curve has no figure at term ${show(dropped[0].term)}`,
      done: dropped.length > 1 ? `that term and ${dropped.length - 1} more are left out` : "that term is left out",
      cure: "Fill it in, or leave the row out.",
    });
  // Without its first rate, the next forward rate would run from too early.
  const bad = [kind === "forward" ? all[0] : points[0], ...points].find(({ value }) => value === undefined);
  if (bad)
    refuse(`The curve is ${show(textOf(bad.cell))} at term ${show(bad.term)}. Give a number, or leave the row out.`);

  const values = kind === "discount" ? points.map(({ value }) => Number(value)) : ratesOf(points, said, remarks);
  const yields = { kind, terms: points.map(({ term }) => term), values };
  discountOn(yields);
  if (kind === "discount") checkFactors(yields);
  else if (kind !== "segment") checkZeros(yields);
  return { yields, remarks };
}
