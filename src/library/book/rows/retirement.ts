// When a row's annuity starts, or started.
import { isoDate, yearsBetween } from "../../../core/book/dates";
import type { Policy } from "../../../core/book/policy";
import { show } from "../../../core/errors";
import { SAME_TIME } from "../../../core/limits";
import type { Row } from "../../../read/records/rows";
import type { ValueOf } from "../fields";
import { checkAge, years } from "./life";
import { BENEFITS, type Product } from "./product";
import type { Setting } from "./setting";

export type Status = ValueOf<"status"> | undefined;

/** An active member below this age is unlikely to be drawing a pension. */
const EARLIEST_RETIREMENT = 55;

/** A deferred or accrued pension is unlikely to be in payment below this age. */
const USUAL_RETIREMENT = 65;

/** Few retire below this age. Such a retirement age may be a code, and such a date the date of leaving. */
export const YOUNG = 50;

/** A retirement beyond this age is a stand-in for none, as 31 December 9999 is. */
const LATEST_RETIREMENT = 110;

/** In years. A first payment may fall a little before the day of retirement. */
const SAME_START = 0.1;

/** Years until retirement, which are negative after it; undefined if nothing gives them. */
function untilRetirement({ sources, date }: Setting, row: Row, age: number): number | undefined {
  const { "retirement age": byAge, "retirement date": byDate } = sources;
  const own = byAge.own(row);
  const day = byDate.own(row) ?? (own === undefined && byAge.fallback === undefined ? byDate.fallback : undefined);
  const retirement = own ?? byAge.fallback;
  if (day === undefined) return retirement && checkAge(byAge, retirement) - age;
  const time = day > date ? yearsBetween(date, day) : -yearsBetween(day, date);
  if (time > 0 && age + time > LATEST_RETIREMENT)
    byDate.refuse(`is ${isoDate(day)}, which looks like a stand-in for no date. Correct it, or clear it.`);
  if (own === undefined) return time;
  if (time > 0 && Math.abs(age + time - own) >= 1)
    byDate.refuse(`is ${isoDate(day)}, but ${byAge.name} is ${show(own)}. Make them agree, or clear one.`);
  return own - age;
}

const isInPayment = (status: Status): boolean => status === "pensioner" || status === "dependant";

const isUnretired = ({ isScheme }: Setting, status: Status): boolean =>
  status === "deferred" || (status === "active" && isScheme);

/** With no retirement age an annuity is paid from now, so the row must show no sign that it is still to come. */
function checkPaidNow(setting: Setting, age: number, status: Status, product: Product): void {
  const { "retirement age": byAge, "retirement date": byDate, amount } = setting.sources;
  if (status === "deferred")
    byAge.refuse("is not given, and the status is deferred. Give it in the row or in defaults.");
  const cure = "Give it in the row or in defaults, or give the status pensioner.";
  if (product === "deferred annuity") byAge.refuse(`is not given, and the benefit is a deferred annuity. ${cure}`);
  if (product !== "annuity") return;
  if (setting.isUnpaid && age < USUAL_RETIREMENT)
    byAge.refuse(`is not given, and ${amount.name} may not yet be paid at ${Math.floor(age)}. ${cure}`);
  const hasColumn = (byAge.column ?? byDate.column) !== undefined;
  if (status === "active" && age < EARLIEST_RETIREMENT && (hasColumn || setting.isScheme))
    (hasColumn && byAge.column === undefined ? byDate : byAge).refuse(
      `is ${hasColumn ? "empty" : "not given"}, and the member is active at ${Math.floor(age)}. ${cure}`,
    );
}

/** Years until an annuity starts, or until the tables change for any other benefit. */
export function waitOf(setting: Setting, row: Row, age: number, status: Status, product: Product): number {
  if (isInPayment(status)) return 0;
  const { "retirement age": byAge, "retirement date": byDate, status: byStatus, amount } = setting.sources;
  if (!status && !setting.isRetirementPlanned && (byDate.own(row) ?? Infinity) <= setting.date) return 0;
  const isAnnuity = BENEFITS[product] === "annuity";
  const until = untilRetirement(setting, row, age);
  if (until === undefined) {
    if (isAnnuity) checkPaidNow(setting, age, status, product);
    return 0;
  }
  if (until <= SAME_TIME) {
    if (isAnnuity && until < -SAME_TIME && age + until < YOUNG - SAME_START && isUnretired(setting, status))
      (byDate.isIn(row) && !byAge.isIn(row) ? byDate : byAge).refuse(
        `puts retirement at ${Math.floor(age + until + SAME_TIME)}, which is past, and the status is ${status}. Correct it, or give the status pensioner.`,
      );
    return 0;
  }
  if (product === "immediate annuity") {
    if (status === "deferred" || byAge.isIn(row) || byDate.isIn(row))
      setting.sources.benefit.refuse(
        "is an immediate annuity, but the row's retirement is still ahead. Give the status pensioner, or the benefit deferred annuity.",
      );
    return 0;
  }
  if (setting.isInPayment && !status)
    byStatus.refuse(
      `is needed: the retirement age is still ahead, but ${amount.name} says that it is being paid. Give pensioner, or deferred, in a column or in defaults.`,
    );
  return until;
}

/** The time since an annuity began. A retirement date that is past stands for an entry date that is missing, or earlier. */
export function sinceStart(
  setting: Setting,
  row: Row,
  age: number,
  entered: number,
  status: Status,
  premium: number,
): number {
  const source = setting.sources["retirement date"];
  const day = source.at(row);
  if (day === undefined || day > setting.date) return entered;
  const retired = yearsBetween(day, setting.date);
  if (retired > age + SAME_START && !(entered && entered <= retired))
    source.refuse(`is ${isoDate(day)}, which is before the date of birth. Correct it, or clear it.`);
  if (!entered) return !status || isInPayment(status) ? retired : 0;
  if (entered <= retired + SAME_START || setting.isEntryOfPayment) return entered;
  if (setting.isRetirementPlanned || premium)
    source.refuse(
      `is ${isoDate(day)}, but entry was ${years(entered)} ago, and payment may have begun at either. Clear the other, or ignore its column in defaults.`,
    );
  return retired;
}

export const isPaidYoung = (setting: Setting, row: Row, { benefit, age, wait, duration }: Policy): boolean =>
  benefit === "annuity" &&
  age < YOUNG &&
  !wait &&
  !duration &&
  !setting.isInPayment &&
  setting.sources.benefit.at(row) !== "immediate annuity" &&
  !isInPayment(setting.sources.status.at(row));
