// From one row's fields to its policy.
import { isoDate, yearsBetween } from "../../core/book/dates";
import type { Policy, Sex, Spouse } from "../../core/book/policy";
import { show } from "../../core/errors";
import { SAME_TIME } from "../../core/limits";
import type { Row } from "../../read/records/rows";
import { OLDEST, type ValueOf } from "./fields";
import type { Source, Sources } from "./source";

/** What the rows of a list have in common. */
export interface Setting {
  readonly sources: Sources;
  readonly date: number;
  readonly needsSex: boolean;
  /** For a row that names none. */
  readonly benefit: ValueOf<"benefit"> | undefined;
  /** Whether the retirement date is headed as the normal one, which a member need not have kept to. */
  readonly isRetirementPlanned: boolean;
  /** Whether the entry date is headed as the start of payment. */
  readonly isEntryOfPayment: boolean;
}

type Product = ValueOf<"benefit">;
type Status = ValueOf<"status"> | undefined;

const BENEFITS: Record<Product, Policy["benefit"]> = {
  annuity: "annuity",
  "immediate annuity": "annuity",
  "deferred annuity": "annuity",
  "temporary annuity": "annuity",
  assurance: "assurance",
  term: "assurance",
  whole: "assurance",
  endowment: "endowment",
  pure: "pure",
};

/** An active member below this age is unlikely to be drawing a pension. */
const EARLIEST_RETIREMENT = 55;

/** Systems write 1 January 1900, 1901 or 1904 for a date that they lack. This is the last of them. */
const LAST_PLACEHOLDER = 1462;

/** In years. A first payment may fall a little before the day of retirement. */
const SAME_START = 0.1;

/** No one pays so many times an annuity each year while drawing it. */
const MOST_PREMIUM = 2;

/** A spouse's fraction and amount agree if they differ by less than this share of the pension, which allows for rounding. */
const AGREEMENT = 0.01;

const years = (time: number): string => `${show(Number(time.toFixed(3)))} ${time === 1 ? "year" : "years"}`;

/** The exact time since a date that must be past. */
function since(source: Source<number>, then: number, date: number, cure: string): number {
  if (then > date) source.refuse(`is ${isoDate(then)}, which is after the valuation date. ${cure}`);
  return yearsBetween(then, date);
}

function checkAge(source: Source<number>, age: number): number {
  return age >= 0 && age <= OLDEST ? age : source.refuse(`gives an age of ${years(age)}. Correct it.`);
}

/** An age from a date of birth, or as it is given. */
function ageFrom(birth: Source<number>, born: number | undefined, date: number): number | undefined {
  if (born === undefined) return undefined;
  const age = checkAge(birth, since(birth, born, date, "Check its century."));
  if (born <= LAST_PLACEHOLDER && age > 110)
    birth.refuse(
      `gives an age of ${years(age)}, and looks like a stand-in for an unknown date. Correct it, or clear it.`,
    );
  return age;
}

const NOT_BEGUN = "The policy has not begun: correct it, or remove the row.";

/** The time since entry, if anything gives it. A row's own cells come before any default. */
function durationOf({ sources, date }: Setting, row: Row): number | undefined {
  const { "entry date": entry, duration } = sources;
  const entered = entry.own(row) ?? (duration.column === undefined ? entry.fallback : undefined);
  if (entered !== undefined) return since(entry, entered, date, NOT_BEGUN);
  const time = duration.at(row);
  return time !== undefined && time < 0 ? duration.refuse(`is ${years(time)}. ${NOT_BEGUN}`) : time;
}

function ageOf({ sources, date }: Setting, row: Row, duration: number): number {
  const { "date of birth": birth, age, "entry age": entry } = sources;
  const byBirth = ageFrom(birth, birth.own(row), date);
  if (byBirth !== undefined) return byBirth;
  const now = age.own(row);
  if (now !== undefined) return checkAge(age, now);
  const then = entry.own(row);
  if (then !== undefined) return checkAge(entry, then + duration);
  const usual = ageFrom(birth, birth.fallback, date) ?? age.fallback ?? (entry.fallback && entry.fallback + duration);
  const first = [birth, age, entry].find(({ column }) => column !== undefined) ?? age;
  return (
    usual ??
    first.refuse("is empty, so the row has no age. Fill it in; or, if this is a row of totals, label it Total.")
  );
}

/** Where the sexes share a table, one that cannot be read changes nothing. */
function sexIn(source: Source<Sex>, row: Row, isNeeded: boolean): Sex | undefined {
  if (isNeeded) return source.at(row);
  const sex = source.tried(row);
  return typeof sex === "object" ? undefined : (sex ?? source.fallback);
}

/** Years until retirement, which are negative after it; undefined if nothing gives them. */
function untilRetirement({ sources, date }: Setting, row: Row, age: number): number | undefined {
  const { "retirement age": byAge, "retirement date": byDate } = sources;
  const own = byAge.own(row);
  const day = byDate.own(row) ?? (own === undefined && byAge.fallback === undefined ? byDate.fallback : undefined);
  const retirement = own ?? byAge.fallback;
  if (day === undefined) return retirement && checkAge(byAge, retirement) - age;
  const time = day > date ? yearsBetween(date, day) : -yearsBetween(day, date);
  if (own === undefined) return time;
  if (time > 0 && Math.abs(age + time - own) >= 1)
    byDate.refuse(`is ${isoDate(day)}, but ${byAge.name} is ${show(own)}. Make them agree, or clear one.`);
  return own - age;
}

const isInPayment = (status: Status): boolean => status === "pensioner" || status === "dependant";

/** Years until an annuity starts, or until the tables change for any other benefit. */
function waitOf(setting: Setting, row: Row, age: number, status: Status, product: Product): number {
  if (isInPayment(status)) return 0;
  const { "retirement age": byAge, "retirement date": byDate } = setting.sources;
  if (!status && !setting.isRetirementPlanned && (byDate.own(row) ?? Infinity) <= setting.date) return 0;
  const until = untilRetirement(setting, row, age);
  if (until === undefined) {
    if (BENEFITS[product] !== "annuity") return 0;
    if (status === "deferred")
      byAge.refuse("is not given, and the status is deferred. Give it in the row or in defaults.");
    const cure = "Give it in the row or in defaults, or give the status pensioner.";
    if (product === "deferred annuity") byAge.refuse(`is not given, and the benefit is a deferred annuity. ${cure}`);
    if (
      status === "active" &&
      age < EARLIEST_RETIREMENT &&
      product === "annuity" &&
      (byAge.column ?? byDate.column) !== undefined
    )
      (byAge.column === undefined ? byDate : byAge).refuse(
        `is empty, and the member is active at ${Math.floor(age)}. ${cure}`,
      );
    return 0;
  }
  if (until <= SAME_TIME) return 0;
  if (product !== "immediate annuity") return until;
  if (status === "deferred" || byAge.isIn(row) || byDate.isIn(row))
    setting.sources.benefit.refuse(
      "is an immediate annuity, but the row's retirement is still ahead. Give the status pensioner, or the benefit deferred annuity.",
    );
  return 0;
}

/** The time since an annuity began. A retirement date that is past stands for an entry date that is missing, or earlier. */
function sinceStart(setting: Setting, row: Row, entered: number, status: Status, premium: number): number {
  const source = setting.sources["retirement date"];
  const day = source.at(row);
  if (day === undefined || day > setting.date) return entered;
  const retired = yearsBetween(day, setting.date);
  if (!entered) return !status || isInPayment(status) ? retired : 0;
  if (entered <= retired + SAME_START || setting.isEntryOfPayment) return entered;
  if (setting.isRetirementPlanned || premium)
    source.refuse(
      `is ${isoDate(day)}, but entry was ${years(entered)} ago, and payment may have begun at either. Clear the other, or ignore its column in defaults.`,
    );
  return retired;
}

function spouseAmountOf({ sources }: Setting, row: Row, amount: number, status: Status): number {
  const { "spouse fraction": byFraction, "spouse amount": byAmount } = sources;
  // A widow's pension does not pass on, unless her own row says so.
  const isOwn = byFraction.column !== undefined || byAmount.column !== undefined || status === "dependant";
  const share = ((isOwn ? byFraction.own(row) : byFraction.fallback) ?? 0) * amount;
  const own = isOwn ? byAmount.own(row) : byAmount.fallback;
  if (own && share && Math.abs(own - share) > AGREEMENT * amount)
    byAmount.refuse(`is ${show(own)}, but ${byFraction.name} gives ${show(share)}. Make them agree, or clear one.`);
  if (own && own <= 1 && amount > 100)
    byAmount.refuse(`is ${show(own)} a year, which looks like a fraction. If it is, head its column spouse fraction.`);
  return own || share;
}

const OTHER = { male: "female", female: "male" } as const;

function spouseAgeOf({ sources, date }: Setting, row: Row, age: number, sex: Sex | undefined): number {
  const { "spouse date of birth": birth, "spouse age": given, "age gap": byGap } = sources;
  const known =
    ageFrom(birth, birth.own(row), date) ??
    given.own(row) ??
    (byGap.column === undefined ? (ageFrom(birth, birth.fallback, date) ?? given.fallback) : undefined);
  if (known !== undefined) return checkAge(given, known);
  const gap =
    byGap.at(row) ??
    (birth.column === undefined ? given : birth).refuse(
      "is not given, and the row has a spouse fraction or amount. Give the spouse's date of birth or age, or an age gap in defaults.",
    );
  if (gap && !sex)
    sources.sex.refuse("is needed, since the age gap is how much older a husband is than his wife. Give M or F.");
  return checkAge(byGap, sex === "male" ? age - gap : age + gap);
}

function spouseOf(
  setting: Setting,
  row: Row,
  amount: number,
  age: number,
  memberSex: Sex | undefined,
): Spouse | undefined {
  const { sources, needsSex } = setting;
  const chance = sources.married;
  if (
    (chance.tried(row) ?? chance.fallback) === 0 &&
    (sources["spouse date of birth"].isIn(row) || sources["spouse age"].isIn(row))
  )
    chance.refuse(
      "is blank or 0, but the row gives a spouse's age. Give the chance, such as 1, or clear the spouse's age.",
    );
  const married = amount && (chance.at(row) ?? 1);
  if (!married || married === "no") return undefined;
  const sex = sexIn(sources["spouse sex"], row, needsSex) ?? (memberSex && OTHER[memberSex]);
  return { age: spouseAgeOf(setting, row, age, memberSex ?? (sex && OTHER[sex])), sex, amount, married };
}

/** In a list of several benefits, a default timing is for those that can have it. */
function timingOf({ sources }: Setting, row: Row, benefit: Policy["benefit"]): Policy["timing"] {
  if (benefit === "pure") return "end";
  const source = sources.timing;
  const usual = benefit === "annuity" ? "due" : "end";
  const own = source.own(row);
  const timing = own ?? source.fallback ?? usual;
  if (timing === "continuous" || (timing === "end") === (usual === "end")) return timing;
  if (!own && sources.benefit.column !== undefined) return usual;
  return source.refuse(
    `is ${timing}, which no ${benefit} has. Choose ${usual === "due" ? "due, arrears" : "end"} or continuous.`,
  );
}

function termOf({ sources }: Setting, row: Row, product: Product): number {
  const term = product === "whole" ? Infinity : (sources.term.at(row) ?? Infinity);
  if (
    term === Infinity &&
    (product === "term" || product === "endowment" || product === "pure" || product === "temporary annuity")
  )
    sources.term.refuse(`is not given, and the benefit is ${product}, which needs one. Give the years from entry.`);
  return term;
}

function checkAlive({ sources, date }: Setting, row: Row): void {
  const died = sources["date of death"].at(row);
  if (died !== undefined && died <= date)
    sources["date of death"].refuse(
      `is ${isoDate(died)}. Remove the row, and give any spouse's pension a row of its own.`,
    );
}

export function policyOf(setting: Setting, row: Row): Policy {
  const { sources, needsSex } = setting;
  const status = sources.status.at(row);
  checkAlive(setting, row);
  const entered = durationOf(setting, row);
  const age = ageOf(setting, row, entered ?? 0);
  const sex = sexIn(sources.sex, row, needsSex);
  if (needsSex && !sex) sources.sex.refuse("is empty, and women have their own table. Give M or F.");
  const amount = sources.amount.at(row) ?? 0;
  const premium = sources.premium.at(row) ?? 0;
  const product =
    sources.benefit.at(row) ??
    setting.benefit ??
    sources.benefit.refuse("is empty, and a sum assured has no default. Give term, whole life, endowment or pure.");
  const benefit = BENEFITS[product];
  const isAnnuity = benefit === "annuity";

  const wait = waitOf(setting, row, age, status, product);
  const isWaiting = isAnnuity && wait > 0;

  const term = termOf(setting, row, product);
  const elapsed = isAnnuity ? sinceStart(setting, row, entered ?? 0, status, premium) : (entered ?? 0);
  const duration = Math.abs(elapsed - term) <= SAME_TIME ? term : elapsed;
  if (duration > age + SAME_TIME)
    (sources["entry date"].isIn(row) ? sources["entry date"] : sources.duration).refuse(
      `puts entry ${years(duration)} ago, before the date of birth. Correct it; if it is in months, say so in its header.`,
    );
  if (isWaiting && duration > 0 && !premium && !status)
    sources.status.refuse(
      "is needed: the annuity began in the past, and its retirement age is still ahead. Give pensioner for an early retirement, or deferred.",
    );
  const end = isWaiting ? duration + wait + term : term;
  if (duration > end)
    sources.term.refuse(
      `is ${years(term)}, and the policy began ${years(duration)} ago. It has ended: correct it, or remove the row.`,
    );

  const payTerm = sources["pay term"].at(row) ?? (isWaiting ? duration + wait : term);
  if (premium && payTerm > end + SAME_TIME)
    sources["pay term"].refuse(`is longer than the term of ${years(term)}. Give at most that.`);
  if (isAnnuity && !isWaiting && amount && premium > MOST_PREMIUM * amount && sources["pay term"].at(row) === undefined)
    sources.premium.refuse(
      `is ${show(premium)} a year, on an annuity of ${show(amount)} that is in payment. If it is the purchase price, ignore its column in defaults; if not, give a pay term.`,
    );
  const increase = sources.increase.at(row) ?? 0;
  if (increase === "decreasing" && term === Infinity)
    sources.increase.refuse("is decreasing, which counts down from the term. Give a term.");

  return {
    age,
    sex,
    benefit,
    amount,
    count: sources.count.at(row) ?? 1,
    wait,
    revaluation: (isWaiting && sources.revaluation.at(row)) || 0,
    duration,
    term,
    guarantee: (isAnnuity && sources.guarantee.at(row)) || 0,
    frequency: sources.frequency.at(row) ?? 1,
    timing: timingOf(setting, row, benefit),
    increase,
    method: sources.method.at(row) ?? "smooth",
    spouse: isAnnuity ? spouseOf(setting, row, spouseAmountOf(setting, row, amount, status), age, sex) : undefined,
    premium,
    payTerm,
    multiple: sources.multiple.at(row) ?? 1,
    ageRating: sources["age rating"].at(row) ?? 0,
  };
}
