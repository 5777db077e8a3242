// Ranges by age that are not life tables: crude data, improvement scales and tabulated values.
import { checkRate } from "../../core/checks";
import { refuse, show } from "../../core/errors";
import type { Observation } from "../../core/graduation/fit-law";
import type { Scale } from "../../core/table/adjust";
import { checkAges } from "../../core/table/life-table";
import { type AgeLabel, endOf } from "../age";
import { type Grid, textOf } from "../cells";
import { scaleOf } from "../header";
import { isNumeric, numberIn, numbersIn } from "../number";
import { agedRows } from "./body";
import { type Survey, survey } from "./survey";

function agedColumns(
  found: Survey,
  name: string,
  ageColumn: number,
  columns: readonly number[],
): { ages: number[]; labels: AgeLabel[]; values: number[][]; rows: number[] } {
  const { rows, labels } = agedRows(found, ageColumn, columns);
  const ages = labels.map(({ age }) => age);
  checkAges(ages);
  const values = columns.map((column) => {
    const cells = rows.map((row) => found.grid[row][column]);
    return numbersIn(cells).map(
      (value, k) =>
        value ?? refuse(`${name} has ${show(textOf(cells[k]))} at age ${show(ages[k])}. Replace it with a number.`),
    );
  });
  return { ages, labels, values, rows };
}

export interface Crude {
  readonly observations: Observation[];
  /** Where they stand in the range. */
  readonly place: {
    readonly across: boolean;
    readonly rows: number[];
    readonly age: number;
    readonly deaths: number;
    readonly exposure: number;
  };
}

/** Deaths and exposure, if the range is headed so. An open last group has no middle age, and is left out. */
export function readCrude(range: Grid): Crude | undefined {
  if (range.length < 2) return undefined;
  const found = survey(range);
  const [age, deaths, exposure] = ["age", "dx", "exposure"].map((role) =>
    found.headings.filter((heading) => heading.role === role),
  );
  if (!deaths.length || !exposure.length) return undefined;
  if (!age.length) refuse("The range has deaths and exposure but no ages. Select the ages too.");
  if (deaths.length > 1 || exposure.length > 1)
    refuse("The range has more than one column of deaths or of exposure. Select one of each.");
  const place = { across: found.across, age: age[0].column, deaths: deaths[0].column, exposure: exposure[0].column };
  const { ages, labels, values, rows } = agedColumns(found, "The range", place.age, [place.deaths, place.exposure]);
  const { openGroup, end } = endOf(labels);
  const observations = (openGroup ? ages.slice(0, -1) : ages).map((from, k) => {
    const [count, years] = [values[0][k], values[1][k]];
    if (count < 0 || years < 0 || (count > 0 && years === 0)) {
      refuse(
        `At age ${show(from)} deaths are ${show(count)} and exposure is ${show(years)}, which is impossible. Correct them.`,
      );
    }
    const [before, after] = [from - ages[k - 1] || Infinity, ages[k + 1] - from || Infinity];
    // An interval wider than those on both sides is a missing row, not a wider group.
    const width =
      after > before && after > ages[k + 2] - ages[k + 1]
        ? before
        : Math.min(after, after === Infinity ? before : Infinity);
    return {
      from,
      to: k === ages.length - 1 && end ? end : from + (width < Infinity ? width : 1),
      deaths: count,
      exposure: years,
    };
  });
  return { observations, place: { ...place, rows: rows.slice(0, observations.length) } };
}

function ageAndValue(range: Grid, name: string): { ages: number[]; values: number[] } {
  const found = range.length === 1 ? survey(range, false) : survey(range);
  const age = found.headings.find(({ role }) => role === "age") ?? found.headings[0];
  if (found.headings.length !== 2)
    refuse(`${name} has ${found.headings.length} columns of numbers. Select two: the ages and the values.`);
  const { ages, values } = agedColumns(
    found,
    name,
    age.column,
    found.headings.filter((one) => one !== age).map(({ column }) => column),
  );
  return { ages, values: values[0] };
}

export function readTabulated(range: Grid): Map<number, number> {
  const { ages, values } = ageAndValue(range, "tabulated");
  return new Map(ages.map((age, k) => [age, values[k]]));
}

const isYear = (cell: unknown): boolean => /^(1[89]|2[0-2])\d\d\+?$/.test(textOf(cell));

/** One rate; ages and rates; or ages down the side and calendar years across the top. */
export function readScale(range: Grid): Scale {
  const checked = (scale: Scale): Scale => ({
    ...scale,
    rates: scale.rates.map((row) => row.map((rate) => checkRate("scale", rate))),
  });
  const figures = range.flat().filter(isNumeric);
  if (figures.length <= 1) {
    return checked({
      ages: [0],
      years: [0],
      rates: [[numberIn(figures[0]) ?? refuse("scale has no numbers. Give a rate, such as 1.5%, or a range.")]],
    });
  }
  const row = range.findIndex((cells) => cells.slice(1).filter(isYear).length > 1);
  const unit =
    range
      .slice(0, Math.max(row, 1) + 1)
      .flat()
      .map((cell) => (isNumeric(cell) ? undefined : scaleOf(textOf(cell))))
      .find(Boolean) ?? 1;
  if (row < 0) {
    const { ages, values } = ageAndValue(range, "scale");
    return checked({ ages, years: [0], rates: values.map((rate) => [rate / unit]) });
  }
  const columns = range[row].flatMap((cell, column) => (isYear(cell) ? [column] : []));
  const years = columns.map((column) => parseInt(textOf(range[row][column])));
  if (years.some((year, k) => year <= years[k - 1]))
    refuse("The years of scale do not rise from left to right. Sort them.");
  const found = { grid: range, across: false, length: range.length, headings: [], titles: [], start: row + 1 };
  const { ages, values } = agedColumns(found, "scale", Math.max(0, columns[0] - 1), columns);
  return checked({ ages, years, rates: ages.map((_, k) => values.map((column) => column[k] / unit)) });
}
