// The Value view's fields, checked.
import { refuse, show } from "../../core/errors";
import { GenerationalTable } from "../../core/table/generational";
import { INCREASES } from "../../core/values/stream";
import {
  ANNUITY_TIMINGS,
  type AnnuityTiming,
  ASSURANCE_TIMINGS,
  type AssuranceTiming,
  VALUE_METHODS,
  type ValueMethod,
} from "../../core/values/terms";
import { CERTAIN, DEFER, DURATION, FREQUENCY, PAY_TERM, TERM } from "../../library/arguments/payments";
import { AGE, POSITIVE, RATE } from "../../library/define/parameter";
import { checkShare } from "../../library/values/two-lives";
import { decimals } from "../../sheet/looks";
import type { Area } from "../chosen-cells";
import { type Form, type Given, type NumberOptions, percent } from "../form";
import type { Line } from "../insertions/block";
import { type Interest, interestOrCurveIn } from "../interest";
import type { TextSetting } from "../settings";
import { tableLine, type ValuationSource } from "../source";
import { typedMoney, typedShare } from "../typed";
import { type Offer, offerFor } from "./offer";

export interface Life {
  readonly table: Line & { readonly value: ValuationSource };
  readonly age: Given;
}

/** What is left undefined has no say: it is not offered, or is as if it were left out. */
export interface Contract extends Pick<Offer, "product" | "find" | "lives"> {
  readonly amount: Given;
  readonly first: Life;
  readonly second?: Life;
  readonly share?: Given;
  readonly interest: Interest;
  readonly term?: Given;
  readonly duration?: Given;
  readonly timing?: Given<AnnuityTiming | AssuranceTiming>;
  readonly frequency?: Given;
  /** Premiums a year. */
  readonly premiums?: Given | "continuous";
  readonly payTerm?: Given;
  readonly defer?: Given;
  readonly increase?: Given | (typeof INCREASES)[number];
  readonly certain?: Given;
  readonly method: Given<ValueMethod>;
}

const TIMES_A_YEAR: NumberOptions = {
  check: FREQUENCY.check,
  blank: 1,
  hint: "Times a year",
};

function checkTerms({ product, find, term, payTerm, duration, increase, method }: Contract): void {
  const years = term?.value ?? Infinity;
  if (years === Infinity && (product === "endowment" || product === "pure"))
    refuse("An endowment is paid at the end of its term. Type the years in Term.");
  if (years === Infinity && increase === "decreasing")
    refuse("A decreasing amount counts down from the term. Type the years in Term.");
  if (find === "value") return;
  if (years === 0) refuse("Term is 0, so no premium is paid. Type the years of cover.");
  if (payTerm && payTerm.value > years) refuse(`Years of premiums is more than the term. Give at most ${show(years)}.`);
  if (duration && duration.value > years) refuse(`Years since entry is past the term. Give at most ${show(years)}.`);
  if (duration && !Number.isInteger(duration.value) && method.value.startsWith("woolhouse"))
    refuse("Woolhouse's formula is for whole years. Give whole years since entry, or another method between ages.");
}

/** A curve and a generational table both start from now, and a reserve needs a premium that was set before. */
function checkReserve({ first, second, interest }: Contract): void {
  const isGenerational = [first, second].some((life) => life?.table.value.mortality instanceof GenerationalTable);
  if (isGenerational || typeof interest.value !== "number")
    refuse(
      `A reserve here needs ${isGenerational ? "a table that is not generational" : "one rate of interest"}. Choose one, or value the policy with its premium in Book.`,
    );
}

export function contractIn(
  form: Form,
  source: ValuationSource,
  secondSource: ValuationSource | null,
  curve: Area | null,
): Contract {
  const { product, find, lives, labels, secondTable } = offerFor(form.settings);
  const offered = (name: TextSetting, options: NumberOptions): Given | undefined =>
    labels[name] === undefined ? undefined : form.number(name, labels[name], options);
  const unlessUsual = (given?: Given): Given | undefined => (given?.isUsual ? undefined : given);
  const years = (name: TextSetting, blank: number, { check }: NumberOptions): Given | undefined =>
    unlessUsual(offered(name, { check, blank }));
  const life = (table: ValuationSource, label: string, age: Given): Life => ({
    table: { ...tableLine(table, label), value: table },
    age,
  });

  const increase = (): Contract["increase"] => {
    const text = form.settings.increase.trim();
    return labels.increase && /^\p{L}/u.test(text)
      ? (INCREASES.find((word) => word === text.toLowerCase()) ??
          refuse(`${labels.increase} is ${show(text)}. Type a yearly rate such as 2%, or linear or decreasing.`))
      : unlessUsual(offered("increase", { check: RATE.check, blank: 0, look: percent, hint: "A year, compound" }));
  };
  const secondAge = offered("secondAge", { check: AGE.check });
  const timings = product === "annuity" ? ANNUITY_TIMINGS : ASSURANCE_TIMINGS;
  const contract: Contract = {
    product,
    find,
    lives,
    amount: form.number("amount", labels.amount, {
      check: POSITIVE.check,
      blank: 1,
      parse: typedMoney,
      look: () => decimals(2),
    }),
    first: life(source, "Table", form.number("age", labels.age, { check: AGE.check })),
    second: secondTable && secondAge ? life(secondSource ?? source, secondTable, secondAge) : undefined,
    share: offered("share", { check: checkShare, parse: typedShare, look: percent }),
    interest: interestOrCurveIn(form, "interest", curve),
    term: years("term", Infinity, TERM),
    duration: find === "reserve" ? offered("duration", { check: DURATION.check }) : years("duration", 0, DURATION),
    timing: labels.timing ? form.word<AnnuityTiming | AssuranceTiming>("timing", labels.timing, timings) : undefined,
    frequency: offered("frequency", TIMES_A_YEAR),
    premiums:
      labels.premiums && form.settings.premiums === "continuous" ? "continuous" : offered("premiums", TIMES_A_YEAR),
    payTerm: years("payTerm", Infinity, PAY_TERM),
    defer: years("defer", 0, DEFER),
    increase: increase(),
    certain: years("certain", 0, CERTAIN),
    method: form.word("method", labels.method, VALUE_METHODS),
  };
  checkTerms(contract);
  if (find === "reserve") checkReserve(contract);
  return contract;
}
