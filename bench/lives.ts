// Lives that share no commutation column: each selected at its own fractional age, or paired with another.
import { builtFunctions } from "../scripts/built-functions";
import { tabulate } from "../src/core/numeric/arrays";
import { seeded } from "../src/core/numeric/seeded";
import { printTable } from "./report";
import { against } from "./timing";

const POLICIES = 1000;
const I = 0.04;
const OLDEST = 120;

const hazardTo = (age: number): number => 0.00022 * age + 2.3e-5 * 1.124 ** age;

/** Rates that start at 40% of the ultimate ones, to five figures as if printed. */
function selectTable(years: number): unknown[][] {
  const rate = (age: number, year: number): number =>
    Number((-(0.4 + (0.6 * year) / years) * Math.expm1(hazardTo(age) - hazardTo(age + 1))).toPrecision(5));
  return [
    ["Issue age", ...tabulate(years, (year) => year + 1), "Ultimate"],
    ...tabulate(OLDEST - 20 - years, (k) => [20 + k, ...tabulate(years + 1, (year) => rate(20 + k + year, year))]),
  ];
}

/** Each life's monthly payments on a law that needs no fitting. */
function bareLoop(ages: readonly number[][]): number[][] {
  return ages.map(([age]) => {
    const [v, growth] = [(1 + I) ** (-1 / 12), 1.124 ** (1 / 12)];
    const start = 2.3e-5 * 1.124 ** age;
    let total = 0;
    for (let k = 0, factor = 1, hazard = start; k < 12 * (OLDEST - age); k++, factor *= v, hazard *= growth)
      total += factor * Math.exp(start - hazard);
    return [total / 12];
  });
}

export function livesSpeed(): void {
  const functions = builtFunctions();
  const random = seeded(1951);
  // New ages on every run, so that no life's table has been kept.
  const ages = (): number[][] => tabulate(POLICIES, () => [20 + 50 * random()]);
  const paid = (timing: string, frequency: number): unknown[][][] => [[["life"]], [[timing]], [[frequency]]];

  const selected = (name: string, timing: string, years: number) => {
    const table = selectTable(years);
    return {
      job: `${name}, selected for ${years} years`,
      timing,
      run: (terms: unknown[][][]) => functions[`LIFE.${name}`](table, ages(), [[I]], ...terms),
    };
  };
  const contingent = (status: string, name: string, table: unknown[][] = [[name]]) => ({
    job: `${status} on ${name}`,
    timing: "end",
    run: (terms: unknown[][][]) =>
      functions["LIFE.JOINT_ASSURANCE"](table, ages(), table, ages(), [[I]], [[status]], ...terms),
  });
  const jobs = [
    ...[2, 25].flatMap((years) => [selected("ANNUITY", "due", years), selected("ASSURANCE", "end", years)]),
    ...["SULT", "HM"].flatMap((table) => [contingent("x-first", table), contingent("x-second", table)]),
    contingent("x-first", "lives selected for 2 years", selectTable(2)),
  ];

  printTable(
    "1,000 lives at fractional ages: times the floor, and µs a policy",
    ["job", "yearly", "monthly", "continuous"],
    jobs.map(({ job, timing, run }) => [
      job,
      ...[paid(timing, 1), paid(timing, 12), paid("continuous", 1)].map((terms) => {
        if (!(run(terms) as unknown[][]).every(([value]) => typeof value === "number"))
          throw new Error(`${job} was refused.`);
        const { ratio, time } = against(
          () => bareLoop(ages()),
          () => run(terms),
        );
        return `${ratio.toFixed(1)} (${((1000 * time) / POLICIES).toFixed(0)})`;
      }),
    ]),
  );
}
