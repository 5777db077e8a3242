// Each method's error in Ā from every fifth or tenth l, against the smooth model on all the yearly values.
import { smoothValue } from "../src/core/compare/cubature";
import { Cubature } from "../src/core/cubature/abar";
import { CUBATURE_METHODS } from "../src/core/cubature/methods";
import { attempt } from "../src/core/errors";
import { largest, mean, sum, tabulate } from "../src/core/numeric/arrays";
import { integrate } from "../src/core/numeric/gauss";
import { builtInTable, SULT_PARAMETERS } from "../src/core/table/built-in";
import { LAWS } from "../src/core/table/laws";
import type { LifeTable } from "../src/core/table/life-table";
import { flatForce } from "../src/core/interest/discount";
import { Lives } from "../src/core/values/lives";
import { presentValue } from "../src/core/values/present-value";
import { level } from "../src/core/values/stream";
import { assuranceFlow, VALUE_METHODS } from "../src/core/values/terms";
import { printTable } from "./report";

const AGES = [20, 30, 40, 50, 60, 70, 80];
const DELTA = Math.log(1.03);

export interface MethodError {
  readonly method: string;
  readonly fifth: number;
  readonly tenth: number;
}

/** Yearly from age 20 or before, with lives at 90, and carried to the end of life. */
export const suits = (table: LifeTable): boolean =>
  table.ending !== "open" &&
  table.firstAge <= 20 &&
  table.lx[table.rowOf(90)] > 0 &&
  table.ages.every((age, k) => age === table.firstAge + k);

/** A method that cannot reach the end of some table is left out. */
export function methodErrors(title: string, tables: readonly LifeTable[]): MethodError[] {
  const truths = tables.map((table) => AGES.map((age) => smoothValue(table, DELTA, "assurance", age)));
  const errors = CUBATURE_METHODS.flatMap((method) => {
    const errorAt = (n: number): number =>
      mean(
        tables.flatMap((table, t) => {
          const cubature = new Cubature(table, DELTA, n, method, "assurance");
          return AGES.map((age, k) => Math.abs(cubature.at(table.rowOf(age)) - truths[t][k]));
        }),
      );
    const row = attempt(() => ({ method: method.name, fifth: errorAt(5), tenth: errorAt(10) }));
    return "method" in row ? [row] : [];
  }).sort((a, b) => a.tenth - b.tenth);
  const phillips = errors.find(({ method }) => method === "phillips")?.tenth ?? NaN;
  printTable(
    `Mean error in Ā at 3%, ages 20 to 80: ${tables.length} ${title}`,
    ["method", "every 5th l", "every 10th l", "every 10th, against phillips"],
    errors.map(({ method, fifth, tenth }) => [
      method,
      fifth.toExponential(1),
      tenth.toExponential(1),
      (tenth / phillips).toPrecision(3),
    ]),
  );
  return errors;
}

/** Against the integral of Makeham's law itself. */
export function exactErrors(): void {
  const [table, delta] = [builtInTable("SULT"), Math.log(1.05)];
  const { mu, hazard } = LAWS.makeham;
  const exact = (age: number): number => {
    const density = (x: number): number =>
      mu(SULT_PARAMETERS, x) * Math.exp(-hazard(SULT_PARAMETERS, age, x) - delta * (x - age));
    return sum(tabulate(4 * (140 - age), (k) => integrate(density, age + k / 4, age + (k + 1) / 4)));
  };
  const ages = tabulate(81, (k) => 20 + k);
  const truth = ages.map(exact);
  printTable(
    "Worst error in Ā from the SULT's yearly l at 5%, ages 20 to 100",
    ["method", "error"],
    VALUE_METHODS.map((method) => {
      const stream = level(assuranceFlow("continuous", 1, method), Infinity);
      const valueAt = (age: number): number =>
        presentValue(new Lives().life(table, age, 0, method), stream, flatForce(delta));
      const errors = ages.map((age, k) => Math.abs(valueAt(age) - truth[k]));
      return [method, largest(errors).toExponential(1)];
    }),
  );
}
