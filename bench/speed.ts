// The built bundles against the least that any code could do for the same job, in the same run.
import { createRequire } from "node:module";
import { builtFunctions } from "../scripts/built-functions";
import { tabulate } from "../src/core/numeric/arrays";
import { seeded } from "../src/core/numeric/seeded";
import { builtInTable } from "../src/core/table/built-in";
import type * as Library from "../src/index";
import { printTable } from "./report";
import { against, best, extraHeap } from "./timing";

const I = 0.05;
const POLICIES = 500_000;

/** Outside any closure, where the compiler does its best on every run. */
function commutationLoop(N: Float64Array, D: Float64Array, ages: Float64Array, terms: Float64Array): Float64Array {
  const values = new Float64Array(ages.length);
  for (let k = 0; k < values.length; k++) values[k] = (N[ages[k]] - N[ages[k] + terms[k]]) / D[ages[k]];
  return values;
}

export function speed(): void {
  const functions = builtFunctions();
  const library: typeof Library = createRequire(__filename)("../dist/node/index.js");
  const ANNUITY = functions["LIFE.ANNUITY"];
  const { ages: tableAges, lx } = builtInTable("SULT");
  const table = tableAges.map((age, k) => [age, lx[k]]);
  const [D, N] = [new Float64Array(200), new Float64Array(201)];
  for (const [age, l] of table) D[age] = l * (1 + I) ** -age;
  for (let age = 199; age >= 0; age--) N[age] = N[age + 1] + D[age];

  const random = seeded(1951);
  const column = (count: number, make: () => number): number[][] => tabulate(count, () => [make()]);
  const wholeAges = (count: number): number[][] => column(count, () => 20 + Math.floor(51 * random()));
  const wholeTerms = (count: number): number[][] => column(count, () => 5 + Math.floor(36 * random()));
  const [ages, terms, exactAges] = [
    wholeAges(POLICIES),
    wholeTerms(POLICIES),
    column(POLICIES, () => 20 + 50 * random()),
  ];
  const copies = tabulate(5000, () => table.map((row) => [...row]));
  const [typedAges, typedTerms] = [ages, terms].map((cells) => Float64Array.from(cells, ([value]) => value));

  const lookUp = (xs = ages, ns = terms): unknown => xs.map(([x], k) => [(N[x] - N[x + ns[k][0]]) / D[x]]);
  const readCells = (): unknown => copies.map((copy) => copy.reduce((total, [x, l]) => total + x + l, 0));
  const typedLoop = (): unknown => commutationLoop(N, D, typedAges, typedTerms);
  const jobs: [string, number, () => unknown, () => unknown][] = [
    ["500,000 policies in one formula", 2, lookUp, () => ANNUITY(table, ages, [[I]], terms)],
    [
      "the same at exact ages, monthly, smooth",
      10,
      lookUp,
      () => ANNUITY(table, exactAges, [[I]], terms, [["due"]], [[12]]),
    ],
    [
      "one formula filled down 5,000 rows",
      4,
      readCells,
      () => copies.map((copy, k) => ANNUITY(copy, [ages[k]], [[I]], [terms[k]])),
    ],
    ["the library, on typed arrays", 3, typedLoop, () => library.annuity("SULT", typedAges, I, { term: typedTerms })],
  ];
  printTable(
    "Speed",
    ["job", "times the floor", "goal", "ms"],
    jobs.map(([name, goal, floor, run]) => {
      const { ratio, time } = against(floor, run);
      return [name, ratio.toFixed(1), goal, time.toFixed(0)];
    }),
  );

  const books = {
    "one rate": () => [[I]],
    "a rate for each policy": (count: number) => column(count, () => 0.01 + 0.05 * random()),
  };
  printTable(
    "From 100,000 to 1,000,000 policies",
    ["interest", "time grows by", "the floor grows by", "extra heap at 100,000, MB", "at 1,000,000, MB"],
    Object.entries(books).map(([name, rates]) => {
      const [small, large] = [100_000, 1_000_000].map((count) => {
        const args = [table, wholeAges(count), rates(count), wholeTerms(count)];
        return {
          floor: best(() => lookUp(args[1], args[3]), 3),
          time: best(() => ANNUITY(...args), 3),
          heap: extraHeap(() => ANNUITY(...args)),
        };
      });
      return [
        name,
        (large.time / small.time).toFixed(1),
        (large.floor / small.floor).toFixed(1),
        small.heap.toFixed(0),
        large.heap.toFixed(0),
      ];
    }),
  );

  const [short, long] = [1000, 10_000].map((count) => {
    const values = tabulate(count, (k) => [Math.sin(k / 50) + random()]);
    return [
      best(() => functions["LIFE.WHITTAKER"](values, [[null]], [[1e6]])),
      best(() => functions["LIFE.WHITTAKER"](values), 3),
    ];
  });
  printTable(
    "WHITTAKER, from 1,000 to 10,000 values",
    ["lambda", "time grows by", "ms at 10,000"],
    ["given", "by cross-validation"].map((name, k) => [name, (long[k] / short[k]).toFixed(1), long[k].toFixed(0)]),
  );
}
