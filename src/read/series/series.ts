import { refuse, show } from "../../core/errors";
import { MAX_CELLS } from "../../core/limits";
import { columnOf, type Grid, isBlank, isErrorText, isText, textOf, widthOf } from "../cells";
import { isNumeric, numbersIn } from "../number";
import { quoteIn } from "../words/interest";

/** Where a range's values lie, so that a result can line up beside them. */
export interface Layout {
  readonly across: boolean;
  /** The number of rows in the range, or of columns if it lies across. */
  readonly length: number;
  readonly headerRow?: number;
  /** The table is in parts side by side, so that no one column can line up with it. */
  readonly folded?: boolean;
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
  // An empty row or column beside the figures may have come as zeros.
  const hasFigures = range.some((row) => row.some((cell) => cell !== 0 && isNumeric(cell)));
  const isUsed = (line: readonly unknown[]): boolean =>
    line.some((cell) => isNumeric(cell) && (cell !== 0 || !hasFigures));
  if (width === 1) return { line: columnOf(range, 0), across: false, column: 0 };
  const rows = range.filter(isUsed);
  const columns = rows.length > 1 ? Array.from({ length: width }, (_, c) => columnOf(range, c)).filter(isUsed) : [];
  if (rows.length > 1 && columns.length > 1)
    refuse(`${name} has ${columns.length} columns of numbers. Select just one row or column.`);
  if (rows.length > 1) return { line: columns[0], across: false, column: rows[0].findIndex((cell) => isUsed([cell])) };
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

/** For a series whose values count by their places: the first must follow the header, or nothing says where it stands. */
export function anchored(series: Series): Series {
  const { layout, offset } = series;
  return layout.headerRow !== undefined && layout.rows[0] > offset ? refuseEmpty(series, offset) : series;
}

export const readNumbers = (range: Grid | null, name: string): number[] => filled(anchored(readSeries(range, name)));

/** Numbers of which none can be 0, so that zeros at the end are empty cells. */
export function readNonZero(range: Grid | null, name: string): number[] {
  const values = readNumbers(range, name);
  return values.slice(0, values.findLastIndex(Boolean) + 1 || undefined);
}

/** A spot rate for each year from the first, so that even with no header an empty first cell is a lost one. */
export function readSpots(range: Grid, name: string): number[] {
  const series = readSeries(range, name);
  const header = range.flat().find((cell) => isText(cell) && (quoteIn(cell) ?? "spot") !== "spot");
  if (header)
    refuse(
      `${name} is headed ${show(header)}, and one column is taken as spot rates. Put a column headed term before it, and select both.`,
    );
  return series.layout.rows[0] > series.offset ? refuseEmpty(series, series.offset) : filled(series);
}

const isDash = (cell: unknown): boolean => typeof cell === "string" && /^\s*[-–—−]\s*$/.test(cell);

/** Amounts by period. A blank or a dash is 0 and keeps its place, down to the end of the range or to a note. */
export function readAmounts(range: Grid | null, name: string): number[] {
  const cells = range ?? [];
  const isLine = cells.length === 1 || widthOf(cells) === 1;
  const isNone = isLine && cells.every((row) => row.every((cell) => isBlank(cell) || isDash(cell)));
  const series = readSeries(
    cells.map((row) => row.map((cell) => (isDash(cell) || isNone ? 0 : cell))),
    name,
  );
  const last = series.cells.findLastIndex((value) => value !== undefined);
  const { line } = lineOf(
    cells.map((row) => row.map((cell) => (isNone ? 0 : cell))),
    name,
  );
  const hasNote = line.slice(series.offset + last + 1).some((cell) => !isBlank(cell));
  return series.cells.slice(0, hasNote ? last + 1 : undefined).map((value) => value ?? 0);
}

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

/** The same, less any last rows in which every series has 0: where those cannot be data, they are empty cells. */
export function withoutZeroRows(columns: readonly number[][]): number[][] {
  const end = columns[0].findLastIndex((_, row) => columns.some((column) => column[row] !== 0)) + 1;
  // Arguments that rise from below may well end at 0.
  return columns.map((column) => column.slice(0, columns[0][end - 1] < 0 ? end + 1 : end || undefined));
}
