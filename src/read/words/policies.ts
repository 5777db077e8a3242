// The words of a list of members or policies: its headers, and what its cells say.
import type { Vocabulary } from "../records/headers";

const list = (names: string): string[] => names.split(/,\s*/);

const SPOUSES = list("spouse, spouses, partner, partners, dependant, dependants, dependent, widow, widows, sp");

/** As "spouse age", "age spouse" and "age of spouse". */
const ofSpouse = (names: readonly string[]): string[] =>
  SPOUSES.flatMap((who) => names.flatMap((name) => [`${who} ${name}`, `${name} ${who}`, `${name} of ${who}`]));

const BORN = list("date of birth, dob, birth date, born, birthday, date born, birth dt, date birth");
const SEX = list("sex, gender");
const SUM_ASSURED = list(`sum assured, sum insured, sa, face amount, face value, face, death benefit, cover amount,
  amount assured, amount insured, maturity value, maturity benefit`);

const synonyms = {
  "date of birth": BORN,
  age: list("attained age, exact age, age exact, age now, valuation age, age at valuation, age at valuation date"),
  "entry age": list("age at entry, issue age, age at issue, age at inception, age at commencement, age entry"),
  sex: [...SEX, "m/f"],
  amount: [
    ...list(`pension, annuity, pension in payment, deferred pension, accrued pension, benefit amount, annual benefit,
      yearly benefit, payment, amt`),
    ...SUM_ASSURED,
  ],
  count: list(`policy count, number of policies, no of policies, num policies, policies, lives, number of lives,
    no of lives, number of members, no of members, headcount, pols if`),
  benefit: list(
    "product, product type, benefit type, policy type, plan type, contract type, cover type, type of benefit",
  ),
  "retirement age": list(`nra, npa, normal retirement age, normal pension age, pension age, ret age, retire age,
    age at retirement, vesting age`),
  "retirement date": list(`nrd, normal retirement date, normal pension date, date of retirement, date retired, ret date,
    dor, vesting date`),
  status: list("membership status, pension status, member type"),
  "date of death": list("dod, death date, date died"),
  revaluation: list("reval, deferred revaluation, revaluation in deferment, increase in deferment, deferred increase"),
  "entry date": list(`date of entry, issue date, date of issue, start date, commencement date, date of commencement,
    inception date, date of inception, pension start date, annuity start date, payment start date, date commenced,
    pension commencement date`),
  duration: list("duration in force, duration if, dur, elapsed, years in force, time in force"),
  term: list("benefit term, cover term, contract term, annuity term, original term"),
  guarantee: list("guarantee period, guaranteed period, guarantee term, guaranteed, gtee, certain, certain period"),
  frequency: list("freq, payment frequency, pay frequency, pension frequency, premium frequency, payments per year"),
  timing: list("payment timing"),
  increase: list(`increases, escalation, esc, indexation, pension increase, pension increases, increase in payment,
    escalation in payment, pension escalation, cola`),
  method: [],
  "spouse fraction": [
    ...ofSpouse(list("fraction, percent, share, proportion, pension percent, pension fraction, benefit percent")),
    ...list(
      "reversion, reversion percent, reversionary fraction, reversionary percent, survivor percent, survivor fraction",
    ),
  ],
  "spouse amount": [
    ...ofSpouse(list("amount, pension, annuity, annual pension")),
    ...list("reversionary pension, survivor pension, survivors pension, contingent pension"),
  ],
  married: list("proportion married, percent married, prop married, probability married, marital status, has spouse"),
  "spouse date of birth": ofSpouse(BORN),
  "spouse age": ofSpouse(["age"]),
  "age gap": list("age difference, age diff, spouse age gap, spouse age difference"),
  "spouse sex": ofSpouse(SEX),
  premium: list("premiums, prem, office premium, annualised premium, annualized premium, premium pp"),
  "pay term": list("premium term, payment term, paying term, premium paying term, premium payment term, ppt"),
  multiple: list("mortality multiple, multiplier, mortality multiplier, mortality factor"),
  "age rating": list("age adjustment, age offset, age shift"),
};

export type Field = keyof typeof synonyms;

export const POLICY_HEADERS: Vocabulary<Field> = {
  synonyms,
  before: list("members, member, policyholder, policy, annuitant, annual, yearly, current, gross, total"),
  after: list("pa, perannum, peryear, ayear, annual, inyears, years, yrs, rate, amount, amt, code"),
  innocent: list(`county, court, wage, page, team, seq, sec, set, ex, lender, sender, tender, carried, lines, likes,
    producer, mount, player, payments`),
};

/** Headers of an amount that is paid once, so that the policy is no annuity. */
export const ASSURED = /assured|insured|\bsa\b|\bface|death|cover|maturity/;

/** Words by which a header that is none of ours may still be a field. The first that fits is taken. */
export const HINTS: readonly (readonly [Field, RegExp])[] = [
  ["revaluation", /\breval/],
  ["increase", /increase|escalat|indexation/],
  ["guarantee", /guarantee(?!d minimum)|\bgtee/],
  ["frequency", /\bfreq|\b(?:pay|payment|premium) mode/],
  ["spouse date of birth", /(?:spouse|partner|widow|depend[ae]nt).*(?:birth|dob|\bage\b)/],
  ["spouse amount", /(?:spouse|partner|widow|depend[ae]nt|survivor|reversion).*(?:pension|amount|annuity|benefit|gmp)/],
  ["spouse fraction", /spouse|widow|survivor|reversion/],
  ["retirement age", /\b(?:retire\w*|pension) age|\bnra\b/],
  ["term", /\bterm\b|(?:maturity|expiry) (?:date|age)|date of (?:maturity|expiry)/],
  ["duration", /duration/],
  ["multiple", /mortality|loading|\brating\b/],
  ["premium", /premium/],
  [
    "amount",
    /pension(?!er|able)|annuity|amount|sum ?(?:as|in)sured|\bgmp\b|tranche|^(?:pre|post) ?\d+(?: excess| xs)?$/,
  ],
];

/** A header with one of these is about a field, and is not the field itself. */
export const ABOUT = /\b(?:name|id|no|number|ref|reference|code|band|group|type|scheme|year|last|next|salary|tax)\b/;

const meanings = <T extends string>(words: Record<T, string>): ReadonlyMap<string, T> =>
  new Map(
    Object.entries<string>(words).flatMap(([meaning, names]) =>
      [meaning, ...list(names)].map((name) => [name.replace(/\W/g, ""), meaning as T] as const),
    ),
  );

export const SEXES = meanings({ male: "m, man", female: "f, w, woman" });

/** `term` and `whole` are assurances that have a term, and have none. */
export const BENEFIT_WORDS = meanings({
  annuity: "pension, life annuity, immediate annuity, deferred annuity, temporary annuity, deferred pension",
  assurance: "insurance, life assurance, life insurance, death, death benefit",
  term: "term assurance, term insurance, term life, level term, temporary assurance, ta",
  whole: "whole life, whole of life, whole life assurance, whole life insurance, whole of life assurance, wl, wol",
  endowment: "endowment assurance, endowment insurance",
  pure: "pure endowment",
});

export const STATUSES = meanings({
  pensioner: `pensioners, pension, retired, retiree, in payment, pension in payment, in pay, in pay status, annuitant,
    current pensioner, early retirement, early retired, ill health pensioner, dependant, dependent, widow, widower,
    beneficiary, spouse`,
  deferred: "deferreds, deferred pensioner, deferred member, preserved, deferred vested, terminated vested, vested",
  active: "actives, active member, in force, in service",
});

export const TIMINGS = meanings({
  due: "advance, in advance",
  arrears: "in arrears, arrear",
  end: "end of year, year end",
  continuous: "continuously",
});

export const FREQUENCIES = meanings({
  1: "yearly, annual, annually, a, y",
  2: "half-yearly, semi-annual, semi-annually, h",
  4: "quarterly, q",
  12: "monthly, m",
  26: "fortnightly",
  52: "weekly",
});

export const ANSWERS = meanings({
  yes: "y, true, married, m, civil partner",
  no: "n, false, single, s, unmarried, divorced, widowed",
});
