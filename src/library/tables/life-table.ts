import { refuse, show } from "../../core/errors";
import { tabulate } from "../../core/numeric/arrays";
import { type Column, KINDS, tableFromColumn } from "../../core/table/from-column";
import { GenerationalTable } from "../../core/table/generational";
import { tidyAge } from "../../core/table/life-table";
import { ultimateOf, withRadix } from "../../core/table/select";
import type { ValuationTable } from "../../core/table/valuation-table";
import { refuseNoAges } from "../../read/series/bare-column";
import { checkFirstAge, readSource } from "../../read/source";
import { columnIn, kindsIn, withYearsLived } from "../arguments/columns";
import { checkSeries } from "../arguments/series";
import { tableCellsOf } from "../arguments/sheets";
import { asTable, isTable, TABLE as MORTALITY } from "../arguments/tables";
import { call } from "../define/call";
import { type Checked, operation } from "../define/operation";
import { choice, has, isList, NOT_NEGATIVE, optional, type Parameter, POSITIVE, UNREAD } from "../define/parameter";
import type { Columns, Kind, Numbers, Sheet, Table } from "../types";

/** The name of a built-in table, columns, rows of cells, or a table that `readTables` found. */
export type TableSource = string | Columns | Sheet;

export interface TableOptions {
  /** What the column is. It overrules a header. Default: as the evidence shows. */
  kind?: Kind;
  /** The age of a bare column's first value. It is never assumed to be 0. */
  firstAge?: number;
  /** The years between a bare column's values. Default 1. */
  step?: number;
  /** The first l. Default: l as it is, or 100,000 for rates. */
  radix?: number;
  /** Which column of cells to use, by its header or its number from 1. Default: as the evidence shows. */
  column?: string | number;
  /** The units of the rates, such as 1000. Default: as the evidence shows; in arrays, 1. */
  per?: number;
}

const COLUMN: Parameter<string | number> = {
  form: "text",
  check: (name, value) =>
    typeof value === "string" || (typeof value === "number" && value !== 0)
      ? value
      : refuse(`${name} is ${show(value)}. Give a header, or a column's number from 1.`),
};

const PARAMETERS = {
  source: UNREAD,
  kind: optional(choice(KINDS), undefined),
  firstAge: optional(NOT_NEGATIVE, undefined),
  step: optional(POSITIVE, 1),
  radix: optional(POSITIVE, undefined),
  column: optional(COLUMN, undefined),
  per: optional(POSITIVE, undefined),
};

type Given = Checked<typeof PARAMETERS>;

function columnOf({ source, kind, firstAge, step, column }: Given): Column {
  if (!isList(source) || !kind) {
    if (has(source, "per") && source.per !== 1) refuse("per is among the columns. Give it in the options, after them.");
    if (column !== undefined) refuse("column picks among cells, and source has none. Give kind instead.");
    return columnIn(source, kind ?? kindsIn("source", source)[0]);
  }
  const [values, first] = [checkSeries("source", source), firstAge ?? refuseNoAges()];
  const ages = tabulate(values.length + 1, (k) => tidyAge(first + k * step));
  return { kind, values, end: ages.pop(), ages };
}

function tableOf(given: Given): ValuationTable {
  const { source, kind, firstAge, step, column, per } = given;
  if (source instanceof GenerationalTable) return checkFirstAge(source, firstAge);
  if (isTable(source) && (kind ?? "lx") === "lx") return checkFirstAge(ultimateOf(source), firstAge);
  // It takes the reader to tell what an unnamed column is.
  const cells = tableCellsOf(source) ?? (isList(source) && !kind && checkSeries("source", source).map((one) => [one]));
  if (cells) return readSource(cells, { kind, column, per }, firstAge, step);
  const found = columnOf(given);
  const isRate = found.kind !== "lx" && found.kind !== "dx";
  const table = tableFromColumn(isRate && per ? { ...found, values: found.values.map((rate) => rate / per) } : found);
  return checkFirstAge(found.kind === "lx" ? withYearsLived(table, source) : table, firstAge);
}

export const TABLE = operation(PARAMETERS, (given) =>
  given.radix ? withRadix(MORTALITY.check("source", tableOf(given)), given.radix) : tableOf(given),
);

/**
 * A checked table, which every other function takes. One bare column needs `firstAge`. Cells of select rates give a
 * select table; given that table itself, it gives the ultimate one, as LIFE.TABLE does. Cells with
 * `age (valued in 2026)` in their corner give a generational table.
 * @example lifeTable([0.1, 0.2, 1], { kind: "qx", firstAge: 60 }).lx; // 100000, 90000, 72000, 0
 */
export function lifeTable(source: TableSource | Numbers, options?: TableOptions): Table;
/** A checked table from any source that has its ages. This form can be passed to an array's `map`. */
export function lifeTable(source: TableSource): Table;
export function lifeTable(source: TableSource | Numbers, ...options: unknown[]): Table {
  // It was released with one argument, so an index is passed over even without its array, as from `Array.from`.
  return asTable(call(TABLE, { source }, ...(typeof options[0] === "number" ? [] : options)));
}
