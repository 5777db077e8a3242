/** Input that cannot be used. The message names the cause and the cure. */
export class InputError extends Error {
  override name = "InputError";
}

/** Sound input for which the quantity does not exist, such as μ at birth. */
export class UndefinedError extends InputError {}

/** Refuses the input. It never returns, so it can stand in an expression. */
export function refuse(message: string): never {
  throw new InputError(message);
}

/** Runs `compute`, and hands back a refusal in place of throwing it. */
export function attempt<T>(compute: () => T): T | InputError {
  try {
    return compute();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Runs `compute`, and begins any refusal with the `place` that it is of. */
export function placed<T>(place: string, compute: () => T): T {
  const result = attempt(compute);
  return result instanceof InputError ? refuse(`${place}: ${result.message}`) : result;
}

/** A value as a message quotes it: short, and free of binary rounding. */
export function show(value: unknown): string {
  if (typeof value === "number") return String(Number(value.toPrecision(10)));
  if (value === null || value === undefined || value === "") return "empty";
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "object" && !(value instanceof Date)) return "length" in value ? "an array" : "an object";
  const text = String(value).replace(/\s+/g, " ");
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString("en")} ${count === 1 ? one : many}`;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
