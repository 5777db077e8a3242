import Fraction from "fraction.js";
import { refuse } from "../errors";
import { tabulate } from "./arrays";
import { differenceStencil, rationalise, scale } from "./exact";
import { checkPanel, type Rule } from "./rules";

/**
 * Wickens's family (Phillips §§24–25): its kth member is `rule` plus k times `step` of the panel's highest difference.
 */
export function familyOf(rule: Rule, step: number): (k: number) => Fraction[] {
  const { exact } = checkPanel(rule, "family");
  const difference = scale(differenceStencil(exact.length - 1), rationalise(step));
  return (k) => exact.map((weight, j) => weight.add(difference[j].mul(k)));
}

export interface SingleSimpson {
  readonly from: number;
  readonly to: number;
  readonly multiple: Fraction;
}

/** Rich's decomposition of a rule into single applications of Simpson's rule, from his written contribution. */
export function simpsonsOf(rule: Rule): SingleSimpson[] {
  const { exact, degree = 0 } = checkPanel(rule, "decomposition");
  const intervals = exact.length - 1;
  if (intervals % 2 || degree < 3) {
    refuse(
      `rule has degree ${degree} on ${intervals} intervals. Rich's decomposition needs degree 3 or more, on an even number.`,
    );
  }
  const rest = exact.map((weight, k) => weight.sub(new Fraction(k === 0 || k === intervals ? 1 : k % 2 ? 4 : 2, 3)));
  const short = tabulate(intervals - 1, (k) => new Fraction(k % 2 ? 0 : 1));
  // Long division by Δ⁴, each of which is three times (one Simpson over four intervals less two over two).
  const long = tabulate(intervals - 3, (k) => {
    const quotient = rest[k];
    differenceStencil(4).forEach((term, j) => (rest[k + j] = rest[k + j].sub(term.mul(quotient))));
    for (const j of [k, k + 2]) short[j] = short[j].sub(quotient.mul(3));
    return quotient.mul(3);
  });
  return [
    ...short.map((multiple, from) => ({ from, to: from + 2, multiple })),
    ...long.map((multiple, from) => ({ from, to: from + 4, multiple })),
  ].filter(({ multiple }) => !multiple.equals(0));
}
