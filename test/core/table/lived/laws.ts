// Abridged tables whose l and L come from a law by Simpson's rule, and not from the product.
import { integral, LIFE, range } from "../../../support/life";

/** An infant fall, a hump of accidents, and a rise that slows among the oldest. */
export function law({ infant = 0.006, hump = 0.008, level = 3e-5, slope = 0.1, slowing = 0.2 } = {}) {
  const hazard = (x) =>
    infant * (1 - Math.exp(-7 * x)) +
    0.0002 * x +
    hump * (Math.tanh((x - 23) / 6) + Math.tanh(23 / 6)) * 0.5 +
    Math.log1p((slowing * level * Math.expm1(slope * x)) / slope) / slowing;
  const l = (x) => 1e5 * Math.exp(-hazard(x));
  const lived = (from, to = 150) => integral(l, from, to, 600);
  const assurance = (x, i) => 1 - (Math.log1p(i) * integral((t) => l(x + t) / (1 + i) ** t, 0, 150 - x, 2000)) / l(x);
  return { l, lived, assurance };
}

export const every = (n, from, to) => range((to - from) / n + 1, (k) => from + k * n);

/** The last group is open. Each figure is passed through `print`. */
export const cellsOf = ({ l, lived }, ages, print = (figure) => figure) => [
  ["age", "lx", "nLx"],
  ...ages.map((age, k) => [k + 1 < ages.length ? age : `${age}+`, print(l(age)), print(lived(age, ages[k + 1]))]),
];

export const accountOf = (cells) => LIFE.DESCRIBE(cells).find(([item]) => item === "lived")?.[1];

/** The years lived in each closed group of a finely expanded table, by Simpson's rule. */
export function livedIn(expanded, ages, step) {
  const l = (age) => expanded[1 + Math.round((age - ages[0]) / step)][1];
  return ages.slice(1).map((end, k) => integral(l, ages[k], end, Math.round((end - ages[k]) / step)));
}
