// A contract's payments, for an amount of 1, as figures. Time runs from now; for a reserve, from entry.
import { callInOrder } from "../../library/define/call";
import { BY_YEAR } from "../../library/values/by-year";
import type { Contract, Life } from "./contract";
import {
  type Arguments,
  call,
  constant,
  type Figure,
  from,
  fromAny,
  grown,
  minus,
  over,
  times,
  upTo,
  valuesOf,
  word,
  written,
} from "./figure";

/** An annuity, an assurance, or a policy's premiums. */
export interface Payments {
  /** How many years there can be any. */
  readonly years: number;
  /** Their value over the whole term, or over the first `years` of it, with any increase. */
  whole(years?: Figure): Figure;
  /** The value of a level 1 between two times after any deferment; with no `end`, to the end of the term. */
  between(start: Figure, end?: Figure): Figure;
}

interface Terms {
  readonly on: "survival" | "death";
  readonly timing: Figure<string> | undefined;
  readonly frequency: Figure | undefined;
  readonly term: Figure | undefined;
}

/** A life as two arguments: its table and its age. */
export const argumentsFor = ({ table, age }: Life): Arguments => [
  { ...from(table), value: table.value.mortality },
  from(age),
];

export class Valuation {
  /** The years from entry to where time starts. */
  private readonly elapsed: Figure | undefined;

  constructor(readonly contract: Contract) {
    this.elapsed = contract.find === "value" ? fromAny(contract.duration) : undefined;
  }

  /** 1 if the life lives `years` more, discounted at `rate`. At no interest, that is the chance that it does. */
  survival(life: Life, years: Figure, rate: Figure<unknown> = constant(0), elapsed = this.elapsed): Figure {
    return call("PURE_ENDOWMENT", ...argumentsFor(life), rate, years, from(this.contract.method), elapsed);
  }

  /** What 1 after so many years is worth now. One rate is written out, for a reader to follow. */
  discount(years: Figure): Figure {
    const i = from(this.contract.interest);
    return typeof i.value === "number"
      ? over(constant(1), grown({ ...i, value: i.value }, years))
      : call("DISCOUNT", i, years);
  }

  /** 1 after so many years, if every life is alive then. */
  endowment(years: Figure): Figure {
    const { first, second, interest } = this.contract;
    const onFirst = this.survival(first, years, from(interest));
    return second ? times(onFirst, this.survival(second, years)) : onFirst;
  }

  private payments({ on, timing, frequency, term }: Terms): Payments {
    const { first, second, lives, share, interest, method, defer, increase, certain } = this.contract;
    const growth = typeof increase === "string" ? word(increase) : fromAny(increase);
    const name = `${second ? "JOINT_" : ""}${on === "death" ? "ASSURANCE" : "ANNUITY"}` as const;
    const [x, i, how] = [argumentsFor(first), from(interest), from(method)];
    const during = (years: Figure | undefined, rising?: Figure<unknown>): Arguments =>
      second
        ? [...x, ...argumentsFor(second), i, word(lives), years, timing, frequency, how, fromAny(share)]
        : [...x, i, years, timing, frequency, fromAny(defer), rising, how, this.elapsed, fromAny(certain)];
    const byYear = callInOrder(BY_YEAR[name], valuesOf(during(term)));

    return {
      years: byYear.years,
      whole: (years) => call(name, ...during(years ? upTo(years, term) : term, growth)),
      // In the sheet this is the difference of two temporary values. Here it is summed directly, which is far quicker.
      between: (start, end) => ({
        ...minus(written(name, during(end ? upTo(end, term) : term)), written(name, during(upTo(start, term)))),
        value: byYear.between(start.value, end?.value ?? Infinity),
      }),
    };
  }

  /** A pure endowment has none before its maturity. */
  benefits(): Payments | undefined {
    const { product, timing, frequency, term } = this.contract;
    if (product === "pure") return undefined;
    const on = product === "annuity" ? "survival" : "death";
    return this.payments({ on, timing: fromAny(timing), frequency: fromAny(frequency), term: fromAny(term) });
  }

  maturity(): Figure | undefined {
    const { product, term } = this.contract;
    return term && (product === "endowment" || product === "pure") ? this.endowment(from(term)) : undefined;
  }

  premiums(): Payments | undefined {
    const { premiums, payTerm, term } = this.contract;
    if (!premiums) return undefined;
    const [timing, frequency] = premiums === "continuous" ? [word(premiums)] : [undefined, from(premiums)];
    return this.payments({ on: "survival", timing, frequency, term: fromAny(payTerm ?? term) });
  }
}
