// Whittaker–Henderson graduation: minimise Σw(y − z)² + λΣ(Δᵒʳᵈᵉʳz)².
import { refuse, show } from "../errors";
import { mean, sum, tabulate } from "../numeric/arrays";
import { BandedLeastSquares } from "../numeric/banded";
import { differenceStencil, toNumbers } from "../numeric/exact";
import { polynomialFit } from "../numeric/polynomial-fit";

export interface Graduation {
  readonly fitted: number[];
  readonly lambda: number;
  /** The trace of the smoother: how many parameters the graduation has, in effect. */
  readonly parameters: number;
}

export const MAX_ORDER = 6;

/** The least of f, by a scan for the right valley and a golden-section search within it. */
function minimise(f: (x: number) => number, from: number, to: number): number {
  const scan = tabulate(Math.ceil(to - from) + 1, (k) => ({ x: from + k, y: f(from + k) }));
  const best = scan.reduce((a, b) => (b.y < a.y ? b : a)).x;
  const golden = (Math.sqrt(5) - 1) / 2;
  let [near, far] = [Math.max(from, best - 1), best + 1];
  let x = far + golden * (near - far);
  let y = f(x);
  while (Math.abs(far - near) > 1e-4) {
    const next = near + golden * (far - near);
    const value = f(next);
    if (value < y) [near, x, y] = [x, next, value];
    else [near, far] = [next, near];
  }
  return x;
}

/** Without `lambda`, it is chosen by generalised cross-validation. A value whose weight is 0 is not read. */
export function whittaker(
  values: readonly number[],
  weights: readonly number[],
  order: number,
  lambda?: number,
): Graduation {
  const size = values.length;
  const negative = weights.findIndex((weight) => !(weight >= 0));
  if (negative >= 0) refuse(`weights has ${show(weights[negative])} at value ${negative + 1}. Give 0 or more.`);
  const used = weights.filter((weight) => weight > 0);
  if (used.length <= order)
    refuse(
      `order is ${order}, which needs more values with positive weights than the ${used.length} here. Lower order.`,
    );
  if (lambda === 0 && used.length < size)
    refuse("lambda is 0, so nothing can fill the values whose weight is 0. Give a lambda above 0.");

  // The penalty cannot see this polynomial, so it is taken out first. The limit of very large λ is then exact.
  const known = values.map((value, k) => (weights[k] > 0 ? value : 0));
  const trend = polynomialFit(known, weights, order - 1);
  const rest = known.map((value, k) => value - trend[k]);
  const difference = toNumbers(differenceStencil(order));

  const solve = (smoothing: number): Graduation => {
    const system = new BandedLeastSquares(size, order + 1);
    for (let k = 0; k < size; k++) {
      if (k + order < size) system.add(k, difference, 0, Math.sqrt(smoothing));
      system.add(k, [1], rest[k], Math.sqrt(weights[k]));
    }
    const [solution, variances] = [system.solve(), system.variances()];
    const trace = sum(weights.map((weight, k) => weight * variances[k]));
    return {
      fitted: trend.map((value, k) => value + solution[k]),
      lambda: smoothing,
      parameters: Math.max(order, trace),
    };
  };
  if (lambda !== undefined) return solve(lambda);

  const scale = mean(used);
  const score = (power: number): number => {
    const { fitted, parameters } = solve(scale * 10 ** power);
    return sum(fitted.map((value, k) => weights[k] * (known[k] - value) ** 2)) / (used.length - parameters) ** 2;
  };
  // At λ = size^(2·order) the fit is already the polynomial; past 10¹⁴ the trace is lost in rounding.
  return solve(scale * 10 ** minimise(score, -4, Math.min(2 * order * Math.log10(size), 14)));
}
