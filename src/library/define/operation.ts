// An operation is its parameters and what it makes of them. The package, the worksheet and the pane all run these.
import type { Parameter } from "./parameter";

/** Parameters by their names in camel case, in the worksheet's order. */
export type Signature = Readonly<Record<string, Parameter<unknown>>>;

export type Checked<P extends Signature> = { readonly [K in keyof P]: NonNullable<P[K]["omitted"]>["value"] };

/** What all the values of one call have in common. An argument that varies among them is undefined here. */
export type Shared<P extends Signature> = {
  readonly [K in keyof P]: P[K]["form"] extends "data" ? Checked<P>[K] : Checked<P>[K] | undefined;
};

/** How many values one call wants, and which arguments differ among them. */
export interface Batch<K = string> {
  readonly size: number;
  readonly varying: readonly K[];
}

export const SINGLE: Batch<never> = { size: 1, varying: [] };

/** A quick way for policies that differ only in age and term. It checks neither, and declines with NaN. */
export interface LookUp {
  value(age: number, term: number): number;
  /** Says whether it gave every value. */
  fill(values: Float64Array, ages: ArrayLike<number>, terms: number | ArrayLike<number>): boolean;
}

/** The door writes each policy over the last in the same object, so a kernel must not keep it. */
export interface Kernel<P extends Signature, R> {
  (values: Checked<P>): R;
  lookUp?: LookUp;
}

export interface Slot {
  readonly key: string;
  /** As the worksheet spells it, and so every refusal. */
  readonly name: string;
  readonly parameter: Parameter<unknown>;
}

export interface Operation<P extends Signature = Signature, R = unknown> {
  readonly parameters: P;
  readonly slots: readonly Slot[];
  /** The same with any age first, since without one there is nothing else to check. */
  readonly checkingOrder: readonly Slot[];
  readonly defaults: Readonly<Record<string, unknown>>;
  prepare(shared: Record<string, unknown>, batch: Batch): { (values: Record<string, unknown>): R; lookUp?: LookUp };
}

/** An operation with work, or a refusal, that is the same for every value of a call. */
export function prepared<P extends Signature, R>(
  parameters: P,
  prepare: (shared: Shared<P>, batch: Batch<keyof P>) => Kernel<P, R>,
): Operation<P, R> {
  const slots = Object.entries(parameters).map(([key, parameter]) => ({
    key,
    name: key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
    parameter,
  }));
  const defaults = Object.fromEntries(slots.map(({ key, parameter }) => [key, parameter.omitted?.value]));
  const isAge = ({ parameter }: Slot): boolean => parameter.form === "age";
  const checkingOrder = [...slots.filter(isAge), ...slots.filter((slot) => !isAge(slot))];
  // The doors fill in the arguments slot by slot, which the types cannot follow.
  return { parameters, slots, checkingOrder, defaults, prepare: prepare as Operation<P, R>["prepare"] };
}

export const operation = <P extends Signature, R>(parameters: P, kernel: Kernel<P, R>): Operation<P, R> =>
  prepared(parameters, () => kernel);
