// What annuities and assurances on one life share: their terms as a stream, and one book for all the policies.
import type { Mortality } from "../../core/table/select";
import { Book } from "../../core/values/book";
import type { Flow } from "../../core/values/status";
import { type Increase, presentValue, type Stream } from "../../core/values/stream";
import type { ValueMethod } from "../../core/values/terms";
import type { Batch, LookUp } from "../define/operation";

export interface Terms<Timing> {
  readonly age: number;
  readonly i: number;
  readonly term: number;
  readonly timing: Timing;
  readonly frequency: number;
  readonly defer: number;
  readonly increase: Increase;
  readonly method: ValueMethod;
  readonly duration: number;
  readonly certain?: number;
}

export type FlowOf<Timing> = (timing: Timing, frequency: number, method: ValueMethod) => Flow;

export const streamOf = <Timing>(flowOf: FlowOf<Timing>, terms: Terms<Timing>): Stream => ({
  flow: flowOf(terms.timing, terms.frequency, terms.method),
  defer: terms.defer,
  term: terms.term,
  increase: terms.increase,
  certain: terms.certain ?? 0,
});

function lookUpIn<Timing>(book: Book, flowOf: FlowOf<Timing>, terms: Terms<Timing>): LookUp | undefined {
  const basis = [streamOf(flowOf, terms), Math.log1p(terms.i), terms.duration, terms.method] as const;
  const [wholeAges, exactAges] = [book.wholeAges(...basis), book.exactAges(...basis)];
  return (
    wholeAges && {
      fill: (values, ages, years) => wholeAges.fill(values, ages, years),
      value(age, term) {
        const value = wholeAges.value(age, term);
        return exactAges && Number.isNaN(value) ? exactAges(age, term) : value;
      },
    }
  );
}

export const streamValues =
  <Timing>(flowOf: FlowOf<Timing>) =>
  (shared: Partial<Terms<Timing>> & { table: Mortality }, { size, varying }: Batch) => {
    const book = new Book(shared.table, size);
    const kernel = (terms: Terms<Timing>): number =>
      presentValue(book.life(terms.age, terms.duration, terms.method), streamOf(flowOf, terms), Math.log1p(terms.i));
    if (size === 1 || varying.some((key) => key !== "age" && key !== "term")) return kernel;
    return Object.assign(kernel, { lookUp: lookUpIn(book, flowOf, shared as Terms<Timing>) });
  };
