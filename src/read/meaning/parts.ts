// The columns of a life table, and what each must be, given the course of mortality.
import { forceIn, type Interval } from "./course";

/** Beyond rounding, publishers' columns differ by up to this share, as when each is averaged over several years. */
const LEEWAY = 0.02;

/** A witness's figure for an interval, and its next one. */
export interface Pair {
  readonly now: number;
  readonly next: number;
  readonly unit: number;
}

export interface Rule {
  /** What the witness is compared by, if not its own figure. */
  said?(pair: Pair): number;
  /** What the reading expects of that, and how nearly. */
  expected(one: Interval, pair: Pair): readonly [value: number, slack: number];
  /** What the comparison turns on, if not the whole of the expected value. */
  measure?(one: Interval): number;
  /** `rate`: per unit or per some power of ten. `count`: in proportion to l. */
  readonly scale: "rate" | "count" | "none";
  /** Roughly the q that the witness implies by itself. */
  implied?(pair: Pair, width: number, nextWidth: number): number;
}

const play = ({ q, slack }: Interval): number => slack + LEEWAY * q + 1e-6;

/** The years lived for each life that enters. Those who die live about half the interval, except at its ends of life. */
function lived(one: Interval): [number, number] {
  const { age, width, q } = one;
  return [width * (1 - q / 2), width * (q * (age < 5 || q > 0.3 ? 0.5 : 0.3) + play(one))];
}

const yearsLived = (one: Interval): [number, number] => {
  const [years, slack] = lived(one);
  return [one.l * years, one.l * slack];
};

/** The share by which m may differ from the mean force, since the hazard is not level and publishers' L are rough. */
const unevenness = ({ age, q }: Interval): number => q * (age < 5 ? 0.6 : Math.max(0.15, 0.4 * q));

export const RULES = {
  qx: { scale: "rate", expected: (one) => [one.q, play(one)], implied: ({ now }) => now },
  px: { scale: "rate", expected: (one) => [1 - one.q, play(one)], measure: ({ q }) => q },
  lx: {
    scale: "none",
    said: ({ now, next }) => 1 - next / now,
    expected: (one, { now, unit }) => [one.q, play(one) + (1.5 * unit) / now],
    implied: ({ now, next }) => 1 - next / now,
  },
  dx: { scale: "count", expected: (one) => [one.l * one.q, one.l * play(one)] },
  Lx: {
    scale: "count",
    expected: yearsLived,
    implied: ({ now, next }, width, nextWidth) => 1 - next / nextWidth / (now / width),
  },
  Tx: { scale: "count", said: ({ now, next }) => now - next, expected: yearsLived },
  ex: {
    scale: "none",
    measure: ({ width }) => width,
    expected: (one, { next, unit }) => [
      lived(one)[0] + (1 - one.q) * next,
      lived(one)[1] + play(one) * next + 1.5 * unit,
    ],
    implied: ({ now, next }, width) => 1 - (now - width / 2) / (next + width / 2),
  },
  mx: {
    scale: "rate",
    expected: (one) => [forceIn(one), play(one) / one.width / (1 - one.q) + unevenness(one) * forceIn(one)],
    implied: ({ now }, width) => -Math.expm1(-now * width),
  },
} satisfies Record<string, Rule>;

export type Part = keyof typeof RULES;
export const PARTS = Object.keys(RULES) as Part[];
