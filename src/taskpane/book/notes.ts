// What a book's basis allows, but may not be meant.
import { yearOf } from "../../core/book/dates";
import { attempt, InputError, refuse, show } from "../../core/errors";
import { GenerationalTable } from "../../core/table/generational";
import { readScale } from "../../read/by-age";
import type { Grid } from "../../read/cells";
import { sexOf } from "../../read/words/people";
import type { Interest } from "../interest";
import { capitalised } from "../typed";
import type { DefaultRow } from "./defaults";
import type { BookInputs, BookTable } from "./inputs";

/** The functions take a generational table that is a year out, and refuse one that is more. */
function notesOnYears(tables: readonly BookTable[], year: number): string[] {
  return tables.flatMap(({ source: { name, mortality }, line: { label } }) => {
    if (!(mortality instanceof GenerationalTable) || mortality.year === year) return [];
    const cause = `${label}, ${name}, is generational for a valuation in ${mortality.year}, and the valuation date is in ${year}.`;
    return Math.abs(mortality.year - year) > 1
      ? refuse(`${cause} Make it again for ${year} in Tables > Basis.`)
      : `${cause} It is used as it stands, so the coming year has the rates of ${mortality.year}.`;
  });
}

/** The functions take any rate under 100%, but one above this is more often 0.75 typed for 0.75%. */
const HIGH_RATE = 0.2;

function notesOnRates({ value }: Interest, defaults: readonly DefaultRow[]): string[] {
  const rates = [
    ["Interest", value] as const,
    ...defaults.filter(([field]) => ["increase", "revaluation"].includes(field)),
  ];
  return rates.flatMap(([name, rate]) =>
    typeof rate === "number" && Math.abs(rate) > HIGH_RATE
      ? `${capitalised(name)} is ${show(100 * rate)}% a year. For ${show(rate)}%, type the % sign.`
      : [],
  );
}

/** The sex that a name such as UK2023F or PensionersMale tells. */
function sexNamed({ source: { name } }: BookTable): string | undefined {
  const letter = /\d([MF])$/.exec(name)?.[1];
  return letter ? { M: "male", F: "female" }[letter] : sexOf(name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " "))?.sex;
}

/** One sex's table may serve both, so it takes two to be the wrong way round. */
const notesOnSexes = (his?: BookTable, hers?: BookTable): string[] =>
  his && hers && sexNamed(his) === "female" && sexNamed(hers) === "male"
    ? [`Men are on ${his.source.name} and women on ${hers.source.name}. Are these the wrong way round?`]
    : [];

/** One scale may serve four tables, and the notes are made again at every keystroke. */
const firstYears = new WeakMap<Grid, number>();

/** 0 for a scale that has no years, or cannot be read. */
function firstYearOf(cells: Grid): number {
  let year = firstYears.get(cells);
  if (year === undefined) {
    const scale = attempt(() => readScale(cells));
    firstYears.set(cells, (year = scale instanceof InputError ? 0 : scale.years[0]));
  }
  return year;
}

function notesOnScale({ improvement }: BookTable): string[] {
  if (!improvement) return [];
  const { value, standsFor } = improvement.scale;
  const [first, base] = [typeof value === "number" ? 0 : firstYearOf(value), improvement.baseYear.value];
  return first > base + 1
    ? [`${standsFor} starts in ${first}, so its first rates are used for every year from the base year, ${base}, too.`]
    : [];
}

export function notesOn({ date, interest, tables, defaults }: Omit<BookInputs, "notes">): string[] {
  const all = Object.values(tables).filter((table) => table !== undefined);
  const notes = [
    ...notesOnRates(interest, defaults),
    ...notesOnYears(all, yearOf(date.value)),
    ...notesOnSexes(tables.table, tables.female),
    ...notesOnSexes(tables.before, tables.femaleBefore),
    ...all.flatMap(notesOnScale),
  ];
  return [...new Set(notes)];
}
