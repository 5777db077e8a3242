import Papa from "papaparse";
import { refuse } from "../../core/errors";
import { looseAgeIn } from "../age";
import type { Grid } from "../cells";
import { isNumeric } from "../number";
import { alignedRows } from "./aligned";

export const DELIMITERS = ["\t", ";", "|", ","];
const MAX_LINES = 4_000_000;
const SAMPLE = 200_000;

/** Excel takes a first line such as "sep=;" as an instruction, and does not show it. */
export const withoutSeparatorLine = (text: string): string => text.replace(/^"?sep=.?"?[,;\t]*\n/i, "");

/** The figures in rows that have more than one. A wrong delimiter leaves them stuck together. */
const figuresIn = (grid: Grid): number =>
  grid.slice(0, 400).reduce((total, row) => {
    const figures = row.filter((cell) => isNumeric(cell) || looseAgeIn(cell)).length;
    return total + (figures > 1 ? figures : 0);
  }, 0);

const parse = (text: string, delimiter: string): Papa.ParseResult<string[]> =>
  Papa.parse<string[]>(text, { delimiter, newline: "\n" });

/**
 * Some lists pack their keys, with commas, into the first cell of each row, and put a flag after a figure, as in "0.12
 * p".
 */
function unpackKeys(grid: string[][]): string[][] {
  const top = grid.slice(0, 40).filter((row) => row.length > 1);
  const keys = top[0]?.[0].split(",").length;
  const isPacked = keys > 2 && top.length > 1 && top.every((row) => row[0].split(",").length === keys);
  const unflagged = (cell: string): string => cell.replace(/(?<=[\d:]) [a-z]{1,3}$/i, "");
  if (isPacked) return grid.map(([first, ...rest]) => [...first.split(","), ...rest.map(unflagged)]);
  // Once the keys have been split by hand, the header "geo\time" still tells such a list.
  const figures = top[0]?.findIndex((cell) => /\\time/i.test(cell)) ?? -1;
  return figures < 0 ? grid : grid.map((row) => row.map((cell, k) => (k > figures ? unflagged(cell) : cell)));
}

/**
 * CSV with any usual separator, or text aligned with spaces. Titles and notes mislead a count of separators, so figures
 * are counted.
 */
export function textRows(whole: string): Grid {
  const text = withoutSeparatorLine(whole).replace(/\n{100,}/g, "\n\n");
  if (text.split("\n", MAX_LINES + 1).length > MAX_LINES)
    refuse("The file has over 4 million lines. Save just the table in a smaller file.");
  const sample = text.slice(0, SAMPLE).split("\n", 1000).join("\n");
  const scores = DELIMITERS.map((delimiter) => figuresIn(unpackKeys(parse(sample, delimiter).data)));
  const best = Math.max(...scores);
  if (figuresIn(alignedRows(sample)) > 1.3 * best) return alignedRows(text);
  const { data, errors } = parse(text, DELIMITERS[scores.indexOf(best)]);
  const unclosed = errors.find(({ code }) => code === "MissingQuotes");
  const swallowed = data.findIndex((row) => row.some((cell) => cell.length > 40 && /(\n\d[^\n]{0,300}){3}/.test(cell)));
  if (unclosed || swallowed >= 0)
    refuse(
      `A quotation mark in row ${(unclosed?.row ?? swallowed) + 1} is not closed, which hides the rows after it. Close or remove it.`,
    );
  return unpackKeys(data);
}
