// The library's calculations. What is exported here is promised to last.
import { checkChoice, checkFinite, checkNotNegative, checkRate, checkWhole } from "./checks";
import { InputError, refuse, show } from "./errors";
import { forceOfInterest } from "./numeric/interest";
import { builtInTable } from "./table/built-in";
import { ASSUMPTION_NAMES } from "./table/curve";
import { LifeTable } from "./table/life-table";
import { forceAt, type Mortality, SelectTable } from "./table/select";
import { Book } from "./values/book";
import { EXPECTANCIES, expectancy as expectationOf } from "./values/expectancy";
import type { Flow } from "./values/status";
import { INCREASES, presentValue } from "./values/stream";
import {
  ANNUITY_TIMINGS,
  annuityFlow,
  ASSURANCE_TIMINGS,
  assuranceFlow,
  checkCertain,
  MAX_FREQUENCY,
  VALUE_METHODS,
} from "./values/terms";

/** A checked table, made by `lifeTable`. For a select table these are the ultimate ages and l. */
export interface Table {
  readonly ages: readonly number[];
  readonly lx: readonly number[];
}

/** What is assumed between tabulated ages. */
export type Assumption = "smooth" | "udd" | "constant" | "balducci";

export interface LifeOptions {
  /** Default `smooth`. */
  method?: Assumption;
  /** Years since entry, so that the life is now `age + duration`. Default 0. */
  duration?: number;
}

export interface PaymentOptions extends Omit<LifeOptions, "method"> {
  /** Years from the end of `defer`, for all policies or for each. Default `Infinity`, for life. */
  term?: number | ArrayLike<number>;
  /** Payments a year. Default 1. */
  frequency?: number;
  defer?: number;
  /** A yearly rate of growth, or 1, 2, 3, …, or n, …, 2, 1. */
  increase?: number | "linear" | "decreasing";
  method?: Assumption | "woolhouse2" | "woolhouse3";
}

export interface AnnuityOptions extends PaymentOptions {
  timing?: "due" | "arrears" | "continuous";
  /** Years guaranteed once payment starts. */
  certain?: number;
}

export interface AssuranceOptions extends PaymentOptions {
  timing?: "end" | "continuous";
}

type Numbers = number | ArrayLike<number>;

function mortalityOf(table: Table | string): Mortality {
  if (typeof table === "string") return builtInTable(table);
  return table instanceof LifeTable || table instanceof SelectTable
    ? table
    : refuse("table must come from lifeTable(), or be the name of a built-in table.");
}

/** A misspelt option would otherwise be ignored, and give a wrong value in silence. */
function checkOptions(options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown) refuse(`There is no option ${show(unknown)}. Choose from: ${known.join(", ")}.`);
}

/** JavaScript would turn text or null into a number without a word. */
function checkNumbers(name: string, given: Numbers): void {
  if (typeof given === "number" || ArrayBuffer.isView(given)) return;
  if (typeof given !== "object" || !Number.isInteger(given?.length))
    refuse(`${name} is ${show(given)}. Give a number, or an array of them.`);
  const k = Array.from(given).findIndex((value) => typeof value !== "number");
  if (k >= 0) refuse(`At index ${k}: ${name} is ${show(given[k])}. Give a number.`);
}

const PAYMENT_OPTIONS = ["term", "timing", "frequency", "defer", "increase", "method", "duration"];

function valueAll(
  table: Table | string,
  age: Numbers,
  i: Numbers,
  flowAt: (frequency: number, method: (typeof VALUE_METHODS)[number]) => Flow,
  options: AnnuityOptions | AssuranceOptions,
  certain: number,
): number | Float64Array {
  const { term = Infinity, increase = 0 } = options;
  const method = checkChoice("method", options.method ?? "smooth", VALUE_METHODS);
  const duration = checkNotNegative("duration", options.duration ?? 0);
  const stream = {
    flow: flowAt(checkWhole("frequency", options.frequency ?? 1, 1, MAX_FREQUENCY), method),
    defer: checkNotNegative("defer", options.defer ?? 0),
    increase:
      typeof increase === "number" ? checkRate("increase", increase) : checkChoice("increase", increase, INCREASES),
    certain: checkCertain(certain),
  };
  for (const [name, given] of Object.entries({ age, i, term })) checkNumbers(name, given);
  const lengths = [age, i, term].flatMap((given) => (typeof given === "object" ? [given.length] : []));
  if (lengths.some((length) => length !== lengths[0]))
    refuse(`age, i and term have ${lengths.join(" and ")} values. Give one of each for every policy.`);
  const book = new Book(mortalityOf(table), lengths[0]);
  const at = (given: Numbers, k: number): number => (typeof given === "object" ? given[k] : given);
  const valueAt = (k: number): number => {
    const { flow, defer, increase: growth, certain: sure } = stream;
    const one = { flow, defer, term: checkNotNegative("term", at(term, k)), increase: growth, certain: sure };
    return checkFinite(
      presentValue(book.life(checkNotNegative("age", at(age, k)), duration, method), one, forceOfInterest(at(i, k))),
    );
  };
  if (!lengths.length) return valueAt(0);

  const values = new Float64Array(lengths[0]);
  const columns =
    typeof i === "number" && typeof age === "object" && book.wholeAges(stream, forceOfInterest(i), duration, method);
  if (columns && columns.fill(values, age, term)) return values;
  let k = 0;
  try {
    for (; k < values.length; k++) if (!columns || Number.isNaN(values[k])) values[k] = valueAt(k);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`At index ${k}: ${error.message}`) : error;
  }
  return values;
}

/** The value of a life annuity of 1 a year. With arrays for `age`, `i` or `term`, the value of each policy. */
export function annuity(
  table: Table | string,
  age: number,
  i: number,
  options?: AnnuityOptions & { term?: number },
): number;
export function annuity(table: Table | string, age: Numbers, i: Numbers, options?: AnnuityOptions): Float64Array;
export function annuity(
  table: Table | string,
  age: Numbers,
  i: Numbers,
  options: AnnuityOptions = {},
): number | Float64Array {
  checkOptions(options, [...PAYMENT_OPTIONS, "certain"]);
  const timing = checkChoice("timing", options.timing ?? "due", ANNUITY_TIMINGS);
  return valueAll(
    table,
    age,
    i,
    (frequency, method) => annuityFlow(timing, frequency, method),
    options,
    options.certain ?? 0,
  );
}

/** The value of an assurance of 1. With arrays for `age`, `i` or `term`, the value of each policy. */
export function assurance(
  table: Table | string,
  age: number,
  i: number,
  options?: AssuranceOptions & { term?: number },
): number;
export function assurance(table: Table | string, age: Numbers, i: Numbers, options?: AssuranceOptions): Float64Array;
export function assurance(
  table: Table | string,
  age: Numbers,
  i: Numbers,
  options: AssuranceOptions = {},
): number | Float64Array {
  checkOptions(options, PAYMENT_OPTIONS);
  const timing = checkChoice("timing", options.timing ?? "end", ASSURANCE_TIMINGS);
  return valueAll(table, age, i, (frequency, method) => assuranceFlow(timing, frequency, method), options, 0);
}

const assumptionIn = ({ method = "smooth" }: LifeOptions): Assumption =>
  checkChoice("method", method, ASSUMPTION_NAMES);

const lifeOf = (table: Table | string, age: number, options: LifeOptions): ReturnType<Book["life"]> =>
  new Book(mortalityOf(table)).life(
    checkNotNegative("age", age),
    checkNotNegative("duration", options.duration ?? 0),
    assumptionIn(options),
  );

/** The chance of living `t` more years. */
export function survival(table: Table | string, age: number, t: number, options: LifeOptions = {}): number {
  checkOptions(options, ["method", "duration"]);
  return lifeOf(table, age, options).alive(checkNotNegative("t", t));
}

/** The expectation of life, `complete` unless `kind` is `curtate`. */
export function expectancy(
  table: Table | string,
  age: number,
  options: LifeOptions & { kind?: "complete" | "curtate"; term?: number } = {},
): number {
  checkOptions(options, ["method", "duration", "kind", "term"]);
  const kind = checkChoice("kind", options.kind ?? "complete", EXPECTANCIES);
  return expectationOf(lifeOf(table, age, options), kind, checkNotNegative("term", options.term ?? Infinity));
}

/** μ at any age. */
export function forceOfMortality(
  table: Table | string,
  age: number,
  options: Pick<LifeOptions, "method"> = {},
): number {
  checkOptions(options, ["method"]);
  return forceAt(mortalityOf(table), checkNotNegative("age", age), assumptionIn(options));
}
