// Mortality by age and year: a published grid, or a generational table, whose corner says when it is valued.
import { refuse, show } from "../../core/errors";
import { largest, median } from "../../core/numeric/arrays";
import type { GenerationalTable } from "../../core/table/generational";
import { type Across, fromGrid, type GridRate } from "../../core/table/projected";
import type { AgeLabel } from "../age";
import { groupBy } from "../group-by";
import type { Block } from "../layout/block";
import { yearOf } from "../words/people";
import { mentions } from "../words/vocabulary";
import type { Remark } from "./context";
import { courseOf } from "./course";
import { type Exhibit, nameOf } from "./exhibit";
import { isGap } from "./figures";
import { isBelievable } from "./human";
import { perUnit } from "./life";
import { scaleColumns } from "./scale";
import type { Setting } from "./setting";

export interface Generational {
  readonly type: "generational";
  readonly table: GenerationalTable;
  readonly per: number;
  readonly remarks: readonly Remark[];
}

/** The year in the corner `age (valued in 2026)`. */
export const valuationYearOf = ({ corner }: Block): number | undefined =>
  corner.map((text) => yearOf(/\bvalued in (\d{4})\b/i.exec(text)?.[1])).find(Boolean);

/** The year that heads a column or, in a long list, labels its rows. */
export const yearOfColumn = ({ column }: Exhibit): number | undefined =>
  [...column.headers, ...column.labels].map(yearOf).find(Boolean);

/** What a corner such as `age \ born` says that the years are. A header "Year" says less: cohort tables have it too. */
export const acrossInCorner = (texts: readonly string[]): Across | undefined =>
  acrossIn(texts.flatMap((text) => /^[^\\/]{1,15}[\\/]\s*(.{1,20})$/.exec(text)?.[1] ?? []));

/** What some texts say that a grid's years are, if they say just one thing. */
export function acrossIn(texts: readonly string[]): Across | undefined {
  const born = texts.some((text) => mentions("cohort", text));
  // "age \ year of birth" speaks of no calendar year.
  const year = texts.some((text) => mentions("period", text.replace(/year of birth/i, "")));
  return born === year ? undefined : born ? "born" : "year";
}

/** The grid's columns, one for each year. Of several measures, q is taken, and failing that l. */
function columnsOf(all: readonly Exhibit[], setting: Setting): Exhibit[] {
  const exhibits = all.filter(({ entries }) => entries.some(({ value }) => value));
  const dated = exhibits.filter(yearOfColumn);
  const stray = exhibits.find((one) => !yearOfColumn(one) && !one.role);
  if (!dated.length || stray)
    refuse(
      `The grid's ${stray ? `${nameOf(stray, setting.block.across)} is not` : "columns are not"} headed by a year. Select ages down and years across.`,
    );
  if (scaleColumns(dated, setting).length)
    refuse("The grid is an improvement scale, not mortality. Apply it to a table with LIFE.IMPROVE.");
  const roleOf = ({ role }: Exhibit): string | undefined => role ?? setting.titled;
  const columns =
    ["qx", "lx", undefined].map((role) => dated.filter((one) => roleOf(one) === role)).find(({ length }) => length) ??
    refuse(`The grid is said to hold ${roleOf(dated[0])}. Give q, or l by year of birth.`);
  const years = columns.map(yearOfColumn);
  const twice = years.find((year, k) => years.indexOf(year) < k);
  return twice
    ? refuse(`The grid has ${twice} twice, perhaps for each sex. Select one column for each year.`)
    : columns;
}

function eachFigure(exhibit: Exhibit, take: (label: AgeLabel, value: number) => void): void {
  if (exhibit.fault) refuse(exhibit.fault);
  for (const entry of exhibit.entries) {
    const { label, value } = entry;
    if (!Number.isInteger(label.age) || (label.upper ?? 0) > label.age + 1)
      refuse(`The grid's ages are not single whole years, at ${show(label.age)}. Give a row for every age.`);
    if (typeof value === "number") take(label, value);
    else if (!isGap(entry))
      refuse(
        `The grid is ${show(value)} at age ${label.age} under ${yearOfColumn(exhibit)}. Replace it with a number.`,
      );
  }
}

/** Beside a q above this, a q of 0 is an empty cell. */
const NOT_ZERO = 0.001;

/** Desktop Excel sends an empty cell as 0: so are those at the ends of an age's rates, and those among large ones. */
function withoutBlanks(rates: GridRate[]): GridRate[] {
  if (rates.every(({ q }) => q)) return rates;
  let younger = 0;
  return groupBy(rates, ({ age }) => age)
    .sort(([a], [b]) => a.age - b.age)
    .flatMap((all) => {
      const row = all.toSorted((a, b) => a.under - b.under);
      const [first, last] = [row.findIndex(({ q }) => q), row.findLastIndex(({ q }) => q)];
      if (first < 0) return younger > NOT_ZERO ? [] : row;
      younger = largest(row.map(({ q }) => q));
      return row.filter(({ q }, k) => q || (k > first && k < last && Math.min(row[k - 1].q, row[k + 1].q) <= NOT_ZERO));
    });
}

function fromRates(columns: readonly Exhibit[], per: number): GridRate[] {
  const rates: GridRate[] = [];
  for (const exhibit of columns) {
    const under = Number(yearOfColumn(exhibit));
    eachFigure(exhibit, ({ age, open }, value) => {
      const q = exhibit.hasUnit || per === 1 ? value : perUnit(value, per);
      if (!(q >= 0 && q <= 1))
        refuse(
          `q is ${show(q)} at age ${age} under ${under}. Give rates from 0 to 1 or, if they are per 1,000, say so in a title.`,
        );
      // An open group's q is not a year's.
      if (!open) rates.push({ age, under, q });
    });
  }
  return withoutBlanks(rates);
}

/** A cohort's l falls to 0 only from this share of its first, or after a q this high. Otherwise the 0 is an empty cell. */
const [LAST_FEW, HEAVY] = [0.001, 0.25];

function fromSurvivors(columns: readonly Exhibit[]): GridRate[] {
  const all = columns.map((exhibit) => {
    const lx = new Map<number, number>();
    eachFigure(exhibit, ({ age }, l) => lx.set(age, l));
    return lx;
  });
  const oldest = largest(all.map((lx) => largest([...lx.keys()].filter((age) => lx.get(age)))));
  return all.flatMap((lx, k) => {
    const under = Number(yearOfColumn(columns[k]));
    const radix = largest([...lx.values()]);
    return [...lx].flatMap(([age, l]) => {
      const next = lx.get(age + 1);
      if (!l || next === undefined) return [];
      if (next > l || next < 0)
        refuse(`l goes from ${show(l)} at age ${age} to ${show(next)} for those born in ${under}. Correct it.`);
      const mayEnd = age === oldest || l <= LAST_FEW * radix || l <= (1 - HEAVY) * (lx.get(age - 1) ?? 0);
      return next || mayEnd ? [{ age, under, q: 1 - next / l }] : [];
    });
  });
}

/** They start at 1 or more, and end far lower, where rates of death end higher. */
function areSurvivors(columns: readonly Exhibit[]): boolean {
  return columns.every(({ values }) => {
    const figures = values.filter(Boolean);
    const falls = figures.filter((l, k) => l <= figures[k - 1]).length;
    return figures[0] >= 1 && falls >= 0.9 * (figures.length - 1);
  });
}

function fallsInOldAge({ entries, values }: Exhibit): boolean {
  const rates = values.filter(Boolean);
  return (
    rates.length >= 10 &&
    entries[entries.length - 1].label.age >= 80 &&
    rates[rates.length - 1] < median(rates) &&
    median(rates) < 1
  );
}

/** Units that are announced may be about something else, so they are used only if the rates need them. */
function unitOf(columns: readonly Exhibit[], { units }: Setting): number {
  const announced = columns[0].per ?? units[0];
  const isPerUnit = ({ entries, values, hasUnit }: Exhibit): boolean =>
    hasUnit || (largest(values) <= 1 && isBelievable(courseOf("qx", entries)));
  return announced && !columns.some(isPerUnit) ? announced : 1;
}

export function generationalOf(
  exhibits: readonly Exhibit[],
  setting: Setting,
  across: Across | undefined,
  year: number,
): Generational {
  const columns = columnsOf(exhibits, setting);
  if (!across)
    refuse(
      'Nothing says whether the grid\'s years are calendar years or years of birth. Give across as "year" or "born".',
    );
  const isValued = valuationYearOf(setting.block) !== undefined;
  const isSurvivors = !isValued && areSurvivors(columns);
  if (isSurvivors && across === "year")
    refuse("The grid holds l, which gives a life's rates only by year of birth. For calendar years, give q.");
  const per = isSurvivors ? 1 : (setting.insist?.per ?? unitOf(columns, setting));
  if (!isSurvivors && columns.every(fallsInOldAge))
    refuse(
      "The grid's figures are lowest in old age, as no mortality is. If it is a scale, apply it with LIFE.IMPROVE.",
    );
  const table = fromGrid(isSurvivors ? fromSurvivors(columns) : fromRates(columns, per), across, year);
  // An empty corner is no fault, but an error or a row without an age is.
  return {
    type: "generational",
    table,
    per,
    remarks: columns.flatMap(({ remarks }) => remarks.filter(({ cure }) => cure)).slice(0, 3),
  };
}
