// What the cells of a list of members or policies say.
import { list } from "./policies";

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
    current pensioner, early retirement, early retired, ill health pensioner, ill health, ill health retirement, p, r`,
  dependant:
    "dependants, dependent, dependents, widow, widows, widower, widowers, beneficiary, spouse, spouses, survivor",
  deferred: "deferreds, deferred pensioner, deferred member, preserved, deferred vested, terminated vested, vested, tv",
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
  2: "half-yearly, semi-annual, semi-annually, six-monthly, h",
  4: "quarterly, q",
  12: "monthly, m",
  13: "four-weekly, 4-weekly",
  24: "semi-monthly",
  26: "fortnightly, bi-weekly",
  52: "weekly",
});

export const ANSWERS = meanings({
  yes: "y, true, married, m, civil partner, separated, de facto, common law",
  no: "n, false, single, s, unmarried, divorced, d, widowed, widow, widower, w",
});

/** What a column of statuses may say of a row that is no longer to be valued. */
export const ENDED = /^\s*(?:dead|deceased|died|lapsed|surrendered|matured|expired|transferred out)\s*$/i;

/** The words by which a short heading tells what the rows under it are. */
export const HEADINGS = {
  ended:
    /\b(?:dead|deaths|deceased|died|ceased|suspended|exits|lapse[ds]|surrender(?:ed|s)|matured|maturities|expired|cancel+ed|commuted|transfer(?:red|s) out)\b/,
  pensioner: /\b(?:pensioners?|retired|retirees|receiving|in payment)\b/,
  dependant: /\b(?:spouses|depend[ae]nts|beneficiaries|widows|widowers|survivors)\b/,
  deferred: /\b(?:deferreds?|preserved|vested)\b/,
};

/** A heading with one of these is not of its key word's rows alone. */
export const MIXED =
  /\b(?:with|without|incl\w*|excl\w*|net|after|less|not|non|no|(?:members|participants|actives?) and)\b/;

/** An increase or a guarantee of 0. */
export const NIL = /^\s*(?:nil|none|level|flat|no)\s*$/i;
