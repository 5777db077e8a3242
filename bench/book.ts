// Two lives and whole schemes, against a bare loop over the same monthly payments.
import { builtFunctions } from "../scripts/built-functions";
import { tabulate } from "../src/core/numeric/arrays";
import { seeded } from "../src/core/numeric/seeded";
import { printTable } from "./report";
import { against, best, extraHeap } from "./timing";

const MEMBERS = 30_000;
/** 31 December 2026. */
const TODAY = 46_387;
const OLDEST = 120;

const HEADER = [
  "sex",
  "date of birth",
  "spouse date of birth",
  "pension",
  "increase",
  "spouse fraction",
  "retirement age",
];
const CURVE = [["term", "spot"], ...tabulate(60, (k) => [k + 1, 0.045 - 0.015 * Math.exp(-k / 8)])];

const SURVIVORS = Float64Array.from({ length: 24 * OLDEST }, (_, month) => Math.exp(-2e-5 * 1.11 ** (month / 12)));
const FACTORS = Float64Array.from({ length: 12 * OLDEST }, (_, month) => 1.04 ** (-month / 12));

/** A pension with half to a spouse, at whole months of age and on chances that were worked out beforehand. */
function bareSum(x: number, y: number): number {
  const [member, spouse] = [Math.round(12 * x), Math.round(12 * y)];
  const [own, half, months] = [1 / SURVIVORS[member], 0.5 / SURVIVORS[spouse], 12 * OLDEST - Math.min(member, spouse)];
  let total = 0;
  for (let k = 0; k < months; k++) {
    const alive = own * SURVIVORS[member + k];
    total += FACTORS[k] * (alive + (1 - alive) * half * SURVIVORS[spouse + k]);
  }
  return total / 12;
}

function scheme(count: number): { xs: number[][]; ys: number[][]; list: unknown[][]; floor: () => unknown } {
  const random = seeded(1951);
  const xs = tabulate(count, () => [55 + 37 * random()]);
  const ys = xs.map(([x]) => [x - 6 + 10 * random()]);
  const born = ([age]: number[]): number => Math.round(TODAY - 365.25 * age);
  const rows = xs.map((x, k) => ["MF"[k % 2], born(x), born(ys[k]), 20_000 * random(), k % 3 ? 0.03 : 0, 0.5, 65]);
  return { xs, ys, list: [HEADER, ...rows], floor: () => xs.map(([x], k) => [bareSum(x, ys[k][0])]) };
}

export function bookSpeed(): void {
  const functions = builtFunctions();
  const call = (name: string, ...args: unknown[]): unknown[][] =>
    functions[`LIFE.${name}`](...args.map((one) => (Array.isArray(one) ? one : [[one]])));
  const [men, women] = ["US2023M", "US2023F"].map((name) => call("IMPROVE", name, 0.0125, 2023, 2026, "generational"));
  const on = (name: string, list: unknown[][], ...defaults: unknown[][]): unknown[][] =>
    call(name, list, TODAY, CURVE, men, women, [["frequency", 12], ...defaults]);

  const { xs, ys, list, floor } = scheme(MEMBERS);
  const couples = ["US2023M", xs, "US2023F", ys, 0.04, "survivor", "life", "due", 12, "smooth", 0.5];
  const jobs: [string, () => unknown][] = [
    ["two lives at exact ages, monthly", () => call("JOINT_ANNUITY", ...couples)],
    ["a scheme on generational tables and a curve", () => on("BOOK", list)],
    ["its cash flows", () => on("CASH_FLOWS", list)],
    ["its summary", () => on("BOOK_SUMMARY", list)],
    ["the scheme by woolhouse2", () => on("BOOK", list, ["method", "woolhouse2"])],
  ];
  printTable(
    "30,000 couples",
    ["job", "times the floor", "ms"],
    jobs.map(([name, run]) => {
      const { ratio, time } = against(floor, run);
      return [name, ratio.toFixed(1), time.toFixed(0)];
    }),
  );

  const large = scheme(10 * MEMBERS).list;
  printTable(
    "From 30,000 to 300,000 members",
    ["function", "time grows by", "extra heap at 30,000, MB", "at 300,000, MB"],
    ["BOOK", "CASH_FLOWS"].map((name) => {
      const [few, many] = [list, large].map((members) => (): unknown => on(name, members));
      return [name, (best(many, 3) / best(few, 3)).toFixed(1), extraHeap(few).toFixed(0), extraHeap(many).toFixed(0)];
    }),
  );
}
