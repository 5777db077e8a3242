import { DATED, PERCENT } from "../../sheet/looks";
import type { Input } from "../parts/front";
import { interest } from "../parts/inputs";
import { VALUATION_DATE } from "./samples";

export const INPUTS: readonly Input[] = [
  {
    name: "ValuationDate",
    label: "Valuation date",
    value: VALUATION_DATE,
    note: "Each life's present year of age takes the rates of this date's year.",
    look: DATED,
    bounds: { tests: [">10000", "<100000"], words: "a date" },
  },
  {
    name: "DiscountOn",
    label: "Discount on",
    value: "curve",
    note: "The curve on the sheet ‘Curve’, or the one rate below.",
    choices: {
      title: "Discount on",
      meanings: [
        ["curve", "The spot rates, forward rates, discount factors or segment rates on the sheet ‘Curve’."],
        ["rate", "One rate of interest for every payment."],
      ],
    },
  },
  { ...interest(0.045), note: "The effective yearly rate, if there is no curve." },
  {
    name: "ImproveBy",
    label: "Improve mortality by",
    value: "rate",
    note: "The one rate below, or the scales on ‘Male scale’ and ‘Female scale’.",
    choices: {
      title: "Improve by",
      meanings: [
        ["rate", "Every q falls by the same share each year. A rate of 0 leaves the tables as they are."],
        ["scales", "Each sex has its own rates, by age or by age and year."],
      ],
    },
  },
  {
    name: "Improvement",
    label: "Improvement",
    value: 0.0125,
    note: "The yearly fall in every q, if there are no scales.",
    look: PERCENT,
    bounds: { tests: [">=-0.2", "<=0.2"], words: "a rate of at most 20%" },
  },
  {
    name: "BaseYear",
    label: "Year of the tables",
    value: 2023,
    note: "Improvement runs from this year. Change it with the tables.",
    bounds: { tests: [">=1900", "<=2100"], words: "a calendar year" },
  },
];
