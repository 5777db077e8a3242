// The Society of Actuaries' tables, which come as XTbML or as a CSV export of the same content.
import { refuse } from "../../core/errors";
import { differences, largest, mean } from "../../core/numeric/arrays";
import { collect, foundScale, foundSelect, type FoundTable, type Reading } from "./found";
import { foundLife } from "./life";

/** One <Table>: values by the first axis, then by the second. With one axis, the second key is 0. */
export interface SoaPart {
  description: string;
  axes: string[];
  /** The power of ten that the values have been multiplied by. */
  scaling: number;
  rows: Map<number, Map<number, number>>;
}

export interface SoaFile {
  name: string;
  content: string;
  parts: SoaPart[];
}

export function setValue(part: SoaPart, row: number, column: number, value: number): void {
  const values = part.rows.get(row) ?? new Map<number, number>();
  if (!(row >= 0 && column >= 0) || values.has(column))
    refuse(`The table has a missing or repeated label near ${row}. Download it again.`);
  part.rows.set(row, values.set(column, part.scaling ? value / 10 ** part.scaling : value));
}

const MAX_COLUMNS = 1000;

function columnsOf({ rows }: SoaPart): number[] {
  const columns = [...new Set([...rows.values()].flatMap((row) => [...row.keys()]))].sort((a, b) => a - b);
  return columns.length > MAX_COLUMNS || rows.size > MAX_COLUMNS
    ? refuse("The table has over 1,000 ages, durations or years.")
    : columns;
}

function columnAt({ rows }: SoaPart, column: number, shift = 0): Map<number, number> {
  const entries = [...rows].flatMap(([age, row]): [number, number][] =>
    row.has(column) ? [[age + shift, row.get(column) ?? NaN]] : [],
  );
  return new Map(entries.sort(([a], [b]) => a - b));
}

const onlyColumn = (part: SoaPart): Map<number, number> => columnAt(part, columnsOf(part)[0]);
const isByYear = (part: SoaPart): boolean => columnsOf(part)[0] > 1500;
const isByDuration = (part: SoaPart): boolean => /^du/i.test(part.axes[1] ?? "");
const subject = ({ description }: SoaPart): string =>
  description
    .replace(/\W*(Basis|Minimum)\b.*$/is, "")
    .replace(/\s+/g, " ")
    .trim();

function aggregate(rates: ReadonlyMap<number, number>, title: string): Omit<FoundTable, "name"> {
  const [ages, values] = [[...rates.keys()], [...rates.values()]];
  const kind = values[0] > 1 ? "lx" : "qx";
  if (kind === "qx" && largest(differences(ages)) > 1 && !/abridged/i.test(title)) {
    refuse(
      "It has yearly rates at sample ages only, not for every age. Fill them in, with LIFE.INTERPOLATE for instance.",
    );
  }
  return foundLife([{ kind, labels: ages.map((age) => ({ age })), values }]);
}

function select(parts: readonly SoaPart[], last: SoaPart): Omit<FoundTable, "name"> {
  const durations = columnsOf(parts[0]);
  const byAttainedAge = parts[0].description.includes("[x-t]");
  const years = durations.map(
    (duration, year) => new Map(parts.flatMap((part) => [...columnAt(part, duration, byAttainedAge ? -year : 0)])),
  );
  if (!years.length || differences(durations).some((step) => step !== 1))
    refuse("Its select rates are not for every year in turn.");
  let ultimate = onlyColumn(last);
  const notes =
    largest(differences([...years[0].keys()])) > 1
      ? ["Rates are given for some ages at entry only. Those between are interpolated."]
      : [];

  // A few files list the ultimate rates against the age at entry, where they dwarf the select rates that lead into
  // them.
  const steps = [...years[years.length - 1]].flatMap(([age, q]) =>
    age >= 40 && q > 0 && ultimate.get(age + years.length)
      ? [Math.log((ultimate.get(age + years.length) ?? q) / q)]
      : [],
  );
  if (mean(steps) > 1 && [...ultimate.keys()].join() === [...years[0].keys()].join()) {
    ultimate = columnAt(last, columnsOf(last)[0], years.length);
    notes.push(`The ultimate rates are listed by age at entry, so their ages have been raised by ${years.length}.`);
  }
  return foundSelect({ select: years, ultimate }, notes);
}

function scale(part: SoaPart): Omit<FoundTable, "name"> {
  const years = columnsOf(part);
  if (years.length > 1 && !isByYear(part))
    refuse("It is an improvement scale by years since an unstated date, not by calendar year.");
  const ages = [...part.rows.keys()].sort((a, b) => a - b);
  const rates = ages.map((age) =>
    years.map((year) => part.rows.get(age)?.get(year) ?? refuse(`It has no rate for age ${age} in ${year}.`)),
  );
  return foundScale({ ages, years, rates });
}

/** Parts that carry on from one another, as when infancy is listed apart from the five-year groups, are one table. */
function joined(parts: readonly SoaPart[]): { part: SoaPart; rates: Map<number, number> }[] {
  const tables: { part: SoaPart; rates: Map<number, number> }[] = [];
  for (const part of parts) {
    const [before, rates] = [tables.at(-1), onlyColumn(part)];
    const follows =
      before && subject(before.part) === subject(part) && [...rates.keys()][0] > largest([...before.rates.keys()]);
    if (follows) rates.forEach((value, age) => before.rates.set(age, value));
    else tables.push({ part, rates });
  }
  return tables;
}

export function readSoa({ name, content, parts: all }: SoaFile): Reading {
  const reading: Reading = { tables: [], skipped: [] };
  const parts = all.filter(({ rows }) => rows.size);
  if (!parts.length) refuse("The file has no values.");
  const nameOf = (part: SoaPart, count: number): string => (count > 1 && subject(part)) || name;
  if (/projection scale/i.test(content)) {
    for (const part of parts) collect(reading, nameOf(part, parts.length), () => scale(part));
    return reading;
  }
  if (!/mortality|\bCSO\b|life table|group life/i.test(content))
    refuse(`The file is classed as "${content}": it holds those rates, not a life table.`);
  const other = /\bfactors\b|remarriage/i.exec(name);
  if (other)
    refuse(
      `The file holds ${other[0].toLowerCase() === "factors" ? "adjustment factors" : "remarriage rates"}, not a life table: "${name}".`,
    );

  if (parts.every(isByYear)) {
    for (const part of parts)
      for (const year of columnsOf(part))
        collect(reading, `${name}, ${year}`, () => aggregate(columnAt(part, year), name));
  } else if (parts.some(({ axes }) => !/age/i.test(axes[0] ?? ""))) {
    refuse(
      `The rates are by ${parts[0].axes.join(" and ").toLowerCase()}, counted from an event such as disablement, so they are not a life table.`,
    );
  } else if (isByDuration(parts[0])) {
    const last = parts[parts.length - 1];
    if (parts.length < 2 || columnsOf(last).length > 1)
      refuse("The file has select rates but no ultimate ones, so it does not reach the end of life.");
    collect(reading, name, () => select(parts.slice(0, -1), last));
  } else {
    const tables = joined(parts);
    for (const { part, rates } of tables) collect(reading, nameOf(part, tables.length), () => aggregate(rates, name));
  }
  return reading;
}
