// What every nth l tells of the deaths between one age and the next, and what it leaves in doubt.
import { clamp, differences, mean } from "../numeric/arrays";
import { lastDigit } from "../numeric/last-digit";
import { roundingUnits } from "../numeric/rounding";
import { curveOf } from "../table/curve";
import type { LifeTable } from "../table/life-table";
import { hasInfantFall } from "../table/smooth";
import { CONTINUOUS_ASSURANCE } from "../values/flow";
import { lifeStatus } from "../values/status";
import { smoothPart } from "./abar";

/** The first four give the doubt in the mean age at death within an interval, as a share of its width. */
export interface Calibration {
  /** For each unit of the second differences of ln μ near it. */
  readonly bend: number;
  /** For each year of its width: a wave in μ that falls between the ages. */
  readonly wave: number;
  /** For each unit of width² / μ: the hump of accidents, which shows most where μ is least. */
  readonly hump: number;
  /** The whole doubt, in the interval that starts at birth. */
  readonly birth: number;
  /** The doubt in how long the last lives live, as a share of that time. */
  readonly end: number;
}

/** Values are for one life that enters the interval, discounted to its start. */
export interface Interval {
  /** The smooth model's value of 1 on death within it. */
  readonly value: number;
  /** The same, given that the life dies within it. */
  readonly perDeath: number;
  /** The hard limits on `value`: every death at one end, or every death at the other. */
  readonly least: number;
  readonly most: number;
  /** No later survivors are known. */
  readonly isLast: boolean;
  /** How wrong `value` may be. Without it, there are too few values of l to judge. */
  readonly doubt?: (calibration: Calibration) => number;
}

/** Below this width what is hidden is the scatter of yearly rates, which does not shrink with it. */
const SHORTEST_WAVE = 5;
/** An age that nobody outlives, for the hard limits of a table that leaves some alive. */
const OLDEST = 130;

/** The size of the second difference of ln μ at each interval; NaN unless it and both neighbours have some, not all, die. */
function bendsOf({ ages, hazards }: LifeTable): number[] {
  const widths = differences(ages);
  const heights = hazards.map((hazard, k) => (hazard > 0 && hazard < Infinity ? Math.log(hazard / widths[k]) : NaN));
  const slopes = differences(heights).map((rise, k) => (2 * rise) / (widths[k] + widths[k + 1]));
  return widths.map((width, k) => width * Math.abs(slopes[k] - slopes[k - 1]));
}

/** The intervals of a table that has only the ages of one grid. */
export class Intervals {
  /** The unit to which each l was rounded. */
  readonly units: readonly number[];
  private readonly lastLiving: number;
  private readonly bends: readonly number[];
  private readonly known: Interval[] = [];
  private readonly fromBirth: boolean;

  /** If it `closes`, nobody outlives the last age. Unless it is `aged`, only an infant fall shows that it starts at birth. */
  constructor(
    readonly grid: LifeTable,
    private readonly delta: number,
    private readonly closes: boolean,
    aged: boolean,
  ) {
    this.units = roundingUnits(grid.lx);
    this.lastLiving = grid.lx.findLastIndex((l) => l > 0);
    this.bends = bendsOf(grid);
    this.fromBirth = aged ? grid.firstAge === 0 : hasInfantFall(grid);
  }

  /** The interval from a row. Only the last can outlast the `years` that are left of a term. */
  from(row: number, years: number): Interval {
    if (row === this.lastLiving && years < Infinity) return this.last(years);
    return (this.known[row] ??= row === this.lastLiving ? this.last(Infinity) : this.inner(row));
  }

  private inner(row: number): Interval {
    const { grid, delta, bends } = this;
    const { ages, lx } = grid;
    const [width, q] = [ages[row + 1] - ages[row], 1 - lx[row + 1] / lx[row]];
    const v = Math.exp(-delta * width);
    const value = smoothPart(grid, CONTINUOUS_ASSURANCE, delta, ages[row], width);
    const [least, most] = [q * Math.min(1, v), q * Math.max(1, v)];
    const limits = { value, perDeath: q ? clamp(value, least, most) / q : Math.sqrt(v), least, most, isLast: false };
    const near = [row - 1, row, row + 1].map((k) => bends[k]).filter(Number.isFinite);
    if (!near.length) return limits;

    const [bend, mu] = [mean(near), -Math.log1p(-q) / width];
    // With a neighbour on one side only, the slope of μ is extrapolated.
    const edge = Number.isFinite(bends[row]) ? 1 : 2;
    const share = (c: Calibration): number =>
      row === 0 && this.fromBirth
        ? c.birth
        : edge * (c.bend * bend + c.wave * Math.max(width, SHORTEST_WAVE) + (c.hump * width ** 2) / mu);
    return { ...limits, doubt: (c) => (most - least) * Math.min(share(c), 0.5) };
  }

  private last(years: number): Interval {
    const { grid, delta, lastLiving: row } = this;
    const [age, e] = [grid.ages[row], grid.remaining];
    const { alive, horizon } = lifeStatus(curveOf(grid), age);
    const [value, left] = [smoothPart(grid, CONTINUOUS_ASSURANCE, delta, age, years), alive(Math.min(years, horizon))];
    const longest = this.closes ? horizon : Math.max(horizon, OLDEST - age);
    const v = Math.exp(-delta * Math.min(years, longest));
    const mayOutlive = !this.closes && years < longest;
    const limits = {
      value,
      perDeath: value,
      least: mayOutlive ? 0 : Math.min(1, v),
      most: Math.max(1, v),
      isLast: true,
    };
    if (e === undefined && !Number.isFinite(this.bends[row - 2])) return limits;

    // A change in the hazard by some share changes the number who outlive a term by that share of −p ln p.
    const outliving = left && -left * Math.log(left) * v;
    if (e === undefined) return { ...limits, doubt: (c) => c.end * (Math.abs(1 - left - value) + outliving) };
    // With e known, only the spread of the deaths round it is in doubt, and its own last digit.
    const atOnce = Math.exp(-delta * e);
    const spread = Math.abs(smoothPart(grid, CONTINUOUS_ASSURANCE, delta, age, Infinity) - atOnce);
    const rounding = ((Math.abs(delta) * atOnce + outliving / e) * lastDigit(e)) / 2;
    return { ...limits, doubt: (c) => c.end * (spread + outliving) + rounding };
  }
}
