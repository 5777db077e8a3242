// Rates on trial: their kind and units, the years that each spans, and cells that have been lost.
import { show } from "../../core/errors";
import { perName, UNITS } from "../words/units";
import { unproven } from "./context";
import { courseOf, forceIn, type Interval } from "./course";
import { type Exhibit, nameOf, stepOf, unannounced } from "./exhibit";
import {
  ENOUGH_TO_JUDGE,
  isBelievable,
  isLifelike,
  isMostlyTooHigh,
  isTooLight,
  mayBeYearly,
  NOT_NEAR_ZERO,
} from "./human";
import { isSettled, type Reading } from "./reading";
import { neverRises } from "./shape";

/** Rates that no human table has are refused only if something else would make sense of them. */
function tryTooHigh({ lead: { exhibit }, kind, per, course }: Reading, others: readonly Exhibit[]): void {
  if (course.length < ENOUGH_TO_JUDGE || !isMostlyTooHigh(course)) return;
  const name = nameOf(exhibit);
  const better = others.find(({ role, entries }) => !role && isLifelike(courseOf("qx", entries)));
  if (better)
    unproven(`${name} is not believable as ${kind}, but ${nameOf(better)} would be as q. Head the right one qx.`);
  const larger = UNITS.filter((one) => one > per);
  const isPossible = course.every(({ q }) => q >= 0 && q <= 1);
  if (larger.some((one) => (isPossible ? isLifelike : isBelievable)(courseOf(kind, exhibit.entries, one))))
    throw unannounced(exhibit, kind);
  const mirror = kind === "px" ? "qx" : "px";
  if (isLifelike(courseOf(mirror, exhibit.entries, per)))
    unproven(`${name} is not believable as ${kind}, but would be as ${mirror}. Correct its header.`);
  if (kind === "px" && neverRises(exhibit.values) && isLifelike(courseOf("lx", exhibit.entries)))
    unproven(
      `${name} falls as l does, but does not start at 1. If it is l, head it lx, beside the ages that have been reached.`,
    );
}

/** From this age a true percentage is too high to pass for a rate per unit. */
const TELLS_PERCENT = 55;

/** A title's units are a guess at best, and a header's % may only describe how its cells are formatted. */
function tryTooLight({ lead: { exhibit }, kind, per, course }: Reading): void {
  const mayBeFormat = exhibit.per === 100 && course.some(({ age }) => age >= TELLS_PERCENT);
  if (per === 1 || (per === exhibit.per && !mayBeFormat) || !isTooLight(course)) return;
  const smaller = UNITS.findLast((one) => one < per && isLifelike(courseOf(kind, exhibit.entries, one)));
  if (smaller)
    unproven(
      `${nameOf(exhibit)} is very light ${perName(per)}, as ${exhibit.per ? "its header" : "a title"} has it, and may be ${perName(smaller)}. Give its true units in its own header.`,
    );
}

const FILL_IN = "Fill in yearly rates with LIFE.INTERPOLATE, from one age for each rate";
/** Before this age the force may well fall from one group to the next. */
const ADULT = 20;
/** From a group's middle to the age after it, ln μ rises by up to this for each year of its width. */
const STEEPEST = 0.06;

/** Each q runs to the next age, so a header that says otherwise cannot be followed. */
function tryStatedSpan({ lead: { exhibit }, course }: Reading): void {
  const [name, step, { span }] = [nameOf(exhibit), stepOf(exhibit), exhibit];
  // A gap of two years among yearly ages is a lost row, which has its own refusal.
  const apart = (span === 1 && course.find(({ width }) => width > 2)?.width) || step;
  if (span && (span === 1 ? apart > 1 : Math.abs(apart / span - 1) > 0.1)) {
    const what = span === 1 ? "yearly rates" : span < 1 ? "rates for part of a year" : `rates over ${span} years`;
    unproven(
      `${name} is headed as ${what}, but its ages are ${show(apart)} apart, and each rate must run to the next age. ${span === 1 ? FILL_IN : "Give yearly rates"}.`,
    );
  }
}

/** One year's rates at ages further apart would spread a year's deaths over several. */
function trySpan({ lead: { exhibit }, course }: Reading): void {
  const [name, step, { span }] = [nameOf(exhibit), stepOf(exhibit), exhibit];
  const isForGroups = span || exhibit.spans;
  if (step > 1 && (isForGroups ? isTooLight : mayBeYearly)(course))
    unproven(
      `${name} is far too low for its groups, and its ages are ${show(step)} years apart. ${FILL_IN}. Head central rates mx${isForGroups ? "" : ", and q for whole groups nqx"}.`,
    );
  // Where the ages thin out, or close up, the force must not jump with their spacing.
  const isThin = (wide: Interval, narrow?: Interval): boolean => {
    const wider = narrow && narrow.age >= ADULT && wide.q > 0 ? wide.width / narrow.width : 1;
    const growth = narrow && narrow.age > wide.age ? Math.exp(-STEEPEST * (narrow.age - wide.age)) : 1;
    return wider >= 2 && wide.width > 1 && forceIn(wide) < growth * Math.min(0.75, 2 / wider) * forceIn(narrow ?? wide);
  };
  const thinned = course.find(
    (one, k) =>
      course[k - 1]?.width !== course[k + 1]?.width && (isThin(one, course[k - 1]) || isThin(one, course[k + 1])),
  );
  if (thinned)
    unproven(
      `${name} is far too low for the ${show(thinned.width)} years from age ${show(thinned.age)}, and looks like one year's rate. ${FILL_IN}.`,
    );
}

/** Rates that rise at this share of their adult ages have been graduated, and graduation leaves no 0 among them. */
const GRADUATED = 0.9;

/** Desktop Excel sends an empty cell as 0. Crude rates may have many true ones, but not just one. */
function tryZeros({ lead: { exhibit }, kind, per, course }: Reading): void {
  const zeros = course.filter(({ q }) => q === 0);
  const adult = course.filter(({ age, q }) => age >= 35 && q > 0);
  const rises = adult.filter(({ q }, k) => q > adult[k - 1]?.q).length;
  const isGraduated = adult.length >= 2 * ENOUGH_TO_JUDGE && rises >= GRADUATED * adult.length;
  if (kind === "px" || (zeros.length > 1 && !isGraduated)) return;
  const lost = zeros.find((one) => {
    const k = course.indexOf(one);
    const around = [exhibit.values.slice(0, k).findLast(Boolean), exhibit.values.slice(k).find(Boolean)];
    return (kind === "qx" || one.age < 90) && around.every((rate = 0) => rate / per > NOT_NEAR_ZERO);
  });
  if (lost)
    unproven(
      `${kind} is 0 at age ${show(lost.age)}, between rates that are not, which looks like an empty cell. Fill it in.`,
    );
}

export function tryRates(reading: Reading, others: readonly Exhibit[], isSole: boolean, hasUnits: boolean): void {
  const { lead, kind, per, course, witnesses } = reading;
  const { exhibit } = lead;
  const isChance = kind === "qx" || kind === "px";
  if (isChance && !isSettled(reading)) tryStatedSpan(reading);
  tryTooHigh(reading, others);
  if (!isSettled(reading)) {
    if (!hasUnits) tryTooLight(reading);
    if (isChance) trySpan(reading);
    const opponent = isSole && witnesses.find(({ opposes }) => opposes);
    if (opponent)
      unproven(
        `${nameOf(exhibit)}, read as ${kind} ${perName(per)}, is far from what ${nameOf(opponent.exhibit)} implies. Correct its header or its units, or leave one column out.`,
      );
  }
  tryZeros(reading);
  const closing = isChance ? course.findIndex(({ q }) => q === 1) : -1;
  if (closing >= 0 && exhibit.values.slice(closing).some((value) => value > 0 && value < per))
    unproven(`${kind} leaves nobody alive after age ${show(course[closing].age)}, yet the table goes on. Correct it.`);
}
