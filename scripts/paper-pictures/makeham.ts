// The law of the Standard Ultimate Life Table, worked apart from the functions that are measured against it.
const [A, B, c] = [0.00022, 2.7e-6, 1.124];

export const mu = (x: number): number => A + B * c ** x;

export const l = (x: number): number => 1e5 * Math.exp(-A * (x - 20) - (B * (c ** x - c ** 20)) / Math.log(c));

/** Simpson's rule, on steps so short that its own error cannot be seen in a picture. */
export function integral(f: (x: number) => number, from: number, to: number): number {
  const steps = 200 * Math.ceil(to - from);
  const h = (to - from) / steps;
  let sum = f(from) + f(to);
  for (let k = 1; k < steps; k++) sum += (k % 2 ? 4 : 2) * f(from + k * h);
  return (h * sum) / 3;
}

export const abar = (x: number, i: number): number =>
  integral((age) => (1 + i) ** (x - age) * l(age) * mu(age), x, 130) / l(x);
