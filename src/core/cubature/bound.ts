// How wrong an Ā from every nth l may be, judged from those values of l alone.
import { SAME_TIME } from "../limits";
import { dot, sum } from "../numeric/arrays";
import { LifeTable } from "../table/life-table";
import { phaseOf, rowsOnGrid } from "./grid";
import { type Calibration, type Interval, Intervals } from "./intervals";

/** Fitted by bench/bound.ts to the SOA's tables whose numbers fall in 0–499, 1000–1499, 2000–2499 and so on. */
export const CALIBRATION: Calibration = { bend: 0.028, wave: 0.00035, hump: 2e-7, birth: 0.24, end: 0.23 };

/**
 * A wave in μ that puts one interval's deaths late puts the next one's early, so their errors partly cancel. The
 * correlation of neighbours cannot be below −½, at which a smooth run of errors would cancel altogether.
 */
const CORRELATION = -0.4;

/** 95% of a sum of rounding errors, each uniform on ± half a unit, lie within this many root sums of squared halves. */
const ROUNDING_95 = 1.96 / Math.sqrt(3);

/**
 * The rows on a row's grid that are data. Unlike `abridge`, it writes no rows out for an open group, but keeps the
 * group's own; and it does not suppose that those whom a table leaves alive die in one more interval.
 */
function evidence(table: LifeTable, row: number, n: number): LifeTable {
  const { ending, stopsEarly } = table;
  const rows = [...new Set([...rowsOnGrid(table, table.ages[row], n), ...(stopsEarly ? [table.ages.length - 1] : [])])];
  const [ages, lx] = [rows.map((k) => table.ages[k]), rows.map((k) => table.lx[k])];
  if (ending === "closed" || rows.length < 2) return new LifeTable([...ages, ages[ages.length - 1] + n], [...lx, 0]);
  return new LifeTable(ages, lx, ending === "open" ? ending : "continued", stopsEarly ? table.remaining : undefined);
}

/** An interval as it is seen from the age at entry: the discount to its start, and that times the chance of reaching it. */
interface Reached {
  readonly interval: Interval;
  readonly discount: number;
  readonly weight: number;
}

const totalOf = (path: readonly Reached[], part: (interval: Interval) => number): number =>
  path.reduce((total, { interval, weight }) => total + weight * part(interval), 0);

const farthest = ({ value, least, most }: Pick<Interval, "value" | "least" | "most">): number =>
  Math.max(value - least, most - value);

/** The square of the doubts, taken together. That in the last lives owes nothing to its neighbour's. */
function squaredDoubt(path: readonly Reached[], calibration: Calibration): number {
  let [total, before] = [0, 0];
  for (const { interval, weight } of path) {
    const doubt = weight * (interval.doubt?.(calibration) ?? 0);
    total += doubt * (interval.isLast ? doubt : doubt + 2 * CORRELATION * before);
    before = doubt;
  }
  return total;
}

/**
 * The most that the rounding of each l can move Ā, which is `value`. One more life at an age is one death more after
 * it and one fewer before; at entry, it is one more to share the cost. `beyond` is the worth of a death after the path.
 */
function roundingEffects(
  { grid, units }: Intervals,
  first: number,
  path: readonly Reached[],
  value: number,
  beyond: number,
): number[] {
  const worth = [value, ...path.map(({ interval, discount }) => discount * interval.perDeath), beyond];
  return units
    .slice(first, first + path.length + 1)
    .map((unit, k) => (Math.abs(worth[k + 1] - worth[k]) * unit) / 2 / grid.lx[first]);
}

/** Bounds for one table, rate and spacing. It keeps the work that one age can pass on to the next. */
export class ErrorBound {
  private readonly grids = new Map<number, Intervals>();

  /** A bare column starts at 0 whatever its ages, so it is not `aged`. */
  constructor(
    private readonly table: LifeTable,
    private readonly delta: number,
    private readonly n: number,
    private readonly aged = true,
  ) {}

  /** An estimate's distance from the smooth model, plus the doubt in that model; never beyond the hard limits. */
  of(estimate: number, row: number, term = Infinity, calibration = CALIBRATION): number {
    const age = this.table.ages[row];
    if (term < SAME_TIME) return 0;
    const intervals = this.intervalsAt(row);
    const { ages, lx } = intervals.grid;
    const first = intervals.grid.rowOf(age);
    const isCovered = (k: number): boolean => ages[k] - age < term - SAME_TIME;
    const discountTo = (k: number): number => Math.exp(-this.delta * (ages[k] - age));

    const path: Reached[] = [];
    for (let k = first; lx[k] > 0 && isCovered(k); k++) {
      const discount = discountTo(k);
      path.push({
        interval: intervals.from(k, age + term - ages[k]),
        discount,
        weight: (discount * lx[k]) / lx[first],
      });
    }
    const [smooth, least, most] = (["value", "least", "most"] as const).map((key) => totalOf(path, (one) => one[key]));
    const unjudged = totalOf(path, (interval) => (interval.doubt ? 0 : farthest(interval)));
    // An l of 0 may have been rounded too.
    const end = first + path.length;
    const rounding = roundingEffects(intervals, first, path, smooth, isCovered(end) ? discountTo(end) : 0);

    const doubt = Math.sqrt(squaredDoubt(path, calibration) + ROUNDING_95 ** 2 * dot(rounding, rounding));
    const hard = farthest({ value: estimate, least, most }) + sum(rounding);
    return Math.min(Math.abs(estimate - smooth) + doubt + unjudged, hard);
  }

  private intervalsAt(row: number): Intervals {
    const { table, delta, n, aged } = this;
    const phase = phaseOf(table.ages[row], n);
    const intervals =
      this.grids.get(phase) ?? new Intervals(evidence(table, row, n), delta, table.ending === "closed", aged);
    this.grids.set(phase, intervals);
    return intervals;
  }
}
