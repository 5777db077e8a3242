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
  sex: [...SEX, "m/f", "sex code", "gender code"],
  amount: [
    ...list(`pension, annuity, pension in payment, deferred pension, accrued pension, benefit amount, annual benefit,
      yearly benefit, payment, amt, pension amount, pension amt, annuity amount, payment amount, total pension,
      total annual pension, total amount, basic pension, scheme pension`),
    ...SUM_ASSURED,
  ],
  count: list(`policy count, number of policies, no of policies, num policies, policies, lives, number of lives,
    no of lives, number of members, no of members, headcount, pols if`),
  benefit: list(
    "product, product code, product type, benefit type, policy type, plan type, contract type, cover type, type of benefit",
  ),
  "retirement age": list(`nra, npa, normal retirement age, normal pension age, pension age, ret age, retire age,
    age at retirement, vesting age`),
  "retirement date": list(`nrd, normal retirement date, normal pension date, date of retirement, date retired, ret date,
    dor, vesting date`),
  status: list("status code, membership status, pension status, member type"),
  "date of death": list("dod, death date, date died"),
  revaluation: list(
    "reval, revaluation rate, reval rate, deferred revaluation, revaluation in deferment, increase in deferment, deferred increase",
  ),
  "entry date": list(`date of entry, issue date, date of issue, start date, commencement date, date of commencement,
    inception date, date of inception, pension start date, annuity start date, payment start date, date commenced,
    pension commencement date, policy date, date issued`),
  duration: list(
    "duration in force, duration if, dur, elapsed, years in force, months in force, time in force, policy age",
  ),
  term: list("benefit term, cover term, contract term, annuity term, original term"),
  guarantee: list("guarantee period, guaranteed period, guarantee term, guaranteed, gtee, certain, certain period"),
  frequency: list("freq, payment frequency, pay frequency, pension frequency, premium frequency, payments per year"),
  timing: list("payment timing"),
  increase: list(`increases, escalation, esc, indexation, pension increase, pension increases, increase in payment,
    escalation in payment, pension escalation, cola, increase rate, pension increase rate, escalation rate,
    indexation rate`),
  method: [],
  "spouse fraction": [
    ...ofSpouse(list("fraction, percent, share, proportion, pension percent, pension fraction, benefit percent")),
    ...list(
      "reversion, reversion percent, reversionary fraction, reversionary percent, survivor percent, survivor fraction",
    ),
  ],
  "spouse amount": [
    ...ofSpouse(list("amount, pension, annuity, annual pension, pension amount")),
    ...list("reversionary pension, survivor pension, survivors pension, contingent pension"),
  ],
  married: list("proportion married, percent married, prop married, probability married, marital status, has spouse"),
  "spouse date of birth": ofSpouse(BORN),
  "spouse age": ofSpouse(["age"]),
  "age gap": list("age difference, age diff"),
  "spouse sex": ofSpouse(SEX),
  premium: list("premiums, prem, premium amount, office premium, annualised premium, annualized premium, premium pp"),
  "pay term": list("premium term, payment term, paying term, premium paying term, premium payment term, ppt"),
  multiple: list("mortality multiple, multiplier, mortality multiplier, mortality factor"),
  "age rating": list("age adjustment, age offset, age shift"),
};

export type Field = keyof typeof synonyms;

export const POLICY_HEADERS: Vocabulary<Field> = {
  synonyms,
  before: list("members, member, policyholder, policy, annuitant, annual, yearly, current, gross"),
  after: list("pa, perannum, peryear, ayear, annual, inyears, years, yrs, yr, member"),
  innocent: list(`county, court, wage, page, team, seq, sec, set, ex, lender, sender, tender, carried, lines, likes,
    producer, mount, player, payments`),
};

/** Headers of an amount that is paid once, so that the policy is no annuity. */
export const ASSURED = /assured|insured|\bsa\b|\bface|death|cover|maturity/;

const WHO = "(?:spouse|partner|widow|depend[ae]nt|survivor|reversion)";

/**
 * Words by which a header that is none of ours may still bear on a field, and what must stand under it for that. The first
 * that fits is taken.
 */
export const HINTS: readonly (readonly [Field, RegExp, "figures" | "answers" | "anything"])[] = [
  ["revaluation", /\breval(?!.*\bdate\b)/, "anything"],
  ["increase", /(?:increase|escalat|indexation)(?!.*\b(?:date|month)\b)/, "anything"],
  ["guarantee", /guarantee(?!d minimum)|\bgtee/, "figures"],
  ["frequency", /\bfreq|\b(?:pay|payment|premium) mode/, "anything"],
  ["married", new RegExp(`^(?=.*${WHO})(?=.*(?:of death|death date|died|deceased|\\bdod\\b))`), "anything"],
  ["status", /\b(?:deceased|dead|died|lapsed?|surrendered)\b/, "anything"],
  ["status", /^(?:pensioner|retired|in payment|in force|alive)$/, "answers"],
  ["married", /^(?:spouse|partner|dependant|joint life)$/, "answers"],
  ["age gap", /\bage (?:gap|diff)/, "figures"],
  ["spouse date of birth", new RegExp(`^(?=.*${WHO})(?=.*(?:birth|dob|\\bage\\b))`), "anything"],
  ["spouse amount", new RegExp(`^(?=.*${WHO})(?=.*(?:pension|amount|annuity|benefit|gmp))`), "figures"],
  ["spouse fraction", /spouse|widow|survivor|reversion/, "figures"],
  ["retirement age", /\b(?:retire\w*|pension) age|\bnra\b|^defer(?:ment|red|ral)?(?: period| years)?$/, "figures"],
  ["age", /^age (?:at|on) \d/, "figures"],
  ["entry date", /^(?:effective|risk) date$/, "anything"],
  ["age rating", /rated age|rate up|set ?back/, "figures"],
  ["term", /(?:maturity|expiry|end) (?:date|age)|date of (?:maturity|expiry)/, "anything"],
  ["term", /\bterm\b/, "figures"],
  ["duration", /duration|policy year|(?:issue|entry|start) year|year of (?:issue|entry)/, "figures"],
  ["multiple", /mortality|loading|\brating\b/, "figures"],
  ["premium", /premium/, "figures"],
  ["amount", /pension(?!er|able)|annuity|amount|sum ?(?:as|in)sured|\bgmp\b|tranche|^(?:pre|post) ?\d+\b/, "figures"],
];

/** Such a header is about a field, and does not give it. */
export const ABOUT =
  /\b(?:name|id|no|number|ref|reference|band|group|scheme|factor|(?:annuity|premium) rate|pension code)$|\b(?:last|next|previous|prior|salary|tax|paid)\b/;

/** A tranche, which is the whole amount if the list has no other. */
export const TRANCHE = /^(?:(?:pre|post) ?\d+ pension|pension (?:pre|post) ?\d+)\b/;

/** What a column of statuses may say of a row that is no longer to be valued. */
export const ENDED = /^\s*(?:dead|deceased|died|lapsed|surrendered|matured|expired|transferred out)\s*$/i;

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
