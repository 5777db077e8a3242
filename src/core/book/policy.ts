import type { Increase } from "../values/stream";
import type { AnnuityTiming, AssuranceTiming, ValueMethod } from "../values/terms";

export type Sex = "male" | "female";

export const BENEFITS = ["annuity", "assurance", "endowment", "pure"] as const;
export type Benefit = (typeof BENEFITS)[number];

export interface Person {
  /** Exact, on the valuation date. */
  readonly age: number;
  /** Known wherever women have a table of their own. */
  readonly sex: Sex | undefined;
}

export interface Spouse extends Person {
  /** A year's pension at today's level. */
  readonly amount: number;
  /** The chance that there is a spouse now. */
  readonly married: number;
}

/** One row of a book, checked, with its defaults filled in and its dates turned into years. */
export interface Policy extends Person {
  readonly benefit: Benefit;
  /** A year's payments at today's level, or the sum assured. */
  readonly amount: number;
  readonly count: number;
  /** Years until retirement: 0 for a pensioner, and where there is no retirement age ahead. */
  readonly wait: number;
  readonly revaluation: number;
  /** Years since entry. */
  readonly duration: number;
  /** Years from entry, or from retirement for an annuity that waits for it; Infinity for life. */
  readonly term: number;
  readonly guarantee: number;
  /** An annuity's payments a year, and every policy's premiums. */
  readonly frequency: number;
  /** An annuity's, or else an assurance's. */
  readonly timing: AnnuityTiming | AssuranceTiming;
  readonly increase: Increase;
  readonly method: ValueMethod;
  /** Only an annuity has one, and only if something would be paid. */
  readonly spouse: Spouse | undefined;
  readonly premium: number;
  /** Years of premiums, from entry. */
  readonly payTerm: number;
  readonly multiple: number;
  readonly ageRating: number;
}
