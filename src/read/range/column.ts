// Finds the one column of a range that describes its table, without judging the values.
import { refuse, show } from "../../core/errors";
import { MAX_ROWS } from "../../core/limits";
import { type Kind, KINDS } from "../../core/table/from-column";
import { isFinished } from "../../core/table/life-table";
import { endOf } from "../age";
import { isBlank, isErrorText, mayBeBlank, textOf } from "../cells";
import { isKind, roleOf, scaleOf } from "../header";
import { isNumeric, numbersIn } from "../number";
import { unnamedKind, withoutBlankRates } from "../values";
import { agedRows, ageHeading } from "./body";
import type { Layout } from "./series";
import { type Heading, refuseLength, type Survey } from "./survey";

export interface RangeColumn {
  readonly kind: Kind | "Dx";
  /** A bare column has none. */
  readonly ages?: readonly number[];
  /** A cell that is not a number keeps its text. */
  readonly values: readonly (number | string)[];
  readonly openGroup?: boolean;
  readonly end?: number;
  readonly layout: Layout;
}

function chooseHeading(candidates: readonly Heading[], wanted: readonly string[]): Heading {
  const role = wanted.find((one) => candidates.some((heading) => heading.role === one));
  const chosen = candidates.filter((heading) => heading.role === role);
  if (chosen.length === 1) return chosen[0];
  if (chosen.length > 1) {
    refuse(
      `The range has ${chosen.length} columns that could be ${role ?? "the table"}: more than one table, perhaps. Select the ages and one of them, or head the right one lx or qx.`,
    );
  }
  if (!candidates.length) refuse("The range has ages but no values. Select a column of l or q as well.");
  return refuse(
    `The column ${show(candidates[0].texts[0])} is not l, q, p, d, m or μ. Note that lx is survivors and Lx is years lived.`,
  );
}

/** A leading 0 is a blank above l, but it may be a true rate. */
function bareRows({ grid, start, headerRow }: Survey, column: number, zeroCounts: boolean): number[] {
  const cells = grid.map((row) => row[column]);
  const first = cells.findIndex(
    (cell, row) => row >= start && row > (headerRow ?? -1) && !(zeroCounts ? isBlank : mayBeBlank)(cell),
  );
  let last = cells.findLastIndex(isNumeric);
  if (!isBlank(cells[last + 1]) && (typeof cells[last + 1] !== "string" || isErrorText(String(cells[last + 1]))))
    last++;
  if (last - first >= MAX_ROWS + 2) refuseLength(last - first + 1);
  return Array.from({ length: last - first + 1 }, (_, k) => first + k);
}

/** In a bare column, several zeros after an open end are blanks. */
function withoutBlankSurvivors(values: (number | string)[]): (number | string)[] {
  const last = values.findLastIndex((value) => value !== 0);
  return values.length - last > 2 && !isFinished(Number(values[0]), Number(values[last]))
    ? values.slice(0, last + 1)
    : values;
}

/** `hint` is what the caller says the column is. With `checking`, D will do. */
export function findColumn(found: Survey, hint?: Kind | "Dx", checking = false): RangeColumn {
  const { grid, headings, titles, across, length, headerRow } = found;
  const age = ageHeading(found);
  const candidates = headings.filter((heading) => heading !== age && heading.role !== "age");
  const order = [...KINDS.slice(0, 2), ...(checking ? ["Dx"] : []), ...KINDS.slice(2)];
  const heading = chooseHeading(candidates, hint ? [hint, ...order] : order);
  if (hint && heading.role && heading.role !== hint)
    refuse(`kind is ${hint}, but the column is headed ${show(heading.texts[0])}. Make them agree.`);
  if (heading.role === "dx" && candidates.some(({ role }) => role === "exposure")) {
    refuse(
      "The range holds deaths and exposure, which are not yet a life table. Graduate them with LIFE.WHITTAKER or LIFE.FIT_LAW.",
    );
  }
  if (heading.role === "mx" && candidates.some(({ role }) => role === "Dx"))
    refuse("The range holds commutation columns. Select a column of l or q.");

  const aged = age && agedRows(found, age.column, [heading.column]);
  const rows = aged?.rows ?? bareRows(found, heading.column, (hint ?? heading.role ?? "lx") !== "lx");
  const cells = rows.map((row) => grid[row][heading.column]);
  const titled = titles.map(roleOf).find((role) => isKind(role) && role !== "lx" && role !== "dx");
  const named = hint ?? (heading.role as Kind | "Dx" | undefined) ?? (titled as Kind | undefined);
  const isCount = (kind?: string): boolean => kind === undefined || kind === "lx" || kind === "dx" || kind === "Dx";
  const numbers = numbersIn(cells, isCount(named));
  const announced = [...heading.texts, ...titles.filter((title) => roleOf(title) !== "lx")].map(scaleOf).find(Boolean);
  const known = numbers.filter((value) => value !== undefined);
  const kind = named ?? (aged ? unnamedKind(known, announced, true) : "lx") ?? refuseUnnamed(known);
  const scale =
    isCount(kind) || cells.some((cell) => typeof cell === "string" && /[%‰]/.test(cell)) ? 1 : (announced ?? 1);

  let values = numbers.map((value, k) => (value === undefined ? textOf(cells[k]) : value / scale));
  if (!isCount(kind) && kind !== "px") values = withoutBlankRates(values);
  else if (!aged && kind === "lx") values = withoutBlankSurvivors(values);
  const labels = aged?.labels.slice(0, values.length);
  const layout = { across, length, headerRow, column: heading.column, rows: rows.slice(0, values.length) };
  return { kind, values, layout, ...(labels && { ages: labels.map((label) => label.age), ...endOf(labels) }) };
}

function refuseUnnamed(values: readonly number[]): never {
  const cure = values.some((value) => value > 1)
    ? 'If they are rates per 1,000, head the column "qx per 1000"'
    : "Head the column lx, qx, px, dx, mx or mu";
  return refuse(
    `The values run from ${show(values[0])} to ${show(values.at(-1))}, so they are neither l, which falls, nor q, within 0 to 1. ${cure}.`,
  );
}
