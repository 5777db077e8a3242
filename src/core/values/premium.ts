import { refuse, show } from "../errors";
import { SAME_TIME } from "../limits";
import { flowValue } from "./flow";
import type { Flow, Status } from "./status";
import { pureEndowment } from "./stream";

/** What each product pays: on death within the term, and on survival to its end. */
export const PRODUCTS = {
  whole: { death: 1, survival: 0 },
  term: { death: 1, survival: 0 },
  endowment: { death: 1, survival: 1 },
  pure: { death: 0, survival: 1 },
};
export type Product = keyof typeof PRODUCTS;

/** A policy for 1, with level premiums. Its terms run from entry. */
export interface Policy {
  readonly product: Product;
  readonly term: number;
  readonly payTerm: number;
  readonly benefit: Flow;
  readonly premiums: Flow;
}

/** A whole-life policy has no term, so one beside it in a mixed portfolio is passed over. */
export function policy(
  product: Product,
  term: number,
  payTerm: number | undefined,
  benefit: Flow,
  premiums: Flow,
): Policy {
  if (product !== "whole" && term === Infinity)
    refuse(`product is ${product}, and there is no term. Give a term, or choose whole.`);
  const cover = product === "whole" ? Infinity : term;
  const paid = payTerm ?? cover;
  if (paid > cover) refuse(`pay_term is longer than the term of ${show(cover)}. Give at most that.`);
  if (paid === 0) refuse("term is 0, so no premium is paid. Give a number of years; a blank cell can arrive as 0.");
  return { product, term: cover, payTerm: paid, benefit, premiums };
}

/** The value of a flow from now, `duration` years after entry, until `end` years after entry. */
const remaining = (life: Status, flow: Flow, delta: number, duration: number, end: number): number =>
  flowValue(life, flow, delta, -duration, duration, Math.min(end, Math.ceil(duration + life.horizon)));

export function benefitValue(
  life: Status,
  { product, term, benefit }: Pick<Policy, "product" | "term" | "benefit">,
  delta: number,
  duration = 0,
): number {
  const { death, survival } = PRODUCTS[product];
  return (
    (death && remaining(life, benefit, delta, duration, term)) +
    (survival && pureEndowment(life, delta, term - duration))
  );
}

/** The net premium a year, for a life at entry. */
export const netPremium = (life: Status, terms: Policy, delta: number): number =>
  benefitValue(life, terms, delta) / remaining(life, terms.premiums, delta, 0, terms.payTerm);

/** The prospective reserve just before any premium then due. `lifeAt` gives the life at a duration. */
export function netReserve(
  lifeAt: (duration: number) => Status,
  terms: Policy,
  delta: number,
  duration: number,
): number {
  if (duration > terms.term + SAME_TIME)
    refuse(`duration is ${show(duration)}, after the term of ${show(terms.term)}. Give at most that.`);
  const premium = netPremium(lifeAt(0), terms, delta);
  if (duration === 0) return 0;
  if (duration >= terms.term) return PRODUCTS[terms.product].survival;
  const life = lifeAt(duration);
  return (
    benefitValue(life, terms, delta, duration) -
    premium * remaining(life, terms.premiums, delta, duration, terms.payTerm)
  );
}
