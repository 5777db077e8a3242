import { checkChoice, checkWhole } from "../core/checks";
import { refuse, show } from "../core/errors";
import { INCREASES, type Increase } from "../core/values/stream";
import { ANNUITY_TIMINGS, ASSURANCE_TIMINGS, checkCertain, MAX_FREQUENCY, VALUE_METHODS } from "../core/values/terms";
import { textOf } from "../read/cells";
import { isNumeric } from "../read/number";
import { choice, neverZero, notNegative, parameter, rateIn, toNumber, wholeFrom, yearsOrLife } from "./arguments";

export const METHOD = choice("method", VALUE_METHODS, "smooth");
export const ANNUITY_TIMING = choice("timing", ANNUITY_TIMINGS, "due");
export const ASSURANCE_TIMING = choice("timing", ASSURANCE_TIMINGS, "end");
export const FREQUENCY = wholeFrom(1, MAX_FREQUENCY)("frequency", 1);
export const DEFER = notNegative("defer", 0);
export const CERTAIN = parameter(
  "certain",
  (cell) => checkCertain(toNumber("certain", cell)),
  () => 0,
);
export const PAY_TERM = neverZero<number | undefined>("pay_term", yearsOrLife("pay_term"), () => undefined);

export const INCREASE = parameter<Increase>(
  "increase",
  (cell) => (isNumeric(cell) ? rateIn("increase", cell) : checkChoice("increase", textOf(cell), INCREASES)),
  () => 0,
);

/** Premiums a year; Infinity if they are continuous. */
export const PREMIUM_FREQUENCY = neverZero(
  "frequency",
  (cell) => {
    if (isNumeric(cell)) return checkWhole("frequency", toNumber("frequency", cell), 1, MAX_FREQUENCY);
    return textOf(cell).toLowerCase() === "continuous"
      ? Infinity
      : refuse(`frequency is ${show(textOf(cell))}. Give a whole number, or continuous.`);
  },
  () => 1,
);
