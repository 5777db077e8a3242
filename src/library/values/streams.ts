// What annuities and assurances on one life share: their terms as a stream, and one set of lives for all the policies.
import type { Discount } from "../../core/interest/discount";
import type { ValuationTable } from "../../core/table/valuation-table";
import { Lives } from "../../core/values/lives";
import { presentValue } from "../../core/values/present-value";
import type { Flow } from "../../core/values/status";
import type { Increase, Stream } from "../../core/values/stream";
import type { ValueMethod } from "../../core/values/terms";
import type { Batch, LookUp } from "../define/operation";

export interface Terms<Timing> {
  readonly age: number;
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
  start: terms.defer,
  term: terms.term,
  increase: terms.increase,
  certain: terms.certain ?? 0,
});

/** A stream's terms, with the basis on which it is valued. */
export type Valued<Timing> = Terms<Timing> & { readonly table: ValuationTable; readonly i: Discount };

function lookUpIn<Timing>(lives: Lives, flowOf: FlowOf<Timing>, terms: Valued<Timing>): LookUp | undefined {
  const columns = lives.columns(terms.table, streamOf(flowOf, terms), terms.i, terms.duration, terms.method);
  if (!columns) return undefined;
  const { wholeAges, exactAge } = columns;
  return {
    fill: (values, ages, years) => wholeAges.fill(values, ages, years),
    value(age, term) {
      const value = wholeAges.value(age, term);
      return Number.isNaN(value) ? exactAge(age, term) : value;
    },
  };
}

export const streamValues =
  <Timing>(flowOf: FlowOf<Timing>) =>
  (shared: Partial<Valued<Timing>>, { size, varying }: Batch) => {
    const lives = new Lives(size);
    const kernel = (terms: Valued<Timing>): number =>
      presentValue(lives.life(terms.table, terms.age, terms.duration, terms.method), streamOf(flowOf, terms), terms.i);
    if (size === 1 || varying.some((key) => key !== "age" && key !== "term")) return kernel;
    return Object.assign(kernel, { lookUp: lookUpIn(lives, flowOf, shared as Valued<Timing>) });
  };
