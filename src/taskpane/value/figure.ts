// A number together with the formula that gives it, so that the sheet cannot differ from what the pane showed.
import { callInOrder } from "../../library/define/call";
import {
  ANNUITY,
  ASSURANCE,
  DISCOUNT,
  ENDOWMENT,
  JOINT_ANNUITY,
  JOINT_ASSURANCE,
  PREMIUM,
  PURE_ENDOWMENT,
  RESERVE,
} from "../../library/operations";
import { life, literal, quoted } from "../../sheet/formula";
import type { Given } from "../form";
import type { Line, Names } from "../insertions/block";

export interface Figure<T = number> {
  readonly value: T;
  text(names: Names): string;
  /** Its text needs brackets before it is multiplied or taken away. */
  readonly isSum?: boolean;
}

export const constant = (value: number): Figure => ({ value, text: () => literal(value) });

export const word = <T extends string>(value: T): Figure<T> => ({ value, text: () => quoted(value) });

/** A reference to a line's cell. */
export const from = <T>(line: Line & Pick<Given<T>, "value">): Figure<T> => ({
  value: line.value,
  text: (names) => names.of(line),
});

export const fromAny = <T>(line: Given<T> | undefined): Figure<T> | undefined => line && from(line);

const term = (figure: Figure, names: Names): string => (figure.isSum ? `(${figure.text(names)})` : figure.text(names));

export const plus = (a: Figure, b: Figure): Figure => ({
  value: a.value + b.value,
  text: (names) => `${a.text(names)}+${b.text(names)}`,
  isSum: true,
});

export const minus = (a: Figure, b: Figure): Figure => ({
  value: a.value - b.value,
  text: (names) => `${a.text(names)}-${term(b, names)}`,
  isSum: true,
});

export const times = (a: Figure, b: Figure): Figure => ({
  value: a.value * b.value,
  text: (names) => [term(a, names), term(b, names)].filter(Boolean).join("*"),
});

/** `b` is one cell or one call, or a sum. */
export const over = (a: Figure, b: Figure): Figure => ({
  value: a.value / b.value,
  text: (names) => `${term(a, names) || 1}/${term(b, names)}`,
});

/** (1 + rate) to the power of `years`. */
export const grown = (rate: Figure, years: Figure): Figure => ({
  value: (1 + rate.value) ** years.value,
  text: (names) => `(1+${rate.text(names)})^${term(years, names)}`,
});

const builtIn =
  (name: string, compute: (...values: number[]) => number, rest = "") =>
  (...figures: Figure[]): Figure => ({
    value: compute(...figures.map(({ value }) => value)),
    text: (names) => `${name}(${figures.map(({ text }) => text(names)).join(",")}${rest})`,
  });

export const greater = builtIn("MAX", Math.max);
export const roundedDown = builtIn("INT", Math.floor);
export const roundedUp = builtIn("ROUNDUP", Math.ceil, ",0");
const lesser = builtIn("MIN", Math.min);

/** No later than `end`, if there is one. MIN passes over a cell that says "life". */
export const upTo = (time: Figure, end: Figure | undefined): Figure => (end ? lesser(time, end) : time);

export type Arguments = readonly (Figure<unknown> | undefined)[];

export const valuesOf = (args: Arguments): unknown[] => args.map((arg) => arg?.value);

/** A call to one of our functions, as a formula alone. */
export const written = (name: string, args: Arguments): Figure => ({
  value: NaN,
  text: (names) => life(name, ...args.map((arg) => arg?.text(names) || undefined)),
});

const CALLED = {
  ANNUITY,
  ASSURANCE,
  DISCOUNT,
  ENDOWMENT,
  JOINT_ANNUITY,
  JOINT_ASSURANCE,
  PREMIUM,
  PURE_ENDOWMENT,
  RESERVE,
};

/** The same with its value, which the library gives for the very arguments that the formula has. */
export const call = (name: keyof typeof CALLED, ...args: Arguments): Figure => ({
  ...written(name, args),
  value: callInOrder(CALLED[name], valuesOf(args)),
});
