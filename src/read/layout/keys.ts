// The columns of a long list that say which table each row belongs to.
import { looseAgeIn } from "../age";
import { isMissing, textOf } from "../cells";
import { isNumeric, numberIn } from "../number";
import { sexIn, yearOf, yearsIn } from "../words/people";
import { isKind, roleOf } from "../words/roles";
import { isKeyName } from "../words/vocabulary";
import type { Row, Segment } from "./segments";

export interface Key {
  readonly column: number;
  readonly name: string;
}

const SAMPLE = 3000;
const MOST_KEYS = 40;
/** Fewer ages than this under one label make a band of a table, not a table. */
const FEWEST_AGES = 5;

export const isCode = (name: string): boolean =>
  /code|(^|[^a-z])id$|^index$|^sortorder$/i.test(name) || /[a-z]ID$/.test(name);

const isSex = (text: string): boolean => Boolean(sexIn(text)) || /^[MF]$/i.test(text);

/** Each row's label in a column. One left empty repeats the one above it. */
function labelsIn(rows: readonly Row[], column: number): string[] {
  let last = "";
  return rows.map(({ cells }) => (last = textOf(cells[column]).toLowerCase() || last));
}

/** A key repeats its values, so a row number is not one. After the ages it must look like a label, as a flag does not. */
function looksLikeKey(
  sample: readonly Row[],
  { column, name }: Key,
  names: readonly string[],
  isLeft: boolean,
): boolean {
  const texts = sample.map(({ cells }) => textOf(cells[column])).filter(Boolean);
  const distinct = [...new Set(texts)];
  if (!texts.length || distinct.length > Math.max(1, sample.length / 2) || roleOf(name) === "age") return false;
  const isFull = texts.length === sample.length;
  if (!distinct.some(isNumeric)) {
    const isLabel = distinct
      .slice(0, 20)
      .every((text) => isSex(text) || (isKind(roleOf(text)) && (text.length > 1 || distinct.length > 2)));
    return (
      isLeft ||
      isKeyName(name) ||
      isLabel ||
      (isFull && distinct.length > 1 && distinct.every((text) => text.length > 2 || /^[A-Z]{2}$/.test(text)))
    );
  }
  if (isKeyName(name)) return true;
  // Such as a level of 72.5 before the ages, or "2.5%" and "median" after them.
  const isFew = isFull && name !== "" && distinct.length > 1 && distinct.length <= sample.length / FEWEST_AGES ** 2;
  if (isFew && !names.some(roleOf) && (isLeft || distinct.some((text) => !isNumeric(text) && !isMissing(text))))
    return true;
  if (names.some(roleOf) || !distinct.every((text) => Number.isInteger(numberIn(text) ?? 0))) return false;
  return (
    isLeft || (isFull && distinct.length > 1 && (distinct.every(yearOf) || distinct.every((text) => /^\d$/.test(text))))
  );
}

/** The keys among `columns`. One that would only cut a run of ages into bands is left out. */
export function keyColumns({ headers, rows }: Segment, ageColumn: number, columns: readonly number[]): Key[] {
  const sample = rows.slice(0, SAMPLE).filter(({ cells }) => looseAgeIn(cells[ageColumn]));
  const likely = columns.flatMap((column) => {
    const names = headers.map(({ cells }) => textOf(cells[column])).filter(Boolean);
    const key = { column, name: names.at(-1) ?? "" };
    return looksLikeKey(sample, key, names, column < ageColumn) ? [{ ...key, labels: labelsIn(sample, column) }] : [];
  });
  const ages = sample.map(({ cells }) => textOf(cells[ageColumn]));
  const groupsBy = (keys: typeof likely): string[] =>
    sample.map((_, k) => keys.map(({ labels }) => labels[k]).join("\n"));
  const repeatsUnder = (keys: typeof likely): number =>
    sample.length - new Set(groupsBy(keys).map((group, k) => `${group}\n${ages[k]}`)).size;

  const isOneRun = repeatsUnder([]) === 0 && rows.length <= SAMPLE;
  // A code for each series of one age, as some statistical offices give, tells no tables apart.
  const fixesAge = ({ labels }: (typeof likely)[number]): boolean =>
    new Set(labels.map((label, k) => `${label}\n${ages[k]}`)).size === new Set(labels).size && new Set(ages).size > 1;
  let keys = likely.slice(0, MOST_KEYS).filter((key) => !fixesAge(key));
  for (const key of keys.toReversed()) {
    const rest = keys.filter((one) => one !== key);
    const [groups, fewer] = [keys, rest].map((some) => new Set(groupsBy(some)).size);
    const isSpare = repeatsUnder(rest) === repeatsUnder(keys);
    const namesTables =
      key.labels.every(isSex) || (!isOneRun && sample.length >= FEWEST_AGES * groups && !key.labels.some(isNumeric));
    const isNumber = key.column > ageColumn && !isKeyName(key.name) && key.labels.some(isNumeric);
    const namesNothing = isNumber || (isCode(key.name) && rest.some(({ name }) => !isCode(name)));
    if (isSpare && (groups > fewer ? !namesTables : namesNothing)) keys = rest;
  }
  return keys.map(({ column, name }) => ({ column, name }));
}

export interface Group {
  readonly labels: string[];
  readonly rows: Row[];
}

/** The spelling that most rows use. */
function commonest(texts: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const text of texts) if (text) counts.set(text, (counts.get(text) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? "";
}

/** The rows by their keys, in any letter case. `carried` keeps each column's last label from one segment to the next. */
export function groupRows(rows: readonly Row[], keys: readonly Key[], carried: string[]): Group[] {
  const groups = new Map<string, Group>();
  for (const row of rows) {
    const labels = keys.map(({ column }) => (carried[column] = textOf(row.cells[column]) || (carried[column] ?? "")));
    const key = labels.join("\n").toLowerCase();
    (groups.get(key) ?? groups.set(key, { labels, rows: [] }).get(key))?.rows.push(row);
  }
  return [...groups.values()].map(({ labels, rows: own }) => ({
    rows: own,
    labels: keys.map(({ column, name }, k) => {
      const text = commonest(own.slice(0, 9).map(({ cells }) => textOf(cells[column]))) || labels[k];
      // A bare number means nothing without its column's name, unless it is a year.
      return isNumeric(text) && !yearsIn(text) ? `${name} ${text}`.trim() : text;
    }),
  }));
}
