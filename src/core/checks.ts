import { refuse, show } from "./errors";
import { MAX_CELLS } from "./limits";

export function checkWhole(name: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  return refuse(`${name} is ${show(value)}. Give a whole number from ${least} to ${most.toLocaleString("en")}.`);
}

export function checkPositive(name: string, value: number): number {
  return value > 0 && value < Infinity ? value : refuse(`${name} is ${show(value)}. Give a number above 0.`);
}

export function checkNotNegative(name: string, value: number): number {
  return typeof value === "number" && value >= 0 ? value : refuse(`${name} is ${show(value)}. Give 0 or more.`);
}

/** A yearly rate, of interest or of growth. */
export function checkRate(name: string, rate: number): number {
  if (rate >= 1)
    refuse(
      `${name} is ${show(rate)}, which is ${show(100 * rate)}%. For ${show(rate)} percent, write ${show(rate)}% or ${show(rate / 100)}.`,
    );
  return rate > -1 ? rate : refuse(`${name} is ${show(rate)}. Give a yearly rate above -100%, such as 3%.`);
}

export function checkChoice<T extends string>(name: string, value: string, choices: readonly T[]): T {
  const wanted = value.trim().toLowerCase();
  return (
    choices.find((choice) => choice === wanted) ??
    refuse(`${name} is ${show(value)}. Choose one of: ${choices.join(", ")}.`)
  );
}

export function checkSize(rows: number, columns: number): void {
  if (rows * columns > MAX_CELLS)
    refuse(`The result would have ${show(rows * columns)} cells. Ask for at most 1,048,576.`);
}

export function checkFinite(value: number): number {
  return Number.isFinite(value)
    ? value
    : refuse("The result is too large to compute. Check the sizes of the rates and amounts.");
}

/** The keys of a record, with their type kept. */
export const namesOf = <K extends string>(record: Record<K, unknown>): K[] => Object.keys(record) as K[];
