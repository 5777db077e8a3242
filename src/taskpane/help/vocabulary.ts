// Words that belong to no one function. Those that do are in its doc comment, under @keywords.

/** Words that are searched as one. Plurals and the endings of verbs need no entry. */
export const SYNONYMS: readonly string[] = [
  "assurance insurance",
  "assured insured",
  "spouse widow widower wife husband partner dependant dependent beneficiary",
  "pension pensioner retiree annuitant superannuation",
  "escalation indexation indexed inflation cola rpi cpi",
  "deferred deferment deferral",
  "yearly annual annually",
  "probability chance odds",
  "monthly month",
  "convert turn derive",
  "crude raw",
  "paid payable",
  "death die dying dies",
  "survival survive",
  "trapezoid trapezoidal trapezium",
  "integral integrate",
  "misprint typo mistake",
  "build make create construct",
  "multiple multiplier",
  "against versus vs",
  "template workbook spreadsheet",
];

export const FILLER = `
  a about an and any are as at be by calculate calculation can compute do does excel find for from function get give
  has have help how i if in into is it its me much my need of on or out please should some that the their this to
  use using want what when where which who will with work would
`;

/** Signs, and letters that few keyboards have, in plain letters. */
export const SPELT_OUT: Readonly<Record<string, string>> = {
  ä: "adue",
  ā: "abar",
  Ā: "Abar",
  μ: "mu",
  λ: "lambda",
  χ: "chi",
  q: "qx",
  l: "lx",
  "%": "percentage",
  "A/E": "actual against expected",
};

/** What each template is wanted for, by its file. */
export const TEMPLATE_KEYWORDS: Readonly<Record<string, readonly string[] | undefined>> = {
  "abridged-table.xlsx": ["five-year age groups", "quinquennial", "yearly table"],
  "compare-rules.xlsx": ["accuracy", "approximation error"],
  "graduation.xlsx": ["smoothing", "experience study", "mortality investigation", "crude rates"],
  "life-table.xlsx": ["mortality table", "life expectancy"],
  "pension-scheme.xlsx": ["members", "defined benefit", "deferred pensions", "funding"],
  "portfolio.xlsx": ["valuation", "in force", "model points", "seriatim", "liability"],
  "two-lives.xlsx": ["spouse's pension", "joint life", "last survivor", "reversionary annuity"],
};
