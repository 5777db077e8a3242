import { checkNotNegative } from "../../core/checks";
import { refuse, show } from "../../core/errors";
import { type Increase, INCREASES } from "../../core/values/stream";
import { ANNUITY_TIMINGS, ASSURANCE_TIMINGS, VALUE_METHODS } from "../../core/values/terms";
import {
  checkText,
  choice,
  NOT_NEGATIVE,
  number,
  optional,
  orEndless,
  type Parameter,
  POSITIVE,
  RATE,
  whole,
} from "../define/parameter";

const MAX_FREQUENCY = 10_000;
const MOST_GUARANTEED = 1000;

export const YEARS = orEndless(NOT_NEGATIVE, "life");

/** A term that is missing from a record must not pass for a whole life, so null is refused. */
export const TERM = optional(YEARS, Infinity, { orNull: false });
export const PAY_TERM = optional(orEndless(POSITIVE, "life"), undefined);
export const DURATION = optional(NOT_NEGATIVE, 0);
export const DEFER = optional(orEndless(NOT_NEGATIVE), 0);
export const METHOD = optional(choice(VALUE_METHODS), "smooth");
export const ANNUITY_TIMING = optional(choice(ANNUITY_TIMINGS), "due");
export const ASSURANCE_TIMING = optional(choice(ASSURANCE_TIMINGS), "end");
export const FREQUENCY = optional(whole(1, MAX_FREQUENCY), 1);

export const CERTAIN = optional(
  number((name, years) =>
    checkNotNegative(name, years) <= MOST_GUARANTEED
      ? years
      : refuse(`${name} is ${show(years)}. Give at most 1,000 years.`),
  ),
  0,
);

const PATTERN = choice(INCREASES);

const GROWTH: Parameter<Increase> = {
  form: "number",
  check: (name, value) => (typeof value === "number" ? RATE : PATTERN).check(name, value),
  choices: INCREASES,
};

export const INCREASE = optional(GROWTH, 0);

/** Premiums a year; Infinity if they are continuous. */
export const PREMIUM_FREQUENCY: Parameter<number> = {
  ...FREQUENCY,
  choices: ["continuous"],
  check(name, value) {
    if (typeof value === "number") return FREQUENCY.check(name, value);
    return checkText(name, value).trim().toLowerCase() === "continuous"
      ? Infinity
      : refuse(`${name} is ${show(value)}. Give a whole number, or continuous.`);
  },
};
