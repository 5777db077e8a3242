// Data from Makeham's law, and values on it by plain sums and integrals.
import { integral, makeham, range, total } from "./life";

const OLDEST = 120;

export const agesBy = (step, first = 20, last = OLDEST) => range((last - first) / step + 1, (k) => first + k * step);

export const l = (age) => (age > OLDEST ? 0 : 100_000 * makeham.p(20, age - 20));

export const lawTable = (step, first) => [["age", "lx"], ...agesBy(step, first).map((age) => [age, l(age)])];

export const Abar = (age, i) => integral((t) => (makeham.p(age, t) * makeham.mu(age + t)) / (1 + i) ** t, 0, 110, 2000);

/** Phillips §33, written out. */
export function phillips(survivors, age, n) {
  const v = 1.03 ** -n;
  const panel = (x) =>
    (1 / 2 + (2 * v) / 3 - (v * v) / 6) * (survivors(x) - survivors(x + n)) +
    (-1 / 6 + (2 * v) / 3 + (v * v) / 2) * (survivors(x + n) - survivors(x + 2 * n));
  const from = (x) => (survivors(x) ? panel(x) + v * v * from(x + 2 * n) : 0);
  return from(age) / survivors(age);
}

/** The yearly premium and the reserve at 4%, with whole years throughout. */
export function netValues([, entry, product, term, sum, duration]) {
  const end = product === "whole" ? OLDEST + 1 : entry + term;
  const yearly = (age, amount) => total(range(end - age, (t) => amount(age + t) / 1.04 ** t)) / l(age);
  const onDeath = (age) => (product === "pure" ? 0 : yearly(age, (x) => (l(x) - l(x + 1)) / 1.04));
  const benefit = (age) => onDeath(age) + (product === "term" ? 0 : l(end) / l(age) / 1.04 ** (end - age));
  const premium = benefit(entry) / yearly(entry, l);
  return [sum * premium, sum * (benefit(entry + duration) - premium * yearly(entry + duration, l))];
}

export const POLICY_HEADER = ["policy", "entry age", "product", "term", "sum assured", "duration"];

export const policies = (count) =>
  range(count, (k) => {
    const product = ["whole", "term", "endowment", "pure"][k % 4];
    return [`Q${k}`, 21 + (k % 37), product, product === "whole" ? "" : 12 + (k % 19), 1000 + 10 * k, k % 11];
  });
