// Gompertz's law beyond a table's last age.
import { clamp, dot, mean } from "../numeric/arrays";
import { bisect } from "../numeric/bisect";
import { integrate } from "../numeric/gauss";
import { LifeTable, tidyAge } from "./life-table";
import { allDieBy, gompertz, type Piece } from "./pieces";

/** μ at the last age, and the slope of ln μ. */
export interface Law {
  readonly mu: number;
  readonly slope: number;
}

const FITTED_YEARS = 10;
export const SLOPES = [0.03, 0.15] as const;

function fitted({ ages, hazards, lastAge }: LifeTable): Law | undefined {
  const recent: { hazard: number; width: number; middle: number }[] = [];
  for (let k = hazards.length - 1; k >= 0; k--) {
    const middle = (ages[k] + ages[k + 1]) / 2 - lastAge;
    if (middle <= -FITTED_YEARS && recent.length >= 2) break;
    if (hazards[k] > 0) recent.unshift({ hazard: hazards[k], width: ages[k + 1] - ages[k], middle });
  }
  if (!recent.length) return undefined;
  const centre = mean(recent.map(({ middle }) => middle));
  const offsets = recent.map(({ middle }) => middle - centre);

  // ln μ at each middle. The mean of an exponential exceeds its mid-value by sinh(x)/x, which depends on the slope.
  const heights = (slope: number): number[] =>
    recent.map(({ hazard, width }) => Math.log((hazard * slope) / (2 * Math.sinh(Math.min((slope * width) / 2, 300)))));
  let slope = mean(SLOPES);
  for (let round = 0; round < 20 && recent.length > 1; round++) {
    const before = slope;
    slope = clamp(dot(offsets, heights(slope)) / dot(offsets, offsets), ...SLOPES);
    if (Math.abs(slope - before) < 1e-15) break;
  }
  return { mu: Math.exp(Math.min(mean(heights(slope)) - slope * centre, 10)), slope };
}

/** The years in which the law's cumulative hazard reaches `hazard`. */
export const yearsTo = (hazard: number, { mu, slope }: Law): number => Math.log1p((hazard * slope) / mu) / slope;

/** A law from `start`, with its deaths scaled so that all have died by `end`, if there is one. */
export function lastPiece({ mu, slope }: Law, start: number, end = Infinity): Piece {
  const piece = gompertz(start, mu, slope);
  return end < Infinity ? allDieBy(end, piece) : piece;
}

/** The expectation of life under a law, where all die within `width` years. */
export function expectancyUnder(law: Law, width = Infinity): number {
  const { survival } = lastPiece(law, 0, width);
  const [parts, step] = [40, Math.min(width, yearsTo(40, law)) / 40];
  let years = 0;
  for (let k = 0; k < parts; k++) years += integrate(survival, k * step, (k + 1) * step);
  return years;
}

/**
 * The expectation falls as μ rises, and is below 1/μ, so the level is found by bisection in ln μ. Deaths that are scaled
 * would be lost in rounding at the lowest levels.
 */
export function levelFor(expectancy: number, slope: number, width = Infinity): number {
  const isLong = (level: number): boolean => expectancyUnder({ mu: Math.exp(level), slope }, width) > expectancy;
  return Math.exp(bisect(isLong, width < Infinity ? -12 : -40, -Math.log(expectancy)));
}

/**
 * The slope is that of the table's last years. So is the level, unless the table knows its expectation of life at the
 * last age. There is no law if it has neither that nor any deaths.
 */
export function continuation(table: LifeTable): Law | undefined {
  const law = fitted(table);
  if (table.remaining === undefined) return law;
  const slope = law?.slope ?? mean(SLOPES);
  return { mu: levelFor(table.remaining, slope), slope };
}

/** One in a million of an open group outlives the rows that are written out for it. */
const WRITTEN_HAZARD = Math.log(1e6);
const MOST_WRITTEN = 1000;

/** How many rows, at the table's own step, it takes to write a law out. */
export const rowsToWrite = ({ step }: LifeTable, law: Law): number =>
  Math.min(MOST_WRITTEN, Math.ceil(yearsTo(WRITTEN_HAZARD, law) / step));

const carried = new WeakMap<LifeTable, LifeTable>();

/**
 * A table that `stopsEarly`, with its continuation written out as rows at its own step. It serves whatever sees only
 * ages and l: the papers' formulae, and a result that is to be read as a table again.
 */
export function carriedOn(table: LifeTable): LifeTable {
  if (!table.stopsEarly) return table;
  const known = carried.get(table);
  const law = known ? undefined : continuation(table);
  if (!law) return known ?? table;
  const { step, lastAge } = table;
  const rows = rowsToWrite(table, law);
  const { survival } = gompertz(lastAge, law.mu, law.slope);
  const [ages, lx] = [[...table.ages], [...table.lx]];
  for (let k = 1; k <= rows; k++) {
    ages.push(tidyAge(lastAge + k * step));
    lx.push(table.lx[table.lx.length - 1] * survival(lastAge + k * step));
  }
  const longer = new LifeTable(ages, lx);
  carried.set(table, longer);
  return longer;
}
