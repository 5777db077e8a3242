// The course of mortality that a column implies, roughly and cheaply, so that many readings can be tried.
import { median, tailSums } from "../../core/numeric/arrays";
import { lastDigit } from "../../core/numeric/last-digit";
import type { Kind } from "../../core/table/from-column";
import type { Entry } from "./figures";

export interface Interval {
  readonly age: number;
  readonly width: number;
  readonly q: number;
  /** How far rounding may have moved q. */
  readonly slack: number;
  /** l at its start: as printed for l and d, and otherwise from 1. */
  readonly l: number;
}

/** Its closed intervals: an open group, and a last row with no end in sight, say nothing of the rate. */
export type Course = readonly Interval[];

/** What a column was rounded to. A value may end in zeros by chance, so a finer one of the middle ones is taken. */
export function roundingOf(values: readonly number[]): (k: number) => number {
  const digits = values.map((value) => (value ? lastDigit(value) : 1));
  return (k) => Math.min(Math.max(digits[k], digits[k + 1] ?? 0), 10 * median(digits.slice(Math.max(0, k - 2), k + 3)));
}

/** Never quite 1, which would close the table and so pass for believable. */
const dying = (hazard: number): number => -Math.expm1(-Math.min(hazard, 30));

const RATE_TO_Q = {
  qx: (q: number) => q,
  px: (p: number) => 1 - p,
  mx: (m: number, width: number) => dying(m * width),
  mu: (mu: number, width: number, next: number) => dying(((mu + next) / 2) * width),
};

export function courseOf(kind: Kind, entries: readonly Entry[], per = 1): Course {
  const known = entries.filter(({ value }) => typeof value === "number");
  const printed = known.map(({ value }) => Number(value));
  const unit = roundingOf(printed);
  const counts = kind === "lx" ? printed : kind === "dx" ? tailSums(printed) : undefined;
  let alive = 1;
  return known.slice(0, -1).flatMap(({ label: { age } }, k) => {
    const width = known[k + 1].label.age - age;
    if (kind === "lx" || kind === "dx") {
      const [l, next] = [counts?.[k] ?? 0, counts?.[k + 1] ?? 0];
      return l > 0 && width > 0 ? [{ age, width, q: 1 - next / l, slack: (1.5 * unit(k)) / l, l }] : [];
    }
    const q = RATE_TO_Q[kind](printed[k] / per, width, printed[k + 1] / per);
    // A central rate or a force gives q only as nearly as the hazard is level.
    const slack =
      kind === "qx" || kind === "px" ? unit(k) / per : (width * unit(k)) / per + q * (kind === "mu" ? 0.1 : q / 4);
    const l = alive;
    alive *= Math.max(0, 1 - q);
    return width > 0 ? [{ age, width, q, slack, l }] : [];
  });
}

/** The mean force of mortality over an interval. */
export const forceIn = ({ q, width }: Pick<Interval, "q" | "width">): number =>
  q < 1 ? -Math.log1p(-q) / width : Infinity;
