// stdlib has these, but would take a fifth of the size that the worksheet functions are allowed. Tests compare the two.

const PRECISION = 1e-16;

/** ln Γ(a) less Stirling's formula: by its series where that reaches the rounding, and by recurrence below. */
function stirlingError(a: number): number {
  if (a < 16) return stirlingError(a + 1) + (a + 0.5) * Math.log1p(1 / a) - 1;
  const s = 1 / (a * a);
  return (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s * (1 / 1680 - s / 1188)))) / a;
}

/** For a above 0. */
export const logGamma = (a: number): number =>
  (a - 0.5) * Math.log(a) - a + Math.log(2 * Math.PI) / 2 + stirlingError(a);

/** xᵃe⁻ˣ/Γ(a), with the large terms of its logarithm cancelled beforehand. */
function density(a: number, x: number): number {
  const excess = (x - a) / a;
  const log = excess < -0.5 ? Math.log(x / a) : Math.log1p(excess);
  return Math.exp(a * (log - excess) - stirlingError(a)) * Math.sqrt(a / (2 * Math.PI));
}

/** The share of Γ(a) that lies above x: by the series for the rest, or by Legendre's continued fraction. */
export function gammaAbove(a: number, x: number): number {
  if (x === Infinity) return 0;
  if (x < a + 1) {
    let total = 0;
    for (let n = 1, term = 1 / a; term > PRECISION * total; term *= x / (a + n++)) total += term;
    return 1 - density(a, x) * total;
  }
  // Lentz's method: each convergent is the last times `upper` over `lower`.
  let fraction = x + 1 - a;
  for (let n = 1, upper = fraction, lower = Infinity; Math.abs(upper / lower - 1) > 4 * PRECISION; n++) {
    const [numerator, denominator] = [n * (a - n), x + 2 * n + 1 - a];
    upper = denominator + numerator / upper;
    lower = denominator + numerator / lower;
    fraction *= upper / lower;
  }
  return density(a, x) / fraction;
}
