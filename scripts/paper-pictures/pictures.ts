// What each picture in docs/papers shows, by the name of its file.
import { abar, integral, l, mu } from "./makeham";
import type { Axis, Point } from "./plot";
import { life } from "./worksheet";

interface Picture {
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly (readonly [name: string, points: readonly Point[]])[];
}

const steps = (from: number, to: number, step = 1): number[] =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, k) => from + k * step);

const curve = (xs: readonly number[], y: (x: number) => number): Point[] => xs.map((x) => [x, y(x)]);

const relativeError = (lowest: number, highest: number, of: string): Axis => ({
  label: `Relative error in ${of}, without its sign (log scale)`,
  ticks: steps(lowest, highest, 2).map((power) => Number(`1e${power}`)),
  log: true,
});

const IN_WHOLE_LIVES = steps(20, 115).map((x) => [x, Math.round(l(x))]);

function lagrange(): Picture {
  const errors = (table: string | number[][], points: number): Point[] =>
    curve(steps(25, 105), (x) => Math.abs(life("MU_LAGRANGE", table, points, null, x)[0] / mu(x) - 1));
  return {
    x: { label: "Age", ticks: steps(25, 105, 10) },
    y: relativeError(-10, 0, "μ"),
    series: [
      ["5 points", errors("SULT", 5)],
      ["3 points", errors("SULT", 3)],
      ["7 points", errors("SULT", 7)],
      ["5 points, whole lives", errors(IN_WHOLE_LIVES, 5)],
    ],
  };
}

function wickens(): Picture {
  const errors = (lived: (x: number) => number): Point[] =>
    curve(steps(25, 105), (x) => Math.abs(lived(x) / integral(l, x, x + 1) - 1));
  const [exact, rounded] = ["SULT", IN_WHOLE_LIVES].map((table) => life("YEARS_LIVED", table));
  return {
    x: { label: "Age", ticks: steps(25, 105, 10) },
    y: relativeError(-10, 0, "L"),
    series: [
      ["Wickens", errors((x) => exact[x - 20])],
      ["Trapezium", errors((x) => life("QUAD", [l(x), l(x + 1)], 1, "trapezoid")[0])],
      ["Wickens, whole lives", errors((x) => rounded[x - 20])],
    ],
  };
}

function phillips(): Picture {
  const errors = (method: string): Point[] =>
    curve(steps(20, 80), (x) => life("CUBATURE_ABAR", "SULT", 0.03, 10, method, null, x)[0] - abar(x, 0.03));
  return {
    x: { label: "Age", ticks: steps(20, 80, 10) },
    y: { label: "Error in Ā, calculated less true", ticks: [-0.004, -0.002, 0, 0.002, 0.004] },
    series: ["phillips", "simpson", "histogram", "smooth"].map((method) => [method, errors(method)]),
  };
}

function summation(): Picture {
  const lengths = steps(0, 200).map((k) => 2 * 25 ** (k / 200));
  // The wave has its crest, of height 1, at the middle value, which is out of reach of the ends.
  const wave = (length: number): number[] => steps(-30, 30).map((t) => Math.cos((2 * Math.PI * t) / length));
  const kept = (formula: string): Point[] => curve(lengths, (length) => life("GRADUATE", wave(length), formula)[30]);
  return {
    x: { label: "Length of the wave in years (log scale)", ticks: [2, 3, 5, 10, 20, 50], log: true },
    y: { label: "Share of the wave's height that is kept", ticks: [-0.25, 0, 0.25, 0.5, 0.75, 1] },
    series: ["woolhouse", "spencer21", "[5]^3/125"].map((formula) => [formula, kept(formula)]),
  };
}

function seniority(): Picture {
  const [, , c] = life("FIT_LAW", "US2023M", "makeham", 30, 90);
  const annuity = (x: number, y: number): number => life("JOINT_ANNUITY", "US2023M", x, "US2023M", y, 0.03)[0];
  const errors = (gap: number): Point[] =>
    curve(steps(20, 70), (x) => {
      const [w] = life("EQUAL_AGE", c, [x, x + gap]);
      return 100 * (annuity(w, w) / annuity(x, x + gap) - 1);
    });
  return {
    x: { label: "The younger age", ticks: steps(20, 70, 10) },
    y: { label: "Error in the joint annuity, per cent", ticks: steps(-1, 5) },
    series: [5, 10, 20].map((gap) => [`${gap} years apart`, errors(gap)]),
  };
}

function ackland(): Picture {
  const annuity = (y: number): number => life("JOINT_ANNUITY", "SULT", 50, "SULT", y, 0.03, null, null, "arrears")[0];
  const tabulated = steps(35, 65, 5);
  const values = tabulated.map(annuity);
  const errors = (degree: number, window: string): Point[] =>
    curve(steps(40, 60, 0.1), (y) => life("INTERPOLATE", tabulated, values, y, degree, window)[0] - annuity(y));
  return {
    x: { label: "The second life's age", ticks: steps(40, 60, 5) },
    y: { label: "Error in the joint annuity", ticks: [-0.05, -0.04, -0.03, -0.02, -0.01, 0, 0.01] },
    series: [
      ["(6), central", errors(2, "central")],
      ["(5), forward", errors(2, "forward")],
      ["(1), straight line", errors(1, "central")],
    ],
  };
}

export const PICTURES = { lagrange, wickens, phillips, summation, seniority, ackland };
