import { attempt, show } from "../errors";
import { SAME_TIME } from "../limits";
import { largest, tabulate } from "../numeric/arrays";
import { lastDigit } from "../numeric/last-digit";
import { type Column, type Kind, missingRow, tableFromColumn } from "../table/from-column";
import { LifeTable, tidyAge } from "../table/life-table";
import { dropsInLevel } from "./level";
import { expectedAt, findMisprints, type Point } from "./misprints";

/** A column that nobody has vouched for. A cell that is not a number keeps its text. */
export interface Unchecked extends Omit<Column, "kind" | "values"> {
  readonly kind: Kind | "Dx";
  readonly values: readonly (number | string)[];
}

export interface Finding {
  readonly age: number;
  /** What is wrong, in words. */
  readonly finding: string;
  /** The figure as it stands. */
  readonly value?: number | string;
  /** What its neighbours, or the other columns, would make it. */
  readonly suggested?: number;
}

/** Mortality falls too fast before this age for its neighbours to say what it should be. */
const END_OF_INFANCY = 3;
/** A misprint that moves a rate by less than this share is not reported. */
const MATERIAL = 0.01;
const MAX_SUGGESTIONS = 200;

interface Row {
  readonly age: number;
  readonly value: number;
}

const isSurvivors = (kind: Unchecked["kind"]): boolean => kind === "lx" || kind === "Dx";

/** Why a value cannot be right whatever its neighbours. `later` says whether the table goes on after it. */
function impossibility(kind: Unchecked["kind"], value: number | string, later: boolean): string | undefined {
  if (typeof value === "string") return value ? "Impossible: not a number" : "Missing value";
  if (value < 0) return `Impossible: ${kind} is negative`;
  if ((kind === "qx" || kind === "px") && value > 1) return `Impossible: ${kind} is above 1`;
  const closes = kind === "qx" ? value === 1 : (kind === "px" || isSurvivors(kind)) && value === 0;
  return closes && later ? "Impossible: nobody is left, yet the table goes on" : undefined;
}

/** What each value was rounded to. One may end in zeros by chance, so its neighbours are consulted. */
function unitsOf(rows: readonly Row[]): number[] {
  const own = rows.map(({ value }) => lastDigit(value));
  return own.map((_, k) => Math.min(...own.slice(Math.max(0, k - 2), k + 3)));
}

/** A group of a width of its own, as 5–9 is between 1–4 and 10–19. Where a row is missing, the two beside it agree. */
function isOddGroup(rows: readonly Row[], k: number): boolean {
  const [before, own, after] = [k - 1, k, k + 1].map((row) => tidyAge(rows[row + 1]?.age - rows[row]?.age));
  return own > 1 && own !== before && own !== after && before !== after;
}

/** Rates, or survivors, on a log scale, with what rounding could do to each. */
function pointsOf(kind: Unchecked["kind"], rows: readonly Row[]): Point[] {
  const units = unitsOf(rows);
  const levels = rows.map(({ value }) => (kind === "px" ? 1 - value : value));
  return rows.flatMap(({ age }, k) => {
    const level = levels[k];
    if (age < END_OF_INFANCY || level <= 0 || (level === 1 && (kind === "qx" || kind === "px"))) return [];
    if (["qx", "px", "dx"].includes(kind) && isOddGroup(rows, k)) return [];
    const hazard = Math.abs(Math.log(levels[Math.max(0, k - 1)] / (levels[k + 1] || level))) / 2;
    return [{ age, y: Math.log(level), slack: (1.5 * units[k]) / level + MATERIAL * (isSurvivors(kind) ? hazard : 1) }];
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

function openEnd({ kind, openGroup, end }: Unchecked, rows: readonly Row[]): Finding[] {
  const [ages, values] = [rows.map(({ age }) => age), rows.map(({ value }) => value)];
  const table = attempt(() => tableFromColumn({ kind: kind === "Dx" ? "lx" : kind, ages, values, openGroup, end }));
  if (!(table instanceof LifeTable) || table.ending !== "open") return [];
  const finding = "Open end: over 15% are still alive. Values for life need later ages, or LIFE.EXPAND";
  return [{ age: table.lastAge, finding, value: isSurvivors(kind) ? values.at(-1) : undefined }];
}

/** The rows that could be right, and findings on those that could not, or are not there. */
function screen({ kind, ages, values }: Unchecked): { rows: Row[]; faults: Finding[] } {
  const faults: Finding[] = missingAges([...new Set(ages)].sort((a, b) => a - b)).map((age) => ({
    age,
    finding: "Missing age",
  }));
  const rows: Row[] = [];
  const alive = values.findLastIndex(
    (value) => typeof value === "number" && value > 0 && !(kind === "qx" && value === 1),
  );
  values.forEach((value, k) => {
    const [age, previous] = [ages[k], rows.at(-1)?.age ?? -Infinity];
    const finding =
      age <= previous ? `Impossible: this age follows age ${show(previous)}` : impossibility(kind, value, k < alive);
    if (finding) faults.push({ age, finding, value });
    else rows.push({ age, value: Number(value) });
  });
  return { rows, faults };
}

/** A rate of 0 has no logarithm. It is a misprint if its neighbours are far above their rounding. */
function isLostRate(rows: readonly Row[], k: number): boolean {
  const neighbours = [rows[k - 1]?.value ?? 0, rows[k + 1]?.value ?? 0];
  return (
    rows[k].value === 0 &&
    rows[k].age >= END_OF_INFANCY &&
    Math.min(...neighbours) > 10 * largest(neighbours.map(lastDigit))
  );
}

const drops = (points: readonly Point[], of: string): Finding[] =>
  dropsInLevel(points).map(({ age, value, expected }) => ({
    age,
    finding: `Sudden drop in the level of ${of}, as where two tables are joined`,
    value,
    suggested: expected,
  }));

/** A wrong q that was carried into l leaves a step there, not a spike, so it is looked for in the q that l implies. */
function impliedMisprints(rows: readonly Row[]): Finding[] {
  const units = unitsOf(rows);
  const rates = rows.slice(1).map((next, k) => 1 - next.value / rows[k].value);
  const step = rows.length > 1 ? rows[rows.length - 1].age - rows[rows.length - 2].age : 0;
  const points = rates.flatMap((q, k) => {
    const { age, value } = rows[k];
    const usable = q > 0 && q < 1 && age >= END_OF_INFANCY && Math.abs(rows[k + 1].age - age - step) < SAME_TIME;
    const rounding =
      (3 * units[k]) / value +
      1.5 * Math.min(...rates.slice(Math.max(0, k - 2), k + 3).map((rate) => lastDigit(Number(rate.toPrecision(10)))));
    return usable ? [{ age, y: Math.log(q), slack: rounding / q + MATERIAL }] : [];
  });
  const { found, sound } = findMisprints(points);
  const misprints = [...found].map(([age, suggested]) => ({
    age,
    finding: "Probable misprint in the q that l implies",
    value: rates[rows.findIndex((row) => row.age === age)],
    suggested,
  }));
  return [...misprints, ...drops(sound, "the q that l implies")];
}

function checkColumn(column: Unchecked): Finding[] {
  const { kind, openGroup } = column;
  const { rows, faults } = screen(column);
  const { found, sound } = findMisprints(pointsOf(kind, openGroup && !isSurvivors(kind) ? rows.slice(0, -1) : rows));
  const asPrinted = (level: number): number => (kind === "px" ? 1 - level : level);
  const suggest = (age: number): number | undefined => {
    const others = sound.filter((point) => point.age !== age);
    return others.length >= 4 && others[0].age < age && age < others[others.length - 1].age
      ? asPrinted(expectedAt(others, age))
      : undefined;
  };
  const mended = rows.map((row) =>
    found.has(row.age) ? { ...row, value: asPrinted(found.get(row.age) ?? NaN) } : row,
  );
  const risesAt = (series: readonly Row[], k: number): boolean =>
    kind === "lx" && series[k]?.value > series[k - 1]?.value;

  const misprints: Finding[] = [];
  rows.forEach(({ age, value }, k) => {
    const finding =
      risesAt(rows, k) || risesAt(rows, k + 1) ? "Impossible: l rises; a probable misprint" : "Probable misprint";
    if (found.has(age)) misprints.push({ age, finding, value, suggested: mended[k].value });
    else if (risesAt(mended, k)) faults.push({ age, finding: "Impossible: l rises", value });
    else if (!isSurvivors(kind) && isLostRate(rows, k)) faults.push({ age, finding, value });
  });
  const implied =
    kind === "lx"
      ? impliedMisprints(mended).filter(({ age }) => misprints.every((other) => Math.abs(other.age - age) > 1))
      : ["qx", "mx", "mu"].includes(kind)
        ? drops(sound, kind)
        : [];
  const helped = faults.map((fault, k) => (k < MAX_SUGGESTIONS ? { ...fault, suggested: suggest(fault.age) } : fault));
  return [...helped, ...misprints, ...implied, ...openEnd(column, mended)];
}

/** Probable misprints, impossible values, missing ages and an open end, by age. Of several columns, each finding names its own. */
export function checkColumns(columns: readonly Unchecked[]): Finding[] {
  const printsRates = columns.some(({ kind }) => kind === "qx");
  const findings = columns.flatMap((column, k) =>
    checkColumn(column).flatMap((one) => {
      if (one.finding.includes("implies") && printsRates) return [];
      if (/^(Missing age|Open end)/.test(one.finding)) return k ? [] : [one];
      return [
        columns.length > 1 && !one.finding.includes(` ${column.kind},`)
          ? { ...one, finding: `${one.finding} (${column.kind})` }
          : one,
      ];
    }),
  );
  // A step in q puts a kink in l.
  const steps = findings.filter(({ finding }) => finding.startsWith("Sudden drop")).map(({ age }) => age);
  return findings
    .filter(({ age, finding }) => !(steps.includes(age) && finding.startsWith("Probable misprint")))
    .sort((a, b) => a.age - b.age);
}
