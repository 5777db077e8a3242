// Laws fitted by Poisson likelihood, with Fisher scoring damped as in Levenberg's method.
import { refuse } from "../errors";
import { dot, largest, sum, tabulate } from "../numeric/arrays";
import { leastSquares } from "../numeric/least-squares";
import { type Law, type LawName, LAWS, type Parameters } from "../table/laws";
import type { Observation } from "./observations";

/** The straight line through the log rates: its height at the deaths' mean age, and its slope. */
interface Line {
  readonly age: number;
  readonly level: number;
  readonly slope: number;
  readonly lastAge: number;
}

/** A law in coordinates of similar size and little correlation. Those that are `floored` may not go below 0. */
interface Coordinates {
  start(line: Line): number[];
  decode(z: readonly number[], line: Line): Parameters;
  readonly floored: readonly number[];
}

const gompertzOf = ([height, slope]: readonly number[], { age, level }: Line): number[] => [
  level * Math.exp(height - (slope * age) / 10),
  Math.exp(slope / 10),
];

const COORDINATES: Record<LawName, Coordinates> = {
  gompertz: { start: ({ slope }) => [0, 10 * slope], decode: gompertzOf, floored: [] },
  makeham: {
    start: ({ slope }) => [0, 10 * slope, 0],
    decode: (z, line) => [(z[2] * line.level) / 100, ...gompertzOf(z, line)],
    floored: [2],
  },
  perks: {
    start: ({ slope }) => [0, 10 * slope, 0, 0],
    decode: (z, line) => [
      (z[2] * line.level) / 100,
      ...gompertzOf(z, line),
      (z[3] * Math.exp((-z[1] * line.age) / 10)) / 10,
    ],
    floored: [2, 3],
  },
  weibull: {
    start: ({ slope, age }) => [0, Math.max(slope * age, -0.5)],
    decode: ([height, n], { age, level }) => [(level * Math.exp(height)) / age ** n, n],
    floored: [],
  },
  demoivre: { start: () => [1], decode: ([z], { lastAge }) => [lastAge + Math.exp(z)], floored: [] },
};

const MAX_STEPS = 500;

const middle = ({ from, to }: Observation): number => (from + to) / 2;

function lineThrough(data: readonly Observation[]): Line {
  const seen = data.filter(({ deaths }) => deaths > 0);
  const weights = seen.map(({ deaths }) => deaths);
  const average = (values: number[]): number => dot(weights, values) / sum(weights);
  const age = average(seen.map(middle));
  const [x, y] = [
    seen.map((one) => middle(one) - age),
    seen.map(({ deaths, exposure }) => Math.log(deaths / exposure)),
  ];
  const slope = average(x.map((t, k) => t * y[k])) / average(x.map((t) => t * t));
  return { age, level: Math.exp(average(y)), slope, lastAge: largest(data.map(({ to }) => to)) };
}

/** x − ln(1 + x), with full precision near 0, where a fit to an exact table ends. */
const excess = (x: number): number => (Math.abs(x) < 1e-4 ? x * x * (0.5 - x / 3) : x - Math.log1p(x));

/**
 * The parameters of greatest likelihood, with A and D kept at 0 or more. Crude deaths are taken to estimate μ at the
 * `middle` of each interval; a table gives its exact `mean` over the interval.
 */
export function fitLaw(name: LawName, data: readonly Observation[], rate: "middle" | "mean"): Parameters {
  const law: Law = LAWS[name];
  const informative = data.filter(({ deaths }) => deaths > 0).length;
  const needed = Math.max(2, law.parameters.length);
  if (informative < needed)
    refuse(`${name} needs deaths at ${needed} ages or more, and there are ${informative}. Widen from and to.`);
  const { start, decode, floored } = COORDINATES[name];
  const line = lineThrough(data);
  const all = sum(data.map(({ deaths }) => deaths));
  const observed = data.map(({ deaths }) => deaths / all);

  const expected = (z: readonly number[]): number[] => {
    const parameters = decode(z, line);
    const force = (one: Observation): number =>
      rate === "middle"
        ? law.mu(parameters, middle(one))
        : law.hazard(parameters, one.from, one.to) / (one.to - one.from);
    return data.map((one) => (force(one) * one.exposure) / all);
  };
  const deviance = (z: readonly number[]): number =>
    sum(expected(z).map((e, k) => (observed[k] ? observed[k] * excess(e / observed[k] - 1) : e)));

  let z = start(line);
  let damping = 1e-3;
  for (let round = 0; round < MAX_STEPS && damping < 1e12; round++) {
    const here = z;
    const roots = expected(here).map(Math.sqrt);
    const residuals = roots.map((root, k) => observed[k] / root - root);
    const slopes = here.map((_, j) => {
      const [up, down] = [1e-5, -1e-5].map((h) => expected(here.with(j, here[j] + h)));
      return roots.map((root, k) => (up[k] - down[k]) / 2e-5 / root);
    });
    const free = tabulate(here.length, (j) => j).filter(
      (j) => !(floored.includes(j) && here[j] === 0 && dot(slopes[j], residuals) <= 0),
    );
    const stepWith = (lambda: number): number[] => {
      const columns = free.map((j) => [...slopes[j], ...free.map((other) => (other === j ? Math.sqrt(lambda) : 0))]);
      return leastSquares(columns, [...residuals, ...free.map(() => 0)]);
    };
    const moved = (step: readonly number[]): number[] =>
      here.map((value, j) => Math.max(value + (step[free.indexOf(j)] ?? 0), floored.includes(j) ? 0 : -Infinity));

    if (!slopes.flat().every(Number.isFinite)) break;
    const full = stepWith(1e-24);
    if (largest(full.map(Math.abs)) < 1e-6) return decode(moved(full), line);
    const next = moved(stepWith(damping));
    // Within rounding of the best, the deviance can no longer tell which point is better.
    if (deviance(next) <= deviance(here) * (1 + 1e-13)) [z, damping] = [next, Math.max(damping / 10, 1e-20)];
    else damping *= 10;
  }
  return refuse(
    `The fit of ${name} does not converge on these ages. Narrow from and to, to adult ages for instance, or choose a simpler law.`,
  );
}
