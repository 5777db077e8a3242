// The columns of a long list that say which table each row belongs to.
import { tabulate } from "../../core/numeric/arrays";
import { textOf } from "../cells";
import { isKind, roleOf, sexIn, yearsIn } from "../header";
import { isNumeric } from "../number";
import type { Row, Segment } from "./segments";

export interface Key {
  readonly column: number;
  readonly name: string;
}

const SAMPLE = 3000;
const KEY_NAME =
  /^(year|yr|period|time|time_period|cohort|birth.?year|ann[eé]e|jahr|anno|a[nñ]o|periodo|sex[eo]?|gender|geschlecht|sesso|country|region|geo)$/i;

export const isCode = (name: string): boolean =>
  /code|(^|[^a-z])id$|^index$|^sortorder$/i.test(name) || /[a-z]ID$/.test(name);

const isSexOrKind = (text: string): boolean => Boolean(sexIn(text)) || /^[MF]$/i.test(text) || isKind(roleOf(text));

/**
 * A key repeats its values, so a row number is not one. After the ages it must also look like a label, which a flag
 * does not.
 */
export function keyColumns({ headers, rows }: Segment, ageColumns: readonly number[], width: number): Key[] {
  const sample = rows.slice(0, SAMPLE);
  const keys = tabulate(width, (column) => {
    const names = headers.map((line) => textOf(line[column])).filter(Boolean);
    const name = names.at(-1) ?? "";
    const texts = sample.map((row) => textOf(row[column])).filter(Boolean);
    const distinct = [...new Set(texts)];
    const hasFigures = distinct.some(isNumeric);
    if (ageColumns.includes(column) || !texts.length || distinct.length > Math.max(1, sample.length / 2)) return [];
    if (roleOf(name) === "age" || (hasFigures && names.some(roleOf))) return [];
    const isWordy = distinct.length > 1 && texts.length === sample.length && distinct.every((text) => text.length > 2);
    const isLabel = !hasFigures && (isWordy || distinct.slice(0, 20).every(isSexOrKind));
    return column < ageColumns[0] || KEY_NAME.test(name) || isLabel ? [{ column, name }] : [];
  }).flat();
  const named = keys.filter(({ name }) => !isCode(name));
  return named.length ? named : keys;
}

export interface Group {
  readonly labels: string[];
  readonly rows: Row[];
}

/** A label left empty repeats the one above it, which `carried` keeps by column. */
export function groupRows(rows: readonly Row[], keys: readonly Key[], carried: string[]): Group[] {
  const groups = new Map<string, Group>();
  // A bare number means nothing without its column's name, unless it is a year.
  const label = (text: string, k: number): string =>
    isNumeric(text) && !yearsIn(text) ? `${keys[k].name} ${text}`.trim() : text;
  for (const row of rows) {
    const texts = keys.map(({ column }) => (carried[column] = textOf(row[column]) || (carried[column] ?? "")));
    const key = texts.join("\n");
    const group = groups.get(key) ?? { labels: texts.map(label).filter(Boolean), rows: [] };
    groups.set(key, group);
    group.rows.push(row);
  }
  return [...groups.values()];
}
