// The headers of a list of members or policies.
import type { Vocabulary } from "../records/headers";

export const list = (names: string): string[] => names.split(/,\s*/);

const SPOUSES = list("spouse, spouses, partner, partners, dependant, dependants, dependent, widow, widows, sp");

/** These name the second life, but their pension or share may be something else. */
const SECOND_LIVES = [
  ...SPOUSES,
  ...list("wife, wifes, husband, husbands, survivor, beneficiary, joint annuitant, contingent annuitant, second life"),
  ...list("reversionary, life 2, 2nd life"),
];

/** As "spouse age", "age spouse" and "age of spouse". */
const ofSpouse = (names: readonly string[], lives = SPOUSES): string[] =>
  lives.flatMap((who) => names.flatMap((name) => [`${who} ${name}`, `${name} ${who}`, `${name} of ${who}`]));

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
      total annual pension, total amount, basic pension, scheme pension, accrued benefit, retirement pension`),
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
    actual retirement date, dor, vesting date, benefit commencement date`),
  status: list("status code, membership status, pension status, member type"),
  "date of death": list("dod, death date, date died, date deceased, deceased date"),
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
  guarantee: list(
    "guarantee period, guaranteed period, guarantee term, guaranteed, gtee, gtd, certain, certain period",
  ),
  frequency: list("freq, payment frequency, pay frequency, pension frequency, premium frequency, payments per year"),
  timing: list("payment timing, adv/arr, advance/arrears"),
  increase: list(`increases, escalation, esc, indexation, pension increase, pension increases, increase in payment,
    escalation in payment, pension escalation, cola, increase rate, pension increase rate, escalation rate,
    indexation rate`),
  method: [],
  "spouse fraction": [
    ...ofSpouse(list("fraction, percent, share, proportion, pension percent, pension fraction, benefit percent")),
    ...list(`reversion, reversion percent, reversionary fraction, reversionary percent, survivor percent,
      survivor fraction, j&s percent, joint and survivor percent, continuation percent, contingent percent`),
  ],
  "spouse amount": [
    ...ofSpouse(list("amount, pension, annuity, annual pension, pension amount")),
    ...list("reversionary pension, survivor pension, survivors pension, contingent pension"),
  ],
  married: list("proportion married, percent married, prop married, probability married, marital status, has spouse"),
  "spouse date of birth": ofSpouse(BORN, SECOND_LIVES),
  "spouse age": ofSpouse(["age"], SECOND_LIVES),
  "age gap": list("age difference, age diff"),
  "spouse sex": ofSpouse(SEX, SECOND_LIVES),
  premium: list("premiums, prem, premium amount, office premium, annualised premium, annualized premium, premium pp"),
  "pay term": list("premium term, payment term, paying term, premium paying term, premium payment term, ppt"),
  multiple: list("mortality multiple, multiplier, mortality multiplier, mortality factor"),
  "age rating": list("age adjustment, age offset, age shift"),
};

export type Field = keyof typeof synonyms;

export const POLICY_HEADERS: Vocabulary<Field> = {
  synonyms,
  before: list("members, member, policyholder, policy, annuitant, life1, firstlife, annual, yearly, current, gross"),
  after: list("pa, perannum, peryear, ayear, annual, inyears, years, yrs, yr, member"),
  abbreviations: new Map(
    Object.entries({
      amt: "amount",
      ben: "benefit",
      dep: "dependant",
      dt: "date",
      esc: "escalation",
      gtd: "guaranteed",
      gtee: "guarantee",
      inc: "increase",
      incr: "increase",
      norm: "normal",
      pen: "pension",
      pens: "pension",
      pmt: "payment",
      prem: "premium",
      ret: "retirement",
      sp: "spouse",
    }),
  ),
  innocent: list(`county, court, wage, page, team, seq, sec, set, ex, lender, sender, tender, carried, lines, likes,
    producer, mount, player, payments`),
};

/** Headers of an amount that is paid once, so that the policy is no annuity. */
export const ASSURED = /assured|insured|\bsa\b|\bface|death|cover|maturity/;

export const WHO = String.raw`(?:spouse|partner|widow|depend[ae]nt|survivor|reversion|\bwife|husband|beneficiary|joint|second life|life 2|2nd life)`;

/** Words in the upper row of a header that change the sense of whatever is under them. */
export const QUALIFIER = new RegExp(
  String.raw`^(?:${WHO}s?(?: annuitant| life)?|(?:normal )?retirement|entry|issue|leaving|exit|maturity|expiry|previous|prior|last|remaining|outstanding|single|modal|rated|(?:pre|post) ?\d+)$`,
);

/** A retirement date that was only planned, and so does not show that a pension began. */
export const PLANNED = /normal|\bnorm\b|\bn ?r ?d\b/;

/** An entry date that is surely when payment began, and not when the member joined. */
export const OF_PAYMENT = /\bpen|payment|annuity/;

/** A pension that is not yet being paid, unless its owner is old enough. */
export const UNPAID = /deferred|preserved|accrued/;

/** A pension that is surely being paid. */
export const IN_PAYMENT = /\bin pay(?:ment)?\b/;

/** A second life that belongs to the policy itself, where a spouse may be only on record. */
export const JOINT = /joint|contingent|second life|life ?2|2nd life/;
