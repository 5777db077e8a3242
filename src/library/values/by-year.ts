// The values taken apart in time, for the pane's working. Each has the parameters of the operation that it explains.
import type { Discount } from "../../core/interest/discount";
import { Lives } from "../../core/values/lives";
import { valueBetween } from "../../core/values/present-value";
import type { Status } from "../../core/values/status";
import { lengthOf, type Stream } from "../../core/values/stream";
import { annuityFlow, assuranceFlow } from "../../core/values/terms";
import { operation } from "../define/operation";
import { ANNUITY } from "./annuity";
import { ASSURANCE } from "./assurance";
import { type FlowOf, streamOf, type Valued } from "./streams";
import { JOINT_ANNUITY, JOINT_ASSURANCE, jointAnnuityOf, jointAssuranceOf } from "./two-lives";

/** Times run from the end of any deferment. */
export interface ByYear {
  /** How many years there can be payments. */
  readonly years: number;
  /** The value of a level 1 between two times. */
  between(start: number, end: number): number;
}

const byYear = (status: Status, stream: Stream, i: Discount): ByYear => ({
  years: lengthOf(status, stream),
  between: (start, end) => valueBetween(status, stream, i, start, end),
});

const onOneLife =
  <Timing>(flowOf: FlowOf<Timing>) =>
  (terms: Valued<Timing>): ByYear =>
    byYear(new Lives().life(terms.table, terms.age, terms.duration, terms.method), streamOf(flowOf, terms), terms.i);

export const BY_YEAR = {
  ANNUITY: operation(ANNUITY.parameters, onOneLife(annuityFlow)),
  ASSURANCE: operation(ASSURANCE.parameters, onOneLife(assuranceFlow)),
  JOINT_ANNUITY: operation(JOINT_ANNUITY.parameters, (terms) => byYear(...jointAnnuityOf(new Lives(), terms), terms.i)),
  JOINT_ASSURANCE: operation(JOINT_ASSURANCE.parameters, (terms) =>
    byYear(...jointAssuranceOf(new Lives(), terms), terms.i),
  ),
};
