import { refuse, show } from "../../core/errors";
import { MAX_CELLS } from "../../core/limits";
import { checkNumber, data, isList, NOT_NEGATIVE, type Parameter } from "../define/parameter";

export function checkList(name: string, value: unknown): unknown[] {
  if (!isList(value)) refuse(`${name} is ${show(value)}. Give an array of numbers.`);
  if (!value.length) refuse(`${name} has no numbers. Give at least one.`);
  if (value.length > MAX_CELLS) refuse(`${name} has ${show(value.length)} numbers. Give at most 1,048,576.`);
  return Array.from(value);
}

export const checkSeries = (name: string, value: unknown): number[] =>
  checkList(name, value).map((one, k) => (Number.isFinite(one) ? (one as number) : checkNumber(`${name}[${k}]`, one)));

export const SERIES = data(checkSeries);

/** Series that go value for value. */
export function checkTogether(named: Record<string, readonly unknown[]>): void {
  const lengths = Object.entries(named).map(([name, { length }]) => ({ name, length }));
  if (lengths.some(({ length }) => length !== lengths[0].length))
    refuse(`${lengths.map(({ name, length }) => `${name} has ${length} values`).join(", ")}. Give as many of each.`);
}

/** One number, or else a series. */
export const numberOrSeries = (each: Parameter<number>, one = each): Parameter<number | number[], "data"> =>
  data((name, value) =>
    isList(value) ? checkSeries(name, value).map((term) => each.check(name, term)) : one.check(name, value),
  );

const MOST_LIVES = 1000;

/** The ages of several lives. */
export const LIVES = data((name, value) =>
  isList(value) && !(value.length && value.length <= MOST_LIVES)
    ? refuse(`${name} has ${value.length} ages. Give from 1 to 1,000.`)
    : checkList(name, value).map((age) => NOT_NEGATIVE.check(name, age)),
);
