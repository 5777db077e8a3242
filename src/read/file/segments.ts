// A sheet whose ages run down, cut into runs of data rows with the titles and headers above each.
import { show } from "../../core/errors";
import { type Grid, isBlank, isMissing, textOf } from "../cells";
import { roleOf, yearsIn } from "../header";
import { isNumeric } from "../number";
import { humanAge, nextTitles } from "./series";

export type Row = readonly unknown[];

export interface Segment {
  readonly titles: readonly string[];
  readonly headers: Grid;
  readonly rows: Row[];
  readonly notes: string[];
}

const MAX_HEADER_ROWS = 12;
const MAX_NOTES = 3;

/** One text at the left, a label with its value, or a long title with a date beside it. */
function isTitle(line: Row, ageColumn: number): boolean {
  const used = line.flatMap((cell, k) => (isBlank(cell) ? [] : [k]));
  const first = textOf(line[used[0]]);
  const namesAges = roleOf(first) === "age" && first.length < 25;
  return (
    used[0] <= ageColumn &&
    ((used.length === 1 && !namesAges) || first.endsWith(":") || (used.length === 2 && first.length > 45))
  );
}

const hasRole = (line: Row): boolean => line.some(roleOf);

/**
 * New headers replace as many of the old, from the bottom. If they name no column, the old names stand beneath them.
 */
function segmentUnder(above: Grid, before: Segment | undefined, ageColumn: number): Segment {
  const own = above.filter((line) => !isTitle(line, ageColumn)).slice(-MAX_HEADER_ROWS);
  const titles = above
    .filter((line) => isTitle(line, ageColumn))
    .map((line) => line.map(textOf).filter(Boolean).join(" "));
  const old = before?.headers ?? [];
  const headers =
    own.length && !own.some(hasRole)
      ? [...own, ...old.filter(hasRole)]
      : [...old.slice(0, Math.max(0, old.length - own.length)), ...own];
  return { titles: nextTitles(before?.titles ?? [], titles), headers, rows: [], notes: [] };
}

/** Printed tables often number their columns under the header. */
function numbersTheColumns(row: Row): boolean {
  const used = row.filter((cell) => !isBlank(cell));
  return (
    used.length > 2 &&
    used.every((cell, k) => Math.abs(Number(cell)) === k + Math.abs(Number(used[0]))) &&
    Math.abs(Number(used[0])) <= 1
  );
}

export function segmentsOf(grid: Grid, ageColumns: readonly number[]): Segment[] {
  const segments: Segment[] = [];
  let above: Row[] = [];
  let notes: string[] = [];
  let lastAge = Infinity;
  for (const row of grid) {
    if (above.length && numbersTheColumns(row)) continue;
    const column = ageColumns.find((one) => humanAge(row[one])) ?? ageColumns[0];
    const age = humanAge(row[column])?.age;
    const hasFigures = row.some(
      (cell, k) => k !== column && isNumeric(cell) && (age !== undefined || !yearsIn(textOf(cell))),
    );
    // A row with an age and only text is a fault in the table if its age carries on, and a footnote if not.
    const isData =
      age !== undefined &&
      (hasFigures || (age > lastAge && !above.length) || row.every((cell, k) => k === column || isMissing(cell)));
    if (isData) {
      if (above.length || !segments.length) segments.push(segmentUnder(above, segments.at(-1), ageColumns[0]));
      segments[segments.length - 1].rows.push(row);
      [above, lastAge] = [[], age];
    } else if (
      hasFigures &&
      !row.some((cell) => roleOf(cell) === "age") &&
      (segments.length || above.slice(-MAX_HEADER_ROWS).some((line) => !isTitle(line, column) && hasRole(line)))
    ) {
      notes.push(`A row of figures is passed over, because its age is ${show(textOf(row[column]))}.`);
    } else if (!row.every(isBlank)) above.push(row);

    const current = above.length ? undefined : segments.at(-1);
    if (current && notes.length) {
      current.notes.push(...notes.slice(0, Math.max(0, MAX_NOTES - current.notes.length)));
      notes = [];
    }
  }
  return segments;
}
