// Ā and ā from every nth l, and how wrong Ā may be.
import { Cubature, type Quantity } from "../../core/cubature/abar";
import { ErrorBound } from "../../core/cubature/bound";
import { slabsOf, spacingOf } from "../../core/cubature/grid";
import { cubatureSchedule as scheduleOf, type ScheduleRow } from "../../core/cubature/schedule";
import { type LifeTable, refuseOpenEnd } from "../../core/table/life-table";
import { bareStep, bareTable, refuseOpenColumn } from "../../read/series/bare";
import { TERM } from "../arguments/payments";
import { CUBATURE_METHOD } from "../arguments/rules";
import { callByRow, type RowOptions, SURVIVORS, type Survivors } from "../arguments/survivors";
import { call } from "../define/call";
import { type Operation, operation, prepared } from "../define/operation";
import { AGE, optional, POSITIVE, RATE } from "../define/parameter";
import type { CubatureMethod, Numbers, Table } from "../types";

export interface SpacingOptions {
  /** The years between the values of l that are used. Default: the table's step. A bare column needs it. */
  n?: number;
}

export interface AbarOptions extends SpacingOptions, RowOptions {
  /** Default `phillips`. */
  method?: CubatureMethod;
  /** A multiple of `n`. Default `Infinity`, for life. */
  term?: number;
}

const SPACED = { lxRange: SURVIVORS, i: RATE, n: optional(POSITIVE, undefined) };
const PARAMETERS = { ...SPACED, method: CUBATURE_METHOD, term: TERM, ages: AGE };

function spaced({ table, isBare }: Survivors, n: number | undefined): [table: LifeTable, n: number] {
  const aged = isBare ? bareTable(table.lx, bareStep(table.lx, n)) : table;
  return [aged, spacingOf(aged, n)];
}

type ByRow = Pick<Cubature, "at">;

/** `report` turns a cubature into what is given for each row, if that is not its value. */
const byCubature = (
  quantity: Quantity,
  report: (cubature: Cubature, survivors: Survivors) => ByRow = (cubature) => cubature,
): Operation<typeof PARAMETERS, number> =>
  prepared(PARAMETERS, ({ lxRange, ...shared }, { varying }) => {
    // A fault that every row would share is reported once.
    if (shared.term !== undefined && !varying.includes("n")) {
      const [table, years] = spaced(lxRange, shared.n);
      if (table.ending === "open" && shared.term === Infinity)
        (lxRange.isBare ? refuseOpenColumn : refuseOpenEnd)(table.lastAge);
      slabsOf(shared.term, years);
    }
    let last: { i: number; n?: number; method: Cubature["method"]; byRow: ByRow } | undefined;
    return ({ i, n, method, term, ages }) => {
      const row = lxRange.table.livingRow(ages);
      if (last?.i !== i || last.n !== n || last.method !== method) {
        const [table, years] = spaced(lxRange, n);
        last = { i, n, method, byRow: report(new Cubature(table, Math.log1p(i), years, method, quantity), lxRange) };
      }
      return last.byRow.at(row, term);
    };
  });

export const CUBATURE_ABAR = byCubature("assurance");

/**
 * Ā at each age of a table, or of a bare column of l, from l at that age and every `n`th year after it.
 * @example
 * const lx = [1000, 958, 913, 843, 708, 470, 182, 21];
 * cubatureAbar(lx, 0.03, { n: 10 }); // 0.292, 0.359, 0.448, …
 */
export function cubatureAbar(
  lxRange: Table | string | Numbers,
  i: number,
  ...options: [options?: AbarOptions]
): Float64Array {
  return callByRow(CUBATURE_ABAR, { lxRange, i }, ...options);
}

export const CUBATURE_ANNUITY = byCubature("annuity");

/**
 * ā at each age of a table, or of a bare column of l, from the Ā of `cubatureAbar`; at no interest, its limit.
 * @example cubatureAnnuity([100, 75, 50, 25, 0], 0, { n: 10 })[0]; // 20
 */
export function cubatureAnnuity(
  lxRange: Table | string | Numbers,
  i: number,
  ...options: [options?: AbarOptions]
): Float64Array {
  return callByRow(CUBATURE_ANNUITY, { lxRange, i }, ...options);
}

export const CUBATURE_ERROR = byCubature("assurance", (cubature, { isBare }) => {
  const bound = new ErrorBound(cubature.table, cubature.delta, cubature.n, !isBare);
  return { at: (row, term) => bound.of(cubature.at(row, term), cubature.table.ages[row], term) };
});

/**
 * A bound that the error of each Ā of `cubatureAbar` stays within 19 times in 20, from the same values of l alone.
 * Give it the table as published, never one from `expand`.
 * @example
 * const lx = [1000, 958, 913, 843, 708, 470, 182, 21];
 * cubatureError(lx, 0.03, { n: 10, method: "smooth" })[0]; // 0.0006
 */
export function cubatureError(
  lxRange: Table | string | Numbers,
  i: number,
  ...options: [options?: AbarOptions]
): Float64Array {
  return callByRow(CUBATURE_ERROR, { lxRange, i }, ...options);
}

export const CUBATURE_SCHEDULE = operation(SPACED, ({ lxRange, i, n }): ScheduleRow[] => {
  const [table, years] = spaced(lxRange, n);
  return scheduleOf(table, Math.log1p(i), years);
});

/**
 * The working of Phillips's continuous method, a row for every `n`th age.
 * @example cubatureSchedule([708, 470, 182, 21], 0.03, { n: 10 })[0].first; // 215.1
 */
export function cubatureSchedule(
  lxRange: Table | string | Numbers,
  i: number,
  ...options: [options?: SpacingOptions]
): ScheduleRow[] {
  return call(CUBATURE_SCHEDULE, { lxRange, i }, ...options);
}
