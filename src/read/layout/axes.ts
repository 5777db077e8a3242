// Which columns hold ages.
import { refuse } from "../../core/errors";
import { differences, median, tabulate } from "../../core/numeric/arrays";
import { looseAgeIn } from "../age";
import { columnOf, type Grid, isBlank, isText, textOf, widthOf } from "../cells";
import { isNumeric } from "../number";
import { roleOf } from "../words/roles";
import { isJust } from "../words/vocabulary";
import type { Door } from "./block";

export const OLDEST = 150;
const SAMPLE = 1500;
const HEADER_ROWS = 60;

/** From the weakest to the strongest. Ages may be `named` by a header or by labels such as 1-4. */
export const EVIDENCE = { none: 0, falling: 1, plausible: 2, named: 3, namedAndRising: 4 };

interface Axis {
  readonly column: number;
  readonly evidence: number;
  readonly header: string;
  readonly ages: readonly number[];
}

function humanAge(cell: unknown): number | undefined {
  const age = looseAgeIn(cell)?.age;
  return age !== undefined && age >= 0 && age <= OLDEST ? age : undefined;
}

const isAge = (cell: unknown): boolean => humanAge(cell) !== undefined;

/** Most steps are alike, and are not so small that these must be rates. */
function isRegular(changes: readonly number[]): boolean {
  const usual = median(changes.map(Math.abs));
  return (
    usual >= 0.08 &&
    changes.filter((change) => Math.abs(Math.abs(change) - usual) < 0.01).length >= 0.6 * changes.length
  );
}

function judge(cells: readonly unknown[], column: number, door: Door): Axis {
  const top = cells
    .slice(0, HEADER_ROWS)
    .findLastIndex(
      (cell, row) =>
        roleOf(cell) === "age" && !isAge(cell) && String(cell).length < 80 && cells.slice(row, row + 12).some(isAge),
    );
  const header = textOf(cells[top]);
  const named = cells.slice(0, top + 1).findIndex((cell) => textOf(cell) === header);
  const first = cells.findIndex((cell, row) => row > named && isAge(cell));
  const body = first < 0 ? [] : cells.slice(first, cells.findLastIndex(isAge) + 1).filter((cell) => !isBlank(cell));
  const ages = body.flatMap((cell) => humanAge(cell) ?? []);
  const verdict = (evidence: number): Axis => ({ column, evidence, header, ages });
  const otherNumbers = cells.slice(named + 1).filter((cell) => isNumeric(cell) && !isAge(cell)).length;
  const isLenient = door === "range" && top >= 0;
  if (!ages.length || (!isLenient && (ages.length < body.length / 2 || otherNumbers > ages.length / 4 + 1)))
    return verdict(EVIDENCE.none);

  const changes = differences(ages).filter(Boolean);
  const rises = changes.filter((change) => change > 0).length / changes.length;
  const halves = ages.every((age) => Number.isInteger(2 * age));
  const worded = body.filter((cell) => isAge(cell) && !isNumeric(cell) && !looseAgeIn(cell)?.unknown).length;
  if ((top >= 0 || worded > ages.length / 2) && (halves || isLenient || isRegular(changes))) {
    if (rises >= 0.6) return verdict(EVIDENCE.namedAndRising);
    if (!(rises > 0.1) || isLenient || new Set(ages).size === ages.length) return verdict(EVIDENCE.named);
  }
  const isClaimed = cells.slice(Math.max(0, first - 1), first).some((cell) => (roleOf(cell) ?? "age") !== "age");
  const isPlausible = halves && changes.length >= 4 && (rises >= 0.8 || rises === 0) && isRegular(changes);
  return verdict(!isPlausible || isClaimed ? EVIDENCE.none : rises > 0 ? EVIDENCE.plausible : EVIDENCE.falling);
}

/** By how much one column's ages exceed another's, if by the same all the way down. */
function offsetOf({ ages }: Axis, from: Axis): number | undefined {
  const offsets = ages.slice(0, from.ages.length).map((age, k) => age - from.ages[k]);
  return offsets.every((offset) => Math.abs(offset - offsets[0]) < 1e-9) ? offsets[0] : undefined;
}

/** Of neighbours that no header names, a row number gives way to the ages, and the end of an interval to its start. */
function eitherOf(left: Axis, right: Axis): Axis {
  const [offset, step] = [offsetOf(right, left), left.ages[1] - left.ages[0]];
  const countsRows = left.ages[0] <= 1 && left.ages.every((age, k) => age === left.ages[0] + k);
  if (offset === 0 || (offset === step && !(countsRows && left.ages[0] === 1))) return left;
  if (countsRows && offset !== step && (offset ?? 1) > 0) return right;
  return refuse('Two columns could be the ages. Head the right one "age".');
}

const isJustAge = isJust("age");

/** Of two headed columns, "age" or "age from" is the table's own, and "spouse's age" or "age to" is not. */
const isOwnAge = ({ header }: Axis): boolean => isJustAge(header) || /start|from|exact|entry|issue/i.test(header);

/** One axis for each table. The mean age at death, or the age at which select rates end, only restates another. */
function independent(axes: readonly Axis[]): Axis[] {
  const isWhole = ({ ages }: Axis): boolean => ages.every(Number.isInteger);
  const exact = axes.filter(
    (axis) => isWhole(axis) || !axes.some((other) => isWhole(other) && Math.abs(other.ages[1] - axis.ages[1]) <= 5),
  );
  const kept: Axis[] = [];
  exact.forEach((axis, k) => {
    const before = kept.at(-1);
    const offset = before && offsetOf(axis, before);
    if (before && axis.column === exact[k - 1].column + 1) {
      if (axis.evidence === EVIDENCE.plausible) kept[kept.length - 1] = eitherOf(before, axis);
      else if (offset && isOwnAge(axis) && !isOwnAge(before)) kept[kept.length - 1] = axis;
    } else if (!(before && offset && axis.header !== before.header && axis.ages[0] <= (before.ages.at(-1) ?? 0)))
      kept.push(axis);
  });
  return kept;
}

export interface Axes {
  readonly evidence: number;
  /** How many ages the first has. */
  readonly length: number;
  /** It is asked for only once this direction has won, since it may refuse. */
  columns(): number[];
}

/** The columns with the best claim to be ages. */
export function axesOf(grid: Grid, door: Door): Axes {
  const rows = grid.slice(0, SAMPLE);
  const all = tabulate(widthOf(rows), (column) => judge(columnOf(rows, column), column, door));
  const evidence = all.reduce((best, axis) => Math.max(best, axis.evidence), EVIDENCE.none);
  const best = all.filter((axis) => evidence && axis.evidence === evidence);
  // The second half of a folded table often has no header of its own.
  const carriesOn = (axis: Axis): boolean =>
    axis.evidence === EVIDENCE.plausible &&
    best.some(
      ({ column, ages }) => axis.column > column + 1 && axis.ages[0] === (ages.at(-1) ?? NaN) + ages[1] - ages[0],
    );
  return {
    evidence,
    length: best[0]?.ages.length ?? 0,
    columns: () =>
      independent(all.filter((axis) => best.includes(axis) || carriesOn(axis))).map(({ column }) => column),
  };
}

/** The columns with figures in more than one row, or in the only row. */
export function figureColumns(grid: Grid): number[] {
  const isSome = (cell: unknown): boolean => cell !== 0 && (isNumeric(cell) || looseAgeIn(cell) !== undefined);
  const rows = grid.slice(0, SAMPLE).filter((row) => row.some(isSome));
  const enough = rows.length > 3 ? 2 : 1;
  return tabulate(widthOf(rows), (column) => column).filter((column) => {
    const figures = rows.filter((row) => isSome(row[column])).length;
    return figures >= enough || (figures > 0 && grid.some((row) => isText(row[column]) && roleOf(row[column])));
  });
}

/** In a range where nothing looks like human ages: the column so headed, or else the first that claims nothing else. */
export function offeredAxis(grid: Grid): number | undefined {
  const columns = figureColumns(grid);
  const claimOver = (column: number): string | undefined => {
    const cells = columnOf(grid.slice(0, HEADER_ROWS), column);
    const first = cells.findIndex((cell) => looseAgeIn(cell));
    const row = cells.findLastIndex((cell, k) => k < first && isText(cell));
    // One text on its row is a title, unless it says that these are ages.
    const role = roleOf(cells[row]);
    return role === "age" || grid[row]?.filter(isText).length > 1 ? role : undefined;
  };
  const named = columns.find((column) => claimOver(column) === "age");
  if (named !== undefined || columns.length < 2) return named;
  const unclaimed = columns.filter((column) => !claimOver(column));
  const rises = (column: number): boolean =>
    differences(columnOf(grid, column).flatMap((cell) => looseAgeIn(cell)?.age ?? [])).every((step) => step > 0);
  return unclaimed.length === columns.length ? columns[0] : (unclaimed.find(rises) ?? unclaimed[0]);
}
