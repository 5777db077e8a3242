import { namesOf } from "../../core/checks";
import { refuse } from "../../core/errors";
import { GenerationalTable } from "../../core/table/generational";
import { Lives } from "../../core/values/lives";
import { type Cover, cover, netPremium, netReserve, PRODUCTS } from "../../core/values/premium";
import { annuityFlow, assuranceFlow } from "../../core/values/terms";
import { flatInterest, INTEREST } from "../arguments/interest";
import { ASSURANCE_TIMING, METHOD, PAY_TERM, PREMIUM_FREQUENCY, TERM } from "../arguments/payments";
import { VALUATION_TABLE } from "../arguments/tables";
import { callEach } from "../define/call-each";
import { type Checked, prepared } from "../define/operation";
import { AGE, choice, data, NOT_NEGATIVE } from "../define/parameter";
import type { Curve, Each, Many, Table, ValueMethod } from "../types";

/** Whole life, term assurance, endowment assurance or pure endowment. */
export type Product = "whole" | "term" | "endowment" | "pure";

export interface PremiumOptions {
  /** Years of cover from entry. Every product but `whole` needs it. */
  term?: number;
  /** Years of premiums from entry. Default: the term. */
  payTerm?: number;
  /** When a death is paid. Default `end`, of the year. */
  timing?: "end" | "continuous";
  /** Premiums a year. Default 1. */
  frequency?: number | "continuous";
  /** Default `smooth`. */
  method?: ValueMethod;
}

const ENTRY = { table: VALUATION_TABLE, age: AGE, i: INTEREST, product: choice(namesOf(PRODUCTS)) };
const TERMS = {
  term: TERM,
  payTerm: PAY_TERM,
  timing: ASSURANCE_TIMING,
  frequency: PREMIUM_FREQUENCY,
  method: METHOD,
};

function coverOf({ product, term, payTerm, timing, frequency, method }: Checked<typeof ENTRY & typeof TERMS>): Cover {
  const premiums = annuityFlow(frequency === Infinity ? "continuous" : "due", frequency, method);
  return cover(product, term, payTerm, assuranceFlow(timing, 1, method), premiums);
}

export const PREMIUM = prepared({ ...ENTRY, ...TERMS }, ({ table }, { size }) => {
  const lives = new Lives(size);
  return (terms) => netPremium(lives.life(table, terms.age, 0, terms.method), coverOf(terms), terms.i);
});

/**
 * The net yearly premium for a sum assured of 1.
 * @example premium("SULT", 45, 0.05, "endowment", { term: 20 }); // 0.02967
 */
export function premium(
  table: Table | string,
  age: number,
  i: number | Curve,
  product: Product,
  options?: PremiumOptions,
): number;
/** Each policy's net yearly premium for a sum assured of 1, where any argument but the table is an array. */
export function premium(
  table: Table | string,
  age: Many,
  i: Many | Curve,
  product: Many<Product>,
  options?: Each<PremiumOptions>,
): Float64Array;
export function premium(
  table: Table | string,
  age: Many,
  i: Many | Curve,
  product: Many<Product>,
  ...options: unknown[]
): number | Float64Array {
  return callEach(PREMIUM, { table, age, i, product }, ...options);
}

const USE_BOOK = "and a net reserve needs one basis from entry on. Value the policy and its premium with LIFE.BOOK.";

const SINCE_ENTRY = {
  table: data((name, value) => {
    const table = VALUATION_TABLE.check(name, value);
    return table instanceof GenerationalTable
      ? refuse(`table is generational, which runs from now, ${USE_BOOK}`)
      : table;
  }),
  i: flatInterest(`i is a curve, which runs from now, ${USE_BOOK}`),
};

export const RESERVE = prepared(
  { ...ENTRY, ...SINCE_ENTRY, duration: NOT_NEGATIVE, ...TERMS },
  ({ table }, { size }) => {
    const lives = new Lives(size);
    return (terms) =>
      netReserve((t) => lives.life(table, terms.age, t, terms.method), coverOf(terms), terms.i, terms.duration);
  },
);

/**
 * The net premium reserve for a sum assured of 1, `duration` years after entry at `age`, just before any premium then due.
 * @example reserve("SULT", 45, 0.05, "whole", 20); // 0.2395
 */
export function reserve(
  table: Table | string,
  age: number,
  i: number,
  product: Product,
  duration: number,
  options?: PremiumOptions,
): number;
/** Each policy's net premium reserve for a sum assured of 1, where any argument but the table is an array. */
export function reserve(
  table: Table | string,
  age: Many,
  i: Many,
  product: Many<Product>,
  duration: Many,
  options?: Each<PremiumOptions>,
): Float64Array;
export function reserve(
  table: Table | string,
  age: Many,
  i: Many,
  product: Many<Product>,
  duration: Many,
  ...options: unknown[]
): number | Float64Array {
  return callEach(RESERVE, { table, age, i, product, duration }, ...options);
}
