// Annuities and assurances for a whole book of policies.
import { Book } from "../core/values/book";
import type { Flow } from "../core/values/status";
import { presentValue } from "../core/values/stream";
import type { ValueMethod } from "../core/values/terms";
import type { WholeAges } from "../core/values/whole-ages";
import type { Grid } from "../read/cells";
import { AGE, DELTA, DURATION, type Range, TERM } from "./arguments";
import { type Argument, broadcast, cellAt, isSingle, only, type Result, sizeOf } from "./broadcast";
import { mortalityIn } from "./table-arguments";
import { CERTAIN, DEFER, FREQUENCY, INCREASE, METHOD } from "./value-arguments";

type Ranges = Partial<
  Record<"table" | "age" | "i" | "term" | "frequency" | "defer" | "increase" | "method" | "duration" | "certain", Range>
>;

/** Looks ages and terms up straight from their cells. */
const lookUp =
  (columns: WholeAges, exact: ReturnType<Book["exactAges"]>, ages: Grid, terms: Range) =>
  (r: number, c: number): number => {
    const age = cellAt(ages, r, c);
    const term = terms ? cellAt(terms, r, c) : Infinity;
    if (typeof age !== "number" || typeof term !== "number") return NaN;
    const value = columns.value(age, term);
    return exact && Number.isNaN(value) ? exact(age, term) : value;
  };

export function valueStreams<T>(
  flowOf: (timing: T, frequency: number, method: ValueMethod) => Flow,
  timing: Argument<T>,
  given: Ranges,
): Result {
  const { age, i, term, frequency, defer, increase, method, duration, certain } = given;
  const args = [
    AGE(age),
    TERM(term),
    DELTA(i),
    timing,
    FREQUENCY(frequency),
    METHOD(method),
    DEFER(defer),
    INCREASE(increase),
    CERTAIN(certain),
    DURATION(duration),
  ] as const;
  const size = sizeOf(args);
  const book = new Book(mortalityIn(given.table), size);

  let quick: ReturnType<typeof lookUp> | undefined;
  if (size > 1 && args.slice(2).every(isSingle)) {
    const flow = flowOf(only(timing, "timing"), FREQUENCY.one(frequency), METHOD.one(method));
    const stream = { flow, defer: DEFER.one(defer), increase: INCREASE.one(increase), certain: CERTAIN.one(certain) };
    const basis = [stream, DELTA.one(i), DURATION.one(duration), METHOD.one(method)] as const;
    const columns = book.wholeAges(...basis);
    quick = columns && age ? lookUp(columns, book.exactAges(...basis), age, term) : undefined;
  }
  return broadcast(
    args,
    (x, years, delta, when, m, how, wait, growth, sure, since) =>
      presentValue(
        book.life(x, since, how),
        { flow: flowOf(when, m, how), defer: wait, term: years, increase: growth, certain: sure },
        delta,
      ),
    quick,
  );
}
