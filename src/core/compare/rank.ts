import { attempt, InputError, refuse } from "../errors";
import { largest, mean } from "../numeric/arrays";

/** One way to estimate a quantity at the table's ages. */
export interface Estimator {
  readonly name: string;
  at(age: number): number;
  /** How many of the table's values the estimate at an age depends on. */
  used(age: number): number;
}

export interface Score {
  readonly name: string;
  /** Calculated less true, at each age. */
  readonly errors: readonly number[];
  readonly mean: number;
  readonly max: number;
  /** At the first age. */
  readonly used: number;
}

export interface Comparison {
  readonly ages: readonly number[];
  readonly truth: readonly number[];
  /** Best first. */
  readonly scores: readonly Score[];
  readonly refused: readonly { name: string; reason: string }[];
}

export function rank(
  ages: readonly number[],
  truthAt: (age: number) => number,
  estimators: readonly Estimator[],
): Comparison {
  const truth = ages.map(truthAt);
  const scores: Score[] = [];
  const refused: { name: string; reason: string }[] = [];
  for (const { name, at, used } of estimators) {
    const errors = attempt(() => ages.map((age, k) => at(age) - truth[k]));
    if (errors instanceof InputError) refused.push({ name, reason: errors.message });
    else
      scores.push({
        name,
        errors,
        mean: mean(errors.map(Math.abs)),
        max: largest(errors.map(Math.abs)),
        used: used(ages[0]),
      });
  }
  if (!scores.length) refuse(refused[0]?.reason ?? "No method is chosen. Choose at least one.");
  return { ages, truth, scores: scores.sort((a, b) => a.mean - b.mean), refused };
}
