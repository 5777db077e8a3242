// The same door, where an array in place of an argument gives a value for each of its elements.
import { checkFinite } from "../../core/checks";
import { InputError, refuse } from "../../core/errors";
import { eachGiven, optionsAmong, type Positional } from "./call";
import { type LookUp, type Operation, type Signature, SINGLE, type Slot } from "./operation";
import { areSeveralNames, isList, type Parameter } from "./parameter";

type Column = Slot & { readonly list: ArrayLike<unknown> };

const varies = ({ form, asOne }: Parameter<unknown>, value: unknown): value is ArrayLike<unknown> =>
  form === "text" ? areSeveralNames(value) : form !== "data" && isList(value) && !(asOne && Array.isArray(value[0]));

function sizeOf(columns: readonly Column[]): number {
  const [first] = columns;
  const other = columns.find(({ list }) => list.length !== first.list.length);
  if (other)
    refuse(
      `${first.name} has ${first.list.length} values and ${other.name} has ${other.list.length}. Give one of each for every policy.`,
    );
  return first.list.length;
}

const areNumbers = (list: unknown): list is ArrayLike<number> =>
  isList(list) &&
  (ArrayBuffer.isView(list) ? typeof list[0] === "number" : Array.from(list).every((one) => typeof one === "number"));

/** Fills in what the look-up can. If any is left, it gives a way to ask again, since a look-up learns as it goes. */
function lookedUp(
  results: Float64Array,
  lookUp: LookUp | undefined,
  columns: readonly Column[],
  term: unknown,
): ((k: number) => number) | undefined {
  const [ages, terms = term] = ["age", "term"].map((key) => columns.find((column) => column.key === key)?.list);
  if (!lookUp || !areNumbers(ages) || !(typeof terms === "number" || areNumbers(terms))) return () => NaN;
  if (lookUp.fill(results, ages, terms)) return undefined;
  return (k) => results[k] || lookUp.value(ages[k], typeof terms === "number" ? terms : terms[k]);
}

/** The first bad element is refused, in the words that `placed` gives it. */
export function valuesOf<P extends Signature>(
  operation: Operation<P, number>,
  required: Positional<P>,
  options: Record<string, unknown>,
  placed = (message: string, k: number): string => `At index ${k}: ${message}`,
): number | Float64Array {
  const values = { ...operation.defaults };
  const columns: Column[] = [];
  eachGiven(operation, required, options, (slot, value) => {
    if (varies(slot.parameter, value)) columns.push({ ...slot, list: value });
    values[slot.key] = columns.at(-1)?.key === slot.key ? undefined : slot.parameter.check(slot.name, value);
  });
  if (!columns.length) return checkFinite(operation.prepare(values, SINGLE)(values));

  const results = new Float64Array(sizeOf(columns));
  const kernel = operation.prepare(values, { size: results.length, varying: columns.map(({ key }) => key) });
  const quick = lookedUp(results, kernel.lookUp, columns, values.term);
  let k = 0;
  try {
    for (; quick && k < results.length; k++) {
      if (!Number.isNaN((results[k] = quick(k)))) continue;
      for (const { key, name, parameter, list } of columns) values[key] = parameter.check(name, list[k]);
      results[k] = checkFinite(kernel(values));
    }
  } catch (error) {
    throw error instanceof InputError ? new InputError(placed(error.message, k)) : error;
  }
  return results;
}

/** A number, or a Float64Array if any argument is an array. */
export const callEach = <P extends Signature>(
  operation: Operation<P, number>,
  required: Positional<P>,
  ...rest: unknown[]
): number | Float64Array => valuesOf(operation, required, optionsAmong(operation, required, rest));
