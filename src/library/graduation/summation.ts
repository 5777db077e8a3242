import type Fraction from "fraction.js";
import { checkWhole } from "../../core/checks";
import { graduator, higham as coefficients, summationWeights } from "../../core/graduation/summation";
import { checkSeries, SERIES } from "../arguments/series";
import { call } from "../define/call";
import { operation } from "../define/operation";
import { checkText, data, optional, type Parameter } from "../define/parameter";
import type { Numbers } from "../types";
import { ORDER } from "./interpolation";

/** A name, Henderson's formula of any odd length, or summation notation such as "[5]^3/125". */
export type Formula =
  "woolhouse" | "higham" | "hardy" | "spencer15" | "spencer21" | `henderson${number}` | `${string}[${string}`;

export interface GraduateOptions {
  /** Default `spencer21`. */
  formula?: Formula;
}

const WEIGHTS: Parameter<Fraction[]> = {
  form: "text",
  check: (name, value) => summationWeights(checkText(name, value)),
};

const FORMULA = optional(WEIGHTS, undefined);

/** Worked out when it is wanted, and not as the add-in starts. */
const usual = (): Fraction[] => summationWeights("spencer21");

export const GRADUATE = operation({ values: SERIES, formula: FORMULA }, ({ values, formula = usual() }) =>
  Float64Array.from(graduator(formula)(values)),
);

/**
 * Equally spaced values, graduated by a summation formula. The ends are graduated too.
 * @example graduate([1, 8, 27, 64, 125, 216], { formula: "henderson5" }); // 1, 8, 27, 64, 125, 216
 */
export function graduate(values: Numbers, ...options: [options?: GraduateOptions]): Float64Array {
  return call(GRADUATE, { values }, ...options);
}

export interface GraduationWeight {
  /** Terms from the middle. */
  offset: number;
  weight: number;
  /** The weight exactly, such as "9/16". */
  fraction: string;
}

export const GRADUATE_WEIGHTS = operation({ formula: FORMULA }, ({ formula = usual() }): GraduationWeight[] =>
  formula.map((weight, k) => ({
    offset: k - (formula.length - 1) / 2,
    weight: weight.valueOf(),
    fraction: weight.toFraction(),
  })),
);

/**
 * The weights of a summation formula.
 * @example graduateWeights("[2]{11-[3]}/16").map(({ weight }) => weight); // -0.0625, 0.5625, 0.5625, -0.0625
 */
export function graduateWeights(formula: Formula, ...none: []): GraduationWeight[] {
  return call(GRADUATE_WEIGHTS, { formula }, ...none);
}

export interface HighamOptions {
  /** The highest difference. Default 3. */
  order?: number;
}

const LENGTHS = data((name, value) => {
  const lengths = checkSeries(name, value).map((length) => checkWhole(name, length, 1, 10_000));
  checkWhole(`The number of ${name}`, lengths.length, 1, 100);
  return lengths;
});

export const HIGHAM = operation({ lengths: LENGTHS, order: optional(ORDER, 3) }, ({ lengths, order }) =>
  Float64Array.from(coefficients(lengths, order)),
);

/**
 * Higham's theorem: the coefficients of u, Δu, Δ²u, … in the mean after summing in each of these `lengths`.
 * @example higham([5, 5, 5]); // 1, 6, 18, 35
 */
export function higham(lengths: Numbers, ...options: [options?: HighamOptions]): Float64Array {
  return call(HIGHAM, { lengths }, ...options);
}
