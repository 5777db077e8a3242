// CUBATURE_ERROR: its constants, fitted to one part of the published tables, and how it does on the rest.
import { Cubature } from "../src/core/cubature/abar";
import { CALIBRATION, ErrorBound } from "../src/core/cubature/bound";
import type { Calibration } from "../src/core/cubature/intervals";
import { CUBATURE_METHODS, CUBATURE_NAMES, type CubatureMethod } from "../src/core/cubature/methods";
import { namesOf } from "../src/core/checks";
import { attempt, InputError } from "../src/core/errors";
import { mean, median, sum, tabulate } from "../src/core/numeric/arrays";
import { seeded } from "../src/core/numeric/seeded";
import { LifeTable } from "../src/core/table/life-table";
import { flatForce } from "../src/core/interest/discount";
import { Lives } from "../src/core/values/lives";
import { presentValue } from "../src/core/values/present-value";
import { CONTINUOUS_ASSURANCE } from "../src/core/values/flow";
import { level } from "../src/core/values/stream";
import { suits } from "./accuracy";
import { type Reference, yearlyReference } from "./reference";
import { percent, printTable } from "./report";
import type { Sample } from "./tables";

interface Subject {
  readonly table: LifeTable;
  readonly reference: Reference;
  readonly fits: { cubatures: Map<string, Cubature>; bounds: Map<string, ErrorBound> };
}

const noFits = (): Subject["fits"] => ({ cubatures: new Map(), bounds: new Map() });

function kept<T>(known: Map<string, T>, key: string, make: () => T): T {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}

const AGES = [20, 30, 40, 50, 60, 70, 80];

const USUAL = {
  n: 10,
  i: 0.03,
  term: Infinity,
  ages: AGES,
  method: CUBATURE_METHODS[CUBATURE_NAMES.indexOf("smooth")] as CubatureMethod,
  /** The table as the function is given it. */
  printed: ({ table }: Subject): LifeTable => table,
  truth: ({ reference }: Subject, age: number, delta: number, term: number): number =>
    reference.assurance(age, delta, term),
};
type Case = Partial<typeof USUAL>;

interface Trial {
  readonly error: number;
  bound(calibration?: Calibration): number;
}

/** Ages at which a table has no lives, or which a method refuses, are left out. */
function trials(subjects: readonly Subject[], changes: Case): Trial[] {
  const { n, i, term, ages, method, printed, truth } = { ...USUAL, ...changes };
  const delta = Math.log1p(i);
  return subjects.flatMap((subject) => {
    const table = printed(subject);
    // The cases that take a table as it is share their fitting.
    const { cubatures, bounds } = table === subject.table ? subject.fits : noFits();
    const cubature = kept(
      cubatures,
      `${i} ${n} ${method.name}`,
      () => new Cubature(table, delta, n, method, "assurance"),
    );
    const bound = kept(bounds, `${i} ${n}`, () => new ErrorBound(table, delta, n));
    return ages.flatMap((age) => {
      const row = table.rowOf(age);
      const estimate = table.lx[row] > 0 ? attempt(() => cubature.at(row, term)) : undefined;
      if (estimate === undefined || estimate instanceof InputError) return [];
      const error = Math.abs(estimate - truth(subject, age, delta, term));
      return [{ error, bound: (calibration?: Calibration) => bound.of(estimate, age, term, calibration) }];
    });
  });
}

function scoreOf(all: readonly Trial[]): { covered: number; ratio: number } {
  const bounds = all.map((trial) => trial.bound());
  return {
    covered: mean(all.map(({ error }, k) => Number(error <= bounds[k]))),
    ratio: median(bounds) / median(all.map(({ error }) => error)),
  };
}

function figures(subjects: readonly Subject[], changes: Case): string[] {
  const { covered, ratio } = scoreOf(trials(subjects, changes));
  return [percent(covered, 1), ratio.toFixed(1)];
}

const rounded = (radix: number, { ages, lx, ending, remaining }: LifeTable): LifeTable =>
  new LifeTable(
    ages,
    lx.map((l) => Math.round((radix * l) / lx[0])),
    ending,
    remaining,
  );

/** Only the ages that are kept, as far as `last`; and with `withE`, that age's e to two decimals. */
function endingAt(
  { table, reference }: Subject,
  last: number,
  keep: (age: number) => boolean = () => true,
  withE = false,
): LifeTable {
  const ages = table.ages.filter((age) => age <= last && keep(age));
  const end = ages[ages.length - 1];
  const e = withE && reference.l(end) ? Number((reference.lived(end) / reference.l(end)).toFixed(2)) : undefined;
  return new LifeTable(ages, ages.map(reference.l), undefined, e);
}

const CUT_AT_100: Case = { printed: (subject) => endingAt(subject, 100) };
const wholeLives = (radix: number): Case => ({ printed: ({ table }) => rounded(radix, table) });

/** Ages 0, 1, 5, 10, … and an open group, in whole lives of 100,000. */
const abridged = (last: number, withE: boolean): Case => ({
  printed: (subject) =>
    rounded(
      1e5,
      endingAt(subject, last, (age) => age === 1 || age % 5 === 0, withE),
    ),
});

/** Between them, these depend on every constant. */
const FITTED_CASES: Case[] = [{}, CUT_AT_100, { n: 5 }, { term: 10 }, { term: 20 }, { ages: [0] }];

/** Above the 95% that is promised, for tables unlike those of the fit. */
const QUANTILE = 0.97;

/** Quantile regression of ln error on ln bound, by a search along one constant at a time, in ever smaller steps. */
function calibrate(subjects: readonly Subject[]): Calibration {
  const all = FITTED_CASES.flatMap((changes) => trials(subjects, changes));
  const lossOf = (calibration: Calibration): number =>
    sum(
      all.map(({ error, bound }) => {
        const miss = error && Math.log(error / bound(calibration));
        return miss * (miss > 0 ? QUANTILE : QUANTILE - 1);
      }),
    );
  let best: Calibration = { bend: 0.1, wave: 1e-3, hump: 1e-7, birth: 0.1, end: 0.1 };
  let least = lossOf(best);
  for (let step = 2; step > 1.02;) {
    const before = best;
    for (const name of namesOf(best))
      for (const factor of [step, 1 / step]) {
        const tried = { ...best, [name]: best[name] * factor };
        const loss = lossOf(tried);
        if (loss < least) [best, least] = [tried, loss];
      }
    if (best === before) step = Math.sqrt(step);
  }
  return best;
}

const ELSEWHERE: [string, Case][] = [
  ["As above", {}],
  [
    "Truth by the smooth model on every row",
    {
      truth: ({ table }, age, delta, term) =>
        presentValue(new Lives().life(table, age, 0, "smooth"), level(CONTINUOUS_ASSURANCE, term), flatForce(delta)),
    },
  ],
  ...[0, 10, ...AGES, 90].map((age): [string, Case] => [`Age ${age}`, { ages: [age] }]),
  ...[-0.01, 0.01, 0.08].map((i): [string, Case] => [`At ${100 * i}%`, { i }]),
  ...[10, 20, 40].map((term): [string, Case] => [`Term ${term}`, { term }]),
  ["Whole lives of 100,000", wholeLives(1e5)],
  ["Whole lives of 1,000", wholeLives(1e3)],
  ["Cut at 100", CUT_AT_100],
  ["Abridged, 100+", abridged(100, false)],
  ["Abridged, 100+ with e", abridged(100, true)],
  ["Abridged, 85+, if under 15% reach it", abridged(85, false)],
  ["Abridged, 85+ with e", abridged(85, true)],
  ["The same, for a term of 20", { ...abridged(85, true), term: 20 }],
  ["Abridged, 70+ with e", abridged(70, true)],
];

/** How often a random hundred of the tables meet the goal: 93% covered, and a ratio of 7. */
function hundreds(subjects: readonly Subject[]): string {
  const byTable = subjects.map((subject) => trials([subject], {}));
  const random = seeded(1951);
  const scores = tabulate(200, () =>
    scoreOf(tabulate(100, () => byTable[Math.floor(random() * byTable.length)]).flat()),
  );
  return percent(scores.filter(({ covered, ratio }) => covered >= 0.93 && ratio <= 7).length, scores.length);
}

/** Variants of one study have neighbouring numbers, so the parts are alternate blocks of this many. */
const BLOCK = 500;

export function bounds(samples: readonly Sample[]): void {
  const part = (parity: number): Subject[] =>
    samples
      .filter(({ file, table }) => suits(table) && Math.floor(Number(file.match(/\d+/)) / BLOCK) % 2 === parity)
      .map(({ table }) => ({ table, reference: yearlyReference(table), fits: noFits() }));
  const [fitted, heldOut] = [part(0), part(1)];
  if (!fitted.length || !heldOut.length)
    return console.log(`\nThe error bound needs files numbered in both odd and even blocks of ${BLOCK}.`);

  const asked = calibrate(fitted);
  printTable(
    `The error bound's constants, from ${fitted.length} tables`,
    ["constant", "they ask for", "in the source"],
    namesOf(asked).map((name) => [name, asked[name].toPrecision(2), CALIBRATION[name]]),
  );

  const header = ["covered, n = 5", "bound / error", "covered, n = 10", "bound / error"];
  const bySpacing = (changes: Case): string[] => [5, 10].flatMap((n) => figures(heldOut, { ...changes, n }));
  printTable(
    `The error bound at 3%, ages 20 to 80, on ${heldOut.length} other tables; bound / error is of the medians`,
    ["method", ...header],
    CUBATURE_METHODS.map((method) => [method.name, ...bySpacing({ method })]),
  );
  printTable(
    "The bound for smooth, on those tables in other cases",
    ["case", ...header],
    ELSEWHERE.map(([name, changes]) => [name, ...bySpacing(changes)]),
  );
  printTable(
    "The bound for smooth, on those tables at other spacings",
    ["n", "covered", "bound / error"],
    [1, 2, 20].map((n) => [n, ...figures(heldOut, { n })]),
  );
  console.log(`\nRandom hundreds of those tables with 93% covered and a ratio of at most 7: ${hundreds(heldOut)}`);
}
