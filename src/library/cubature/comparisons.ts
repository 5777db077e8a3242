// Methods ranked by their error, for each quantity that the pane compares. COMPARE publishes the first.
import { compareIntegral, compareMu, compareYearsLived, LIVED_METHODS, MU_METHODS } from "../../core/compare/columns";
import { compareCubature } from "../../core/compare/cubature";
import type { Comparison } from "../../core/compare/rank";
import { spacingOf } from "../../core/cubature/grid";
import { CUBATURE_METHODS } from "../../core/cubature/methods";
import { RULES } from "../../core/numeric/rules";
import type { LifeTable } from "../../core/table/life-table";
import { TABULATED } from "../arguments/by-age";
import { CUBATURE_METHOD, RULE } from "../arguments/rules";
import { ULTIMATE } from "../arguments/tables";
import { type Operation, operation } from "../define/operation";
import { areSeveralNames, choice, data, optional, type Parameter, POSITIVE, RATE } from "../define/parameter";

const QUESTION = {
  table: ULTIMATE,
  i: RATE,
  n: optional(POSITIVE, undefined),
  tabulated: optional(TABULATED, undefined),
};

/** Several methods, or one alone. */
const severalOf = <T>(method: Parameter<T>): Parameter<T[], "data"> => ({
  ...data((_, value) => (areSeveralNames(value) ? value : [value]).map((one) => method.check("method", one))),
  choices: method.choices,
});

type Ranker<T> = (
  table: LifeTable,
  delta: number,
  n: number,
  methods: readonly T[],
  tabulated?: ReadonlyMap<number, number>,
) => Comparison;

const comparison = <T>(
  method: Parameter<T>,
  all: readonly T[],
  rank: Ranker<T>,
): Operation<typeof QUESTION & { methods: Parameter<unknown> }, Comparison> =>
  operation({ ...QUESTION, methods: optional(severalOf(method), undefined) }, ({ table, i, n, tabulated, methods }) =>
    rank(table, Math.log1p(i), spacingOf(table, n), methods ?? all, tabulated),
  );

export const COMPARISONS = {
  assurance: comparison(CUBATURE_METHOD, CUBATURE_METHODS, (table, delta, n, methods, tabulated) =>
    compareCubature(table, delta, n, methods, "assurance", tabulated),
  ),
  annuity: comparison(CUBATURE_METHOD, CUBATURE_METHODS, (table, delta, n, methods, tabulated) =>
    compareCubature(table, delta, n, methods, "annuity", tabulated),
  ),
  mu: comparison(choice(MU_METHODS), MU_METHODS, (table, _, n, methods, tabulated) =>
    compareMu(table, n, methods, tabulated),
  ),
  lived: comparison(choice(LIVED_METHODS), LIVED_METHODS, (table, _, n, methods, tabulated) =>
    compareYearsLived(table, n, methods, tabulated),
  ),
  integral: comparison(RULE, RULES, compareIntegral),
};
