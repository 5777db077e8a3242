// How each kind of argument is read from a cell.
import { checkChoice, checkNotNegative, checkPositive, checkRate, checkWhole } from "../core/checks";
import { attempt, InputError, refuse, show } from "../core/errors";
import { forceOfInterest } from "../core/numeric/interest";
import { TAILS } from "../core/numeric/replicate";
import { type Grid, isBlank, mayBeBlank, textOf } from "../read/cells";
import { numberIn } from "../read/number";
import { type Argument, type Instead, NOTHING, only } from "./broadcast";

/** A range as Excel passes it; null if the argument was left out. */
export type Range = Grid | null | undefined;

export interface Parameter<T> {
  (range: Range): Argument<T>;
  /** The value, where a range makes no sense. */
  one(range: Range): T;
}

/** `blank` gives the value of an empty or omitted argument; without it, one is refused. */
export function parameter<T>(name: string, parse: (cell: unknown) => T, blank?: () => T | Instead): Parameter<T> {
  const read = (cell: unknown): T | Instead =>
    typeof cell === "number" || !isBlank(cell)
      ? parse(cell)
      : blank
        ? blank()
        : refuse(`${name} is empty. Give a value.`);
  const omitted = { cells: null, read: blank ?? read };
  const bind = (range: Range): Argument<T> => (range ? { cells: range, read } : omitted);
  return Object.assign(bind, { one: (range: Range) => only(bind(range), name) });
}

export const toNumber = (name: string, cell: unknown): number =>
  typeof cell === "number" && Number.isFinite(cell)
    ? cell
    : (numberIn(cell) ?? refuse(`${name} is ${show(textOf(cell))}. Give a number.`));

type Check = (name: string, value: number) => number;

/** An optional argument that cannot be 0. Desktop Excel sends an empty cell as 0, so that too gives the default. */
export const neverZero = <T>(name: string, parse: (cell: unknown) => T, blank: () => T): Parameter<T> =>
  parameter(name, (cell) => (cell === 0 ? blank() : parse(cell)), blank);

/** With a `fallback`, even an undefined one, the argument is optional. */
const numeric =
  (check: Check) =>
  <const F extends number | undefined = never>(name: string, ...fallback: [] | [F]): Parameter<number | F> => {
    const parse = (cell: unknown): number => check(name, toNumber(name, cell));
    if (!fallback.length) return parameter(name, parse);
    const takesZero = !(attempt(() => parse(0)) instanceof InputError);
    return (takesZero ? parameter : neverZero)<number | F>(name, parse, () => fallback[0]);
  };

export const anyNumber = numeric((_, value) => value);
export const positive = numeric(checkPositive);
export const notNegative = numeric(checkNotNegative);
export const wholeFrom = (least: number, most: number): ReturnType<typeof numeric> =>
  numeric((name, value) => checkWhole(name, value, least, most));

export function choice<const T extends string, const F extends T | undefined = never>(
  name: string,
  choices: readonly T[],
  ...fallback: [] | [F]
): Parameter<T | F> {
  const missing = (): F =>
    fallback.length ? fallback[0] : refuse(`${name} is empty. Choose one of: ${choices.join(", ")}.`);
  // An empty cell can arrive as 0, which is no choice's name.
  return parameter<T | F>(name, (cell) => (cell === 0 ? missing() : checkChoice(name, textOf(cell), choices)), missing);
}

/** A number whose absence leaves the result empty, so that a formula can cover more rows than are filled. */
export const ageNamed = (name: string): Parameter<number> =>
  parameter(
    name,
    (cell) => toNumber(name, cell),
    () => NOTHING,
  );

export const AGE = ageNamed("age");

const toForce = (cell: unknown): number => forceOfInterest(toNumber("i", cell));

/** `i`, read as the force of interest. */
export const DELTA = parameter("i", toForce);
export const DELTA_OR_NONE = parameter("i", toForce, () => 0);

/** A number of years, or Infinity for `life`. */
export const yearsOrLife =
  (name: string) =>
  (cell: unknown): number =>
    typeof cell === "string" && cell.trim().toLowerCase() === "life"
      ? Infinity
      : checkNotNegative(name, toNumber(name, cell));

export const TERM = parameter("term", yearsOrLife("term"), () => Infinity);
export const DURATION = notNegative("duration", 0);

export const TAIL = choice("tail", TAILS, "closed");

/** The ages of several lives, in a range of any shape. */
export function agesIn(range: Range, name: string): number[] {
  const ages = (range ?? [])
    .flat()
    .filter((cell) => !isBlank(cell))
    .map((cell) => checkNotNegative(name, toNumber(name, cell)));
  return ages.length && ages.length <= 1000 ? ages : refuse(`${name} has ${ages.length} ages. Give from 1 to 1,000.`);
}

export const rateIn = (name: string, cell: unknown): number => checkRate(name, toNumber(name, cell));

/** Whether an optional range is left out or empty. With `isEmpty` as it is, one of zeros is empty too. */
export const isOmitted = (range: Range, isEmpty = mayBeBlank): range is null | undefined =>
  !range || range.every((row) => row.every(isEmpty));
