// Deaths and exposure into graduated central rates, for the pane: the steps that its formulas take.
import { refuse, show } from "../../core/errors";
import type { Observation } from "../../core/graduation/observations";
import { graduationWeights, graduator, summationWeights } from "../../core/graduation/summation";
import { SAME_TIME } from "../../core/limits";
import { differences, sum } from "../../core/numeric/arrays";
import { whittaker } from "./whittaker";

export interface GraduatedRates {
  readonly rates: readonly number[];
  /** How many parameters were used, in effect. */
  readonly parameters: number;
  readonly lambda?: number;
}

function checkEvenlySpaced(data: readonly Observation[]): void {
  const steps = differences(data.map(({ from }) => from));
  const k = steps.findIndex((step) => Math.abs(step - steps[0]) > SAME_TIME);
  if (k >= 0)
    refuse(
      `The ages go from ${show(data[k].from)} to ${show(data[k + 1].from)}, unlike those before. Graduation needs equally spaced ages.`,
    );
}

/** Whittaker–Henderson on the logarithms, weighted by deaths, which is the inverse of their variance. */
export function byWhittaker(data: readonly Observation[], lambda?: number): GraduatedRates {
  checkEvenlySpaced(data);
  const fit = whittaker(
    data.map(({ deaths, exposure }) => Math.log(deaths / exposure)),
    { weights: data.map(({ deaths }) => deaths), lambda },
  );
  return { rates: Array.from(fit.fitted, Math.exp), parameters: fit.parameters, lambda: fit.lambda };
}

export function bySummation(data: readonly Observation[], formula: string): GraduatedRates {
  checkEvenlySpaced(data);
  const crude = data.map(({ from, deaths, exposure }) =>
    exposure > 0
      ? deaths / exposure
      : refuse(`There is no exposure at age ${show(from)}. Use Whittaker–Henderson, which fills gaps.`),
  );
  const exact = summationWeights(formula);
  const ownWeights = graduationWeights(exact, data.length).map(({ rows, weights }, k) => weights[rows.indexOf(k)]);
  return { rates: graduator(exact)(crude), parameters: sum(ownWeights) };
}
