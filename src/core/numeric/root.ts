const WIDTH = 1e-14;

/**
 * A zero of f between `low` and `high`, or NaN if f has the same sign at both. It is the Illinois form of false
 * position, which halves the interval instead where f is infinite.
 */
export function findRoot(f: (x: number) => number, low: number, high: number): number {
  let [a, b] = [low, high];
  let [fa, fb] = [f(a), f(b)];
  if (!(Math.sign(fa) * Math.sign(fb) <= 0) || fa === fb) return NaN;
  while (fb !== 0 && Math.abs(b - a) > WIDTH) {
    const x = Number.isFinite(fa - fb) ? b - (fb * (b - a)) / (fb - fa) : (a + b) / 2;
    if (x === b) break;
    const fx = f(x);
    if (Math.sign(fx) === Math.sign(fb)) fa /= 2;
    else [a, fa] = [b, fb];
    [b, fb] = [x, fx];
  }
  return b;
}
