// Two invented populations from birth, whose columns come from their law by integration, and not from the product.
import { integral, range } from "./life";

const round = (value, places) => Number(value.toFixed(places));

function population(level) {
  const hazard = (x) => 0.004 * (1 - Math.exp(-6 * x)) + 0.0003 * x + (level * Math.expm1(0.1 * x)) / 0.1;
  const l = (x) => 1e5 * Math.exp(-hazard(x));
  const lived = range(140, (x) => integral(l, x, x + 1, 40));
  const T = (x) => lived.slice(x).reduce((sum, years) => sum + years, 0);

  /** Rows at the ages given, rounded as publishers round them. With `open`, the last is an open group. */
  const rows = (ages, open = false) =>
    ages.map((x, k) => {
      const isOpen = open && k === ages.length - 1;
      const next = isOpen ? 140 : (ages[k + 1] ?? 2 * x - ages[k - 1]);
      const [d, L] = [l(x) - l(next), T(x) - T(next)];
      return {
        x,
        n: next - x,
        isOpen,
        group: isOpen ? `${x}+` : next - x === 1 ? String(x) : `${x}-${next - 1}`,
        l: Math.round(l(x)),
        d: Math.round(d),
        q: round(d / l(x), 6),
        p: round(1 - d / l(x), 6),
        m: round(d / L, 6),
        L: Math.round(L),
        T: Math.round(T(x)),
        e: round(T(x) / l(x), 2),
      };
    });
  return { l, q: (x) => 1 - l(x + 1) / l(x), e: (x) => T(x) / l(x), rows };
}

export const [HE, SHE] = [population(2.2e-5), population(1.2e-5)];

export const YEARLY = range(101);
export const ABRIDGED = [0, 1, ...range(17, (k) => 5 * k + 5)];
export const ADULT = range(86, (k) => 20 + k);
