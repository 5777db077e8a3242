// Select tables, by age at entry or by attained age.
import { refuse, show } from "../../core/errors";
import { tableFromColumn } from "../../core/table/from-column";
import { checkAges, type LifeTable } from "../../core/table/life-table";
import { SelectTable } from "../../core/table/select";
import { type Grid, isMissing, textOf, unaccented } from "../cells";
import { roleOf, scaleOf } from "../header";
import { numbersIn } from "../number";
import { agedRows } from "./body";
import type { Layout } from "./series";
import type { Survey } from "./survey";

/**
 * A column of a select table. Its row's age plus `shift` is the age at entry, or for the ultimate column the attained
 * age.
 */
interface SelectColumn {
  readonly column: number;
  readonly letter: string;
  readonly duration: number | "ultimate";
  readonly shift: number;
}

function bySymbols(header: readonly unknown[]): SelectColumn[] {
  return header.flatMap((cell, column): SelectColumn[] => {
    const text = unaccented(textOf(cell).slice(0, 40))
      .replace(/[\s_{}()]|^[\d,]+|per.*$/g, "")
      .replace(/[−–]/g, "-")
      .replace("Q", "q")
      .replace("X", "x");
    const select = /^([ql])\[x(?:-(\d+))?\](?:\+(\d+))?$/.exec(text);
    if (select)
      return [{ column, letter: select[1], duration: Number(select[3] ?? 0), shift: 0 - Number(select[2] ?? 0) }];
    const ultimate = /^([ql])x(?:\+(\d+))?$/.exec(text);
    return ultimate ? [{ column, letter: ultimate[1], duration: "ultimate", shift: Number(ultimate[2] ?? 0) }] : [];
  });
}

function byDurations(header: readonly unknown[]): SelectColumn[] {
  const texts = header.map((cell) => textOf(cell).slice(0, 40).toLowerCase());
  const last = texts.findIndex((text) => /^ult(imate|\.)?$|^(durations?|dur\.?) ?\d+ ?(\+|and over)$/.test(text));
  const years = texts
    .slice(0, Math.max(last, 0))
    .flatMap((text, column) => (/^((duration|dur\.?|year) ?)?\d+$/.test(text) ? [column] : []));
  const numbers = years.map((column) => Number(/\d+/.exec(texts[column])));
  if (!years.length || numbers[0] > 1 || numbers.some((number, k) => number !== numbers[0] + k)) return [];
  const ageName = texts.find((text) => roleOf(text) === "age") ?? "";
  const byEntry = /issue|entry|select|\[x\]/.test(ageName);
  if (!byEntry && texts[last].startsWith("ult") && !ageName.includes("attained")) {
    refuse('The select table does not say which ages its rows are. Head them "issue age" or "attained age".');
  }
  return [
    ...years.map((column, duration) => ({ column, letter: "q", duration, shift: byEntry ? 0 : 0 - duration })),
    { column: last, letter: "q", duration: "ultimate", shift: byEntry ? years.length : 0 },
  ];
}

export interface SelectHeader {
  readonly row: number;
  readonly columns: readonly SelectColumn[];
}

/** The header of a select table, if one of the first rows is one. A lone q[x] is an ordinary q. */
export function selectHeader(grid: Grid): SelectHeader | undefined {
  for (const [row, cells] of grid.slice(0, 40).entries()) {
    if (!cells.some((cell) => typeof cell === "string" && /\[ ?x|ult|dur/i.test(cell))) continue;
    const symbols = bySymbols(cells);
    const letter = symbols.some((one) => one.letter === "l" && one.duration === 0) ? "l" : "q";
    const columns = symbols.some(({ duration }) => duration !== "ultimate")
      ? symbols.filter((one) => one.letter === letter)
      : byDurations(cells);
    if (columns.length > 1) return { row, columns };
  }
  return undefined;
}

/** Select values by entry age and duration, and ultimate values by attained age. */
export interface SelectValues {
  readonly select: readonly ReadonlyMap<number, number>[];
  readonly ultimate: ReadonlyMap<number, number>;
}

/** An entry age is kept if it has a rate for every select year that the table reaches. */
export function selectTableOf({ select, ultimate }: SelectValues, letter = "q"): SelectTable {
  if (!ultimate.size) refuse("The select table has no ultimate rates. Fill in that column.");
  const kind = letter === "l" ? "lx" : "qx";
  const table: LifeTable = tableFromColumn({ kind, ages: [...ultimate.keys()], values: [...ultimate.values()] });
  const valueAt = (age: number, year: number): number | undefined =>
    year < select.length ? select[year].get(age) : ultimate.get(age + year);
  const rateAt = (age: number, year: number): number | undefined => {
    const [now, next] = [valueAt(age, year), valueAt(age, year + 1)];
    return kind === "qx" ? now : now && next !== undefined ? (now - next) / now : undefined;
  };
  const lives = [...select[0].keys()].flatMap((age) => {
    const rates: number[] = [];
    for (let year = 0; year < select.length && rates.at(-1) !== 1; year++) {
      const rate = rateAt(age, year);
      if (rate === undefined) return year > 0 && age + year >= table.lastAge ? [{ age, rates }] : [];
      rates.push(rate);
    }
    return [{ age, rates }];
  });
  return new SelectTable(
    lives.map(({ age }) => age),
    lives.map(({ rates }) => rates),
    table,
  );
}

export function readSelect(
  found: Survey,
  header: SelectHeader,
): { values: SelectValues; letter: string; layout: Layout; ages: number[] } {
  const { grid, across, length } = found;
  const years = header.columns.filter(({ duration }) => duration !== "ultimate");
  const ultimates = header.columns.filter(({ duration }) => duration === "ultimate");
  if (ultimates.length !== 1 || years.some(({ duration }, k) => duration !== k)) {
    refuse(
      "A select table needs one column for each select year, in order, and one ultimate column, as in x, q[x], q[x]+1, q(x+2).",
    );
  }
  const ageColumn = Math.max(
    0,
    grid[header.row].findIndex((cell) => roleOf(cell) === "age"),
  );
  const { rows, labels } = agedRows(
    { ...found, start: header.row + 1 },
    ageColumn,
    header.columns.map(({ column }) => column),
  );
  const ages = labels.map(({ age }) => age);
  checkAges(ages);
  const { letter } = years[0];
  const scale =
    (letter === "q" &&
      grid
        .slice(0, header.row + 1)
        .flat()
        .map((cell) => scaleOf(textOf(cell)))
        .find(Boolean)) ||
    1;

  const valuesOf = ({ column, shift }: SelectColumn): Map<number, number> => {
    const cells = rows.map((row) => grid[row][column]);
    const numbers = numbersIn(cells, letter === "l");
    // A column starts and ends with empty cells, which some Excels send as 0. A last l of 0 closes the table.
    const first = numbers.findIndex(Boolean);
    const last = numbers.findLastIndex(Boolean);
    const closing = letter === "l" && numbers[last + 1] === 0 ? 1 : 0;
    const values = new Map<number, number>();
    numbers.forEach((value, k) => {
      if (value !== undefined && k >= first && k <= last + closing) values.set(ages[k] + shift, value / scale);
      else if (value === undefined && !isMissing(cells[k])) {
        refuse(
          `${show(textOf(grid[header.row][column]))} is ${show(textOf(cells[k]))} at age ${show(ages[k])}. Replace it with a number.`,
        );
      }
    });
    return values;
  };
  const values = { select: years.map(valuesOf), ultimate: valuesOf(ultimates[0]) };
  return {
    values,
    letter,
    layout: { across, length, headerRow: header.row, rows },
    ages: ages.map((age) => age + ultimates[0].shift),
  };
}
