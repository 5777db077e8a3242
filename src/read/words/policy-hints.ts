// The words by which a column that is none of ours may still change a policy's value.
import { type Field, WHO } from "./policies";
import { ENDED } from "./policy-cells";

/** As "J&S 50%" and "10 year certain and life". */
const FORM_OF_PAYMENT = /\bj ?[&/] ?s|\bjs? ?\d\d|% ?js\b|\bjoint\b|\d ?c ?&? ?[lc]\b|\bcertain\b/i;

const ODD_UNITS = String.raw`\b(?:pence|cents|modal|instal+ment|(?:bi|two|[236]) ?(?:month|annual|year))`;

const ENDING = "(?:lapsed?|surrender(?:ed)?|cancel+(?:ed|ation)|transfer(?:red)? out|matured|expired|commuted in full)";
const LEAVING = /^(?:(?:exit|termination) date|date (?:of )?(?:exit|termination|terminated))$/;

const WHY_ENDED = /\b(?:death|died|dead|deceased|transfer(?:red)? out|commut|refund|lapse|surrender|matur|cancel)/i;
const PERIOD = /^\s*(?:per |a )?(?:week|fortnight|month|quarter)\s*$/i;

const NO_SPOUSE = "Under married, put no wherever the spouse has died, and";
const YEARS_PAYMENTS = "Give a year's payments in whole units under amount, and";
const NO_DEAD = "Remove the rows of those who have died, and";
const NO_ENDED = "Remove the rows that are no longer in force, and";
const NO_PREMIUM = "Clear each premium that is no longer to be paid, and";
const WHOLE_TERM = "Add a column term, with the years from entry or from retirement, or";

export type Hint = readonly [
  field: Field,
  header: RegExp,
  /** `several` is two or more different cells. */
  under: "figures" | "ages" | "answers" | "yes" | "no" | "several" | "anything" | RegExp,
  /** For a column that must not be used as the field: what to do, in words that lead on to passing it over. */
  cure?: string,
  /** Whether it matters only where the list lacks the field, as most do; only where it has it; or either way. */
  matters?: "without" | "beside" | "always",
];

/** Columns that bear on a field, and would give a wrong value if they were taken for it. */
export const NEAR_MISSES: readonly Hint[] = [
  [
    "amount",
    new RegExp(`^(?=.*(?:pension|annuity|benefit|amount))(?!.*(?:premium|${WHO})).*${ODD_UNITS}`),
    "figures",
    YEARS_PAYMENTS,
    "always",
  ],
  ["amount", /^(?!.*(?:salary|wage|earnings|premium))/, PERIOD, YEARS_PAYMENTS, "always"],
  ["amount", /\b(?:currency|ccy)\b/, "several", "Convert every amount to one currency, and", "always"],
  ["amount", /\bvest(?:ed|ing) (?:%|percent|pct)/, "figures", "Give only the vested part as the amount, and", "always"],
  [
    "amount",
    /\bbridg|\btemporary (?:pension|supplement|benefit)|\bsupplement/,
    "figures",
    "Give each temporary pension a row of its own, with a term, and",
    "beside",
  ],
  ["amount", /\b(?:uplift|bonus(?:es)?)\b/, "figures", "Add whatever is to be valued to the amount, and", "beside"],
  ["premium", /^(?:pup|paid up)(?: ind\w*| flag)?$/, "yes", NO_PREMIUM, "beside"],
  ["premium", /premium|pay|policy/, /^\s*(?:single(?: premium)?|(?:fully )?paid.?up|pup)\s*$/i, NO_PREMIUM, "beside"],
  [
    "married",
    new RegExp(`^(?=.*${WHO})(?=.*(?:of death|death (?:date|ind|flag)|died|deceased|\\bd ?o ?d\\b))`),
    "anything",
    NO_SPOUSE,
    "always",
  ],
  ["married", /spouse|partner|wife|husband/, ENDED, NO_SPOUSE, "always"],
  ["date of death", /\b(?:deceased|dead|died)\b|^death(?: ind\w*| flag| marker)?$/, "yes", NO_DEAD, "always"],
  ["date of death", /^(?:alive|living)$/, "no", NO_DEAD, "always"],
  [
    "date of death",
    /\b(?:notes?|remarks?|comments?)\b/,
    /^\W*(?:member )?(?:deceased|died|dead)\b/i,
    NO_DEAD,
    "always",
  ],
  ["status", /^in ?force(?: ind\w*| flag)?$/, "no", NO_ENDED, "always"],
  ["status", new RegExp(`^${ENDING}(?: ind\\w*| flag)?$`), "yes", NO_ENDED, "always"],
  ["status", new RegExp(`^${ENDING} (?:date|on)$|^date (?:of )?${ENDING}$`), "anything", NO_ENDED, "always"],
  ["status", /\b(?:reason|cause|exit|leaving|termination|movement)\b/, WHY_ENDED, NO_ENDED, "always"],
  // In a pension scheme, these are when a member left service.
  ["benefit", LEAVING, "anything", NO_ENDED, "beside"],
  ["term", LEAVING, "anything", NO_ENDED, "beside"],
  ["premium", LEAVING, "anything", NO_ENDED, "beside"],
  ["status", /^suspended$/, "yes", "Remove any rows that will not be paid, and", "always"],
  [
    "status",
    /^(?:pensioner|retired|in payment|active)$/,
    "answers",
    "Add a column status, with pensioner or deferred, or",
  ],
  ["timing", /^in (?:advance|arrears)$/, "answers", "Add a column timing, with due or arrears, or"],
  [
    "date of death",
    /^(?:date ceased|ceased?(?: date)?|cessation date)$/,
    "anything",
    "Remove any rows whose payments have ceased, and",
    "always",
  ],
  [
    "spouse fraction",
    /\b(?:form|opt|option|election|type|basis)\b/,
    FORM_OF_PAYMENT,
    "Add the columns spouse fraction and guarantee, or",
  ],
  [
    "premium",
    /\b(?:modal|instal+ment) premium|premium instal/,
    "figures",
    "Add a column premium, with a year's premiums, or",
  ],
  [
    "increase",
    /\b(?:basis|type|cover|option|plan)\b/,
    /^\s*(?:(?:de|in)creasing|escalating|index.?linked)\b/i,
    "Add a column increase, with a rate or decreasing, or",
  ],
  ["increase", /^(?:de|in)creasing(?: ind\w*| flag)?$/, "yes", "Add a column increase, with a rate or decreasing, or"],
  [
    "guarantee",
    /^(?=.*(?:guarantee|certain))(?=.*(?:remaining|outstanding|unexpired|to run|\bleft\b|\bend\b|expiry))/,
    "anything",
    "Add a column guarantee, with the years from when payment began, or",
  ],
  [
    "pay term",
    /^premium.*\b(?:(?:cease|ceasing|cessation|stop|end|expiry) (?:age|date)|payable (?:to|until))/,
    "anything",
    "Add a column pay term, with the years of premiums from entry, or",
  ],
  ["term", /(?:remaining|outstanding|unexpired) term|term (?:remaining|outstanding|to run)/, "figures", WHOLE_TERM],
  ["term", /(?:maturity|expiry|\bend|\bstop) (?:date|age)|date of (?:maturity|expiry)/, "anything", WHOLE_TERM],
  ["term", /\b(?:cease|ceasing|cessation|stop) age|payable (?:to|until)/, "anything", WHOLE_TERM],
  [
    "retirement date",
    /^(?:early|actual|effective) retire\w* (?:effective )?date$|^date of (?:early|actual) retirement$/,
    "anything",
    "If it is when the pension began, head it date retired; if not,",
    "always",
  ],
  ["retirement age", /^defer(?:ment|red|ral)?(?: period| years)?$/, "figures", "Add a column retirement age, or"],
  [
    "duration",
    /policy year|(?:issue|entry|start) year|year of (?:issue|entry)/,
    "figures",
    "Add a column entry date or duration, or",
  ],
  ["age rating", /rated age|set ?back/, "figures", "Add a column age rating, with the years to add to the age, or"],
  [
    "multiple",
    /extra mortality|(?<!expense |premium )loading/,
    "figures",
    "Add a column multiple, with 150% for an extra 50%, or",
  ],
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
  ["revaluation", /\breval(?!ued|.*\bdate\b)/, "anything"],
  ["increase", /(?:increase|escalat|indexation|\b[lrc]pi\b)(?!.*\b(?:date|month)\b)/, "anything"],
  ["guarantee", /guarantee(?!d minimum)|\bgtee/, "figures"],
  ["frequency", /\bfreq|\b(?:pay|payment|premium) mode|^mode$/, "anything"],
  ["status", /\b(?:deceased|dead|died|lapsed?|surrendered)\b/, "anything"],
  ["married", /^(?:spouse|partner|dependant|joint life)$/, "answers"],
  ["age gap", /\bage (?:gap|diff)/, "figures"],
  ["spouse date of birth", new RegExp(`^(?=.*${WHO})(?=.*(?:birth|dob|\\bage\\b))`), "anything"],
  ["spouse sex", new RegExp(`^(?=.*${WHO})(?=.*(?:sex|gender))`), "anything"],
  ["spouse amount", new RegExp(`^(?=.*${WHO})(?=.*(?:pension|amount|annuity|benefit|gmp))`), "figures"],
  [
    "spouse fraction",
    /spouse|widow|survivor|reversion|\bj s\b|(?:beneficiary|joint|second life|continu|contingent).*(?:%|percent|pct)/,
    "figures",
  ],
  ["retirement age", /\b(?:retire\w*|pension) age|\bnra\b/, "figures"],
  ["retirement age", /\b(?:start|commencement|normal) age|payable (?:from|at)|^(?:spa|ra|tra|sra)$/, "ages"],
  ["retirement date", /payable from|^bcd$|benefit start date/, "anything"],
  ["age", /^age (?:(?:at|on) \d|nearest)/, "figures"],
  ["entry date", /^(?:effective|risk) date$/, "anything"],
  ["age rating", /rate up|\bage adj/, "figures"],
  ["term", /\bterm\b/, "figures"],
  ["duration", /duration/, "figures"],
  ["multiple", /mortality|\brating\b/, "figures"],
  ["premium", /premium/, "figures"],
  ["amount", /pension(?!er|able)|annuity|amount|sum ?(?:as|in)sured|\bgmp\b|tranche|^(?:pre|post) ?\d+\b/, "figures"],
];

/** Such a header is about a field, and does not give it. */
export const ABOUT =
  /\b(?:name|id|no|number|ref|reference|band|group|scheme|factor|(?:annuity|premium) rate|pension code)$|\b(?:last|next|previous|prior|salary|tax|paid(?! up| (?:\w+ )?\w+ly$)|single premium)\b/;

/** A tranche, which is the whole amount if the list has no other. */
export const TRANCHE = /^(?:(?:pre|post) ?\d+ pension|pension (?:pre|post) ?\d+)\b/;

/** Cells that say how often a pension is paid, or when, in a column of any name but one about pay. */
export const HOW_OFTEN =
  /^\s*(?:(?:monthly|quarterly|weekly|fortnightly|half.?yearly|semi.?annual(?:ly)?)(?: in \w+)?)\s*$/i;
export const IN_ARREARS = /^\s*(?:\w+ )?(?:in )?arrears?\s*$/i;
export const OF_PAY = /salary|wage|payroll|earnings|review|statement|staff|employ|section/;
