// How a table was read, and what is wrong with it.
import type { Finding } from "../../core/graduation/check";
import { transpose } from "../../core/numeric/arrays";
import { GenerationalTable } from "../../core/table/generational";
import { ultimateOf } from "../../core/table/select";
import { cachedTable } from "../../read/cache";
import type { Grid } from "../../read/cells";
import { describe as account } from "../../read/describe";
import { findingsOn } from "../../read/findings";
import type { Item } from "../../read/found/table";
import { refuseGenerational, valuationTableOf, withAges } from "../../read/range";
import { columnIn, kindsIn } from "../arguments/columns";
import { tableCellsOf } from "../arguments/sheets";
import { isTable } from "../arguments/tables";
import { call } from "../define/call";
import { operation } from "../define/operation";
import { UNREAD } from "../define/parameter";
import type { Table } from "../types";
import { TABLE, type TableSource } from "./life-table";

/** One line of an account, such as the item "ages" with the value "20 to 130, yearly". */
export interface Fact {
  item: string;
  value: string | number;
}

function itemsOn(source: unknown): Item[] {
  const cells = tableCellsOf(source);
  if (!cells) return account(isTable(source) ? source : call(TABLE, { source }), [], []);
  const read = cachedTable(cells);
  const { how, notes, rowsRead } = "generational" in read ? read : withAges(read);
  return [...account(valuationTableOf(read), how, notes), ["rows read", rowsRead]];
}

export const DESCRIBE = operation({ table: UNREAD }, ({ table }): Fact[] =>
  itemsOn(table).map(([item, value]) => ({ item, value })),
);

/**
 * A table's ages and its end, in words, with a few figures to check by eye. Given cells, it also says how they are read.
 * @example describe("SULT").find(({ item }) => item === "q at 65")?.value; // 0.005915
 */
export function describe(table: Table | TableSource, ...none: []): Fact[] {
  return call(DESCRIBE, { table }, ...none);
}

/** Columns are laid out as cells, so that each is a witness to the others. */
function cellsToCheck(source: unknown): Grid {
  const cells = tableCellsOf(source);
  if (cells) return cells;
  if (source instanceof GenerationalTable) refuseGenerational();
  const columns = kindsIn("table", source).map((kind) => columnIn(source, kind));
  return [
    ["age", ...columns.map(({ kind }) => kind)],
    ...transpose([columns[0].ages, ...columns.map(({ values }) => values)]),
  ];
}

export const CHECK = operation({ table: UNREAD }, ({ table }): Finding[] => {
  const findings = findingsOn(cellsToCheck(table));
  // A table may know how it ends, where its ages and l alone do not say.
  const isEnded = isTable(table) && ultimateOf(table).ending !== "open";
  return findings.filter(({ finding }) => !(isEnded && finding.startsWith("Open end")));
});

/**
 * Misprints, impossible or unbelievable values, columns that disagree, and an open end. It takes what `lifeTable` takes,
 * and reports on figures that `lifeTable` refuses. A sound table gives an empty array.
 * @example
 * const ages = [80, 81, 82, 83, 84, 85, 86, 87, 88];
 * const qx = ages.map((age) => (age === 84 ? 0.41641 : 0.1 * 1.1 ** (age - 80)));
 * check({ ages, qx })[0].suggested; // 0.14641
 */
export function check(table: Table | TableSource, ...none: []): Finding[] {
  return call(CHECK, { table }, ...none);
}
