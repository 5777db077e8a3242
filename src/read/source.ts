// What LIFE.TABLE takes: any table, or a bare column with its ages, read as the user insists.
import { refuse, show } from "../core/errors";
import type { LifeTable } from "../core/table/life-table";
import { ultimateOf } from "../core/table/select";
import type { Grid } from "./cells";
import type { Insistence } from "./meaning/context";
import { pointing, readAged, trimmed } from "./range";
import { bareTableFrom } from "./series/bare-column";

export function readSource(range: Grid, insist: Insistence, firstAge: number | undefined, step: number): LifeTable {
  const read = readAged(range, insist);
  if (!read) return pointing(() => bareTableFrom(range, trimmed(range), firstAge, step, insist));
  const table = ultimateOf(read.mortality);
  // A first_age of 0 may be an empty cell.
  if (firstAge && firstAge !== table.firstAge)
    refuse(
      `first_age is ${show(firstAge)}, but source has its own ages, from ${show(table.firstAge)}. Leave first_age out.`,
    );
  return table;
}
