// Interest where a curve may stand in for the rate.
import { refuse, show } from "../core/errors";
import { INTEREST } from "../library/arguments/interest";
import type { Curve } from "../library/types";
import { curveIn } from "../read/curve";
import type { Area } from "./chosen-cells";
import { type Form, interestIn } from "./form";
import { type Line, named } from "./insertions/block";
import type { TextSetting } from "./settings";

export interface Interest extends Line {
  readonly value: number | Curve;
  /** What follows "at" in a sentence. */
  readonly words: string;
}

export function interestOrCurveIn(form: Form, name: TextSetting, curve: Area | null): Interest {
  if (!curve) {
    const rate = interestIn(form, name);
    return { ...rate, words: `${show(100 * rate.value)}%` };
  }
  const { reference } = curve;
  // A formula would take any other range for a column of rates.
  const { kind, terms, values } =
    curveIn(curve.values) ??
    refuse(`${reference} is not a curve. Select two columns, headed term and spot, discount, forward or segment.`);
  const value = { terms, [kind]: values };
  INTEREST.check(reference, value);
  const what = kind === "discount" ? "discount factors" : `${kind} rates`;
  return { ...named("Interest curve", reference), value, words: `the ${what} of ${reference}` };
}
