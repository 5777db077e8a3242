// The door for programs: required arguments by name, and one object of options.
import { checkFinite } from "../../core/checks";
import { refuse, show } from "../../core/errors";
import { type Operation, type Signature, SINGLE, type Slot } from "./operation";
import { isList } from "./parameter";

/** The required arguments, by name. */
export type Positional<P extends Signature> = { readonly [K in keyof P]?: unknown };

/** An array's `map` passes an index and the array after each element. */
const isFromMap = (required: object, [index, array]: readonly unknown[]): boolean =>
  typeof index === "number" && isList(array) && index in array && array[index] === Object.values(required).at(-1);

/**
 * The one object that may follow the required arguments. An option that was misspelt, or given by its place on the
 * worksheet, would otherwise be ignored and leave a wrong value.
 */
export function optionsAmong(
  { slots, parameters }: Operation,
  required: object,
  rest: readonly unknown[],
): Record<string, unknown> {
  if (!rest.length || isFromMap(required, rest)) return {};
  const options = rest[0] ?? {};
  const refuseWith = (cause: string): never => {
    const known = slots.flatMap(({ key }) => (key in required ? [] : [key])).join(", ");
    return refuse(
      `${cause}. ${known ? `Give one object, last, with any of: ${known}.` : "This function has no options."}`,
    );
  };
  if (typeof options !== "object" || Symbol.iterator in options) refuseWith(`The options are ${show(options)}`);
  const surplus = rest.find((one, k) => k > 0 && one !== undefined);
  if (surplus !== undefined) refuseWith(`The options are followed by ${show(surplus)}`);
  const unknown = Object.keys(options).find((key) => !Object.hasOwn(parameters, key) || key in required);
  return unknown ? refuseWith(`There is no option ${show(unknown)}`) : (options as Record<string, unknown>);
}

/** Hands `take` each argument that was given, or that cannot be left out. */
export function eachGiven(
  { checkingOrder }: Operation,
  required: Record<string, unknown>,
  options: Record<string, unknown>,
  take: (slot: Slot, value: unknown) => void,
): void {
  for (const slot of checkingOrder) {
    const { key, parameter } = slot;
    const value = key in required ? required[key] : options[key];
    const isOmitted = parameter.omitted && (value === undefined || (value === null && parameter.omitted.orNull));
    if (key in required || !isOmitted) take(slot, value);
  }
}

/** No result holds NaN or Infinity, at any depth. An instance of a class, such as a table, checks itself. */
function checkResult(result: unknown): void {
  if (typeof result === "number") checkFinite(result);
  else if (isList(result)) for (let k = 0; k < result.length; k++) checkResult(result[k]);
  else if (typeof result === "object" && result?.constructor === Object) checkResult(Object.values(result));
}

export function call<P extends Signature, R>(
  operation: Operation<P, R>,
  required: Positional<P>,
  ...rest: unknown[]
): R {
  const values = { ...operation.defaults };
  eachGiven(operation, required, optionsAmong(operation, required, rest), ({ key, name, parameter }, value) => {
    values[key] = parameter.check(name, value);
  });
  const result = operation.prepare(values, SINGLE)(values);
  checkResult(result);
  return result;
}

/** With the arguments in the worksheet's order, and undefined for any that is left out. */
export const callInOrder = <R>(operation: Operation<Signature, R>, args: readonly unknown[]): R =>
  call(operation, {}, Object.fromEntries(operation.slots.map(({ key }, k) => [key, args[k]])));
