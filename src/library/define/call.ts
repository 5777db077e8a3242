// The door for programs: required arguments by name, and one object of options.
import { checkFinite } from "../../core/checks";
import { refuse, show } from "../../core/errors";
import { LifeTable } from "../../core/table/life-table";
import { type Operation, type Signature, SINGLE, type Slot } from "./operation";
import { isList } from "./parameter";

/** The required arguments, by name. */
export type Positional<P extends Signature> = { readonly [K in keyof P]?: unknown };

/** An option that was misspelt, or given by position, would otherwise be ignored and leave a wrong value. */
function checkOptions({ slots, parameters }: Operation, required: object, options: unknown): Record<string, unknown> {
  const known = (): string => slots.flatMap(({ key }) => (key in required ? [] : [key])).join(", ");
  if (typeof options !== "object" || isList(options))
    refuse(
      `${isList(options) ? "An array" : show(options)} stands where the options go. Give an object with any of: ${known()}.`,
    );
  const unknown = Object.keys(options ?? {}).find((key) => !Object.hasOwn(parameters, key) || key in required);
  if (unknown) refuse(`There is no option ${show(unknown)}. Choose from: ${known()}.`);
  return (options ?? {}) as Record<string, unknown>;
}

/** Hands `take` each argument that was given, or that cannot be left out. */
export function eachGiven(
  operation: Operation,
  required: Record<string, unknown>,
  options: unknown = {},
  take: (slot: Slot, value: unknown) => void,
): void {
  const chosen = checkOptions(operation, required, options);
  for (const slot of operation.checkingOrder) {
    const { key, parameter } = slot;
    const value = key in required ? required[key] : chosen[key];
    const isOmitted = parameter.omitted && (value === undefined || (value === null && parameter.omitted.orNull));
    if (key in required || !isOmitted) take(slot, value);
  }
}

/** No result holds NaN or Infinity, at any depth. */
function checkResult(result: unknown): void {
  if (typeof result === "number") checkFinite(result);
  else if (isList(result)) for (let k = 0; k < result.length; k++) checkResult(result[k]);
  else if (typeof result === "object" && result && !(result instanceof LifeTable)) checkResult(Object.values(result));
}

export function call<P extends Signature, R>(
  operation: Operation<P, R>,
  required: Positional<P>,
  options?: unknown,
): R {
  const values = { ...operation.defaults };
  eachGiven(operation, required, options, ({ key, name, parameter }, value) => {
    values[key] = parameter.check(name, value);
  });
  const result = operation.prepare(values, SINGLE)(values);
  checkResult(result);
  return result;
}

/** With the arguments in the worksheet's order, and undefined for any that is left out. */
export const callInOrder = <R>(operation: Operation<Signature, R>, args: readonly unknown[]): R =>
  call(operation, {}, Object.fromEntries(operation.slots.map(({ key }, k) => [key, args[k]])));
