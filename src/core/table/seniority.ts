// Uniform seniority (Journal of the Institute of Actuaries, 1896).
import { refuse, show } from "../errors";
import { largest, mean } from "../numeric/arrays";

function logOfGrowth(c: number): number {
  return c > 1 ? Math.log(c) : refuse(`c is ${show(c)}. Give the law's yearly growth factor, above 1, such as 1.1.`);
}

/** Under Makeham's law, the age w at which as many lives may replace these: k·cʷ = Σcˣ. */
export function equalAge(c: number, ages: readonly number[]): number {
  const rate = logOfGrowth(c);
  const oldest = largest(ages);
  return oldest + Math.log1p(mean(ages.map((age) => Math.expm1(rate * (age - oldest))))) / rate;
}

/** Under Gompertz's law, the age w of the one life that may replace these: cʷ = Σcˣ. */
export const singleAge = (c: number, ages: readonly number[]): number =>
  equalAge(c, ages) + Math.log(ages.length) / logOfGrowth(c);
