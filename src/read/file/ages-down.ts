// Sheets whose ages run down a column: one table, several side by side or stacked, or a long list with key columns.
import { tabulate } from "../../core/numeric/arrays";
import { type Grid, textOf, widthOf } from "../cells";
import { isKind, roleOf } from "../header";
import { isNumeric } from "../number";
import { spreadHeaders } from "./headers";
import { groupRows, isCode, keyColumns } from "./keys";
import { type Segment, segmentsOf } from "./segments";
import { humanAge, type Series } from "./series";

interface Column {
  readonly column: number;
  readonly headers: readonly string[];
}

/** The columns after an age column, up to `end`; and for the first, any before it that name a kind. */
function columnsBeside({ headers }: Segment, ageColumn: number, end: number, isFirst: boolean): Column[] {
  const after = spreadHeaders(headers, ageColumn, Math.max(end, ageColumn + 1)).map((texts, k) => ({
    column: ageColumn + k,
    headers: texts,
  }));
  const before = tabulate(isFirst ? ageColumn : 0, (column) => ({
    column,
    headers: headers
      .map((line) => textOf(line[column]))
      .filter(Boolean)
      .reverse(),
  }));
  return [...after.slice(1), ...before.filter((one) => isKind(roleOf(one.headers[0])))];
}

/**
 * Years are not figures; nor is one number all the way down, such as a count of decimals, unless its header says so.
 */
function holdsFigures(cells: readonly unknown[], { headers }: Column): boolean {
  if (!cells.some((cell) => isNumeric(cell) && !/^(1[89]|20)\d\d$/.test(textOf(cell)))) return false;
  return (
    headers.some(roleOf) ||
    !(
      isCode(headers[0] ?? "") ||
      (cells.length > 3 && cells.every((cell) => cell === cells[0]) && Number.isInteger(Number(cells[0])))
    )
  );
}

export function seriesDown(grid: Grid, ageColumns: readonly number[]): Series[] {
  const carried: string[] = [];
  return segmentsOf(grid, ageColumns).flatMap((segment, index) => {
    const { titles, notes } = segment;
    const width = widthOf(segment.rows);
    const keys = keyColumns(segment, ageColumns, width);
    const groups = groupRows(segment.rows, keys, carried);
    return ageColumns.flatMap((ageColumn, block) => {
      const columns = columnsBeside(segment, ageColumn, ageColumns[block + 1] ?? width, block === 0).filter(
        ({ column }) => !keys.some((key) => key.column === column),
      );
      return groups.flatMap(({ labels, rows }) => {
        const all = rows.map((row) => humanAge(row[ageColumn]));
        const [ages, aged] = [all.filter((age) => age !== undefined), rows.filter((_, k) => all[k])];
        return columns.flatMap((one) => {
          const cells = aged.map((row) => row[one.column]);
          return holdsFigures(cells, one)
            ? [{ ages, cells, headers: one.headers, labels, titles, notes, block: `${index} ${block}` }]
            : [];
        });
      });
    });
  });
}
