// The Society of Actuaries' tables. A file declares what it holds, so its figures are read as if the user had insisted.
import { attempt, type InputError, refuse } from "../../core/errors";
import { differences, largest, mean } from "../../core/numeric/arrays";
import type { SoaFile, SoaPart } from "../formats/soa";
import { toldApart } from "../told-apart";
import { type Content, weigh } from ".";
import type { Insistence } from "./context";
import { selectTableOf } from "./select";
import { neverRises } from "./shape";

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

/** Some files that are classed as rates hold l, from a radix of 1 or more. */
function aggregate(rates: ReadonlyMap<number, number>, title: string, insist?: Insistence): Content {
  const [ages, values] = [[...rates.keys()], [...rates.values()]];
  const kind =
    insist?.kind ?? (values[0] > 1 || (values[0] === 1 && values[1] < 1 && neverRises(values)) ? "lx" : "qx");
  if (kind === "qx" && !insist?.kind && largest(differences(ages)) > 1 && !/abridged/i.test(title)) {
    refuse(
      "It has yearly rates at sample ages only, not for every age. Fill them in, with LIFE.INTERPOLATE for instance.",
    );
  }
  const lines = ages.map((age, row) => ({ row, label: age, age: { age } }));
  const columns = [{ index: 1, headers: [kind], labels: [], lines, cells: values }];
  const block = { columns, titles: [], footnotes: [], corner: [], ageColumn: 0, across: false };
  const [{ content }] = weigh(block, { door: "file", sources: [], insist: { kind, per: insist?.per ?? 1 } });
  if (content instanceof Error) throw content;
  return content;
}

function select(parts: readonly SoaPart[], last: SoaPart): Content {
  const durations = columnsOf(parts[0]);
  const byAttainedAge = parts[0].description.includes("[x-t]");
  const years = durations.map(
    (duration, year) => new Map(parts.flatMap((part) => [...columnAt(part, duration, byAttainedAge ? -year : 0)])),
  );
  if (!years.length || differences(durations).some((step) => step !== 1))
    refuse("Its select rates are not for every year in turn.");
  let ultimate = onlyColumn(last);
  const remarks =
    largest(differences([...years[0].keys()])) > 1
      ? [{ cause: "Rates are given for some ages at entry only. Those between are interpolated" }]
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
    remarks.push({
      cause: `The ultimate rates are listed by age at entry, so their ages have been raised by ${years.length}`,
    });
  }
  const values = { select: years, ultimate, letter: "q" };
  return {
    type: "select",
    table: selectTableOf(values),
    values,
    per: 1,
    byEntry: !byAttainedAge,
    rows: new Map(),
    rowsRead: years[0].size + ultimate.size,
    remarks,
  };
}

function scale(part: SoaPart): Content {
  const years = columnsOf(part);
  if (years.length > 1 && !isByYear(part))
    refuse("It is an improvement scale by years since an unstated date, not by calendar year.");
  const ages = [...part.rows.keys()].sort((a, b) => a - b);
  const rates = ages.map((age) =>
    years.map((year) => part.rows.get(age)?.get(year) ?? refuse(`It has no rate for age ${age} in ${year}.`)),
  );
  return { type: "scale", scale: { ages, years, rates }, remarks: [] };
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

interface Named {
  readonly name: string;
  readonly titles: readonly string[];
  readonly content: Content | InputError;
}

export function weighSoa({ name, content, reference, parts: all }: SoaFile, insist?: Insistence): Named[] {
  const named = (own: string, part: SoaPart, read: () => Content): Named => ({
    name: own,
    titles: [name, part.description, reference].filter(Boolean),
    content: attempt(read),
  });
  const parts = all.filter(({ rows }) => rows.size);
  if (!parts.length) refuse("The file has no values.");
  const nameOf = (part: SoaPart, count: number): string => (count > 1 && subject(part)) || name;
  if (/projection scale/i.test(content))
    return parts.map((part) => named(nameOf(part, parts.length), part, () => scale(part)));
  if (!/mortality|\bCSO\b|life table|group life/i.test(content))
    refuse(`The file is classed as "${content}": it holds those rates, not a life table.`);
  const other = /\bfactors\b|remarriage/i.exec(name);
  if (other)
    refuse(
      `The file holds ${other[0].toLowerCase() === "factors" ? "adjustment factors" : "remarriage rates"}, not a life table: "${name}".`,
    );

  if (parts.every(isByYear)) {
    return parts.flatMap((part) =>
      columnsOf(part).map((year) =>
        named(`${name}, ${year}`, part, () => aggregate(columnAt(part, year), name, insist)),
      ),
    );
  }
  if (parts.some(({ axes }) => !/age/i.test(axes[0] ?? ""))) {
    refuse(
      `The rates are by ${parts[0].axes.join(" and ").toLowerCase()}, counted from an event such as disablement, so they are not a life table.`,
    );
  }
  if (isByDuration(parts[0])) {
    const last = parts[parts.length - 1];
    if (parts.length < 2 || columnsOf(last).length > 1)
      refuse("The file has select rates but no ultimate ones, so it does not reach the end of life.");
    return [named(name, parts[0], () => select(parts.slice(0, -1), last))];
  }
  const tables = joined(parts);
  const names = toldApart(
    tables.map(({ part }) => nameOf(part, tables.length)),
    tables.map(({ part }) => [/Minimum (Select|Ultimate)/i.exec(part.description)?.[1] ?? ""]),
  );
  return tables.map(({ part, rates }, k) => named(names[k], part, () => aggregate(rates, name, insist)));
}
