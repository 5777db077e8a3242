// The figure that is asked for, by the one function that gives it if there is one, and the steps that lead to it.
import { checkFinite } from "../../core/checks";
import { refuse } from "../../core/errors";
import { formula } from "../../sheet/formula";
import { decimals, type Look } from "../../sheet/looks";
import type { Line } from "../insertions/block";
import type { Contract } from "./contract";
import { call, constant, type Figure, from, fromAny, minus, over, plus, times, word } from "./figure";
import { argumentsFor, type Valuation } from "./payments";

export interface Result extends Line {
  readonly value: number;
}

export interface Results {
  /** The value at entry of premiums of 1 a year. */
  readonly annuity?: Result;
  readonly premium?: Result;
  /** What takes a value at entry to one at the date of the reserve. */
  readonly toDate?: Result;
  readonly answer: Result;
}

export const FACTOR_PLACES = 6;

/** Sums of money have pence. An amount near 1 is a factor. */
export const placesFor = ({ amount }: Contract): number => (amount.value >= 100 ? 2 : FACTOR_PLACES);

const result = (label: string, role: Line["role"], look: Look, { value, text }: Figure): Result => ({
  label,
  role,
  look,
  value: checkFinite(value),
  content: (names) => formula(text(names)),
});

const total = (...parts: (Figure | undefined)[]): Figure => parts.filter((part) => part !== undefined).reduce(plus);

/** LIFE.PREMIUM passes over the term of a whole-life policy, so a cell that says "life" must choose the product too. */
function productOf({ product, term }: Contract): Figure<unknown> {
  if (product !== "assurance") return word(product);
  if (!term || term.value < Infinity) return word(term ? "term" : "whole");
  return { value: "whole", text: (names) => `IF(ISNUMBER(${names.of(term)}),"term","whole")` };
}

/** On one life, a single call gives the value. */
function inOneCall(contract: Contract, name: "ENDOWMENT" | "PREMIUM" | "RESERVE"): Figure | undefined {
  const { first, second, interest, term, duration, payTerm, timing, frequency, premiums, method } = contract;
  if (second) return undefined;
  const paid = premiums === "continuous" ? word(premiums) : fromAny(premiums);
  const policy = [fromAny(term), fromAny(payTerm), fromAny(timing), paid, from(method)];
  const rest = {
    ENDOWMENT: [fromAny(term), fromAny(timing), fromAny(frequency), from(method), fromAny(duration)],
    PREMIUM: [productOf(contract), ...policy],
    RESERVE: [productOf(contract), fromAny(duration), ...policy],
  };
  return call(name, ...argumentsFor(first), from(interest), ...rest[name]);
}

export function resultsOf(valuation: Valuation): Results {
  const { contract } = valuation;
  const [benefits, maturity, premiums] = [valuation.benefits(), valuation.maturity(), valuation.premiums()];
  const [money, factor] = [decimals(placesFor(contract)), decimals(FACTOR_PLACES)];
  const scaled = (figure: Figure): Figure => times(from(contract.amount), figure);
  const cover = (): Figure => total(benefits?.whole(), maturity);
  if (!premiums) {
    const unit = (contract.product === "endowment" && inOneCall(contract, "ENDOWMENT")) || cover();
    return { answer: result("Value", "result", money, scaled(unit)) };
  }

  const annuity = result("Value of premiums of 1 a year", "step", factor, premiums.whole());
  const yearly = scaled(inOneCall(contract, "PREMIUM") ?? over(cover(), from(annuity)));
  const premium = result("Net premium a year", contract.find === "premium" ? "result" : "step", money, yearly);
  if (contract.find === "premium") return { annuity, answer: premium };

  const now = fromAny(contract.duration) ?? constant(0);
  const toDate = result("Survival and discount since entry", "step", factor, valuation.endowment(now));
  if (toDate.value < 1e-7)
    refuse("On this table almost no one lives that long after entry. Give fewer years since entry.");
  const prospective = (): Figure => {
    const owed = scaled(total(benefits?.between(now), maturity));
    return over(minus(owed, times(from(premium), premiums.between(now))), from(toDate));
  };
  const unit = inOneCall(contract, "RESERVE");
  return { annuity, premium, toDate, answer: result("Reserve", "result", money, unit ? scaled(unit) : prospective()) };
}
