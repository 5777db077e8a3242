import { AGE_BASES, ageOn } from "../../core/book/dates";
import { namesOf } from "../../core/checks";
import { callEach } from "../define/call-each";
import { operation } from "../define/operation";
import { choice, isList, optional } from "../define/parameter";
import type { Day, Each, Many } from "../types";
import { DATE, settled } from "./date";

export interface AgeOptions {
  /** Default `exact`; or the age at the `last`, `nearest` or `next` birthday. */
  basis?: "exact" | "last" | "nearest" | "next";
}

export const AGE = operation(
  { born: { ...DATE, form: "age" }, on: DATE, basis: optional(choice(namesOf(AGE_BASES)), "exact") },
  ({ born, on, basis }) => ageOn(born, on, basis),
);

const datesIn = (name: string, value: unknown): unknown => (isList(value) ? settled(name, Array.from(value)) : value);

/**
 * The age on a date: the whole years, plus the share of the days from the last birthday to the next.
 * @example age("1952-10-30", "2027-02-28"); // 74.3315
 */
export function age(born: Day, on: Day, options?: AgeOptions): number;
/** Each life's age, where any argument is an array. */
export function age(born: Many<Day>, on: Many<Day>, options?: Each<AgeOptions>): Float64Array;
export function age(born: Many<Day>, on: Many<Day>, ...options: unknown[]): number | Float64Array {
  return callEach(AGE, { born: datesIn("born", born), on: datesIn("on", on) }, ...options);
}
