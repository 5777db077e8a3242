// A file of records, as grids. It may be far longer than any life table, and may have only one figure in a row.
import Papa from "papaparse";
import { refuse } from "../../core/errors";
import { type Grid, isText } from "../cells";
import { contentOf, needsSheetJs } from "../formats";
import { alignedRows } from "../formats/aligned";
import { decode } from "../formats/decode";
import { DELIMITERS, withoutSeparatorLine } from "../formats/delimited";
import type { Sheet, SheetJs } from "../formats/workbook";
import { headerRowOf } from "./rows";

/** JavaScript's longest string is a little more. */
const MAX_BYTES = 500 * 1024 * 1024;
const SAMPLE = 50_000;
const CHUNK = 1 << 20;
const MOST_SHARED = 100_000;

/** So that a caller can refuse a file before loading it. */
export function checkListSize(bytes: number): void {
  if (bytes > MAX_BYTES)
    refuse(
      `The file is ${Math.ceil(bytes / 1024 / 1024)} MB, and the limit is 500 MB. Leave out columns, or split it.`,
    );
}

const WHOLE = /^(?:0|[1-9]\d{0,8})$/;

/** Keeps a column small: a whole number that prints back as it was is a number, and like texts are one string. */
function packer(): (text: string) => string | number {
  const shared = new Map<string, string | number>();
  return (text) => {
    const known = shared.size < MOST_SHARED ? shared.get(text) : undefined;
    if (known !== undefined) return known;
    const cell = WHOLE.test(text) ? Number(text) : text;
    if (shared.size < MOST_SHARED) shared.set(text, cell);
    return cell;
  };
}

function delimitedRows(text: string, delimiter: string): Grid {
  const rows: unknown[][] = [];
  const packers: ReturnType<typeof packer>[] = [];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    chunkSize: Math.max(CHUNK, text.length >> 7),
    chunk({ data, errors }: Papa.ParseResult<string[]>) {
      // A chunk may end inside a row, whose faults are then not yet known.
      const fault = errors.find(({ type, row = 0 }) => type === "Quotes" && row < data.length);
      if (fault)
        refuse(
          `A quotation mark in row ${rows.length + (fault.row ?? 0) + 1} is not closed at the end of its cell, which hides what follows. Close or remove it.`,
        );
      for (const row of data) rows.push(row.map((cell, k) => (packers[k] ??= packer())(cell)));
    },
    complete() {},
  });
  return rows;
}

/** The separator is the one under which the header has the most names, and failing that the most cells. */
function textRows(whole: string, isName: (text: string) => boolean): Grid {
  const text = withoutSeparatorLine(whole);
  const sample = text.slice(0, SAMPLE);
  const scoreOf = (grid: Grid): number => {
    const header = (grid[headerRowOf(grid, isName)] ?? []).filter(isText);
    return header.filter(isName).length + header.length / (header.length + 1);
  };
  const scores = DELIMITERS.map((delimiter) =>
    scoreOf(Papa.parse<string[]>(sample, { delimiter, newline: "\n" }).data),
  );
  const best = Math.max(...scores);
  if (best < 2 && scoreOf(alignedRows(sample)) >= 2)
    refuse("The columns are lined up with spaces, which can hide an empty cell. Save the list as CSV or .xlsx.");
  return delimitedRows(text, DELIMITERS[scores.indexOf(best)]);
}

/** A workbook's rows end at their last value, and their length says nothing. */
function squared(grid: Grid): Grid {
  const width = grid.reduce((most, { length }) => Math.max(most, length), 0);
  return grid.map((row) => (row.length && row.length < width ? [...row, ...Array(width - row.length).fill("")] : row));
}

/** The sheets of a file that hold anything, with each row where the file has it. `isName` knows the list's headers. */
export function listSheets(bytes: Uint8Array, sheetJs: () => SheetJs, isName: (text: string) => boolean): Sheet[] {
  checkListSize(bytes.length);
  if (!needsSheetJs(bytes)) {
    const text = decode(bytes);
    return /\S/.test(text) ? [{ name: "", grid: textRows(text, isName) }] : [];
  }
  const content = contentOf(bytes, sheetJs, () => {});
  const sheets = "sheets" in content ? content.sheets : refuse("The file is a table of rates, and not a list.");
  return sheets.filter(({ grid }) => grid.length).map((sheet) => ({ ...sheet, grid: squared(sheet.grid) }));
}
