// The header rows above a block, spread over the columns that they span.
import { tabulate } from "../../core/numeric/arrays";
import { type Grid, textOf } from "../cells";
import { roleOf } from "../words/roles";

/** The width of the group of names that the lowest header repeats, if it does. */
function periodOf(names: readonly string[]): number {
  const period = names.indexOf(names[0], 1);
  return period > 1 && names[0] && names.every((name, k) => k < period || name === names[k - period]) ? period : 0;
}

/** A word that was broken to fit a narrow column is mended. */
export const headerText = (cell: unknown): string =>
  textOf(cell)
    .replace(/(?<=\p{L})-\r?\n(?=\p{Ll})/gu, "")
    .replace(/\s+/g, " ");

/**
 * For each column from the age column up to `end`, its headers, nearest first. A header spans the empty cells to its
 * right, until a higher one changes. Where the columns repeat in groups with one header each, it spans its group, since
 * it may be centred.
 */
export function spreadHeaders(rows: Grid, ageColumn: number, end: number): string[][] {
  const width = end - ageColumn;
  const texts = rows.map((row) => tabulate(width, (k) => headerText(row[ageColumn + k])));
  const lowest = texts.at(-1) ?? [];
  const period = periodOf(lowest.slice(1, lowest.findLastIndex(Boolean) + 1));
  const boundaries = tabulate(width, () => false);
  const headers = tabulate(width, (): string[] => []);
  for (const line of texts) {
    if (roleOf(line[0]) === "age" || line === lowest) line[0] = "";
    const groups = period
      ? tabulate(Math.ceil((width - 1) / period), (g) =>
          line.slice(1 + g * period, 1 + (g + 1) * period).filter(Boolean),
        )
      : [];
    const centred = groups.length > 1 && !line[0] && groups.every((group) => group.length === 1);
    let carried = "";
    line.forEach((own, k) => {
      const spans = !boundaries[k] && !(line === lowest && roleOf(carried));
      carried = centred && k ? groups[Math.floor((k - 1) / period)][0] : own || (spans ? carried : "");
      if (carried) headers[k].unshift(carried);
      boundaries[k] ||= Boolean(own) && !centred;
    });
  }
  return headers;
}
