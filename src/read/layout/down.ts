// Ages that run down: one table, several side by side or stacked, or a long list with key columns.
import { tabulate } from "../../core/numeric/arrays";
import { ageIn } from "../age";
import { type Grid, isText, textOf, widthOf } from "../cells";
import { isNumeric } from "../number";
import { yearOf } from "../words/people";
import { roleOf } from "../words/roles";
import type { Block, Column, Door } from "./block";
import { headerText, spreadHeaders } from "./headers";
import { groupRows, isCode, type Key, keyColumns } from "./keys";
import { linesOf, runsOf } from "./lines";
import { type Segment, segmentsOf } from "./segments";

/**
 * Years are not figures; nor is a row number, or one number all the way down, such as a count of decimals, unless its
 * header says so.
 */
function holdsFigures({ cells, headers }: Column): boolean {
  const isClaimed = headers.some((header) => (roleOf(header) ?? "age") !== "age");
  // A column of nothing but errors is kept too, so that the refusal can name them.
  if (isClaimed || yearOf(headers[0])) return cells.some((cell) => isNumeric(cell) || textOf(cell).startsWith("#"));
  if (
    roleOf(headers[0]) === "age" &&
    cells.slice(0, 3).every((cell) => Number.isInteger(2 * (ageIn(cell)?.age ?? NaN)))
  )
    return false;
  if (!cells.some((cell) => isNumeric(cell) && Number(cell) !== 0 && !yearOf(cell)) || isCode(headers[0] ?? ""))
    return false;
  const step = Number(cells[1]) - Number(cells[0]);
  const isEven = cells.every((cell, k) => Number(cell) === Number(cells[0]) + k * step);
  return !(cells.length > 3 && isEven && Number.isInteger(Number(cells[0])) && (step === 0 || step === 1));
}

/** Where the block of an age column begins: for all but the first, with any columns of labels just before it. */
function startOf({ rows }: Segment, ageColumns: readonly number[], block: number): number {
  if (block === 0) return 0;
  const isLabel = (cell: unknown): boolean => isText(cell) && !isNumeric(cell) && cell.length > 1;
  let start = ageColumns[block];
  while (start - 1 > ageColumns[block - 1] && rows.slice(0, 2).every(({ cells }) => isLabel(cells[start - 1]))) start--;
  return start;
}

/** Sentences in the margin. */
const marginNotes = ({ rows }: Segment, from: number): string[] =>
  rows
    .slice(0, 200)
    .flatMap(({ cells }) => cells.slice(from).filter((cell) => isText(cell) && cell.length > 30))
    .map(textOf);

function blocksOf(segment: Segment, ageColumns: readonly number[], carried: string[], door: Door): Block[] {
  const headerCells = segment.headers.map(({ cells }) => cells);
  const width = widthOf(segment.rows.map(({ cells }) => cells));
  const starts = [...ageColumns.map((_, block) => startOf(segment, ageColumns, block)), width];
  const ownHeaders = (column: number): string[] =>
    headerCells
      .map((cells) => headerText(cells[column]))
      .filter(Boolean)
      .reverse();
  let shared: Key[] = [];
  return ageColumns.map((ageColumn, block) => {
    const end = Math.max(starts[block + 1], ageColumn + 1);
    const span = tabulate(end - starts[block], (k) => starts[block] + k).filter((column) => column !== ageColumn);
    const keys = [...shared, ...keyColumns(segment, ageColumn, span)];
    if (block === 0 && starts[1] === ageColumns[1]) shared = keys.filter(({ column }) => column < ageColumn);
    const spread = spreadHeaders(headerCells, ageColumn, end);
    const places = span
      .filter((index) => !keys.some(({ column }) => column === index))
      .map((index) => ({ index, headers: index < ageColumn ? ownHeaders(index) : spread[index - ageColumn] }))
      .sort((a, b) => Number(a.index < ageColumn) - Number(b.index < ageColumn));

    const isOffered = door === "range" && places.length === 1;
    const columns = groupRows(segment.rows, keys, carried).flatMap(({ labels, rows: all }) => {
      const runs = runsOf(all, ageColumn, door);
      return runs.flatMap((rows) => {
        const lines = linesOf(rows, ageColumn, door);
        const where = runs.length > 1 ? [`rows ${rows[0].row + 1}–${rows[rows.length - 1].row + 1}`] : [];
        const own = [...labels, ...where];
        return places
          .map(({ index, headers }) => ({
            index,
            headers,
            labels: own,
            lines,
            cells: rows.map(({ cells }) => cells[index]),
          }))
          .filter(
            (column) =>
              lines.some(({ age }) => age) && (holdsFigures(column) || (isOffered && column.cells.some(isNumeric))),
          );
      });
    });
    const last = columns.reduce((most, { index }) => Math.max(most, index), ageColumn);
    const named = segment.headers.findLast((line) => line.cells.some(roleOf)) ?? segment.headers.at(-1);
    return {
      columns,
      titles: segment.titles,
      footnotes: [...new Set([...segment.footnotes, ...(end === width ? marginNotes(segment, last + 1) : [])])],
      corner: [...ownHeaders(ageColumn), ...keys.map(({ name }) => name)],
      ageColumn,
      otherAges: places.flatMap(({ index, headers: [header] }) =>
        roleOf(header) === "age" && !columns.some((column) => column.index === index) ? header : [],
      ),
      headerRow: named?.row,
      across: false,
    };
  });
}

export function blocksDown(grid: Grid, ageColumns: readonly number[], door: Door): Block[] {
  const carried: string[] = [];
  return segmentsOf(grid, ageColumns, door)
    .flatMap((segment) => blocksOf(segment, ageColumns, carried, door))
    .filter(({ columns }) => columns.length);
}
