// μ and L from every nth l, and Ā from every nth ordinate of the curve of deaths.
import { refuse, show } from "../errors";
import { tabulate } from "../numeric/arrays";
import { quadrature, seriesWeights } from "../numeric/replicate";
import type { Rule } from "../numeric/rules";
import { yearsLived } from "../table/area";
import { carriedOn } from "../table/continuation";
import { ASSUMPTION_NAMES, type Assumption, curveOf } from "../table/curve";
import { expand } from "../table/expand";
import { lagrangeMu, stencil } from "../table/lagrange-mu";
import { LifeTable } from "../table/life-table";
import { hasInfantFall } from "../table/smooth";
import { wickensWeights, wickensYearsLived } from "../table/wickens";
import { agesOnOffer, type Span, type Tabulated, within } from "./ages";
import { smoothValue } from "./cubature";
import { type Comparison, type Estimator, rank } from "./rank";

export const MU_METHODS = [...[3, 4, 5, 7, 9].map((points) => `lagrange${points}`), ...ASSUMPTION_NAMES];
export const LIVED_METHODS = ["wickens", ...ASSUMPTION_NAMES];

/** The first age and every nth after it, as far as the table goes. */
export function coarseTable(table: LifeTable, n: number): LifeTable {
  const last = table.firstAge + n * Math.floor((table.lastAge - table.firstAge) / n + 1e-9);
  if (last === table.firstAge) refuse(`The spacing of ${show(n)} is wider than the table. Choose a smaller one.`);
  return new LifeTable(...expand(table, n, last, "smooth"));
}

/** These keep to the coarse table's ages, wherever the span starts. */
function coarseAges(
  table: LifeTable,
  coarse: LifeTable,
  n: number,
  tabulated: Tabulated,
  span: Span | undefined,
  usable: (age: number) => boolean,
): number[] {
  const ages = agesOnOffer(table, n, tabulated, { lastAge: span?.lastAge }).filter(
    (age) => coarse.rowOf(age) >= 0 && age < coarse.lastAge && usable(age),
  );
  return ages.length
    ? within(ages, span)
    : refuse(
        `No age to compare is a multiple of ${show(n)} years from age ${show(table.firstAge)}. Change the spacing.`,
      );
}

const usedBy = (assumption: Assumption, coarse: LifeTable): number =>
  assumption === "smooth" ? coarse.lx.filter(Boolean).length : 2;

/** Ages whose stencils reach the infant fall are left out, since no polynomial gives a μ there. */
export function compareMu(
  table: LifeTable,
  n: number,
  methods: readonly string[],
  tabulated: Tabulated,
  span?: Span,
): Comparison {
  const coarse = coarseTable(table, n);
  const estimators = methods.map((name): Estimator => {
    const points = Number(name.replace("lagrange", ""));
    if (points)
      return { name, at: (age) => lagrangeMu(coarse, coarse.rowOf(age), stencil(points)), used: () => points };
    return {
      name,
      at: (age) => curveOf(coarse, name as Assumption).definedMu(age),
      used: () => usedBy(name as Assumption, coarse),
    };
  });
  const ages = coarseAges(
    table,
    coarse,
    n,
    tabulated,
    span,
    (age) => !hasInfantFall(table) || age >= Math.min(5 * n, 20),
  );
  return rank(ages, (age) => tabulated?.get(age) ?? curveOf(table).definedMu(age), estimators);
}

/** The years lived in the n years from each age. */
export function compareYearsLived(
  table: LifeTable,
  n: number,
  methods: readonly string[],
  tabulated: Tabulated,
  span?: Span,
): Comparison {
  const coarse = coarseTable(table, n);
  const lived = wickensYearsLived(coarse);
  const estimators = methods.map((name): Estimator =>
    name === "wickens"
      ? {
          name,
          at: (age) => lived[coarse.rowOf(age)],
          used: (age) => wickensWeights(coarse)[coarse.rowOf(age)].rows.length,
        }
      : {
          name,
          at: (age) => yearsLived(curveOf(coarse, name as Assumption), age, age + n),
          used: () => usedBy(name as Assumption, coarse),
        },
  );
  const ages = coarseAges(table, coarse, n, tabulated, span, () => true);
  return rank(ages, (age) => tabulated?.get(age) ?? yearsLived(curveOf(table), age, age + n), estimators);
}

/** The durations, n apart, at which a life of this age has an ordinate inside the table or its open group. */
export const ordinateTimes = (table: LifeTable, n: number, age: number): number[] =>
  tabulate(Math.max(1, Math.ceil((carriedOn(table).lastAge - age) / n - 1e-9)), (k) => k * n);

/** Phillips §29: Ā as ∫vᵗφ dt, by each rule on the ordinates φ = lμ. */
export function compareIntegral(
  table: LifeTable,
  delta: number,
  n: number,
  rules: readonly Rule[],
  tabulated: Tabulated,
  span?: Span,
): Comparison {
  const curve = curveOf(table);
  const ordinates = (age: number): number[] =>
    ordinateTimes(table, n, age).map((t) => (curve.l(age + t) * curve.definedMu(age + t)) / curve.l(age));
  const estimators = rules.map((rule) => ({
    name: rule.name,
    at: (age: number) => quadrature(ordinates(age), n, rule, "zero", delta),
    used: (age: number) => seriesWeights(rule, ordinates(age).length, "zero").filter(Boolean).length,
  }));
  const ages = agesOnOffer(table, n, tabulated, span).filter((age) => age > 0 || !hasInfantFall(table));
  if (!ages.length) refuse("The curve of deaths has no ordinate at birth. Compare at later ages.");
  return rank(
    within(ages, span),
    (age) => tabulated?.get(age) ?? smoothValue(table, delta, "assurance", age),
    estimators,
  );
}
