// What each column of a list of policies may hold.
import { namesOf } from "../../core/checks";
import { refuse, show } from "../../core/errors";
import { checkMultiple } from "../../core/table/adjust";
import { squashed } from "../../read/records/spelling";
import { sexOf } from "../../read/words/people";
import type { Field } from "../../read/words/policies";
import { ANSWERS, BENEFIT_WORDS, FREQUENCIES, NIL, SEXES, STATUSES, TIMINGS } from "../../read/words/policy-cells";
import { CERTAIN, FREQUENCY, INCREASE, METHOD, YEARS } from "../arguments/payments";
import { ANY_NUMBER, checkNumber, NOT_NEGATIVE, number, type Parameter, RATE } from "../define/parameter";
import { checkShare } from "../values/two-lives";

export type { Field };

/** No one has lived so long, so a greater age is a slip. */
export const OLDEST = 150;

/** The usual 60 and 120 months must not pass for years. */
const LONGEST_GUARANTEE = 50;

type Check<T> = Parameter<T>["check"];

export interface Definition<T> {
  /** How a cell is read before it is checked, and so which units its header may give. */
  readonly holds: "date" | "years" | "money" | "share" | "number" | "word";
  /** Whether a blank or a 0 takes the default, or is 0. */
  readonly blank: "default" | "zero";
  readonly check: Check<T>;
  /** Under a header with %, a share above this is in percentage points. */
  readonly most?: number;
  /** Whether it may be written as 2/3. */
  readonly isRatio?: boolean;
  /** A line for the pane. */
  readonly about: string;
}

/** Some words that are refused have `cures` of their own, which the usual one would lead astray. */
const oneOf =
  <T>(words: ReadonlyMap<string, T>, cure: string, cures: readonly (readonly [RegExp, string])[] = []): Check<T> =>
  (name, value) => {
    const word = squashed(String(value));
    return (
      words.get(word) ?? refuse(`${name} is ${show(value)}. ${cures.find(([its]) => its.test(word))?.[1] ?? cure}`)
    );
  };

const checkSex: Check<"male" | "female"> = (name, value) => {
  const word = squashed(String(value));
  const named = SEXES.get(word) ?? sexOf(word)?.sex;
  return named && named !== "both" ? named : refuse(`${name} is ${show(value)}. Give M or F.`);
};

const OFTEN = oneOf(FREQUENCIES, "Give the payments a year, as a number or a word such as monthly.", [
  [/^(?:single|once|sp$)/, "For a single premium, give a frequency of 1 and a pay term of 1."],
]);

const checkFrequency: Check<number> = (name, value) =>
  FREQUENCY.check(name, typeof value === "number" ? value : Number(OFTEN(name, value)));

const checkBenefit = oneOf(BENEFIT_WORDS, "Choose one of: annuity, assurance, term, whole life, endowment, pure.", [
  [/^(?:decreasing|mortgage|dta$)/, "Write term, and give the row an increase of decreasing."],
  [/^(?:increasing|escalating|index)/, "Write annuity, term or whole life, and give the row its increase."],
]);

/** A scheme's lists name an index, such as RPI, where a valuation needs the rate that is assumed for it. */
const checkIncrease: typeof INCREASE.check = (name, value) =>
  typeof value === "number" || INCREASE.choices?.includes(squashed(String(value)))
    ? INCREASE.check(name, value)
    : refuse(`${name} is ${show(value)}. Give a yearly rate, such as 3%, or linear or decreasing.`);

const STATUS = oneOf(
  STATUSES,
  "Give pensioner, deferred, active or in force, or remove a row that is no longer to be valued.",
  [
    [/^d$/, "That may be deferred or dead. Write deferred, or remove the row."],
    [/^paidup$/, "Give in force or deferred, with the paid-up amount and no premium."],
  ],
);

/** "Member" tells a row from a widow's, and says nothing of whether it is being paid. */
const checkStatus = (name: string, value: unknown): ReturnType<typeof STATUS> | undefined =>
  squashed(String(value)) === "member" ? undefined : STATUS(name, value);

const ANSWER = oneOf(ANSWERS, "Give a chance from 0 to 1, or yes or no.");

/** A "no" is kept apart from 0, which may be a lost cell. */
const checkMarried: Check<number | "no"> = (name, value) => {
  if (typeof value !== "number") return ANSWER(name, value) === "yes" ? 1 : "no";
  return value >= 0 && value <= 1
    ? value
    : refuse(`${name} is ${show(value)}. Give a chance from 0 to 1, such as 80%.`);
};

/** A longer time is a slip, for months or for a date. */
const atMost =
  (most: number, check: Check<number>): Check<number> =>
  (name, value) => {
    const time = check(name, value);
    return time <= most || time === Infinity
      ? time
      : refuse(`${name} is ${show(time)} years. Give at most ${most}; if it is in months, say so in its header.`);
  };

const orNil =
  <T>(check: Check<T>): Check<T> =>
  (name, value) =>
    check(name, typeof value === "string" && NIL.test(value) ? 0 : value);

const date = (about: string): Definition<number> => ({ holds: "date", blank: "default", check: checkNumber, about });
const years = (check: Check<number>, blank: "default" | "zero", about: string): Definition<number> => ({
  holds: "years",
  blank,
  check,
  about,
});
const age = (about: string): Definition<number> => years(NOT_NEGATIVE.check, "default", about);
const money = (about: string): Definition<number> => ({
  holds: "money",
  blank: "zero",
  check: NOT_NEGATIVE.check,
  about,
});
const share = <T>(check: Check<T>, most: number, about: string): Definition<T> => ({
  holds: "share",
  blank: "zero",
  check,
  most,
  about,
});
const word = <T>(check: Check<T>, about: string): Definition<T> => ({ holds: "word", blank: "default", check, about });

export const DEFINITIONS = {
  "date of birth": date("Gives the exact age on the valuation date."),
  age: age("The exact age on the valuation date, where there is no date of birth."),
  "entry age": age("The age when the policy began. The time since then is added."),
  sex: word(checkSex, "M or F. Needed if women have their own table."),
  amount: money("A year's payments at today's level, or the sum assured."),
  count: {
    holds: "number",
    blank: "zero",
    check: NOT_NEGATIVE.check,
    about: "How many like policies the row stands for.",
  },
  benefit: word(checkBenefit, "Annuity, assurance, term, whole life, endowment or pure."),
  "retirement age": age("The annuity starts at this age, if it is still ahead."),
  "retirement date": date("The annuity starts on this date, or started on it."),
  status: word(checkStatus, "A pensioner is paid from now. Deferred, active and in force go by age."),
  "date of death": date("A row with one on or before the valuation date is refused."),
  revaluation: share(orNil(RATE.check), 0.2, "Yearly growth until retirement."),
  "entry date": date("When payment or cover began."),
  duration: years(checkNumber, "zero", "Years since payment or cover began."),
  term: years(
    atMost(OLDEST, YEARS.check),
    "default",
    "Years of payment or cover, from entry or from retirement. For life if blank.",
  ),
  guarantee: years(
    orNil(atMost(LONGEST_GUARANTEE, CERTAIN.check)),
    "zero",
    "Years for which an annuity is paid in any case.",
  ),
  frequency: { holds: "number", blank: "default", check: checkFrequency, about: "Payments or premiums a year." },
  timing: word(
    oneOf(TIMINGS, "Choose due, arrears or continuous for an annuity, and end or continuous for an assurance."),
    "Due, arrears or continuous; for an assurance, end or continuous.",
  ),
  increase: share(orNil(checkIncrease), 0.2, "Yearly growth of the payments or the sum assured."),
  method: word(METHOD.check, "How survival is found between ages."),
  "spouse fraction": {
    ...share(number(checkShare).check, 2, "The share of the annuity that goes on to the spouse."),
    isRatio: true,
  },
  "spouse amount": money("The spouse's own yearly pension, at today's level."),
  married: share(checkMarried, 1, "The chance that there is a spouse now."),
  "spouse date of birth": date("Gives the spouse's exact age."),
  "spouse age": age("The spouse's exact age on the valuation date."),
  "age gap": years(ANY_NUMBER.check, "zero", "How much older a husband is than his wife."),
  "spouse sex": word(checkSex, "M or F. The other sex if blank."),
  premium: money("A year's premiums, paid in advance."),
  "pay term": years(atMost(OLDEST, YEARS.check), "default", "Years of premiums, from entry."),
  multiple: {
    ...share(
      (name, value) => checkMultiple(name, NOT_NEGATIVE.check(name, value)),
      10,
      "The factor on the member's q.",
    ),
    blank: "default",
  },
  "age rating": years(ANY_NUMBER.check, "zero", "Years added to the member's age."),
} satisfies Record<Field, Definition<unknown>>;

/** These say who the spouse is, and not what is paid. */
export const OF_SPOUSE: readonly Field[] = ["married", "spouse date of birth", "spouse age", "age gap", "spouse sex"];

export type ValueOf<F extends Field> = ReturnType<(typeof DEFINITIONS)[F]["check"]>;

/** Every field, with a line on it, and whether a default serves the blanks in its column. */
export const FIELDS: readonly { name: Field; about: string; fillsBlanks: boolean }[] = namesOf(DEFINITIONS).map(
  (name) => ({
    name,
    about: DEFINITIONS[name].about,
    fillsBlanks: DEFINITIONS[name].blank === "default",
  }),
);
