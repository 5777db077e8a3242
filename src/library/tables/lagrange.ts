import { MAX_POINTS } from "../../core/limits";
import { total } from "../../core/numeric/exact";
import { checkStencilFits, exactMuWeights, lagrangeMu, stencil } from "../../core/table/lagrange-mu";
import { callByRow, type RowOptions, SURVIVORS } from "../arguments/survivors";
import { call } from "../define/call";
import { operation, prepared } from "../define/operation";
import { AGE, optional, whole } from "../define/parameter";
import type { Numbers, Table } from "../types";

export interface StencilOptions {
  /** How many of the points lie below the age. Default: as central as they can be. */
  before?: number;
}

export interface LagrangeOptions extends StencilOptions, RowOptions {
  /** How many values of l to use, from 2 to 21. Default 5. */
  points?: number;
}

const STENCIL = { points: optional(whole(2, MAX_POINTS), 5), before: optional(whole(0, MAX_POINTS - 1), undefined) };

export const MU_LAGRANGE = prepared({ range: SURVIVORS, ...STENCIL, ages: AGE }, (shared, { varying }) => {
  const { table } = shared.range;
  // A fault that every row would share is reported once.
  if (shared.points && !varying.includes("before")) checkStencilFits(table, stencil(shared.points, shared.before));
  return ({ points, before, ages }) => lagrangeMu(table, table.livingRow(ages), stencil(points, before));
});

/**
 * μ at each age of a table, or of a bare yearly column of l, from Lagrange's polynomial through neighbouring values.
 * It throws where that is negative, as it is near birth: give `ages` that start later.
 * @example muLagrange("HM", { points: 7, ages: [40] })[0]; // 0.01026
 */
export function muLagrange(range: Table | string | Numbers, ...options: [options?: LagrangeOptions]): Float64Array {
  return callByRow(MU_LAGRANGE, { range }, ...options);
}

export interface MuWeight {
  /** Years from the age. */
  offset: number;
  /** The weight on l there. */
  l: number;
  /** The weight on d there, in the same formula written in deaths. */
  d: number;
  /** The weight on l, exactly, such as "-2/3". */
  fraction: string;
}

export const MU_WEIGHTS = operation(STENCIL, ({ points, before }): MuWeight[] => {
  const shape = stencil(points, before);
  return exactMuWeights(shape).map((weight, k, all) => ({
    offset: k - shape.before,
    l: weight.valueOf(),
    d: total(all.slice(0, k + 1)).valueOf(),
    fraction: weight.toFraction(),
  }));
});

/**
 * The weights in Lagrange's formula for μ, to be divided by l at the age.
 * @example muWeights(3, { before: 0 }).map(({ l }) => l); // 1.5, -2, 0.5
 */
export function muWeights(points: number, ...options: [options?: StencilOptions]): MuWeight[] {
  return call(MU_WEIGHTS, { points }, ...options);
}
