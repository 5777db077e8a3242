// What LIFE.TABLE takes: any table, or a bare column with its ages, read as the user insists.
import { refuse, show } from "../core/errors";
import { type Mortality, ultimateOf } from "../core/table/select";
import type { Grid } from "./cells";
import type { Insistence } from "./meaning/context";
import { agedIn, pointing } from "./range";
import { bareTableFrom } from "./series/bare-column";
import { survey, trimmed } from "./survey";

export function checkFirstAge(mortality: Mortality, firstAge: number | undefined): Mortality {
  const own = ultimateOf(mortality).firstAge;
  return firstAge === undefined || firstAge === own
    ? mortality
    : refuse(`first_age is ${show(firstAge)}, but source has its own ages, from ${show(own)}. Leave first_age out.`);
}

export function readSource(range: Grid, insist: Insistence, firstAge: number | undefined, step: number): Mortality {
  const read = agedIn(survey(range, insist));
  if (!read) return pointing(() => bareTableFrom(range, trimmed(range), firstAge, step, insist));
  // A first_age of 0 may be an empty cell.
  return checkFirstAge(read.mortality, firstAge || undefined);
}
