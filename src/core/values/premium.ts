import { refuse, show } from "../errors";
import type { Discount } from "../interest/discount";
import { SAME_TIME } from "../limits";
import { flowValue } from "./flow";
import type { Flow, Status } from "./status";
import { pureEndowment } from "./present-value";

/** What each product pays: on death within the term, and on survival to its end. */
export const PRODUCTS = {
  whole: { death: 1, survival: 0 },
  term: { death: 1, survival: 0 },
  endowment: { death: 1, survival: 1 },
  pure: { death: 0, survival: 1 },
};
export type Product = keyof typeof PRODUCTS;

/** A policy for 1, with level premiums. Its terms run from entry. */
export interface Cover {
  readonly product: Product;
  readonly term: number;
  readonly payTerm: number;
  readonly benefit: Flow;
  readonly premiums: Flow;
}

/** A whole-life policy has no term, so one beside it in a mixed portfolio is passed over. */
export function cover(
  product: Product,
  term: number,
  payTerm: number | undefined,
  benefit: Flow,
  premiums: Flow,
): Cover {
  if (product !== "whole" && term === Infinity)
    refuse(`product is ${product}, and there is no term. Give a term, or choose whole.`);
  const years = product === "whole" ? Infinity : term;
  const paid = payTerm ?? years;
  if (paid > years) refuse(`pay_term is longer than the term of ${show(years)}. Give at most that.`);
  if (paid === 0) refuse("term is 0, so no premium is paid. Give a number of years; a blank cell can arrive as 0.");
  return { product, term: years, payTerm: paid, benefit, premiums };
}

/** The value of a flow from now, `duration` years after entry, until `end` years after entry. */
const remaining = (life: Status, flow: Flow, discount: Discount, duration: number, end: number): number =>
  flowValue(life, flow, discount, -duration, duration, Math.min(end, Math.ceil(duration + life.horizon)));

export function benefitValue(
  life: Status,
  { product, term, benefit }: Pick<Cover, "product" | "term" | "benefit">,
  discount: Discount,
  duration = 0,
): number {
  const { death, survival } = PRODUCTS[product];
  return (
    (death && remaining(life, benefit, discount, duration, term)) +
    (survival && pureEndowment(life, discount, term - duration))
  );
}

/** The net premium a year, for a life at entry. */
export const netPremium = (life: Status, terms: Cover, discount: Discount): number =>
  benefitValue(life, terms, discount) / remaining(life, terms.premiums, discount, 0, terms.payTerm);

/** The prospective reserve just before any premium then due. `lifeAt` gives the life at a duration. */
export function netReserve(
  lifeAt: (duration: number) => Status,
  terms: Cover,
  discount: Discount,
  duration: number,
): number {
  if (duration > terms.term + SAME_TIME)
    refuse(`duration is ${show(duration)}, after the term of ${show(terms.term)}. Give at most that.`);
  const premium = netPremium(lifeAt(0), terms, discount);
  if (duration === 0) return 0;
  if (duration >= terms.term) return PRODUCTS[terms.product].survival;
  const life = lifeAt(duration);
  return (
    benefitValue(life, terms, discount, duration) -
    premium * remaining(life, terms.premiums, discount, duration, terms.payTerm)
  );
}
