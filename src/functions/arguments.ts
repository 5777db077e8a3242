// How a cell becomes an argument. What the argument may then be is the library's to say.
import { attempt, InputError, refuse } from "../core/errors";
import { type Operation, type Signature, SINGLE, type Slot } from "../library/define/operation";
import type { Parameter } from "../library/define/parameter";
import { type Grid, isBlank, mayBeBlank, textOf } from "../read/cells";
import { numberIn } from "../read/number";

/** A range as Excel passes it; null if the argument was left out. */
export type Range = Grid | null | undefined;

/** What a cell reads as when its whole row is to show this text, and not be computed. */
export class Instead {
  constructor(readonly text: string) {}
}

/** An empty age leaves the result empty, so that a formula can cover more rows than are filled. */
export const NOTHING = new Instead("");

export const isSingle = (range: Range): boolean => !range || (range.length === 1 && range[0].length === 1);

/** Whether an optional range is left out or empty. With `isEmpty` as it is, one of zeros is empty too. */
export const isOmitted = (range: Range, isEmpty = mayBeBlank): range is null | undefined =>
  !range || range.every((row) => row.every(isEmpty));

/** A number, even one written as text; or else the cell's text, for the library to take or refuse. */
export const valueOf = (cell: unknown): unknown => (typeof cell === "number" ? cell : (numberIn(cell) ?? textOf(cell)));

const zeroIsBlank = new WeakMap<Parameter<unknown>, boolean>();

/** Desktop Excel sends an empty cell as 0. So a 0 is empty where it is no name, or where an optional number cannot be 0. */
function isEmptyZero(parameter: Parameter<unknown>): boolean {
  let isEmpty = zeroIsBlank.get(parameter);
  if (isEmpty === undefined) {
    const { form, omitted, check } = parameter;
    isEmpty = form === "text" || (omitted !== undefined && attempt(() => check("", 0)) instanceof InputError);
    zeroIsBlank.set(parameter, isEmpty);
  }
  return isEmpty;
}

/** The checked argument that a cell gives, or an `Instead`. */
export function readCell({ name, parameter }: Slot, cell: unknown): unknown {
  const { form, omitted, check } = parameter;
  if (typeof cell === "number") {
    if (cell !== 0 || !isEmptyZero(parameter)) return check(name, cell);
  } else if (cell instanceof Instead) return cell;
  else if (!isBlank(cell)) return check(name, form === "text" ? textOf(cell) : valueOf(cell));
  return omitted ? omitted.value : form === "age" ? NOTHING : check(name, undefined);
}

/** The arguments that the function has read from their ranges itself; undefined for one that is left out. */
export type Read<K extends PropertyKey> = Readonly<Record<K, unknown>>;

/** All the others, as they came. */
export type Ranges<P extends Signature, K> = Readonly<Record<Exclude<keyof P, K>, Range>>;

/** Checks the arguments that are already read. The rest start as their defaults. */
export function startFrom({ parameters, defaults }: Operation, read: Read<string>): Record<string, unknown> {
  const values = { ...defaults };
  for (const key in read) if (read[key] !== undefined) values[key] = parameters[key].check(key, read[key]);
  return values;
}

const asOne = ({ name, parameter }: Slot, range: Grid): unknown =>
  parameter.asOne
    ? parameter.check(name, range)
    : refuse(`${name} is a range, and this function returns a table. Give a single value.`);

/** Runs an operation whose result spills, so that each of its `ranges` must be one cell. */
export function once<P extends Signature, R, K extends keyof P = never>(
  operation: Operation<P, R>,
  read: Read<K>,
  ranges: Ranges<P, NoInfer<K>>,
): R {
  const values = startFrom(operation, read);
  for (const slot of operation.slots) {
    if (slot.key in read) continue;
    const range = (ranges as Record<string, Range>)[slot.key];
    values[slot.key] = range && !isSingle(range) ? asOne(slot, range) : readCell(slot, range?.[0][0]);
    if (values[slot.key] instanceof Instead) refuse(`${slot.name} is empty. Give a value.`);
  }
  return operation.prepare(values, SINGLE)(values);
}

/** The ages of several lives, in a range of any shape. */
export const agesIn = (range: Range): unknown[] =>
  (range ?? [])
    .flat()
    .filter((cell) => !isBlank(cell))
    .map(valueOf);
