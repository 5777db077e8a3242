// How wrong an Ā from every nth l may be, judged from those values of l alone.
import { SAME_TIME } from "../limits";
import { LifeTable } from "../table/life-table";
import { phaseOf, rowsOnGrid } from "./grid";
import { type Calibration, Intervals } from "./intervals";

/** Fitted by bench/bound.ts to the SOA's tables whose numbers fall in 0–499, 1000–1499, 2000–2499 and so on. */
export const CALIBRATION: Calibration = { bend: 0.03, wave: 0.0004, hump: 2.3e-7, birth: 0.27, end: 0.44 };

/**
 * A wave in μ that puts one interval's deaths late puts the next one's early, so their errors partly cancel. The
 * correlation of neighbours cannot be below −½, at which a smooth run of errors would cancel altogether.
 */
const CORRELATION = -0.4;

/** 95% of a sum of rounding errors, each uniform on ± half a unit, lie within this many root sums of squared halves. */
const ROUNDING_95 = 1.96 / Math.sqrt(3);

/**
 * The rows on an age's grid that are data. Unlike `abridge`, it writes no rows out for an open group, but keeps the
 * group's own; and it does not suppose that those whom a table leaves alive die in one more interval.
 */
function evidence(table: LifeTable, age: number, n: number): LifeTable {
  const { ending, stopsEarly } = table;
  const rows = [...new Set([...rowsOnGrid(table, age, n), ...(stopsEarly ? [table.ages.length - 1] : [])])];
  const [ages, lx] = [rows.map((k) => table.ages[k]), rows.map((k) => table.lx[k])];
  if (ending === "closed" || rows.length < 2) return new LifeTable([...ages, ages[ages.length - 1] + n], [...lx, 0]);
  return new LifeTable(ages, lx, ending === "open" ? ending : "continued", stopsEarly ? table.remaining : undefined);
}

const farthest = (value: number, least: number, most: number): number => Math.max(value - least, most - value);

/** The smooth model's Ā, the doubt in it, and the hard limits on the true Ā: each summed from the last interval back. */
function smoothAbar(
  intervals: Intervals,
  age: number,
  term: number,
  calibration: Calibration,
): Record<"value" | "doubt" | "least" | "most", number> {
  const { ages, lx } = intervals.grid;
  const first = intervals.grid.rowOf(age);
  const isInTerm = (k: number): boolean => ages[k] - age < term - SAME_TIME;
  let end = first;
  while (lx[end] > 0 && isInTerm(end)) end++;

  let [value, least, most, unjudged] = [0, 0, 0, 0];
  let [squaredDoubt, nextDoubt] = [0, 0];
  // One more life at an age is one death more after it, and one fewer before. Even a 0 may have been rounded.
  let [squaredRounding, worstRounding] = [0, 0];
  let nextDeath = isInTerm(end) ? 1 : 0;

  for (let k = end - 1; k >= first; k--) {
    const interval = intervals.from(k, age + term - ages[k]);
    const { discount, perDeath } = interval;
    const carried = (discount * (lx[k + 1] ?? 0)) / lx[k];
    value = interval.value + carried * value;
    least = interval.least + carried * least;
    most = interval.most + carried * most;
    unjudged = (interval.doubt ? 0 : farthest(interval.value, interval.least, interval.most)) + carried * unjudged;

    const doubt = interval.doubt?.(calibration) ?? 0;
    squaredDoubt = doubt * (doubt + 2 * CORRELATION * carried * nextDoubt) + carried * carried * squaredDoubt;
    nextDoubt = interval.isLast ? 0 : doubt;

    const rounding = (Math.abs(discount * nextDeath - perDeath) * (intervals.units[k + 1] ?? 0)) / 2 / lx[first];
    squaredRounding = rounding * rounding + discount * discount * squaredRounding;
    worstRounding = rounding + discount * worstRounding;
    nextDeath = perDeath;
  }
  // At entry, one more life is also one more to share the cost.
  const atEntry = (Math.abs(nextDeath - value) * intervals.units[first]) / 2 / lx[first];
  const doubt = Math.sqrt(squaredDoubt + ROUNDING_95 ** 2 * (squaredRounding + atEntry ** 2)) + unjudged;
  return { value, doubt, least: least - worstRounding - atEntry, most: most + worstRounding + atEntry };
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
  of(estimate: number, age: number, term = Infinity, calibration = CALIBRATION): number {
    if (term < SAME_TIME) return 0;
    const { value, doubt, least, most } = smoothAbar(this.intervalsAt(age), age, term, calibration);
    return Math.min(Math.abs(estimate - value) + doubt, farthest(estimate, least, most));
  }

  private intervalsAt(age: number): Intervals {
    const { table, delta, n, aged } = this;
    const phase = phaseOf(age, n);
    const intervals =
      this.grids.get(phase) ?? new Intervals(evidence(table, age, n), delta, table.ending === "closed", aged);
    this.grids.set(phase, intervals);
    return intervals;
  }
}
