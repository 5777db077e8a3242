// What one argument may be, whichever door it comes by.
import { checkChoice, checkNotNegative, checkPositive, checkRate, checkWhole } from "../../core/checks";
import { refuse, show } from "../../core/errors";
import type { Grid } from "../../read/cells";

/**
 * A `number` or a `text` may differ from policy to policy. So may an `age`, the number without which there is no
 * policy. `data`, such as a table or a series, serves them all.
 */
export type Form = "number" | "age" | "text" | "data";

/** It is a `T` when it is given, and a `D` when it is left out. */
export interface Parameter<T, F extends Form = Form, D = T> {
  readonly form: F;
  /** The value as the mathematics takes it, or a refusal that calls it `name`. */
  readonly check: (name: string, value: unknown) => T;
  /** What it is when left out, if it may be. */
  readonly omitted?: { readonly value: D; readonly orNull: boolean };
  readonly choices?: readonly string[];
  /** The value of a range that is one argument, as a curve is; undefined if it holds one for each policy. */
  readonly asOne?: (cells: Grid) => T | undefined;
}

export const optional = <T, F extends Form, const D extends T | undefined>(
  parameter: Parameter<T, F>,
  value: D,
  { orNull = true } = {},
): Parameter<T, F, T | D> => ({ ...parameter, omitted: { value, orNull } });

export const data = <T>(check: Parameter<T>["check"]): Parameter<T, "data"> => ({ form: "data", check });

/** Data whose reading depends on the other arguments, or is itself the result, and so is left to the kernel. */
export const UNREAD = data((_, value) => value);

/** JavaScript would turn text or null into a number without a word. */
export const checkNumber = (name: string, value: unknown): number =>
  typeof value === "number" && Number.isFinite(value) ? value : refuse(`${name} is ${show(value)}. Give a number.`);

export const number = (check: (name: string, value: number) => number): Parameter<number> => ({
  form: "number",
  check: (name, value) => check(name, checkNumber(name, value)),
});

export const ANY_NUMBER: Parameter<number> = { form: "number", check: checkNumber };
export const POSITIVE = number(checkPositive);
export const NOT_NEGATIVE = number(checkNotNegative);
export const RATE = number(checkRate);
export const AGE: Parameter<number> = { ...NOT_NEGATIVE, form: "age" };

export const whole = (least: number, most: number): Parameter<number> =>
  number((name, value) => checkWhole(name, value, least, most));

const isWord = (value: unknown, word: string): boolean =>
  typeof value === "string" && value.trim().toLowerCase() === word;

/** Infinity too, which a cell can spell only as a `word`. */
export const orEndless = (parameter: Parameter<number>, word?: string): Parameter<number> => ({
  ...parameter,
  check(name, value) {
    if (value === Infinity || (word && isWord(value, word))) return Infinity;
    const isEmpty = word && (value === undefined || value === null);
    return isEmpty ? refuse(`${name} is empty. Give a number, or Infinity for ${word}.`) : parameter.check(name, value);
  },
});

/** Anything but an object can be spelt out, and is then refused in its own words. */
export const checkText = (name: string, value: unknown): string =>
  typeof value === "object" && value ? refuse(`${name} is ${show(value)}. Give text.`) : String(value ?? "");

export const choice = <const T extends string>(choices: readonly T[]): Parameter<T> => ({
  form: "text",
  check: (name, value) => checkChoice(name, checkText(name, value), choices),
  choices,
});

/** An array or a typed array. */
export const isList = (value: unknown): value is ArrayLike<unknown> =>
  typeof value === "object" && value !== null && Number.isInteger((value as ArrayLike<unknown>).length);

/** An array in place of a name holds several, unless it is of numbers: those are one rule's weights. */
export const areSeveralNames = (value: unknown): value is unknown[] =>
  Array.isArray(value) && typeof value[0] !== "number";

/** An object with a field of this name. */
export const has = <K extends string>(value: unknown, key: K): value is Record<K, unknown> & Record<string, unknown> =>
  typeof value === "object" && value !== null && key in value;
