// A sheet whose ages run down, cut into runs of data rows with the titles and headers above each.
import { ageIn, isPartOfInfancy, looseAgeIn } from "../age";
import { type Grid, isBlank, isMissing, isText, lineOf, textOf } from "../cells";
import { isNumeric } from "../number";
import { sexAndYearsIn, yearOf } from "../words/people";
import { isKind, roleOf } from "../words/roles";
import { isKeyName, mentions } from "../words/vocabulary";
import { OLDEST } from "./axes";
import { type Door, nextTitles } from "./block";

export interface Row {
  readonly row: number;
  readonly cells: readonly unknown[];
  /** Part of the first year of life, which may be numbered as if in years. */
  readonly infant?: boolean;
}

export interface Segment {
  readonly titles: readonly string[];
  readonly headers: readonly Row[];
  readonly rows: Row[];
  readonly footnotes: string[];
}

const MAX_HEADER_ROWS = 12;

const namesAges = (cell: unknown): boolean => roleOf(cell) === "age" && String(cell).length < 80 && !looseAgeIn(cell);
const hasRole = ({ cells }: Row): boolean => cells.some(roleOf);

/** One text at the left, a label with its value, a long title with a date beside it, or a sentence cut at its commas. */
function isTitle({ cells }: Row, ageColumn: number): boolean {
  const used = cells.flatMap((cell, k) => (isBlank(cell) ? [] : [k]));
  const first = textOf(cells[used[0]]);
  if (used[0] > ageColumn || (namesAges(first) && (first.length < 25 || used.length > 1))) return false;
  if (used.length === 1 || first.endsWith(":")) return true;
  if (cells.some(namesAges)) return false;
  const rest = used.slice(1).map((k) => cells[k]);
  const isCut =
    rest.every((cell) => isText(cell) && /^( |000\b)/.test(cell)) && !rest.some((cell) => isKind(roleOf(cell)));
  return isCut || (used.length === 2 && (first.length > 45 || (isNumeric(rest[0]) && !yearOf(rest[0]))));
}

/** A setting and its value, such as "Sex" and "Males", which is about every column and not just the one beneath it. */
function isSetting(line: Row, k: number, above: readonly Row[]): boolean {
  const [name, ...rest] = line.cells.map(textOf).filter(Boolean);
  const isApart = above[above.length - 1].row - line.row > above.length - 1 - k;
  const isName = !isBlank(line.cells[0]) && !roleOf(name) && !sexAndYearsIn(name).length;
  return (
    rest.length === 1 && isName && k < above.length - 1 && (isApart || isKeyName(name) || mentions("setting", name))
  );
}

/** New headers replace as many of the old, from the bottom. If they name no column, the old names stand beneath them. */
function segmentUnder(above: readonly Row[], before: Segment | undefined, ageColumn: number): Segment {
  const areTitles = above.map((line, k) => isTitle(line, ageColumn) || isSetting(line, k, above));
  const own = above.filter((_, k) => !areTitles[k]).slice(-MAX_HEADER_ROWS);
  const titles = above.filter((_, k) => areTitles[k]).map(({ cells }) => lineOf(cells));
  const old = before?.headers ?? [];
  const headers =
    own.length && !own.some(hasRole)
      ? [...own, ...old.filter(hasRole)]
      : [...old.slice(0, Math.max(0, old.length - own.length)), ...own];
  return { titles: nextTitles(before?.titles ?? [], titles), headers, rows: [], footnotes: [] };
}

/** 1, 2, 3, …, as a printed table numbers its columns, or a select table its durations. */
function isCounting(cells: readonly unknown[], least: number): boolean {
  const numbers = cells
    .filter((cell) => !isBlank(cell))
    .map((cell) => Math.abs(Number(textOf(cell).replace(/[()+]/g, ""))));
  return numbers.length >= least && numbers[0] <= 1 && numbers.every((number, k) => number === numbers[0] + k);
}

/** Numbers that leave out the ages' column are durations, unless the headers above have named the columns. */
const numbersTheColumns = (cells: readonly unknown[], above: readonly Row[], ageColumn: number): boolean =>
  isCounting(cells, 3) &&
  (!isBlank(cells[ageColumn]) ||
    above.slice(-MAX_HEADER_ROWS).some((line) => line.cells.filter((cell) => isKind(roleOf(cell))).length > 1));

/** Figures with no age that can be read are `stray`, unless they are the years or durations of a header. */
function kindOf(cells: readonly unknown[], column: number, carriesOn: boolean, door: Door): "data" | "stray" | "text" {
  const age = looseAgeIn(cells[column]);
  const others = cells.filter((cell, k) => k !== column && !isBlank(cell));
  const figures = others.filter(isNumeric);
  const areYears = figures.every(yearOf);
  if (age && !(age.unknown && !figures.length)) {
    const isHuman = (age.age >= 0 && age.age <= OLDEST) || (door === "range" && !areYears);
    // A row with an age and only text is a fault in the table if its age carries on, and a footnote if not.
    if (isHuman && (figures.length || carriesOn || others.every(isMissing))) return "data";
  }
  // A row such as "Not stated" may have a year among its keys, and only a mark for its figure.
  const marks = cells.slice(column + 1).filter((cell) => !isBlank(cell));
  if (isText(cells[column]) && marks.length && marks.every(isMissing) && !cells.some(namesAges)) return "stray";
  if (areYears || cells.some(namesAges) || isCounting(others, 2)) return "text";
  return isText(cells[column]) || others.length - figures.length <= figures.length + 1 ? "stray" : "text";
}

/** A line among the rows, such as "Working ages", interrupts nothing unless it is a header or names other lives. */
const interrupts = (line: Row, ageColumn: number): boolean =>
  !isTitle(line, ageColumn) || sexAndYearsIn(lineOf(line.cells)).length > 0;

/** Where the rows above a table start that are its own first ages, with text in place of their figures. */
function faultyFrom(above: readonly Row[], column: number, firstAge: number): number {
  let [start, next] = [above.length, firstAge];
  for (; start > 0; start--) {
    const { cells } = above[start - 1];
    const age = ageIn(cells[column])?.age ?? NaN;
    if (!(age < next && age >= next - 10) || cells.some((cell) => roleOf(cell) || textOf(cell).length > 24)) break;
    next = age;
  }
  return start;
}

export function segmentsOf(grid: Grid, ageColumns: readonly number[], door: Door): Segment[] {
  const segments: Segment[] = [];
  let above: Row[] = [];
  let strays: Row[] = [];
  let lastAge = Infinity;
  let infant = false;
  grid.forEach((cells, row) => {
    if (cells.every(isBlank) || (above.length && numbersTheColumns(cells, above, ageColumns[0]))) return;
    const column = ageColumns.find((one) => looseAgeIn(cells[one])) ?? ageColumns[0];
    const age = looseAgeIn(cells[column])?.age ?? NaN;
    const kind = kindOf(cells, column, age > lastAge && !above.length, door);
    const current = segments.at(-1);
    infant = isPartOfInfancy(cells[column]) || (infant && kind !== "text" && isNumeric(cells[column]) && age !== 0);
    if (kind === "stray" || (infant && kind === "data")) {
      (current && !above.length ? current.rows : strays).push({ row, cells, infant });
    } else if (kind === "text") {
      above = [...above.slice(-200), ...strays.slice(-200), { row, cells }];
      strays = [];
    } else {
      strays.unshift(...above.splice(faultyFrom(above, column, age)));
      const goesOn = current && age > lastAge && !above.some((line) => interrupts(line, ageColumns[0]));
      if (goesOn) current.footnotes.push(...above.map((line) => lineOf(line.cells)));
      else if (above.length || !current) segments.push(segmentUnder(above, current, ageColumns[0]));
      const { rows } = segments[segments.length - 1];
      for (const stray of strays) rows.push(stray);
      rows.push({ row, cells });
      [above, strays, lastAge] = [[], [], age];
    }
  });
  segments.at(-1)?.footnotes.push(...[...above, ...strays.slice(0, 200)].map(({ cells }) => lineOf(cells)));
  return segments;
}
