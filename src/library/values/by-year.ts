// The values taken apart in time, for the pane's working. Each has the parameters of the operation that it explains.
import { Book } from "../../core/values/book";
import type { Status } from "../../core/values/status";
import { lengthOf, type Stream, valueBetween } from "../../core/values/stream";
import { annuityFlow, assuranceFlow } from "../../core/values/terms";
import type { Mortality } from "../../core/table/select";
import { operation } from "../define/operation";
import { ANNUITY } from "./annuity";
import { ASSURANCE } from "./assurance";
import { type FlowOf, streamOf, type Terms } from "./streams";
import { JOINT_ANNUITY, JOINT_ASSURANCE, jointAnnuityOf, jointAssuranceOf } from "./two-lives";

/** Times run from the end of any deferment. */
export interface ByYear {
  /** How many years there can be payments. */
  readonly years: number;
  /** The value of a level 1 between two times. */
  between(start: number, end: number): number;
}

const byYear = (status: Status, stream: Stream, i: number): ByYear => ({
  years: lengthOf(status, stream),
  between: (start, end) => valueBetween(status, stream, Math.log1p(i), start, end),
});

const onOneLife =
  <Timing>(flowOf: FlowOf<Timing>) =>
  (terms: Terms<Timing> & { table: Mortality }): ByYear =>
    byYear(new Book(terms.table).life(terms.age, terms.duration, terms.method), streamOf(flowOf, terms), terms.i);

export const BY_YEAR = {
  ANNUITY: operation(ANNUITY.parameters, onOneLife(annuityFlow)),
  ASSURANCE: operation(ASSURANCE.parameters, onOneLife(assuranceFlow)),
  JOINT_ANNUITY: operation(JOINT_ANNUITY.parameters, (terms) => byYear(...jointAnnuityOf(terms), terms.i)),
  JOINT_ASSURANCE: operation(JOINT_ASSURANCE.parameters, (terms) => byYear(...jointAssuranceOf(terms), terms.i)),
};
