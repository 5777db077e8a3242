// A curve of interest as it is published, and the discount that it means.
import { checkRate } from "../checks";
import { refuse, show } from "../errors";
import { SAME_TIME } from "../limits";
import { Discount, throughGrowth } from "./discount";

export const YIELD_KINDS = ["spot", "discount", "forward", "segment"] as const;
export type YieldKind = (typeof YIELD_KINDS)[number];

export interface Yields {
  readonly kind: YieldKind;
  /** Years from now, rising. */
  readonly terms: readonly number[];
  readonly values: readonly number[];
}

/** −ln v at each term, which is above 0. */
const GROWTH = {
  spot: (terms, rates) => rates.map((rate, k) => terms[k] * Math.log1p(rate)),
  discount: (_, factors) => factors.map((v) => -Math.log(v)),
  forward(terms, rates) {
    let total = 0;
    return rates.map((rate, k) => (total += (terms[k] - (terms[k - 1] ?? 0)) * Math.log1p(rate)));
  },
} satisfies Record<string, (terms: readonly number[], values: readonly number[]) => number[]>;

function checkYields({ kind, terms, values }: Yields): void {
  terms.forEach((term, k) => {
    if (!(term >= 0)) refuse(`The curve has a term of ${show(term)}. Give years from now.`);
    if (term <= terms[k - 1] + SAME_TIME)
      refuse(`Term ${show(term)} follows term ${show(terms[k - 1])} in the curve. Give one curve, with rising terms.`);
    if (kind !== "discount") checkRate(`The ${kind} rate at term ${show(term)}`, values[k]);
    else if (!(values[k] > 0) || (term === 0 && values[k] !== 1))
      refuse(`The discount factor at term ${show(term)} is ${show(values[k])}. Give the value now of 1 paid then.`);
  });
}

function bySegment({ terms, values }: Yields): Discount {
  if (terms[0] !== 0)
    refuse(`The first segment starts at term ${show(terms[0])}. Give each rate the term at which it starts, from 0.`);
  return new Discount(
    values.map((rate, k) => ({ end: terms[k + 1] ?? Infinity, force: Math.log1p(rate), scale: 1 })),
    true,
  );
}

export function discountOn(yields: Yields): Discount {
  checkYields(yields);
  const { kind } = yields;
  if (kind === "segment") return bySegment(yields);
  if (kind === "forward" && yields.terms[0] === 0 && yields.values[0] !== 0)
    refuse(
      "The curve has a forward rate at term 0. Give each rate the term at which it ends, so that the first is above 0.",
    );
  const [terms, values] = [yields.terms, yields.values].map((column) => column.slice(yields.terms[0] === 0 ? 1 : 0));
  if (!terms.length) refuse("The curve has no term above 0. Give at least one.");
  return throughGrowth(terms, GROWTH[kind](terms, values));
}
