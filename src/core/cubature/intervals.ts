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

type Doubt = (calibration: Calibration) => number;

/** Values are for one life that enters the interval, discounted to its start. */
export interface Interval {
  /** The smooth model's value of 1 on death within it. */
  readonly value: number;
  /** The same, given that the life dies within it. */
  readonly perDeath: number;
  /** The hard limits on `value`: every death at one end, or every death at the other. */
  readonly least: number;
  readonly most: number;
  /** From its end to its start. */
  readonly discount: number;
  /** No later survivors are known, and its doubt owes nothing to its neighbour's. */
  readonly isLast: boolean;
  /** How wrong `value` may be. Without it, there are too few values of l to judge. */
  readonly doubt: Doubt | undefined;
}

/** Below this width what is hidden is the scatter of yearly rates, which does not shrink with it. */
const SHORTEST_WAVE = 5;
/** An age that nobody outlives, for the hard limits of a table that leaves some alive. */
const OLDEST = 130;

/** The size of the second difference of ln μ at each interval; NaN unless some, not all, die in it and each side. */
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
  private readonly known: (Interval | undefined)[];
  private readonly fromBirth: boolean;

  /** If it `closes`, nobody outlives the last age. Unless it is `aged`, only an infant fall shows a start at birth. */
  constructor(
    readonly grid: LifeTable,
    private readonly delta: number,
    private readonly closes: boolean,
    aged: boolean,
  ) {
    this.units = roundingUnits(grid.lx);
    this.lastLiving = grid.lx.findLastIndex((l) => l > 0);
    this.known = grid.lx.map(() => undefined);
    this.bends = bendsOf(grid);
    this.fromBirth = aged ? grid.firstAge === 0 : hasInfantFall(grid);
  }

  /** The interval from a row. Only the last can outlast the `years` that are left of a term. */
  from(row: number, years: number): Interval {
    if (row === this.lastLiving && years < Infinity) return this.last(years);
    return (this.known[row] ??= row === this.lastLiving ? this.last(Infinity) : this.inner(row));
  }

  private inner(row: number): Interval {
    const { ages, lx } = this.grid;
    const [width, q] = [ages[row + 1] - ages[row], 1 - lx[row + 1] / lx[row]];
    const discount = Math.exp(-this.delta * width);
    const value = this.valueFor(row, width);
    const [least, most] = [q * Math.min(1, discount), q * Math.max(1, discount)];
    const perDeath = q ? clamp(value, least, most) / q : Math.sqrt(discount);
    const share = this.shareInDoubt(row, width, -Math.log1p(-q) / width);
    const doubt = share && ((c: Calibration): number => (most - least) * Math.min(share(c), 0.5));
    return { value, perDeath, least, most, discount, isLast: false, doubt };
  }

  private shareInDoubt(row: number, width: number, mu: number): Doubt | undefined {
    const near = [row - 1, row, row + 1].map((k) => this.bends[k]).filter(Number.isFinite);
    if (!near.length) return undefined;
    if (row === 0 && this.fromBirth) return (c) => c.birth;
    const [bend, wave, hump] = [mean(near), Math.max(width, SHORTEST_WAVE), width ** 2 / mu];
    // With a neighbour on one side only, the slope of μ is extrapolated.
    const edge = Number.isFinite(this.bends[row]) ? 1 : 2;
    return (c) => edge * (c.bend * bend + c.wave * wave + c.hump * hump);
  }

  private last(years: number): Interval {
    const { grid, delta, closes, lastLiving: row } = this;
    const { alive, horizon } = lifeStatus(curveOf(grid), grid.ages[row]);
    const [value, left] = [this.valueFor(row, years), alive(Math.min(years, horizon))];
    const longest = closes ? horizon : Math.max(horizon, OLDEST - grid.ages[row]);
    const discount = Math.exp(-delta * Math.min(years, longest));
    const [least, most] = [!closes && years < longest ? 0 : Math.min(1, discount), Math.max(1, discount)];
    // A change in the hazard by some share changes the number who outlive a term by that share of −p ln p.
    const outliving = left && -left * Math.log(left) * discount;
    const doubt = this.doubtAtEnd(Math.abs(1 - left - value), outliving);
    return { value, perDeath: value, least, most, discount, isLast: true, doubt };
  }

  /** `earned` is the discount that the last lives earn by living on. */
  private doubtAtEnd(earned: number, outliving: number): Doubt | undefined {
    const { delta, lastLiving: row } = this;
    const e = this.grid.remaining;
    if (e === undefined) return Number.isFinite(this.bends[row - 2]) ? (c) => c.end * (earned + outliving) : undefined;
    // With e known, only the spread of the deaths round it is in doubt, and its own last digit.
    const atOnce = Math.exp(-delta * e);
    const spread = Math.abs(this.valueFor(row, Infinity) - atOnce);
    const rounding = ((Math.abs(delta) * atOnce + outliving / e) * lastDigit(e)) / 2;
    return (c) => c.end * (spread + outliving) + rounding;
  }

  private valueFor(row: number, years: number): number {
    return smoothPart(this.grid, CONTINUOUS_ASSURANCE, this.delta, this.grid.ages[row], years);
  }
}
