// The standard tests of a graduation, on the standardised deviations z = (deaths − expected)/√expected.
import { refuse, show } from "../errors";
import { differences, dot, mean, sum, tabulate } from "../numeric/arrays";
import { gammaAbove, logGamma } from "../numeric/gamma";

export interface TestResult {
  readonly test: string;
  readonly statistic?: number;
  /** Smoothness is not a matter of chance, so it has none. */
  readonly p?: number;
  /** At the 5% level. */
  readonly passed: boolean;
  /** What the result means, in words. */
  readonly verdict: string;
}

const LEVEL = 0.05;
/** Third differences of Gompertz's law are about 0.1% of the rate, and those of crude rates several percent. */
const ROUGH = 0.01;

const chiSquaredAbove = (x: number, freedom: number): number => gammaAbove(freedom / 2, x / 2);
const normalAbove = (z: number): number => (z >= 0 ? chiSquaredAbove(z * z, 1) / 2 : 1 - normalAbove(-z));
const logChoose = (n: number, k: number): number =>
  k < 0 || k > n ? -Infinity : logGamma(n + 1) - logGamma(k + 1) - logGamma(n - k + 1);

function judge(test: string, statistic: number, p: number, pass: string, fail: string): TestResult {
  const passed = p >= LEVEL;
  return { test, statistic, p: Math.min(1, p), passed, verdict: passed ? `Pass: ${pass}.` : `Fail: ${fail}.` };
}

function standardisedDeviations(z: readonly number[]): TestResult {
  // Six classes, or four where the outer ones would expect fewer than five ages.
  const edges = [-Infinity, ...(z.length * normalAbove(2) >= 5 ? [-2, -1, 0, 1, 2] : [-1, 0, 1]), Infinity];
  const above = (edge: number): number => (Number.isFinite(edge) ? normalAbove(edge) : edge < 0 ? 1 : 0);
  const statistic = sum(
    edges.slice(1).map((top, k) => {
      const expected = z.length * (above(edges[k]) - above(top));
      return (z.filter((value) => value > edges[k] && value <= top).length - expected) ** 2 / expected;
    }),
  );
  const p = chiSquaredAbove(statistic, edges.length - 2);
  return judge(
    "standardised deviations",
    statistic,
    p,
    "the deviations look normal",
    "the deviations are not spread as normal ones would be",
  );
}

function signTests(z: readonly number[]): TestResult[] {
  const signs = z.filter((value) => value !== 0).map((value) => value > 0);
  const n = signs.length;
  const above = signs.filter(Boolean).length;
  const lopsided = 2 * sum(tabulate(Math.min(above, n - above) + 1, (k) => Math.exp(logChoose(n, k) - n * Math.LN2)));
  const groups = signs.filter((sign, k) => sign && !signs[k - 1]).length;
  const chanceOf = (t: number): number =>
    Math.exp(logChoose(above - 1, t - 1) + logChoose(n - above + 1, t) - logChoose(n, above));
  const clumped = above ? sum(tabulate(groups, (k) => chanceOf(k + 1))) : 1;
  return [
    judge(
      "signs",
      above,
      lopsided,
      "deaths fall above and below the graduation about equally",
      `the rates are too ${2 * above > n ? "low" : "high"} at most ages`,
    ),
    judge(
      "grouping of signs",
      groups,
      clumped,
      "no long runs on one side",
      "long runs on one side, so the graduation misses the shape",
    ),
  ];
}

function serialCorrelation(z: readonly number[]): TestResult {
  const centred = (values: number[]): number[] => values.map((value) => value - mean(values));
  const [early, late] = [centred(z.slice(0, -1)), centred(z.slice(1))];
  const statistic = (dot(early, late) / Math.sqrt(dot(early, early) * dot(late, late)) || 0) * Math.sqrt(z.length);
  return judge(
    "serial correlation",
    statistic,
    normalAbove(statistic),
    "neighbouring ages deviate independently",
    "neighbouring ages deviate together, a sign of over-smoothing",
  );
}

/** Smoothness is a matter of degree, not of chance, so it has no p-value. */
function smoothness(rates: readonly number[]): TestResult {
  const third = differences(differences(differences(rates)));
  const statistic = mean(third.map((value, k) => Math.abs(value) / mean(rates.slice(k, k + 4))));
  const passed = statistic <= ROUGH;
  const verdict = `${passed ? "Pass" : "Fail"}: third differences average ${(100 * statistic).toFixed(2)}% of the rates, against a limit of 1%.`;
  return { test: "smoothness", statistic, passed, verdict };
}

/** Central exposure and central rates. An age with no exposure says nothing, and is left out of all but smoothness. */
export function graduationTests(
  deaths: readonly number[],
  exposure: readonly number[],
  rates: readonly number[],
  parameters: number,
): TestResult[] {
  deaths.forEach((count, k) => {
    if (count < 0 || exposure[k] < 0) refuse(`deaths or exposure is negative at value ${k + 1}. Give 0 or more.`);
    if (count > 0 && exposure[k] === 0)
      refuse(`exposure is 0 at value ${k + 1}, where there are deaths. Correct one of them.`);
    if (!(rates[k] > 0))
      refuse(`rates has ${show(rates[k])} at value ${k + 1}. Give central rates above 0, not their logarithms.`);
  });
  const expected = rates.map((rate, k) => rate * exposure[k]);
  const z = expected.flatMap((e, k) => (e > 0 ? [(deaths[k] - e) / Math.sqrt(e)] : []));
  if (z.length < 4) refuse(`There are ${z.length} ages with exposure. The tests need at least 4.`);
  if (parameters >= z.length) refuse(`parameters is ${show(parameters)}. Give fewer than the ${z.length} ages.`);
  const chiSquared = dot(z, z);
  const drift = (sum(deaths) - sum(expected)) / Math.sqrt(sum(expected));
  return [
    judge(
      "chi-squared",
      chiSquared,
      chiSquaredAbove(chiSquared, z.length - parameters),
      "the deviations are no larger than chance allows",
      "the deviations are larger than chance allows",
    ),
    standardisedDeviations(z),
    ...signTests(z),
    judge(
      "cumulative deviation",
      drift,
      2 * normalAbove(Math.abs(drift)),
      "total deaths are as expected",
      `the rates are too ${drift > 0 ? "low" : "high"} overall`,
    ),
    serialCorrelation(z),
    smoothness(rates),
  ];
}
