import { refuse } from "../../core/errors";
import { builtInTable } from "../../core/table/built-in";
import { ASSUMPTION_NAMES } from "../../core/table/curve";
import { GenerationalTable } from "../../core/table/generational";
import { LifeTable } from "../../core/table/life-table";
import { type Mortality, SelectTable, ultimateOf } from "../../core/table/select";
import type { ValuationTable } from "../../core/table/valuation-table";
import { refuseGenerational } from "../../read/range";
import { choice, data, optional } from "../define/parameter";
import type { Table } from "../types";

export const isTable = (value: unknown): value is Mortality =>
  value instanceof LifeTable || value instanceof SelectTable;

export const VALUATION_TABLE = data((name, value): ValuationTable => {
  if (isTable(value) || value instanceof GenerationalTable) return value;
  return typeof value === "string"
    ? builtInTable(value)
    : refuse(`${name} must come from lifeTable(), or be the name of a built-in table.`);
});

export const TABLE = data((name, value): Mortality => {
  const table = VALUATION_TABLE.check(name, value);
  return table instanceof GenerationalTable ? refuseGenerational() : table;
});

/** For functions with no age at selection, which use a select table's ultimate column. */
export const ULTIMATE = data((name, value) => ultimateOf(TABLE.check(name, value)));

export const AGGREGATE = data((name, value) => {
  const table = TABLE.check(name, value);
  return table instanceof SelectTable
    ? refuse(`${name} is a select table. Take one life from it first, with LIFE.SELECT.`)
    : table;
});

export const ASSUMPTION = optional(choice(ASSUMPTION_NAMES), "smooth");

/**
 * A table for the caller to keep. Plain columns of age and l are taken just as their cells would be. The arrays are
 * frozen, since what has been worked out from them is remembered, and a built-in table's serve every caller.
 */
export function asTable(columns: Table): Table {
  if (columns instanceof GenerationalTable) {
    for (const rates of [columns.rates, ...columns.rates]) Object.freeze(rates);
    return columns;
  }
  const table = isTable(columns) ? columns : new LifeTable(columns.ages, columns.lx);
  Object.freeze(table.ages);
  Object.freeze(table.lx);
  return table;
}
