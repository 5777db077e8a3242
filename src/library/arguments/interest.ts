// Interest: a rate, or a curve.
import { refuse, show } from "../../core/errors";
import { Discount, flatRate } from "../../core/interest/discount";
import { discountOn, YIELD_KINDS } from "../../core/interest/yields";
import { cachedCurve } from "../../read/cache";
import type { Grid } from "../../read/cells";
import { namesInterest, termsPerYear } from "../../read/words/interest";
import { has, type Parameter, RATE } from "../define/parameter";
import { checkSeries, checkTogether } from "./series";
import { cellsOf } from "./sheets";

function discountIn(cells: Grid): Discount | undefined {
  const yields = cachedCurve(cells);
  return yields && discountOn(yields);
}

function curveOf(name: string, value: object): Discount {
  const cells = cellsOf(value, "curve");
  if (cells)
    return (
      discountIn(cells) ??
      refuse(`${name} is not a curve. Give two columns, headed term and one of: ${YIELD_KINDS.join(", ")}.`)
    );
  const [kind, other] = YIELD_KINDS.filter((one) => has(value, one));
  if (!has(value, "terms") || !kind || other)
    refuse(`${name} is not a curve. Give terms and just one of: ${YIELD_KINDS.join(", ")}.`);
  const [terms, values] = [checkSeries("terms", value.terms), checkSeries(kind, value[kind])];
  checkTogether({ terms, [kind]: values });
  return discountOn({ kind, terms, values });
}

const isCurve = (value: unknown): value is object =>
  has(value, "terms") || (typeof value === "object" && cellsOf(value) !== undefined);

/** Any range or array that is not a curve holds a rate for each policy. */
export const INTEREST: Parameter<Discount> = {
  form: "number",
  check(name, value) {
    if (value instanceof Discount) return value;
    if (typeof value === "string" && (termsPerYear(value) || namesInterest(value)))
      refuse(`${name} is ${show(value)}. Give a number; or, for a curve, head its two columns term and spot.`);
    return isCurve(value) ? curveOf(name, value) : flatRate(RATE.check(name, value));
  },
  asOne: discountIn,
};

/** For a function that has no use for a curve, and says why. */
export function flatInterest(refusal: string): Parameter<Discount> {
  return {
    form: "number",
    check: (name, value) =>
      value instanceof Discount || isCurve(value) ? refuse(refusal) : flatRate(RATE.check(name, value)),
    asOne: (cells) => cachedCurve(cells) && refuse(refusal),
  };
}
