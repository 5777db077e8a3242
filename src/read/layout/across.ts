// Ages that run along a row. Each band of rows is turned, and then laid out like any other.
import { looseAgeIn } from "../age";
import { flip, type Grid, isText, lineOf, mayBeBlank } from "../cells";
import { isNumeric } from "../number";
import { sexAndYearsIn, yearOf } from "../words/people";
import { roleOf } from "../words/roles";
import { type Block, type Door, nextTitles } from "./block";
import { blocksDown } from "./down";
import { withoutBlankZeros } from "./zeros";

interface Band {
  readonly titles: readonly string[];
  readonly ageRow: number;
  readonly rows: number[];
}

const isLabel = (cell: unknown): boolean => yearOf(cell) !== undefined || (isText(cell) && !isNumeric(cell));

const agesAlong = (row: readonly unknown[]): number[] => row.flatMap((cell) => looseAgeIn(cell)?.age ?? []);

/** Small whole rates can rise by chance, so a later row of ages must be labelled as such, or repeat the first. */
function repeatsAges(row: readonly unknown[], first: readonly unknown[]): boolean {
  const start = first.findIndex((cell) => looseAgeIn(cell));
  const [ages, model] = [agesAlong(row.slice(start)), agesAlong(first)];
  if (ages.length < 2 || ages.some((age, k) => age <= ages[k - 1])) return false;
  return (
    row.slice(0, start).some((cell) => roleOf(cell) === "age") || ages.slice(0, 6).join() === model.slice(0, 6).join()
  );
}

/** Runs of rows with figures, each under the last row of ages and the last titles. */
function bandsOf(grid: Grid, firstAgeRow: number): { bands: Band[]; footnotes: string[] } {
  const bands: Band[] = [];
  const start = grid[firstAgeRow].findIndex((cell) => cell !== 0 && looseAgeIn(cell));
  const least = Math.min(2, agesAlong(grid[firstAgeRow]).length);
  let [ageRow, titles, pending] = [firstAgeRow, [] as string[], [] as string[]];
  const footnotes: string[] = [];
  const labelOf = (row: number): string =>
    lineOf(grid[row].slice(0, start).filter((cell) => !isNumeric(cell) || yearOf(cell)));
  grid.forEach((cells, row) => {
    if (row === firstAgeRow || (row > firstAgeRow && repeatsAges(cells, grid[firstAgeRow]))) return void (ageRow = row);
    const figures = cells.slice(Math.max(0, start - 1)).filter(isNumeric);
    if (figures.length < least || figures.every(mayBeBlank)) {
      // Words beneath the ages, such as a sex under each, are not a title.
      const isBeneath = row > firstAgeRow && cells.slice(0, start).some(isText) && cells.slice(start).some(isText);
      if (cells.some(isText) && !isBeneath) pending.push(lineOf(cells.filter((cell) => cell !== 0)));
      return;
    }
    // A line among the rows begins another table if it names other lives, or if the labels start again.
    const last = bands.at(-1);
    const startsAgain = pending.length > 0 && last?.rows.some((above) => labelOf(above) === labelOf(row));
    if (last?.ageRow !== ageRow || startsAgain || pending.some((line) => sexAndYearsIn(line).length))
      bands.push({ titles: (titles = nextTitles(titles, pending)), ageRow, rows: [] });
    else footnotes.push(...pending);
    pending = [];
    bands[bands.length - 1].rows.push(row);
  });
  return { bands, footnotes: [...footnotes, ...pending] };
}

export function blocksAcross(grid: Grid, firstAgeRow: number, door: Door): Block[] {
  const { bands, footnotes } = bandsOf(grid, firstAgeRow);
  const joined =
    door === "range" ? bands.slice(0, 1).map((band) => ({ ...band, rows: bands.flatMap(({ rows }) => rows) })) : bands;
  return joined.flatMap(({ titles, ageRow, rows }) => {
    const places = [ageRow, ...rows];
    // What stands beside the ages heads the labels beneath it, and is not one of them.
    const firstAge = grid[ageRow].findIndex((cell) => looseAgeIn(cell));
    const labelled = (k: number): boolean => rows.some((row) => isLabel(grid[row][k]));
    const names = grid[ageRow].slice(0, Math.max(0, firstAge)).filter(isText);
    const ages = Array.from(grid[ageRow], (cell, k) => (k < firstAge && labelled(k) ? "age" : cell));
    const turned = withoutBlankZeros(flip([ages, ...rows.map((row) => grid[row])]));
    return blocksDown(turned, [0], door).map((block) => ({
      ...block,
      columns: block.columns.map((column) => ({ ...column, index: places[column.index] })),
      titles: [...titles, ...block.titles],
      footnotes: [...block.footnotes, ...footnotes],
      corner: names,
      ageColumn: ageRow,
      across: true,
    }));
  });
}
