// Inputs that several templates have.
import { CUBATURE_METHODS, isRule } from "../../core/cubature/methods";
import { life, quoted } from "../../sheet/formula";
import { PERCENT } from "../../sheet/looks";
import { holds } from "./checks";
import type { Choices } from "./choices";
import type { Input } from "./front";
import { agesInWords } from "./table";

export const NOT_NEGATIVE: Input["bounds"] = { tests: [">=0"], words: "a number, 0 or more" };

export const interest = (value: number): Input => ({
  name: "Interest",
  label: "Interest",
  value,
  note: "The effective yearly rate.",
  look: PERCENT,
  bounds: { tests: [">-1", "<1"], words: "a rate under 100%" },
  cautions: [
    holds("Interest: at most 20%", "Interest<=0.2", "Interest is over 20% a year. See that it was typed as meant."),
  ],
});

export const spacing = (value: number): Input => ({
  name: "Spacing",
  label: "Spacing",
  value,
  note: "The years between the values of l that are used: the table's step, or a multiple of it.",
  bounds: { tests: [">0"], words: "a number above 0" },
});

export const TABLE_AGES = `INDEX(${life("TABLE", "LifeTable")},0,1)`;

/** A term of 0 asks nothing of an open end. */
export const SPACING_SUITS = holds(
  "Spacing: it suits the table",
  `SUM(--ISNUMBER(${life("CUBATURE_ABAR", "LifeTable", 0, "Spacing", quoted("trapezoid"), 0, TABLE_AGES)}))>0`,
  "Change “Spacing” to the table's step, or a multiple of it.",
  agesInWords(),
);

export const FREQUENCIES: Choices["meanings"] = [
  [1, "Yearly"],
  [2, "Half-yearly"],
  [4, "Quarterly"],
  [12, "Monthly"],
];

export const CUBATURE_CHOICES: Choices = {
  title: "Method",
  key: "a slab is the deaths in one interval, and u is a curve of deaths fitted to slabs",
  meanings: CUBATURE_METHODS.map((method) => [
    method.name,
    isRule(method) ? `A rule for ā. ${method.source}` : method.source,
  ]),
};

export const BETWEEN_AGES: Choices["meanings"] = [
  ["smooth", "ln μ is a cubic spline that gives back every l. Use it unless a basis prescribes another."],
  ["udd", "Deaths are spread evenly between tabulated ages."],
  ["constant", "μ is constant between tabulated ages."],
  ["balducci", "1/l is linear between tabulated ages."],
];
