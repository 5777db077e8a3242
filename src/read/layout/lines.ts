// The ages of a run of rows.
import { type AgeLabel, looseAgeIn } from "../age";
import { OLDEST } from "./axes";
import type { Door, Line } from "./block";
import type { Row } from "./segments";

/**
 * Words that we do not know are a unit if most labels have them. Otherwise they may only follow the oldest age, where
 * they can hardly mean anything but "and over".
 */
function settled(labels: readonly (AgeLabel | undefined)[]): (AgeLabel | undefined)[] {
  const worded = labels.filter((label) => label?.unknown);
  const usual = worded.length > labels.length / 2 ? worded[worded.length >> 1]?.unknown : undefined;
  const oldest = labels.reduce((most, label) => Math.max(most, label?.age ?? 0), 0);
  return labels.map((label) => {
    if (!label?.unknown) return label;
    const { age, upper, open, unknown } = label;
    if (unknown === usual || (usual && age < oldest && age < 5)) return { age, upper, open };
    return age === oldest && upper === undefined && age > 0 ? { age, open: true, unknown } : undefined;
  });
}

/** A range may be a table of anything. In a file, a number too large for an age is a year or a total. */
function ageOf({ cells, infant }: Row, ageColumn: number, door: Door): AgeLabel | undefined {
  const label = infant ? undefined : looseAgeIn(cells[ageColumn]);
  return door === "file" && label && label.age > OLDEST ? undefined : label;
}

export function linesOf(rows: readonly Row[], ageColumn: number, door: Door): Line[] {
  const ages = settled(rows.map((row) => ageOf(row, ageColumn, door)));
  // Between two ages that rise, a 0 is an empty cell.
  const isLost = (k: number): boolean =>
    rows[k].cells[ageColumn] === 0 &&
    (ages[k - 1]?.age ?? 0) > 0 &&
    !((ages[k + 1]?.age ?? Infinity) <= (ages[k - 1]?.age ?? 0));
  return rows.map(({ row, cells }, k) =>
    isLost(k) && (ages[k - 2]?.age ?? 0) <= (ages[k - 1]?.age ?? 0)
      ? { row, label: "" }
      : { row, label: cells[ageColumn], age: ages[k] },
  );
}

/** A file may stack tables with no label between them. Each starts again at the first one's age. */
export function runsOf(rows: readonly Row[], ageColumn: number, door: Door): Row[][] {
  const runs: Row[][] = [[]];
  let [first, last] = [NaN, NaN];
  for (const row of rows) {
    const label = ageOf(row, ageColumn, door);
    if (door === "file" && label && !label.open && label.age === first && last > first + 1) runs.push([]);
    if (label) [first, last] = [Number.isNaN(first) ? label.age : first, label.age];
    runs[runs.length - 1].push(row);
  }
  return runs;
}
