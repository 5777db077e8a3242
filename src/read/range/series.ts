import { refuse, show } from "../../core/errors";
import { MAX_CELLS } from "../../core/limits";
import { columnOf, type Grid, isBlank, isErrorText, textOf, widthOf } from "../cells";
import { isNumeric, numbersIn } from "../number";

/** Where a range's values lie, so that a result can line up beside them. */
export interface Layout {
  readonly across: boolean;
  /** The number of rows in the range, or of columns if it lies across. */
  readonly length: number;
  readonly headerRow?: number;
  /** The column of the values, where there is just one. */
  readonly column?: number;
  /** The row of each value. */
  readonly rows: readonly number[];
}

/** One row or column of numbers. */
export interface Series {
  readonly name: string;
  /** Every cell after the header; undefined where it is empty. */
  readonly cells: readonly (number | undefined)[];
  /** The row at which `cells` starts. */
  readonly offset: number;
  /** `cells` from its first number to its last. */
  readonly values: readonly (number | undefined)[];
  readonly layout: Layout;
}

function lineOf(range: Grid, name: string): { line: readonly unknown[]; across: boolean; column: number } {
  const width = widthOf(range);
  if (range.length * width > MAX_CELLS)
    refuse(`${name} has ${show(range.length * width)} cells. Give at most 1,048,576.`);
  const isUsed = (line: readonly unknown[]): boolean => line.some(isNumeric);
  if (width === 1) return { line: columnOf(range, 0), across: false, column: 0 };
  const rows = range.filter(isUsed);
  const columns = rows.length > 1 ? Array.from({ length: width }, (_, c) => columnOf(range, c)).filter(isUsed) : [];
  if (rows.length > 1 && columns.length > 1)
    refuse(`${name} has ${columns.length} columns of numbers. Select just one row or column.`);
  if (rows.length > 1) return { line: columns[0], across: false, column: rows[0].findIndex(isNumeric) };
  return { line: rows[0] ?? [], across: true, column: range.findIndex(isUsed) };
}

/**
 * Text above the first number is a header, and text below the last, after an empty row, is a note. Other text is
 * refused.
 */
export function readSeries(range: Grid | null, name: string): Series {
  const { line, across, column } = lineOf(range ?? [], name);
  const numbers = numbersIn(line);
  const first = numbers.findIndex((value) => value !== undefined);
  const last = numbers.findLastIndex((value) => value !== undefined);
  if (first < 0) refuse(`${name} has no numbers. Select a row or column of them.`);
  const isHeader = (cell: unknown, k: number): boolean =>
    k < first && !isBlank(cell) && typeof cell === "string" && !isErrorText(cell);
  const headerRow = line.findLastIndex(isHeader);
  const fault = line.findIndex(
    (cell, k) => k > headerRow && k <= last + 1 && numbers[k] === undefined && !isBlank(cell),
  );
  if (fault >= 0) refuse(`${name} has ${show(textOf(line[fault]))} in cell ${fault + 1}. Replace it with a number.`);
  const values = numbers.slice(first, last + 1);
  const layout = {
    across,
    column,
    length: line.length,
    headerRow: headerRow < 0 ? undefined : headerRow,
    rows: values.map((_, k) => first + k),
  };
  return { name, cells: numbers.slice(headerRow + 1), offset: headerRow + 1, values, layout };
}

export const refuseEmpty = ({ name }: Series, row: number): never =>
  refuse(`${name} is empty in cell ${row + 1}. Fill it in, or select only the numbers.`);

/** The values of a series that must have no gaps. */
export const filled = (series: Series): number[] =>
  series.values.map((value, k) => value ?? refuseEmpty(series, series.layout.rows[k]));

export const readNumbers = (range: Grid | null, name: string): number[] => filled(readSeries(range, name));

/** Series that go row for row. Either may have a header, but their numbers must then start and end together. */
export function readTogether(named: Record<string, Grid | null>): number[][] {
  const all = Object.entries(named).map(([name, range]) => readSeries(range, name));
  const [first] = all;
  const shortest = Math.min(...all.map(({ values }) => values.length));
  const sameRows = all.every(({ layout }) => layout.length === first.layout.length);
  // Beyond the end of one series, zeros in the others are blanks.
  const endTogether = all.every(({ values }) => values.slice(shortest).every((value) => sameRows && !value));
  if (!endTogether || (sameRows && all.some(({ layout }) => layout.rows[0] !== first.layout.rows[0]))) {
    const counts = all.map(
      ({ name, values, layout }) => `${name} has ${values.length} numbers from cell ${layout.rows[0] + 1}`,
    );
    refuse(`${counts.join(", ")}. Select the same rows for each.`);
  }
  return all.map((series) => filled({ ...series, values: series.values.slice(0, shortest) }));
}
