// Select tables, by age at entry or by attained age.
import { refuse, show } from "../../core/errors";
import { missingRow, tableFromColumn } from "../../core/table/from-column";
import { SelectTable } from "../../core/table/select";
import { unaccented } from "../cells";
import { type Remark, unproven } from "./context";
import { type Exhibit, nameOf, shifted } from "./exhibit";
import { everyNumber, isGap } from "./figures";
import { NOT_NEAR_ZERO } from "./human";
import type { Setting } from "./setting";
import { perUnit } from "./life";
import { readingOf } from "./reading";
import { tryReading } from "./trial";

/** Its row's age plus `shift` is the age at entry, or for the ultimate column the attained age. */
export interface SelectColumn {
  readonly exhibit: Exhibit;
  readonly letter: string;
  readonly duration: number | "ultimate";
  readonly shift: number;
}

/** Select values by entry age and duration, and ultimate values by attained age. */
export interface SelectValues {
  readonly select: readonly ReadonlyMap<number, number>[];
  readonly ultimate: ReadonlyMap<number, number>;
  readonly letter: string;
}

export interface Select {
  readonly type: "select";
  readonly table: SelectTable;
  readonly values: SelectValues;
  readonly per: number;
  readonly byEntry: boolean;
  /** The row of each ultimate age. */
  readonly rows: ReadonlyMap<number, number>;
  /** How many rows gave a figure, in any column. */
  readonly rowsRead: number;
  readonly remarks: readonly Remark[];
}

const headerOf = ({ column }: Exhibit): string =>
  unaccented((column.headers[0] ?? "").slice(0, 40)).replace(/,? \(?per .*$/i, "");

function bySymbols(group: readonly Exhibit[]): SelectColumn[] {
  const all = group.flatMap((exhibit): SelectColumn[] => {
    const text = headerOf(exhibit)
      .toLowerCase()
      .replace(/[\s_{}()]|^[\d,]+|per.*$/g, "")
      .replace(/[−–]/g, "-");
    const select = /^([ql])\[x(?:-(\d+))?\](?:\+(\d+))?$/.exec(text);
    if (select)
      return [{ exhibit, letter: select[1], duration: Number(select[3] ?? 0), shift: 0 - Number(select[2] ?? 0) }];
    const ultimate = exhibit.role === "Lx" ? null : /^([ql])x(?:\+(\d+))?$/.exec(text);
    return ultimate ? [{ exhibit, letter: ultimate[1], duration: "ultimate", shift: Number(ultimate[2] ?? 0) }] : [];
  });
  const letter = all.some((one) => one.letter === "l" && one.duration === 0) ? "l" : "q";
  return all.some(({ duration }) => duration !== "ultimate") ? all.filter((one) => one.letter === letter) : [];
}

const DURATION = /^((durations?|dur\.?|year) ?)?(\d\d?)$/;
const ULTIMATE = /^ult(imate|\.)?( rates?)?$|^((durations?|dur\.?|years?) ?)?\d\d? ?(\+|and over)$/;

function byDurations(group: readonly Exhibit[], { block }: Setting): SelectColumn[] {
  const texts = group.map((exhibit) => headerOf(exhibit).toLowerCase());
  const last = texts.findIndex((text) => ULTIMATE.test(text));
  const years = group.filter((_, k) => (last < 0 || k < last) && DURATION.test(texts[k]));
  const numbers = years.map((exhibit) => Number(/\d+/.exec(headerOf(exhibit))));
  if (!years.length || numbers[0] > 1 || numbers.some((number, k) => number !== numbers[0] + k)) return [];
  if (last < 0) {
    return years.length > 2
      ? unproven(
          'Its columns look like durations, with no ultimate rates. A select table needs a column headed "ultimate", and ages headed "issue age" or "attained age".',
        )
      : [];
  }
  const ageName = block.corner.join(" ").toLowerCase();
  const byEntry = /\biss|entry|select|\[x\]/.test(ageName);
  if (
    !byEntry &&
    !texts[last].startsWith("dur") &&
    !/\batt/.test(ageName) &&
    !(numbers[0] === 0 && /^\d/.test(texts[last]))
  )
    refuse('The select table does not say which ages its rows are. Head them "issue age" or "attained age".');
  return [
    ...years.map((exhibit, duration) => ({ exhibit, letter: "q", duration, shift: byEntry ? 0 : 0 - duration })),
    { exhibit: group[last], letter: "q", duration: "ultimate", shift: byEntry ? years.length : 0 },
  ];
}

/** The columns of a select table, if the headers are one's. A lone q[x] is an ordinary q. */
export function selectColumns(group: readonly Exhibit[], setting: Setting): SelectColumn[] | undefined {
  const symbols = bySymbols(group);
  const columns = symbols.length ? symbols : byDurations(group, setting);
  return columns.length > 1 ? columns : undefined;
}

/** An entry age is kept if it has a rate for every select year that the table reaches. */
export function selectTableOf({ select, ultimate, letter }: SelectValues): SelectTable {
  if (!ultimate.size) refuse("The select table has no ultimate rates. Fill in that column.");
  const kind = letter === "l" ? "lx" : "qx";
  const table = tableFromColumn({ kind, ages: [...ultimate.keys()], values: [...ultimate.values()] });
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

function valuesIn({ exhibit, shift, letter }: SelectColumn, per: number): Map<number, number> {
  // A column starts and ends with empty cells, which some Excels send as 0. A last l of 0 closes the table.
  const { entries: all, fault } = exhibit;
  const [first, last] = [all.findIndex(({ value }) => value !== 0), all.findLastIndex(({ value }) => value !== 0)];
  const entries = all.slice(Math.max(0, first), last + (letter === "l" ? 2 : 1)).filter((entry) => !isGap(entry));
  const values = everyNumber(nameOf(exhibit), { entries, fault });
  const gap = missingRow(entries.map(({ label }) => label.age));
  const empty = gap >= 0 && all[all.indexOf(entries[gap]) + 1];
  if (empty && isGap(empty)) refuse(`${nameOf(exhibit)} is empty at age ${show(empty.label.age)}. Fill it in.`);
  const lost = values.findIndex(
    (value, k) => value === 0 && Math.min(values[k - 1], values[k + 1]) / per > NOT_NEAR_ZERO,
  );
  if (lost >= 0)
    refuse(
      `${nameOf(exhibit)} is 0 at age ${show(entries[lost].label.age)}, which looks like an empty cell. Fill it in.`,
    );
  return new Map(entries.map(({ label }, k) => [label.age + shift, perUnit(values[k], per)]));
}

export function selectOf(columns: readonly SelectColumn[], setting: Setting): Select {
  const years = columns.filter(({ duration }) => duration !== "ultimate");
  const [ultimate, ...more] = columns.filter(({ duration }) => duration === "ultimate");
  if (!ultimate || more.length || years.some(({ duration }, k) => duration !== k)) {
    refuse(
      "A select table needs one column for each select year, in order, and one ultimate column, as in x, q[x], q[x]+1, q(x+2).",
    );
  }
  // Its columns share their units, which are weighed on the ultimate rates at their own ages.
  const { letter, shift, exhibit: printed } = ultimate;
  const exhibit = { ...shifted(printed, shift), per: columns.map((one) => one.exhibit.per).find(Boolean) };
  const lead = { exhibit, kind: letter === "l" ? "lx" : "qx", by: setting.insist?.kind ? "hand" : "header" } as const;
  const reading = readingOf(lead, [], setting);
  tryReading(reading, [], setting, true);

  const { per } = reading;
  const values = { select: years.map((column) => valuesIn(column, per)), ultimate: valuesIn(ultimate, per), letter };
  const doubts = columns.flatMap((one) => one.exhibit.remarks.filter(({ cure }) => cure));
  const figures = columns
    .flatMap((one) => one.exhibit.entries)
    .filter((entry) => !isGap(entry) && (entry.value !== 0 || letter === "l"));
  return {
    type: "select",
    table: selectTableOf(values),
    values,
    per,
    byEntry: shift > 0,
    rows: new Map(exhibit.entries.map(({ label, row }) => [label.age, row])),
    rowsRead: new Set(figures.map(({ row }) => row)).size,
    remarks: [...reading.remarks, ...doubts.slice(0, 3)],
  };
}
