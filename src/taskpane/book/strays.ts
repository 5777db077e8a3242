// What stands next to a list and may be meant as part of it. The pane and the inserted checks look by the same rules.
import { columnName, type Grid, isBlank, textOf } from "../../read/cells";
import { type Place, SHEET_COLUMNS, SHEET_ROWS } from "../../sheet/address";
import { listed } from "../typed";
import type { Workbook } from "../workbook";

/** The sheet's filled rows under the list and its filled columns beside it, from 0. */
export interface Strays {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** How far under a list more members are looked for. A blank row ends the block round a selected cell. */
export const ROWS_BELOW = 20;
/** A column that belongs to the list has its header within so many of the list's rows. */
const ROWS_BESIDE = 1000;

/** Only a whole label counts, since an employer's name may begin with one. */
const TOTALS = ["total", "totals", "grand total", "subtotal", "sub-total"];

const isTotal = (row: Grid[number]): boolean =>
  TOTALS.includes(textOf(row[0]).replaceAll(":", "").trim().toLowerCase());

export async function straysOf(workbook: Workbook, place: Place): Promise<Strays> {
  const row = place.row + place.rows;
  const rows = Math.min(ROWS_BELOW, SHEET_ROWS - row);
  const below = rows ? await workbook.values({ ...place, row, rows }) : [];
  const columns: number[] = [];
  for (const column of [place.column - 1, place.column + place.columns].filter((k) => k >= 0 && k < SHEET_COLUMNS)) {
    const beside = await workbook.values({ ...place, column, columns: 1, rows: Math.min(place.rows, ROWS_BESIDE) });
    if (!beside.flat().every(isBlank)) columns.push(column);
  }
  return { rows: below.flatMap((cells, k) => (cells.every(isBlank) || isTotal(cells) ? [] : row + k)), columns };
}

/** Formulas for how many such cells are filled. */
export function strayCounts(list: string): Record<keyof Strays, string> {
  const below = (width: string): string => `OFFSET(${list},ROWS(${list}),0,${ROWS_BELOW},${width})`;
  const labels = `"|"&LOWER(TRIM(SUBSTITUTE(${below("1")},":","")))&"|"`;
  const beside = (step: string): string => `COUNTA(OFFSET(${list},0,${step},MIN(ROWS(${list}),${ROWS_BESIDE}),1))`;
  return {
    rows: `SUM((1-ISBLANK(${below(`COLUMNS(${list})`)}))*ISERROR(FIND(${labels},"|${TOTALS.join("|")}|")))`,
    columns: `${beside(`COLUMNS(${list})`)}+IF(MIN(COLUMN(${list}))>1,${beside("-1")},0)`,
  };
}

const columnWords = (columns: Strays["columns"]): string =>
  `${columns.length > 1 ? "s" : ""} ${listed(columns.map((column) => columnName(column)))}`;

/** What a liability is without. */
export const strayWords = ({ rows, columns }: Strays): string[] => [
  ...(rows.length ? [`${rows.length > 1 ? `${rows.length} rows` : `row ${rows[0] + 1}`} under the list`] : []),
  ...(columns.length ? [`column${columnWords(columns)} beside the list`] : []),
];

export function strayWarnings({ rows, columns }: Strays): string[] {
  const cure = "select the whole list and use that.";
  const under =
    rows.length > 1
      ? `${rows.length} rows from row ${rows[0] + 1} are filled, but are under the list and are not valued. If they hold members,`
      : `Row ${rows[0] + 1} is filled, but is under the list and is not valued. If it holds a member,`;
  const [is, it] = columns.length > 1 ? ["are", "they belong"] : ["is", "it belongs"];
  const beside = `Column${columnWords(columns)} ${is} filled, but ${is} beside the list and ${is} not read. If ${it} to the list,`;
  return [...(rows.length ? [`${under} ${cure}`] : []), ...(columns.length ? [`${beside} ${cure}`] : [])];
}
