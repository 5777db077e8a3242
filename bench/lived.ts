// The error of the method `lived`, through the package's own doors, from the cells of an abridged table.
import { assurance, cubatureAbar, expand, expectancy, lifeTable, type Table } from "../src";
import { mean, median, tabulate } from "../src/core/numeric/arrays";
import type { LifeTable } from "../src/core/table/life-table";
import { livedAccount } from "../src/read/describe-lived";
import { CONVENTIONS, type Rows, rowsOf, unrounded, whole, withExpectation } from "./abridgements";
import { yearlyReference } from "./reference";
import { percent, printTable } from "./report";

const AGES = [20, 30, 40, 50, 60, 70, 80];
const RATE = 0.03;

interface Trial {
  readonly cells: (rows: Rows) => unknown[][];
  /** How many yearly values the reference's polynomials take. */
  readonly points?: number;
  readonly open?: number;
}

const every = (n: number, from: number, to: number): number[] =>
  tabulate(to / n + 1, (k) => k * n).filter((age) => age >= from);

const abar = (table: Table, age: number): number => assurance(table, age, RATE, { timing: "continuous" });
const isUsed = (table: Table): boolean => livedAccount(table as LifeTable).isUsed;
const brief = (error: number): string => error.toExponential(1);

function trial(tables: readonly LifeTable[], n: number, { cells, points, open = 100 }: Trial): string[] {
  const results = tables.map((yearly) => {
    const reference = yearlyReference(yearly, points);
    const table = lifeTable(cells(rowsOf(reference, every(n, yearly.firstAge, open))));
    const filled = expand(table, { method: "lived" });
    const phillips = cubatureAbar(table, RATE, { n, ages: AGES });
    const errorOf = (value: (age: number, k: number) => number): number =>
      mean(AGES.map((age, k) => Math.abs(value(age, k) - reference.assurance(age, Math.log1p(RATE)))));
    return {
      errors: [errorOf((age) => abar(filled, age)), errorOf((age) => abar(table, age)), errorOf((_, k) => phillips[k])],
      isUsed: isUsed(table),
    };
  });
  const [lived, smooth, phillips] = tabulate(3, (k) => mean(results.map(({ errors }) => errors[k])));
  return [
    ...[lived, smooth, phillips].map(brief),
    `1/${(phillips / lived).toFixed(0)}`,
    percent(results.filter((one) => !one.isUsed).length, results.length),
  ];
}

const SOUND: Record<string, Trial> = {
  "true L, unrounded": { cells: unrounded },
  "the same, with l straight within each year": { cells: unrounded, points: 2 },
  "true L, in whole lives of 100,000": { cells: whole(1e5) },
};

const ROUGH: Record<string, Trial> = {
  "true L, in whole lives of 1,000": { cells: whole(1e3) },
  "true e, to two places": { cells: withExpectation(0) },
  "true L, whole lives, open from 90": { cells: whole(1e5), open: 90 },
  ...Object.fromEntries(
    Object.entries(CONVENTIONS).map(([name, by]) => [`L by ${name}`, { cells: (rows: Rows) => whole(1e5)(by(rows)) }]),
  ),
  "curtate e": { cells: withExpectation(0.5) },
};

/** The rougher cases are many, so they take only about this many of the tables, evenly spread. */
const ENOUGH = 270;

export function livedErrors(title: string, all: readonly LifeTable[]): void {
  const some = all.filter((_, k) => k % Math.ceil(all.length / ENOUGH) === 0);
  for (const n of [10, 5]) {
    const rows = (trials: Record<string, Trial>, tables: readonly LifeTable[]): (string | number)[][] =>
      Object.entries(trials).map(([name, one]) => [name, tables.length, ...trial(tables, n, one)]);
    printTable(
      `Mean error in Ā at 3%, ages 20 to 80, from every ${n}th row to 100+: ${title}`,
      ["beside l", "tables", "lived", "smooth", "phillips", "lived against phillips", "falls back"],
      [...rows(SOUND, all), ...rows(ROUGH, some)],
    );
  }
}

const GROUPINGS = {
  "0, 1, 5, 10": [0, 1, ...every(5, 5, 100)],
  "0, 5, 10": every(5, 0, 100),
  "0, 10, 20": every(10, 0, 100),
};

/** Medians, since a few tables are level or irregular in childhood. */
export function infantErrors(title: string, all: readonly LifeTable[]): void {
  const tables = all.filter(
    ({ firstAge, lx }) => firstAge === 0 && lx[0] - lx[1] > 2 * (lx[1] - lx[2]) && lx[1] > lx[2],
  );
  const rows = Object.entries(GROUPINGS).flatMap(([name, ages]) =>
    (["smooth", "lived"] as const).map((method) => {
      const errors = tables.map((yearly) => {
        const reference = yearlyReference(yearly);
        const table = lifeTable(whole(1e5)(rowsOf(reference, ages)));
        const [years, months] = [1, 1 / 12].map((step) => expand(table, { step, method, lastAge: 125 }));
        const q = (age: number): number =>
          (1 - years.lx[age + 1] / years.lx[age]) / (1 - reference.l(age + 1) / reference.l(age)) - 1;
        const e = (filled: Table): number =>
          expectancy(filled, 0, { term: ages[1] }) - reference.lived(0, ages[1]) / reference.l(0);
        return [q(0), q(1), e(years), e(months), abar(years, 0) - reference.assurance(0, Math.log1p(RATE))].map(
          Math.abs,
        );
      });
      const [q0, q1, ...rest] = tabulate(5, (k) => median(errors.map((one) => one[k])));
      return [name, method, percent(q0, 1), percent(q1, 1), ...rest.map(brief)];
    }),
  );
  printTable(
    `Median error at birth, from l and L in whole lives: ${tables.length} ${title} with an infant fall`,
    ["groups", "method", "q at 0", "q at 1", "first group's L/l, yearly rows", "the same, monthly rows", "Ā at 0"],
    rows,
  );
}
