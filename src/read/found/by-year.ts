// Tables that differ only in their year, side by side: a grid of q, or counts by age and year.
import type { Plain } from "../cells";
import { groupBy } from "../group-by";
import { acrossInCorner } from "../meaning/grid";
import { yearsIn } from "../words/people";
import { mentions } from "../words/vocabulary";
import { bodyOfCells, type FoundTable } from "./table";

/** A table, with the headers and titles that may say what its year is the year of. */
export interface Dated {
  readonly table: FoundTable;
  readonly words: readonly string[];
}

interface Member extends Dated {
  readonly year: number;
  /** Its name without the year. */
  readonly family: string;
}

/** Two years of rates are a comparison. It takes a third to make a series. */
const FEWEST_YEARS = 3;

function memberOf(dated: Dated): Member[] {
  const parts = dated.table.name.split(", ");
  const exact = parts.findLastIndex((part) => /^\d{4}$/.test(part) && yearsIn(part));
  const place = exact >= 0 ? exact : parts.findLastIndex((part) => yearsIn(part)?.length === 4);
  const year = yearsIn(parts[place] ?? "");
  const family = parts.with(Math.max(0, place), parts[place]?.replace(year ?? "", "").trim()).filter(Boolean);
  return year ? [{ ...dated, year: Number(year), family: family.join(", ") }] : [];
}

function familiesOf(all: readonly Dated[], fewest: number): Member[][] {
  return groupBy(all.flatMap(memberOf), ({ family, table }) => [family, table.kind === "counts" && table.cells[0]])
    .map((members) => members.sort((a, b) => a.year - b.year))
    .filter((members) => members.length >= fewest && members.every(({ year }, k) => year !== members[k - 1]?.year));
}

function sideBySide(
  members: readonly Member[],
  kind: "grid" | "counts",
  what: string,
  columnOf: (table: FoundTable) => [age: number, label: Plain, value: Plain][],
): FoundTable {
  const rows = new Map<number, Plain[]>();
  members.forEach(({ table }, k) => {
    for (const [age, label, value] of columnOf(table)) {
      const row = rows.get(age) ?? [label, ...members.map(() => "")];
      if (typeof label === "number") row[0] = label;
      row[k + 1] = value;
      rows.set(age, row);
    }
  });
  const ages = [...rows.keys()].sort((a, b) => a - b);
  const [{ words, family, table: first }, years] = [members[0], members.map(({ year }) => year)];
  const says = (term: "cohort" | "period"): boolean => words.some((text) => mentions(term, text));
  const across =
    acrossInCorner(words) ?? (says("cohort") ? "born" : says("period") || kind === "counts" ? "year" : undefined);
  const cells = [[across ? `age \\ ${across}` : "age", ...years], ...ages.map((age) => rows.get(age) ?? [])];
  const notes = across ? [] : ["Nothing says whether its years are calendar years or years of birth."];
  const remarked = members.flatMap(({ year, table }) => table.notes.map((note) => ({ year, note })));
  for (const same of groupBy(remarked, ({ note }) => note).slice(0, 20))
    notes.push(
      same.length === members.length ? same[0].note : `${same.map(({ year }) => year).join(", ")}: ${same[0].note}`,
    );
  return {
    name: [family, `${what} ${years[0]}–${years[years.length - 1]}`].filter(Boolean).join(", "),
    ...bodyOfCells(kind, ages, cells, notes),
    open: String(cells[cells.length - 1][0]).endsWith("+"),
    source: {
      ...first.source,
      sheet: members.every(({ table }) => table.source.sheet === first.source.sheet) ? first.source.sheet : "",
    },
  };
}

/** A last l has no rate, and an open group's q of 1 is not a year's, so neither is in a grid. */
const ratesOf = ({ ages, lx, qx, open }: FoundTable): [number, Plain, Plain][] =>
  ages.flatMap((age, k) => (lx[k] > 0 && !(open && k === ages.length - 1) ? [[age, age, qx[k]]] : []));

export const gridsOf = (lives: readonly Dated[]): FoundTable[] =>
  familiesOf(lives, FEWEST_YEARS).map((members) => sideBySide(members, "grid", "q", ratesOf));

/** Counts for several years become one table for each measure. The rest stay as they are. */
export function countsByYear(counts: readonly Dated[]): FoundTable[] {
  const families = familiesOf(counts, 2);
  const joined = new Set(families.flat().map(({ table }) => table));
  return [
    ...families.flatMap((members) =>
      members[0].table.cells[0]
        .slice(1)
        .map((measure, k) =>
          sideBySide(members, "counts", String(measure), ({ ages, cells }) =>
            ages.map((age, row) => [age, cells[row + 1][0], cells[row + 1][k + 1]]),
          ),
        ),
    ),
    ...counts.map(({ table }) => table).filter((table) => !joined.has(table)),
  ];
}
