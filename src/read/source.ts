// What LIFE.TABLE takes: any table, or a bare column with its ages, read as the user insists.
import { refuse, show } from "../core/errors";
import type { ValuationTable } from "../core/table/valuation-table";
import type { Grid } from "./cells";
import type { Insistence } from "./meaning/context";
import { agedIn, pointing, valuationTableOf } from "./range";
import { bareTableFrom } from "./series/bare-column";
import { survey, trimmed } from "./survey";

export function checkFirstAge(table: ValuationTable, firstAge: number | undefined): ValuationTable {
  const [own] = table.ages;
  return firstAge === undefined || firstAge === own
    ? table
    : refuse(`first_age is ${show(firstAge)}, but source has its own ages, from ${show(own)}. Leave first_age out.`);
}

export function readSource(
  range: Grid,
  insist: Insistence,
  firstAge: number | undefined,
  step: number,
): ValuationTable {
  const read = agedIn(survey(range, insist));
  if (!read) return pointing(() => bareTableFrom(range, trimmed(range), firstAge, step, insist));
  // A first_age of 0 may be an empty cell.
  return checkFirstAge(valuationTableOf(read), firstAge || undefined);
}
