import { attempt, show } from "../errors";
import { SAME_TIME } from "../limits";
import { largest, tabulate } from "../numeric/arrays";
import { lastDigit } from "../numeric/last-digit";
import { type Column, type Kind, missingRow, tableFromColumn } from "../table/from-column";
import { LifeTable, tidyAge } from "../table/life-table";
import { expectedAt, findMisprints, type Point } from "./misprints";

/** A column that nobody has vouched for. A cell that is not a number keeps its text. */
export interface Unchecked extends Omit<Column, "kind" | "values"> {
  readonly kind: Kind | "Dx";
  readonly values: readonly (number | string)[];
}

export interface Finding {
  readonly age: number;
  readonly finding: string;
  readonly value?: number | string;
  readonly suggested?: number;
}

/** Mortality falls too fast before this age for its neighbours to say what it should be. */
const END_OF_INFANCY = 3;
/** A misprint that moves a rate by less than this share is not reported. */
const MATERIAL = 0.01;

const isSurvivors = (kind: Unchecked["kind"]): boolean => kind === "lx" || kind === "Dx";

/** Why a value cannot be right whatever its neighbours. `later` says whether the table goes on after it. */
function impossibility(kind: Unchecked["kind"], value: number | string, later: boolean): string | undefined {
  if (typeof value === "string") return value ? "Impossible: not a number" : "Missing value";
  if (value < 0) return `Impossible: ${kind} is negative`;
  if ((kind === "qx" || kind === "px") && value > 1) return `Impossible: ${kind} is above 1`;
  const closes = kind === "qx" ? value === 1 : (kind === "px" || isSurvivors(kind)) && value === 0;
  return closes && later ? "Impossible: nobody is left, yet the table goes on" : undefined;
}

/** Rates, or survivors, on a log scale, with what rounding could do to each. */
function pointsOf(kind: Unchecked["kind"], rows: readonly { age: number; value: number }[]): Point[] {
  const units = rows.map(({ value }) => lastDigit(value));
  const levels = rows.map(({ value }) => (kind === "px" ? 1 - value : value));
  return rows.flatMap(({ age }, k) => {
    const level = levels[k];
    if (age < END_OF_INFANCY || level <= 0 || (level === 1 && (kind === "qx" || kind === "px"))) return [];
    const unit = Math.min(...units.slice(Math.max(0, k - 2), k + 3));
    const hazard = Math.abs(Math.log(levels[Math.max(0, k - 1)] / (levels[k + 1] || level))) / 2;
    return [{ age, y: Math.log(level), slack: (1.5 * unit) / level + MATERIAL * (isSurvivors(kind) ? hazard : 1) }];
  });
}

function missingAges(ages: readonly number[]): number[] {
  let known = ages;
  const missing: number[] = [];
  for (let k = missingRow(known); k >= 0 && missing.length < 100; k = missingRow(known)) {
    const [from, step] = [
      known[k],
      Math.min(k ? known[k] - known[k - 1] : Infinity, (known[k + 2] ?? Infinity) - known[k + 1]),
    ];
    const lost = tabulate(Math.min(100, Math.ceil((known[k + 1] - from) / step - SAME_TIME) - 1), (j) =>
      tidyAge(from + (j + 1) * step),
    );
    if (!lost.length) break;
    missing.push(...lost);
    known = known.toSpliced(k + 1, 0, ...lost);
  }
  return missing;
}

function openEnd({ kind, openGroup, end }: Unchecked, ages: number[], values: number[]): Finding[] {
  const table = attempt(() => tableFromColumn({ kind: kind === "Dx" ? "lx" : kind, ages, values, openGroup, end }));
  if (!(table instanceof LifeTable) || table.ending !== "open") return [];
  const left = table.lx[table.lx.length - 1];
  const finding = `Open end: ${Math.round((100 * left) / table.lx[0])}% are still alive. Values for life need later ages, or LIFE.EXPAND`;
  return [{ age: table.lastAge, finding, value: isSurvivors(kind) ? left : undefined }];
}

/** Probable misprints, impossible values, missing ages and an open end, by age. */
export function checkColumn(column: Unchecked): Finding[] {
  const { kind, ages, values } = column;
  const findings: Finding[] = [];
  const alive = values.findLastIndex(
    (value) => typeof value === "number" && value > 0 && !(kind === "qx" && value === 1),
  );
  const rows: { age: number; value: number }[] = [];
  values.forEach((value, k) => {
    const age = ages[k];
    const previous = rows.at(-1)?.age ?? -Infinity;
    const fault =
      age <= previous ? `Impossible: this age follows age ${show(previous)}` : impossibility(kind, value, k < alive);
    if (fault) findings.push({ age, finding: fault, value });
    else rows.push({ age, value: Number(value) });
  });
  const distinct = [...new Set(ages)].sort((a, b) => a - b);
  for (const age of missingAges(distinct)) findings.push({ age, finding: "Missing age" });

  const graduated = column.openGroup && !isSurvivors(kind) ? rows.slice(0, -1) : rows;
  const { found, sound } = findMisprints(pointsOf(kind, graduated));
  const asPrinted = (level?: number): number | undefined => (level && kind === "px" ? 1 - level : level);
  const mended = rows.map(({ age, value }) => asPrinted(found.get(age)) ?? value);
  rows.forEach(({ age, value }, k) => {
    const rises = (series: (j: number) => number, j: number): boolean =>
      kind === "lx" && j > 0 && j < rows.length && series(j) > series(j - 1);
    const printed = (j: number): number => rows[j].value;
    if (found.has(age)) {
      const finding =
        rises(printed, k) || rises(printed, k + 1) ? "Impossible: l rises; a probable misprint" : "Probable misprint";
      findings.push({ age, finding, value, suggested: mended[k] });
    } else if (rises((j) => mended[j], k)) findings.push({ age, finding: "Impossible: l rises", value });
    else if (value === 0 && !isSurvivors(kind) && age >= END_OF_INFANCY) {
      const neighbours = [rows[k - 1]?.value ?? 0, rows[k + 1]?.value ?? 0];
      if (Math.min(...neighbours) > 10 * largest(neighbours.map(lastDigit)))
        findings.push({ age, finding: "Probable misprint", value });
    }
  });

  const suggest = (age: number): number | undefined =>
    asPrinted(
      expectedAt(
        sound.filter((point) => point.age !== age),
        age,
      ),
    );
  const complete = findings.map((one, k) => ({
    ...one,
    suggested: one.suggested ?? (k < 200 ? suggest(one.age) : undefined),
  }));
  return [
    ...complete,
    ...openEnd(
      column,
      rows.map(({ age }) => age),
      mended,
    ),
  ].sort((a, b) => a.age - b.age);
}
