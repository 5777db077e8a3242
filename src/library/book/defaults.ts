// The two columns of names and values that go with a list.
import { refuse, show } from "../../core/errors";
import { type Grid, textOf } from "../../read/cells";
import { isEmpty } from "../../read/records/cell";
import { Headers } from "../../read/records/headers";
import { squashed } from "../../read/records/spelling";
import { POLICY_HEADERS } from "../../read/words/policies";
import { defaultOf } from "./cells/source";
import { type Field, FIELDS } from "./fields";

export const HEADERS = new Headers(POLICY_HEADERS);

/** The name in `defaults` for a column that is not to be used. */
export const IGNORE = "ignore";

export interface Defaults {
  /** The name is kept as it was written, since it may be a sum assured. */
  readonly values: ReadonlyMap<Field, { readonly name: string; readonly value: unknown }>;
  /** Headers in square brackets, without them. */
  readonly picks: readonly { readonly field: Field | typeof IGNORE; readonly header: string }[];
}

const isHeading = (name: string, cell: unknown): boolean =>
  /^(?:name|column|field|setting|defaults?)$/i.test(name) &&
  (isEmpty(cell) || /^(?:value|default)s?$/i.test(textOf(cell)));

function fieldNamed(name: string): Field {
  const field = HEADERS.fieldOf(name);
  if (field) return field;
  const near = HEADERS.misspelt(name);
  const cure = near ? `Write ${near}.` : `Choose from: ${FIELDS.map((one) => one.name).join(", ")}, ${IGNORE}.`;
  return refuse(`defaults has the name ${show(name)}, which is none of ours. ${cure}`);
}

export function defaultsIn(rows: Grid = []): Defaults {
  const values = new Map<Field, { name: string; value: unknown }>();
  const picks: Defaults["picks"][number][] = [];
  for (const row of rows) {
    const [name, cell] = [textOf(row[0]), row[1]];
    if (row.every(isEmpty) || isHeading(name, cell)) continue;
    if (row.length < 2 || isEmpty(row[0]) || !row.slice(2).every(isEmpty))
      refuse("defaults must be two columns. Give a name and its value in each row, such as frequency and 12.");
    const header = typeof cell === "string" ? /^\s*\[(.*)\]\s*$/s.exec(cell)?.[1].trim() : undefined;
    if (squashed(name) === IGNORE) {
      if (!isEmpty(cell)) picks.push({ field: IGNORE, header: header ?? textOf(cell) });
      continue;
    }
    const field = fieldNamed(name);
    if (header === undefined ? values.has(field) : picks.some((pick) => pick.field === field))
      refuse(`defaults gives ${field} twice. Keep one of them.`);
    if (header === undefined) values.set(field, { name, value: defaultOf(field, name, cell) });
    else picks.push({ field, header });
  }
  return { values, picks };
}
