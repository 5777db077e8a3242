// From one row's fields to its policy.
import type { Policy } from "../../../core/book/policy";
import { show } from "../../../core/errors";
import { SAME_TIME } from "../../../core/limits";
import type { Row } from "../../../read/records/rows";
import { ageOf, checkAlive, durationOf, sexIn, years } from "./life";
import { BENEFITS, termOf, timingOf } from "./product";
import { sinceStart, waitOf } from "./retirement";
import type { Setting } from "./setting";
import { checkOneLife, spouseAmountOf, spouseOf } from "./spouse";

/** No one pays so many times an annuity each year while drawing it. */
const MOST_PREMIUM = 2;

export function policyOf(setting: Setting, row: Row, status = setting.sources.status.at(row)): Policy {
  const { sources, needsSex } = setting;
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

  if (setting.isJoint) checkOneLife(setting, row, isAnnuity);
  const wait = waitOf(setting, row, age, status, product);
  const isWaiting = isAnnuity && wait > 0;

  const term = termOf(setting, row, product);
  const elapsed = isAnnuity ? sinceStart(setting, row, age, entered ?? 0, status, premium) : (entered ?? 0);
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
  const frequency = sources.frequency.at(row) ?? 1;
  if (setting.isMonthly && (frequency === 13 || frequency === 14))
    sources.frequency.refuse(
      `is ${frequency}, and ${sources.amount.name} is taken 12 times. For extra months' payments, give a year's amount under a yearly header.`,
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
    frequency,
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
