import { flatForce } from "../interest/discount";
import { SAME_TIME } from "../limits";
import { differences, dot } from "../numeric/arrays";
import { annuityCertain } from "../numeric/interest";
import { checkReach, closedWeights, seriesWeights } from "../numeric/replicate";
import type { Rule } from "../numeric/rules";
import { curveOf } from "../table/curve";
import type { LifeTable } from "../table/life-table";
import { CONTINUOUS_ANNUITY, CONTINUOUS_ASSURANCE, flowValue } from "../values/flow";
import { type Flow, lifeStatus } from "../values/status";
import { abridge, mostSlabs, phaseOf, slabsIn, survivorsEvery } from "./grid";
import { type CubatureMethod, isRule, isSlabMethod, type SlabMethod } from "./methods";
import { annuityKernel, discountKernel, endlessSlabWeights, slabWeights } from "./slab-weights";

export type Quantity = "assurance" | "annuity";

/** Zeros for the ages past the end of life that a term, or a polynomial round it, can reach. */
const BEYOND_LIFE = 24;

export const deathsOf = (lx: readonly number[]): number[] => differences(lx).map((change) => 0 - change);

/** A rule's weights on l for ā. */
const ruleWeightsOn = (rule: Rule, lx: readonly number[], count: number): number[] =>
  count === Infinity
    ? seriesWeights(rule, lx.length - 1, "zero")
    : closedWeights(rule, count + 1, available(lx, count) + 1);

const available = (lx: readonly number[], count: number): number =>
  lx[lx.length - 1] > 0 ? lx.length - 1 : count + BEYOND_LIFE;

/** The smooth model's value of a flow for some years from an age, or for life if that ends sooner. */
export function smoothPart(grid: LifeTable, flow: Flow, delta: number, age: number, years: number): number {
  const status = lifeStatus(curveOf(grid), age);
  return flowValue(status, flow, flatForce(delta), 0, 0, Math.min(years, status.horizon));
}

/** Ā or ā from every nth l of one table. It keeps the work that one age can pass on to the next. */
export class Cubature {
  private endless?: number[];
  /** For each grid of ages, its table and the value of each interval to a life that enters it. */
  private readonly fits = new Map<number, { grid: LifeTable; parts: number[] }>();

  constructor(
    readonly table: LifeTable,
    readonly delta: number,
    readonly n: number,
    readonly method: CubatureMethod,
    readonly quantity: Quantity,
  ) {}

  at(row: number, term = Infinity): number {
    const { table, n, method } = this;
    const slabs = slabsIn(table, row, n, term);
    const lx = survivorsEvery(table, row, n);
    if (slabs === 0) return 0;
    const count = slabs > lx.length + BEYOND_LIFE ? Infinity : slabs;
    if (isSlabMethod(method)) return this.bySlabs(method, lx, count);
    return isRule(method) ? this.byRule(method, lx, count) : this.bySmoothModel(row, term);
  }

  private bySlabs(method: SlabMethod, lx: readonly number[], count: number): number {
    const { delta, n, quantity } = this;
    const kernel = (quantity === "assurance" ? discountKernel : annuityKernel)(delta, n);
    const weights =
      count === Infinity
        ? (this.endless ??= endlessSlabWeights(method, kernel, mostSlabs(this.table, n)))
        : slabWeights(method, kernel, count, available(lx, count));
    const survivors = quantity === "annuity" && lx[count] ? lx[count] * annuityCertain(delta, count * n) : 0;
    return (dot(weights, deathsOf(lx)) + survivors) / lx[0];
  }

  private byRule(rule: Rule, lx: readonly number[], count: number): number {
    const { delta, n } = this;
    const D = lx.map((l, k) => l && (l / lx[0]) * Math.exp(-delta * n * k));
    checkReach(rule, D.slice(0, count + 1));
    const annuity = n * dot(ruleWeightsOn(rule, lx, count), D);
    return this.quantity === "annuity" ? annuity : 1 - delta * annuity - (D[count] ?? 0);
  }

  private bySmoothModel(row: number, term: number): number {
    const { table, n, delta } = this;
    const age = table.ages[row];
    const flow = this.quantity === "annuity" ? CONTINUOUS_ANNUITY : CONTINUOUS_ASSURANCE;
    const phase = phaseOf(age, n);
    const fit = this.fits.get(phase) ?? { grid: abridge(table, row, n), parts: [] };
    this.fits.set(phase, fit);
    const { grid, parts } = fit;
    const { ages, lx } = grid;
    const first = grid.rowOf(age);
    let total = 0;
    for (let k = first; lx[k] > 0 && ages[k] - age < term - SAME_TIME; k++) {
      const part =
        k + 1 < ages.length
          ? (parts[k] ??= smoothPart(grid, flow, delta, ages[k], ages[k + 1] - ages[k]))
          : smoothPart(grid, flow, delta, ages[k], age + term - ages[k]);
      total += (lx[k] / lx[first]) * Math.exp(-delta * (ages[k] - age)) * part;
    }
    return total;
  }

  /** How many values of l, other than 0, the whole-life result at a row depends on. */
  valuesUsed(row: number): number {
    const { table, n, method } = this;
    const lx = survivorsEvery(table, row, n);
    if (isRule(method))
      return ruleWeightsOn(method, lx, Infinity).filter((weight, k) => weight !== 0 || k === 0).length;
    return (isSlabMethod(method) ? lx : abridge(table, row, n).lx).filter((l) => l > 0).length;
  }
}
