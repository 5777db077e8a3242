// Whatever a life may be valued on.
import type { Assumption } from "./curve";
import { GenerationalTable } from "./generational";
import type { LifeTable } from "./life-table";
import { type Mortality, tableAtEntry } from "./select";

export type ValuationTable = Mortality | GenerationalTable;

/** The table of one life, who was selected at the age `entry` and is aged `now`. */
export const tableOfLife = (table: ValuationTable, entry: number, now: number, assumption: Assumption): LifeTable =>
  table instanceof GenerationalTable ? table.lifeAged(now) : tableAtEntry(table, entry, assumption);
