// A list's columns, and those that `defaults` names.
import type { Grid } from "../../../read/cells";
import { isEmpty } from "../../../read/records/cell";
import { squashed, wordsOf } from "../../../read/records/spelling";
import type { Heading } from "../../../read/records/heading";
import { type Defaults, IGNORE } from "../defaults";
import type { Field } from "../fields";

export interface ListColumn {
  readonly index: number;
  /** "column 3" if it has none. */
  readonly header: string;
  readonly field: Field | undefined;
  /** What names this column alone in `defaults`, with its brackets. */
  readonly reference: string;
  /** Why the list is refused until the user says what this column is. */
  readonly doubt?: string;
}

export type Draft = { -readonly [K in keyof ListColumn]: ListColumn[K] };

export function columnsOf(cells: Grid, heading: Heading): Draft[] {
  const headers = heading.headers.map(({ text }) => text);
  return headers.flatMap((header, index) => {
    if (!header && !cells.some((row, r) => r >= heading.firstRow && !isEmpty(row[index]))) return [];
    const isSole = header && headers.indexOf(header) === headers.lastIndexOf(header);
    const place = `column ${index + 1}`;
    return { index, header: header || place, field: undefined, reference: `[${isSole ? header : place}]` };
  });
}

/** The columns that a header in `defaults` could mean, by the strictest test that finds any. */
function picked(columns: readonly Draft[], header: string): Draft[] {
  const tests = [
    (column: Draft) => column.header === header,
    (column: Draft) => wordsOf(column.header) === wordsOf(header),
    (column: Draft) => squashed(column.header) === squashed(header),
    (column: Draft) => `column${column.index + 1}` === squashed(header),
  ];
  return tests.map((test) => columns.filter(test)).find((found) => found.length) ?? [];
}

/** Settles the columns that `defaults` names, and gives them back. */
export function insist(columns: readonly Draft[], { picks }: Defaults, faults: string[]): Set<Draft> {
  const settled = new Set<Draft>();
  for (const { field, header } of picks) {
    const found = picked(columns, header);
    const cause = `defaults gives ${field} as [${header}]`;
    if (!found.length)
      faults.push(
        `${cause}, and the list has no such header. Choose from: ${columns.map((one) => one.header).join(", ")}.`,
      );
    else if (found.length > 1 && field !== IGNORE)
      faults.push(
        `${cause}, which heads ${found.length} columns. Give its place, such as [column ${found[0].index + 1}].`,
      );
    else if (found.some((column) => settled.has(column) && (column.field ?? IGNORE) !== field))
      faults.push(`${cause}, and names that column in another row too. Keep one of them.`);
    else
      for (const column of found) {
        column.field = field === IGNORE ? undefined : field;
        settled.add(column);
      }
  }
  return settled;
}
