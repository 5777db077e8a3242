// The words of a list of members or policies: its headers, and what its cells say.
import type { Vocabulary } from "../records/headers";

const list = (names: string): string[] => names.split(/,\s*/);

const SPOUSES = list("spouse, spouses, partner, partners, dependant, dependants, dependent, widow, widows, sp");

/** These name the second life, but their pension or share may be something else. */
const SECOND_LIVES = [
  ...SPOUSES,
  ...list("wife, wifes, husband, husbands, survivor, beneficiary, joint annuitant, contingent annuitant, second life"),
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
    dor, vesting date, benefit commencement date`),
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
  before: list("members, member, policyholder, policy, annuitant, annual, yearly, current, gross"),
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

const WHO = String.raw`(?:spouse|partner|widow|depend[ae]nt|survivor|reversion|\bwife|husband|beneficiary|joint|second life)`;

/** Words in the upper row of a header that change the sense of whatever is under them. */
export const QUALIFIER = new RegExp(
  String.raw`^(?:${WHO}s?(?: annuitant| life)?|(?:normal )?retirement|entry|issue|leaving|exit|maturity|expiry|previous|prior|last|remaining|outstanding|single|modal|rated|(?:pre|post) ?\d+)$`,
);

/** A retirement date that was only planned, and so does not show that a pension began. */
export const PLANNED = /normal|\bnorm\b|\bn ?r ?d\b/;

/** An entry date that is surely when payment began, and not when the member joined. */
export const OF_PAYMENT = /\bpen|payment|annuity/;

/** What a column of statuses may say of a row that is no longer to be valued. */
export const ENDED = /^\s*(?:dead|deceased|died|lapsed|surrendered|matured|expired|transferred out)\s*$/i;

/** As "J&S 50%" and "10 year certain and life". */
const FORM_OF_PAYMENT = /\bj ?[&/] ?s|\bjs ?\d|% ?js\b|\bjoint\b|\d ?c ?&? ?[lc]\b|\bcertain\b/i;

const ODD_UNITS = String.raw`\b(?:pence|cents|modal|instal+ment|(?:bi|semi|half|4|four) ?(?:week|month|annual|year))`;

const NO_SPOUSE = "Under married, put no wherever the spouse has died, and";
const WHOLE_TERM = "Add a column term, with the years from entry or from retirement, or";

export type Hint = readonly [
  field: Field,
  header: RegExp,
  under: "figures" | "ages" | "answers" | "yes" | "anything" | RegExp,
  /** For a column that must not be used as the field: what to do, in words that lead on to passing it over. */
  cure?: string,
];

/** Columns that bear on a field, and would give a wrong value if they were taken for it. */
export const NEAR_MISSES: readonly Hint[] = [
  [
    "amount",
    new RegExp(`^(?=.*(?:pension|annuity|benefit|amount))(?!.*(?:premium|${WHO})).*${ODD_UNITS}`),
    "figures",
    "Give a year's payments in whole units under amount, and",
  ],
  [
    "married",
    new RegExp(`^(?=.*${WHO})(?=.*(?:of death|death (?:date|ind|flag)|died|deceased|\\bd ?o ?d\\b))`),
    "anything",
    NO_SPOUSE,
  ],
  ["married", /spouse|partner|wife|husband/, ENDED, NO_SPOUSE],
  [
    "date of death",
    /\b(?:deceased|dead|died)\b|^death(?: ind\w*| flag| marker)?$/,
    "yes",
    "Remove the rows of those who have died, and",
  ],
  [
    "date of death",
    /^(?:date ceased|ceased?(?: date)?|cessation date)$/,
    "anything",
    "Remove any rows whose payments have ceased, and",
  ],
  [
    "spouse fraction",
    /\b(?:form|option|election|type|basis)\b/,
    FORM_OF_PAYMENT,
    "Add the columns spouse fraction and guarantee, or",
  ],
  [
    "premium",
    /\b(?:modal|instal+ment) premium|premium instal/,
    "figures",
    "Add a column premium, with a year's premiums, or",
  ],
  ["term", /(?:remaining|outstanding|unexpired) term|term (?:remaining|outstanding|to run)/, "figures", WHOLE_TERM],
  ["term", /(?:maturity|expiry|\bend) (?:date|age)|date of (?:maturity|expiry)/, "anything", WHOLE_TERM],
  ["term", /\b(?:cease|ceasing|cessation|stop) age|payable (?:to|until)/, "anything", WHOLE_TERM],
  ["retirement age", /^defer(?:ment|red|ral)?(?: period| years)?$/, "figures", "Add a column retirement age, or"],
  [
    "duration",
    /policy year|(?:issue|entry|start) year|year of (?:issue|entry)/,
    "figures",
    "Add a column entry date or duration, or",
  ],
  ["age rating", /rated age|set ?back/, "figures", "Add a column age rating, with the years to add to the age, or"],
  ["multiple", /extra mortality/, "figures", "Add a column multiple, with 150% for an extra 50%, or"],
  [
    "age",
    /^age (?:at )?(?:last|next)(?: birthday)?$|^a[ln]b$/,
    "ages",
    "It is not an exact age. Add a column date of birth, or a column age that allows for the half year, or",
  ],
];

/**
 * Words by which a header that is none of ours may still bear on a field, and what must stand under it for that. The first
 * that fits is taken.
 */
export const HINTS: readonly Hint[] = [
  ["revaluation", /\breval(?!.*\bdate\b)/, "anything"],
  ["increase", /(?:increase|escalat|indexation|\b[lrc]pi\b)(?!.*\b(?:date|month)\b)/, "anything"],
  ["guarantee", /guarantee(?!d minimum)|\bgtee/, "figures"],
  ["frequency", /\bfreq|\b(?:pay|payment|premium) mode|^mode$/, "anything"],
  ["status", /\b(?:deceased|dead|died|lapsed?|surrendered)\b/, "anything"],
  ["status", /^(?:pensioner|retired|in payment|in force|active|alive)$/, "answers"],
  ["status", /^suspended$/, "yes"],
  ["timing", /^in (?:advance|arrears)$/, "answers"],
  ["married", /^(?:spouse|partner|dependant|joint life)$/, "answers"],
  ["age gap", /\bage (?:gap|diff)/, "figures"],
  ["spouse date of birth", new RegExp(`^(?=.*${WHO})(?=.*(?:birth|dob|\\bage\\b))`), "anything"],
  ["spouse amount", new RegExp(`^(?=.*${WHO})(?=.*(?:pension|amount|annuity|benefit|gmp))`), "figures"],
  [
    "spouse fraction",
    /spouse|widow|survivor|reversion|\bj s\b|(?:beneficiary|joint|second life|continu|contingent).*(?:%|percent|pct)/,
    "figures",
  ],
  ["retirement age", /\b(?:retire\w*|pension) age|\bnra\b/, "figures"],
  ["retirement age", /\b(?:start|commencement) age|payable (?:from|at)|^spa$/, "ages"],
  ["retirement date", /payable from|^bcd$|benefit start date/, "anything"],
  ["age", /^age (?:(?:at|on) \d|nearest)/, "figures"],
  ["entry date", /^(?:effective|risk) date$/, "anything"],
  ["age rating", /rate up/, "figures"],
  ["term", /\bterm\b/, "figures"],
  ["duration", /duration/, "figures"],
  ["multiple", /mortality|loading|\brating\b/, "figures"],
  ["premium", /premium/, "figures"],
  ["amount", /pension(?!er|able)|annuity|amount|sum ?(?:as|in)sured|\bgmp\b|tranche|^(?:pre|post) ?\d+\b/, "figures"],
];

/** Such a header is about a field, and does not give it. */
export const ABOUT =
  /\b(?:name|id|no|number|ref|reference|band|group|scheme|factor|(?:annuity|premium) rate|pension code)$|\b(?:last|next|previous|prior|salary|tax|paid|single premium)\b/;

/** A tranche, which is the whole amount if the list has no other. */
export const TRANCHE = /^(?:(?:pre|post) ?\d+ pension|pension (?:pre|post) ?\d+)\b/;

/** Cells that say how often a pension is paid, or when, in a column of any name but one about pay. */
export const HOW_OFTEN =
  /^\s*(?:(?:monthly|quarterly|weekly|fortnightly|half.?yearly|semi.?annual(?:ly)?)(?: in \w+)?)\s*$/i;
export const IN_ARREARS = /^\s*(?:\w+ )?(?:in )?arrears?\s*$/i;
export const OF_PAY = /salary|wage|payroll|earnings|review|statement|staff|employ|section/;

const meanings = <T extends string>(words: Record<T, string>): ReadonlyMap<string, T> =>
  new Map(
    Object.entries<string>(words).flatMap(([meaning, names]) =>
      [meaning, ...list(names)].map((name) => [name.replace(/\W/g, ""), meaning as T] as const),
    ),
  );

export const SEXES = meanings({ male: "m, man", female: "f, w, woman" });

/** `term` and `whole` are assurances that have a term, and have none. The three after `annuity` are kinds of it. */
export const BENEFIT_WORDS = meanings({
  annuity: "pension, life annuity",
  "immediate annuity": "immediate pension",
  "deferred annuity": "deferred pension",
  "temporary annuity": "temporary pension",
  assurance: "insurance, life assurance, life insurance, death, death benefit",
  term: "term assurance, term insurance, term life, level term, temporary assurance, ta",
  whole: "whole life, whole of life, whole life assurance, whole life insurance, whole of life assurance, wl, wol",
  endowment: "endowment assurance, endowment insurance",
  pure: "pure endowment",
});

export const STATUSES = meanings({
  pensioner: `pensioners, pension, retired, retiree, in payment, pension in payment, in pay, in pay status, annuitant,
    current pensioner, early retirement, early retired, ill health pensioner, ill health, ill health retirement, p`,
  dependant:
    "dependants, dependent, dependents, widow, widows, widower, widowers, beneficiary, spouse, spouses, survivor",
  deferred: "deferreds, deferred pensioner, deferred member, preserved, deferred vested, terminated vested, vested",
  active: "actives, active member, in service, a",
  "in force": "inforce",
});

export const TIMINGS = meanings({
  due: "advance, in advance, adv",
  arrears: "in arrears, arrear, arr",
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
  yes: "y, true, married, m, civil partner, separated",
  no: "n, false, single, s, unmarried, divorced, d, widowed, widow, widower, w",
});
