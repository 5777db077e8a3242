// What human mortality can be. The bounds are wide on purpose: they tell units and kinds apart, and judge no basis.
import { floorIndex, median, sum } from "../../core/numeric/arrays";
import { type Course, forceIn, type Interval } from "./course";

/** Above any population's force of mortality short of famine, and far below that of rates per 100. */
const highest = (age: number): number => (age < 1 ? 0.7 : age < 5 ? 0.3 : 0.05 + 0.0005 * Math.exp(0.08 * age));

/** Below that of preferred select lives, even when projected a century ahead. */
const lowest = (age: number): number => Math.max(1e-5, 1.5e-6 * Math.exp(0.09 * Math.min(age, 100)));

/** A reading is believable if no more than this share of its rates is out of bounds. */
const TOLERATED = 1 / 3;

/** With fewer rates than this, a table is an example or a fragment, and is not refused for being unlike life. */
export const ENOUGH_TO_JUDGE = 9;

/** A rate above this is not next to a true rate of 0. */
export const NOT_NEAR_ZERO = 0.001;

const middleOf = ({ age, width }: Interval): number => age + width / 2;

const isTooHigh = (one: Interval): boolean => forceIn(one) > highest(middleOf(one));

/** The share of the rates that no human table has. An impossible one counts twice. */
export function strainOf(course: Course): number {
  const rates = course.filter(({ q }) => q !== 0 && q !== 1);
  const strain = (one: Interval): number =>
    one.q < 0 || one.q > 1 ? 2 : Number(isTooHigh(one) || forceIn(one) < lowest(middleOf(one)));
  return rates.length && sum(rates.map(strain)) / rates.length;
}

export const isBelievable = (course: Course): boolean => strainOf(course) <= TOLERATED;

export const isMostlyTooHigh = (course: Course): boolean =>
  course.filter((one) => one.q !== 1 && isTooHigh(one)).length > TOLERATED * course.length;

/** Worth telling the user. A table projected far ahead is too low at its youngest ages, and is still a human one. */
export const isUnlikeLife = (course: Course): boolean =>
  course.length >= ENOUGH_TO_JUDGE && (isMostlyTooHigh(course) || strainOf(course) > 2 * TOLERATED);

/** Believable, and rising through adult life by 3% to 18% a year, as little else does. */
export function isLifelike(course: Course): boolean {
  const adult = course.filter(({ age, q }) => age >= 35 && age < 100 && q > 0 && q < 1);
  if (adult.length < 5 || !isBelievable(course)) return false;
  const half = adult.length >> 1;
  const slopes = adult
    .slice(half)
    .map((late, k) => Math.log(forceIn(late) / forceIn(adult[k])) / (middleOf(late) - middleOf(adult[k])));
  return median(slopes) > 0.03 && median(slopes) < 0.18;
}

/**
 * About half the force of mortality of the longest-lived national populations, at every tenth age from 30. One year's
 * rates, spread over five, come out below it for all but the heaviest tables.
 */
const LONGEST_LIVED = [0.00015, 0.0003, 0.0007, 0.0015, 0.0034, 0.0105, 0.04, 0.14, 0.25];
const DECADES = LONGEST_LIVED.map((_, k) => 30 + 10 * k);

function floorAt(age: number): number {
  const k = floorIndex(DECADES, age);
  const [below, above = below] = LONGEST_LIVED.slice(k);
  return below * (above / below) ** ((age - DECADES[k]) / 10);
}

/** The force at the ages given, over that of `LONGEST_LIVED`. It takes three rates to say. */
function levelOf(course: Course, from: number, to: number): number {
  const part = course.filter(({ age, q }) => age >= from && age < to && q < 1);
  return part.length < 3 ? NaN : sum(part.map(forceIn)) / sum(part.map((one) => floorAt(middleOf(one))));
}

/** Whether adults die at under half the rate of any nation's. */
export const isTooLight = (course: Course): boolean => levelOf(course, DECADES[0], 120) < 1;

/**
 * Whether rates for groups, which no header says that they span, could be one year's. Nations differ least in old age,
 * so the bar there is three-quarters of the longest-lived one's.
 */
export const mayBeYearly = (course: Course): boolean => isTooLight(course) || levelOf(course, 60, 100) < 1.5;
