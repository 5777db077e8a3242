// Sheets whose ages run along a row, with a series on each row beneath.
import type { AgeLabel } from "../age";
import { type Grid, isBlank, textOf } from "../cells";
import { roleOf } from "../header";
import { isNumeric } from "../number";
import { humanAge, nextTitles, type Series } from "./series";

/** The row's ages, if from some column on it holds nothing else and they rise. */
function agesAlong(row: readonly unknown[]): { start: number; ages: AgeLabel[] } | undefined {
  const start = row.findIndex(humanAge);
  const cells = start < 0 ? [] : row.slice(start, row.findLastIndex(humanAge) + 1);
  const ages = Array.from(cells).flatMap((cell) => humanAge(cell) ?? []);
  const rising = ages.length === cells.length && ages.every(({ age }, k) => k === 0 || age > ages[k - 1].age);
  const named = row.slice(0, start).some((cell) => roleOf(cell) === "age");
  return rising && ages.length >= (named ? 2 : 6) && !row.slice(start + ages.length).some(isNumeric)
    ? { start, ages }
    : undefined;
}

export function seriesAcross(grid: Grid): Series[] {
  const series: Series[] = [];
  let axis: { start: number; ages: AgeLabel[] } | undefined;
  let titles: string[] = [];
  let pending: string[] = [];
  let labels: string[] = [];
  let block = 0;
  grid.forEach((row, index) => {
    const found = agesAlong(row);
    // Small whole rates can rise by chance, so a later row of ages must look like the first.
    if (
      found &&
      (!axis ||
        (found.start === axis.start &&
          (pending.length || (found.ages.length === axis.ages.length && found.ages[0].age === axis.ages[0].age))))
    ) {
      axis = found;
      block = index;
      return;
    }
    const cells = axis ? axis.ages.map((_, k) => row[(axis?.start ?? 0) + k]) : [];
    if (!axis || !cells.some(isNumeric)) {
      if (!row.every(isBlank)) pending.push(row.map(textOf).filter(Boolean).join(" "));
      return;
    }
    if (pending.length) [titles, pending, block] = [nextTitles(titles, pending), [], index];
    labels = Array.from({ length: axis.start }, (_, column) => textOf(row[column]) || (labels[column] ?? ""));
    series.push({
      ages: axis.ages,
      cells,
      headers: labels.filter(Boolean).reverse(),
      labels: [],
      titles,
      block: String(block),
    });
  });
  return series;
}
