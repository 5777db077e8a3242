// A list of policies on a basis: what the book's three functions, the pane and the command line all start from.
import type { Tables } from "../../core/book/basis";
import { yearOf } from "../../core/book/dates";
import { refuse } from "../../core/errors";
import { GenerationalTable } from "../../core/table/generational";
import { INTEREST } from "../arguments/interest";
import { VALUATION_TABLE } from "../arguments/tables";
import { operation } from "../define/operation";
import { optional } from "../define/parameter";
import { DATE, policyList } from "./list";
import { type Summary, Valuation } from "./passes";
import { DEFAULTS, POLICIES } from "./records";

export type { Figure, Progress, Rejection, Rows, Summary, Valuation } from "./passes";

/** A table for another year would give every life the rates of another generation. */
function checkYears({ table, female, before, femaleBefore }: Tables, year: number): void {
  for (const [name, one] of Object.entries({ table, female, before, female_before: femaleBefore }))
    if (one instanceof GenerationalTable && Math.abs(one.year - year) > 1)
      refuse(
        `${name} is generational for a valuation in ${one.year}, and date is in ${year}. Make it again for that year.`,
      );
}

/** A summary's figures, as a sheet or a file names and orders them. */
export const MEASURES: [string, Exclude<keyof Summary, "columnsNotUsed">][] = [
  ["policies", "policies"],
  ["rejected", "rejected"],
  ["value", "value"],
  ["duration", "duration"],
  ["equivalent rate", "equivalentRate"],
  ["interest +1%", "interestUp"],
  ["interest -1%", "interestDown"],
  ["mortality -10%", "mortalityDown"],
];

const OTHER_TABLE = optional(VALUATION_TABLE, undefined);

export const VALUATION = operation(
  {
    policies: POLICIES,
    date: DATE,
    i: INTEREST,
    table: VALUATION_TABLE,
    female: OTHER_TABLE,
    defaults: optional(DEFAULTS, undefined),
    before: OTHER_TABLE,
    femaleBefore: OTHER_TABLE,
  },
  ({ policies, date, i, defaults, ...tables }) => {
    const { female, before, femaleBefore } = tables;
    if (female && before && !femaleBefore)
      refuse(
        "female and before are given without female_before. Give women's table before retirement, even if it is men's.",
      );
    checkYears(tables, yearOf(date));
    return new Valuation(policyList(policies, date, defaults, !!(female || femaleBefore)), i, tables);
  },
);
