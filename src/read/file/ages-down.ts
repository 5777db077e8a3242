// Sheets whose ages run down a column: one table, several side by side or stacked, or a long list with key columns.
import { tabulate } from "../../core/numeric/arrays";
import { type Grid, isBlank, isMissing, textOf, widthOf } from "../cells";
import { isKind, roleOf, sexIn, yearsIn } from "../header";
import { isNumeric } from "../number";
import { spreadHeaders } from "./headers";
import { humanAge, nextTitles, type Series } from "./series";

type Row = readonly unknown[];

/** Rows of data under the same titles and headers. */
interface Segment {
  readonly titles: readonly string[];
  readonly headers: Grid;
  readonly rows: Row[];
}

const MAX_HEADER_ROWS = 12;
const KEY =
  /^(years?|yr|periods?|time|time_period|cohort|birth.?year|annee|année|jahr|anno|a[nñ]o|periodo|sex[eo]?|gender|geschlecht|sesso|country|region|geo)$/i;
const CODE = /code|(^|[^a-z])id$|[a-z]ID$|^index$|^sortorder$|^no\.?$/i;

function segmentsOf(grid: Grid, ageColumns: readonly number[]): Segment[] {
  const segments: Segment[] = [];
  let above: Row[] = [];
  let lastAge = Infinity;
  for (const row of grid) {
    const column = ageColumns.find((one) => humanAge(row[one]));
    const age = column === undefined ? undefined : humanAge(row[column])?.age;
    const hasFigures = row.some(
      (cell, k) => k !== column && isNumeric(cell) && (age !== undefined || !yearsIn(textOf(cell))),
    );
    if (
      age === undefined ||
      !(hasFigures || (age > lastAge && !above.length) || row.every((cell, k) => k === column || isMissing(cell)))
    ) {
      const namesColumns = row.some((cell) => roleOf(cell) === "age");
      if ((!hasFigures || namesColumns || !segments.length) && !row.every(isBlank)) above.push(row);
      continue;
    }
    if (above.length || !segments.length) {
      const isTitle = (line: Row): boolean => {
        const used = line.flatMap((cell, k) => (isBlank(cell) ? [] : [k]));
        const first = textOf(line[used[0]]);
        return (
          used[0] <= ageColumns[0] &&
          ((used.length === 1 && !(roleOf(first) === "age" && first.length < 25)) ||
            first.endsWith(":") ||
            (used.length === 2 && first.length > 45))
        );
      };
      const [before, headers] = [segments.at(-1), above.filter((line) => !isTitle(line)).slice(-MAX_HEADER_ROWS)];
      const titles = above.filter(isTitle).map((line) => line.map(textOf).filter(Boolean).join(" "));
      const inherited = before?.headers.slice(0, Math.max(0, before.headers.length - headers.length)) ?? [];
      const renames = headers.some((line) => line.some(roleOf));
      segments.push({
        titles: nextTitles(before?.titles ?? [], titles),
        headers:
          renames || !before || !headers.length
            ? [...inherited, ...headers]
            : [...headers, ...before.headers.filter((line) => line.some(roleOf))],
        rows: [],
      });
      above = [];
    }
    segments[segments.length - 1].rows.push(row);
    lastAge = age;
  }
  return segments;
}

/** The columns that say which table a row belongs to. A row number or a flag is not one. */
function keyColumns({ headers, rows }: Segment, ageColumns: readonly number[], width: number): number[] {
  const sample = rows.slice(0, 3000);
  const keys = tabulate(width, (column) => column).flatMap((column) => {
    const name = headers.map((line) => textOf(line[column])).findLast(Boolean) ?? "";
    const texts = sample.map((row) => textOf(row[column])).filter(Boolean);
    const distinct = [...new Set(texts)];
    const role = roleOf(name);
    if (ageColumns.includes(column) || !texts.length || (role && distinct.some(isNumeric)) || role === "age") return [];
    const before = column < ageColumns[0] && (distinct.length <= sample.length / 2 || distinct.length === 1);
    const telling =
      KEY.test(name) ||
      distinct
        .slice(0, 20)
        .every((text) => !isNumeric(text) && (sexIn(text) || /^[MF]$/i.test(text) || isKind(roleOf(text))));
    const parts =
      distinct.length > 1 &&
      !distinct.some(isNumeric) &&
      distinct.every((text) => text.length > 2) &&
      texts.length === sample.length &&
      distinct.length <= sample.length / 4;
    return before || telling || parts ? [{ column, isCode: CODE.test(name) }] : [];
  });
  return keys.filter(({ isCode }) => !isCode || keys.every((key) => key.isCode)).map(({ column }) => column);
}

/** A label left empty repeats the one above it. */
function groupRows(
  rows: readonly Row[],
  keys: readonly number[],
  carried: string[],
): { labels: string[]; rows: Row[] }[] {
  const groups = new Map<string, { labels: string[]; rows: Row[] }>();
  for (const row of rows) {
    const labels = keys.map((column) => (carried[column] = textOf(row[column]) || (carried[column] ?? "")));
    const key = labels.join("\n");
    const group = groups.get(key) ?? { labels: labels.filter(Boolean), rows: [] };
    groups.set(key, group);
    group.rows.push(row);
  }
  return [...groups.values()];
}

export function seriesDown(grid: Grid, ageColumns: readonly number[]): Series[] {
  const series: Series[] = [];
  const carried: string[] = [];
  segmentsOf(grid, ageColumns).forEach((segment, index) => {
    const width = widthOf(segment.rows);
    const keys = keyColumns(segment, ageColumns, width);
    const groups = groupRows(segment.rows, keys, carried);
    ageColumns.forEach((ageColumn, block) => {
      const spread = spreadHeaders(segment.headers, ageColumn, Math.max(ageColumns[block + 1] ?? width, ageColumn + 1));
      const columns = spread.map((headers, k) => ({ column: ageColumn + k, headers })).slice(1);
      for (let column = 0; block === 0 && column < ageColumn; column++) {
        const headers = segment.headers
          .map((line) => textOf(line[column]))
          .filter(Boolean)
          .reverse();
        if (isKind(roleOf(headers[0]))) columns.push({ column, headers });
      }
      for (const group of groups) {
        const aged = group.rows.flatMap((row) => {
          const age = humanAge(row[ageColumn]);
          return age ? [{ age, row }] : [];
        });
        const ages = aged.map(({ age }) => age);
        for (const { column, headers } of columns.filter((one) => !keys.includes(one.column))) {
          const cells = aged.map(({ row }) => row[column]);
          if (cells.some((cell) => isNumeric(cell) && !/^(1[89]|20)\d\d$/.test(textOf(cell))))
            series.push({
              ages,
              cells,
              headers,
              labels: group.labels,
              titles: segment.titles,
              block: `${index} ${block}`,
            });
        }
      }
    });
  });
  return series;
}
